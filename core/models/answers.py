"""A model's answer as JSON: the one form that scripts get, from the command line or from Python."""

import time
from collections.abc import Iterable
from typing import Any

import msgspec

from depotwise.core.messages import Message
from depotwise.core.models import model_named
from depotwise.core.models.base import Method
from depotwise.core.progress import SILENT
from depotwise.core.project.reading import Loaded


def solved(key: str, loaded: Loaded, method: Method) -> bytes:
    model = model_named(key)
    start = time.perf_counter()
    result = model.solve(loaded.project, method, SILENT)
    seconds = time.perf_counter() - start
    return encoded(model.to_json(result), seconds, (*loaded.warnings, *result.warnings))


def simulated(key: str, loaded: Loaded, method: Method, seed: int) -> bytes:
    model = model_named(key)
    result = model.solve(loaded.project, method, SILENT)
    start = time.perf_counter()
    simulation = model.simulate(result, seed, SILENT)
    seconds = time.perf_counter() - start
    names = ("predicted", "simulated", "margin", "agrees")
    values = {name: getattr(simulation, name) for name in names}
    return encoded(values, seconds, (*loaded.warnings, *result.warnings))


def encoded(values: dict[str, Any], seconds: float, warnings: Iterable[Message]) -> bytes:
    """NaN and infinity become null."""
    values = values | {"seconds": seconds, "warnings": [str(message) for message in warnings]}
    return msgspec.json.encode(values, enc_hook=lambda array: array.tolist())
