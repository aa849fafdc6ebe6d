"""How a proposed quantity comes about, as a sum that a planner can check."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from depotwise.core.arrays import Objects
from depotwise.core.orders.proposals import Proposals
from depotwise.core.orders.timeline import SAFETY_STOCK
from depotwise.core.plan.network import ROUNDING
from depotwise.core.plan.projection import Orders
from depotwise.core.plan.terms.kinds import LABELS, REASONS, Term
from depotwise.core.project.calendar import date_of
from depotwise.core.text import Text, sentences

_SEEN = 0.005  # units: less would show as nothing


class Step(NamedTuple):
    """A sum is the total of the steps since the last one, and of that one."""

    label: Text
    units: float
    is_sum: bool = False


def steps(proposals: Proposals, row: int) -> list[Step]:
    orders = proposals.orders
    if proposals.is_move[row]:
        return [Step(LABELS[Term.LANE], orders.quantity[row])]
    safety = orders.safety[row]
    terms = [
        *_demand(proposals, row),
        Step(SAFETY_STOCK if safety > -_SEEN else Text("Gap allowed"), safety),
        Step(Text("Free stock"), -orders.stock[row]),
        *_if_any(Text("On its way"), -orders.receipts[row]),
        *_if_any(Text("Lost before it arrives"), -orders.lost[row]),
    ]
    need = sum(step.units for step in terms)
    rounding = orders.wanted[row] - need
    change = orders.quantity[row] - orders.wanted[row]
    return [
        *terms,
        Step(Text("Need"), need, is_sum=True),
        *_if_any(_rounding(proposals, row), rounding),
        *_if_any(remarks(proposals.take(np.array([row])))[0] or Text("Adjusted"), change),
        Step(Text("Quantity"), orders.quantity[row], is_sum=True),
    ]


def remarks(proposals: Proposals) -> Objects:
    """By order, why its quantity is not the one that its own need gives. None where it is."""
    orders = proposals.orders
    found = np.full(len(orders), None, dtype=object)
    found[orders.quantity < orders.wanted - _SEEN] = Text("The source is short")
    for term, label in LABELS.items():
        found[orders.term == term] = label
    found[orders.is_fixed] = Text("Changed by you")
    network = proposals.plan.basis.network
    pack = network.pack[network.row_of_line[orders.line]]
    packs = orders.quantity / np.where(pack > 0, pack, np.inf)
    found[orders.is_fixed & (abs(packs - packs.round()) > ROUNDING)] = Text("Not whole packs")
    found[orders.is_fixed & (orders.quantity == 0)] = Text("Struck out")
    return found


def outlook(proposals: Proposals, row: int) -> Text:
    """Any term that moved the quantity, the order's dates, and the risk that it leaves."""
    orders = proposals.orders
    dates = Text(
        "Ordered on {day}, due on {due}.",
        day=date_of(orders.day[row]),
        due=date_of(orders.due[row]),
    )
    reason = REASONS.get(Term(orders.term[row]))
    opening = sentences(reason, dates) if reason else dates
    return opening if proposals.is_move[row] else sentences(opening, *_risks(proposals.orders, row))


def _demand(proposals: Proposals, row: int) -> list[Step]:
    """A parent's is what its children will ask for: their sales, give or take their shelves."""
    plan, orders = proposals.plan, proposals.orders
    label = Text("Demand up to {date}", date=date_of(orders.until[row] - 1))
    network = plan.basis.network
    branch = network.branch(network.row_of_line[orders.line[row]])
    if len(branch) == 1:
        return [Step(label, orders.demand[row])]
    until = np.full(len(branch), orders.until[row] - plan.today)
    sales = float(plan.demand.mean(branch, orders.day[row] - plan.today, until).sum())
    rest = orders.demand[row] - sales
    shelves = Text("To stock those below") if rest > 0 else Text("Met from stock below")
    return [Step(label, sales), *_if_any(shelves, rest)]


def _risks(orders: Orders, row: int) -> Iterator[Text]:
    yield Text(
        "The next delivery can come on {date}. Expected shortage until then: {units:1}.",
        date=date_of(orders.until[row]),
        units=orders.at_risk[row],
    )
    if orders.expiring[row] > _SEEN:
        yield Text("Not counted, as it will expire unsold: {units:1}.", units=orders.expiring[row])
    if orders.wasted[row] > _SEEN:
        yield Text("Of this order, expected to expire: {units:1}.", units=orders.wasted[row])
    if orders.safety[row] < -_SEEN:
        yield Text("A gap is allowed, as whole lots or the stock lower down meet the target.")


def _if_any(label: Text, units: float) -> list[Step]:
    return [Step(label, units)] if abs(units) > _SEEN else []


def _rounding(proposals: Proposals, row: int) -> Text:
    orders, network = proposals.orders, proposals.plan.basis.network
    at, wanted = network.row_of_line[orders.line[row]], orders.wanted[row]
    pack, position = network.pack[at], orders.stock[row] + orders.receipts[row] + orders.lost[row]
    over = wanted - (orders.demand[row] + orders.safety[row] - position)
    if not wanted:
        return Text("No order is called for")
    if over < 0:
        return Text("Not needed before the next delivery")
    if over < (pack or 1):
        return Text("To packs of {pack}", pack=pack) if pack > 1 else Text("Rounded up")
    if wanted < network.min_order[at] + (pack or 1):
        return Text("To the minimum order")
    return Text("To an economic lot")
