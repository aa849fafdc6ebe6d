"""The wizard's foot: what the import would do, or what it must know first."""

from collections.abc import Iterator, Sequence
from operator import attrgetter, itemgetter

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QProgressBar, QWidget

from depotwise.core.messages import InputError
from depotwise.core.tables.findings import Choice, Question, Skip
from depotwise.core.tables.importing import ImportPlan, summary_of
from depotwise.core.text import Text
from depotwise.gui.importing.totals import TotalsTable
from depotwise.gui.theme import colours, icon
from depotwise.gui.widgets.basics import column, label, row, tint
from depotwise.gui.words import show, tr

_SUBJECT = Qt.ItemDataRole.UserRole
_PICTURES = ("error", "warning", "note", "note")  # bad rows, warnings, notes, other rows


class Verdict(QWidget):
    answered = Signal(object)  # a `Choice`
    skip_chosen = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.headline = label(bold=True)
        self.bar = QProgressBar(textVisible=False)
        self.bar.setMaximumHeight(6)
        self.details = QListWidget()
        self.details.setWordWrap(True)
        self.details.setIconSize(QSize(16, 16))
        self.details.setSpacing(2)
        self.details.setAccessibleName(tr("Details"))
        self.details.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.totals = TotalsTable()
        top = row(self.headline, self.totals, spacing=16)
        top.setStretch(0, 1)
        self.headline.setAlignment(Qt.AlignmentFlag.AlignTop)
        whole = column(top, self.bar, self.details)
        whole.setStretch(2, 1)
        self.setLayout(whole)
        self.details.itemClicked.connect(self._follow)
        self.details.itemActivated.connect(self._follow)

    def show_busy(self) -> None:
        self._start(tr("Reading the table…"), colours().muted)
        self.bar.setValue(0)
        self.bar.show()

    def show_progress(self, done: float) -> None:
        self.bar.setValue(int(100 * done))

    def show_failure(self, error: InputError) -> None:
        if not isinstance(error, Question):
            self._start(tr("The table cannot be imported as it is."), colours().error)
            for message in error.messages:
                self._add("error", message.describe())
            return
        self._start(f"{show(error.text)} {tr('Click the answer.')}", colours().accent)
        for choice in error.choices:
            self._add("help", choice.words, choice)

    def show_plans(self, plans: Sequence[ImportPlan], shown_sheet: str) -> None:
        self._start("\n".join(map(show, summary_of(plans))), colours().text)
        listed: list[tuple[int, Text, Skip | None]] = []
        for plan in plans:
            sheet = plan.layout.sheet
            if sheet == shown_sheet:
                self.totals.show_totals(plan.findings.totals())
            for urgency, text, skip in _findings(plan):
                if len(plans) > 1:
                    text = Text("Sheet “{sheet}”: {cause}", sheet=sheet, cause=text)
                listed.append((urgency, text, skip if sheet == shown_sheet else None))
        for urgency, text, skip in sorted(listed, key=itemgetter(0)):
            self._add(_PICTURES[urgency], text, skip)

    def _start(self, headline: str, colour: str) -> None:
        self.totals.hide()
        self.headline.setText(headline)
        tint(self.headline, colour)
        self.bar.hide()
        self.details.clear()

    def _add(self, picture: str, text: Text | str, subject: object = None) -> None:
        item = QListWidgetItem(icon(picture), show(text), self.details)
        item.setData(_SUBJECT, subject)

    def _follow(self, item: QListWidgetItem) -> None:
        subject = item.data(_SUBJECT)
        if isinstance(subject, Choice):
            self.answered.emit(subject)
        elif subject is not None:
            self.skip_chosen.emit(subject)


def _findings(plan: ImportPlan) -> Iterator[tuple[int, Text, Skip | None]]:
    """Each with its place in `_PICTURES`."""
    for remark in plan.findings.remarks:
        yield 1 if remark.severity == "warning" else 2, remark.describe(), None
    for skip in sorted(plan.findings.skips, key=attrgetter("row")):
        yield 0 if skip.is_bad else 3, skip.describe(), skip
