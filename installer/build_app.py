"""Build Depotwise as a self-contained application for this system, into dist/.

usage: build_app.py

Linux gets a .deb and a portable archive, Windows an installer, macOS a disk image.
"""

import shutil
import sys
from pathlib import Path

import system_packages
from bootstrap import ROOT, Environment
from system_packages import Need, SetupError, say

WORK = ROOT / "build" / "application"
WHEEL_SOURCES = ("pyproject.toml", "README.md", "core", "gui", "resources", "docs")
PYINSTALLER = "pyinstaller>=6.16,<7"
BINUTILS = Need("objdump", "binutils", "binutils", "binutils")
DPKG_DEV = Need("dpkg-shlibdeps", "dpkg-dev", "dpkg", "dpkg-dev")


def linux_needs() -> list[Need]:
    """The tools, and every library that Qt links to: a package's Depends are read from them."""
    needs = [system_packages.VENV, BINUTILS]
    needs += [*system_packages.QT, *system_packages.X11, *system_packages.WAYLAND]
    return [*needs, DPKG_DEV] if system_packages.is_debian() else needs


def copy_sources(root: Path, copy: Path) -> None:
    """Setuptools packs whatever an earlier build left in a checkout, so it is given a copy."""
    copy.mkdir(parents=True)
    for name in WHEEL_SOURCES:
        if (root / name).is_dir():
            shutil.copytree(root / name, copy / name, ignore=shutil.ignore_patterns("__pycache__"))
        else:
            shutil.copy(root / name, copy)


def build() -> int:
    if sys.platform == "linux":
        system_packages.provide(system_packages.missing(linux_needs()))
    if WORK.exists():
        shutil.rmtree(WORK)
    copy_sources(ROOT, WORK / "source")
    environment = Environment(WORK)
    environment.create()
    say("Installing Depotwise's wheel, its libraries and PyInstaller")
    environment.install("--no-compile", str(WORK / "source"), PYINSTALLER)
    command = [environment.program("python"), "-m", "frozen", str(WORK), str(ROOT / "dist")]
    if not system_packages.succeeds(command, ROOT / "installer"):
        raise SetupError("The build failed; the cause is above.")
    return 0


def main(arguments: list[str]) -> int:
    if arguments:
        say(__doc__)
        return 0 if arguments in (["-h"], ["--help"]) else 2
    return system_packages.exit_code_of(build)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
