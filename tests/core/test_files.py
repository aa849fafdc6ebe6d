import errno
import os
import tempfile
from contextlib import contextmanager
from pathlib import Path

import pytest

from depotwise.core.files import replacing
from depotwise.core.messages import InputError

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX files")
NOBODY = 65534


@pytest.fixture
def target():
    # Not tmp_path, whose parents only their owner may enter.
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "plan.json"
        path.write_text("old")
        path.chmod(0o666)
        path.parent.chmod(0o777)
        yield path


@contextmanager
def ordinary_user():
    """Root may write anywhere, so it stands down for a moment."""
    user = os.geteuid()
    os.seteuid(user or NOBODY)
    try:
        yield
    finally:
        os.seteuid(user)


def write(path, text="new"):
    with replacing(path) as draft:
        draft.write_text(text)


def assert_alone(path, text):
    assert {file.name: file.read_text() for file in path.parent.iterdir()} == {path.name: text}


def test_the_old_content_stays_until_the_block_ends(target):
    with replacing(target) as draft:
        draft.write_text("new")
        assert target.read_text() == "old"
    assert_alone(target, "new")


def test_a_failure_midway_changes_nothing(target):
    with pytest.raises(ZeroDivisionError), replacing(target) as draft:
        draft.write_text("half")
        raise ZeroDivisionError
    assert_alone(target, "old")


def test_a_disk_found_full_only_on_flushing_changes_nothing(target, monkeypatch):
    def no_space(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", no_space)
    with pytest.raises(InputError, match=r"plan\.json”: No space left on device"):
        write(target)
    assert_alone(target, "old")


def test_a_write_that_the_system_cuts_short_changes_nothing(target):
    resource = pytest.importorskip("resource")
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (100, limits[1]))
    try:
        with pytest.raises(InputError, match="too large"):
            write(target, "x" * 1_000)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert_alone(target, "old")


@posix_only
@pytest.mark.parametrize("locked", ["file", "folder"])
def test_read_only_is_respected(target, locked):
    with ordinary_user():
        write(target, "allowed")
    (target if locked == "file" else target.parent).chmod(0o555)
    with ordinary_user(), pytest.raises(InputError, match="Permission denied"):
        write(target)
    assert_alone(target, "allowed")


def test_a_missing_folder_is_named(target):
    with pytest.raises(InputError, match="absent"):
        write(target.parent / "absent" / "plan.json")


@posix_only
@pytest.mark.parametrize("make", ["mkdir", "mkfifo"])
def test_only_a_file_is_replaced(tmp_path, make):
    getattr(os, make)(tmp_path / "other")
    with pytest.raises(InputError, match="a folder or a device"):
        write(tmp_path / "other")


@posix_only
def test_a_link_and_the_permissions_are_kept(target, tmp_path):
    target.chmod(0o640)
    link = tmp_path / "link.json"
    link.symlink_to(target)
    write(link)
    assert link.is_symlink()
    assert target.stat().st_mode & 0o777 == 0o640
    assert_alone(target, "new")
