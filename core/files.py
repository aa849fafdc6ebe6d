"""Writing a file so that it is either wholly new or wholly as it was."""

import errno
import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from depotwise.core.messages import refusal
from depotwise.core.text import Text

_CAUSES = {
    errno.ENOENT: Text("No such file or directory"),
    errno.EACCES: Text("Permission denied"),
    errno.EISDIR: Text("Is a directory"),
    errno.ENOSPC: Text("No space left on device"),
    errno.EROFS: Text("Read-only file system"),
    errno.ENAMETOOLONG: Text("File name too long"),
}


def cause_of(error: OSError) -> Text | str:
    """Why a file failed: translatable for the common causes, or else in the system's words."""
    return _CAUSES.get(error.errno or 0) or error.strerror or str(error)


@contextmanager
def replacing(path: str | os.PathLike[str]) -> Iterator[Path]:
    """Yield a draft path to write to; it takes the place of `path` once the block succeeds."""
    target = Path(os.path.realpath(path))  # write through a link, not over it
    draft = target.parent / f".depotwise-{secrets.token_hex(4)}.tmp"
    try:
        if target.exists():
            if not target.is_file():  # a rename would put a file in the place of a device
                text = Text("Cannot write “{path}”: it is a folder or a device.", path=str(path))
                raise refusal("write-failed", text)
            target.open("r+b").close()  # a rename alone would ignore a read-only mark
        draft.touch(exist_ok=False)
        yield draft
        with draft.open("r+b") as written:
            os.fsync(written.fileno())
        if target.exists():
            with suppress(OSError):  # some network shares have no permissions to copy
                shutil.copymode(target, draft)
        draft.replace(target)
    except OSError as error:
        text = Text(
            "Cannot write “{path}”: {cause}. Nothing was changed.",
            path=str(path),
            cause=cause_of(error),
        )
        raise refusal("write-failed", text) from error
    finally:
        with suppress(OSError):
            draft.unlink()
