from depotwise.core.project.dependents import Dependents, dependents
from depotwise.core.project.records import Item, Lane, Product, Supplier, Warehouse
from depotwise.core.project.rows import Rows
from depotwise.core.project.schema import Project
from depotwise.core.project.settings import FixedMove, PurchaseSettings, RedistributionSettings

PROJECT = Project(
    suppliers=Rows([Supplier("S1"), Supplier("S2")]),
    products=Rows([Product("P", supplier="S1"), Product("Q", supplier="S1")]),
    warehouses=Rows(
        [
            Warehouse("A", delivery_cost={"S1": 5}),
            Warehouse("B", parent="A"),
            Warehouse("C", parent="B"),
            Warehouse("D", parent="B"),
        ]
    ),
    items=Rows([Item("B", "P"), Item("B", "Q"), Item("C", "P")]),
    lanes=Rows([Lane("B", "C"), Lane("D", "B"), Lane("A", "D")]),
    redistribution=RedistributionSettings(fixed_moves=(FixedMove("P", 1, "B", "C"),)),
    purchase=PurchaseSettings(warehouse="B"),
)


def test_a_warehouse():
    assert dependents(PROJECT, "warehouses", [("B",)]) == Dependents(
        lines=2, lanes=2, fixed_moves=1, children=2, purchase_warehouse=True
    )


def test_a_branch_counts_each_lane_once_and_leaves_no_children():
    found = dependents(PROJECT, "warehouses", [("B",), ("C",), ("D",)])
    assert (found.lines, found.lanes, found.children) == (3, 3, 0)


def test_a_product_in_words():
    words = str(dependents(PROJECT, "products", [("P",)]).describe())
    assert words == "Lines deleted too: 2. Fixed moves deleted too: 1."


def test_a_supplier():
    assert dependents(PROJECT, "suppliers", [("S1",)]) == Dependents(products=2, delivery_costs=1)


def test_nothing_goes_with_an_unused_row():
    for section, ids in (("suppliers", ("S2",)), ("items", ("B", "P"))):
        found = dependents(PROJECT, section, [ids])
        assert not found
        assert found.describe() is None
