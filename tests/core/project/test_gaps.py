import numpy as np

from depotwise.core.project.gaps import count_gaps, with_margins
from depotwise.core.project.lines import LISTED_AT_MOST, Lines
from tests.support import project_of


def stocked(products):
    items = [{"warehouse": "W", "product": product["id"]} for product in products]
    return project_of(warehouses=[{"id": "W"}], products=products, items=items)


def test_lines_beyond_those_listed_are_counted():
    count = LISTED_AT_MOST + 7
    lines = Lines(stocked([{"id": f"P{n}"} for n in range(count)]))
    assert count_gaps(lines.missing(np.ones(count, bool), "demand")) == {"demand": count}


def test_a_margin_fills_only_a_gap_and_only_if_there_is_one():
    project = stocked(
        [
            {"id": "gap", "purchase_price": 0.1, "sale_price": 0.3},
            {"id": "typed", "purchase_price": 1, "sale_price": 3, "shortage_cost": 9},
            {"id": "loss", "purchase_price": 3, "sale_price": 1},
            {"id": "unpriced", "sale_price": 1},
        ]
    )
    assert [row.shortage_cost for row in with_margins(project).products] == [0.2, 9, None, None]
