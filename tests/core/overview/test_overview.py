import math

import numpy as np
import pytest

from depotwise.core import api
from depotwise.core.models import MODEL_KEYS
from depotwise.core.models.outcome import attempt
from depotwise.core.overview.present import overview
from depotwise.core.plan.planning import make_plan
from depotwise.core.progress import SILENT
from depotwise.core.project.reading import load
from depotwise.core.text import Text
from depotwise.resources import EXAMPLES, example_path
from tests.support import project_of

TODAY = "2026-03-02"  # a Monday
PRICES = {"purchase_price": 3, "sale_price": 5}


def shop(line, product=PRICES, **sections):
    return {
        "today": TODAY,
        "warehouses": [{"id": "A", "lead_time": 7}],
        "products": [{"id": "P", **product}],
        "items": [{"warehouse": "A", "product": "P", **line}],
    } | sections


def depot(on_hand, *shops, **shop_keys):
    """Each shop is its daily demand and its stock."""
    names = [f"S{n}" for n in range(len(shops))]
    below = [{"id": name, "parent": "A", "lead_time": 1, **shop_keys} for name in names]
    file = shop({"on_hand": on_hand})
    file["warehouses"] += below
    file["items"] += [
        {"warehouse": name, "product": "P", "demand": demand, "on_hand": stock}
        for name, (demand, stock) in zip(names, shops, strict=True)
    ]
    return file


def overview_of(file):
    project = project_of(**file)
    return overview(project, make_plan(project))


def tasks(file, *kinds):
    return [task for task in overview_of(file).tasks[0] if str(task.kind) in kinds]


def figures(found):
    return {str(each.label): each.value for each in found.figures}


def test_orders_and_transfers_are_the_plans_for_today_and_no_others():
    file = depot(48, (20, 0), (15, 5), (1, 500), order_days=["mon"])
    planned = [row for row in api.plan(file)["orders"] if row["order_date"] == TODAY]
    listed = tasks(file, "Order", "Ship")
    assert sorted((t.warehouse, str(t.kind), t.quantity) for t in listed) == sorted(
        (row["warehouse"], "Ship" if row["source"] else "Order", row["quantity"]) for row in planned
    )
    assert {task.warehouse for task in listed} == {"A", "S0", "S1"}
    assert sum(task.quantity for task in listed if task.warehouse != "A") == pytest.approx(48)


@pytest.mark.parametrize(("day", "count"), [("mon", 1), ("thu", 0)])
def test_an_order_is_a_task_only_on_its_order_day(day, count):
    file = shop({"demand": 10, "on_hand": 80})
    file["warehouses"][0]["order_days"] = [day]
    listed = tasks(file, "Order")
    assert len(listed) == count
    assert all((task.quantity, task.stake) == (60, 60 * 2) for task in listed)


def test_running_out_costs_the_margin_of_what_is_missed_before_an_order_can_come():
    file = shop({"demand": 10, "on_hand": 50, "reserved": 10})
    (task,) = tasks(file, "Runs out")
    assert (task.quantity, task.stake) == (30, 60)
    assert "2026-03-06" in str(task.detail)
    assert figures(overview_of(file))["Stock value"] == 150


@pytest.mark.parametrize(("due", "short"), [("2026-03-06", []), ("2026-03-08", [20])])
def test_an_open_order_helps_only_from_its_due_date(due, short):
    order = {"warehouse": "A", "product": "P", "quantity": 100, "due": due, "number": "PO-7"}
    file = shop({"demand": 10, "on_hand": 40}, orders=[order])
    assert [task.quantity for task in tasks(file, "Runs out")] == short
    hurried = tasks(file, "Expedite")
    assert [task.stake for task in hurried] == [2 * units for units in short]
    assert all(t.place.section == "orders" and "PO-7" in str(t.detail) for t in hurried)


@pytest.mark.parametrize("on_hand", [400, 5_000])
def test_excess_costs_its_holding_day_by_day_for_up_to_a_year(on_hand):
    (task,) = overview_of(shop({"demand": 2, "on_hand": on_hand, "holding_cost": 0.1})).tasks[0]
    left_at_noon = np.maximum(on_hand - 2 * 90 - 2 * (np.arange(365) + 0.5), 0)
    assert task.stake == pytest.approx(0.1 * left_at_noon.sum())


@pytest.mark.parametrize("lot", [{"pack": 300}, {"min_order": 300}, {"order_cost": 1000}])
def test_a_lot_that_has_to_be_bought_whole_is_no_excess(lot):
    line = {"demand": 2, "on_hand": 400, "holding_cost": 0.05}
    assert tasks(shop(line), "Excess")
    assert not tasks(shop(line, PRICES | lot), "Excess")


def test_a_depot_needs_what_its_shops_lack_and_not_what_they_hold():
    assert not tasks(depot(200, (2, 0)), "Excess")
    (task,) = tasks(depot(200, (2, 180)), "Excess")
    assert (task.warehouse, task.quantity) == ("A", 200)


@pytest.mark.parametrize("on_hand", [2, 3, 9])
def test_the_figures_of_an_excess_add_up(on_hand):
    listed = tasks(shop({"demand": 0.015, "on_hand": on_hand}), "Excess")
    assert [task.quantity for task in listed] == [on_hand - 2] * (on_hand > 2)
    assert all(task.detail.params == {"available": on_hand, "needed": 2} for task in listed)


def test_a_dip_that_large_lots_allow_for_is_not_running_out():
    line = {"demand": {"law": "normal", "mean": 10, "sd": 2}, "on_hand": 150}
    file = shop(line, PRICES | {"pack": 300}, plan={"target": 0.9})
    file["warehouses"][0]["order_days"] = ["mon"]
    assert api.plan(file)["items"][0]["runs_out"] is not None
    assert not tasks(file, "Runs out")
    file["items"][0]["on_hand"] = 0
    (task,) = tasks(file, "Runs out")
    assert TODAY in str(task.detail)


def test_stock_without_sales_is_called_so():
    (task,) = tasks(depot(0, (2, 100), (None, 30)), "Excess")
    assert (task.warehouse, task.quantity) == ("S1", 30)
    assert "does not sell" in str(task.detail)


def test_tasks_are_ranked_by_their_stake_and_counted_in_the_figures():
    found = overview_of(depot(48, (20, 0), (15, 5), (1, 500)))
    stakes = [task.stake for task in found.tasks[0]]
    assert stakes == sorted(stakes, reverse=True)
    assert [figure.value for figure in found.figures[2:]] == [1, 2, 0, 2, 1]
    assert list(map(len, found.tasks)) == [6, 1, 2, 0, 2, 1]


@pytest.mark.parametrize("line", [{"demand": 5}, {"on_hand": 500}])
def test_without_stock_or_demand_what_runs_out_is_unknown_and_not_none(line):
    found = figures(overview_of(shop(line)))
    assert math.isnan(found["Will run out"])
    assert math.isnan(found["In excess"])


def test_without_a_plan_only_the_stock_value_is_known():
    value, *others = figures(overview(project_of(**shop({"on_hand": 4})), None)).values()
    assert value == 12
    assert np.isnan(others).all()


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_example_opens_cleanly_and_some_model_solves_it(name):
    loaded = load(example_path(name))
    assert not loaded.warnings
    assert any(attempt(key, loaded.project, "best", SILENT).result for key in MODEL_KEYS)


def test_without_a_plan_no_list_says_that_there_is_nothing_to_do():
    found = overview(project_of(**shop({"on_hand": 4})), None)
    assert {table.when_empty for table in found.tables} == {Text("There is no plan yet")}
