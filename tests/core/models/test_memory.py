import gc
import weakref

import pytest

from depotwise.core.models import MODEL_KEYS
from depotwise.core.models.outcome import attempt
from depotwise.core.progress import Progress
from depotwise.core.project.reading import load
from depotwise.resources import example_path


@pytest.fixture
def without_collections():
    was_enabled = gc.isenabled()
    gc.disable()
    yield
    if was_enabled:
        gc.enable()


@pytest.mark.parametrize("key", MODEL_KEYS)
def test_a_solve_leaves_no_cycle_that_holds_its_listener(key, without_collections):
    """The listener is the job, with all it made. The window would stall to collect that."""

    def listener(done, partial):
        pass

    alive = weakref.ref(listener)
    assert attempt(key, load(example_path("company")).project, "best", Progress(listener)).result
    del listener
    assert alive() is None
