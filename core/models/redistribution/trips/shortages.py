"""Each line's shortage cost while goods come and go, in straight pieces that lie under it."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from depotwise.core.arrays import Floats, Ints, Mask, quotient
from depotwise.core.laws import Laws
from depotwise.core.models.redistribution.block import Block
from depotwise.core.models.redistribution.linear import Matrix, matrix_of
from depotwise.core.models.redistribution.transit import Waits
from depotwise.core.models.redistribution.trips.timetable import Timetable

_CHANCES = (0.98, 0.92, 0.83, 0.72, 0.6, 0.48, 0.37, 0.27, 0.18, 0.11, 0.06, 0.025, 0.007, 0.001)
_EARLY_CHANCES = (0.9, 0.5, 0.15, 0.02)
_LEAST_EARLY_SHARE = 0.5
_RISK = 0.01  # of running out early, below which a line needs no plane for it
_NARROWEST = 1e-8
_TINY_STEP = 1e-5  # a chord so short stands for a tangent


@dataclass(frozen=True, eq=False)
class Pieces:
    """Of what a line gains by the end of a stage. They lead away from today's stock, both ways."""

    line: Ints
    stage: Ints
    sign: Floats  # 1 for a gain, -1 for giving
    start: Floats
    length: Floats
    slope: Floats  # of the cost of the sales lost by then

    def __len__(self) -> int:
        return len(self.line)


class Shortages:
    def __init__(
        self, block: Block, timetable: Timetable, is_reached: Mask, money: float, is_rough: bool
    ) -> None:
        """Lines not reached keep their stock. Early pieces cost nothing unless `is_rough`."""
        problem, days = block.problem, timetable.days
        self._block, self._timetable, self._is_reached = block, timetable, is_reached
        self._unit, self._worth = block.unit[block.slot], block.shortage_cost / money
        self._rows = problem.lines_of(block.products)
        self._until = [*(problem.daily[self._rows].over(day) for day in days[1:]), block.demand]
        self._stock = np.array([block.stock.clip(0)] * (len(days) - 1) + [block.stock])
        short = [law.loss(stock) for law, stock in zip(self._until, self._stock, strict=True)]
        self._now = self._worth * short  # by stage and line
        pieces = self.pieces = self._pieces(_EARLY_CHANCES if is_rough else ())
        cells = pieces.stage * len(self._rows) + pieces.line, np.arange(len(pieces))
        self._gains = matrix_of((self._now.size, len(pieces)), (*cells, pieces.sign))

    @property
    def final_gains(self) -> Matrix:
        """By line and piece."""
        return self._gains[-len(self._rows) :]

    @property
    def highest(self) -> Floats:
        """By line: more than its cost can be, even with all stages added up."""
        given = -self._block.least * self._unit
        return np.asarray(2 * (self._now + self._worth * given).sum(axis=0))

    def added_up(self, likely_stock: Floats | None) -> tuple[Floats, Matrix]:
        """By line, a height and slopes: the cost at the end, which is never above the true cost.

        With a likely stock, a share of the sales lost by each stage is added. A sale that is lost
        early leaves a unit for later, so the share is the chance of having enough in the end.
        """
        pieces, weight = self.pieces, np.zeros(self._now.shape)
        if likely_stock is not None:
            weight[:] = np.maximum(self._block.demand.cdf(likely_stock), _LEAST_EARLY_SHARE)
        weight[-1] = 1
        slope = pieces.slope * weight[pieces.stage, pieces.line]
        entries = pieces.line, np.arange(len(pieces)), slope
        return (weight * self._now).sum(axis=0), matrix_of((len(self._rows), len(pieces)), entries)

    def planes(self, used: Floats, allowed: Floats) -> tuple[Ints, Floats, Matrix]:
        """Where lines cost more than is allowed: those lines, and planes that touch their costs.

        A plane counts the sales lost until one day, and at the end. Slices of that demand are sure
        to err on the low side. Those of several days together are not, so a bound does without.
        """
        gain, count = (self._gains @ used).reshape(self._now.shape), len(self._rows)
        lines, heights, rows = [], [], []
        views = self._single_days
        if not self._timetable.is_hopeful and (arrivals := _before_arrivals(gain)).shape[1] > 1:
            views = [*views, (arrivals, np.zeros(count))]
        for stages, excess in views:
            cost, slopes = self._tangents(gain, stages)
            line = np.flatnonzero((cost - excess > allowed) & self._is_reached)
            cells = np.pad(stages[line], ((0, 0), (0, 1)), constant_values=len(gain) - 1)
            entries = np.arange(len(line))[:, None], cells * count + line[:, None], slopes[line]
            by_gain = matrix_of((len(line), gain.size), entries)
            lines.append(line)
            heights.append((cost - excess)[line] - by_gain @ gain.ravel())
            rows.append(by_gain @ self._gains)
        return np.concatenate(lines), np.concatenate(heights), sparse.vstack(rows, format="csr")

    @cached_property
    def _single_days(self) -> list[tuple[Ints, Floats]]:
        """By line: no early stage, then each in turn; and how far that overprices doing nothing.

        It can, since laws with negative demand do not add up exactly over the days.
        """
        count, early = len(self._rows), range(len(self._until) - 1)
        views = [np.full((count, 0), 0), *(np.full((count, 1), stage) for stage in early)]
        staying = (self._tangents(0 * self._now, stages)[0] for stages in views)
        return list(zip(views, ((cost - self._now[-1]).clip(0) for cost in staying), strict=True))

    def _tangents(self, gain: Floats, stages: Ints) -> tuple[Floats, Floats]:
        """By line: its cost if goods come just after these stages, and the slopes in its gains by
        then and in all. Zero for a line that will hardly run out so soon.
        """
        stock, demand = self._stock + gain * self._unit, self._block.demand
        short, saved = np.zeros(len(stages)), np.zeros((len(stages), stages.shape[1] + 1))
        is_at_risk = np.zeros(len(stages), dtype=np.bool_)
        for stage in np.unique(stages).tolist():
            is_at_risk |= self._until[stage].sf(stock[stage]) > _RISK
        if not stages.size:
            short, saved = demand.loss(stock[-1]), demand.sf(stock[-1])[:, None]
        elif len(line := np.flatnonzero(is_at_risk & self._is_reached)):
            days, supply = (
                self._timetable.days[stages[line] + 1],
                stock[stages[line], line[:, None]],
            )
            waits = Waits(self._block.problem, self._rows[line], days, supply)
            short[line] = waits.shortage(stock[-1, line])
            saved[line] = waits.slopes(stock[-1, line])
        return self._worth * short, -(self._worth * self._unit)[:, None] * saved

    def _pieces(self, early_chances: tuple[float, ...]) -> Pieces:
        parts = []
        for stage, (law, stock) in enumerate(zip(self._until, self._stock, strict=True)):
            chances = _CHANCES if stage == len(self._until) - 1 else early_chances
            corners, short = _envelope(self._block, law, stock, chances)
            line, piece = np.nonzero((np.diff(corners) > _NARROWEST) & self._is_reached[:, None])
            left, right = corners[line, piece], corners[line, piece + 1]
            sign, start = np.sign(left + right), np.minimum(np.abs(left), np.abs(right))
            slope = sign * self._worth[line] * np.diff(short)[line, piece] / (right - left)
            parts.append((line, np.full(len(line), stage), sign, start, right - left, slope))
        return Pieces(*map(np.concatenate, zip(*parts, strict=True)))


def _before_arrivals(gain: Floats) -> Ints:
    """By line: the stages after which goods come. One with fewer repeats its last."""
    comes = np.diff(gain, axis=0).T > 1e-7
    count = comes.sum(axis=1, keepdims=True)
    turn = np.minimum(np.arange(count.max()), count - 1).clip(0)
    return np.take_along_axis(np.argsort(~comes, kind="stable"), turn, axis=1)


def _envelope(
    block: Block, law: Laws, stock: Floats, chances: tuple[float, ...]
) -> tuple[Floats, Floats]:
    """By line: the corners of the tangents at these chances of shortage, and the units short there.

    A product in packs has chords between neighbouring packs instead, and corners at whole packs.
    With no chances, the stock has only its limits, and no cost.
    """
    unit, is_packed = block.unit[block.slot, None], block.is_packed[block.slot, None]
    least, most = block.least[:, None], block.most[:, None]
    if not chances:
        return np.hstack([least, 0 * most, most]), np.zeros((len(stock), 3))
    step = np.where(is_packed, 1, _TINY_STEP)
    points = (law.upper_quantile(np.array([chances])) - stock[:, None]) / unit
    points = np.where(is_packed, np.floor(points), points)
    points = np.sort(np.hstack([least, np.clip(points, least, most), most, -step, 0 * step]))
    height = law.loss(stock[:, None] + points * unit)
    slope = (law.loss(stock[:, None] + (points + step) * unit) - height) / step
    left, right = points[:, :-1], points[:, 1:]
    lead = slope[:, 1:] * (right - left) - np.diff(height)
    meet = np.clip(left + quotient(lead, np.diff(slope).round(7)), left, right)
    whole = [np.where(is_packed, way(meet.round(7)), meet) for way in (np.floor, np.ceil)]
    corners = np.sort(np.clip(np.hstack([least, most, 0 * most, *whole]), least, most))
    short = np.zeros(corners.shape)
    for each in range(points.shape[1]):
        short = np.maximum(
            short, height[:, [each]] + slope[:, [each]] * (corners - points[:, [each]])
        )
    return corners, short
