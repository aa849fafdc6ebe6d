from itertools import product

import pytest

from depotwise.core.messages import InputError, Place
from depotwise.core.network import branches
from depotwise.core.project.compare import same_figures
from depotwise.core.project.edits import set_value
from depotwise.core.project.validate import MAX_LEVELS
from tests.core.network.samples import parents_of, small_network
from tests.support import project_of


def two_chains():
    length = MAX_LEVELS // 2 + 2
    rows = [
        {"id": f"{chain}{n}", "parent": f"{chain}{n - 1}" if n else None}
        for chain in "AB"
        for n in range(length)
    ]
    return project_of(warehouses=rows)


@pytest.mark.parametrize("project", [small_network(), two_chains()], ids=["loops", "depth"])
def test_a_parent_is_refused_exactly_when_the_project_would_be_invalid(project):
    ids = list(parents_of(project))
    for child, parent in product(ids[:6], [*ids, None]):
        try:
            set_value(project, Place("warehouses", (child,), "parent"), parent)
            is_valid = True
        except InputError:
            is_valid = False
        assert (branches.parent_refusal(project, [child], parent) is None) == is_valid


def test_a_loop_is_refused_by_name():
    with pytest.raises(InputError, match="“D” is below “North”"):
        branches.reparent(small_network(), ["B"], "D")


def test_moving_a_branch_keeps_its_shape_and_lines_it_up():
    project = branches.place_cards(small_network(), {"D": (5, 5), "C": (900, 0)})
    moved = branches.reparent(project, ["D", "B"], "F")
    assert parents_of(moved) == parents_of(project) | {"B": "F"}
    assert [row.id for row in moved.warehouses if row.position] == ["C"]


def test_new_warehouses_get_ids_of_their_own():
    project = project_of(warehouses=[{"id": "W3"}])
    grown = branches.add_warehouses(project, "W3", ["Lviv", None])
    assert parents_of(grown) == {"W3": None, "W2": "W3", "W4": "W3"}
    assert [row.name for row in grown.warehouses] == [None, "Lviv", None]


def test_placing_a_card_changes_no_answer():
    project = small_network()
    placed = branches.place_cards(project, {"A": (10.4, -7.6)})
    assert placed.warehouses.get("A").position == (10, -8)
    assert same_figures(project, placed)
    assert branches.place_cards(placed, {"A": None}) == project


def test_folding_hides_all_below_and_counts_it_once():
    shown, hidden = branches.unfolded(small_network(), {"A", "B", "F"})
    assert [row.id for row in shown] == ["A", "F"]
    assert hidden == {"A": 4}
