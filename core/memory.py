"""Answers that are kept for a while, because most edits leave most of the work as it was."""

import hashlib
import pickle
from collections.abc import Callable, Hashable
from threading import Lock
from typing import Generic, TypeVar

Answer = TypeVar("Answer")


def fingerprint(*figures: object) -> bytes:
    """A short key for all that an answer depends on, which keeps none of it alive."""
    return hashlib.blake2b(pickle.dumps(figures)).digest()


class Memory(Generic[Answer]):
    """The answers that were asked for last. Workers may share it."""

    def __init__(self, size: int) -> None:
        self._size, self._lock = size, Lock()
        self._answers: dict[Hashable, tuple[Answer]] = {}  # boxed, as an answer may be None

    def recall(self, key: Hashable, compute: Callable[[], Answer]) -> Answer:
        """The answer for this key, which is computed if it is not known."""
        (answer,) = self._answers.get(key) or (compute(),)
        with self._lock:
            self._answers.pop(key, None)
            self._answers[key] = (answer,)
            while len(self._answers) > self._size:
                del self._answers[next(iter(self._answers))]
        return answer

    def forget(self) -> None:
        with self._lock:
            self._answers.clear()
