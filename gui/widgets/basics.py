"""Small builders that keep layouts readable and users' text plain."""

from collections.abc import Callable, Iterable
from typing import TypeVar

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction, QColor, QKeySequence, QPalette
from PySide6.QtWidgets import (
    QApplication,
    QBoxLayout,
    QHBoxLayout,
    QLabel,
    QLayout,
    QMessageBox,
    QPushButton,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from depotwise.core.messages import Message
from depotwise.gui.theme import icon
from depotwise.gui.words import show

Box = TypeVar("Box", bound=QBoxLayout)
Part = QWidget | QLayout | None  # None is stretch

_MESSAGES_IN_A_DIALOG = 6


def label(text: str = "", *, muted: bool = False, bold: bool = False, scale: float = 1) -> QLabel:
    """A wrapping label that never takes its text for HTML."""
    widget = QLabel(text, textFormat=Qt.TextFormat.PlainText, wordWrap=True)
    font = widget.font()
    font.setBold(bold)
    font.setPointSizeF(font.pointSizeF() * scale)
    widget.setFont(font)
    if muted:
        widget.setForegroundRole(QPalette.ColorRole.PlaceholderText)
    return widget


def tint(widget: QWidget, colour: str) -> None:
    palette = widget.palette()
    palette.setColor(widget.foregroundRole(), QColor(colour))
    widget.setPalette(palette)


def button(text: str, on_click: Callable[[], object], icon_name: str = "") -> QPushButton:
    widget = QPushButton(text)
    if icon_name:
        widget.setIcon(icon(icon_name))
    widget.clicked.connect(lambda: on_click())
    return widget


def action(
    parent: QObject,
    text: str,
    on_trigger: Callable[[], object],
    shortcut: str | QKeySequence.StandardKey = "",
    icon_name: str = "",
) -> QAction:
    command = QAction(text, parent)
    if shortcut:
        command.setShortcut(QKeySequence(shortcut))
    if icon_name:
        command.setIcon(icon(icon_name))
    command.triggered.connect(lambda: on_trigger())
    return command


def row(*parts: Part, margin: int = 0, spacing: int = 6) -> QHBoxLayout:
    return _fill(QHBoxLayout(), parts, margin, spacing)


def column(*parts: Part, margin: int = 0, spacing: int = 6) -> QVBoxLayout:
    return _fill(QVBoxLayout(), parts, margin, spacing)


def panel(layout: QLayout) -> QWidget:
    widget = QWidget()
    widget.setLayout(layout)
    return widget


def scrolled(widget: QWidget) -> QScrollArea:
    """It scrolls up and down only, and only when it must."""
    area = QScrollArea(widgetResizable=True)
    area.setFrameShape(QScrollArea.Shape.NoFrame)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    area.setWidget(widget)
    return area


def finish_typing() -> None:
    """Commit the cell or field being typed in, as leaving it would."""
    if (editor := QApplication.focusWidget()) is not None:
        editor.clearFocus()
        if editor.isVisible():
            editor.setFocus()


def message_box(parent: QWidget | None, kind: QMessageBox.Icon, text: str) -> QMessageBox:
    """A box with plain text and no buttons yet, deleted once it has been answered."""
    box = QMessageBox(kind, "Depotwise", text, QMessageBox.StandardButton.NoButton, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.finished.connect(box.deleteLater)
    return box


def ask(parent: QWidget | None, question: str, *answers: str) -> int:
    """The index of the chosen answer. The first is the default, and Escape gives the last."""
    box = message_box(parent, QMessageBox.Icon.Question, question)
    buttons = [box.addButton(answer, QMessageBox.ButtonRole.ActionRole) for answer in answers]
    box.setDefaultButton(buttons[0])
    box.setEscapeButton(buttons[-1])
    chosen = [len(answers) - 1]
    # Noted at the click: on Windows the box can be deleted before `exec` returns.
    box.buttonClicked.connect(lambda clicked: chosen.append(buttons.index(clicked)))
    box.exec()
    return chosen[-1]


def tell_failure(parent: QWidget | None, headline: str, messages: Iterable[Message]) -> None:
    """For a command that could not be carried out at all, such as opening a file."""
    lines = [show(message.describe()) for message in messages]
    text = "\n\n".join([headline, *lines[:_MESSAGES_IN_A_DIALOG]])
    box = message_box(parent, QMessageBox.Icon.Warning, text)
    if len(lines) > _MESSAGES_IN_A_DIALOG:
        box.setDetailedText("\n".join(lines))
    box.addButton(QMessageBox.StandardButton.Ok)
    box.exec()


def _fill(layout: Box, parts: Iterable[Part], margin: int, spacing: int) -> Box:
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(spacing)
    for part in parts:
        if part is None:
            layout.addStretch()
        elif isinstance(part, QLayout):
            layout.addLayout(part)
        else:
            layout.addWidget(part)
    return layout
