"""The plan's policy: review the families that order today, buy, and ship what there is."""

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from scipy import special

from depotwise.core.arrays import Floats, Ints, Mask, totals_by
from depotwise.core.plan.demand import Demand
from depotwise.core.plan.engine import Engine, Receipts
from depotwise.core.plan.network import ROUNDING, rounded_up
from depotwise.core.plan.review import Review
from depotwise.core.plan.sharing import Claims, shared
from depotwise.core.plan.terms.contract import Contract
from depotwise.core.plan.terms.lanes import Arcs, Mover, Moves
from depotwise.core.plan.terms.morning import Morning

_GOLDEN = (5**0.5 - 1) / 2  # its multiples spread evenly between 0 and 1


class Terms(NamedTuple):
    contract: Contract
    arcs: Arcs


@dataclass(eq=False)
class PlanPolicy:
    """Its demand and its odds of running out may be replaced between days."""

    demand: Demand
    odds: Floats
    fixed: dict[int, tuple[Ints, Floats]] = field(default_factory=dict)  # the user's, by day
    terms: Terms | None = None
    approved: dict[int, Receipts] = field(default_factory=dict)  # transfers, by their order days
    morning: Morning | None = None  # the latest, if anything could be ordered
    moves: tuple[Moves, Review] | None = None  # its moves along lanes, and the review before them

    def place_orders(self, engine: Engine) -> None:
        network, ordering = engine.network, engine.is_ordering
        fixed = np.full(len(network), np.nan)
        if engine.day in self.fixed:
            rows, quantities = self.fixed[engine.day]
            fixed[rows] = quantities
            ordering[rows] = True
        is_fixed = ~np.isnan(fixed)
        self.morning = morning = self._reviewed(engine, ordering, is_fixed)
        if morning is None:
            return
        wanted = morning.review.quantity
        if engine.day in self.approved:
            wanted = rounded_up((wanted - self.approved_on(engine.day)).clip(0), network.pack)
        wanted = np.where(is_fixed, fixed, wanted)
        for level in network.levels:
            rows = np.flatnonzero(ordering[level]) + level.start
            if self.terms and wanted[rows].any():
                wanted[rows] = morning.agreed(
                    self.terms.contract, rows, wanted[rows], is_fixed[rows]
                )
            rows = rows[wanted[rows] > 0]
            if level.start == 0:
                engine.send(rows, wanted[rows])
                continue
            first, rest = rows[is_fixed[rows]], rows[~is_fixed[rows]]
            engine.send(first, in_proportion(engine, first, wanted[first]))
            if len(rest):
                engine.send(*self._transfers(engine, morning.review, rest, ordering, wanted))

    def approved_on(self, day: int) -> Floats:
        """By row, the units of that day's transfers that have been approved."""
        goods = self.approved.get(day, Receipts.none())
        return totals_by(goods.row, goods.quantity, len(self.odds))

    def _reviewed(self, engine: Engine, ordering: Mask, is_fixed: Mask) -> Morning | None:
        """The families that order today, after any moves along lanes."""
        network, self.moves = engine.network, None
        to_leave = [goods for day, goods in self.approved.items() if day >= engine.day]
        approved = Receipts.joined(to_leave) if to_leave else None
        is_active = np.zeros(len(network), dtype=np.bool_)
        is_active[network.family[ordering]] = True
        reviewed = np.where(network.parent < 0, ordering, is_active[network.family])
        if self.terms and len(self.terms.arcs.source):
            contract, arcs = self.terms
            # A shortage ahead is seen at the review before it, so later days need no extra ones.
            watched = arcs.watched(network.family, is_active | (engine.day == 0))[network.family]
            if watched.any():
                morning = Morning(engine, self.demand, self.odds, reviewed | watched, approved)
                arcs = arcs.take(
                    watched[arcs.source] & watched[arcs.target] & ~is_fixed[arcs.target]
                )
                moves = Mover(contract, engine, self.demand, morning.review).moves(arcs)
                if not len(moves.row):
                    return morning
                engine.move(*moves)
                self.moves, reviewed = (moves, morning.review), reviewed | watched
        return (
            Morning(engine, self.demand, self.odds, reviewed, approved) if reviewed.any() else None
        )

    def stock_up(self, engine: Engine) -> None:
        """Start a replay as if it had long been running: each row at its level, on its shelf.

        Rows start at different points of their lots, so that they do not all order at once.
        """
        everything = np.ones(len(engine.network), dtype=np.bool_)
        phase = np.arange(len(everything)) * _GOLDEN % 1
        for level in reversed(engine.network.levels):
            review = Review(engine, self.demand, self.odds, everything)
            stock = review.demand + review.safety + review.lot * phase
            in_units = np.where(self.demand.unit > 0, np.floor(stock), stock)
            engine.stock[level] = np.maximum(in_units, 0)[level]

    def _transfers(
        self, engine: Engine, review: Review, rows: Ints, ordering: Mask, asked: Floats
    ) -> tuple[Ints, Floats]:
        """A parent also keeps for its own customers and its other children, until its refill.

        What its customers have ordered comes before all else.
        """
        network = engine.network
        is_asking, is_asked = np.zeros((2, len(network)), dtype=np.bool_)
        is_asking[rows] = is_asked[network.parent[rows]] = True
        parents = np.flatnonzero(is_asked)
        refilled = review.arrival.copy()
        np.minimum.at(refilled, engine.pipeline.row, engine.pipeline.due)
        refilled = np.maximum(refilled[parents], engine.day + 1)
        source, children = network.children_of(parents)
        is_next = ~ordering[children] & (review.order_day[children] < refilled[source])
        claiming = (is_asking[children] | is_next) & (asked[children] > 0)
        source, children = source[claiming], children[claiming]

        promised = self.demand.ordered(parents, engine.day, refilled)
        stock = np.maximum(engine.stock[parents] - promised, 0)
        own = self._own_claims(engine, parents, refilled, promised)
        wanted = np.bincount(source, asked[children], len(parents)) + own.wanted
        if (wanted <= stock + ROUNDING).all():
            return rows, asked[rows]
        claims = self._claims_of(review, children, source, asked[children]).joined(own)
        given = shared(stock, claims)[: len(children)]
        return children[is_asking[children]], given[is_asking[children]]

    def _own_claims(self, engine: Engine, parents: Ints, until: Ints, promised: Floats) -> Claims:
        """For the customers of some parents, beyond what is `promised` to them."""
        mean, variance = self.demand.moments(parents, engine.day, until)
        mean = (mean - promised).clip(0)
        deviations = -special.ndtri(self.odds[parents] / (1 + self.odds[parents]))
        safety = np.maximum(deviations * np.sqrt(variance), engine.network.min_stock[parents])
        return Claims(
            source=np.arange(len(parents)),
            wanted=mean + safety,
            shortfall=mean,
            safety=safety,
            rate=mean / (until - engine.day),
            until=until.astype(np.float64),
            pack=self.demand.unit[parents],
        )

    def _claims_of(self, review: Review, rows: Ints, source: Ints, wanted: Floats) -> Claims:
        pack = self.demand.network.pack[rows]
        pack = np.where(pack > 0, pack, self.demand.unit[rows])
        shortfall, safety = review.demand[rows] - review.position[rows], review.safety[rows]
        # Certain demand needs all of its last pack before another gets more than it needs.
        to_whole_packs = rounded_up(shortfall + safety, pack) - shortfall
        return Claims(
            source=source,
            wanted=wanted,
            shortfall=shortfall,
            safety=np.where(self.demand.is_random_below[rows], safety, to_whole_packs),
            rate=review.rate[rows],
            until=review.until[rows].astype(np.float64),
            pack=pack,
        )


def in_proportion(engine: Engine, rows: Ints, wanted: Floats) -> Floats:
    """What rows of one level get if each parent cuts all their orders alike."""
    parent = engine.network.parent[rows]
    asked = np.bincount(parent, wanted)[parent]
    return wanted * np.minimum(np.maximum(engine.stock[parent], 0) / np.maximum(asked, ROUNDING), 1)
