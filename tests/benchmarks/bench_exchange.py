"""How long the window stalls while tables come in and go out, and while a report is made."""

from functools import partial

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from depotwise.core.project.rows import ids_of
from depotwise.core.project.writing import save
from depotwise.gui.importing.commands import export_tables, import_table
from depotwise.gui.printing.commands import open_report
from tests.benchmarks.measure import Measurement
from tests.benchmarks.networks import project_for_all_models
from tests.benchmarks.window import longest_stall, opened_window, settle


def stall_with_dialog(window, command, answer):
    """`answer` is offered the command's dialog again and again, until it closes it."""
    timer = QTimer(interval=20, timeout=lambda: answer(QApplication.activeModalWidget()))
    if answer:
        timer.start()
    stall = longest_stall(window, command)
    timer.stop()
    return stall


def agree(dialog):
    """Dialogs are told by their parts: importing their classes would hide the time to load them."""
    if hasattr(dialog, "plans"):
        dialog.ok.click()


def save_pdf(dialog):
    if hasattr(dialog, "outputs") and dialog.preview.pages:
        next(button for button in dialog.outputs if "PDF" in button.text()).click()
        dialog.reject()


def exchanges(window, name, at_most):
    workspace = window.workspace
    folder = workspace.data_folder
    workspace.ask_where_to_save = lambda _parent, _title, suffix, *_: folder / f"{name}.{suffix}"
    stock = folder / "stock.csv"
    rows = (";".join([*ids_of(line), "77"]) for line in workspace.project.items)
    stock.write_text("\n".join(["Warehouse;Product;On hand", *rows]), "utf-8")
    settle(window)
    for deed, command, answer in (
        ("making a report and its PDF", partial(open_report, workspace, window), save_pdf),
        ("exporting the lines", partial(export_tables, workspace, window, "items"), None),
        ("importing the stock", partial(import_table, workspace, window, stock), agree),
    ):
        stall = stall_with_dialog(window, command, answer)
        yield Measurement(f"{name}: longest stall, {deed}", stall, "ms", at_most=at_most)
    assert (folder / f"{name}.pdf").exists() and (folder / f"{name}.xlsx").exists()
    assert {line.on_hand for line in workspace.project.items} == {77}
    workspace.document.undo_stack.setClean()


def run():
    with opened_window() as window:
        window.files.open_example("company")
        yield from exchanges(window, "Company", at_most=100)
        window.pages.open("data")
        save(project_for_all_models(), path := window.workspace.data_folder / "large.json")
        window.files.open(path)
        yield from exchanges(window, "500,000 lines", at_most=500)
