import json
import re
from dataclasses import replace
from datetime import date, timedelta

import numpy as np
import pytest

from depotwise.core import api
from depotwise.core.backtest.mornings import MorningPlans
from depotwise.core.backtest.present import headline, present
from depotwise.core.backtest.result import backtest
from depotwise.core.cli import main
from depotwise.core.progress import SILENT, Cancelled, Progress
from depotwise.core.project.calendar import day_of
from tests.core.backtest.samples import DAYS, FIRST, LINES, PRICES, chain, sales
from tests.support import project_of

SCORED = 35


@pytest.fixture(scope="module")
def result():
    return backtest(project_of(**chain(sales())), SCORED)


def test_later_sales_change_nothing_before_them(result):
    changed = sales()
    changed[:, -20:] *= 5
    other = backtest(project_of(**chain(changed)), SCORED)
    assert np.array_equal(other.plan.stock[:-20], result.plan.stock[:-20])
    assert np.array_equal(other.plan.missed[:-20], result.plan.missed[:-20])
    assert not np.array_equal(other.plan.stock[-20:], result.plan.stock[-20:])


def slow_loop(sections, opening, first):
    """`api.plan` on each Monday, with only the sales before it. Gives the fill rate and stock."""
    sold, stock, coming = sales(), dict(opening), []
    asked = missed = held = 0
    for day in range(first, DAYS):
        today = FIRST + timedelta(day)
        for order in coming:
            stock[order["warehouse"], order["product"]] += order["quantity"] * (
                order["due"] == str(today)
            )
        coming = [order for order in coming if order["due"] > str(today)]
        if today.weekday() == 0:
            project = chain(sold[:, :day], **sections)
            project["items"] += [{"warehouse": "Depot", "product": name} for name in PRICES]
            for item in project["items"]:
                item["on_hand"] = stock[item["warehouse"], item["product"]]
            keys = "warehouse", "product", "quantity", "due"
            project["orders"] = [{key: order[key] for key in keys} for order in coming]
            for order in api.plan(project)["orders"]:
                coming.append(order)
                if order["source"]:
                    stock[order["source"], order["product"]] -= order["quantity"]
        for line, demand in zip(LINES, sold[:, day], strict=True):
            served = min(max(stock[line], 0), demand)
            stock[line] -= demand if sections["plan"]["shortage"] == "wait" else served
            asked += demand * PRICES[line[1]] * (day >= DAYS - SCORED)
            missed += (demand - served) * PRICES[line[1]] * (day >= DAYS - SCORED)
        held += sum(max(units, 0) * PRICES[line[1]] for line, units in stock.items()) * (
            day >= DAYS - SCORED
        )
    return 1 - missed / asked, held / SCORED


@pytest.mark.parametrize("shortage", ["lost", "wait"])
def test_it_equals_a_slow_loop_of_plans(shortage):
    sections = {"plan": {"shortage": shortage, "horizon": 1}}
    found = backtest(project_of(**chain(sales(), **sections)), SCORED)
    engine, basis = found.playback.engine(), found.playback.basis
    MorningPlans(found.playback, SILENT).stock_up(engine)
    line = basis.network.line
    names = zip(basis.lines.warehouse_ids[line], basis.lines.product_ids[line], strict=True)
    opening = dict(zip(names, engine.stock.tolist(), strict=True))
    expected = slow_loop(sections, opening, found.span.first - day_of(FIRST))
    assert (found.plan.fill_rate, found.plan.mean_stock) == pytest.approx(expected, rel=1e-6)


def test_the_rule_is_the_one_that_a_spreadsheet_would_play():
    sold = sales()[:3]
    project = chain(sales())
    project |= {
        "warehouses": [{"id": "X", "lead_time": 2, "order_days": ["mon"]}],
        "items": project["items"][:3],
    }
    found = backtest(project_of(**project), SCORED)
    first, price = found.span.first - day_of(FIRST), np.array([*PRICES.values()])

    def level(day):
        return np.round(found.rule.days_of_cover * sold[:, max(day - 91, 0) : day].mean(axis=1))

    stock, coming, tally = level(first), np.zeros((DAYS + 2, 3)), []
    for day in range(first, DAYS):
        stock += coming[day]
        if day % 7 == 0:
            coming[day + 2] = np.maximum(level(day) - stock, 0)
        served = np.minimum(stock, sold[:, day])
        stock -= served
        tally.append([sold[:, day] @ price, served @ price, stock @ price])
    asked, served, held = np.mean(tally[-SCORED:], axis=0)
    ledger = found.rule.ledger
    assert (ledger.fill_rate, ledger.mean_stock) == pytest.approx((served / asked, held))
    assert ledger.fill_rate == pytest.approx(found.plan.fill_rate, abs=0.01)


def test_the_headline_says_who_wins(result):
    def with_rule(factor):
        ledger = replace(result.plan, stock=result.plan.stock * factor)
        return str(headline(replace(result, rule=replace(result.rule, ledger=ledger))))

    assert "It held 50% less stock" in with_rule(2)
    assert "rule wins here: it gives the same service with 20% less stock" in with_rule(0.8)
    assert "same stock" in with_rule(1)


def test_the_tables_add_up_and_the_worst_miss_leads_to_its_line(result):
    *groups, misses = present(result).tables
    for table in groups:
        stock = next(each for each in table.columns if str(each.label) == "Mean stock")
        assert sum(stock.values) == pytest.approx(result.plan.mean_stock)
        assert table.describe(0)[1]
    network, lines = result.playback.basis.network, result.playback.basis.lines
    worst = np.argmax(result.plan.missed.sum(axis=0) * network.value)
    assert misses.place(0) == lines.place(network.line[worst])


def test_typed_reorder_points_are_played_beside_the_plan():
    project = chain(sales())
    for item in project["items"]:
        item |= {"current_reorder_point": 0, "current_order_quantity": 2}
    answer = api.backtest(project, days=SCORED)
    assert answer["reorder_points"]["fill_rate"] < 0.3 < 0.85 < answer["plan"]["fill_rate"]


def test_a_span_longer_than_the_history_is_cut_and_said():
    answer = api.backtest(chain(sales()[:, :56]), days=400)
    assert date.fromisoformat(answer["start"]) == FIRST + timedelta(28)
    assert "28 days only" in answer["warnings"][0]


@pytest.mark.parametrize(
    ("days", "project", "cause"),
    [
        (0, chain(sales()), "at least one day"),
        (None, chain(sales()[:, :20]), "too short"),
        (None, chain(sales(), items=[{"warehouse": "X", "product": "A", "demand": 1}]), "history"),
    ],
)
def test_what_cannot_be_replayed_is_refused(days, project, cause):
    with pytest.raises(api.InputError, match=cause):
        api.backtest(project, days=days)


def test_a_history_of_zeros_has_nothing_to_judge():
    assert "nothing to judge" in str(
        present(backtest(project_of(**chain(sales() * 0)), 14)).summary
    )


def test_cancel_stops_it():
    def cancel(done, partial):
        if done > 0.5:
            raise Cancelled

    with pytest.raises(Cancelled):
        backtest(project_of(**chain(sales())), SCORED, Progress(cancel))


def test_the_command_prints_what_the_function_returns(tmp_path, capsys, result):
    api.save(chain(sales()), path := tmp_path / "chain.json")
    assert main(["backtest", str(path), "--days", str(SCORED), "--json"], None) == 0
    answer = json.loads(capsys.readouterr().out)
    assert answer["plan"] == {
        "promised": pytest.approx(0.95),
        "fill_rate": result.plan.fill_rate,
        "mean_stock": result.plan.mean_stock,
        "missed_at_launch": 0,
    }
    assert (answer["start"], answer["end"]) == ("2027-01-25", "2027-02-28")


def test_a_product_that_is_yet_to_be_launched_is_not_stocked_in_the_past(result):
    project = chain(sales())
    project["products"].append({"id": "New", "purchase_price": 50, "like": "A"})
    project["items"].append({"warehouse": "X", "product": "New"})
    answer = api.backtest(project, days=SCORED)
    assert answer["plan"]["mean_stock"] == pytest.approx(result.plan.mean_stock, rel=0.02)


def test_a_new_product_s_sales_before_its_first_delivery_are_told_apart():
    """Its first sale is on a Wednesday. Monday's order is at the shop on the next Wednesday."""
    sold, launch = sales(), DAYS - 26
    sold[0, :launch] = 0
    found = backtest(project_of(**chain(sold, plan={"target": 0.99})), SCORED)
    value = sold * np.array([PRICES[product] for _, product in LINES])[:, None]
    share = value[0, launch : launch + 7].sum() / value[:, -SCORED:].sum()
    assert found.missed_at_launch == pytest.approx(share)
    assert "on new products" in str(headline(found))


def test_a_target_out_of_reach_names_a_lower_one_that_takes_less_stock():
    sold = sales()
    sold[2, 45::30] = 150, 0, 900, 0

    def planned(target):
        answer = api.plan(chain(sold, plan={"target": target}))
        return " ".join(answer["warnings"]), sum(each["safety_stock"] for each in answer["items"])

    warning, safety = planned(0.99)
    lower = re.search(r"no sensible stock reached 99%.*A target of (\d+)% would take", warning)
    warning, less = planned(int(lower[1]) / 100)
    assert "no sensible stock" not in warning and less < safety
