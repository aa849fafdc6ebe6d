"""Put a price on each limit, so that products chosen one by one fit together.

Any prices give an upper bound on the gain (the Lagrangian dual), and the search lowers it: by
Newton steps while they help, then by cutting planes, which also cope with demand that jumps. A
blend of the plans seen near the best prices fills the marginal products in part.
"""

from dataclasses import dataclass, replace

import numpy as np

from depotwise.core.arrays import Floats
from depotwise.core.models.purchase.goods import ROUNDING, Goods, trimmed
from depotwise.core.models.purchase.programmes import Programme, nonnegative_minimum
from depotwise.core.progress import Progress

_SAMPLE = 2_000  # products that stand for all, where there are over twice as many
_NEWTON_STEPS = 25
_CUTS = 400


@dataclass(frozen=True, eq=False)
class Relaxed:
    """A plan within the limits that may split a pack or a minimum order."""

    quantity: Floats
    prices: Floats  # what one more unit of each limit would earn
    bound: float  # on the gain of any plan


@dataclass(frozen=True, eq=False)
class _Probe:
    """What the products choose at some prices. Every limit is scaled to one."""

    prices: Floats
    quantity: Floats
    gain: float
    spare: Floats

    @classmethod
    def at(cls, goods: Goods, prices: Floats) -> "_Probe":
        quantity, gain = goods.best_order(prices @ goods.use)
        return cls(prices, quantity, float(gain.sum()), 1 - goods.use @ quantity)

    @property
    def bound(self) -> float:
        return self.gain + float(self.prices @ self.spare)


def relax(
    goods: Goods,
    room: Floats,
    progress: Progress,
    guess: Floats | None = None,
    precision: float | None = None,
) -> Relaxed:
    """Solve to within `precision`, a share of the gain. `guess` is prices to start from."""
    drawn_on = goods.use > 0
    too_big = goods.use * goods.least > room[:, None] * (1 + ROUNDING)
    shut_out = too_big | drawn_on & (room[:, None] == 0)
    possible = ~shut_out.any(axis=0)
    live = np.isfinite(room) & drawn_on[:, possible].any(axis=1)
    quantity, prices, bound = np.zeros(len(goods)), np.zeros(len(room)), 0.0
    if possible.any():
        some = goods if possible.all() else goods[possible]
        scaled = replace(some, use=some.use[live] / room[live, None])
        precision = precision or min(max(1e-10 * len(some), 1e-9), 1e-6)
        start = None if guess is None else guess[live] * room[live]
        found = _Search(scaled, precision, progress).run(start)
        quantity[possible], prices[live] = found.quantity, found.prices / room[live]
        bound = found.bound
    for limit in np.flatnonzero(room == 0).tolist():
        waiting = shut_out[limit] & (shut_out.sum(axis=0) == 1) & ~goods.lumpy
        prices[limit] = _worth_of_a_first_unit(goods[waiting], prices, limit)
    return Relaxed(quantity, prices, bound)


def _worth_of_a_first_unit(goods: Goods, prices: Floats, limit: int) -> float:
    net = goods.slope(np.zeros(len(goods))) - prices @ goods.use
    return float((net / goods.use[limit]).max(initial=0.0))


class _Search:
    def __init__(self, goods: Goods, precision: float, progress: Progress) -> None:
        self.goods, self.precision, self.progress = goods, precision, progress
        self.sample = goods.sample(_SAMPLE) if len(goods) > 2 * _SAMPLE else goods
        self.probes: list[_Probe] = []

    @property
    def best(self) -> _Probe:
        return min(self.probes, key=lambda probe: probe.bound)

    def run(self, guess: Floats | None) -> Relaxed:
        if guess is None and self.sample is not self.goods:
            guess = _Search(self.sample, 1e-4, self.progress.part(0, 0)).run(None).prices
        first = self._probe(np.zeros(len(self.goods.use)) if guess is None else guess)
        if not first.prices.any():
            if (first.spare >= 0).all() or first.gain <= 0:
                fits = trimmed(first.quantity, self.goods.use, np.ones(len(first.spare)))
                return Relaxed(fits, first.prices, first.bound)
            passed = first.spare < 0
            first = self._probe(passed * first.gain / (1 - first.spare[passed]).sum())
        quantity = self._cut(self._descend(first))
        return Relaxed(quantity, self.best.prices, self.best.bound)

    def _probe(self, prices: Floats) -> _Probe:
        self.progress(len(self.probes) / (len(self.probes) + 8))
        self.probes.append(_Probe.at(self.goods, prices))
        return self.probes[-1]

    def _descend(self, here: _Probe) -> float:
        """Newton steps. Returns about how far from the best prices they ended."""
        stride = 0.1 * float(here.prices.sum())
        for _ in range(_NEWTON_STEPS):
            curvature = self._curvature(here, stride)
            step = (
                nonnegative_minimum(curvature, curvature @ here.prices - here.spare) - here.prices
            )
            length = float(np.abs(step).max())
            if -(step @ here.spare) <= self.precision * here.bound / 4:
                return max(2 * length, self.precision * here.bound)
            step *= min(1.0, max(here.prices.sum(), stride) / 2 / length)
            trials = (self._probe(here.prices + share * step) for share in (1, 0.3))
            wanted = here.bound + 0.03 * (step @ here.spare)
            better = next((trial for trial in trials if trial.bound < wanted), None)
            if better is None:
                return min(stride, length)
            here, stride = better, float(np.abs(better.prices - here.prices).max()) / 2
        return stride

    def _curvature(self, here: _Probe, stride: float) -> Floats:
        """How fast each limit frees up as each price rises, over a span that smooths jumps."""
        if self.sample is not self.goods:
            stride = max(stride, 0.03 * here.prices.sum())
            here = _Probe.at(self.sample, np.maximum(here.prices - stride / 4, 0))
        use = self.sample.use
        charges = (here.prices + stride * np.eye(len(use))) @ use
        lumpy = self.sample.lumpy.any()
        orders = self.sample.best_order(charges)[0] if lumpy else self.sample.ideal(charges)
        freed = use @ (here.quantity - orders).T
        return np.asarray((freed + freed.T) / (2 * stride))

    def _cut(self, radius: float) -> Floats:
        """Cutting planes within a box around the best prices, until a blend meets the bound."""
        weights = np.ones(1)
        for _ in range(_CUTS):
            best = self.best
            solved = self._lowest_within(best, radius)
            if solved is None:
                break
            prices, hoped, weights = solved
            gain = weights @ [probe.gain for probe in self.probes]
            used = 1 - weights @ np.array([probe.spare for probe in self.probes])
            if best.bound - gain / max(used.max(), 1.0) <= self.precision * best.bound:
                break
            if hoped <= self.precision * best.bound / 4:
                if radius > 4 * best.bound:  # no price can be higher than the bound
                    break
                radius *= 4
                continue
            fallen = best.bound - self._probe(prices).bound
            radius *= 2.5 if fallen > hoped / 2 else 1 if fallen > 0 else 0.7
        return self._blend(weights)

    def _lowest_within(self, best: _Probe, radius: float) -> tuple[Floats, float, Floats] | None:
        """Where the planes allow the lowest bound, by how much, and the weight of each plane."""
        spare = np.array([probe.spare for probe in self.probes])
        heights = np.array([probe.gain for probe in self.probes]) + spare @ best.prices
        count = len(best.prices)
        solved = Programme(
            worth=np.append(np.zeros(count), 1.0),
            rows=np.column_stack([spare, np.ones(len(spare))]),
            ceilings=np.maximum(best.bound - heights, 0) / radius,
            low=np.append(-np.minimum(best.prices / radius, 1), -np.inf),
            high=np.append(np.ones(count), np.inf),
        ).solve()
        if solved is None:
            return None
        move, weights = radius * solved[0], solved[1]
        return np.maximum(best.prices + move[:-1], 0), float(move[-1]), weights / weights.sum()

    def _blend(self, weights: Floats) -> Floats:
        # As changes to one plan, so that what all of them agree on stays exact.
        base = self.probes[int(weights.argmax())].quantity
        changes = (weights[n] * (self.probes[n].quantity - base) for n in np.flatnonzero(weights))
        quantity = np.maximum(base + sum(changes), 0)
        return trimmed(quantity, self.goods.use, np.ones(len(self.goods.use)))
