"""The overview as figures and one ranked table."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from depotwise.core.fields import MONEY, UNITS
from depotwise.core.orders.present import service_figure
from depotwise.core.overview.finders import STAKES, Finder
from depotwise.core.overview.tasks import UNKNOWN, Task, Tasks
from depotwise.core.plan.planning import Plan
from depotwise.core.presentation.content import Column, Figure, Table
from depotwise.core.progress import SILENT, Progress
from depotwise.core.project.lines import Lines
from depotwise.core.project.schema import Project
from depotwise.core.text import Text, sentences

_LINES = Text("lines")
_OPEN_ORDERS = Text("Open orders to act on")
_GROUPS = {
    Text("To order"): Finder.to_order,
    Text("To ship"): Finder.to_ship,
    _OPEN_ORDERS: Finder.on_open_orders,
    Text("Will run out"): Finder.running_out,
    Text("In excess"): Finder.in_excess,
}


@dataclass(frozen=True)
class Overview:
    figures: Sequence[Figure]
    tables: Sequence[Table]  # all the tasks together, then those behind each figure
    tasks: Sequence[Sequence[Task]]  # the rows of each table


def overview(project: Project, plan: Plan | None, progress: Progress = SILENT) -> Overview:
    """The plan must be that of this project. Without one, only the stock value is known."""
    groups = dict.fromkeys(_GROUPS, UNKNOWN)
    unknown = Text("There is no plan yet")
    if plan:
        finder = Finder(plan)
        for number, (title, find) in enumerate(_GROUPS.items(), 1):
            progress(number / (len(_GROUPS) + 1))
            groups[title] = find(finder)
        unknown = Text("It takes stock on hand and demand.")
    figures = [
        _stock_value(plan.lines if plan else Lines(project)),
        service_figure(plan) if plan else Figure(Text("Expected service"), math.nan),
        *(_count(title, tasks, unknown) for title, tasks in groups.items()),
    ]
    lists = {Text("What to do today"): _ranked([*groups.values()])}
    lists |= {title: list(tasks.listed) for title, tasks in groups.items()}
    when_empty = Text("There is nothing here today.") if plan else unknown
    tables = [_table(title, tasks, when_empty) for title, tasks in lists.items()]
    return Overview(figures, tables, [*lists.values()])


def _ranked(group: Sequence[Tasks]) -> list[Task]:
    tasks = (task for each in group for task in each.listed)
    return sorted(tasks, key=lambda task: math.inf if math.isnan(task.stake) else -task.stake)


def _stock_value(lines: Lines) -> Figure:
    units, price = np.maximum(lines.on_hand, 0), lines.of_product("purchase_price")
    unpriced = np.count_nonzero((units > 0) & np.isnan(price))
    note = Text("At purchase prices")
    if unpriced:
        note = Text("Lines without a purchase price: {count}", count=unpriced)
    is_known = (lines.is_counted & ~np.isnan(price)).any()
    value = float(np.nansum(units * price)) if is_known else math.nan
    return Figure(Text("Stock value"), value, MONEY, note, format="0")


def _count(title: Text, tasks: Tasks, unknown: Text) -> Figure:
    if not tasks.is_known:
        return Figure(title, math.nan, note=unknown)
    stake = round(tasks.stake)
    note = Text("At stake: {money} ¤", money=stake) if stake else None
    if tasks.count > len(tasks.listed):
        listed = Text("The largest {listed} are listed.", listed=len(tasks.listed))
        note = Text("{first}. {second}", first=note, second=listed) if note else listed
    return Figure(title, tasks.count, None if title == _OPEN_ORDERS else _LINES, note)


def _table(title: Text, tasks: Sequence[Task], when_empty: Text) -> Table:
    return Table(
        title,
        [
            Column(Text("Task"), [task.kind for task in tasks]),
            Column(Text("Warehouse"), [task.warehouse for task in tasks]),
            Column(Text("Product"), [task.product for task in tasks]),
            Column(Text("Quantity"), np.array([task.quantity for task in tasks]), UNITS),
            Column(Text("At stake"), np.array([task.stake for task in tasks]), MONEY, format="0"),
            Column(Text("Details"), [task.detail for task in tasks]),
        ],
        place=lambda row: tasks[row].place,
        explain=lambda row: sentences(tasks[row].detail, STAKES[tasks[row].kind]),
        when_empty=when_empty,
    )
