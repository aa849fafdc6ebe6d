"""Trials are remembered: stock and orders change many times a day, and a trial needs neither."""

import hashlib
from collections.abc import Callable, Hashable, Iterable
from dataclasses import fields
from threading import Lock

import msgspec
import numpy as np

from depotwise.core.plan.basis import Basis
from depotwise.core.plan.trial import Tally

_KEPT = 32

_tallies: dict[Hashable, Tally] = {}
_lock = Lock()


def remembered(key: Hashable, compute: Callable[[], Tally]) -> Tally:
    tally = _tallies.get(key) or compute()
    with _lock:
        _tallies.pop(key, None)
        _tallies[key] = tally
        while len(_tallies) > _KEPT:
            del _tallies[next(iter(_tallies))]
    return tally


def key_of(basis: Basis) -> Hashable:
    """All that a trial depends on, but sales and dates. Not stock, and not the targets."""
    goal, columns = basis.goal, []
    for each in (basis.network, goal):
        columns += [getattr(each, column.name) for column in fields(each)]
    arrays = [each for each in columns if isinstance(each, np.ndarray) and each is not goal.targets]
    laws = encoded(basis.lines.demand[~basis.forecaster.from_history])
    return digest(*arrays, np.isnan(goal.targets)), goal.customers_wait, laws


def encoded(records: Iterable[object]) -> bytes:
    """As a key: a record that keeps unknown keys cannot be hashed."""
    return hashlib.blake2b(msgspec.msgpack.encode(list(records)), digest_size=16).digest()


def digest(*arrays: np.typing.NDArray[np.generic]) -> bytes:
    hashed = hashlib.blake2b(digest_size=16)
    for array in arrays:
        hashed.update(np.ascontiguousarray(array).tobytes())
    return hashed.digest()
