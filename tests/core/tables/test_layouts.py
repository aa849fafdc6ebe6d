import pytest

from depotwise.core.messages import InputError
from depotwise.core.tables.findings import Question
from tests.core.tables.tables import codes, faults, figures, planned, stock, workbook

STOCK = {"North/A": 1, "North/B": 2, "South/A": 4}
LAYOUTS = {
    "titles": "Stock report\nWarehouse:,all\n\n"
    "WAREHOUSE,sku,On Hand\nNorth,A,1\nNorth,B,2\nSouth,A,4",
    "title touching": "Stock report\nWarehouse,SKU,Qty\nNorth,A,1\nNorth,B,2\nSouth,A,4",
    "ukrainian": "Місце зберігання;Код товару;Залишок, шт\nNorth;A;1\nNorth;B;2\nSouth;A;4",
    "dated heading": "Склад;Артикул;Остаток на 01.12.2026\nNorth;A;1\nNorth;B;2\nSouth;A;4",
    "units row": "Warehouse,SKU,Stock\n,,pcs\nNorth,A,1\nNorth,B,2\nSouth,A,4",
    "two rows": "Склад;Артикул;Начальный остаток;;Конечный остаток;\n"
    ";;Количество;Сумма;Сумма;Количество\nNorth;A;9;9;9;1\nNorth;B;9;9;9;2\nSouth;A;9;9;9;4",
    "value first": "Warehouse,SKU,Stock value,Min stock,Stock\n"
    "North,A,9,9,1\nNorth,B,9,9,2\nSouth,A,9,9,4",
    "subtotals": "Warehouse,SKU,Qty\nNorth,A,1\nNorth,B,2\nNorth Total,,3\nSouth,A,4\n"
    "South,Subtotal,4\nGrand Total,,7\n\nPrepared by: Ann",
    "bare sums": "Warehouse,SKU,Qty\nNorth,A,1\nNorth,B,2\nNorth,,3\nSouth,A,4\nSouth,,4\n,,7",
    "pages": "Warehouse,SKU,Qty\n---,---,---\nNorth,A,1\n\nWarehouse,SKU,Qty\nNorth,B,2\nSouth,A,4",
    "pivot": "Warehouse,SKU,Qty\nNorth,A,1\n,B,2\nSouth,A,4",
    "group rows": "Warehouse,SKU,Qty\nNorth,,3\n,A,1\n,B,2\nSouth,,4\n,A,4",
    "captions": "SKU,Qty\nWarehouse: North,\nA,1\nB,2\nWarehouse: South,\nA,4",
    "flattened outline": "Склад;Остаток\nНоменклатура;\nNorth;3\nA;1\nB;2\nSouth;4\nA;4\nИтого;7",
    "matrix": "SKU,Name,North,South,Total\nA,Bolt,1,4,5\nB,Nut,2,,2",
    "captioned matrix": "SKU,Warehouse,\n,North,South\nA,1,4\nB,2,",
    "worded matrix": "SKU,Stock North,Stock South\nA,1,4\nB,2,",
    "matrix of two figures": "SKU,North,,South,\n,On order,On hand,On order,On hand\n"
    "A,9,1,9,4\nB,9,2,,",
    "named": "Warehouse Name,Product Name,Qty\nNorth,A,1\nNorth,B,2\nSouth,A,4",
    "side by side": "Warehouse,SKU,Qty,Warehouse,SKU,Qty\nNorth,A,1,South,A,4\nNorth,B,2,,,",
    "units side by side": "Warehouse,SKU,Qty,,Warehouse,SKU,Qty\n,,pcs,,,,pcs\n"
    "North,A,1,,South,A,4\nNorth,B,2",
    "captions side by side": "North,,,South,\nSKU,Qty,,SKU,Qty\nA,1,,A,4\nB,2,,Total,4\nTotal,3",
    "transposed": "Warehouse,A,B\nNorth,1,2\nSouth,4,",
    "case and spaces": "Warehouse,SKU,Qty\nNorth, A ,1\nNORTH,B,2\nSouth,A\u200b,4",
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layouts_of_the_same_stock(imported, layout):
    plan = imported(LAYOUTS[layout], kind="items")
    assert (stock(plan), faults(plan)) == (STOCK, [])
    assert (len(plan.project.warehouses), len(plan.project.products)) == (2, 2)


@pytest.mark.parametrize(
    ("content", "kind"),
    [
        ("Code,Name,Parent\nH,Hub,", "warehouses"),
        ("Артикул;Наименование;Цена\nA;Болт;2", "products"),
        ("Supplier,Lead time\nS,4", "suppliers"),
        ("Звідки;Куди;Тариф\nA;B;2", "lanes"),
        ("SKU,Jan 2026,Feb 2026\nA,1,2", "history"),
        ("SKU,North,South\nA,1,2", "items"),
        ("Date,SKU,On hand\n2026-01-01,A,1", "items"),
    ],
)
def test_the_kind_is_guessed(imported, content, kind):
    assert imported(content).layout.kind == kind


def test_a_code_beats_a_name_and_both_are_kept(imported):
    (product,) = imported("Номенклатура;Артикул;Цена;Остаток\nБолт;A;2,5;1").project.products
    assert (product.id, product.name, product.purchase_price) == ("A", "Болт", 2.5)


def test_a_name_that_starts_like_a_total_is_data(imported):
    plan = imported("SKU,Qty\nTotal Quartz 9000,1\nColgate Total,2\nTotal,3")
    assert stock(plan) == {"W1/Total Quartz 9000": 1, "W1/Colgate Total": 2}
    assert imported("Supplier,Lead time\nTotal,4").project.suppliers[0].id == "Total"


def test_warehouses_named_like_headings_are_data(imported):
    plan = imported("Warehouse,Parent\nDepot,\nStore,Depot\nShop,Depot")
    assert [row.id for row in plan.project.warehouses] == ["Depot", "Store", "Shop"]
    assert stock(imported("SKU,Store 1,Store 2\nA,1,2")) == {"Store 1/A": 1, "Store 2/A": 2}


def test_a_row_with_no_product_is_bad_unless_it_is_a_sum(imported):
    plan = imported("Warehouse,SKU,Qty\nNorth,A,1\nNorth,,5\nNorth,B,2")
    assert faults(plan) == ["Row 3, column “SKU”: Product is missing."]


def test_what_the_groups_of_an_outline_are_is_asked(tmp_path):
    rows = [["Item", "Qty"], ["North", 3], ["Parts", 3], ["A", 1], ["B", 2], ["South", 4], ["C", 4]]
    path = workbook(tmp_path / "a.xlsx", rows, levels=[0, 0, 1, 2, 2, 0, 1])
    with pytest.raises(Question, match="North, South"):
        planned(path)
    assert stock(planned(path, groups="warehouse")) == {"North/A": 1, "North/B": 2, "South/C": 4}
    assert stock(planned(path, groups="ignore")) == {"W1/A": 1, "W1/B": 2, "W1/C": 4}


def test_groups_that_nothing_marks_are_pointed_out(imported):
    content = "Item,Qty\nNorth,3\nA,1\nB,2\nSouth,4\nC,4"
    assert "like-groups" in codes(imported(content))
    assert stock(imported(content, groups="warehouse")) == {
        "North/A": 1,
        "North/B": 2,
        "South/C": 4,
    }


def test_an_outline_of_warehouses_is_their_tree(tmp_path):
    rows = [["Warehouse", "Capacity"], ["Hub", 9], ["East", 5], ["Kiosk", 1], ["West", 4]]
    plan = planned(workbook(tmp_path / "a.xlsx", rows, levels=[0, 0, 1, 2, 1]))
    assert [row.parent for row in plan.project.warehouses] == [None, "Hub", "East", "Hub"]


def test_lanes_as_a_matrix(imported):
    lanes = imported("From,A,B\nA,0,2\nB,3,", kind="lanes").project.lanes
    assert [(lane.source, lane.target, lane.cost) for lane in lanes] == [
        ("A", "B", 2),
        ("B", "A", 3),
    ]


def test_a_table_with_no_header_needs_its_columns_named(imported):
    with pytest.raises(InputError, match="No column is “Product”"):
        imported("A,1\nB,2", kind="items")
    columns = {"A": "product", "B": "on_hand"}
    plan = imported("A,1\nB,2", kind="items", header_rows=0, columns=columns)
    assert stock(plan) == {"W1/A": 1, "W1/B": 2}


@pytest.mark.parametrize("step", [1, -1])
@pytest.mark.parametrize(
    "captions", ["Opening,,,Closing,,", ",Opening,,,Closing,", ",,Opening,,,Closing"]
)
def test_a_caption_may_stand_anywhere_over_its_group(imported, captions, step):
    rows = [f"Item,{captions}", ",Rate,Qty,Value,Rate,Qty,Value", "Rice,2,20,40,3,45,135"]
    plan = imported("\n".join(",".join(row.split(",")[::step]) for row in rows))
    assert stock(plan) == {"W1/Rice": 45} and not plan.findings.doubts


@pytest.mark.parametrize(
    ("content", "suppliers"),
    [
        ("Supplier,SKU,Name,Price\nAcme,A,Mug,2\nBirch,B,Jug,3\nTotal,2,,5", "Acme Birch"),
        ("Supplier,SKU,Name,Price\nAcme,A,Mug,2\nBirch,B,Jug,3\nTotal,C,Oil,9", "Acme Birch Total"),
        ("Supplier,Lead time,Min order value\nAcme,3,200\nBirch,4,\nTotal,7,200", "Acme Birch"),
        ("Supplier,Lead time,Min order value\nAcme,3,20\nBirch,4,\nTotal,7,90", "Acme Birch Total"),
        ("Supplier,Lead time\nAcme,3\nGrand Total,", "Acme"),
    ],
)
def test_a_supplier_called_total_is_told_from_a_sum(imported, content, suppliers):
    assert [row.id for row in imported(content).project.suppliers] == suppliers.split()


def test_another_table_beside_the_stock_is_asked_about(imported):
    sheet = "SKU,On hand,,Supplier,Lead time\nA,1,,Acme,7\nB,2,,Birch,8\nC,3,,,"
    plan = imported(sheet)
    assert stock(plan) == {"W1/A": 1, "W1/B": 2, "W1/C": 3} and not plan.project.suppliers
    (doubt,) = plan.findings.doubts
    as_one = imported(sheet, columns=doubt.choices[1].value)
    assert [row.supplier for row in as_one.project.products] == ["Acme", "Birch", None]
    assert not as_one.findings.doubts
    assert not imported(sheet.replace("C,3,,,", "C,3,,Acme,7")).findings.doubts


def test_like_headings_under_two_figures_are_not_added_up(imported):
    plan = imported("Stock,,,On order,\nSKU,Qty,,SKU,Qty\nA,1,,A,40\nB,2,,B,50", repeats="add")
    assert stock(plan) == {"W1/A": 1, "W1/B": 2}


def test_orders_with_a_column_for_each_due_date(imported):
    def orders(plan):
        return [(row.product, row.quantity, str(row.due)) for row in plan.project.orders]

    first = imported("PO,SKU,2020-01-04,2099-01-11,Total\n7,A,100,50,150\n8,B,,20,20")
    expected = [("A", 100, "2020-01-04"), ("A", 50, "2099-01-11"), ("B", 20, "2099-01-11")]
    assert orders(first) == expected and not first.findings.doubts
    later = imported("PO,SKU,2099-01-11,2099-01-18,Total\n8,B,20,5,25", first.project)
    assert orders(later) == [("B", 20, "2099-01-11"), ("B", 5, "2099-01-18")]
    assert later.layout.changed_columns() == ([], [])


def test_dates_ahead_with_no_word_of_orders_are_asked_about(imported):
    sheet = "SKU,2099-01-04,2099-01-11\nA,100,50"
    (doubt,) = imported(sheet).findings.doubts
    assert "orders" in doubt.answers
    assert len(imported(sheet, kind="orders").project.orders) == 2
    assert not imported("SKU,2020-01,2020-02,2099-01,2099-02,2099-03\nA,4,5,0,0,0").findings.doubts


def test_a_crosstab_does_not_lend_its_roles_to_another_kind_of_file(imported):
    sales = "SKU,2020-09,2020-10,2020-11\nA,1,2,3"
    stocked = imported("SKU,North,South\nA,1,2\nB,3,4", name="stock.csv").project
    sold = imported(sales, stocked, "sales.csv", warehouse="North")
    assert sold.layout.kind == "history" and len(sold.project.warehouses) == 2
    assert imported("SKU,Cost\nA,1.5", sold.project, "prices.csv").layout.kind == "products"


@pytest.mark.parametrize(
    "sheet",
    [
        "SKU,On Hand (cases),Case Size\nA,2,12",
        "Date,SKU,Cases Sold,Units per Case\n2026-01-05,A,2,12",
        "PO,SKU,Cases Ordered,Case Size,Due\n7,A,2,12,2099-01-05",
    ],
)
def test_a_count_of_cases_beside_their_size_is_asked_about(imported, sheet):
    plan = imported(sheet)
    assert figures(plan) == {"W1/A": 24}
    in_packs = plan.findings.doubts[-1].choices[1]
    assert figures(imported(sheet, name="other.csv", columns=in_packs.value)) == {"W1/A": 2}


def test_a_confirmed_date_is_likelier_than_the_requested_one(imported):
    plan = imported("PO,SKU,Qty,Requested Date,Confirmed Date\n7,A,5,2099-01-01,2099-01-20")
    (order,) = plan.project.orders
    assert (str(order.due), order.ordered, len(plan.findings.doubts)) == ("2099-01-20", None, 1)
