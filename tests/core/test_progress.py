import pytest

from depotwise.core.progress import Cancelled, Progress


def test_nested_parts_report_their_share_of_the_whole():
    heard = []
    last_quarter = Progress(lambda *report: heard.append(report)).part(0.5, 1).step(1, 2)
    last_quarter(0)
    last_quarter(0.5, "so far")
    last_quarter(1)
    assert heard == [(0.75, None), (0.875, "so far"), (1, None)]


def test_a_listener_cancels_from_inside_any_part():
    def cancel(done, partial):
        raise Cancelled

    with pytest.raises(Cancelled):
        Progress(cancel).step(0, 3)(0.1)
