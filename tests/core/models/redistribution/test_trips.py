"""Trip costs against an integer programme, and days in transit against plans played day by day."""

from itertools import product

import numpy as np
import pytest
from scipy import stats

from depotwise.core.models.redistribution import MODEL
from depotwise.core.models.redistribution.edits import fix_move
from depotwise.core.models.redistribution.problem import problem_of
from depotwise.core.models.redistribution.trips import choice
from depotwise.core.models.redistribution.trips.best import best_moves
from depotwise.core.progress import SILENT
from tests.core.models.redistribution.samples import (
    chain,
    checked_cost,
    fares,
    least_cost_day_by_day,
    moves_of,
    random_file,
    reference_moves,
    solve,
)
from tests.support import project_of


def with_terms(file, seed, trip_costs=(0,), days=(0,)):
    rng = np.random.default_rng(seed)
    for lane in file["lanes"]:
        lane |= {"trip_cost": float(rng.choice(trip_costs)), "days": float(rng.choice(days))}
    return file


def played(file, moves):
    """The cost of dated moves under steady demand. Infinite if one leaves before its goods come."""
    days, horizon = fares(file, "days"), file["redistribution"]["horizon"]
    cost = sum(fares(file)[a, b] * quantity for a, b, _, quantity in moves)
    cost += sum(fares(file, "trip_cost")[a, b] for a, b, _, quantity in moves if quantity)
    lines = {item["warehouse"]: item for item in file["items"]}
    for site in (row["id"] for row in file["warehouses"]):
        line = lines.get(site, {"on_hand": 0, "demand": 0})
        unsold = shelf = line["on_hand"]
        for today in range(horizon):
            change = sum(q for a, b, day, q in moves if b == site and day + days[a, b] == today)
            change -= sum(q for a, _, day, q in moves if a == site and day == today)
            unsold, shelf = unsold + change, shelf + change - line["demand"]
            if unsold < -1e-6:
                return np.inf
            cost, shelf = cost + 10 * max(-shelf, 0), max(shelf, 0)
        if site not in lines and unsold > 1e-6:
            return np.inf
    return cost


def steady(file):
    for item in file["items"]:
        law = item["demand"]
        item |= {"demand": law["mean"] if isinstance(law, dict) else law}
        item |= {"reserved": 0, "on_order": 0, "on_hand": item["on_hand"] ** 2 // 40}
    return file


def bound_of(file):
    """As it is found: a result's is cut down to the cost of its plan."""
    return best_moves(problem_of(project_of(**file)), SILENT).lower_bound


@pytest.fixture
def as_if_large(monkeypatch):
    """No branch and bound, and only two stages for the bound."""
    for name in ("_TINY_LOADS", "_BRANCHED_LOADS", "_STAGED_LOADS"):
        monkeypatch.setattr(choice, name, 0)


def dated_moves(result):
    return [
        (m["from"], m["to"], m["leaves"], m["quantity"]) for m in MODEL.to_json(result)["moves"]
    ]


@pytest.mark.parametrize(
    ("seed", "options"),
    [
        (0, {}),
        (1, {"packs": True}),
        (2, {"capacities": True}),
        (3, {"penalty": "worst_item"}),
        (4, {"packs": True, "capacities": True}),
    ],
)
def test_trip_costs_come_within_a_percent_of_an_integer_programme(seed, options):
    file = with_terms(random_file(seed, 4, 2, **options), seed, trip_costs=(5, 20, 60))
    result, least = solve(file), checked_cost(file, reference_moves(file))
    assert checked_cost(file, moves_of(result)) == pytest.approx(result.after.cost)
    assert result.after.cost <= 1.01 * least
    assert 0.95 * result.after.cost <= result.lower_bound <= least * (1 + 1e-6)


@pytest.mark.parametrize(
    ("seed", "options"), [(5, {}), (6, {"penalty": "worst_item"}), (7, {"capacities": True})]
)
def test_the_bound_with_split_trips_is_true_and_the_search_comes_near(seed, options, as_if_large):
    file = with_terms(random_file(seed, 5, 2, **options), seed, trip_costs=(5, 20, 60))
    least = checked_cost(file, reference_moves(file))
    assert 0.9 * least <= bound_of(file) <= least * (1 + 1e-6)
    assert checked_cost(file, moves_of(solve(file))) <= 1.03 * least


@pytest.mark.parametrize(("seed", "penalty"), [(0, "sum"), (1, "worst_item"), (2, "sum")])
def test_with_days_in_transit_both_come_near_an_integer_programme(seed, penalty, as_if_large):
    file = with_terms(steady(random_file(seed, 5, 2, penalty)), seed, (5, 20, 60), (0, 1, 2))
    least = least_cost_day_by_day(file)
    assert 0.85 * least <= bound_of(file) <= least * (1 + 1e-6)
    assert least * (1 - 1e-6) <= solve(file).after.cost <= 1.03 * least


def test_under_the_worst_item_a_line_gives_what_costs_its_warehouse_nothing():
    file = with_terms(chain((5, 5), (0, 5), penalty="worst_item"), 0, [2])
    file["products"].append({"id": "Q", "shortage_cost": 10})
    file["items"].append({"warehouse": "A", "product": "Q", "on_hand": 0, "demand": 6})
    assert moves_of(solve(file)) == pytest.approx({("P", "A", "B"): 5})
    assert bound_of(file) == pytest.approx(60 + 5 + 2, rel=0.01)


@pytest.mark.parametrize(("trip_cost", "moved"), [(44, 5), (46, 0)])
def test_a_trip_is_made_only_if_its_whole_load_pays_for_it(trip_cost, moved):
    file = with_terms(chain((20, 0), (0, 5)), 0, [trip_cost])  # it saves 5 × (10 − 1)
    assert sum(moves_of(solve(file)).values()) == moved


@pytest.mark.parametrize(("stock", "days", "moved"), [(0, 2, 80), (35, 2, 65), (0, 10, 0)])
def test_goods_count_only_for_the_days_after_they_arrive(stock, days, moved):
    result = solve(with_terms(chain((500, 0), (stock, 10), horizon=10), 0, days=[days]))
    assert sum(moves_of(result).values()) == pytest.approx(moved)
    assert result.after.cost == pytest.approx(moved + 10 * (100 - stock - moved))
    assert result.lower_bound == pytest.approx(result.after.cost)


@pytest.mark.parametrize("seed", range(6))
def test_steady_demand_with_transit_and_trips_is_as_cheap_as_brute_force(seed):
    rng = np.random.default_rng(seed)
    middle = (int(rng.integers(4)), int(rng.integers(2))) if seed % 3 else None
    file = chain((6, 0), middle, (1, 1), product={"pack": 1}, horizon=5)
    file = with_terms(file, seed, (0, 4, 9), (1, 2))
    first = fares(file, "days")["A", "B"]
    least = min(
        played(file, [("A", "B", 0, a), ("B", "C", 0, b), ("B", "C", first, c)])
        for a, b, c in product(range(7), range(4), range(5))
    )
    result = solve(file)
    assert played(file, dated_moves(result)) == pytest.approx(result.after.cost)
    assert result.after.cost == pytest.approx(least)
    assert 0.99 * least <= result.lower_bound <= least + 1e-6


def test_a_near_warehouse_bridges_the_days_until_a_far_and_cheap_one_delivers():
    file = chain((100, 0), (0, 10), (100, 0), horizon=8)
    file["lanes"][0] |= {"days": 1, "cost": 5}
    file["lanes"][1] |= {"days": 4, "cost": 1}
    assert moves_of(solve(file)) == pytest.approx({("P", "A", "B"): 30, ("P", "C", "B"): 40})


def test_random_demand_in_transit_is_priced_as_a_sum_over_all_its_outcomes():
    demand = {"law": "poisson", "mean": 3}
    file = with_terms(chain((60, 0), (5, demand), product={"pack": 1}, horizon=7), 0, days=[2])
    early, late = np.arange(60)[:, None], np.arange(80)
    chance = stats.poisson.pmf(early, 6) * stats.poisson.pmf(late, 15)

    def cost(sent):
        missed = (early - 5).clip(0) + (late - (5 - early).clip(0) - sent).clip(0)
        return sent + 10 * (chance * missed).sum()

    result, best = solve(file), min(range(40), key=cost)
    assert moves_of(result) == {("P", "A", "B"): best}
    assert result.after.cost == pytest.approx(cost(best), rel=0.002)


@pytest.mark.parametrize(("seed", "has_programme"), [(0, True), (2, True), (0, False)])
def test_mixed_terms_keep_the_limits_and_the_simulation_agrees(seed, has_programme, monkeypatch):
    file = random_file(seed, 5, 2, ("sum", "worst_item")[seed == 2], True, seed == 0)
    file = with_terms(file, seed, (0, 10, 30), (0, 1, 2))
    if not has_programme:
        monkeypatch.setattr(choice, "_LOADS_AT_MOST", 0)
    result = solve(file)
    assert not result.after.broken
    assert result.lower_bound <= result.after.cost < result.before.cost
    assert result.after.cost <= solve(file, "paper").after.cost
    assert MODEL.simulate(result, 0, SILENT).agrees


def test_a_changed_leg_waits_for_its_goods_and_its_note_has_the_dates():
    file = with_terms(chain((50, 0), None, (0, 5), horizon=9), 0, [3], [2])
    result = solve(fix_move(project_of(**file, today="2026-03-02"), "P", "B", "C", 10))
    assert sorted(dated_moves(result)) == [("A", "B", 0, 10), ("B", "C", 2, 10)]
    leaves, arrives = (column.values for column in MODEL.present(result).tables[0].columns[2:4])
    assert [(day.day, due.day) for day, due in zip(leaves, arrives, strict=True)] == [
        (2, 4),
        (4, 6),
    ]
