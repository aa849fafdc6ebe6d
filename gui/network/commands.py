"""The commands of the Network tab, with their keys, and the context menu that lists them."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, QPoint, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu, QWidget

from depotwise.core.messages import InputError
from depotwise.core.progress import Cancelled
from depotwise.gui.network.canvas import Canvas
from depotwise.gui.network.export import write_picture
from depotwise.gui.network.gestures import ChooseParent, DrawLane
from depotwise.gui.network.scene_view import ZOOM_STEP
from depotwise.gui.widgets.basics import action, tell_failure
from depotwise.gui.words import menu_text, tooltip, tr
from depotwise.gui.workspace import Workspace

Key = QKeySequence.StandardKey

_LANES_IN_A_MENU = 30


class Commands(QObject):
    """Their keys work while the focus is anywhere in `area`."""

    def __init__(self, workspace: Workspace, canvas: Canvas, area: QWidget) -> None:
        super().__init__(area)
        self._workspace, self._canvas, self._area = workspace, canvas, area
        editor, make = canvas.editor, self._make
        self.add = make(tr("Add a warehouse"), editor.add_below, "Ins", "add")
        self.add_beside = make(tr("Add a warehouse beside"), editor.add_beside, "Ctrl+Return")
        self.add_beside.setShortcuts([QKeySequence("Ctrl+Return"), QKeySequence("Ctrl+Enter")])
        self.add_root = make(
            tr("Add a top warehouse"), partial(editor.add, None), "Ctrl+Shift+Return"
        )
        self.rename = make(tr("Rename"), self._rename, "F2")
        self.duplicate = make(tr("Duplicate the branch"), editor.duplicate, "Ctrl+D")
        self.copy = make(tr("Copy"), editor.copy, Key.Copy, "copy")
        self.paste = make(tr("Paste"), editor.paste, Key.Paste)
        self.delete = make(tr("Delete"), editor.delete, "Del", "remove")
        self.delete.setShortcuts([QKeySequence("Del"), QKeySequence("Backspace")])
        self.reparent = make(tr("Put under…"), partial(canvas.start_aiming, ChooseParent), "Ctrl+U")
        self.make_root = make(
            tr("Make a top warehouse"), partial(editor.reparent, None), "Ctrl+Shift+U"
        )
        self.draw_lane = make(tr("Draw a lane"), self._draw_lane, "Ctrl+L", "lane")
        self.show_lanes = action(self, tr("Show lanes"), canvas.update)
        self._register(self.show_lanes, "Ctrl+Shift+L")
        self.show_lanes.setCheckable(True)
        self.show_lanes.setChecked(True)
        self.fold = make(tr("Collapse or expand"), self._fold, "Space")
        self.select_all = make(tr("Select all"), self._select_all, Key.SelectAll)
        self.tidy = make(tr("Tidy up"), self._tidy, "Ctrl+T", "tidy")
        self.fit = make(tr("Fit all"), canvas.fit, "Ctrl+0", "fit")
        self.zoom_in = make(tr("Zoom in"), partial(canvas.zoom, ZOOM_STEP), Key.ZoomIn)
        self.zoom_out = make(tr("Zoom out"), partial(canvas.zoom, 1 / ZOOM_STEP), Key.ZoomOut)
        self.export = make(tr("Save as a picture…"), self._export, "Ctrl+Shift+P", "export")
        self.extras: list[QAction] = []  # of other parts of the page, for the canvas's menu
        canvas.selection.changed.connect(self.follow)

    def follow(self) -> None:
        """Enable what makes sense for the selection."""
        selection, rows = self._canvas.selection, self._workspace.project.warehouses
        for command in (self.rename, self.duplicate, self.copy, self.reparent):
            command.setEnabled(bool(selection.ids))
        for command in (self.tidy, self.fit, self.export, self.select_all):
            command.setEnabled(bool(rows))
        chosen = set(selection.ids)
        self.delete.setEnabled(bool(chosen or selection.lane))
        self.draw_lane.setEnabled(bool(chosen) and len(rows) > 1)
        self.make_root.setEnabled(any(row.parent and row.id in chosen for row in rows))
        self.fold.setEnabled(any(row.parent in chosen for row in rows))

    def pop_up(self, at: QPoint) -> None:
        menu = QMenu(self._area)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        for group in self._groups(menu):
            menu.addActions(group)
            menu.addSeparator()
        menu.popup(at)

    def _groups(self, menu: QMenu) -> list[list[QAction]]:
        selection = self._canvas.selection
        if selection.lane:
            return [[self.delete, self.show_lanes]]
        if selection.ids:
            return [
                [self.add, self.add_beside, self.rename],
                [self.duplicate, self.copy, self.paste, self.delete],
                [self.reparent, self.make_root, self.fold],
                [self.draw_lane, self._lanes_here(menu)],
            ]
        return [
            [self.add, self.add_root, self.paste, self.select_all],
            [self.tidy, self.fit, self.zoom_in, self.zoom_out],
            [*self.extras, self.show_lanes, self.export],
        ]

    def _lanes_here(self, menu: QMenu) -> QAction:
        editor, here = self._canvas.editor, self._canvas.selection.current
        lanes = QMenu(tr("Edit a lane"), menu)
        every = ((lane.source, lane.target) for lane in editor.project.lanes)
        for ends in [each for each in every if here in each][:_LANES_IN_A_MENU]:
            title = menu_text(" → ".join(map(editor.label, ends)))
            lanes.addAction(action(lanes, title, partial(editor.join, *ends)))
        lanes.menuAction().setVisible(not lanes.isEmpty())
        return lanes.menuAction()

    def _make(
        self, text: str, deed: Callable[[], object], keys: str | Key, icon_name: str = ""
    ) -> QAction:
        return self._register(action(self, text, partial(self._run, deed), "", icon_name), keys)

    def _register(self, command: QAction, keys: str | Key) -> QAction:
        command.setShortcut(QKeySequence(keys))
        command.setShortcutContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
        command.setShortcutVisibleInContextMenu(True)
        shown = command.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
        command.setToolTip(tooltip(f"{command.text()} ({shown})"))
        self._area.addAction(command)
        return command

    def _run(self, deed: Callable[[], object]) -> None:
        self._canvas.setFocus()  # which also commits whatever was being typed
        deed()

    def _rename(self) -> None:
        if current := self._canvas.selection.current:
            self._canvas.start_naming(current)

    def _draw_lane(self) -> None:
        self._canvas.start_aiming(DrawLane)

    def _fold(self) -> None:
        selection = self._canvas.selection
        parents = {row.parent for row in self._workspace.project.warehouses}
        chosen = [each for each in selection.ids if each in parents]
        selection.fold(chosen, selection.folded.isdisjoint(chosen))

    def _select_all(self) -> None:
        self._canvas.selection.select(self._canvas.scene.numbers)

    def _tidy(self) -> None:
        self._canvas.editor.tidy()
        self._canvas.fit()

    def _export(self) -> None:
        workspace, scene = self._workspace, self._canvas.scene
        kinds = "PNG (*.png);;SVG (*.svg)"
        path = workspace.ask_where_to_save(self._area, tr("Save as a picture"), "png", kinds)
        if path is None:
            return
        try:
            workspace.jobs.wait_for(tr("Saving…"), lambda _: write_picture(scene, path), self._area)
        except InputError as error:
            tell_failure(self._area, tr("The picture was not saved."), error.messages)
        except Cancelled:
            return
        else:
            workspace.announced.emit(tr("Saved “{name}”.", name=path.name))
