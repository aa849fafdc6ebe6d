import pytest

from depotwise.core.models.safety import trade_off


@pytest.fixture(autouse=True)
def small_sample(monkeypatch):
    """The curve of stock against service solves a small project nine more times."""
    monkeypatch.setattr(trade_off, "_SAMPLE", 1)
