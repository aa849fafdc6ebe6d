import pytest

from depotwise.core.messages import InputError
from depotwise.core.network.stocking import stock
from depotwise.core.network.supply import Supply, supply_of
from depotwise.core.project.schema import Project
from tests.core.network.samples import small_network
from tests.support import project_of


def test_flows_are_the_volume_served_and_suppliers_reach_only_their_roots():
    supply = supply_of(small_network())
    assert supply.flows == {"A": 14, "B": 14, "C": 0, "D": 6, "E": 8, "F": 5}
    assert supply.deliveries == [("S1", "A"), ("S2", "F")]


def test_an_empty_project_has_no_supply():
    assert supply_of(Project()) == Supply({}, [])


def test_a_known_product_is_found_by_name_and_an_old_line_is_updated():
    project = stock(small_network(), ["C", "D"], " milk ", 9)
    assert len(project.products) == 2
    assert [project.items.get(each, "P1").demand for each in "CD"] == [9, 9]


def test_a_new_product_comes_from_the_only_supplier():
    project = project_of(suppliers=[{"id": "S"}], warehouses=[{"id": "A"}])
    stocked = stock(project, ["A"], "Salt", None)
    assert [(row.name, row.supplier) for row in stocked.products] == [("Salt", "S")]
    assert stocked.items.get("A", "P1").demand is None


def test_a_product_needs_a_name():
    with pytest.raises(InputError, match="product first"):
        stock(small_network(), ["A"], " ", 1)
