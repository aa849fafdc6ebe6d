"""Freezes the installed wheel, checks the result, then packs it. Started by build_app.py."""

import shutil
import sys
from importlib.metadata import version
from pathlib import Path

from system_packages import exit_code_of, say

from frozen import icons, linux, macos, smoke, windows
from frozen.build import RECIPES, Build, run, size_of

SYSTEMS = {"win32": windows, "darwin": macos}


def main() -> int:
    build = Build(Path(sys.argv[1]), Path(sys.argv[2]), version("depotwise"))
    system = SYSTEMS.get(sys.platform, linux)
    if system is windows:
        windows.makensis()  # say that it is missing before the long part
    icons.write_all(build.work)
    say("Freezing. This takes a few minutes.")
    folders = ("--workpath", build.work / "analysis", "--distpath", build.work)
    pyinstaller = [sys.executable, "-m", "PyInstaller", "--noconfirm", "--log-level", "WARN"]
    run(*pyinstaller, *folders, RECIPES / "depotwise.spec")
    shutil.copy(build.notices, build.folder)
    if system is linux:
        linux.strip_python(build.folder)
    smoke.check(system.command_line(build), build.work / "smoke")
    say(f"Packing {size_of(build.folder) / 1e6:.0f} MB")
    build.output.mkdir(exist_ok=True)
    for package in system.pack(build):
        say(f"{package}  {size_of(package) / 1e6:.0f} MB")
    return 0


sys.exit(exit_code_of(main))
