"""The Debian package and the portable archive."""

import hashlib
import platform
import shutil
import tarfile
from collections.abc import Iterator
from pathlib import Path

from system_packages import FONT, is_debian, say

from frozen import icons
from frozen.build import RECIPES, Build, files_in, run, size_of

_CONTROL = """\
Package: depotwise
Version: {version}
Architecture: {architecture}
Maintainer: Depotwise
Installed-Size: {kibibytes}
Depends: {depends}
Section: misc
Priority: optional
Description: Stock planning for a tree of warehouses
 Plans delivery cycles, redistribution, safety stock, purchases and reorder
 points, in a window or from the command line. Brings its own Python and Qt.
"""


def command_line(build: Build) -> Path:
    return build.folder / "depotwise"


def strip_python(folder: Path) -> None:
    """Drop Python's debugging symbols. Wheels are left alone: strip breaks patched libraries."""
    for pattern in ("libpython*.so*", "lib-dynload/*.so"):
        for library in folder.rglob(pattern):
            run("strip", "--strip-unneeded", library)


def pack(build: Build) -> Iterator[Path]:
    yield portable_archive(build)
    if is_debian():
        yield debian_package(build)
    else:
        say("No .deb was made: that takes Debian, Ubuntu or a system like them.")


def portable_archive(build: Build) -> Path:
    def anonymous(member: tarfile.TarInfo) -> tarfile.TarInfo:
        member.uid = member.gid = 0
        member.uname = member.gname = ""
        return member

    name = f"depotwise-{build.version}"
    path = build.output / f"{name}-linux-{platform.machine()}.tar.gz"
    with tarfile.open(path, "w:gz", compresslevel=6) as archive:
        archive.add(build.folder, name, filter=anonymous)
        archive.add(icons.SVG, f"{name}/depotwise.svg", filter=anonymous)
    return path


def debian_package(build: Build) -> Path:
    root = build.work / "debian" / "depotwise"  # where dpkg-shlibdeps expects a package's files
    _lay_out(build, root / "usr")
    architecture = run("dpkg", "--print-architecture").strip()
    sums = "".join(
        f"{hashlib.md5(file.read_bytes()).hexdigest()}  {file.relative_to(root)}\n"
        for file in files_in(root)
    )
    _write(root / "DEBIAN/md5sums", sums.encode())
    control = _CONTROL.format(
        version=build.version,
        architecture=architecture,
        kibibytes=size_of(root / "usr") // 1024,
        depends=f"{_linked_packages(root)}, {FONT.apt}",
    )
    _write(root / "DEBIAN/control", control.encode())
    run("chmod", "-R", "u=rwX,go=rX", root)  # whatever the builder's umask
    path = build.output / f"depotwise_{build.version}_{architecture}.deb"
    run("dpkg-deb", "--root-owner-group", "-Zxz", "--build", root, path)
    return path


def _lay_out(build: Build, usr: Path) -> None:
    shutil.copytree(build.folder, usr / "lib/depotwise", symlinks=True)
    (usr / "bin").mkdir()
    (usr / "bin/depotwise").symlink_to("../lib/depotwise/depotwise")
    copies = {
        "applications/depotwise.desktop": RECIPES / "depotwise.desktop",
        "doc/depotwise/copyright": build.notices,
        "icons/hicolor/scalable/apps/depotwise.svg": icons.SVG,
    }
    for place, source in copies.items():
        _write(usr / "share" / place, source.read_bytes())
    for size in icons.SIZES:
        _write(usr / f"share/icons/hicolor/{size}x{size}/apps/depotwise.png", icons.png(size))


def _linked_packages(root: Path) -> str:
    """The packages, with versions, of the system libraries that the bundle links to."""
    binaries = [file for file in files_in(root) if _is_binary(file)]
    own_folders = sorted({f"-l{file.parent}" for file in binaries if file.name.startswith("lib")})
    _write(root.parent / "control", b"Source: depotwise\n\nPackage: depotwise\nArchitecture: any\n")
    found = run("dpkg-shlibdeps", "-O", *own_folders, *binaries, folder=root.parents[1])
    return found.strip().removeprefix("shlibs:Depends=")


def _is_binary(file: Path) -> bool:
    with file.open("rb") as stream:
        return stream.read(4) == b"\x7fELF"


def _write(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content)
