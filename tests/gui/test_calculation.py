from dataclasses import replace

import pytest

from depotwise.core.messages import Place
from tests.support import EXPECTED, case

CAPACITY = Place("warehouses", ("W9",), "capacity")


@pytest.fixture
def cycles(workspace, settle):
    workspace.document.reset(case("cycles-2023-capacities"))
    calculation = workspace.calculations["cycles"]
    calculation.watch(True)
    settle()
    return calculation


def cost(calculation):
    return calculation.outcome.presentation.figures[0].value


def test_a_watched_result_follows_an_edit_and_its_undo(cycles, workspace, settle):
    optimum = EXPECTED["cycles-2023-capacities"]["best_cost_per_day"]
    workspace.document.set_values({CAPACITY: 40})
    assert not cycles.is_current
    settle()
    assert cycles.is_current
    assert cost(cycles) > optimum * 1.001
    workspace.document.undo_stack.undo()
    settle()
    assert cost(cycles) == pytest.approx(optimum)


def test_an_edit_during_a_run_wins(cycles, workspace, settle):
    cycles.start()
    workspace.document.set_values({CAPACITY: 40})
    settle()
    assert cycles.outcome.project is workspace.project


def test_an_unwatched_result_only_goes_out_of_date(cycles, workspace):
    cycles.watch(False)
    workspace.document.set_values({CAPACITY: 40})
    assert not cycles.is_current
    assert not cycles.is_busy


def test_a_slow_model_waits_for_calculate(cycles, workspace, settle):
    cycles.outcome = replace(cycles.outcome, seconds=60)
    workspace.document.set_values({CAPACITY: 40})
    assert not cycles.is_busy
    cycles.start()
    settle()
    assert cycles.is_current


def test_moving_a_card_outdates_nothing(cycles, workspace):
    workspace.document.set_values({CAPACITY.at("position"): (10, 20)})
    assert cycles.is_current
    assert not cycles.is_busy


def test_another_project_never_shows_the_old_result(cycles, workspace):
    workspace.document.reset(case("cycles-whole-days"))
    assert cycles.outcome is None


@pytest.fixture
def cancelled(cycles, workspace):
    workspace.document.set_values({CAPACITY: 40})
    cycles.start()
    workspace.jobs.cancel_all()
    return cycles


def test_cancel_holds_through_edits_and_tabs_until_calculate(cancelled, workspace, settle):
    workspace.document.set_values({CAPACITY: 41})
    cancelled.watch(False)
    cancelled.watch(True)
    assert not cancelled.is_busy
    cancelled.start()
    workspace.document.set_values({CAPACITY: 42})
    settle()
    assert cancelled.is_current


def test_cancel_does_not_hold_for_another_project(cancelled, workspace, settle):
    workspace.document.reset(case("cycles-whole-days"))
    settle()
    assert cancelled.is_current
