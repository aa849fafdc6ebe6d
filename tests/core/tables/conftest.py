import pytest

from tests.core.tables.tables import planned


@pytest.fixture
def imported(tmp_path):
    """Call it with a file's text or bytes, and any choices of a recipe."""

    def run(content, into=None, name="table.csv", **choices):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return planned(path, into, **choices)

    return run
