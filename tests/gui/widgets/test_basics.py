import pytest
from PySide6.QtCore import QEvent, QTimer
from PySide6.QtWidgets import QApplication, QWidget

from depotwise.gui.widgets.basics import ask


@pytest.mark.parametrize(("pressed", "index"), [("Yes", 0), ("No", 1), (None, 2)])
def test_an_answer_counts_though_the_box_is_deleted_at_once(qapp, pressed, index):
    def answer():
        box = QApplication.activeModalWidget()
        deeds = {button.text(): button.click for button in box.buttons()}
        deeds.get(pressed, box.close)()
        QApplication.sendPostedEvents(box, QEvent.Type.DeferredDelete)  # as Windows may

    parent = QWidget()
    QTimer.singleShot(0, answer)
    assert ask(parent, "Go on?", "Yes", "No", "Cancel") == index
