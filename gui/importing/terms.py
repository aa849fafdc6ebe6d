"""The checklist's grid: a row of terms for each supplier, and one for the branches."""

from collections.abc import Iterator, Mapping, Sequence

from PySide6.QtCore import QLocale
from PySide6.QtWidgets import QCheckBox, QGridLayout, QLineEdit, QWidget

from depotwise.core.messages import Place
from depotwise.core.project.cells import parse_cell, typed_text
from depotwise.core.project.checklist import Supply
from depotwise.core.project.edits import field_at
from depotwise.core.project.import_records import Deliveries
from depotwise.core.project.schema import Project
from depotwise.core.project.terms import WEEKDAYS
from depotwise.gui.widgets.basics import column, label, panel, row
from depotwise.gui.widgets.form import field_title
from depotwise.gui.words import language, show, tooltip, tr

_MOST_ROWS = 40
_EDITOR_PIXELS = 130


class TermsGrid(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.rows: dict[str, TermsRow] = {}  # by supplier; the others by their section
        self._listed: list[TermsRow] = []
        self._grid = QGridLayout()
        self._grid.setHorizontalSpacing(18)
        self._grid.setColumnStretch(0, 1)
        self._more = label(tr("The other suppliers are on the Data tab."), muted=True)
        self.setLayout(column(self._grid, self._more))

    def show_supplies(
        self, project: Project, supplies: Sequence[Supply], offers: Mapping[str, Deliveries]
    ) -> None:
        """What has been typed stays, if its row is listed again."""
        while item := self._grid.takeAt(0):
            if widget := item.widget():
                widget.hide()
        for position, key in enumerate(("lead_time", "order_days", "min_value"), 1):
            title = field_title(field_at(Place("suppliers", (), key)), project.currency)
            self._grid.addWidget(label(title, muted=True), 0, position)
        self._listed = []
        for number, supply in enumerate(supplies[:_MOST_ROWS], 1):
            name = supply.supplier or f"/{supply.section}"
            if name not in self.rows:
                self.rows[name] = TermsRow(project, supply, offers.get(name))
            terms = self.rows[name]
            terms.supply = supply
            self._listed.append(terms)
            for position, cell in enumerate(terms.cells):
                self._grid.addWidget(cell, number, position)
                cell.show()
        self._more.setVisible(len(supplies) > _MOST_ROWS)

    def editors(self) -> Iterator[QWidget]:
        for terms in self._listed:
            yield from (terms.lead_time, terms.measured, *terms.days, terms.min_value)

    def answers(self) -> dict[Place, object]:
        """Raises `InputError` at the first entry that cannot be read."""
        return {place: value for terms in self._listed for place, value in terms.answers()}

    def measured_chosen(self) -> set[str]:
        return {terms.supply.supplier for terms in self._listed if terms.measured.isChecked()}


class TermsRow:
    """Only what the user changes is an answer, so terms that differ by branch can stay."""

    def __init__(self, project: Project, supply: Supply, offer: Deliveries | None) -> None:
        self.supply = supply
        self._project = project
        self.lead_time = self._editor("lead_time")
        if supply.has_times_by_product:  # they would come before anything typed here
            self.lead_time.setReadOnly(True)
            self.lead_time.clear()
            self.lead_time.setPlaceholderText(tr("by product"))
        elif not (supply.lacks_lead_time or self.lead_time.placeholderText()):
            self.lead_time.setPlaceholderText(tr("already known"))
        self.min_value = self._editor("min_value") if supply.supplier else QLineEdit()
        self.measured = QCheckBox()
        if offer:
            self.measured.setText(tr("Use the measured {days} d", days=offer.days))
            self.measured.setToolTip(tooltip(tr("Deliveries: {count}.", count=offer.count)))
            self.measured.setChecked(supply.lacks_lead_time)
            self.lead_time.setDisabled(supply.lacks_lead_time)
            self.measured.toggled.connect(self.lead_time.setDisabled)
        self.days = [QCheckBox(name) for name in _weekday_names()]
        has_days = supply.section != "defaults"
        chosen = supply.values(project, "order_days") if has_days else set()
        for box, day in zip(self.days, WEEKDAYS, strict=True):
            box.setChecked(has_days and all(day in (days or ()) for days in chosen))
            box.setAccessibleName(f"{show(supply.label)}: {box.text()}")
        self._first_days = self._chosen_days()
        self.cells = [
            label(show(supply.label)),
            panel(column(self.lead_time, *[self.measured] * bool(offer), spacing=2)),
            panel(row(*self.days * has_days, spacing=8)),
            panel(row(*[self.min_value] * bool(supply.supplier))),
        ]

    def answers(self) -> Iterator[tuple[Place, object]]:
        for key, editor in (("lead_time", self.lead_time), ("min_value", self.min_value)):
            if editor.isModified() and editor.isEnabled():
                editor.setFocus()  # where it stays if the entry is refused
                places = self.supply.places(key)
                value = parse_cell(field_at(places[0]), editor.text(), places[0], language())
                yield from ((place, value) for place in places)
        if (days := self._chosen_days()) != self._first_days:
            for place in self.supply.places("order_days"):
                yield from ((place, days or None), (place.at("order_every"), None))

    def _chosen_days(self) -> list[str]:
        return [day for box, day in zip(self.days, WEEKDAYS, strict=True) if box.isChecked()]

    def _editor(self, key: str) -> QLineEdit:
        values = self.supply.values(self._project, key)
        about = field_at(self.supply.places(key)[0]).about
        editor = QLineEdit()
        editor.setAccessibleName(f"{show(self.supply.label)}: {show(about.label)}")
        editor.setFixedWidth(_EDITOR_PIXELS)
        if len(values) == 1:
            editor.setText(typed_text(values.pop(), language()))
        else:
            editor.setPlaceholderText(tr("several values"))
        return editor


def _weekday_names() -> list[str]:
    locale = QLocale(language().code)
    return [locale.dayName(day, QLocale.FormatType.ShortFormat) for day in range(1, 8)]
