"""The planning models. Each is a package that exposes one `MODEL`."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from depotwise.core.progress import Progress

if TYPE_CHECKING:
    from depotwise.core.models.base import Model

MODEL_KEYS = ("cycles", "redistribution", "safety", "placement", "purchase", "reorder")
_LINKED = ("cycles", "safety", "placement")  # these can take figures from one another


def model_named(key: str) -> "Model[Any]":
    """Import a model on first use: SciPy is slow to load, and the window should not wait."""
    module = import_module(f"{__name__}.{'linked' if key in _LINKED else key}")
    model: Model[Any] = module.MODELS[key] if key in _LINKED else module.MODEL
    return model


def import_models(progress: Progress) -> None:
    """For a worker to call before the window needs them."""
    for number, key in enumerate(MODEL_KEYS):
        progress(number / len(MODEL_KEYS))
        model_named(key)
