"""Shows the pages of docs/, offline."""

import re
from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import (
    QColor,
    QImage,
    QKeySequence,
    QTextBlock,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextTable,
)
from PySide6.QtWidgets import QDialog, QLineEdit, QTextBrowser, QWidget

from depotwise.gui.theme import colours
from depotwise.gui.widgets.basics import action, button, column, row
from depotwise.gui.words import tr
from depotwise.resources import MANUAL

_WIDTH = 900
_MARGIN = 18


def show_manual(window: QWidget, page: str) -> None:
    manual = window.findChild(Manual) or Manual(window)
    manual.open_page(page)
    manual.show()
    manual.raise_()


class Manual(QDialog):
    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Manual") + " — Depotwise")
        self.browser = _Browser()
        back = button(tr("Back"), self.browser.backward, "undo")
        contents = button(tr("Contents"), lambda: self.open_page("index"))
        back.setEnabled(False)
        self.browser.backwardAvailable.connect(back.setEnabled)
        self._words = QLineEdit(placeholderText=tr("Find on this page"))
        self._words.returnPressed.connect(self._find)
        self.addAction(action(self, "", self._words.setFocus, QKeySequence.StandardKey.Find))
        for each in (back, contents):
            each.setAutoDefault(False)
        self.setLayout(column(row(back, contents, None, self._words), self.browser, margin=6))
        self.resize(_WIDTH, int(0.85 * window.height()))
        self.browser.setFocus()

    def open_page(self, page: str) -> None:
        self.browser.setSource(QUrl.fromLocalFile(MANUAL / f"{page}.md"))

    def _find(self) -> None:
        if not self.browser.find(self._words.text()):
            self.browser.moveCursor(QTextCursor.MoveOperation.Start)
            self.browser.find(self._words.text())


class _Browser(QTextBrowser):
    def __init__(self) -> None:
        super().__init__()
        self.setOpenExternalLinks(True)
        self.document().setDocumentMargin(_MARGIN)
        self.sourceChanged.connect(self._style)

    def loadResource(self, kind: int, name: QUrl | str) -> Any:
        if kind != QTextDocument.ResourceType.ImageResource.value:
            return super().loadResource(kind, name)
        image = QImage(str(MANUAL / "images" / Path(QUrl(name).path()).name))
        ratio = self.devicePixelRatioF()
        width = min(image.width(), int((_WIDTH - 4 * _MARGIN) * ratio))
        image = image.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)
        image.setDevicePixelRatio(ratio)
        return image

    def _style(self, source: QUrl) -> None:
        """Qt's Markdown has cramped headings and tables, and no anchors on its headings."""
        for frame in self.document().rootFrame().childFrames():
            if isinstance(frame, QTextTable):
                look = frame.format()
                look.setCellPadding(4)
                look.setBorderBrush(QColor(colours().border))
                frame.setFormat(look)
        block = self.document().begin()
        while block.isValid():
            if block.blockFormat().headingLevel():
                _style_heading(block)
            block = block.next()
        if source.hasFragment():
            self.scrollToAnchor(source.fragment())


def _style_heading(block: QTextBlock) -> None:
    cursor = QTextCursor(block)
    spacing = block.blockFormat()
    spacing.setTopMargin(16)
    spacing.setBottomMargin(6)
    cursor.setBlockFormat(spacing)
    anchor = QTextCharFormat()
    anchor.setAnchor(True)
    anchor.setAnchorNames([re.sub(r"[^\w -]", "", block.text().lower()).replace(" ", "-")])
    cursor.movePosition(QTextCursor.MoveOperation.NextCharacter, QTextCursor.MoveMode.KeepAnchor)
    cursor.mergeCharFormat(anchor)
