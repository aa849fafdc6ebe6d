"""Answers that are kept for a while, because most edits leave most of the work as it was."""

from collections.abc import Callable, Hashable
from threading import Lock
from typing import Generic, TypeVar

Answer = TypeVar("Answer")


class Memory(Generic[Answer]):
    """The answers that were asked for last. Workers may share it."""

    def __init__(self, size: int) -> None:
        self._size, self._lock = size, Lock()
        self._answers: dict[Hashable, Answer] = {}

    def recall(self, key: Hashable, compute: Callable[[], Answer]) -> Answer:
        """The answer for this key, which is computed if it is not known."""
        known = self._answers.get(key)
        answer = compute() if known is None else known
        with self._lock:
            self._answers.pop(key, None)
            self._answers[key] = answer
            while len(self._answers) > self._size:
                del self._answers[next(iter(self._answers))]
        return answer

    def forget(self) -> None:
        with self._lock:
            self._answers.clear()
