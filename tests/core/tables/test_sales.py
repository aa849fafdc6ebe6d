from datetime import date, timedelta

import pytest

from depotwise.core.messages import InputError, Place
from depotwise.core.progress import Cancelled, Progress
from depotwise.core.project.edits import set_value
from depotwise.core.project.schema import Project
from depotwise.core.tables.findings import Question
from depotwise.core.tables.importing import plan_import
from tests.core.tables.tables import codes, faults, means, stock

MONTHS = {
    "columns": "SKU,Dec 2025,Jan 2026,Feb 2026,Total\nA,62,31,87,180",
    "years over months": "SKU,2025,2026,\n,Dec,Jan,Feb\nA,62,31,87",
    "first days": "SKU;01.12.2025;01.01.2026;01.02.2026\nA;62;31;87",
    "last days": "Date,SKU,Qty\n2025-12-31,A,62\n2026-01-31,A,31\n2026-02-28,A,87",
    "two figures": "Товар;Декабрь 2025;;Январь 2026;;Февраль 2026;\n"
    ";Количество;Сумма;Количество;Сумма;Количество;Сумма\nA;62;9;31;9;87;9",
    "year column": "Year,Month,SKU,Sales\n2025,12,A,62\n2026,1,A,31\n2026,2,A,87",
    "products across": "Month,A\n2025-12,62\n2026-01,31\n2026-02,87",
}


def history(plan):
    return plan.project.items[0].history


@pytest.mark.parametrize("layout", MONTHS)
def test_layouts_of_the_same_months(imported, layout):
    plan = imported(MONTHS[layout], kind="history")
    found = history(plan)
    assert (found.period, found.start, found.sales) == ("month", date(2025, 12, 1), "62 31 87")
    assert means(plan) == {"W1/A": 2} and not plan.faults()


def test_weeks(imported):
    plan = imported("SKU,2026-01-05,2026-01-12,2026-01-26\nA,7,14,21")
    assert (history(plan).period, history(plan).sales) == ("week", "7 14 ? 21")
    assert means(plan) == {"W1/A": 2}


def test_numbered_periods_need_a_length(imported):
    content = "period_index,111,222\n0,7,0\n1,21,\n"
    with pytest.raises(Question, match="How long"):
        imported(content)
    assert means(imported(content, period="week")) == {"W1/111": 2, "W1/222": 0}


def test_two_first_days_may_be_two_months(imported):
    with pytest.raises(Question, match="How long"):
        imported("Date,SKU,Qty\n2026-01-01,A,31\n2026-02-01,A,28")


def test_sales_written_as_negative_and_lines_left_behind_are_told(imported):
    first = imported("Date,SKU,Qty\n2026-01-01,A,4").project
    plan = imported("Date,SKU,Qty\n2026-01-01,B,-4", first)
    assert {"negative-sales", "absent-lines"} <= codes(plan)


def test_days_out_of_stock_are_left_out(imported):
    flagged = "Date,SKU,Qty,Out of stock\n2026-01-01,A,4,\n2026-01-02,A,1,yes\n2026-01-04,A,2,no"
    worded = "Date,SKU,Qty\n2026-01-01,A,4\n2026-01-02,A,нет в наличии\n2026-01-04,A,2"
    assert history(imported(flagged)).sales == history(imported(worded)).sales == "4 ? 0 2"


def test_a_column_of_returns_is_netted(imported):
    plan = imported("Date,SKU,Sold,Returned\n2026-01-01,A,5,\n2026-01-02,A,,1\n2026-01-03,A,4,2")
    assert history(plan).sales == "4 0 2"


def test_bad_cells_are_listed_and_are_not_zeros(imported):
    plan = imported(
        "Date,SKU,Qty\n2026-01-01,A,4\n2026-01-02,A,few\n31.02.2026,A,9\n2026-01-03,A,2"
    )
    assert history(plan).sales == "4 ? 2"
    assert [fault[:20] for fault in faults(plan)] == [
        "Row 3, column “Qty”:",
        "Row 4, column “Date”",
    ]


def test_the_window(imported):
    content = "Date,SKU,Qty\n2016-01-01,A,50\n2026-01-01,A,4\n2026-01-04,A,8\n2026-01-09,B,1"
    assert "silence" in codes(imported(content))
    plan = imported(content, start=date(2026, 1, 1), end=date(2026, 1, 4))
    assert means(plan) == {"W1/A": 3} and "silence" not in codes(plan)
    with pytest.raises(InputError, match="2016-01-01 to 2026-01-09"):
        imported(content, start=date(2027, 1, 1))


def test_a_pivot_with_no_zeros_is_doubted(imported):
    content = "SKU,2026-01-01,2026-01-02\nA,4,\nB,,2"
    assert [doubt.key for doubt in imported(content).findings.doubts] == ["blanks"]
    assert not imported(content, blanks="keep").findings.doubts
    assert means(imported(content, blanks="zero")) == {"W1/A": 2, "W1/B": 1}


def test_products_get_pieces_names_and_their_usual_price(imported):
    rows = ["A,Bolt,1,2", "A,damaged,1,-9", "A,Bolt,1,5", "A,Bolt,1,2", "B,Oil,0.5,0"]
    plan = imported("\n".join(["Date,SKU,Name,Qty,Price", *(f"2026-01-01,{row}" for row in rows)]))
    found = [(row.name, row.pack, row.sale_price) for row in plan.project.products]
    assert found == [("Bolt", 1, 2), ("Oil", None, None)] and means(plan)["W1/A"] == 4


def test_a_demand_that_the_user_set_outlives_a_new_history(imported):
    first = imported("Date,SKU,Qty\n2026-01-01,A,4\n2026-01-01,B,4").project
    edited = set_value(first, Place("items", ("W1", "A"), "demand"), 9)
    plan = imported("Date,SKU,Qty\n2026-02-01,A,6\n2026-02-01,B,6", edited)
    assert means(plan) == {"W1/A": 9, "W1/B": 6} and "own-demand" in codes(plan)
    assert history(plan).sales == "6"


def test_the_fitted_law_counts_every_sale(imported):
    days = [date(2026, 1, 1) + timedelta(n) for n in range(60)]
    rows = [f"{day},Up,{n}" for n, day in enumerate(days)]
    rows += [f"{day},Spike,{610 if n == 30 else 10}" for n, day in enumerate(days)]
    plan = imported("\n".join(["Date,SKU,Qty", *rows]))
    assert means(plan)["W1/Spike"] == 20 and stock(plan, "abc") == {"W1/Up": "A", "W1/Spike": "A"}


def test_progress_rises_and_can_cancel(imported):
    layout, seen = imported(MONTHS["columns"]).layout, []
    plan_import(Project(), layout, None, Progress(lambda done, _: seen.append(round(done, 9))))
    assert seen == sorted(seen) and len(set(seen)) > 4

    def cancel(*_):
        raise Cancelled

    with pytest.raises(Cancelled):
        plan_import(Project(), layout, None, Progress(cancel))


@pytest.mark.parametrize(
    "sheet",
    [
        "SKU,W/E 01/11/26,W/E 01/18/26,W/E 01/25/26\nA,1,2,3",
        "SKU,Week ending 11 Jan 2026,Week ending 18 Jan 2026,Week ending 25 Jan 2026\nA,1,2,3",
        "SKU,w/c 05.01.2026,w/c 12.01.2026,w/c 19.01.2026\nA,1,2,3",
        "Week ending,SKU,Sold\n2026-01-11,A,1\n2026-01-18,A,2\n2026-01-25,A,3",
        "W/E Date,SKU,Sold\n2026-01-11,A,1\n2026-01-18,A,2\n2026-01-25,A,3",
        "WeekEnding,SKU,Sold\n2026-01-11,A,1\n2026-01-18,A,2\n2026-01-25,A,3",
        "YearWeek,SKU,Sold\n202602,A,1\n202603,A,2\n202604,A,3",
        "Week,SKU,Sold\n2026-02,A,1\n2026-03,A,2\n2026-04,A,3",
        "Week,SKU,Sold\n2026-01-05,A,1\n2026-01-12,A,2\n2026-01-19,A,3",
    ],
)
def test_weeks_named_by_a_number_or_by_their_first_or_last_day(imported, sheet):
    history = imported(sheet).project.items[0].history
    assert (history.period, str(history.start), history.sales) == ("week", "2026-01-05", "1 2 3")
