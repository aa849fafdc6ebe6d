"""Orders as a file for an ERP: one header row, and a row for each line."""

from collections.abc import Sequence
from pathlib import Path

from depotwise.core.files import ending_of
from depotwise.core.orders.consignments import Consignment
from depotwise.core.orders.layouts import PLAIN
from depotwise.core.progress import Progress
from depotwise.core.project.schema import Project, label_of
from depotwise.core.project.sending import Content, Layout
from depotwise.core.tables.writing import EXACT, SUFFIXES, SheetColumn, new_book, write_csv
from depotwise.core.text import Language

_SEPARATORS = {"comma": ",", "semicolon": ";", "tab": "\t"}


def exports(
    consignments: Sequence[Consignment], layout: Layout, path: Path
) -> dict[Path, tuple[Layout, Sequence[Consignment]]]:
    """The files to write. Transfers that a layout has no place for get a second one."""
    transfers = [each for each in consignments if not each.is_purchase]
    if not (layout.purchases_only and transfers):
        return {path: (layout, consignments)}
    return {
        path: (layout, [each for each in consignments if each.is_purchase]),
        path.with_stem(f"{path.stem}-transfers"): (PLAIN, transfers),
    }


def write_orders(
    project: Project,
    layout: Layout,
    consignments: Sequence[Consignment],
    path: Path,
    progress: Progress,
) -> None:
    """As CSV or XLSX, by the name's ending. The window's language has no bearing on it."""
    rows = [_cells(project, each, n) for each in consignments for n in range(len(each.lines))]
    is_text = ending_of(path, SUFFIXES) == ".csv"
    columns = []
    for column in layout.columns:
        values = [
            None
            if column.once and row["position"] != 1
            else (row[column.holds] if column.holds else column.text)
            for row in rows
        ]
        columns.append(SheetColumn(column.heading, values, "" if is_text else EXACT))
    dates = layout.dates.replace("yyyy", "%Y").replace("mm", "%m").replace("dd", "%d")
    marks = Language(decimal_point="." if layout.decimal == "point" else ",", date_format=dates)
    if is_text:
        write_csv(path, columns, marks, progress, _SEPARATORS[layout.separator])
    else:
        with new_book(path, marks) as book:
            book.add_table("Orders", columns, progress)


def _cells(project: Project, consignment: Consignment, index: int) -> dict[Content, object]:
    line, supplier, source = consignment.lines[index], consignment.supplier, consignment.source
    order, product = line.order, line.product
    return {
        "number": order.number,
        "kind": "purchase" if consignment.is_purchase else "transfer",
        "order_date": order.ordered,
        "due": order.due,
        "supplier": supplier and supplier.id,
        "supplier_name": supplier and label_of(supplier),
        "source": order.source,
        "source_name": source and label_of(source),
        "warehouse": order.warehouse,
        "warehouse_name": label_of(consignment.warehouse),
        "position": index + 1,
        "product": product.id,
        "product_name": product.name,
        "supplier_code": product.supplier_code,
        "quantity": order.quantity,
        "unit": product.unit,
        "packs": line.packs,
        "price": order.price,
        "amount": line.amount,
        "currency": project.currency,
        "company": project.company,
    }
