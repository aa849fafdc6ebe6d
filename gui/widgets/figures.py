"""A row of headline figures."""

from collections.abc import Sequence

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QFrame, QWidget

from depotwise.core.presentation.content import Figure
from depotwise.core.text import Text
from depotwise.gui.widgets.basics import column, label, row
from depotwise.gui.words import show, show_money

_LEAST_LETTERS = 20
_USUAL_LETTERS = 38


class FigureRow(QWidget):
    def __init__(self, stacked: bool = False) -> None:
        super().__init__()
        self._layout = column(spacing=4) if stacked else row(spacing=8)
        self.setLayout(self._layout)
        self._cards: list[_Card] = []

    def show_figures(self, figures: Sequence[Figure], currency: str) -> None:
        while len(self._cards) < len(figures):
            self._cards.append(_Card())
            self._layout.addWidget(self._cards[-1], 1)
        for position, card in enumerate(self._cards):
            card.setVisible(position < len(figures))
            if position < len(figures):
                card.show_figure(figures[position], currency)


class _Card(QFrame):
    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("figure")
        self.setStyleSheet(
            "#figure {background: palette(base); border: 1px solid palette(mid);"
            " border-radius: 6px}"
        )
        self.setMinimumWidth(_LEAST_LETTERS * self.fontMetrics().averageCharWidth())
        self._title = label(muted=True)
        self._number = label(bold=True, scale=1.6)
        self._words = label(bold=True, scale=1.15)
        self._note = label(muted=True, scale=0.92)
        layout = column(self._title, self._number, self._words, self._note, None, spacing=0)
        layout.setContentsMargins(10, 4, 10, 4)
        self.setLayout(layout)

    def sizeHint(self) -> QSize:
        """The same width whatever it says, so that cards stay put while their figures change."""
        width = _USUAL_LETTERS * self.fontMetrics().averageCharWidth()
        return QSize(width, self.heightForWidth(width))

    def show_figure(self, figure: Figure, currency: str) -> None:
        title = ", ".join(show(part) for part in (figure.label, figure.unit) if part)
        value = show(figure.value, figure.format)
        is_words = isinstance(figure.value, Text)
        for widget, text in (
            (self._title, title),
            (self._number, "" if is_words else value or "—"),
            (self._words, value if is_words else ""),
            (self._note, show(figure.note)),
        ):
            widget.setText(show_money(text, currency))
            widget.setVisible(bool(text))
