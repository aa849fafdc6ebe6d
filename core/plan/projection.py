"""The days ahead, played on mean demand: the proposed orders and the stock that they give."""

from dataclasses import dataclass, fields, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from depotwise.core.arrays import Floats, Ints, Mask, totals_by
from depotwise.core.laws.pearson import Pearson
from depotwise.core.plan.engine import Day, Engine
from depotwise.core.plan.network import ROUNDING, Network
from depotwise.core.plan.policy import PlanPolicy
from depotwise.core.plan.review import Review
from depotwise.core.plan.terms.contract import Contract
from depotwise.core.plan.terms.kinds import HARD_LIMITS, Term
from depotwise.core.plan.terms.lanes import Moves
from depotwise.core.progress import Progress

Daily = NDArray[np.float32]  # by day and line
_TRACE = 5e-5  # units a day: a forecast that has died away, and is shown as zero


@dataclass(frozen=True, eq=False)
class Orders:
    """Proposed orders and transfers, by date, each with its arithmetic. Days count from 1970.

    demand + safety − stock − receipts − lost is what the line is short of. In lots that is
    `wanted`. The `quantity` differs where a `term` has moved it, where the parent lacks the goods,
    or where the user has set it.
    One that has been cut to nothing stays in today's list, to be seen and restored.
    """

    line: Ints
    day: Ints
    due: Ints
    until: Ints  # when the next order can arrive
    quantity: Floats
    wanted: Floats
    demand: Floats  # from the order's day to `until`: of its customers and its children
    safety: Floats
    stock: Floats
    receipts: Floats
    lost: Floats
    at_risk: Floats  # the units by which it is expected to fall short before `until`
    is_fixed: Mask
    source: Ints  # the line that a move along a lane leaves; -1 for the usual source
    price: Floats  # of a unit, after any price break; NaN if there is none
    term: Ints  # a `Term`
    expiring: Floats  # units that `stock` and `receipts` leave out, as they will expire unsold
    wasted: Floats  # units of this order that will

    def __len__(self) -> int:
        return len(self.line)

    def take(self, chosen: Ints | Mask) -> "Orders":
        return Orders(*(getattr(self, column.name)[chosen] for column in fields(self)))


class _OrderBook:
    """Orders gathered day by day. Its columns grow in place, so millions are never held twice."""

    def __init__(self, first: Orders) -> None:
        self._types = [getattr(first, column.name).dtype for column in fields(Orders)]
        self._columns = [bytearray() for _ in self._types]
        self.append(first)

    def append(self, orders: Orders) -> None:
        for column, kind, stored in zip(fields(Orders), self._types, self._columns, strict=True):
            stored += getattr(orders, column.name).astype(kind, copy=False).tobytes()

    def whole(self) -> Orders:
        columns: list[Any] = list(map(np.frombuffer, self._columns, self._types))
        return Orders(*columns)


@dataclass(frozen=True, eq=False)
class Projection:
    """By day from today, and by line."""

    orders: Orders
    demand: Daily  # of the line's own customers
    missed: Daily
    closing: Daily  # below zero while customers wait
    safety: Daily
    expired: Daily  # thrown away that morning
    runs_out: Ints  # the first day on which mean demand is not met, or -1
    is_cut: Mask  # by line: the user or a limit has cut one of its orders
    risk_taken: Floats  # by line: further units that fixed quantities and limits leave to chance

    def continued_by(self, earlier: "Projection", today: int) -> "Projection":
        """These days, and then the later ones of a longer projection of the same lines."""
        days = len(self.demand)
        book = _OrderBook(self.orders)
        book.append(earlier.orders.take(earlier.orders.day >= today + days))
        names = "demand", "missed", "closing", "safety", "expired"
        daily: dict[str, Any] = {
            name: np.vstack([getattr(self, name), getattr(earlier, name)[days:]]) for name in names
        }
        is_later = (self.runs_out < 0) & (earlier.runs_out >= days)
        runs_out = np.where(is_later, earlier.runs_out, self.runs_out)
        return replace(self, orders=book.whole(), runs_out=runs_out, **daily)


def project_days(
    contract: Contract,
    engine: Engine,
    policy: PlanPolicy,
    first: Review,
    days: int,
    progress: Progress,
) -> Projection:
    """`first` is today's review of every row."""
    network = engine.network
    row = network.row_of_line[:-1]
    # Zeros take no memory until they are written, and most projects write no expiry.
    demand, missed, closing, safety, expired = np.zeros((5, days, len(row)), dtype=np.float32)
    level, runs_out, risk = first.safety.copy(), np.full(len(row), -1), np.zeros(len(row))
    is_cut, nothing = np.zeros(len(row), dtype=np.bool_), np.zeros(0, dtype=np.int64)
    book = _OrderBook(_orders(contract, engine, first, nothing, np.zeros(0)))
    for number in range(days):
        progress(number / days)
        sales, ordering = policy.demand.on(number), engine.is_ordering
        day = engine.step(policy, sales)
        if policy.moves is not None:
            book.append(_moves(contract, engine, *policy.moves))
        if (morning := policy.morning) is not None:
            review, sent, is_fixed = morning.review, _sent(day, len(row)), np.zeros_like(ordering)
            is_fixed[policy.fixed.get(number, (nothing,))[0]] = True
            is_asking = ordering & (review.quantity > 0) & (number == 0)
            rows = np.flatnonzero((sent > 0) | is_fixed | is_asking)
            moved = {name: getattr(morning, name)[rows] for name in ("term", "expiring", "wasted")}
            orders = _orders(contract, engine, review, rows, sent[rows])
            book.append(replace(orders, is_fixed=is_fixed[rows], **moved))
            if len(rows := np.flatnonzero(is_fixed | np.isin(morning.term, HARD_LIMITS))):
                given = (sent + policy.approved_on(number))[rows]
                could = _could_have_had(network, review, rows, given)
                is_cut[rows] |= given < could - ROUNDING
                risk[rows] += _risk_taken(review, rows, given, could)
            level[ordering] = review.safety[ordering]
        is_short = day.missed > np.maximum(ROUNDING * sales, _TRACE)
        runs_out[is_short & (runs_out < 0)] = number
        demand[number], missed[number] = sales[row], (day.missed * is_short)[row]
        closing[number], safety[number] = day.stock[row], level[row]
        if isinstance(day.expired, np.ndarray):
            expired[number] = day.expired[row]
    return Projection(
        book.whole(),
        demand,
        missed,
        closing,
        safety,
        expired,
        runs_out[row],
        is_cut[row],
        risk[row],
    )


def _sent(day: Day, count: int) -> Floats:
    sent = np.zeros(count)
    for part in day.sent:
        sent[part.row] += part.quantity
    return sent


def _orders(
    contract: Contract, engine: Engine, review: Review, rows: Ints, quantity: Floats
) -> Orders:
    network, table = engine.network, engine.timetable
    due = table.next_open[review.day + network.lead[rows], network.schedule[rows]]
    price = contract.price(rows, quantity * (network.parent[rows] < 0))
    # Children ask in whole lots, but their customers can miss no more than they would buy.
    sales = review.rate[rows] * (review.until[rows] - review.day + network.span_below[rows])
    most_at_risk = np.where(network.child_count[rows] > 0, sales, np.inf)
    return Orders(
        line=network.line[rows],
        day=np.full(len(rows), table.start + review.day),
        due=table.start + due,
        until=table.start + review.until[rows],
        quantity=quantity.round(6),
        wanted=review.quantity[rows].round(6),
        demand=review.demand[rows],
        safety=review.safety[rows],
        stock=review.stock[rows],
        receipts=review.receipts[rows],
        lost=review.lost[rows],
        at_risk=np.minimum(_at_risk(review, rows, quantity), most_at_risk),
        is_fixed=np.zeros(len(rows), dtype=np.bool_),
        source=np.full(len(rows), -1),
        price=np.where(price > 0, price, np.nan),
        term=np.zeros(len(rows), dtype=np.int64),
        expiring=np.zeros(len(rows)),
        wasted=np.zeros(len(rows)),
    )


def _moves(contract: Contract, engine: Engine, moves: Moves, review: Review) -> Orders:
    orders = _orders(contract, engine, review, moves.row, moves.quantity)
    price = contract.list_price[moves.row]
    return replace(
        orders,
        due=engine.timetable.start + moves.due,
        wanted=orders.quantity,
        source=engine.network.line[moves.source],
        price=np.where(price > 0, price, np.nan),
        term=np.full(len(orders), Term.LANE),
    )


def _at_risk(review: Review, rows: Ints, quantity: Floats) -> Floats:
    spare = review.position[rows] + quantity - review.demand[rows]
    return Pearson(review.sd[rows], review.skewness[rows]).excess(spare).mean


def _could_have_had(network: Network, review: Review, rows: Ints, given: Floats) -> Floats:
    """What some rows wanted. But what a short parent keeps from one child goes to another."""
    asked = totals_by(network.parent + 1, review.quantity, len(network) + 1)
    has_enough = asked <= np.append(np.inf, review.stock) + ROUNDING
    return np.where(has_enough[network.parent[rows] + 1], review.quantity[rows], given)


def _risk_taken(review: Review, rows: Ints, given: Floats, could: Floats) -> Floats:
    """Beyond the plan's own risk, and beyond the shortage that mean demand already shows."""

    def unseen(quantity: Floats) -> Floats:
        shown = (review.demand[rows] - review.position[rows] - quantity).clip(0)
        return np.asarray(_at_risk(review, rows, quantity) - shown)

    extra = unseen(given) - unseen(could)
    return np.where(given < could, extra.clip(0), extra.clip(max=0))
