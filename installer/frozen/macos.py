"""The macOS disk image. PyInstaller makes the .app and signs it ad hoc."""

import platform
import shutil
from collections.abc import Iterator
from pathlib import Path

from frozen.build import Build, run

APP = "Depotwise.app"


def command_line(build: Build) -> Path:
    return build.work / APP / "Contents" / "MacOS" / "depotwise"


def pack(build: Build) -> Iterator[Path]:
    volume = build.work / "volume"
    shutil.copytree(build.work / APP, volume / APP, symlinks=True)  # the signature covers links
    shutil.copy(build.notices, volume)
    (volume / "Applications").symlink_to("/Applications")
    path = build.output / f"depotwise-{build.version}-macos-{platform.machine()}.dmg"
    options = ("-volname", "Depotwise", "-fs", "HFS+", "-format", "UDZO", "-ov")
    run("hdiutil", "create", *options, "-srcfolder", volume, path)
    yield path
