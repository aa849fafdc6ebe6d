"""Lists of products, suppliers and warehouses, under the headings that firms give them."""

import pytest


@pytest.mark.parametrize(
    "heading",
    ["Qty per Case", "Units/Carton", "Qté par carton", "Pallet Qty", "Parent SKU", "Min Order Qty"],
)
def test_a_figure_of_the_product_is_not_its_stock(imported, heading):
    plan = imported(f"SKU,Cost,{heading}\nA,1.5,12\nB,2.5,24")
    assert plan.layout.kind == "products"


def test_vague_codes_are_products_where_a_supplier_recurs(imported):
    plan = imported("Code,Name,Supplier,Lead time,MOQ\n1,Cola,Acme,7,48\n2,Water,Acme,7,24")
    assert [row.min_order for row in plan.project.products] == [48, 24]


@pytest.mark.parametrize("code", ["Vendor No", "Supplier Code"])
def test_a_product_list_brings_its_suppliers_names_and_terms(imported, code):
    plan = imported(
        f"SKU,{code},Supplier Name,Supplier Min Order (£),Order day\n"
        "A,V1,Acme,500,Mon\nB,V1,Acme,500,Mon\nC,V2,Birch,,Tue\nD,,,,"
    )
    terms = [(s.id, s.name, s.min_value, s.order_days) for s in plan.project.suppliers]
    assert terms == [("V1", "Acme", 500, ("mon",)), ("V2", "Birch", None, ("tue",))]


def test_a_code_that_differs_by_product_is_the_suppliers_own(imported):
    plan = imported("SKU,Supplier,Supplier Code\nA,Acme,X-1\nB,Acme,X-2")
    assert [(p.supplier, p.supplier_code) for p in plan.project.products] == [
        ("Acme", "X-1"),
        ("Acme", "X-2"),
    ]


def test_a_supplier_list_gives_codes_and_addresses(imported):
    plan = imported("Supplier Code,Supplier Name,Address,Free shipping from\nV1,Acme,1 Road,900")
    (supplier,) = plan.project.suppliers
    assert (supplier.id, supplier.name, supplier.address) == ("V1", "Acme", "1 Road")


def test_a_case_cost_is_divided_by_the_pack(imported):
    plan = imported("SKU,Case Size,Case Cost,Unit Price\nA,24 x 330ml,12.00,0.9\nB,6,7.20,2.1")
    prices = [(p.pack, p.purchase_price, p.sale_price) for p in plan.project.products]
    assert prices == [(24, 0.5, 0.9), (6, 1.2, 2.1)] and not plan.findings.doubts
    assert imported("SKU,Case Size,Pallet Cost\nA,24,1200.50").findings.doubts
    assert imported("SKU,Pack,Pack price\nA,4,10").project.products[0].purchase_price == 2.5
    assert imported("SKU,Pack Cost\nA,10.5").project.products[0].pack is None
    both = imported("SKU,Case Size,Case Cost,Unit Cost\nA,24,12.00,0.6")
    assert both.project.products[0].purchase_price == 0.6


@pytest.mark.parametrize(
    "sheet", ["SKU,Lead time (working days)\nA,10", "SKU,Lead time\nA,10 business days"]
)
def test_working_days_become_calendar_days(imported, sheet):
    assert imported(sheet).project.products[0].lead_time == 14


@pytest.mark.parametrize(
    ("sheet", "currency"),
    [
        ("SKU,Cost (£)\nA,1.5", "£"),
        ("SKU,Unit cost EUR\nA,1.5", "EUR"),
        ("SKU,Cost\nA,$1.50\nB,$2.00", "$"),
        ("SKU,Cost\nA,$1.50\nB,€2.00", ""),
        ("SKU,Cost\nA,1.5", ""),
    ],
)
def test_the_currency_comes_from_the_purchase_prices(imported, sheet, currency):
    project = imported(sheet).project
    assert project.currency == currency
    assert imported("SKU,Cost (CHF)\nA,1", project, "other.csv").project.currency == (
        currency or "CHF"
    )


def test_transfers_between_stores_keep_their_source(imported):
    plan = imported("Transfer No,From Store,To Store,Item,Qty Sent,Due\nT1,DC,York,A,12,2099-01-05")
    (order,) = plan.project.orders
    assert (order.number, order.source, order.warehouse) == ("T1", "DC", "York")


@pytest.mark.parametrize(("unit", "least"), [("pcs", 500), ("EUR", None)])
def test_a_minimum_in_money_is_no_quantity(imported, unit, least):
    project = imported(f"SKU,Supplier,Minimum order ({unit})\nA,Acme,500").project
    assert project.products[0].min_order == least
    assert project.suppliers[0].min_value == (None if least else 500)


def test_a_supplier_spelt_in_two_ways_gets_its_commonest_name(imported):
    plan = imported("SKU,Vendor No,Vendor Name\nA,V1,ACME\nB,V1,Acme\nC,V1,Acme")
    assert plan.project.suppliers[0].name == "Acme"
