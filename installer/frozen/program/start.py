"""The frozen program's first lines."""

import os
import sys
from pathlib import Path

from depotwise.gui.launch import main


def adapt_to_freezing() -> None:
    os.environ.setdefault("DEPOTWISE_COMMAND", Path(sys.executable).stem)
    if sys.platform == "linux":
        # A browser or a viewer that we start must not load the bundle's libraries.
        os.environ.pop("LD_LIBRARY_PATH", None)
        if "LD_LIBRARY_PATH_ORIG" in os.environ:
            os.environ["LD_LIBRARY_PATH"] = os.environ.pop("LD_LIBRARY_PATH_ORIG")
    for stream in ("stdout", "stderr"):
        if getattr(sys, stream) is None:  # as in a windowed program on Windows
            setattr(sys, stream, Path(os.devnull).open("w", encoding="utf-8"))  # noqa: SIM115


if __name__ == "__main__":
    adapt_to_freezing()
    if sys.argv[1:] == ["--self-check"]:
        from frozen.program import self_check

        sys.exit(self_check.main())
    sys.exit(main())
