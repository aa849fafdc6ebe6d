import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from depotwise.core.messages import Place
from depotwise.core.project.edits import set_values
from depotwise.core.project.entering import enter
from depotwise.core.project.pasting import Target, lay_out, read_block
from depotwise.core.project.records import Item, Product, Warehouse
from depotwise.core.project.rows import Rows
from depotwise.core.project.schema import Project
from depotwise.core.project.settings import PurchaseSettings
from depotwise.core.text import ENGLISH
from tests.core.project.samples import refused

PROJECT = Project(
    products=Rows([Product("P", "Bolt"), Product("Q", "Nut"), Product("R", "nut")]),
    warehouses=Rows([Warehouse("A"), Warehouse("B", parent="A"), Warehouse("C", parent="B")]),
    items=Rows([Item("A", "P", on_hand=1), Item("B", "Q", on_hand=2)]),
)


def pasted(text, section, keys, start=0, **selection):
    positions = range(start, len(PROJECT.table(section)))
    laid = lay_out(
        PROJECT, read_block(text), Target(section, keys, positions, **selection), ENGLISH
    )
    return enter(PROJECT, section, laid.entries, ENGLISH)


def parents(project):
    return {row.id: row.parent for row in project.warehouses}


@pytest.mark.parametrize(
    ("text", "block"),
    [
        ("a\tb\r\nc\t\r\n", [["a", "b"], ["c", ""]]),
        ("a\rb", [["a"], ["b"]]),
        ("1\n\n3\n\n", [["1"], [""], ["3"], [""]]),
        ("a\tb\nc", [["a", "b"], ["c", ""]]),
        ('"two\r\nlines"\t"3"" pipe"', [["two\nlines", '3" pipe']]),
        ('"Alfa" Ltd\t3" pipe\n"open\tx', [['"Alfa" Ltd', '3" pipe'], ['"open', "x"]]),
        ("\ufeff'=1\t'tis", [["=1", "'tis"]]),
    ],
)
def test_the_clipboard_as_spreadsheets_fill_it(text, block):
    assert read_block(text) == block


@given(st.lists(st.lists(st.text('a0"\t\n ;'), min_size=2, max_size=2), min_size=1))
def test_reads_what_the_csv_module_writes_for_excel(block):
    buffer = io.StringIO()
    csv.writer(buffer, dialect="excel-tab").writerows(block)
    assert read_block(buffer.getvalue()) == block


@pytest.mark.parametrize("text", ["X\t\nY\tX\nZ\tY", "X\t\nY\tA\nZ\tB"], ids=["new", "old"])
def test_ids_and_references_change_together(text):
    project = pasted(text, "warehouses", ["id", "parent"])
    assert parents(project) == {"X": None, "Y": "X", "Z": "Y"}
    assert [line.warehouse for line in project.items] == ["X", "Y"]


def test_two_ids_are_swapped():
    project = pasted("B\nA", "warehouses", ["id"])
    assert parents(project) == {"B": None, "A": "B", "C": "A"}
    assert [line.warehouse for line in project.items] == ["B", "A"]


def test_rows_sorted_elsewhere_go_to_their_own_ids():
    project = pasted("Q\t20\nN\t5\nP\t10", "products", ["id", "weight"])
    weights = {row.id: row.weight for row in project.products}
    assert weights == {"P": 10, "Q": 20, "R": None, "N": 5}
    assert project.items == PROJECT.items


def test_a_parent_may_come_later_in_the_block():
    project = pasted("E\tD\n\t\nD\tC", "warehouses", ["id", "parent"], start=3)
    assert parents(project) == parents(PROJECT) | {"E": "D", "D": "C"}


def test_headings_say_which_column_is_which():
    text = "On hand, units\tproduct\tWarehouse\n7\tbolt\ta\n8\t007\tC\n"
    project = pasted(text, "items", ["demand"])
    assert list(project.items) == [
        Item("A", "P", on_hand=7),
        PROJECT.items[1],
        Item("C", "007", on_hand=8),
    ]


def test_a_row_is_repeated_down_the_selection():
    project = pasted("3\t4", "products", ["volume", "weight"], height=3, width=2)
    assert {(row.volume, row.weight) for row in project.products} == {(3, 4)}


def test_names_alone_get_ids():
    project = pasted("Pin\nCap", "products", ["name"], start=3)
    assert project.products[3:] == (Product("P4", "Pin"), Product("P5", "Cap"))


@pytest.mark.parametrize(
    ("text", "section", "keys", "start", "cause"),
    [
        ("1\t2", "items", ["on_hand"], 0, "do not fit"),
        ("C\tNUT", "items", ["warehouse", "product"], 2, "Type the id: Q, R"),
        ("Z\tP", "items", ["warehouse", "product"], 2, "“Z” is unknown"),
        ("N\nN", "products", ["id"], 3, "twice"),
        ("Q\t1\nQ\t2", "products", ["id", "weight"], 0, "twice"),
        ("Q", "products", ["id"], 0, "twice"),
        ("B\tQ", "items", ["warehouse", "product"], 0, "twice"),
        ("C", "warehouses", ["parent"], 0, "loop"),
        ("A\tA", "lanes", ["from", "to"], 0, "two different"),
    ],
)
def test_refusals(text, section, keys, start, cause):
    assert cause in str(refused(pasted, text, section, keys, start))


def test_a_rename_and_an_edit_of_what_refers_to_it_go_together():
    project = set_values(PROJECT, {Place("purchase", (), "warehouse"): "A"})
    values = {Place("purchase", (), "horizon"): 3, Place("warehouses", ("A",), "id"): "X"}
    assert set_values(project, values).purchase == PurchaseSettings(warehouse="X", horizon=3)
