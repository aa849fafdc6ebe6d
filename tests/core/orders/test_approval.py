from dataclasses import replace
from datetime import date

import numpy as np
import pytest

from depotwise.core.messages import InputError, Place
from depotwise.core.orders.approval import (
    approved,
    awaits_goods,
    overruled,
    slots_of,
    with_quantity,
    withdrawn,
)
from depotwise.core.orders.consignments import approved_consignments
from depotwise.core.orders.dispatch import Dispatch
from depotwise.core.orders.proposals import Proposals
from depotwise.core.orders.timeline import Timeline
from depotwise.core.orders.weeks import Weeks
from depotwise.core.plan.planning import make_plan
from depotwise.core.project.dated_records import OpenOrder
from depotwise.core.project.edits import set_value
from depotwise.core.project.reading import loads
from depotwise.core.project.rows import Rows
from depotwise.core.project.writing import dumps
from depotwise.core.tables.matching import match
from depotwise.resources import example_path
from tests.core.orders.samples import TODAYS, quantities, shops, todays

NUTS = ("D", "N", date(2026, 3, 2))


def approving(project, *rows):
    return approved(project, todays(project).take(np.array(rows)))


def numbers(project):
    return [order.number for order in project.orders]


def test_approving_everything_leaves_nothing_to_propose_and_the_same_stock_ahead():
    before = todays(project := shops())
    assert quantities(before) == TODAYS
    after = todays(sent := approved(project, before))
    assert len(after) == 0
    assert after.plan.projection.closing == pytest.approx(before.plan.projection.closing)
    assert Weeks.of(after.plan).purchases == pytest.approx(Weeks.of(before.plan).purchases)
    assert [(each.number, len(each.lines)) for each in approved_consignments(sent)] == [
        *(("PO-260302-001", 2), ("PO-260302-002", 1)),
        *(("TR-260302-003", 1), ("TR-260302-004", 1)),
    ]
    assert loads(dumps(sent)).project == sent


def test_approving_a_week_of_the_company_keeps_its_service_and_its_purchases():
    company = loads(example_path("company").read_bytes()).project
    project = set_value(company, Place("plan", field="horizon"), 14)
    before = Proposals.of(make_plan(project))
    week = before.take(before.days < before.plan.today + 7)
    after = Proposals.of(make_plan(approved(project, week.take(~awaits_goods(week)))))
    assert after.plan.fill_rate == pytest.approx(before.plan.fill_rate, abs=0.001)
    anew = after.on(after.plan.today)
    assert not anew.orders.quantity.any()


def test_lines_join_their_order_until_it_is_sent():
    first = approving(shops(), 0)
    assert numbers(approving(first, 0)) == ["PO-260302-001"] * 2
    sent = Dispatch.of(first, ["PO-260302-001"], todays(first).take(np.arange(0))).project
    assert numbers(approving(sent, 0)) == ["PO-260302-001", "PO-260302-002"]


def test_what_was_taken_off_is_not_proposed_again_until_the_order_is_withdrawn():
    project = approving(with_quantity(shops(), [NUTS], 6), 1)
    assert [(order.product, order.quantity) for order in project.orders] == [("N", 6)]
    assert NUTS not in slots_of(todays(project))
    assert quantities(todays(withdrawn(project, list(project.orders)))) == TODAYS


def test_a_struck_line_stays_listed_and_is_not_approved():
    proposals = todays(project := with_quantity(shops(), [NUTS], 0))
    assert NUTS in slots_of(proposals)
    assert "N" not in [order.product for order in approved(project, proposals).orders]
    assert with_quantity(project, [NUTS], None) == shops()
    with pytest.raises(InputError, match="Quantity"):
        with_quantity(project, [NUTS], -1)


def test_a_typed_on_order_still_counts_beside_the_approved_order():
    project = set_value(shops(), Place("items", ("D", "C"), "on_order"), 3)
    before = todays(project)
    after = todays(approved(project, before))
    assert quantities(before)["D", "C"] == 4 and after.plan.lines.on_order[2] == 3 + 4
    assert len(approved_consignments(after.project)) == 4


def test_a_later_transfer_needs_its_goods_to_be_there():
    plan = make_plan(project := shops())
    next_week = Proposals.of(plan).on(plan.today + 7)
    with pytest.raises(InputError, match="Depot does not hold enough Bolt"):
        approved(project, next_week)
    dispatch = Dispatch.of(project, (), next_week)
    bought = dispatch.project
    assert dispatch.left_out == 2
    assert {number[:9] for number in numbers(bought)} == {"PO-260309"}
    assert quantities(todays(bought)) == TODAYS


def test_the_erp_s_copy_is_matched_and_its_number_is_never_given_again():
    project = approving(shops(), 2)
    theirs = OpenOrder("D", "C", 7, date(2026, 3, 4), "4500123", origin="erp.csv")
    assert match(project.orders, [theirs], ()).approved == {0: 0}
    assert numbers(approving(replace(project, orders=Rows([theirs])), 0))[-1] == "PO-260302-002"


def with_a_lane():
    """South has plenty, and North would run out before the depot can help."""
    items = [
        {"warehouse": "N", "product": "C", "demand": 10, "on_hand": 10},
        {"warehouse": "S", "product": "C", "demand": 1, "on_hand": 500},
    ]
    return shops(items=items, lanes=[{"from": "S", "to": "N", "days": 1, "cost": 0.01}])


def test_a_move_along_a_lane_leaves_its_own_source_and_can_only_be_struck_out():
    proposals = todays(project := with_a_lane())
    move = proposals.take(proposals.is_move)
    after = todays(sent := approved(project, proposals))
    (moved,) = (order for order in sent.orders if order.source)
    assert (moved.source, moved.warehouse, moved.shipped) == ("S", "N", False)
    assert not quantities(after)
    assert Timeline.of(proposals.plan, 1).shipments[0] == moved.quantity
    assert not todays(overruled(project, move, 0)).is_move.any()
    with pytest.raises(InputError, match="lane"):
        overruled(project, move, 5)
