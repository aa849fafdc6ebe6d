"""The transfer list: the plan's moves and the user's changes to them, route by route."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from depotwise.core.arrays import Floats, Ints, Mask, quotient
from depotwise.core.fields import MONEY
from depotwise.core.messages import Place
from depotwise.core.models.redistribution.charts import cover_chart
from depotwise.core.models.redistribution.edits import fix_move
from depotwise.core.models.redistribution.moves import Moves
from depotwise.core.models.redistribution.outlook import Change
from depotwise.core.models.redistribution.result import Result
from depotwise.core.models.redistribution.transit import arrival_days
from depotwise.core.presentation.charts import Chart
from depotwise.core.presentation.content import Column, Sheet, Table
from depotwise.core.project.calendar import today
from depotwise.core.project.lines import objects
from depotwise.core.project.schema import Project, label_of
from depotwise.core.project.settings import LONGEST_HORIZON
from depotwise.core.text import Text, sentences

NOTHING_TO_MOVE = Text("There is nothing to move.")


class Transfers:
    """A move that is struck out or impossible keeps its row, so that it can be restored."""

    def __init__(self, result: Result, lines: Change) -> None:
        self._lines = lines
        self._problem = problem = result.problem
        project = problem.project
        self._warehouses = np.array(list(map(label_of, project.warehouses)), dtype=object)
        self._products = np.array(list(map(label_of, project.products)), dtype=object)
        idle = Moves.joined(problem.fixed, result.ignored)
        idle = idle[~self._among(idle, result.moves)]
        rows = Moves.joined(result.moves, replace(idle, quantity=0 * idle.quantity))
        order = np.lexsort((rows.product, rows.day, rows.target, rows.source))
        self._rows = rows[order]
        self._transport, self._saving = (
            np.append(values, np.full(len(idle), np.nan))[order]
            for values in (result.after.transport, result.saving)
        )
        self._is_fixed = self._among(self._rows, problem.fixed)
        self._is_ignored = self._among(self._rows, result.ignored)

    def table(self) -> Table:
        rows = self._rows
        return Table(
            Text("Transfers"),
            [
                Column(Text("From"), self._warehouses[rows.source]),
                Column(Text("To"), self._warehouses[rows.target]),
                *self._dates(),
                Column(Text("Product"), self._products[rows.product]),
                Column(
                    Text("Quantity"),
                    rows.quantity,
                    help=Text(
                        "Type another quantity, or 0 to strike the move out, and the rest is "
                        "planned around it. Clear the cell to restore the move."
                    ),
                    edit=self._edit,
                ),
                *self._packing(),
                Column(
                    Text("Volume"), rows.quantity * self._problem.volume[rows.product], total=True
                ),
                Column(Text("Transport"), self._transport, MONEY, total=True, on_sheets=False),
                Column(
                    Text("Saving"),
                    self._saving,
                    MONEY,
                    help=Text(
                        "The shortage cost that these goods avoid, less their transport. "
                        "Goods that pass through a warehouse count on each leg."
                    ),
                    on_sheets=False,
                ),
                Column(Text("Note"), self._notes()),
            ],
            place=self._place,
            explain=self._explain,
            charts=self._charts,
            grouped_by=2 + len(self._dates()),
            when_empty=NOTHING_TO_MOVE,
            sheet=Sheet(Text("Transfer note"), (Text("Released by"), Text("Received by"))),
            ids=self._id_columns(),
        )

    def _id_columns(self) -> list[Column]:
        project, rows = self._problem.project, self._rows
        warehouses = objects(project.warehouses, "id")
        return [
            Column(Text("Sender id"), warehouses[rows.source]),
            Column(Text("Receiver id"), warehouses[rows.target]),
            Column(Text("Product id"), objects(project.products, "id")[rows.product]),
        ]

    def _among(self, moves: Moves, others: Moves) -> Mask:
        width = self._problem.warehouse_count
        mine, theirs = ((m.product * width + m.source) * width + m.target for m in (moves, others))
        return np.isin(mine, theirs)

    def _dates(self) -> list[Column]:
        """Only where lanes take time. A transfer note is then for one trip."""
        problem, rows = self._problem, self._rows
        if not problem.arcs.days.any():
            return []
        start = np.datetime64(today(problem.project))
        return [
            Column(label, start + np.floor(days.clip(max=LONGEST_HORIZON)).astype("timedelta64[D]"))
            for label, days in (
                (Text("Leaves"), rows.day),
                (Text("Arrives"), arrival_days(problem, rows)),
            )
        ]

    def _packing(self) -> list[Column]:
        """Columns that only some projects need."""
        product, columns = self._rows.product, []
        units = objects(self._problem.project.products, "unit")
        if any(units):
            columns.append(Column(Text("Unit"), units[product]))
        if not np.isin(self._problem.pack, (0, 1)).all():
            packs = quotient(self._rows.quantity, self._problem.pack[product], np.nan)
            columns.append(Column(Text("Packs"), packs.round(), total=True))
        return columns

    def _notes(self) -> Sequence[Text | None]:
        rows, problem = self._rows, self._problem
        own: Floats = np.append(problem.movable, 0)[problem.line_at(rows.product, rows.source)]
        _, sender = np.unique(
            rows.product * problem.warehouse_count + rows.source, return_inverse=True
        )
        must_wait = np.bincount(sender, rows.quantity)[sender] > own + 1e-6
        notes = [
            (self._is_ignored, Text("Your change is impossible")),
            (rows.quantity == 0, Text("Struck out")),
            (self._is_fixed, Text("Changed by you")),
            (must_wait, Text("Wait for incoming goods")),
        ]
        kind: Ints = np.select([applies for applies, _ in notes], range(len(notes)), len(notes))
        return list(np.array([*(text for _, text in notes), None], dtype=object)[kind])

    def _ids(self, row: int) -> tuple[str, str, str]:
        project, rows = self._problem.project, self._rows
        source, target = (project.warehouses[end[row]].id for end in (rows.source, rows.target))
        return project.products[rows.product[row]].id, source, target

    def _edit(self, project: Project, row: int, quantity: float | None) -> Project:
        return fix_move(project, *self._ids(row), quantity)

    def _place(self, row: int) -> Place:
        product, source, _ = self._ids(row)
        return Place("items", (source, product))

    def _explain(self, row: int) -> Text:
        if self._is_ignored[row]:
            return Text("Your quantity cannot be moved, so the plan does without it.")
        if self._rows.quantity[row] == 0:
            return Text("You struck this move out. Clear its quantity to restore it.")
        rows = self._rows
        product, source, target = rows.product[row], rows.source[row], rows.target[row]
        onward = self._onward(product, target)
        if not onward:
            return sentences(self._at(product, target), self._at(product, source))
        passed_on = Text(
            "From {name} goods go on to {others}.",
            name=self._warehouses[target],
            others=list(self._warehouses[onward]),
        )
        neediest = max([target, *onward], key=lambda end: self._relief(product, end))
        return sentences(passed_on, self._at(product, neediest))

    def _onward(self, product: int, start: int) -> list[int]:
        """Where the product ends up that leaves this warehouse."""
        moves = self._rows[(self._rows.product == product) & (self._rows.quantity > 0)]
        reached = [start]
        for warehouse in reached:
            reached += [
                end for end in moves.target[moves.source == warehouse] if end not in reached
            ]
        return [end for end in reached[1:] if self._relief(product, end) > 0]

    def _line(self, product: int, warehouse: int) -> int:
        return int(self._problem.line_at(np.array([product]), np.array([warehouse]))[0])

    def _relief(self, product: int, warehouse: int) -> float:
        line, now, after = self._line(product, warehouse), self._lines.now, self._lines.after
        return float(now.shortage[line] - after.shortage[line]) if line >= 0 else 0.0

    def _at(self, product: int, warehouse: int) -> Text:
        name, line = self._warehouses[warehouse], self._line(product, warehouse)
        now, after = self._lines.now, self._lines.after
        if line < 0 or abs(now.stock[line] - after.stock[line]) < 1e-6:
            return Text("{name} only passes these goods on.", name=name)
        if abs(now.chance[line] - after.chance[line]) < 1e-4:
            return Text(
                "At {name} the plan takes the stock from {now} to {after}.",
                name=name,
                now=now.stock[line],
                after=after.stock[line],
            )
        return Text(
            "At {name} the plan takes the stock from {now} to {after}, "
            "and the chance of shortage from {chance_now:%} to {chance_after:%}.",
            name=name,
            now=now.stock[line],
            after=after.stock[line],
            chance_now=now.chance[line],
            chance_after=after.chance[line],
        )

    def _charts(self, row: int) -> list[Chart]:
        return [cover_chart(self._problem, self._lines, int(self._rows.product[row]))]
