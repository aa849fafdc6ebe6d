from dataclasses import replace

import numpy as np
import pytest

from depotwise.core.network.arrange import CANVAS_STYLE, arrange, fitted, scale_in
from depotwise.core.network.branches import place_cards
from depotwise.core.network.tidy import Style, tidy
from depotwise.core.project.tree import Tree
from tests.core.network.samples import overlapping_pairs, random_forest, small_network, wide_network
from tests.support import case, project_of

COMPACT = Style(card=(100, 38), gap=(10, 26))


@pytest.mark.parametrize("turned", [False, True])
@pytest.mark.parametrize(("leaf_rows", "abreast"), [(None, 30), (1, 999), (3, 4)])
def test_no_cards_overlap_and_children_come_after_their_parents(turned, leaf_rows, abreast):
    style = replace(CANVAS_STYLE, turned=turned, leaf_rows=leaf_rows, cards_abreast=abreast)
    for seed in range(25):
        tree = Tree.of(random_forest(seed))
        layout = tidy(tree, style)
        along, children = layout.centres[:, 0 if turned else 1], tree.parent >= 0
        assert overlapping_pairs(layout) == []
        assert (along[children] > along[tree.parent[children]]).all()


def test_no_cards_overlap_beside_those_placed_by_hand():
    for seed in range(60):
        assert overlapping_pairs(arrange(random_forest(seed, 0.2).warehouses)) == []


def test_a_parent_stands_midway_above_its_children_in_their_order():
    x, y = arrange(case("cycles-2023").warehouses).centres.T
    assert x[0] == (x[1] + x[3]) / 2
    assert x[1] == (x[4] + x[5]) / 2
    assert (np.diff(x[4:]) > 0).all()
    assert len(set(y)) == 3


def test_a_card_placed_by_hand_takes_its_branch_along_and_leaves_the_rest():
    project = small_network()
    before = arrange(project.warehouses).centres
    after = arrange(place_cards(project, {"B": (-900, 700)}).warehouses).centres
    assert after[1].tolist() == [-900, 700]
    assert after[[3, 4]] - after[1] == pytest.approx(before[[3, 4]] - before[1])
    assert (after[[0, 2, 5]] == before[[0, 2, 5]]).all()


def test_an_automatic_card_gives_way_to_one_placed_by_hand():
    project = small_network()
    taken = arrange(project.warehouses).centres[2].round().tolist()
    layout = arrange(place_cards(project, {"F": taken}).warehouses)
    assert layout.centres[5].tolist() == taken
    assert overlapping_pairs(layout) == []


def test_cards_all_given_one_position_are_spread_out():
    project = project_of(warehouses=[{"id": f"W{n}", "position": [1e15, 0]} for n in range(300)])
    assert overlapping_pairs(arrange(project.warehouses)) == []


@pytest.mark.parametrize("frame", [(980, 195), (660, 400), (660, 900)])
def test_a_wide_tree_is_folded_to_stay_readable(frame):
    tree = Tree.of(wide_network())
    assert scale_in(tidy(tree, replace(COMPACT, leaf_rows=1)), frame) < 0.4
    assert scale_in(fitted(tree, COMPACT, frame), frame) > 0.75


def test_the_canvas_stacks_the_leaves_of_a_wide_tree():
    layout = arrange(wide_network().warehouses)
    assert scale_in(layout, (760, 520)) > 0.75
    assert not layout.style.turned


def test_a_tree_that_fits_is_drawn_plainly():
    layout = fitted(Tree.of(case("cycles-2023")), COMPACT, (980, 195))
    assert not layout.style.turned
    assert np.isnan(layout.feeds).all()


def test_an_empty_project_has_an_empty_layout():
    assert arrange(()).centres.shape == (0, 2)
