import re
from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from depotwise.core.fields import UNITS
from depotwise.core.orders import standing
from depotwise.core.orders.approval import overruled
from depotwise.core.orders.arithmetic import steps
from depotwise.core.orders.effect import effect
from depotwise.core.orders.present import present
from depotwise.core.orders.proposals import Proposals
from depotwise.core.orders.stock import first_shortage
from depotwise.core.orders.timeline import Timeline
from depotwise.core.orders.totals import Totals
from depotwise.core.orders.trade_off import TradeOff
from depotwise.core.orders.weeks import Weeks
from depotwise.core.plan.planning import make_plan
from depotwise.core.presentation.content import Words
from depotwise.core.progress import SILENT
from depotwise.core.project.reading import load
from depotwise.core.report.plain_text import plain_text
from depotwise.core.text import ENGLISH
from tests.core.backtest.samples import chain, sales
from tests.core.orders.samples import one_line, quantities, shops, todays
from tests.support import CASES, project_of

PLANS = sorted(path for path in (CASES / "plan").glob("*.json") if path.stem != "expected")
POISSON = {"law": "poisson", "mean": 20}


@pytest.mark.parametrize("path", PLANS, ids=lambda path: path.stem)
def test_every_day_and_every_sum_adds_up(path):
    plan = make_plan(load(path).project)
    for line in range(len(plan.lines)):
        rows = {str(label): amounts for label, amounts in Timeline.of(plan, line).rows()}
        coming = "Opening stock", "Open orders", "Proposed receipts", "Lost sales"
        change = sum(rows.get(name, 0) for name in coming)
        change -= sum(rows.get(name, 0) for name in ("Demand", "Sent on", "Written off"))
        assert change == pytest.approx(rows["Closing stock"], abs=1e-3)
    proposals = Proposals.of(plan)
    for row in range(len(proposals)):
        total = 0.0
        for step in steps(proposals, row):
            assert not step.is_sum or step.units == pytest.approx(total, abs=0.02)
            total += 0 if step.is_sum else step.units
    for topic in (present, standing.service_and_stock, standing.running_out, standing.idle_stock):
        assert "nan" not in " ".join(plain_text(topic(plan), "", ENGLISH)).split()


def test_the_sum_names_its_figures():
    assert [(str(step.label), step.units) for step in steps(todays(shops()), 1)] == [
        ("Demand up to 2026-03-10", 9),
        ("Safety stock", 0),
        ("Free stock", -2),
        ("Need", 7),
        ("To packs of 6", 5),
        ("Quantity", 12),
    ]


def test_the_first_week_s_totals():
    weeks = Weeks.of(make_plan(shops()))
    assert weeks.stock_today == 130 * 0.125 + 2 * 2 + 2 * 10
    assert weeks.purchases[0] == 100 * 0.125 + 12 * 2 + 7 * 10
    assert weeks.demand[0] == 7 * (15 * 0.125 + 2 + 10)
    assert weeks.stock[0] == weeks.stock_today + weeks.purchases[0] - weeks.demand[0]


def test_the_band_is_the_law_of_what_sells_before_an_order_can_make_up_for_it():
    timeline = Timeline.of(make_plan(one_line(POISSON, shortage="wait")), 0)
    low, high = timeline.band()
    sold = stats.poisson(20 * np.minimum(np.arange(9) + 1, 4))  # the lead time and a day, at most
    assert timeline.closing - low == pytest.approx(sold.ppf(0.9) - sold.mean(), abs=1)
    assert timeline.closing - high == pytest.approx(sold.ppf(0.1) - sold.mean(), abs=1)


def test_the_curve_is_the_stock_that_a_base_stock_level_needs():
    curve = TradeOff.of(make_plan(one_line(POISSON, shortage="wait")), SILENT)
    levels, sold = np.arange(70, 110)[:, None], np.arange(200)

    def left(days):
        return (levels - sold).clip(0) @ stats.poisson.pmf(sold, 20 * days)

    fill, held = (left(3) - left(4)) / 20, left(4)
    for target in (0.9, 0.95, 0.98):
        shown = np.interp(target, curve.targets, curve.stock)
        assert shown == pytest.approx(np.interp(target, fill, held), rel=0.1)
    assert TradeOff.of(make_plan(one_line(20)), SILENT) is None


@pytest.mark.parametrize("days", [137, 140], ids=["on a Friday", "on an order day"])
def test_the_curve_of_a_history_gives_the_stock_that_each_target_s_plan_holds(days):
    def planned(target):
        return make_plan(project_of(**chain(10 * sales()[:, :days], plan={"target": target})))

    curve = TradeOff.of(planned(0.95), SILENT)
    for target in (0.95, 0.99):
        plan = planned(target)
        held = plan.projection.closing[-56:].mean(axis=0) @ plan.lines.of_product("purchase_price")
        assert np.interp(target, curve.targets, curve.stock) == pytest.approx(held, rel=0.15)


def test_a_director_is_not_told_that_nothing_runs_out_when_the_stock_is_unknown():
    uncounted = shops(items=[{"warehouse": "D", "product": "C", "demand": 1}])
    assert "not known" in str(standing.running_out(make_plan(uncounted)).summary)
    items = [
        {"warehouse": "D", "product": "C", "demand": 1, "on_hand": 0},
        {"warehouse": "D", "product": "N", "on_hand": 30},
    ]
    plan, words = make_plan(shops(items=items)), Words(ENGLISH, "EUR")
    assert standing.running_out(plan).tables[0].columns[-1].values.tolist() == [2 * 10]
    assert "sell: 60 EUR (lines: 1)" in words(standing.idle_stock(plan).summary)


def test_a_term_is_named_and_a_truck_s_load_is_shown():
    acme = {"id": "A", "lead_time": 2, "order_days": ["mon"], "truck": {"volume": 50}}
    bright = {"id": "B", "lead_time": 2, "order_days": ["mon"], "min_value": 100}
    proposals = todays(shops(suppliers=[acme, bright]))
    assert [(str(step.label), step.units) for step in steps(proposals, 2)[-2:]] == [
        ("Fills the minimum", 3),
        ("Quantity", 10),
    ]
    bought = proposals.orders.quantity[:2].sum()  # a unit with no volume counts as one
    assert Totals.of(proposals).trucks[:2] == pytest.approx([bought / 50, np.nan], nan_ok=True)


@pytest.mark.parametrize(("safety", "day"), [(5, 1), (-3, 4), (-4, -1)])
def test_a_gap_that_the_safety_stock_allows_for_is_not_running_out(safety, day):
    plan = make_plan(one_line(POISSON))
    missed = np.array([0, 3, 0, 0, 2, 2, 0, 0, 0], dtype=np.float32)[:, None]
    levels = np.full_like(missed, safety)
    projection = replace(plan.projection, missed=missed, safety=levels, runs_out=np.array([1]))
    assert first_shortage(replace(plan, projection=projection)) == [day]


def bolts(*stocks, demand=10):
    """At the depot, North and South."""
    demands = None, demand, demand
    return shops(
        items=[
            {"warehouse": warehouse, "product": "007", "on_hand": stock, "demand": sells}
            for warehouse, stock, sells in zip("DNS", stocks, demands, strict=True)
        ]
    )


def first_row(table):
    return {str(column.label): Words(ENGLISH, "")(column.values[0]) for column in table.columns}


def test_a_purchase_shows_what_the_shops_below_lack_and_have_too_much_of():
    row = first_row(present(make_plan(bolts(0, 20, 2000))).tables[0])
    assert (row["To"], row["Available"], row["Sells"]) == ("Depot", "0", "140")
    assert row["Runs out"] == "2026-03-04"  # North's 20 last two days
    assert row["Note"] == "South has 1,095 too many"  # past 90 days of 10, and a pack of 5
    assert first_row(present(make_plan(bolts(170, 0, 20))).tables[4])["Runs out"] == ""


def test_the_band_holds_no_stock_before_any_can_come():
    _, high = Timeline.of(make_plan(bolts(0, 20, 20, demand=POISSON)), 0).band()
    assert not high[:2].any() and high[2] > 0


@pytest.mark.parametrize(("change", "signs"), [(-50, "+−"), (100, "−+")])
def test_buying_less_for_a_depot_is_never_said_to_help_service(change, signs):
    project = bolts(0, 20, 20, demand=POISSON)
    order, before = todays(project).take(np.array([0])), present(make_plan(project))
    after = present(make_plan(overruled(project, order, order.orders.quantity[0] + change)))
    assert "".join(re.findall("[+−](?=[1-9])", str(effect(before, after)))) == signs
    assert effect(before, before) is None


def test_advice_says_whom_to_call():
    late = {"warehouse": "D", "product": "C", "quantity": 5, "due": "2026-02-27"}
    assert first_row(present(make_plan(shops(orders=[late]))).tables[3])["From"] == "Bright/Co"


def test_a_depot_s_sum_parts_its_customers_demand_from_the_shelves_below():
    assert [(str(step.label), step.units) for step in steps(todays(shops()), 0)[:2]] == [
        ("Demand up to 2026-03-10", 9 * 15),
        ("To stock those below", 6 * 15 - 30),  # next Monday's trucks last until the 16th
    ]


def test_a_line_that_is_not_proposed_can_be_ordered():
    project = bolts(9000, 900, 900)
    column = next(each for each in present(make_plan(project)).tables[4].columns if each.edit)
    assert np.isnan(column.values).all()
    assert quantities(todays(column.edit(project, 2, 15))) == {("S", "007"): 15}


def test_stock_that_nobody_counted_is_not_shown_as_none():
    uncounted = shops(items=[{"warehouse": "D", "product": "C", "demand": 1}])
    assert np.isnan(present(make_plan(uncounted)).figures[-1].value)


@pytest.mark.parametrize(("held", "kind"), [(700, "Excess"), (800, "Dead")])
def test_stock_for_over_twenty_years_is_dead(held, kind):
    line = {"warehouse": "D", "product": "C", "demand": 0.1, "on_hand": held}
    assert first_row(standing.idle_stock(make_plan(shops(items=[line]))).tables[0])["Kind"] == kind


def test_lines_that_the_depot_cannot_serve_end_their_truck():
    project = project_of(
        warehouses=[{"id": "D", "lead_time": 9}, {"id": "S", "parent": "D", "lead_time": 1}],
        products=[{"id": name} for name in "ABC"],
        items=[
            *({"warehouse": "S", "product": name, "demand": 5, "on_hand": 5} for name in "ABC"),
            *({"warehouse": "D", "product": name, "on_hand": 500} for name in "BC"),
        ],
    )

    def truck(project):
        today = todays(project)
        return today.take(~today.is_purchase)

    def products(proposals):
        return "".join(proposals.plan.lines.product_ids[proposals.orders.line])

    first = truck(project)
    assert products(first) == "BCA" and first.orders.quantity[-1] == 0
    assert products(truck(overruled(project, first.take(np.array([0])), 0))) == "BCA"


def test_a_target_beyond_the_curve_is_not_compared_with_itself():
    curve = TradeOff(0.95, np.array([0.8, 0.9]), np.array([100.0, 300.0]), UNITS)
    assert str(curve.read_out(0.9)) == "90% takes a mean stock of 300 units."
    assert str(curve.read_out(0.85)).endswith("200 units, against 300 now.")
