from datetime import date

import numpy as np
import pytest

from depotwise.core.laws.records import Uniform
from depotwise.core.presentation.listing import Listing, Span
from depotwise.core.presentation.ordering import matching_rows, sorted_rows
from depotwise.core.project.records import Defaults, Item, Product, Warehouse
from depotwise.core.project.rows import Rows
from depotwise.core.project.schema import Project
from depotwise.core.text import ENGLISH, Text

PROJECT = Project(
    products=Rows([Product("P", "Болт", holding_cost=9, uses={"cold": 1}), Product("Q", volume=0)]),
    warehouses=Rows([Warehouse("A", "North", delivery_cost=4), Warehouse("B", lead_time=1)]),
    items=Rows(
        [
            Item("A", "P", lead_time=Uniform(2, 8)),
            Item("A", "Q", on_hand=0),
            Item("B", "P", holding_cost=1),
        ]
    ),
    defaults=Defaults(holding_cost=3, lead_time=7),
)


@pytest.mark.parametrize(
    ("values", "ascending", "descending"),
    [
        (["W10", None, "w2", "W1"], [3, 2, 0, 1], [0, 2, 3, 1]),
        (np.array([2, np.nan, -1, 2]), [2, 0, 3, 1], [0, 3, 2, 1]),
        ([date(2026, 2, 1), date(2025, 12, 31), None], [1, 0, 2], [0, 1, 2]),
        ([Text("none"), 5, 0.5], [2, 1, 0], [0, 1, 2]),
        (["a", "B", "A", "a"], [0, 2, 3, 1], [1, 0, 2, 3]),
        (["Ярославль", "Ізмаїл", "Київ", "Ёлкино", "Дніпро"], [4, 3, 1, 2, 0], [0, 2, 1, 3, 4]),
    ],
)
def test_order_is_natural_and_stable_with_blanks_last(values, ascending, descending):
    rows = np.arange(len(values))
    assert sorted_rows(rows, values, False, ENGLISH).tolist() == ascending
    assert sorted_rows(rows, values, True, ENGLISH).tolist() == descending


def test_every_word_must_be_in_some_column_of_text():
    columns = [["North", "North", None], ["Bolt", "Nut", "Bolt 5"], np.array([5, 5, 5])]
    found = [matching_rows(columns, words, ENGLISH).tolist() for words in ("BOLT no", "5", " ")]
    assert found == [[0], [2], [0, 1, 2]]


@pytest.mark.parametrize(
    ("section", "choices", "positions"),
    [
        ("items", {"sort_key": "holding_cost"}, [2, 1, 0]),
        ("items", {"sort_key": "lead_time"}, [2, 0, 1]),
        ("items", {"words": "болт north"}, [0]),
        ("items", {"conditions": {"holding_cost": Span(3, 8)}}, [1]),
        ("items", {"conditions": {"on_hand": Span(blank=True)}}, [0, 2]),
        ("items", {"scope": {"warehouse": frozenset("B")}, "words": "болт"}, [2]),
        ("products", {"sort_key": "volume"}, [1, 0]),
        ("products", {"conditions": {"uses": frozenset([None])}}, [1]),
        ("warehouses", {"sort_key": "lead_time"}, [1, 0]),
    ],
)
def test_a_listing_goes_by_what_the_cells_show(section, choices, positions):
    listing = Listing(section, ("warehouse", "product", "on_hand"), **choices)
    assert listing.positions(PROJECT, ENGLISH).tolist() == positions
