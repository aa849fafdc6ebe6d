"""The lines as the engine steps them: from the top down, with the terms on which each is filled."""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np

from depotwise.core.arrays import Floats, Ints, Mask, first_known
from depotwise.core.laws import Laws
from depotwise.core.project.calendar import LONGEST_WAIT, Schedule, Timetable, schedules_of
from depotwise.core.project.inherit import DAYS_PER_YEAR
from depotwise.core.project.lines import Lines

USUAL_HOLDING_RATE = 0.25  # of the price, a year: for lots and terms, where no cost is given
LONGEST_LEAD = 1096
ROUNDING = 1e-7  # units, or packs: less than this is an error of arithmetic


@dataclass(frozen=True, eq=False)
class Network:
    """A row for each line. Rows come level by level, and a row's children lie side by side.

    A family is a root's line with all the lines below it: one product in one tree.
    """

    schedules: Sequence[Schedule]
    lead_laws: Laws  # by line of the project
    is_eventful: bool  # events or customer orders make some cycles unlike the others
    line: Ints  # the row's position in `Lines`
    parent: Ints  # a row, or -1
    depth: Ints
    schedule: Ints
    lead_variance: Floats
    pack: Floats  # 0 where any quantity will do
    min_order: Floats
    min_stock: Floats
    is_stopped: Mask  # a discontinued product, at a root
    value: Floats  # of a unit, for weighing lines against one another
    holding_cost: Floats
    order_cost: Floats
    typed_rate: Floats  # of its own customers, on an ordinary day

    @classmethod
    def of(cls, lines: Lines, intervals: Floats | None = None) -> "Network":
        """`intervals` are the days between the orders of lines that have no order days."""
        lead = lines.lead_law
        mean = np.nan_to_num(lead.mean).clip(0, LONGEST_LEAD)
        days = np.where(lead.constant, np.ceil(mean - ROUNDING), mean.round()).astype(np.int64)
        schedules, schedule = schedules_of(
            lines.project, lines.warehouse, lines.supplier, days, intervals
        )
        is_root = lines.tree.parent < 0
        value = unit_values(lines)
        network = cls(
            schedules=schedules,
            lead_laws=lead,
            is_eventful=bool(lines.project.events or lines.project.customer_orders),
            line=np.arange(len(lines)),
            parent=lines.tree.parent,
            depth=lines.tree.depth,
            schedule=schedule,
            lead_variance=np.nan_to_num(lead.variance),
            pack=np.nan_to_num(lines.pack),
            min_order=lines.of_product("min_order", 0.0) * is_root,
            min_stock=lines.typed("min_stock", 0.0),
            is_stopped=is_root & (lines.of_product("discontinued") > 0),
            value=value,
            holding_cost=first_known(
                lines.cost("holding_cost"), value * USUAL_HOLDING_RATE / DAYS_PER_YEAR
            ),
            order_cost=np.nan_to_num(lines.cost("order_cost")),
            typed_rate=lines.typed_rate,
        )
        return network._reordered(_top_down(lines.tree.parent, lines.tree.levels))

    def __len__(self) -> int:
        return len(self.line)

    @cached_property
    def levels(self) -> list[slice]:
        """The rows of each depth, roots first."""
        edges = np.searchsorted(self.depth, np.arange(self.depth.max(initial=-1) + 2)).tolist()
        return [slice(*span) for span in pairwise(edges)]

    @cached_property
    def family(self) -> Ints:
        """The row of each row's root."""
        family = np.arange(len(self))
        for level in self.levels[1:]:
            family[level] = family[self.parent[level]]
        return family

    @cached_property
    def child_count(self) -> Ints:
        return np.bincount(self.parent + 1, minlength=len(self) + 1)[1:]

    @cached_property
    def _first_child(self) -> Ints:
        return np.searchsorted(self.parent, np.arange(len(self)))

    @cached_property
    def interval(self) -> Floats:
        """The mean days from one order day to the next."""
        return np.array([each.rhythm.interval for each in self.schedules])[self.schedule]

    @cached_property
    def has_even_cycles(self) -> Mask:
        """Whether a row's order days are all equally far apart."""
        rhythms = [each.rhythm for each in self.schedules]
        return np.array([len(each.phases) in (1, each.cycle) for each in rhythms])[self.schedule]

    @cached_property
    def lead(self) -> Ints:
        return np.array([each.lead for each in self.schedules], dtype=np.int64)[self.schedule]

    @cached_property
    def path_lead(self) -> Floats:
        """The days from the supplier down to each row, with no waiting on the way."""
        return self.sum_above(self.lead.astype(np.float64))

    @cached_property
    def path_cycle(self) -> Floats:
        """The longest interval of each row and those above it."""
        cycle = self.interval.copy()
        for level in self.levels[1:]:
            cycle[level] = np.maximum(cycle[level], cycle[self.parent[level]])
        return cycle

    @cached_property
    def span_below(self) -> Floats:
        """The longest that goods may take from each row until the last of them is needed."""
        span = np.zeros(len(self))
        for level in reversed(self.levels[1:]):
            np.maximum.at(span, self.parent[level], (span + self.lead + self.interval)[level])
        return span

    @cached_property
    def reviews_a_day(self) -> Floats:
        """At each root, for its family: that of the row which orders most often."""
        reviews = np.zeros(len(self))
        np.maximum.at(reviews, self.family, 1 / self.interval)
        return reviews

    @cached_property
    def typed_rate_below(self) -> Floats:
        return self.sum_below(self.typed_rate)

    @cached_property
    def row_of_line(self) -> Ints:
        """For a network that has each of the project's lines once. Line -1 gives row -1."""
        return np.append(np.argsort(self.line), -1)

    def children_of(self, rows: Ints) -> tuple[Ints, Ints]:
        """For each child of the rows, the position in `rows` of its parent, and its own row."""
        counts = self.child_count[rows]
        owner = np.repeat(np.arange(len(rows)), counts)
        shift = self._first_child[rows] - (np.cumsum(counts) - counts)
        return owner, shift[owner] + np.arange(len(owner))

    def sum_below(self, values: Floats | Mask) -> Floats:
        """Each row's value plus those of all below it."""
        totals = np.array(values, dtype=np.float64)
        for level in reversed(self.levels[1:]):
            totals[: level.start] += np.bincount(self.parent[level], totals[level], level.start)
        return totals

    def sum_above(self, values: Floats | Mask) -> Floats:
        """Each row's value plus those on its path to the root."""
        totals = np.array(values, dtype=np.float64)
        for level in self.levels[1:]:
            totals[level] += totals[self.parent[level]]
        return totals

    def branch(self, row: int) -> Ints:
        """A row and all below it."""
        levels = [np.array([row])]
        while len(levels[-1]):
            levels.append(self.children_of(levels[-1])[1])
        return np.concatenate(levels)

    def copies(self, roots: Ints) -> tuple["Network", Ints]:
        """A network of these families, which may repeat, and the row here of each of its rows."""
        rows, parents, start = [roots], [np.full(len(roots), -1)], 0
        for _ in self.levels[1:]:
            owner, children = self.children_of(rows[-1])
            parents.append(owner + start)
            start += len(rows[-1])
            rows.append(children)
        source = np.concatenate(rows)
        return self._taken(source, np.concatenate(parents)), source

    def timetable(self, start: int, days: int) -> Timetable:
        """Long enough to date all that the orders of so many days must cover."""
        longest = max((each.lead + 2 * each.rhythm.cycle for each in self.schedules), default=0)
        span = days + len(self.levels) * longest + 2 * LONGEST_WAIT + 2
        return Timetable.of(self.schedules, start, span)

    def passed_down(self, timetable: Timetable, at_roots: Ints) -> Ints:
        """By row, when goods can arrive that are at its root on a day."""
        days = at_roots.copy()
        for level in self.levels[1:]:
            days[level] = timetable.next_arrival[days[self.parent[level]], self.schedule[level]]
        return days

    def reach(self, timetable: Timetable, day: int) -> int:
        """The day until which demand bears on the orders of a day."""
        never, until = len(timetable) - 1, day + 1
        for used in self._schedules_by_level:
            second = np.maximum(timetable.next_order[day, used] + 1, until).clip(max=never)
            arrivals = timetable.next_arrival[second, used]
            until = int(arrivals[arrivals < never].max(initial=until))
        return max(until, day + int((self.path_lead + self.path_cycle).max(initial=0)) + 1)

    @cached_property
    def _schedules_by_level(self) -> list[Ints]:
        return [np.unique(self.schedule[level]) for level in self.levels]

    def _reordered(self, order: Ints) -> "Network":
        return self._taken(order, np.append(np.argsort(order), -1)[self.parent[order]])

    def _taken(self, rows: Ints, parent: Ints) -> "Network":
        columns = {field.name: getattr(self, field.name) for field in fields(self)}
        taken: dict[str, Any] = {
            name: each[rows] for name, each in columns.items() if isinstance(each, np.ndarray)
        }
        taken["parent"] = parent
        return replace(self, **taken)


def unit_values(lines: Lines) -> Floats:
    """Purchase prices. A product with none counts as the median one, or as 1 if none has any."""
    price = lines.of_product("purchase_price")
    known = price > 0
    return np.where(known, price, np.median(price[known]) if known.any() else 1.0)


def rounded_up(quantity: Floats, pack: Floats) -> Floats:
    """To whole packs. A pack of zero leaves the quantity as it is."""
    packs = np.ceil(quantity / np.where(pack > 0, pack, 1) - ROUNDING)
    return np.where(pack > 0, packs * pack, quantity)


def rounded_down(quantity: Floats, pack: Floats) -> Floats:
    return -rounded_up(-quantity, pack) + 0.0


def _top_down(parent: Ints, levels: list[Ints]) -> Ints:
    """The lines level by level, and within a level in the order of their parents."""
    rank, done = np.zeros(len(parent), dtype=np.int64), 0
    for level in levels:
        ordered = level[np.argsort(rank[parent[level]], kind="stable")] if done else level
        rank[ordered] = np.arange(done, done + len(level))
        done += len(level)
    return np.argsort(rank)
