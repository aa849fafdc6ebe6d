import json

import numpy as np
import pytest

from depotwise.core.models.purchase import curve
from depotwise.core.models.purchase.limits import with_limit
from depotwise.core.models.purchase.present import present
from depotwise.core.models.purchase.result import solve, to_json
from tests.core.models.purchase.samples import random_project, shop

NORMAL = {"law": "normal", "mean": 100, "sd": 20}


def table_of(result, title):
    return next(table for table in present(result).tables if str(table.title) == title)


def column_of(table, label):
    return next(column for column in table.columns if str(column.label) == label)


def test_orders_come_by_supplier_and_add_up_to_the_spending():
    result = solve(random_project(0, 12))
    orders, suppliers = table_of(result, "Orders"), table_of(result, "Suppliers")
    names = list(orders.columns[0].values)
    assert names == sorted(names)
    cost = column_of(orders, "Amount").values
    assert cost.sum() == pytest.approx(result.evaluation.used[0])
    by_supplier = [cost[np.equal(names, name)].sum() for name in suppliers.columns[0].values]
    assert column_of(suppliers, "Amount").values == pytest.approx(by_supplier)


def test_what_goes_to_suppliers_gives_nothing_away():
    project = shop({"demand": 100, "pack": 25, "unit": "kg"}, {"demand": 0})
    (forms,) = (table for table in present(solve(project)).tables if table.sheet)
    assert {str(column.label): str(column.values[0]) for column in forms.columns} == {
        "Supplier": "(no supplier)",
        "Product": "A",
        "Quantity": "100.0",
        "Unit": "kg",
        "Packs": "4.0",
        "Price": "10.0",
        "Amount": "1000.0",
    }


def test_each_product_left_out_has_its_reason():
    project = shop(
        {"demand": 100, "sale_price": 30},
        {"demand": 100},
        {"demand": 100, "fixed_purchase": 0},
        {"demand": 100, "sale_price": 10},
        {"demand": 100, "on_hand": 100},
        {"demand": 1, "min_order": 40},
        {"demand": 100, "pack": 60},
        {"demand": 100, "sale_price": None},
        limits={"budget": 500},
    )
    table = table_of(solve(project), "Left out")
    why = dict(zip(table.columns[0].values, map(str, table.columns[-1].values), strict=True))
    assert why == {
        "B": "Other products earn more from the limits.",
        "C": "You fixed it at zero.",
        "D": "Selling it earns nothing.",
        "E": "The stock in hand and on order is enough.",
        "F": "The smallest order is more than would pay.",
        "G": "It does not fit within the limits.",
        "H": "The sale price is missing.",
    }


def test_the_published_method_says_what_it_would_sell():
    goods = {"demand": NORMAL, "sale_price": 30}, {"demand": NORMAL, "on_hand": 20}
    table = table_of(solve(shop(*goods, limits={"budget": 300}), "paper"), "Left out")
    assert "sell what you hold" in str(table.explain(0))


def test_an_order_names_the_limit_that_holds_it_back():
    table = table_of(solve(shop({"demand": 100}, limits={"budget": 900, "volume": 50})), "Orders")
    assert "would be 100; “Volume” holds it back" in str(table.explain(0))


def test_the_tables_edit_the_project():
    project = shop({"demand": 100}, limits={"budget": 500})
    result = solve(project)
    fixed = column_of(table_of(result, "Orders"), "Fixed").edit(project, 0, 7)
    assert solve(fixed).quantity.tolist() == [7]
    lifted = column_of(table_of(result, "Limits"), "Allowed").edit(project, 0, None)
    assert solve(lifted).quantity.tolist() == [100]


@pytest.mark.parametrize(("sample", "error"), [(1_000, 1e-3), (150, 0.02)])
def test_the_budget_curve_is_what_those_budgets_earn(monkeypatch, sample, error):
    monkeypatch.setattr(curve, "_SAMPLE", sample)
    project = random_project(4, 400, ["normal", "steady"])
    budgets, profits = solve(project).curve.points
    solved = [solve(with_limit(project, "budget", b)).profit for b in budgets[1::4].tolist()]
    assert profits[1::4] == pytest.approx(solved, abs=error * profits[-1])


@pytest.mark.parametrize("method", ["best", "paper"])
@pytest.mark.parametrize(
    "project",
    [
        random_project(5, 20, packs=(None, 6)),
        shop({"demand": 0}),
        shop({"demand": NORMAL}, limits={"budget": 0}),
        shop({"demand": NORMAL, "fixed_purchase": 5}, limits={"budget": 1, "volume": 0}),
        shop({"demand": NORMAL, "purchase_price": 0, "volume": 0}, limits={"budget": 5}),
    ],
)
def test_every_row_can_be_described_and_drawn(project, method):
    result = solve(project, method)
    json.dumps(to_json(result), allow_nan=False)
    shown = present(result)
    charts = list(shown.charts)
    for table in shown.tables:
        assert {len(column.values) for column in table.columns} == {len(table)}
        for row in range(len(table)):
            why, drawn = table.describe(row)
            assert table.explain is None or str(why).endswith(".")
            charts += drawn
    assert all(np.isfinite([s.x, s.y]).all() for chart in charts for s in chart.series)
    chances = [c.series[0].y.sum() for c in charts if c.series[0].style == "bars"]
    assert chances == pytest.approx([100] * len(chances), abs=0.2)


def test_the_headline_the_published_profit_and_the_chart_measure_the_same():
    result = solve(shop({"demand": NORMAL, "shortage_cost": 5}))
    shown = present(result)
    own, published = shown.figures[0], shown.figures[-1]
    assert own.value < result.evaluation.cash_profit
    assert own.value - published.value == pytest.approx(published.note.params["extra"])
    assert shown.charts[0].series[1].y.tolist() == [own.value]
