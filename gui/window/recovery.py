"""Autosaves unsaved work, and offers it back after a crash."""

import json
import secrets
from contextlib import suppress
from datetime import datetime
from functools import partial
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer
from PySide6.QtWidgets import QWidget

from depotwise.core.files import replacing
from depotwise.core.progress import Progress
from depotwise.core.project.schema import Project
from depotwise.core.project.writing import save
from depotwise.gui.jobs import Job
from depotwise.gui.widgets.basics import ask
from depotwise.gui.window.project_files import ProjectFiles
from depotwise.gui.words import tr
from depotwise.gui.workspace import Workspace

AUTOSAVE_MILLISECONDS = 2_000
_LINES_PER_EXTRA_MILLISECOND = 20  # a large project takes longer to write, so it waits longer


class _Slot:
    """One window's autosave: the project, where it came from, and a lock held while it lives."""

    def __init__(self, stem: Path) -> None:
        self.project = stem.with_suffix(".json")
        self.origin = stem.with_suffix(".origin")
        self.lock = QLockFile(str(stem.with_suffix(".lock")))
        self.lock.setStaleLockTime(0)  # stale only when its process is gone, however old

    def write(self, project: Project, origin: dict[str, object], progress: Progress) -> None:
        with replacing(self.origin) as draft:
            draft.write_text(json.dumps(origin), encoding="utf-8")
        save(project, self.project, progress)

    def clear(self) -> None:
        for path in (self.project, self.origin):
            with suppress(OSError):
                path.unlink()


class Recovery(QObject):
    def __init__(self, workspace: Workspace, files: ProjectFiles, window: QWidget) -> None:
        super().__init__(window)
        self._document = workspace.document
        self._files = files
        self._window = window
        self._folder = workspace.data_folder / "autosave"
        with suppress(OSError):  # the first autosave will say what is wrong
            self._folder.mkdir(parents=True, exist_ok=True)
        self._slot = _Slot(self._folder / secrets.token_hex(6))
        self._slot.lock.tryLock(0)
        self._job = Job(workspace.jobs, self)
        self._job.finished.connect(self._after_write)
        self._job.failed.connect(workspace.refused)
        self._written: Project | None = None
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self.autosave)
        self._document.changed.connect(self._schedule)
        self._document.undo_stack.cleanChanged.connect(self._on_clean_changed)

    def autosave(self) -> None:
        document = self._document
        if document.is_modified and not self._job.is_running:
            self._written = document.project
            path = str(document.path or "")
            origin: dict[str, object] = {
                "title": document.title,
                "path": path,
                "stamp": self._files.stamp,
            }
            self._job.start(partial(self._slot.write, document.project, origin))

    def offer(self) -> bool:
        """Offer what crashed windows left, newest first. True if the user took one."""
        left = sorted(self._folder.glob("*.json"), key=lambda p: p.stat().st_mtime, reverse=True)
        for slot in map(_Slot, left):
            if slot.lock.tryLock(0):
                recovered = self._offer(slot)
                slot.lock.unlock()
                if recovered:
                    return True
        return False

    def close(self) -> None:
        """On a clean exit, once the jobs have stopped."""
        self._timer.stop()
        self._slot.clear()
        self._slot.lock.unlock()

    def _offer(self, slot: _Slot) -> bool:
        try:
            origin = json.loads(slot.origin.read_text(encoding="utf-8"))
        except (OSError, ValueError):
            origin = {"title": tr("Untitled"), "path": "", "stamp": None}
        saved_at = datetime.fromtimestamp(slot.project.stat().st_mtime)
        question = tr(
            "Depotwise did not close properly. Recover the unsaved changes to “{name}” "
            "from {day} {time}?",
            name=origin["title"],
            day=saved_at.date(),
            time=f"{saved_at:%H:%M}",
        )
        answer = ask(self._window, question, tr("Recover"), tr("Discard"), tr("Ask next time"))
        if answer == 1:
            slot.clear()
        if answer != 0 or not (loaded := self._files.read(slot.project)):
            return False
        self._files.stamp = tuple(origin["stamp"]) if origin["stamp"] else None
        self._document.reset(loaded.project, Path(origin["path"]) if origin["path"] else None)
        self._document.undo_stack.resetClean()
        with suppress(OSError):  # it stays on disk as this window's autosave
            slot.origin.replace(self._slot.origin)
        slot.project.replace(self._slot.project)
        return True

    def _schedule(self) -> None:
        if not self._timer.isActive():
            lines = len(self._document.project.items)
            self._timer.start(AUTOSAVE_MILLISECONDS + lines // _LINES_PER_EXTRA_MILLISECOND)

    def _after_write(self) -> None:
        if not self._document.is_modified:
            self._slot.clear()
        elif self._written is not self._document.project:
            self._schedule()

    def _on_clean_changed(self, clean: bool) -> None:
        if clean:
            self._slot.clear()
