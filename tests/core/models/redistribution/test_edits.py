import pytest

from depotwise.core.messages import InputError
from depotwise.core.models.redistribution import edits
from depotwise.core.project.reading import loads
from depotwise.core.project.writing import save
from tests.core.models.redistribution.samples import (
    chain,
    checked_cost,
    moves_of,
    random_file,
    solve,
)
from tests.support import case, project_of

TWO_GIVERS = chain((20, 0), (0, 8), (20, 0))
TWO_GIVERS["lanes"][1]["cost"] = 3


def fixed(file, *moves):
    project = project_of(**file)
    for move in moves:
        project = edits.fix_move(project, *move)
    return project


@pytest.mark.parametrize("method", ["best", "paper"])
def test_a_struck_move_is_not_made(method):
    assert ("P", "A", "B") not in moves_of(solve(fixed(TWO_GIVERS, ("P", "A", "B", 0)), method))


def test_the_rest_is_planned_around_a_change_and_its_cost_is_known():
    result = solve(fixed(TWO_GIVERS, ("P", "A", "B", 5)))
    assert moves_of(result) == {("P", "A", "B"): 5, ("P", "C", "B"): 3}
    assert (result.after.cost, result.cost_unchanged) == (14, 8)
    assert result.lower_bound == pytest.approx(14)


def test_a_move_made_too_large_is_not_sent_back():
    file = chain((20, 15), (0, 3))
    assert moves_of(solve(fixed(file, ("P", "A", "B", 12)))) == {("P", "A", "B"): 12}


def test_a_move_is_neither_fed_nor_undone_by_goods_going_round():
    file = chain((20, 15), (0, 3), (0, 0))
    file["lanes"].append({"from": "C", "to": "A", "cost": 1})
    assert moves_of(solve(fixed(file, ("P", "A", "B", 12)))) == {("P", "A", "B"): 12}
    assert len(solve(fixed(file, ("P", "A", "B", 21))).ignored) == 1


def test_a_changed_second_leg_is_fed_and_a_changed_first_leg_may_stay():
    file = chain((30, 10), None, (2, 9))
    assert set(moves_of(solve(fixed(file, ("P", "B", "C", 12)))).values()) == {12}
    project = fixed(file, ("P", "A", "B", 12))
    after = edits.apply_moves(solve(project), project)
    assert [after.items.get(site, "P").on_hand for site in "ABC"] == [18, 5, 9]
    assert not after.redistribution.fixed_moves


@pytest.mark.parametrize("penalty", ["sum", "worst_item"])
@pytest.mark.parametrize("seed", range(4))
def test_a_halved_move_is_kept_within_all_limits(seed, penalty):
    file = random_file(seed, 5, 3, penalty, capacities=True)
    stocked = {(item["product"], item["warehouse"]) for item in file["items"]}
    route, quantity = next(m for m in moves_of(solve(file)).items() if m[0][::2] in stocked)
    result = solve(fixed(file, (*route, quantity / 2)))
    assert moves_of(result)[route] == quantity / 2
    assert checked_cost(file, moves_of(result)) == pytest.approx(result.lower_bound, rel=1e-5)


@pytest.mark.parametrize(
    ("move", "cause"),
    [(("P", "A", "B", 41), "not enough stock"), (("P", "A", "C", 1), "No lane")],
)
def test_an_impossible_move_is_named_and_the_others_are_kept(move, cause):
    result = solve(fixed(TWO_GIVERS, move, ("P", "C", "B", 2)))
    (message,) = result.warnings
    assert message.code == "impossible-move"
    assert cause in str(message)
    assert moves_of(result) == {("P", "A", "B"): 6, ("P", "C", "B"): 2}


def test_a_move_past_the_capacity_is_left_out():
    file = chain((20, 0), (0, 8))
    file["warehouses"][1]["capacity"] = 10
    result = solve(fixed(file, ("P", "A", "B", 11)))
    assert moves_of(result) == {("P", "A", "B"): 8}
    assert "11 × P from A to B is left out" in str(result.warnings[0])


@pytest.mark.parametrize(
    ("quantity", "cause"), [(7, "whole packs of 6"), (-6, "cannot be negative")]
)
def test_a_bad_quantity_is_refused(quantity, cause):
    with pytest.raises(InputError, match=cause):
        fixed(chain((20, 0), (0, 8), product={"pack": 6}), ("P", "A", "B", quantity))


def test_clearing_a_change_restores_the_project():
    project = fixed(TWO_GIVERS, ("P", "A", "B", 0), ("P", "A", "B", 3), ("P", "A", "B", None))
    assert project == project_of(**TWO_GIVERS)


@pytest.mark.parametrize(
    "source",
    [
        "redistribution-sum",
        "redistribution-worst-item",
        (0, 6, 3, "sum", False, True),
        (1, 6, 3, "sum", True, False),
        (2, 7, 4, "sum", True, True),
        (3, 7, 4, "worst_item", True, True),
    ],
)
def test_applying_conserves_stock_and_leaves_nothing_worth_moving(source, tmp_path):
    project = case(source) if isinstance(source, str) else project_of(**random_file(*source))
    result = solve(project)
    save(edits.apply_moves(result, project), tmp_path / "after.json")
    after = loads((tmp_path / "after.json").read_bytes()).project
    for product in project.products:
        old, new = (
            [i.on_hand for i in p.items if i.product == product.id] for p in (project, after)
        )
        assert sum(new) == pytest.approx(sum(old))
        assert min(new) >= 0
    again = solve(after)
    assert len(result.moves) > 0 == len(again.moves)
    assert again.before.cost == pytest.approx(result.after.shortage.sum())


def test_lanes_are_made_along_the_tree_or_between_all():
    sites = [{"id": "A"}, {"id": "B", "parent": "A"}, {"id": "C", "parent": "A"}]
    along = edits.add_tree_lanes(project_of(warehouses=sites), 2)
    assert [(n.source, n.target, n.cost) for n in along.lanes] == [("A", "B", 2), ("A", "C", 2)]
    assert [lane.cost for lane in edits.add_all_lanes(along, 5).lanes] == [2, 2, 5]
    with pytest.raises(InputError, match="no tree"):
        edits.add_tree_lanes(project_of(warehouses=sites[:1]), 2)
