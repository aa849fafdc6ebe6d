"""How a long computation reports its progress and learns that it should stop."""

from collections.abc import Callable
from dataclasses import dataclass, replace


class Cancelled(Exception):
    """Raised out of a computation by a listener that no longer wants the result."""


@dataclass(frozen=True)
class Progress:
    """Call it often with the share done. The listener may raise `Cancelled`.

    `partial` is a result so far, for a chart that fills in live.
    """

    listener: Callable[[float, object], None] | None = None
    start: float = 0.0
    end: float = 1.0

    def __call__(self, done: float, partial: object = None) -> None:
        if self.listener is not None:
            self.listener(self._overall(done), partial)

    def part(self, start: float, end: float) -> "Progress":
        """The progress of one step that covers the given span of this one."""
        return replace(self, start=self._overall(start), end=self._overall(end))

    def step(self, index: int, count: int) -> "Progress":
        """The progress of one among equal steps."""
        return self.part(index / count, (index + 1) / count)

    def _overall(self, done: float) -> float:
        return self.start + (self.end - self.start) * done


SILENT = Progress()
