"""Each system's package, made around a stand-in for the frozen program."""

import os
import shutil
import subprocess
import sys
import tarfile
from pathlib import Path

import build_app
import pytest
from frozen import icons, linux, macos, smoke, windows
from frozen.build import RECIPES, Build, run
from PySide6.QtGui import QImageReader
from system_packages import SetupError

on_posix = pytest.mark.skipif(sys.platform == "win32", reason="needs links and shell scripts")


def needs(program):
    return pytest.mark.skipif(not shutil.which(program), reason=f"needs {program}")


@pytest.fixture
def build(tmp_path):
    build = Build(tmp_path / "my work", tmp_path, "1.2.3")
    (build.folder / "_internal").mkdir(parents=True)
    (build.folder / "_internal" / "data").write_text("data")
    build.notices.write_text("notices")
    return build


@needs("dpkg-shlibdeps")
def test_the_deb_is_complete_and_readable_by_all_whatever_the_umask(build, tmp_path):
    shutil.copy(shutil.which("true"), linux.command_line(build))
    umask = os.umask(0o077)
    try:
        package = linux.debian_package(build)
    finally:
        os.umask(umask)
    assert run("dpkg-deb", "--field", package, "Version") == "1.2.3\n"
    assert run("dpkg-deb", "--field", package, "Depends").startswith("libc6 (>= ")
    listing = [line.split() for line in run("dpkg-deb", "--contents", package).splitlines()]
    assert {(owner, mode[7]) for mode, owner, *_ in listing} == {("root/root", "r")}
    root = tmp_path / "root"
    run("dpkg-deb", "--raw-extract", package, root)
    run(root / "usr/bin/depotwise")
    run("md5sum", "--check", "DEBIAN/md5sums", folder=root)
    assert (root / "usr/share/doc/depotwise/copyright").read_text() == "notices"
    assert (root / "usr/share/applications/depotwise.desktop").is_file()
    icon = QImageReader(str(root / "usr/share/icons/hicolor/48x48/apps/depotwise.png")).read()
    assert icon.width() == 48


@needs("desktop-file-validate")
def test_the_menu_entry_is_valid():
    assert run("desktop-file-validate", RECIPES / "depotwise.desktop") == ""


@on_posix
def test_the_archive_is_one_folder_that_keeps_links_and_names_no_owner(build):
    (build.folder / "_internal" / "link").symlink_to("data")
    with tarfile.open(linux.portable_archive(build)) as archive:
        assert {name.split("/")[0] for name in archive.getnames()} == {"depotwise-1.2.3"}
        assert archive.getmember("depotwise-1.2.3/_internal/link").linkname == "data"
        assert {member.uname for member in archive} == {""}


@needs("makensis")
def test_the_windows_installer_compiles_without_a_warning(build):
    icons.write_all(build.work)
    windows.command_line(build).write_text("program")
    (installer,) = windows.pack(build)
    assert installer.name == "depotwise-1.2.3-setup.exe"
    assert installer.read_bytes().startswith(b"MZ")


def test_windows_without_nsis_is_told_where_to_get_it(monkeypatch):
    monkeypatch.setattr(shutil, "which", lambda name, path=None: None)
    with pytest.raises(SetupError, match="winget install"):
        windows.makensis()


@on_posix
def test_the_disk_image_holds_the_app_with_its_links_and_a_way_to_applications(build, monkeypatch):
    program = macos.command_line(build)
    program.parent.mkdir(parents=True)
    program.symlink_to("elsewhere")
    commands = []
    monkeypatch.setattr(macos, "run", lambda *command: commands.append(command))
    (image,) = macos.pack(build)
    ((*_, volume, written),) = commands
    assert written == image
    assert (volume / program.relative_to(build.work)).is_symlink()
    assert (volume / "Applications").readlink() == Path("/Applications")


@pytest.mark.parametrize(
    ("ending", "sizes"),
    [("ico", [16, 24, 32, 48, 64, 128, 256]), ("icns", [32, 64, 128, 256, 512, 1024])],
)
def test_qt_reads_every_size_of_the_icons_back(tmp_path, ending, sizes):
    icons.write_all(tmp_path)
    reader = QImageReader(str(tmp_path / f"depotwise.{ending}"))
    images = [reader.read() for n in range(reader.imageCount()) if reader.jumpToImage(n)]
    assert [image.width() for image in images] == sizes
    assert images[-1].pixelColor(sizes[-1] // 8, sizes[-1] // 4).name() == "#0b69b0"


@on_posix
@pytest.mark.parametrize(
    ("script", "complaint"),
    [("echo No module named x >&2; exit 1", "No module named x"), ("echo {}", "solve cycles")],
)
def test_a_broken_program_fails_the_smoke_check(tmp_path, script, complaint):
    program = tmp_path / "program"
    program.write_text(f"#!/bin/sh\n{script}\n")
    program.chmod(0o755)
    with pytest.raises(SetupError, match=complaint):
        smoke.check(program, tmp_path / "smoke")


def test_the_smoke_check_borrows_nothing_from_the_build(tmp_path, monkeypatch):
    borrowed = {"PATH", "PYTHONPATH", "LD_LIBRARY_PATH", "QT_PLUGIN_PATH"}
    for name in borrowed:
        monkeypatch.setenv(name, "build")
    assert not borrowed & smoke.bare_environment(tmp_path).keys()


def test_the_build_starts_with_the_standard_library_alone():
    command = [sys.executable, "-S", build_app.__file__, "--help"]
    assert subprocess.run(command, capture_output=True).returncode == 0
