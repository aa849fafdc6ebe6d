"""What a model's tab shows in place of a result: what is lacking, and fields to supply it."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from depotwise.core.fields import fields_of
from depotwise.core.messages import Message
from depotwise.core.project import gaps
from depotwise.core.project.naming import by_name
from depotwise.core.project.records import Item
from depotwise.gui.widgets.basics import ask, button, column, label, row
from depotwise.gui.widgets.form import Form
from depotwise.gui.words import show, show_money, tr
from depotwise.gui.workspace import Workspace

_REASONS_SHOWN = 4
_FIELD_WIDTH = 220


class Notice(QWidget):
    def __init__(self, workspace: Workspace, example: str) -> None:
        super().__init__()
        self._workspace = workspace
        self._headline = label(bold=True, scale=1.25)
        self._reasons = label()
        self._advice = label(tr("Type a default for all the lines that have none:"), muted=True)
        for text in (self._headline, self._reasons, self._advice):
            text.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.defaults: dict[str, Form] = {}  # each is made when first needed
        self._fields = row(None, None, spacing=10)
        self.use_margins = button(tr("Use the margin as the shortage cost"), self._use_margins)
        self._example = button(
            tr("Open an example"), lambda: workspace.example_requested.emit(example), "open"
        )
        offer = row(None, self.use_margins, self._example, None)
        parts = (self._headline, self._reasons, self._advice, self._fields, offer)
        self.setLayout(column(None, *parts, None, margin=8))
        self._offer(())

    def show_waiting(self, busy: bool) -> None:
        self._headline.setText(tr("Calculating…") if busy else tr("Press Calculate for a plan."))
        self._reasons.clear()
        self._offer(())
        self._example.hide()

    def show_reasons(self, messages: Sequence[Message]) -> None:
        project, counts = self._workspace.project, gaps.count_gaps(messages)
        # A lone gap is told in full, since that says where it is.
        grouped = {key: count for key, count in counts.items() if count > 1}
        others = [m for m in messages if not (gaps.is_gap(m) and m.place.field in grouped)]
        lines = [show(by_name(message, project)) for message in others[:_REASONS_SHOWN]]
        lines += [
            tr("{field} is missing on lines: {count}.", field=_title(key), count=count)
            for key, count in grouped.items()
        ]
        if len(others) > _REASONS_SHOWN:
            lines.append(tr("The rest are listed below. Click one to go to its cell."))
        self._headline.setText(tr("There is no plan yet"))
        self._reasons.setText(show_money("\n".join(lines), project.currency))
        self._offer(messages)
        self._example.setVisible(self._advice.isHidden())

    def _offer(self, messages: Sequence[Message]) -> None:
        keys = gaps.defaults_for(gaps.count_gaps(messages))
        for key in keys:
            if key not in self.defaults:
                form = self.defaults[key] = Form(self._workspace, "defaults", [key])
                form.setMaximumWidth(_FIELD_WIDTH)
                self._fields.insertWidget(len(self.defaults), form, 1, Qt.AlignmentFlag.AlignTop)
        for key, form in self.defaults.items():
            form.setVisible(key in keys)
        self._advice.setVisible(bool(keys))
        self.use_margins.setVisible(gaps.margins_would_help(self._workspace.project, messages))

    def _use_margins(self) -> None:
        step = self.use_margins.text()
        question = tr(
            "This sets the products' shortage cost on the Data tab to the sale price less the "
            "purchase price. Other tabs use that cost too."
        )
        if ask(self, question, step, tr("Cancel")) == 0:
            self._workspace.try_edit(step, gaps.with_margins)


def _title(key: str) -> str:
    return show(fields_of(Item)[key].about.label)
