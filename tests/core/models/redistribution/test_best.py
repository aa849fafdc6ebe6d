from itertools import product

import numpy as np
import pytest

from depotwise.core.models.redistribution import MODEL, best
from depotwise.core.progress import Cancelled, Progress
from tests.core.models.redistribution.samples import (
    available,
    chain,
    checked_cost,
    fares,
    gains,
    moves_of,
    random_file,
    reference_moves,
    solve,
    unmet,
)
from tests.support import EXPECTED, case, project_of

PENALTIES = ("sum", "worst_item")


@pytest.mark.parametrize("name", ["redistribution-sum", "redistribution-worst-item"])
def test_reference_cases(name):
    found = MODEL.to_json(solve(case(name)))
    assert found["cost_before"] == pytest.approx(EXPECTED[name]["cost_before"], rel=1e-6)
    assert found["cost"] == pytest.approx(EXPECTED[name]["best_cost"], rel=1e-6)
    assert found["lower_bound"] == pytest.approx(found["cost"], rel=1e-6)


@pytest.mark.parametrize("penalty", PENALTIES)
@pytest.mark.parametrize(("packs", "capacities"), list(product([False, True], repeat=2)))
@pytest.mark.parametrize("seed", range(2))
def test_keeps_every_limit_and_beats_the_alternatives(seed, penalty, packs, capacities):
    file = random_file(seed, 5, 3, penalty, packs, capacities)
    result = solve(file)
    cost = checked_cost(file, moves_of(result))
    assert result.after.cost == pytest.approx(cost)
    assert result.before.cost == pytest.approx(checked_cost(file, {}))
    assert cost <= min(result.before.cost, result.paper_cost) * (1 + 1e-6)
    if not packs:
        assert result.lower_bound == pytest.approx(cost, rel=1e-5)


@pytest.mark.parametrize("penalty", PENALTIES)
@pytest.mark.parametrize("packs", [False, True])
@pytest.mark.parametrize("seed", range(4))
def test_matches_a_plain_integer_programme(seed, packs, penalty):
    file = random_file(seed, 4, 2, penalty, packs, capacities=True)
    reference = checked_cost(file, reference_moves(file))
    result = solve(file)
    assert result.after.cost <= reference * (1 + 3e-4)
    assert best.best_plan(result.problem, Progress()).lower_bound <= reference + 1e-6


@pytest.mark.parametrize("seed", range(8))
def test_no_lane_would_pay_and_those_in_use_break_even(seed):
    file = random_file(seed, 7, 1)
    items = {item["warehouse"]: item for item in file["items"]}
    moves, volume, step = moves_of(solve(file)), file["products"][0]["volume"], 0.02
    gain = {site: gains(moves)[site, "P0"] for site in items}

    def worth(site, sign):
        before, after = unmet(file, items[site], [gain[site], gain[site] + sign * step])
        return sign * (before - after) / step

    for (source, target), fare in fares(file).items():
        if source in items and target in items:
            if max(available(items[source]), 0) + gain[source] > step:
                assert worth(target, 1) - worth(source, -1) <= fare * volume + 0.02
            if ("P0", source, target) in moves and max(available(items[target]), 0) + gain[
                target
            ] > step:
                assert worth(target, -1) - worth(source, 1) >= fare * volume - 0.02


@pytest.mark.parametrize("penalty", PENALTIES)
@pytest.mark.parametrize("seed", range(2))
def test_too_many_products_for_one_programme_keep_the_limits_and_a_true_bound(
    seed, penalty, monkeypatch
):
    file = random_file(seed, 4, 12, penalty, capacities=True)
    exact = solve(file)
    file["products"][seed]["pack"] = 1
    problem = exact.problem
    monkeypatch.setattr(best, "JOINT_NODES", 24)
    monkeypatch.setattr(best, "SEPARATE_NODES", 8)
    assert best.best_plan(problem, Progress()).lower_bound <= exact.after.cost + 1e-6
    assert checked_cost(file, moves_of(solve(file))) < exact.before.cost


@pytest.mark.parametrize("seed", range(3))
def test_worst_item_takes_in_products_until_it_is_exact(seed, monkeypatch):
    file = random_file(seed, 4, 12, "worst_item")
    exact = solve(file).after.cost
    monkeypatch.setattr(best, "SEPARATE_NODES", 4)
    assert solve(file).after.cost == pytest.approx(exact, rel=1e-6)


@pytest.mark.parametrize("seed", range(2))
def test_many_packs_and_capacities_are_rounded_within_the_limits(seed):
    file = random_file(seed, 8, 4, PENALTIES[seed % 2], packs=True, capacities=True)
    result = solve(file)
    assert checked_cost(file, moves_of(result)) < result.before.cost


@pytest.mark.parametrize(("money", "quantity"), [(1e-4, 1e5), (1e6, 1e-3), (1e5, 1e5)])
@pytest.mark.parametrize("penalty", PENALTIES)
def test_the_units_of_money_and_stock_do_not_matter(money, quantity, penalty):
    file = random_file(5, penalty=penalty, capacities=True)
    for item in file["items"]:
        item["demand"] = {"law": "normal", "mean": 4, "sd": 2}
    cost = solve(file).after.cost
    for item in file["items"]:
        item["demand"] = {"law": "normal", "mean": 4 * quantity, "sd": 2 * quantity}
        item["shortage_cost"] *= money
        item.update({key: item[key] * quantity for key in ("on_hand", "reserved", "on_order")})
    for lane in file["lanes"]:
        lane["cost"] *= money
    for site in file["warehouses"]:
        site["capacity"] *= quantity
    assert solve(file).after.cost == pytest.approx(cost * money * quantity, rel=1e-5)


def test_steady_demand_moves_exactly_what_is_missing_through_a_warehouse_with_no_line():
    result = solve(chain((30, 10), None, (2, 9)))
    assert moves_of(result) == {("P", "A", "B"): 7, ("P", "B", "C"): 7}
    assert (result.before.cost, result.after.cost) == (70, 14)
    assert result.saving.tolist() == [56, 56]


def test_a_backlog_is_filled_but_gives_nothing():
    assert moves_of(solve(chain((9, 0), (-4, 0)))) == {("P", "A", "B"): 4}
    assert moves_of(solve(chain((-9, 0), (0, 5)))) == {}


def test_reserved_stock_and_stock_on_order_stay():
    file = chain((10, 0), (0, 50), count_on_order=True)
    file["items"][0].update(reserved=4, on_order=100)
    assert moves_of(solve(file)) == {("P", "A", "B"): 6}


@pytest.mark.parametrize(("counts", "quantity"), [(False, 8), (True, 3)])
def test_stock_on_order_meets_demand_only_if_asked(counts, quantity):
    file = chain((10, 0), (0, 8), count_on_order=counts)
    file["items"][1]["on_order"] = 5
    assert moves_of(solve(file)) == {("P", "A", "B"): quantity}


def test_a_one_way_lane_is_not_used_backwards_and_the_cheaper_of_two_counts():
    file = chain((0, 5), (9, 0))
    file["lanes"][0]["one_way"] = True
    assert moves_of(solve(file)) == {}
    file["lanes"] = [{"from": "A", "to": "B", "cost": 1}, {"from": "B", "to": "A", "cost": 3}]
    assert solve(file).after.cost == 5


def test_whole_packs_pass_through_a_full_warehouse_and_fit_at_the_end():
    file = chain((50, 0), (5, 5), (1, 40), product={"pack": 6})
    file["warehouses"][1]["capacity"] = 3
    file["warehouses"][2]["capacity"] = 24
    result = solve(file)
    assert moves_of(result) == {("P", "A", "B"): 18, ("P", "B", "C"): 18}
    assert [message.code for message in result.warnings] == ["over-capacity"]


def test_free_lanes_carry_nothing_that_is_not_needed():
    assert moves_of(solve(chain((30, 1), (30, 1), (0, 5), lane_cost=0))) == {("P", "B", "C"): 5}


def test_progress_rises_and_any_call_can_cancel():
    project = project_of(**random_file(2, 4, 3, "sum", packs=True, capacities=True))
    shares = []
    MODEL.solve(project, "best", Progress(lambda done, _: shares.append(done)))
    assert np.diff(shares).min() > -1e-9
    assert 0.9 < shares[-1] <= 1
    for last in range(1, len(shares) // 2, len(shares) // 8):
        calls = iter(range(last))

        def listen(*_, calls=calls):
            if next(calls, None) is None:
                raise Cancelled

        with pytest.raises(Cancelled):
            MODEL.solve(project, "best", Progress(listen))


def with_lanes_in_trees(file, seed):
    """Some one way, some free, and some missing, so that there are several trees."""
    rng = np.random.default_rng(seed)
    pairs = [(f"W{rng.integers(n)}", f"W{n}") for n in range(1, len(file["warehouses"]))]
    ways = [pair[:: rng.choice([1, -1])] for pair in pairs if rng.random() < 0.9]
    lanes = [
        {"from": a, "to": b, "cost": int(rng.integers(4)), "one_way": bool(rng.random() < 0.2)}
        for a, b in ways
    ]
    return file | {"lanes": lanes}


@pytest.mark.parametrize("seed", range(5))
def test_lanes_in_trees_give_the_programmes_optimum_without_it(seed, monkeypatch):
    file = with_lanes_in_trees(random_file(seed, 9, 6, packs=True), seed)
    exact, left_over = solve(file), []
    jointly = best._jointly
    monkeypatch.setattr(best, "TREE_NODES", 0)
    monkeypatch.setattr(best, "_precision", lambda _: 1e-5)
    monkeypatch.setattr(best, "_jointly", lambda *args: left_over.extend(args[1]) or jointly(*args))
    quick = solve(file)
    assert checked_cost(file, moves_of(quick)) == pytest.approx(exact.after.cost, rel=3e-5)
    assert exact.after.cost * (1 - 3e-5) <= quick.lower_bound <= exact.after.cost + 1e-6
    assert len(left_over) <= 1


@pytest.mark.parametrize(("seed", "packs"), [(0, False), (1, False), (3, True)])
def test_worst_item_by_levels_comes_near_the_single_programme(seed, packs, monkeypatch):
    file = random_file(seed, 5, 20, "worst_item", packs=packs)
    exact = solve(file)
    monkeypatch.setattr(best, "JOINT_NODES", 10)
    monkeypatch.setattr(best, "SEPARATE_NODES", 30)
    plan = best.best_plan(exact.problem, Progress())
    assert 0.98 * exact.lower_bound <= plan.lower_bound <= exact.after.cost + 1e-6
    assert checked_cost(file, moves_of(solve(file))) <= exact.after.cost * (1.05 if packs else 1.01)


@pytest.mark.parametrize(
    ("table", "change"),
    [
        ("items", {"demand": {"law": "gamma", "mean": 9, "sd": 2}}),
        ("items", {"on_hand": 90}),
        ("items", {"shortage_cost": 0.1}),
        ("products", {"volume": 9}),
        ("products", {"pack": 7}),
        ("lanes", {"cost": 11}),
    ],
)
def test_after_an_edit_the_remembered_batches_give_the_same_as_a_fresh_solve(
    table, change, monkeypatch
):
    monkeypatch.setattr(best, "SEPARATE_NODES", 5)
    file = random_file(1)
    before = MODEL.to_json(solve(file))
    file[table][0] |= change
    after = MODEL.to_json(solve(file))
    best.KNOWN_BATCHES.forget()
    assert MODEL.to_json(solve(file)) == after != before
