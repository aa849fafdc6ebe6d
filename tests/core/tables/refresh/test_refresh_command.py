from dataclasses import replace
from datetime import date, timedelta

from depotwise.core.project.calendar import computer_date
from depotwise.core.project.checklist import completed, with_packs_opened

NOW = computer_date()


def listing(count, warehouses="N", title=""):
    rows = (f"{name},P{n},{n + 1}\n" for n in range(count) for name in warehouses)
    return f"{title}\nWarehouse,SKU,On hand\n" + "".join(rows)


class TestMissingLines:
    def test_they_keep_their_stock_unless_told_and_the_answer_is_remembered(self, desk):
        desk.bring("s.csv", listing(3))
        desk.bring("s.csv", listing(2))
        assert desk.stock()["N/P2"] == 3 and "keep their old stock" in desk.said
        desk.bring("s.csv", listing(2), "--missing", "zero")
        desk.write("s.csv", listing(1))
        desk.refresh()
        assert desk.stock() == {"N/P0": 1, "N/P1": 0, "N/P2": 0}

    def test_other_warehouses_and_bad_rows_are_not_sold_out(self, desk):
        desk.bring("south.csv", listing(1, "S"))
        desk.bring("north.csv", listing(2))
        desk.bring("north.csv", listing(1) + "N,P1,few", "--missing", "zero", "--skip-bad-rows")
        assert desk.stock() == {"S/P0": 1, "N/P0": 1, "N/P1": 2}

    def test_two_lists_of_one_warehouse_complete_each_other(self, desk):
        desk.bring("tools.csv", "SKU,On hand\nA,1\nB,2")
        desk.bring("paint.csv", "SKU,On hand\nC,3")
        desk.write("tools.csv", "SKU,On hand\nA,5")
        desk.refresh("--missing", "zero")
        assert desk.stock() == {"W1/A": 5, "W1/B": 0, "W1/C": 3}


class TestToday:
    def test_it_is_the_date_that_the_stock_list_states(self, desk):
        for title, day in (
            ("Stock at 25/05/2026", date(2026, 5, 25)),
            ("Остатки на 1 июня 2026 г.", date(2026, 6, 1)),
            ('"As of June 8, 2026"', date(2026, 6, 8)),
            ("Период: 01.06.2026 - 15.06.2026", date(2026, 6, 15)),
        ):
            desk.bring("s.csv", listing(3, title=title))
            assert desk.project.today == day

    def test_a_balance_after_the_days_sales_describes_the_next_morning(self, desk):
        desk.bring("s 2025-06-06.csv", listing(1))
        desk.bring("h.csv", "Date,SKU,Qty\n2025-06-05,P0,1\n2025-06-06,P0,1")
        desk.refresh()
        assert desk.project.today == date(2025, 6, 7)

    def test_else_it_is_the_day_that_the_list_was_saved(self, desk):
        desk.bring("s.csv", listing(1), saved_on=NOW - timedelta(9))
        assert desk.project.today is None
        desk.write("s.csv", listing(2), saved_on=NOW - timedelta(2))
        desk.refresh()
        assert desk.project.today == NOW - timedelta(2)
        desk.write("s.csv", listing(2))  # a copy of it is no newer
        desk.refresh()
        assert desk.project.today == NOW - timedelta(2)
        desk.refresh("--today", NOW)
        assert desk.project.today == NOW

    def test_a_lone_import_of_an_undated_list_leaves_a_typed_date(self, desk):
        desk.bring("s.csv", listing(1))
        desk.edit(lambda project: replace(project, today=date(2025, 3, 3)))
        desk.bring("s.csv", listing(2))
        assert desk.project.today == date(2025, 3, 3)
        desk.refresh()
        assert desk.project.today == NOW


class TestStops:
    def test_a_list_that_has_halved(self, desk):
        desk.bring("s.csv", listing(12), "--missing", "zero")
        desk.write("s.csv", listing(5))
        assert desk.is_stopped("It had 12 rows last time, and has only 5")
        desk.refresh("--force")
        assert desk.stock()["N/P11"] == 0

    def test_a_list_that_has_lost_its_end_or_a_warehouse(self, desk):
        desk.bring("s.csv", listing(20, "NSE"))
        desk.write("s.csv", listing(16, "NSE"))
        assert desk.is_stopped("ended with last time")
        desk.write("s.csv", listing(20, "NE"))
        assert desk.is_stopped("any more: S")

    def test_a_stock_list_that_the_sales_have_left_behind(self, desk):
        desk.bring("s.csv", listing(3, title="Stock at 2025-06-02"))
        desk.bring("h.csv", "Date,SKU,Qty\n2025-06-05,P0,1\n2025-06-06,P0,1")
        assert desk.is_stopped("It shows the stock of 2025-06-02")

    def test_an_undated_list_that_was_saved_weeks_ago(self, desk):
        desk.bring("s.csv", listing(3), saved_on=NOW - timedelta(20))
        assert desk.is_stopped("It shows the stock of")

    def test_sales_that_have_lost_products(self, desk):
        rows = [f"2025-06-{day:02},P{n},5\n" for n in range(6) for day in range(1, 11)]
        desk.bring("h.csv", "Date,SKU,Qty\n" + "".join(rows), "--earlier", "keep")
        desk.write("h.csv", "Date,SKU,Qty\n" + "".join(rows[:40]))
        assert desk.is_stopped("has 300 units sold, it has only 200")

    def test_a_lost_file_or_a_bad_row_changes_nothing(self, desk):
        desk.bring("p.csv", "Id,Name\nP0,Bolt", "--as", "products")
        desk.bring("s.csv", listing(1))
        desk.write("p.csv", "Id,Name\nP0,Nut")
        desk.write("s.csv", listing(1) + "N,P1,few")
        assert desk.is_stopped("s.csv: Row 4")
        (desk.folder / "s.csv").unlink()
        assert desk.is_stopped("Cannot read")


class TestFindingFiles:
    def test_a_later_date_in_the_name_or_the_folder(self, desk):
        desk.bring("in/25.05.2025/stock 25.05.2025.csv", listing(1))
        desk.write("in/01.06.2025/stock 01.06.2025.csv", listing(2))
        desk.write("in/08.06.2025/stock of scrap 08.06.2025.csv", listing(3))
        desk.refresh()
        assert len(desk.stock()) == 2 and len(desk.project.imports.recipes) == 1

    def test_after_the_folder_has_moved_with_some_files_and_without_others(self, desk):
        (desk.folder / "here").mkdir()
        desk.path = desk.folder / "here" / "p.json"
        desk.bring("here/north.csv", listing(1))
        desk.bring("downloads/south.csv", listing(1, "S"))
        desk.write("here/north.csv", listing(2))
        desk.write("downloads/south.csv", listing(2, "S"))
        (desk.folder / "far").mkdir()
        desk.path = desk.path.parent.rename(desk.folder / "far" / "away") / "p.json"
        desk.refresh()
        assert len(desk.stock()) == 4


def test_new_products_are_shipped_in_units_once_packs_are_opened(desk):
    desk.bring("tree.csv", "Warehouse,Parent\nDepot,\nShop,Depot")
    desk.bring("products.csv", "SKU,Pack\nA,12")
    desk.bring("products.csv", "SKU,Pack\nA,12\nB,6")
    assert [row.ship_pack for row in desk.project.products] == [None, None]
    desk.edit(with_packs_opened)
    desk.bring("products.csv", "SKU,Pack\nA,12\nB,6\nC,24")
    assert [row.ship_pack for row in desk.project.products] == [1, 1, 1]


def test_strays_and_unused_columns_are_told_once(desk):
    products = desk.write("products.csv", "SKU,Cost,Colour\nA,2,red")
    sales = desk.write("sales.csv", "Date,SKU,Sold\n2026-01-05,A,3\n2026-01-06,POST,1")
    desk.refresh(products, sales)
    assert "planned all the same: 1 (POST)" in desk.said and "not imported: Colour" in desk.said
    desk.refresh()
    assert "planned all the same" not in desk.said and "not imported" not in desk.said


def test_a_new_shop_outside_the_tree_gets_a_warning(desk):
    desk.bring("tree.csv", "Warehouse,Parent\nDepot,\nShop,Depot")
    desk.edit(lambda project: completed(project, {}))
    for is_new in (True, False):
        desk.bring("stock.csv", "Warehouse,SKU,On hand\nShop,A,1\nKiosk,A,2")
        assert ("given a parent: Kiosk." in desk.said) == is_new
