from depotwise.core.network.copies import copy_branches, duplicate_branches, paste_branches
from depotwise.core.project.reading import loads
from depotwise.core.project.writing import dumps
from tests.core.network.samples import parents_of, small_network
from tests.support import project_of


def test_a_duplicate_stands_beside_its_original_with_its_lines_and_inner_lanes():
    project = small_network()
    doubled = duplicate_branches(project, ["B", "D"])
    assert parents_of(doubled) == parents_of(project) | {"W7": "A", "W8": "W7", "W9": "W7"}
    assert doubled.items.get("W8", "P1").demand == 3
    assert [(lane.source, lane.target) for lane in doubled.lanes[2:]] == [("W8", "W9")]
    assert doubled.products == project.products


def test_each_duplicate_has_a_name_of_its_own():
    project = duplicate_branches(duplicate_branches(small_network(), ["B"]), ["B"])
    names = [row.name for row in project.warehouses if row.name]
    assert names == ["North", "North (2)", "North (3)"]


def test_a_branch_can_be_pasted_inside_itself():
    project = small_network()
    pasted = paste_branches(project, copy_branches(project, ["B"]), "D")
    assert parents_of(pasted) == parents_of(project) | {"W7": "D", "W8": "W7", "W9": "W7"}


def test_a_copy_brings_what_it_needs_into_another_project():
    copy = loads(dumps(copy_branches(small_network(), ["B"]))).project
    pasted = paste_branches(project_of(warehouses=[{"id": "E"}]), copy, "E")
    assert parents_of(pasted) == {"E": None, "B": "E", "D": "B", "W4": "B"}
    assert [row.id for row in pasted.products] == ["P1"]
    assert [row.id for row in pasted.suppliers] == ["S1", "S3"]


def test_a_pasted_product_does_not_become_another_that_has_its_id():
    copy = copy_branches(small_network(), ["D"])
    other = project_of(
        products=[{"id": "P1", "name": "Nails"}], suppliers=[{"id": "S1", "name": "Forge"}]
    )
    pasted = paste_branches(other, copy, None)
    milk = pasted.products.get(pasted.items[0].product)
    assert [row.name for row in pasted.products] == ["Nails", "Milk"]
    assert milk.name == "Milk"
    assert pasted.suppliers.get(milk.supplier).name is None
    assert paste_branches(pasted, copy, None).products == pasted.products
