"""Writing a file so that it is either wholly new or wholly as it was."""

import ctypes
import errno
import os
import secrets
import shutil
import sys
import time
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path

from depotwise.core.messages import InputError, refusal
from depotwise.core.text import Text

_CAUSES = {
    errno.ENOENT: Text("No such file or directory"),
    errno.EACCES: Text("Permission denied"),
    errno.EISDIR: Text("Is a directory"),
    errno.ENOSPC: Text("No space left on device"),
    errno.EROFS: Text("Read-only file system"),
    errno.ENAMETOOLONG: Text("File name too long"),
}

# An antivirus, an indexer or OneDrive lets go of a file within these seconds. Excel does not.
_PAUSES = (0.02, 0.05, 0.1, 0.2, 0.4, 0.6, 0.8)


class _HeldError(OSError):
    """Another program has the file open."""


def cause_of(error: OSError) -> Text | str:
    """Why a file failed: translatable for the common causes, or else in the system's words."""
    return _CAUSES.get(error.errno or 0) or error.strerror or str(error)


@contextmanager
def replacing(path: str | os.PathLike[str]) -> Iterator[Path]:
    """Yield a draft path to write to; it takes the place of `path` once the block succeeds.

    The file keeps its owner, group and permissions.
    """
    target = Path(os.path.realpath(path))  # write through a link, not over it
    draft = target.parent / f".depotwise-{secrets.token_hex(4)}.tmp"
    try:
        if exists := target.exists():
            if not target.is_file():  # a rename would put a file in the place of a device
                text = Text("Cannot write “{path}”: it is a folder or a device.", path=str(path))
                raise refusal("write-failed", text)
            _patiently(partial(_check_writable, target))  # a rename ignores a read-only mark
        draft.touch(exist_ok=False)
        may_rename = not exists or _copy_access(target, draft)
        yield draft
        _patiently(partial(_flush, draft))
        if may_rename:
            _patiently(partial(_rename, draft, target))
        else:
            _overwrite(target, draft)
    except OSError as error:
        raise _failure(str(path), error) from error
    finally:
        with suppress(OSError):
            draft.unlink()


def make_folder(path: Path) -> None:
    try:
        path.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise _failure(str(path), error) from error


def _failure(path: str, error: OSError) -> InputError:
    if isinstance(error, _HeldError):
        text = Text(
            "Cannot write “{path}”: it is open in Excel or another program. "
            "Close it there and try again, or choose another name. Nothing was changed.",
            path=path,
        )
    else:
        text = Text(
            "Cannot write “{path}”: {cause}. Nothing was changed.", path=path, cause=cause_of(error)
        )
    return refusal("write-failed", text)


def _patiently(step: Callable[[], None]) -> None:
    for pause in _PAUSES:
        with suppress(_HeldError):
            return step()
        time.sleep(pause)
    return step()


def _flush(draft: Path) -> None:
    _check_writable(draft)
    with draft.open("r+b") as written:
        os.fsync(written.fileno())


def _rename(draft: Path, target: Path) -> None:
    try:
        draft.replace(target)
    except PermissionError as error:  # both files proved writable, so one of them is in use
        raise _HeldError from error


def _overwrite(target: Path, draft: Path) -> None:
    """Copy the draft into a colleague's file, since a rename would make the file ours."""
    content = draft.read_bytes()
    size = target.stat().st_size
    try:
        with target.open("ab") as file:  # grow first: a full disk must fail before any loss
            file.write(content[size:])
            file.flush()
            os.fsync(file.fileno())
    except OSError:
        os.truncate(target, size)
        raise
    try:
        with target.open("r+b") as file:
            file.write(content)
            file.truncate()
            os.fsync(file.fileno())
    except OSError as error:
        spare = draft.with_name(f"{target.stem}{draft.stem}{target.suffix}")
        with suppress(OSError):
            draft.rename(spare)
        text = Text(
            "“{path}” was only partly written: {cause}. Save again, or look for the copy “{copy}”.",
            path=str(target),
            cause=cause_of(error),
            copy=spare.name,
        )
        raise refusal("write-failed", text) from error


if sys.platform == "win32":
    _GENERIC_WRITE, _SHARE_ALL, _OPEN_EXISTING = 0x40000000, 7, 3
    _SHARING_VIOLATION = 32
    _OWNER, _GROUP, _ACCESS_LIST = 1, 2, 4
    _LONGEST_DESCRIPTOR = 1 << 17

    _kernel = ctypes.WinDLL("kernel32", use_last_error=True)
    _kernel.CreateFileW.restype = ctypes.c_ssize_t
    _security = ctypes.WinDLL("advapi32")

    def _check_writable(path: Path) -> None:
        """Python's `open` gives the same error for a file in use and for a forbidden one."""
        handle = _kernel.CreateFileW(
            str(path), _GENERIC_WRITE, _SHARE_ALL, None, _OPEN_EXISTING, 0, None
        )
        if handle == -1:
            code = ctypes.get_last_error()
            raise _HeldError if code == _SHARING_VIOLATION else ctypes.WinError(code)
        _kernel.CloseHandle(ctypes.c_void_p(handle))

    def _copy_access(target: Path, draft: Path) -> bool:
        """Only an administrator may give a file away, but here the access list says who gets in."""
        descriptor, size = ctypes.create_string_buffer(_LONGEST_DESCRIPTOR), ctypes.c_ulong()
        for part in (_ACCESS_LIST, _GROUP, _OWNER):
            if _security.GetFileSecurityW(
                str(target), part, descriptor, len(descriptor), ctypes.byref(size)
            ):
                _security.SetFileSecurityW(str(draft), part, descriptor)
        return True

else:

    def _check_writable(path: Path) -> None:
        path.open("r+b").close()

    def _copy_access(target: Path, draft: Path) -> bool:
        """False if the draft cannot be given the target's owner and group."""
        wanted, made = target.stat(), draft.stat()
        try:
            if (made.st_uid, made.st_gid) != (wanted.st_uid, wanted.st_gid):
                os.chown(draft, wanted.st_uid, wanted.st_gid)
        except OSError:
            with suppress(OSError):
                draft.chmod(0o600)
            return False
        with suppress(OSError):  # some network shares have no permissions to copy
            shutil.copystat(target, draft)  # on Linux, with the access list
            draft.touch()
        return True


def ending_of(path: Path, endings: Collection[str]) -> str:
    """Which of these a file to be written has, in any case. Any other is refused."""
    if path.suffix.lower() not in endings:
        text = Text(
            "Cannot write “{path}”: the name must end in one of {endings}.",
            path=str(path),
            endings=[*endings],
        )
        raise refusal("unknown-format", text)
    return path.suffix.lower()
