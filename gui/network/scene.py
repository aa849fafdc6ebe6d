"""All that is drawn of a network, in the window's words. Any thread may make one."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainterPath, QPainterPathStroker

from depotwise.core.arrays import Floats, Ints
from depotwise.core.network.supply import Supply
from depotwise.core.presentation.charts import Diagram, Shading
from depotwise.core.project.records import Warehouse
from depotwise.core.project.schema import Project, label_of
from depotwise.gui.network.geometry import Geometry, descent, overlapping
from depotwise.gui.network.links import HIGHEST_BOW, Link
from depotwise.gui.words import show, show_money, tr

SHADES = 12
SUPPLIER_ROOM = 62.0

_ALL_LANES_UP_TO = 12
_LANES_MEASURED = 200
_SUPPLIERS_SHOWN = 6
_SUPPLIER_WIDTH = 140.0
_SUPPLIER_HEIGHT = 24.0
_THINNEST, _THICKEST = 1.2, 7.0


@dataclass(frozen=True)
class Badge:
    kind: str  # a message's severity, or "unfinished" for figures that are still to be typed
    text: str


@dataclass(eq=False)
class Scene:
    project: Project
    warehouses: Sequence[Warehouse]  # those that have cards, numbered as in `geometry`
    geometry: Geometry
    diagram: Diagram | None = None
    shading: Shading | None = None
    supply: Supply | None = None  # None leaves the suppliers out
    shows_lanes: bool = False
    badges: Mapping[str, Badge] = field(default_factory=dict)
    folded: Mapping[str, int] = field(default_factory=dict)  # how many are hidden under a card

    @cached_property
    def numbers(self) -> dict[str, int]:
        return {row.id: number for number, row in enumerate(self.warehouses)}

    def card(self, warehouse: str) -> QRectF:
        return self.geometry.cards[self.numbers[warehouse]]

    def neighbour(self, warehouse: str | None, way: QPointF) -> str | None:
        """The card that an arrow key leads to. From nowhere it leads to the first root."""
        if not self.warehouses:
            return None
        if warehouse is None:
            return self.warehouses[int(self.geometry.layout.parent.argmin())].id
        number = self.geometry.neighbour(self.numbers[warehouse], way)
        return None if number is None else self.warehouses[number].id

    def lanes_in(self, area: QRectF, in_focus: Collection[str]) -> list[Link]:
        """Among many lanes, one that only doubles a parent's edge shows when an end is in focus."""
        numbers = overlapping(self._lane_boxes, area)
        if len(self.lanes) > _ALL_LANES_UP_TO:
            ends = self._lane_ends[numbers]
            doubles = (self.geometry.layout.parent[ends] == ends[:, ::-1]).any(axis=1)
            focused = np.isin(ends, [self.numbers.get(each, -1) for each in in_focus]).any(axis=1)
            numbers = numbers[focused | ~doubles]
        return [self.lanes[number] for number in numbers.tolist()]

    def lane_at(
        self, point: QPointF, reach: float, in_focus: Collection[str]
    ) -> tuple[str, str] | None:
        area = QRectF(point, point).adjusted(-reach, -reach, reach, reach)
        stroker = QPainterPathStroker()
        stroker.setWidth(2 * reach)
        near = self.lanes_in(area, in_focus)
        return next(
            (each.ids for each in near if stroker.createStroke(each.path).contains(point)), None
        )

    def words(self, text: object) -> str:
        return show_money(text, self.project.currency)

    def caption(self, warehouse: str) -> str:
        return self.words(self.diagram.captions.get(warehouse)) if self.diagram else ""

    def figure(self, warehouse: str) -> str:
        """The number that the card's colour stands for."""
        if self.shading is None or (value := self.shading.values.get(warehouse)) is None:
            return ""
        is_share = self.shading.format == "%"
        number = show(round(value, 2) if is_share else value, self.shading.format)
        return f"{number} {self.words(self.shading.unit)}".strip()

    def describe(self, warehouse: str) -> str:
        """All that is known of a card, for its tooltip."""
        lines = [label_of(self.warehouses[self.numbers[warehouse]]), self.caption(warehouse)]
        for shading in self.diagram.shadings if self.diagram else ():
            if value := show(shading.values.get(warehouse), shading.format):
                lines.append(f"{self.words(shading.label)}: {value}")
        if flow := self._flows.get(warehouse):
            lines.append(tr("Flow, volume a day: {flow}", flow=flow))
        if badge := self.badges.get(warehouse):
            lines.append(badge.text)
        return "\n".join(filter(None, lines))

    @cached_property
    def shade_range(self) -> tuple[float, float] | None:
        known = self._shade_values[np.isfinite(self._shade_values)]
        if not len(known) or self.shading is None:
            return None
        low, high = float(known.min()), float(known.max())
        is_most_of_a_whole = self.shading.format == "%" and high > 0.5
        return min(low, 0.0), max(high, 1.0) if is_most_of_a_whole else high

    @cached_property
    def shades(self) -> Ints:
        """0 for a card without a figure, otherwise from 1 to `SHADES`."""
        low, high = self.shade_range or (0.0, 1.0)
        shares = ((self._shade_values - low) / ((high - low) or 1.0)).clip(0, 1)
        return np.array(np.nan_to_num(1 + np.rint(shares * (SHADES - 1))), dtype=np.int64)

    @cached_property
    def edge_widths(self) -> Floats:
        flows = np.array([self._flows.get(row.id, 0.0) for row in self.warehouses])
        return _widths(np.where(self.geometry.layout.parent >= 0, flows, 0.0), _THICKEST)

    @cached_property
    def arrows(self) -> list[Link]:
        """The thickest last, so that they lie on top."""
        given = self.diagram.arrows if self.diagram else ()
        shown = [each for each in given if {each.source, each.target} <= self.numbers.keys()]
        shown.sort(key=lambda arrow: arrow.weight)
        widths = _widths(np.array([arrow.weight for arrow in shown]), 4.5).tolist()
        return [
            self._link(arrow.source, arrow.target, width, arrow.label, True)
            for arrow, width in zip(shown, widths, strict=True)
        ]

    @cached_property
    def lanes(self) -> list[Link]:
        return [
            self._link(lane.source, lane.target, 1.4, lane.cost, lane.one_way)
            for lane in (self.project.lanes if self.shows_lanes else ())
            if lane.source in self.numbers and lane.target in self.numbers
        ]

    @cached_property
    def _lane_ends(self) -> Ints:
        ends = [self.numbers[end] for lane in self.lanes for end in lane.ids]
        return np.array(ends, dtype=np.int64).reshape(-1, 2)

    @cached_property
    def _lane_boxes(self) -> Floats:
        """Each holds its lane, with room to spare."""
        centres = self.geometry.layout.centres[self._lane_ends]
        return np.hstack([centres.min(axis=1) - HIGHEST_BOW, centres.max(axis=1) + HIGHEST_BOW])

    @cached_property
    def suppliers(self) -> list[tuple[str, QRectF]]:
        """A row of labels before the roots. The last stands for all that have no room."""
        names = [label_of(row) for row in self.project.suppliers]
        if self.supply is None or not self.warehouses:
            return []
        if len(names) > _SUPPLIERS_SHOWN:
            rest = len(names) - _SUPPLIERS_SHOWN + 1
            names[_SUPPLIERS_SHOWN - 1 :] = [tr("Other suppliers: {count}", count=rest)]
        layout, bounds = self.geometry.layout, self.geometry.bounds
        x, y = layout.centres[layout.parent < 0].mean(axis=0).tolist()
        width = max(layout.style.card[0], _SUPPLIER_WIDTH)
        labels = []
        for number, name in enumerate(names):
            step = number - (len(names) - 1) / 2
            rect = QRectF(0, 0, width, _SUPPLIER_HEIGHT)
            if layout.style.turned:
                rect.moveCenter(QPointF(bounds.left() - width / 2 - 36, y + 32 * step))
            else:
                rect.moveCenter(QPointF(x + (width + 12) * step, bounds.top() - 50))
            labels.append((name, rect))
        return labels

    @cached_property
    def deliveries(self) -> list[QPainterPath]:
        """From each supplier to the roots that get its products."""
        if not (self.suppliers and self.supply):
            return []
        positions, turned = self.project.suppliers.positions, self.geometry.layout.style.turned
        pairs = {
            (min(positions[supplier,], _SUPPLIERS_SHOWN - 1), root)
            for supplier, root in self.supply.deliveries
            if (supplier,) in positions and root in self.numbers
        }
        return [
            descent(
                _side(self.suppliers[n][1], turned, 1), _side(self.card(root), turned, -1), turned
            )
            for n, root in sorted(pairs)
        ]

    @cached_property
    def bounds(self) -> QRectF:
        bounds = QRectF(self.geometry.bounds)
        for _, rect in self.suppliers:
            bounds |= rect
        for link in (*self.arrows, *self.lanes[:_LANES_MEASURED]):
            bounds |= link.path.boundingRect()
        return bounds.adjusted(-16, -16 if self.geometry.layout.style.turned else -6, 8, 12)

    @property
    def _flows(self) -> Mapping[str, float]:
        if self.diagram:
            return self.diagram.flows
        return self.supply.flows if self.supply else {}

    @cached_property
    def _shade_values(self) -> Floats:
        values = self.shading.values if self.shading else {}
        return np.array([values.get(row.id, math.nan) for row in self.warehouses], dtype=float)

    def _link(self, source: str, target: str, width: float, label: object, head: bool) -> Link:
        return Link((source, target), self.card(source), self.card(target), width, label, head)


def _side(rect: QRectF, turned: bool, sign: int) -> QPointF:
    half = QPointF(rect.width() / 2, 0) if turned else QPointF(0, rect.height() / 2)
    return rect.center() + half * sign


def _widths(amounts: Floats, thickest: float) -> Floats:
    amounts = np.nan_to_num(amounts, posinf=0.0).clip(0)
    widths: Floats = _THINNEST + (thickest - _THINNEST) * amounts / (amounts.max(initial=0) or 1.0)
    return widths
