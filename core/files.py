"""Writing a file so that it is either wholly new or wholly as it was."""

import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from depotwise.core.messages import refusal
from depotwise.core.text import Text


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
            cause=error.strerror or str(error),
        )
        raise refusal("write-failed", text) from error
    finally:
        with suppress(OSError):
            draft.unlink()
