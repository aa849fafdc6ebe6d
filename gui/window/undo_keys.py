"""Lets Ctrl+Z reach the project's undo stack from a text field."""

from PySide6.QtCore import QEvent, QObject
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QLineEdit, QWidget

_KEYS = (QKeySequence.StandardKey.Undo, QKeySequence.StandardKey.Redo)


class UndoKeys(QObject):
    """A field takes these keys even with nothing to undo. Here it gets them only while typed in."""

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        application.focusChanged.connect(self._follow_focus)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        return (
            event.type() == QEvent.Type.ShortcutOverride
            and isinstance(event, QKeyEvent)
            and isinstance(watched, QLineEdit)
            and not watched.isModified()
            and any(map(event.matches, _KEYS))
        )

    def _follow_focus(self) -> None:
        # Not a filter on the application, which would send every event through Python.
        if isinstance(field := QApplication.focusWidget(), QLineEdit):
            field.installEventFilter(self)
