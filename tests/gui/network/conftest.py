import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QContextMenuEvent, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from depotwise.core.project.reading import load
from depotwise.gui.tabs import PAGES
from depotwise.resources import example_path

LEFT = Qt.MouseButton.LeftButton
PLAIN = Qt.KeyboardModifier.NoModifier


class User:
    """Works the Network tab with the mouse and the keyboard alone."""

    def __init__(self, page):
        self.page = page
        self.canvas = page.canvas

    def press(self, *keys):
        for key in keys:
            combination = QKeySequence(key)[0]
            QTest.keyClick(self._focused(), combination.key(), combination.keyboardModifiers())

    def open(self, tab):
        self.press(f"Ctrl+{[entry.key for entry in PAGES].index(tab) + 1}")

    def type(self, text, then="Return"):
        QTest.keyClicks(self._focused(), text)
        self.press(then)

    def _focused(self):
        window = self.page.window()
        if not window.isActiveWindow():  # no window manager is there to do it after a dialog
            window.activateWindow()
            assert QTest.qWaitForWindowActive(window)
        return QApplication.activePopupWidget() or window.focusWidget()

    def at(self, where):
        """The middle of a card, or the given point."""
        return self.canvas.card_rect(where).center().toPoint() if isinstance(where, str) else where

    def click(self, where, keys=PLAIN):
        QTest.mouseClick(self.canvas, LEFT, keys, self.at(where))

    def double_click(self, where):
        point = self.at(where)
        self.click(point)
        QTest.mouseDClick(self.canvas, LEFT, PLAIN, point)

    def hold(self, start, end, keys=PLAIN):
        start, end = self.at(start), self.at(end)
        QTest.mousePress(self.canvas, LEFT, keys, start)
        QTest.mouseMove(self.canvas, (start + end) / 2)
        QTest.mouseMove(self.canvas, end)
        self.canvas.repaint()

    def let_go(self, where):
        QTest.mouseRelease(self.canvas, LEFT, PLAIN, self.at(where))

    def drag(self, start, end, keys=PLAIN):
        end = self.at(end)
        self.hold(start, end, keys)
        self.let_go(end)

    def fill(self, key, text):
        field = self.page.inspector.warehouses.forms[key].editor(key)
        QTest.mouseClick(field, LEFT)
        self.press("Ctrl+A")
        self.type(text)

    def right_click(self, where):
        point = self.at(where)
        event = QContextMenuEvent(
            QContextMenuEvent.Reason.Mouse, point, self.canvas.mapToGlobal(point)
        )
        QApplication.sendEvent(self.canvas, event)

    def choose(self, title):
        """Click an entry of the open menu."""
        menu = QApplication.activePopupWidget()
        (entry,) = (each for each in menu.actions() if each.text().startswith(title))
        QTest.mouseClick(menu, LEFT, PLAIN, menu.actionGeometry(entry).center())

    @property
    def nowhere(self):
        return QPoint(30, 30)

    @property
    def selected(self):
        return self.page.selection.ids


@pytest.fixture
def page(window):
    window.showNormal()
    window.resize(1366, 700)
    page = window.pages.open("network")
    QApplication.processEvents()
    yield page
    page.canvas.setFocus()  # an entry left open would make closing ask about saving


@pytest.fixture
def newcomer(page):
    """A user before an empty project."""
    return User(page)


@pytest.fixture
def user(page, workspace, settle):
    """A user before the planned example: W1 above W2–W4, each above two of W5–W10."""
    workspace.document.reset(load(example_path("ten-warehouses")).project)
    settle()
    return User(page)
