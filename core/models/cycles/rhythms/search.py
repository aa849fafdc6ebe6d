"""The search for one tree, with suppliers on their own intervals, or on weekdays, or both."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from scipy import optimize

from depotwise.core.arrays import Floats, Ints
from depotwise.core.models.cycles.dynamic_programme import EXACT, QUICK, BranchCosts, allowed
from depotwise.core.models.cycles.grid import Grid
from depotwise.core.models.cycles.network import ROUNDING, Network, Plan, since
from depotwise.core.models.cycles.rhythms.bound import room_for_mean_stock
from depotwise.core.models.cycles.rhythms.choices import Choices
from depotwise.core.models.cycles.rhythms.levelling import COMMON_CYCLE, Leveller, Timing
from depotwise.core.models.cycles.staggering import Loads
from depotwise.core.progress import Progress

_SETTLING_ROUNDS = 12
_RENT_RISES, _RENT_HALVINGS = 10, 7
_RENTS = 1e-2, 1e5  # the range of those that the bound tries, over the usual one
_PERIODS_TRIED = 8
_LISTED_TRIALS = 600  # picks tried in order of cost, on a small tree


@dataclass(frozen=True)
class _Found:
    cost: float
    pick: Ints
    timing: Timing


class RhythmSearch:
    """The dynamic programme prices the branches, and `Choices` joins them to the suppliers.

    Where the root is short of room, a rent on its volume rises until the suppliers can be staggered
    to fit. `unit` is the days in a step of the grid.
    """

    def __init__(
        self, network: Network, grid: Grid, unit: float, thorough: bool, progress: Progress
    ) -> None:
        self._network, self._grid, self._thorough = network, grid, thorough
        self._progress = progress
        self._children = np.array(network.tree.children[0], dtype=np.int64)
        self._suppliers = np.flatnonzero(network.handles[0])
        count = len(self._suppliers)
        self._row = np.arange(count) if has_own_intervals(network) else np.zeros(count, np.int64)
        self._branches = self._branch_costs(network.room)
        self._leveller = Leveller(network, grid, unit)
        self._fits: dict[bytes, bool] = {}
        self._best: _Found | None = None

    def plan(self) -> Plan | None:
        """The cheapest plan found that fits."""
        if not self._try_rent(0.0, 0) and np.isfinite(self._network.room[0]):
            self._raise_rent(0)
            if self._row.any():  # intervals that meet again soon can be staggered
                self._raise_rent(COMMON_CYCLE)
                self._try_each_period()
        if self._thorough:
            self._try_all_cheaper()
        if self._best is None:
            return None
        above, below = self._points(self._best.pick)
        timing = self._best.timing
        if not timing.offset.any():
            timing = self._leveller.staggered(above, below)
        return self._plan_of(above, below, timing)

    def bound_on_grid(self) -> float:
        """No plan on this grid costs less, however its suppliers are staggered."""
        network = self._network
        loose = network.staggers & np.isfinite(network.room) & (network.tree.parent >= 0)
        branches = self._branches
        if loose.any():
            branches = self._branch_costs(np.where(loose, np.inf, network.room))
        choices, room = self._choices(branches), float(network.room[0])
        if math.isinf(room):
            return choices.bound(0.0)
        room = room_for_mean_stock(network) if network.staggers[0] else room
        rents = self._rents
        if choices.suppliers == 1:
            return float(self._at_best_rents(choices.by_interval, room).min())
        best = optimize.minimize_scalar(
            lambda log: math.exp(log) * room - choices.bound(math.exp(log)),
            bounds=(math.log(rents[1]), math.log(rents[-1])),
            method="bounded",
            options={"xatol": 0.01},
        )
        bound = max(float(-best.fun), choices.bound(0.0))
        if choices.has_one_period:
            return max(bound, float(self._at_best_rents(choices.by_period, room).min()))
        return bound

    @property
    def _usual_rent(self) -> float:
        network = self._network
        cost = network.holding[0] or network.delivery_cost[0] or 1.0
        return float(cost / (network.echelon[0].sum() or 1.0))

    @property
    def _rents(self) -> Floats:
        return np.append(0.0, self._usual_rent * np.geomspace(*_RENTS, 100))

    def _at_best_rents(self, cost_at: Callable[[float], Floats], room: float) -> Floats:
        """A bound for each of some cases, at the rent that suits it."""
        return np.asarray(np.max([cost_at(rent) - rent * room for rent in self._rents], axis=0))

    def _try_each_period(self) -> None:
        """The rent sees only the mean stock. How far the peak is above it depends on the period."""
        room = room_for_mean_stock(self._network)
        least = self._at_best_rents(self._choices(self._branches).by_period, room)
        for period in np.argsort(least, kind="stable")[:_PERIODS_TRIED].tolist():
            if least[period] < self._cost:
                self._raise_rent(COMMON_CYCLE, period)

    def _raise_rent(self, cycle: int, period: int | None = None) -> None:
        low, high = 0.0, self._usual_rent / 4
        if self._try_rent(low, cycle, period):
            return
        for _ in range(_RENT_RISES):
            if self._try_rent(high, cycle, period):
                break
            low, high = high, 4 * high
        for _ in range(_RENT_HALVINGS):
            middle = (low + high) / 2
            is_enough = self._try_rent(middle, cycle, period)
            low, high = (low, middle) if is_enough else (middle, high)

    def _try_rent(self, rent: float, cycle: int, period: int | None = None) -> bool:
        """Whether the best pick at this rent fits. Any `cycle` holds the suppliers' periods."""
        for _ in range(_SETTLING_ROUNDS):
            self._progress(0.0)
            choices = self._choices(self._branches)
            choices.cost[: choices.suppliers, cycle % self._leveller.steps > 0] = np.inf
            if (pick := choices.cheapest(rent, period)) is None:
                return False
            if not self._branches.settle_children(pick[choices.suppliers :]):
                break
        return pick is not None and self._try(pick)

    def _try_all_cheaper(self) -> None:
        room = float(self._network.room[0]) * (1 + ROUNDING) + ROUNDING
        choices = self._choices(self._branches)
        picks = choices.all_below(self._cost * (1 - ROUNDING), room)[:_LISTED_TRIALS]
        for pick, least in zip(picks, choices.total(choices.cost, picks).tolist(), strict=True):
            self._progress(0.0)
            if least < self._cost:
                self._try(pick)

    @property
    def _cost(self) -> float:
        return self._best.cost if self._best else math.inf

    def _try(self, pick: Ints) -> bool:
        if (key := pick.tobytes()) not in self._fits:
            above, below = self._points(pick)
            self._branches.settle_children(below)
            choices = self._choices(self._branches)
            timing = self._leveller.together(above, below)
            may_fit = choices.total(choices.volume, pick) <= self._network.room[0] * (1 + ROUNDING)
            if may_fit and not self._leveller.fits(timing):
                timing = self._leveller.staggered(above, below)
            self._fits[key] = self._leveller.fits(timing)
            cost = float(choices.total(choices.cost, pick)) + timing.waiting_cost
            if self._fits[key] and cost < self._cost:
                self._best = _Found(cost, pick, timing)
        return self._fits[key]

    def _points(self, pick: Ints) -> tuple[Ints, Ints]:
        """By supplier, and by child."""
        return pick[self._row], pick[self._row[-1] + 1 :]

    def _branch_costs(self, room: Floats) -> BranchCosts:
        network = replace(self._network, room=np.append(np.inf, room[1:]))
        loads = Loads(network, self._grid, np.zeros(network.own.shape[1]))
        return BranchCosts(loads, EXACT if self._thorough else QUICK, self._progress)

    def _choices(self, branches: BranchCosts) -> Choices:
        network, gaps = self._network, self._grid.recurrence

        def by_row(values: Floats) -> Floats:
            return np.bincount(self._row, values[0, self._suppliers])[:, None].astype(np.float64)

        cost = by_row(network.supplier_cost) / gaps.interval
        cost += by_row(network.supplier_holding) * gaps.mean_gap / 2
        cost[:, ~allowed(network, gaps.interval)[0]] = np.inf
        feeds = network.handles[self._children][:, self._suppliers].T
        feeds = feeds if self._row.any() else np.asarray(feeds.any(axis=0, keepdims=True))
        sent = network.echelon[self._children].sum(axis=1, keepdims=True)
        # Staggered suppliers are sure only to keep their mean stock.
        days = gaps.mean_gap / 2 if network.staggers[0] else gaps.longest_gap
        volume = np.vstack([by_row(network.echelon), -sent]) * days
        return Choices(self._grid, feeds, np.vstack([cost, branches.of_children()]), volume)

    def _plan_of(self, above: Ints, below: Ints, timing: Timing) -> Plan:
        network, days = self._network, self._grid.interval
        interval = self._branches.intervals_with(int(above.max()), days[below])
        every = np.tile(interval[:, None], network.own.shape[1])
        every[0, self._suppliers] = days[above]
        offset = np.zeros(every.shape)
        offset[: 1 if network.mixed_loads else None, self._suppliers] = timing.offset
        plan = Plan(interval, offset, every, network.weekly)
        return replace(plan, offset=since(offset, plan.recurrence.period))


def has_own_intervals(tree: Network) -> bool:
    """A pin at the root holds for all its suppliers."""
    return bool(tree.own_intervals and tree.staggers[0] and np.isnan(tree.pin[0]))
