"""Trials are remembered: stock and orders change many times a day, and a trial needs neither."""

import hashlib
from collections.abc import Hashable, Iterable
from dataclasses import fields

import msgspec
import numpy as np

from depotwise.core.memory import Memory
from depotwise.core.plan.basis import Basis
from depotwise.core.plan.trial import Tally

remembered = Memory[Tally](32).recall


def key_of(basis: Basis) -> Hashable:
    """All that a trial depends on, but sales and dates. Not stock, and not the targets."""
    goal, columns = basis.goal, []
    for each in (basis.network, goal):
        columns += [getattr(each, column.name) for column in fields(each)]
    arrays = [each for each in columns if isinstance(each, np.ndarray) and each is not goal.targets]
    laws = encoded(basis.lines.demand[~basis.forecaster.from_history])
    modes = goal.customers_wait, basis.network.is_eventful
    return digest(*arrays, np.isnan(goal.targets)), modes, laws


def encoded(records: Iterable[object]) -> bytes:
    """As a key: a record that keeps unknown keys cannot be hashed."""
    return hashlib.blake2b(msgspec.msgpack.encode(list(records)), digest_size=16).digest()


def digest(*arrays: np.typing.NDArray[np.generic]) -> bytes:
    hashed = hashlib.blake2b(digest_size=16)
    for array in arrays:
        hashed.update(np.ascontiguousarray(array).tobytes())
    return hashed.digest()
