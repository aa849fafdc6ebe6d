"""A planner's two weeks in the real window, with every action counted."""

import csv
import shutil
from dataclasses import replace

import pytest
from pypdf import PdfReader
from PySide6.QtCore import QMimeData, QPoint, Qt, QTimer, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QMessageBox, QProgressDialog

from depotwise.core.project.checklist import checklist
from depotwise.core.project.rows import Rows
from depotwise.core.project.schema import Project
from depotwise.gui.importing.commands import open_checklist, refresh
from depotwise.gui.importing.summary import Summary
from depotwise.gui.importing.wizard import Wizard
from depotwise.gui.orders.send_dialog import SendDialog
from tests.gui.conftest import PATIENCE
from tests.support import project_of
from tests.week import EXPECTED, daily_sales, exports, figures, invoiced


class Planner:
    """Drops files, and meets each dialog with the next of the given steps. Any other is a fault."""

    def __init__(self, qtbot, window):
        self.actions = 0  # drops, clicks and entries typed
        self._qtbot, self._window = qtbot, window
        self._steps, self._faults = [], []
        self._timer = QTimer(interval=10, timeout=self._meet)

    def do(self, start, *steps):
        self.actions += 1
        self._steps = list(steps)
        self._timer.start()
        start()
        QApplication.processEvents()  # a drop is taken up from the event loop
        self._qtbot.waitUntil(lambda: not self._steps or bool(self._faults), timeout=PATIENCE)
        self._timer.stop()
        if self._faults:
            raise self._faults[0]

    def drop(self, paths, *steps):
        content = QMimeData()
        content.setUrls([QUrl.fromLocalFile(path) for path in paths])
        how = (
            Qt.DropAction.CopyAction,
            content,
            Qt.MouseButton.LeftButton,
            Qt.KeyboardModifier.NoModifier,
        )

        def start():
            for event in (QDragEnterEvent, QDropEvent):
                QApplication.sendEvent(self._window, event(QPoint(99, 99), *how))

        self.do(start, *steps)

    def click(self, *buttons):
        for button in buttons:
            assert button.isVisible() and button.isEnabled()
            self.actions += 1
            button.click()

    def type(self, editor, text):
        self.actions += 2  # a click, and the entry
        editor.setFocus()
        editor.selectAll()
        self._qtbot.keyClicks(editor, text)

    def answering(self, words, answer):
        def step(box):
            assert isinstance(box, QMessageBox) and words in box.text()
            self.click(next(button for button in box.buttons() if button.text() == answer))

        return step

    def agreeing(self, kind):
        def step(dialog):
            assert isinstance(dialog, kind)
            self._qtbot.waitUntil(dialog.ok.isEnabled, timeout=PATIENCE)
            self.click(dialog.ok)

        return step

    def _meet(self):
        dialog = QApplication.activeModalWidget()
        if dialog is not None and not isinstance(dialog, QProgressDialog):
            try:
                assert self._steps, f"{type(dialog).__name__} was not expected"
                self._steps.pop(0)(dialog)
            except Exception as fault:
                self._faults.append(fault)
                dialog.reject()


@pytest.fixture
def planner(qtbot, window):
    return Planner(qtbot, window)


@pytest.fixture
def table(tmp_path):
    def write(name, content):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(content, encoding="utf-8")
        return tmp_path / name

    return write


def sent_from_the_orders_tab(planner, window, settle):
    """The rows of the file for the ERP, and the text of each PDF that came with it."""

    def save(dialog):
        folders.append(dialog.destination.path)
        settle()
        planner.agreeing(SendDialog)(dialog)

    folders, workspace = [], window.workspace
    planner.do(lambda: window.pages.open("orders"))
    settle()
    before = len(workspace.project.orders)
    planner.do(window.pages.current.decisions.send.click, save)
    settle()
    numbers = sorted({order.number for order in workspace.project.orders[before:]})
    with (folders[0] / f"orders-{numbers[0]}.csv").open(encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    papers = [next(folders[0].glob(f"{number} *.pdf")) for number in numbers]
    assert not window.pages.current.sheets.results[0].table.proposals.orders.quantity.any()
    return rows, [" ".join(PdfReader(path).pages[0].extract_text().split()) for path in papers]


def check_the_orders(rows, papers, project):
    """Against the README: whole packs, Aldridge's minimum, and nothing discontinued."""
    assert len(papers) == len({row["supplier"] for row in rows})
    assert not {row["product"] for row in rows} & {"001010", "001031", "001053", "001061"}
    for row in rows:
        assert row["order_date"] == project.today.isoformat() < row["due"]
        assert float(row["quantity"]) % project.products.get(row["product"]).pack == 0
        assert any(row["number"] in text and row["product"] in text for text in papers)
    aldridge = [float(row["amount"]) for row in rows if row["supplier"] == "Aldridge Fixings"]
    assert sum(aldridge) >= 500 and any(f"{sum(aldridge):,.2f}" in text for text in papers)


def test_both_weeks(planner, workspace, window, settle, tmp_path):
    workspace.settings.setValue("folder", str(tmp_path))

    def fill_in(dialog):
        assert dialog.depot.currentText() == "Central Depot supplies all the others"
        branches, aldridge = dialog.terms.rows["/warehouses"], dialog.terms.rows["Aldridge Fixings"]
        planner.type(branches.lead_time, "1")
        planner.click(branches.days[1], branches.days[4], aldridge.days[0])
        planner.type(aldridge.min_value, "500")
        planner.type(dialog.target, "97%")
        planner.click(dialog.ok)

    planner.drop(
        exports(1, tmp_path / "1"),
        planner.answering("sold out?", "Sold out"),
        planner.agreeing(Summary),
        fill_in,
    )
    first = workspace.project
    assert figures(first) == EXPECTED[1] and daily_sales(first) == invoiced(1)
    branches = {(w.parent, w.lead_time, w.order_days) for w in first.warehouses if w.parent}
    assert branches == {("Central Depot", 1, ("tue", "fri"))}
    aldridge = first.suppliers.get("Aldridge Fixings")
    assert (aldridge.order_days, aldridge.min_value, first.plan.target) == (("mon",), 500, 0.97)
    assert not checklist(first).has_questions
    rows, papers = sent_from_the_orders_tab(planner, window, settle)
    check_the_orders(rows, papers, first)
    assert planner.actions == 16
    plan = workspace.planning.plan
    newcomer = plan.lines.product_ids == "001005"  # six weeks old, and selling 45 a day
    assert plan.fill_rate == pytest.approx(0.97, abs=0.01)
    assert plan.projection.missed[7:, newcomer].sum() < 45

    sent = workspace.project
    window.pages.open("overview")
    planner.actions = 0
    planner.drop(exports(2, tmp_path / "2"), planner.agreeing(Summary))
    second = workspace.project
    # These exports know nothing of the orders just sent, so those stay open beside theirs.
    exported = Rows(order for order in second.orders if order.origin)
    assert figures(replace(second, orders=exported)) == EXPECTED[2]
    assert daily_sales(second) == invoiced(2)
    still_coming = [row["product"] for row in rows if row["due"] >= "2026-12-28"]
    assert [order.product for order in second.orders if not order.origin] == still_coming
    assert second.warehouses == first.warehouses and len(second.imports.recipes) == 4
    later, papers = sent_from_the_orders_tab(planner, window, settle)
    check_the_orders(later, papers, second)
    assert not {row["number"] for row in later} & {row["number"] for row in rows}
    assert planner.actions == 5
    for _ in ("sending", "the refresh"):
        workspace.document.undo_stack.undo()
    assert workspace.project == sent


def test_only_a_file_with_a_question_opens_the_wizard(planner, workspace, table, qtbot):
    def answer(wizard):
        assert wizard.windowTitle() == "Import “stock.csv”"
        qtbot.waitUntil(lambda: "1,250" in wizard.verdict.headline.text(), timeout=PATIENCE)
        wizard.choose("decimal", "comma")
        planner.agreeing(Wizard)(wizard)

    paths = [table("stock.csv", "SKU;On hand\nA;1,250"), table("list.csv", "SKU,Name\nA,Bolt")]
    planner.drop(paths, answer, planner.agreeing(Summary))
    assert (workspace.project.items[0].on_hand, workspace.project.products[0].name) == (
        1.25,
        "Bolt",
    )
    workspace.document.undo_stack.undo()
    assert workspace.project == Project()


def test_a_short_file_can_be_left_out_and_cancelling_changes_nothing(
    planner, workspace, window, table
):
    rows = "SKU,On hand\n" + "".join(f"P{n},5\n" for n in range(12))
    paths = [table("stock.csv", rows), table("list.csv", "SKU,Name\nP0,Bolt")]
    planner.drop(paths, planner.agreeing(Summary))
    before = workspace.project
    table("stock.csv", "SKU,On hand\nP0,1"), table("list.csv", "SKU,Name\nP0,Nut")
    leave_out = planner.answering("cut short", "Leave this file out")
    planner.do(lambda: refresh(workspace, window), leave_out, Summary.reject)
    assert workspace.project is before
    planner.do(lambda: refresh(workspace, window), leave_out, planner.agreeing(Summary))
    assert workspace.project.items == before.items and workspace.project.products[0].name == "Nut"


def test_orders_under_an_unlike_name_are_asked_about(planner, workspace, table):
    head = "PO Number,Item Code,Qty Outstanding,Due Date\n"
    planner.drop([table("a.csv", head + "PO-1,A,5,2030-01-01")], planner.agreeing(Summary))
    replace = planner.answering("take the place", "Replace “a.csv”")
    planner.drop([table("b.csv", head + "PO-2,A,6,2030-02-01")], replace, planner.agreeing(Summary))
    assert [order.number for order in workspace.project.orders] == ["PO-2"]


def test_files_are_found_after_save_as_and_a_move(
    planner, workspace, window, table, tmp_path, monkeypatch
):
    planner.drop([table("here/stock.csv", "SKU,On hand\nA,1")], planner.agreeing(Summary))
    (tmp_path / "here" / "plans").mkdir()
    for path in (tmp_path / "first.json", tmp_path / "here" / "plans" / "second.json"):
        monkeypatch.setattr(workspace, "ask_where_to_save", lambda *_, path=path: path)
        assert window.files.save_as()
        window.files.open(path)
    shutil.move(tmp_path / "here", tmp_path / "there")
    table("there/stock.csv", "SKU,On hand\nA,7")
    window.files.open(tmp_path / "there" / "plans" / "second.json")
    planner.do(lambda: refresh(workspace, window), planner.agreeing(Summary))
    assert workspace.project.items[0].on_hand == 7


def test_the_checklist_refuses_a_bad_entry_and_keeps_what_was_not_touched(
    planner, workspace, window
):
    def fill_in(dialog):
        planner.type(dialog.terms.rows["S"].lead_time, "soon")
        planner.click(dialog.ok)
        assert dialog.isVisible() and "soon" in dialog.fault.text()
        planner.type(dialog.terms.rows["S"].lead_time, "9")
        planner.click(dialog.ok)

    before = project_of(
        suppliers=[{"id": "S"}],
        products=[{"id": "A", "supplier": "S"}],
        warehouses=[
            {"id": "D"},
            {"id": "N", "parent": "D", "lead_time": 1, "order_days": ["mon"]},
            {"id": "E", "parent": "D", "lead_time": 2, "order_every": 14},
        ],
    )
    workspace.document.reset(before)
    assert [supply.supplier for supply in checklist(before).supplies] == ["S"]
    planner.do(lambda: open_checklist(workspace, window), fill_in)
    after = workspace.project
    assert after.suppliers[0].lead_time == 9 and not checklist(after).has_questions
    assert (after.warehouses, after.plan) == (before.warehouses, before.plan)


def test_the_checklist_opens_packs_and_closes_them_again(planner, workspace, window):
    def toggle(dialog):
        planner.click(dialog.opens_packs, dialog.ok)

    def shipped():
        return [product.ship_pack for product in workspace.project.products]

    products = [{"id": "A", "pack": 24}, {"id": "B", "pack": 24, "ship_pack": 6}, {"id": "C"}]
    warehouses = [{"id": "D"}, {"id": "N", "parent": "D"}]
    workspace.document.reset(project_of(products=products, warehouses=warehouses))
    planner.do(lambda: open_checklist(workspace, window), toggle)
    assert shipped() == [1, 6, None]
    planner.do(lambda: open_checklist(workspace, window), toggle)
    assert shipped() == [None, 6, None]


def test_the_checklist_offers_a_parent_for_shops_that_were_not_drawn(planner, workspace, window):
    def choose(dialog):
        assert dialog.depot.isVisible() and dialog.depot.itemText(1) == "D supplies E, W"
        dialog.depot.setCurrentIndex(1)
        planner.click(dialog.ok)

    parents = {"D": None, "N": "D", "E": None, "W": None, "Other": None, "S": "Other"}
    warehouses = [{"id": name, "parent": parent} for name, parent in parents.items()]
    workspace.document.reset(project_of(warehouses=warehouses))
    assert checklist(workspace.project).lacks_network
    planner.do(lambda: open_checklist(workspace, window), choose)
    after = {row.id: row.parent for row in workspace.project.warehouses}
    assert after == parents | {"E": "D", "W": "D"}


def test_the_checklist_takes_no_lead_time_that_the_products_overrule(planner, workspace, window):
    def look(dialog):
        assert [dialog.terms.rows[name].lead_time.isReadOnly() for name in "ST"] == [True, False]
        dialog.reject()

    products = [
        {"id": "A", "supplier": "S", "lead_time": 7},
        {"id": "B", "supplier": "T", "lead_time": 7},
        {"id": "C", "supplier": "T"},
    ]
    workspace.document.reset(project_of(suppliers=[{"id": "S"}, {"id": "T"}], products=products))
    planner.do(lambda: open_checklist(workspace, window), look)
