"""The files of tests/cases/import give the results in its README."""

import pytest

from depotwise.core.messages import InputError
from tests.core.tables.tables import codes, means, planned, stock
from tests.support import CASES

FOLDER = CASES / "import"
FIXTURES = CASES.parent / "fixtures"


def ids(rows):
    return [row.id for row in rows]


@pytest.mark.parametrize("kind", ["items", None])
def test_cp1251_with_a_title_and_a_total(kind):
    plan = planned(FOLDER / "items-cp1251.csv", kind=kind)
    assert stock(plan) == {"Север/00712": 1250.5, "Север/712": 13.75, "Юг/00712": -4}
    assert stock(plan, "on_order") == {"Север/00712": 0, "Север/712": None, "Юг/00712": 20}
    assert ids(plan.project.warehouses) == ["Север", "Юг"]
    assert "negative-stock" in codes(plan) and not plan.faults()


def test_warehouses_as_columns():
    plan = planned(FOLDER / "stock-warehouses-as-columns.xlsx")
    assert stock(plan) == {"North/Brake pad": 12, "North/Oil filter": 0, "South/Oil filter": 7}
    assert ids(plan.project.warehouses) == ["North", "South"]
    assert ids(plan.project.products) == ["Brake pad", "Oil filter"] and not plan.faults()


@pytest.mark.parametrize(
    "path",
    [FOLDER / "stock-outline.xlsx", FIXTURES / "stock-outline.xls", FIXTURES / "stock-outline.ods"],
    ids=lambda path: path.suffix,
)
def test_groups_of_an_outline_are_warehouses(path):
    plan = planned(path)
    assert plan.layout.grid.levels == {5: 1, 6: 1, 8: 1}
    assert stock(plan) == {"Север/Фильтр": 4, "Север/Ремень": 15, "Юг/Фильтр": 7}
    assert ids(plan.project.products) == ["Фильтр", "Ремень"] and not plan.faults()


def test_a_loop_of_parents_is_refused_by_name():
    with pytest.raises(InputError, match="East, West"):
        planned(FOLDER / "warehouses-loop.csv")


def test_transactions_in_utf16():
    plan = planned(FOLDER / "history-utf16.txt")
    assert means(plan) == {"Hub/A-1": 2, "Hub/B-2": 0.5}
    assert plan.project.items[1].history.sales == "0*3 5 0*6"


def test_a_blank_month_is_unknown():
    assert means(planned(FOLDER / "history-months.csv")) == {"W1/0041": 0.1, "W1/0042": 1}
