"""The columns that say whose figures a row holds: its product, warehouse or supplier."""

import re
from collections.abc import Sequence

import numpy as np

from depotwise.core.project.entering import Names
from depotwise.core.project.numbers import as_text
from depotwise.core.tables.columns.guesses import BY_CELLS, Guesses
from depotwise.core.tables.columns.profiles import Column, combinations
from depotwise.core.tables.columns.roles import IGNORE
from depotwise.core.text import Text

PRODUCTS = ("product_code", "code", "no", "product", "product_name", "name", "barcode")
WAREHOUSES = (
    *("warehouse_code", "warehouse", "warehouse_name"),
    *("location_code", "location", "location_name"),
)

_OWN_IDS = {
    "warehouses": ("warehouse_code", "location_code", "code", *WAREHOUSES, "name", "no"),
    "suppliers": ("code", "supplier_code", "supplier", "supplier_name", "no", "name"),
}
_IN_THE_PROJECT = Text("The project already has what it names.")
_LIKE_SHELVES = Text("Its cells look like shelves.")
_CODE = re.compile(r"(?=.*\d)[\w/-]{4,}")
_SHELF = re.compile(r"(?!.*[^\W\d]{4})(?=.*\d).*\D.*")  # “A-01-3”, but not “Shop 3” or “210”
_FEWEST_SHELVES = 20
_MOST_WAREHOUSES = 300  # in a column that nothing else marks as warehouses


def find_own_id(guesses: Guesses) -> None:
    if guesses.kind == "products":
        find_product(guesses, "id")
    elif not guesses.has("id") and (found := guesses.meaning(*_OWN_IDS[guesses.kind])):
        codes = (c for c in found if c.sense.words & {"code", "no", "supplier_code"})
        guesses.give(next(codes, found[0]), "id")


def find_supplier(guesses: Guesses) -> None:
    """In a list of products, “Supplier code” is either the supplier or its code for the product."""
    for column in [] if guesses.has("supplier") else guesses.meaning("supplier_code"):
        names = guesses.meaning("supplier_name", "supplier")
        is_shared = column.distinct < column.filled
        if names and is_shared and combinations(names[0], column) == names[0].distinct:
            guesses.give(column, "supplier", BY_CELLS)
        elif not names and _is_known(guesses, column, "suppliers"):
            guesses.give(column, "supplier", _IN_THE_PROJECT)
        elif not names and is_shared and 2 * column.distinct <= column.filled:
            guesses.give(column, "supplier", BY_CELLS)


def find_product(guesses: Guesses, role: str = "product") -> None:
    """A code is better than a name, unless it numbers the rows or the documents."""
    if guesses.has(role):
        return
    found = _not_empty(guesses, guesses.meaning(*PRODUCTS))
    names = [c for c in found if c.means("product", "product_name", "name") and not c.counts_rows]
    found = [c for c in found if c in names or not names or _is_code(guesses, c, names[0])]
    known = [column for column in [*found, *_unnamed(guesses)] if _is_known(guesses, column)]
    if known and not (found and found[0] in known):
        guesses.give(known[0], role, _IN_THE_PROJECT)
    elif found:
        codes = [column for column in found if column.means("product_code", "code")]
        rows = names[0].cells != 0 if names else slice(None)  # not those of captions and totals
        peers = [column for column in found if column.sense.meanings == found[0].sense.meanings]
        first = min(peers, key=_has_spaces) if found[0] in names else found[0]
        fullest = max(codes, key=lambda c: np.count_nonzero(c.cells[rows]), default=first)
        guesses.give(fullest, role)


def find_warehouse(guesses: Guesses, *more: str) -> None:
    if guesses.has("warehouse"):
        return
    found = _not_empty(guesses, guesses.meaning(*more, *WAREHOUSES))
    known = [c for c in [*found, *_unnamed(guesses)] if _is_known(guesses, c, "warehouses")]
    known = [column for column in known if column in found or not column.holds_numbers]
    if known and not (found and found[0] in known):
        guesses.give(known[0], "warehouse", _IN_THE_PROJECT)
    elif found and not known and _are_shelves(guesses, found[0]):
        guesses.doubt_which("warehouse", None, found)
        guesses.give(found[0], IGNORE, _LIKE_SHELVES)
    elif found and not known and (finer := _finer_places(found)):
        guesses.doubt_which("warehouse", finer[0], [found[0], *finer])
    elif found:
        guesses.give(found[0], "warehouse")


def _are_shelves(guesses: Guesses, place: Column) -> bool:
    """Many numbered locations, with each product at only one of them."""
    product = guesses.column("product")
    is_once = guesses.kind == "items" and product and product.distinct == product.filled
    is_numbered = all(_SHELF.fullmatch(str(cell)) for cell in place.samples)
    is_many = place.distinct > max(3, min(_FEWEST_SHELVES, place.filled / 2))
    return bool(is_once) and is_numbered and is_many and place.means("location")


def _finer_places(found: Sequence[Column]) -> list[Column]:
    """As the warehouses of a site are, where both headings could mean a warehouse."""
    peers = (column for column in found[1:] if column.sense.meanings == found[0].sense.meanings)
    return [column for column in peers if column.distinct > found[0].distinct]


def doubt_product(guesses: Guesses, role: str = "product") -> None:
    """Once the other columns have their roles, and some are left over."""
    taken = guesses.column(role)
    rivals = [c for c in _unnamed(guesses) if not c.has_cents and not c.holds_dates]
    if taken and taken in guesses.evidence and taken.means("product_name", "name", "product"):
        finer = [c for c in rivals if _tells_apart(guesses, c, taken)]
        codes = [c for c in rivals if _looks_like_codes(c) and _goes_with(guesses, c, taken)]
        if codes and not taken.means("product") and not _is_known(guesses, taken):
            is_better = not _may_be_figures(codes[0]) or codes[0].distinct > taken.distinct
            is_sole = len(codes) == 1 and not _looks_like_codes(taken)
            best = codes[0] if is_better and is_sole else taken
            del guesses.roles[taken]
            guesses.doubt_which(role, best, list(dict.fromkeys([taken, *codes, *finer])))
            name = "name" if role == "id" else "product.name"
            if best is not taken and not guesses.has(name):
                guesses.give(taken, name)
        elif finer:
            guesses.doubt_which(role, taken, finer)
    elif not guesses.has(role):
        loose = guesses.meaning(*PRODUCTS, is_exact=False)
        texts = [column for column in rivals if column.holds_text]
        first = [column for column in rivals[:1] if column.number == _first_filled(guesses)]
        codes = [column for column in rivals if _looks_like_codes(column)]
        codes.sort(key=lambda column: -column.distinct)
        likely = [c for c in loose if not c.is_empty] + codes + sorted(texts, key=_variety) + first
        if likely and set(guesses.roles.values()) - {IGNORE}:
            guesses.doubt_which(role, likely[0], list(dict.fromkeys([*likely, *rivals])))
        else:
            guesses.ask_which(role, [column for column in guesses.free if not column.is_empty])


def doubt_warehouse(guesses: Guesses) -> None:
    """A column of a few recurring words, under a heading we do not know, may be the warehouse."""
    product = guesses.column("product")
    if guesses.has("warehouse") or product is None:
        return
    loose = _not_empty(guesses, guesses.meaning(*WAREHOUSES, is_exact=False))
    if guesses.kind == "history":  # “Ship from”; a bare “Source” is as often a sales channel
        loose += [c for c in guesses.meaning("from") if " " in c.heading and not c.is_empty]
    is_repeated = guesses.kind == "items" and product.distinct < product.filled
    words = [c for c in _unnamed(guesses) if c.holds_text or (is_repeated and not c.has_cents)]
    words = [column for column in words if 1 < column.distinct <= _MOST_WAREHOUSES]
    recurring = [c for c in words if c.distinct < c.filled and c.filled >= 0.9 * product.filled]
    if product.distinct < product.filled:  # what goes with the product is its trait
        recurring = [c for c in recurring if combinations(product, c) > product.distinct]
    telling = [c for c in recurring if is_repeated and combinations(product, c) == product.filled]
    likely = loose or [column for column in telling if column.holds_text]
    if loose or recurring:
        guesses.doubt_which("warehouse", likely[0] if likely else None, [*loose, *recurring])


def has_codes_in_text(guesses: Guesses) -> bool:
    """Whether a column with an unknown heading holds codes that cannot be figures."""
    return any(_looks_like_codes(c) and not _may_be_figures(c) for c in _unnamed(guesses))


def is_name_of(name: Column, code: Column) -> bool:
    return combinations(code, name) <= 1.1 * code.distinct


def _is_code(guesses: Guesses, column: Column, name: Column) -> bool:
    if column.means("product_code", "barcode"):
        return True
    if column.counts_rows and not column.means("code"):
        return False
    is_row_id = column.distinct == column.filled and column.distinct > 1.2 * name.distinct
    is_document = not is_name_of(name, column)
    return not ((is_row_id or is_document) and _lists_products_again(guesses))


def _tells_apart(guesses: Guesses, column: Column, name: Column) -> bool:
    """Whether it has several codes for one name, and one name for each code."""
    is_finer = column.distinct > name.distinct and is_name_of(name, column)
    return is_finer and not (column.distinct == column.filled and _lists_products_again(guesses))


def _looks_like_codes(column: Column) -> bool:
    """Cells of one length, with digits and no space, as figures and words seldom are."""
    texts = list(map(as_text, column.samples))
    is_even = len(set(map(len, texts))) == 1 and column.distinct > 2
    return is_even and all(_CODE.fullmatch(text) for text in texts)


def _may_be_figures(column: Column) -> bool:
    return not column.holds_text and not all(as_text(cell)[0] == "0" for cell in column.samples)


def _goes_with(guesses: Guesses, column: Column, name: Column) -> bool:
    """Whether each of its cells has one name, and not because it numbers a ledger's rows."""
    is_row_id = column.distinct == column.filled > 2 * name.distinct
    return is_name_of(name, column) and not (is_row_id and _lists_products_again(guesses))


def _lists_products_again(guesses: Guesses) -> bool:
    """Whether a product may rightly have several rows."""
    reasons = (*WAREHOUSES, "batch", "document", "order_number", "purchase_order", "month", "week")
    return any(column.means(*reasons) or column.holds_dates for column in guesses.columns)


def _is_known(guesses: Guesses, column: Column, table: str = "products") -> bool:
    if column.holds_numbers and column.is_unknown and len(column.examples[0]) < 4:
        return False  # small figures match numbered rows by chance
    names = Names(guesses.project, table)
    rows = guesses.project.table(table)
    finds = rows.get if table == "products" else names.ids_for
    return 2 * sum(bool(finds(as_text(cell))) for cell in column.samples) > len(column.samples)


def _unnamed(guesses: Guesses) -> list[Column]:
    unsure = (c for c in guesses.free if c.is_unknown or (c.means(*PRODUCTS) and c.sense.owner))
    return [column for column in unsure if not column.is_empty]


def _not_empty(guesses: Guesses, columns: Sequence[Column]) -> list[Column]:
    is_template = all(column.is_empty for column in guesses.columns)
    return [column for column in columns if is_template or not column.is_empty]


def _first_filled(guesses: Guesses) -> int:
    return next((column.number for column in guesses.columns if not column.is_empty), 0)


def _variety(column: Column) -> tuple[bool, int]:
    """Codes first, then the most varied."""
    return _has_spaces(column), -column.distinct


def _has_spaces(column: Column) -> bool:
    return any(" " in str(cell) for cell in column.samples)
