"""What the menus call. The rest of this package loads on first use."""

from contextlib import suppress
from importlib import import_module
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QWidget

from depotwise.core.progress import Cancelled
from depotwise.core.project.import_records import Recipe
from depotwise.gui.window.project_files import finish_typing
from depotwise.gui.words import tr
from depotwise.gui.workspace import Workspace

_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")


def is_table(path: Path) -> bool:
    return path.suffix.lower() in _SUFFIXES


def import_table(workspace: Workspace, parent: QWidget, path: Path | None = None) -> None:
    """Open the wizard on a file, which is asked for unless it is given."""
    finish_typing()
    if path := path or choose_table(workspace, parent):
        with suppress(Cancelled):
            _load_core(workspace, parent)
            from depotwise.gui.importing.wizard import run_wizard

            run_wizard(workspace, parent, Recipe(path=str(path)))


def refresh(workspace: Workspace, parent: QWidget) -> None:
    """Repeat every remembered import. With none, it is a first import."""
    finish_typing()
    if not workspace.project.imports.recipes:
        import_table(workspace, parent)
        return
    with suppress(Cancelled):
        _load_core(workspace, parent)
        from depotwise.gui.importing.refreshing import refresh_all

        refresh_all(workspace, parent)


def export_tables(workspace: Workspace, parent: QWidget, section: str | None = None) -> None:
    """One table to XLSX or CSV, or all of them to one workbook."""
    from depotwise.gui.importing.exporting import save_tables

    finish_typing()
    save_tables(workspace, parent, section)


def save_template(workspace: Workspace, parent: QWidget) -> None:
    from depotwise.gui.importing.exporting import save_empty_tables

    save_empty_tables(workspace, parent)


def choose_table(workspace: Workspace, parent: QWidget) -> Path | None:
    patterns = " ".join(f"*{suffix}" for suffix in _SUFFIXES)
    kinds = f"{tr('Tables')} ({patterns});;{tr('All files')} (*)"
    name, _ = QFileDialog.getOpenFileName(parent, tr("Import a table"), workspace.folder, kinds)
    if name:
        workspace.settings.setValue("folder", str(Path(name).parent))
    return Path(name) if name else None


def _load_core(workspace: Workspace, parent: QWidget) -> None:
    module = "depotwise.core.tables.importing"
    workspace.jobs.wait_for(tr("Reading the table…"), lambda _: import_module(module), parent)
