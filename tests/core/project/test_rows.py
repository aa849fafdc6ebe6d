import pytest

from depotwise.core.project.records import Supplier
from depotwise.core.project.rows import PAGE_ROWS, Rows


def suppliers(count, prefix="S"):
    return [Supplier(f"{prefix}{number}") for number in range(count)]


def assert_lists(rows, plain):
    assert (len(rows), list(rows), rows) == (len(plain), plain, Rows(plain))
    assert rows.positions == {(row.id,): position for position, row in enumerate(plain)}
    assert [rows[n] for n in range(-len(plain), 0)] == [rows.get(row.id) for row in plain] == plain
    assert list(rows[1::3]) == plain[1::3]
    with pytest.raises(IndexError):
        rows[len(plain)]


@pytest.mark.parametrize("count", [0, 1, PAGE_ROWS - 1, PAGE_ROWS, 2 * PAGE_ROWS + 1])
def test_rows_behave_as_a_list_across_pages(count):
    plain, more = suppliers(count), suppliers(3, "T")
    rows = Rows(plain)
    longer = rows.extended(more)
    swapped = longer.replaced({0: longer[-1], count + 2: longer[0]})
    whole = plain + more
    assert_lists(swapped, [whole[-1], *whole[1:-1], whole[0]])
    assert_lists(longer, whole)
    assert_lists(rows, plain)


def test_only_an_index_that_is_not_shared_makes_way():
    rows = Rows(suppliers(3))
    index = rows.positions
    rows.make_way_for(rows.replaced({1: Supplier("S1", "Named")}))
    assert rows.positions is index
    rows.make_way_for(rows.extended([Supplier("T")]))
    assert rows.positions is not index
    assert rows.positions == index
