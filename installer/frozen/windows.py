"""The Windows installer, made by NSIS."""

import os
import shutil
from collections.abc import Iterator
from pathlib import Path

from system_packages import SetupError

from frozen.build import RECIPES, Build, run, size_of

# A Windows program has a console or has none, so there are two.
WINDOWED = "Depotwise"
CONSOLE = "depotwise-cli"


def command_line(build: Build) -> Path:
    return build.folder / f"{CONSOLE}.exe"


def pack(build: Build) -> Iterator[Path]:
    path = build.output / f"depotwise-{build.version}-setup.exe"
    values = {
        "VERSION": build.version,
        "FOLDER": build.folder,
        "ICON": build.work / "depotwise.ico",
        "WINDOWED": f"{WINDOWED}.exe",
        "CONSOLE": f"{CONSOLE}.exe",
        "KIBIBYTES": size_of(build.folder) // 1024,
        "OUTPUT": path,
    }
    definitions = (f"-D{name}={value}" for name, value in values.items())
    run(makensis(), "-WX", "-INPUTCHARSET", "UTF8", *definitions, RECIPES / "depotwise.nsi")
    yield path


def makensis() -> str:
    usual = Path(os.environ.get("PROGRAMFILES(X86)", "C:/Program Files (x86)"), "NSIS")
    found = shutil.which("makensis") or shutil.which("makensis", path=usual)
    if found is None:
        raise SetupError("The installer is made by NSIS. To get it: winget install NSIS.NSIS")
    return found
