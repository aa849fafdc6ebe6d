"""The column that holds a table's main figure: the stock, the sales or what is on order."""

from collections.abc import Sequence
from datetime import date

from depotwise.core.project import dates
from depotwise.core.tables.columns.arithmetic import (
    are_alike,
    balance_among,
    equal_pairs,
    factors_of,
    largest,
    parts_of,
    units_priced,
)
from depotwise.core.tables.columns.guesses import UNSURE, Guesses, choice
from depotwise.core.tables.columns.headings import FLOWS
from depotwise.core.tables.columns.profiles import Column
from depotwise.core.tables.columns.roles import IGNORE, main_figure
from depotwise.core.text import Text

STOCK = ("on_hand", "stock", "base_quantity", "quantity")
SOLD = ("sold", "issues", "base_quantity", "quantity", "sales", "demand", "ordered")

_CLOSING = Text("It is the opening balance, plus what came in, less what went out.")
_RESERVED = Text("With what is available, such columns add up to the stock on hand.")
_LATEST = Text("Its date is the latest.")


def find_stock(guesses: Guesses) -> None:
    if guesses.has("on_hand", "available"):
        return
    balance = balance_among([c for c in guesses.free if c.holds_numbers and not c.means("value")])
    if balance and not guesses.meaning("on_hand") and _is_turnover(balance):
        guesses.give(balance[-1], "on_hand", _CLOSING)
        return
    may_be_opening = balance and any(column.means(*STOCK) for column in balance[:-1])
    last = balance[-1:] if balance and may_be_opening else ()
    rivals = [column for column in last if column.is_unknown or column.means(*STOCK, "total")]
    if not find_figure(guesses, "on_hand", STOCK, rivals):
        find_figure(guesses, "available", ("available",))


def find_more_reserved(guesses: Guesses) -> None:
    """Several sorts of reserve, if together they are what the stock has over what is available."""
    stock, first = guesses.column("on_hand"), guesses.column("reserved")
    others, available = guesses.meaning("reserved"), guesses.meaning("available")[:1]
    if stock and first and others and available:
        parts = parts_of(stock, [*available, first, *others])
        for column in [c for c in others if c in parts] if first in parts else ():
            guesses.give(column, "reserved", _RESERVED)


def find_sales(guesses: Guesses) -> None:
    """“Sales” beside “Quantity” is usually money, but may be the units beside the stock."""
    if guesses.has("quantity"):
        return
    sales = [c for c in guesses.meaning("sales") if c.holds_numbers and not c.has_cents]
    counts = [column for column in guesses.meaning("quantity") if column.holds_numbers]
    if sales and counts and not guesses.meaning("sold") and _may_count(guesses, sales[0]):
        is_dearer = not (abs(sales[0].figures) < abs(counts[0].figures)).any()
        taken = counts[0] if is_dearer else sales[0]
        guesses.doubt_which("quantity", taken, [sales[0], counts[0]])
    else:
        find_figure(guesses, "quantity", SOLD)


def find_figure(
    guesses: Guesses, role: str, meanings: Sequence[str], rivals: Sequence[Column] = ()
) -> bool:
    """Give the role to the column that suits it best. Whether any does."""
    found = [*guesses.meaning(*meanings), *guesses.meaning(*meanings, is_exact=False)]
    found = [column for column in found if _may_count(guesses, column)]
    if any(c.holds_numbers and not (c.is_in_packs or _is_yes_or_no(c)) for c in found):
        found = [c for c in found if not (c.is_in_packs or _is_yes_or_no(c))]
    found.sort(key=lambda column: (not column.holds_numbers, column.sense.is_total))
    if not found:
        return False
    best = found[0]
    peers = [c for c in found if _rank(c) == _rank(best)]
    if dated := sorted((c for c in peers if _day(c)), key=lambda column: _day(column) or date.min):
        guesses.give(dated[-1], role, _LATEST)
        return True
    others = [c for c in (*peers, *rivals) if c.holds_numbers and not are_alike(best, c)]
    is_money = best.means("sales") and best.has_cents
    if others or is_money or not (best.sense.is_exact or best.is_empty):
        guesses.doubt_which(role, best, list(dict.fromkeys([*others, *found, *unclaimed(guesses)])))
    else:
        guesses.give(best, role)
    return True


def doubt_packs(guesses: Guesses) -> None:
    """“Cases” beside “Units per case”: packs, prices and the other files count in units."""
    counted, sizes = guesses.column(main_figure(guesses.kind)), guesses.meaning("pack")
    if counted and counted.is_in_packs and sizes and not guesses.has("unit_factor"):
        guesses.doubt(
            Text(
                "Is “{count}” to be multiplied by “{size}”?",
                count=counted.heading,
                size=sizes[0].heading,
            ),
            choice({sizes[0]: "unit_factor"}, Text("Yes: plan in single units")),
            choice({sizes[0]: IGNORE}, Text("No: plan in packs")),
        )
        guesses.give(sizes[0], "unit_factor", UNSURE)


def doubt_missing(guesses: Guesses, role: str, is_needed: bool) -> None:
    """No heading names the figure. It is asked for, unless the table brings something else."""
    likeliest = _closing_by_sums(guesses) or units_priced(guesses.columns)
    columns = sorted(unclaimed(guesses), key=lambda column: column is not likeliest)
    if is_needed:
        numbers = [column for column in guesses.free if column.holds_numbers]
        guesses.ask_which(role, list(dict.fromkeys([*columns, *numbers])))
        return
    roles = set(guesses.roles.values()) - {IGNORE, "product", "warehouse", "product.name"}
    if columns and roles - {"warehouse.name", "product.unit"}:
        guesses.doubt_which(role, likeliest if likeliest in columns else None, columns)
    elif columns:
        guesses.ask_which(role, columns, is_needed=False)


def unclaimed(guesses: Guesses) -> list[Column]:
    """The columns of numbers that no heading explains, those like a quantity first."""
    numbers = [column for column in guesses.free if column.holds_numbers]
    vague = [c for c in numbers if c.means("total", "opening", "value") and not c.has_cents]
    unknown = [c for c in numbers if c.is_unknown and not c.counts_rows] or [
        column for column in numbers if column.is_unknown
    ]
    return [*sorted(unknown, key=lambda column: column.has_cents), *vague]


def total_of(guesses: Guesses, parts: Sequence[Column]) -> tuple[Column, list[Column]] | None:
    """A column that is the sum of some of these, and which they are."""
    numbers = [column for column in guesses.columns if column.holds_numbers]
    named = [c for c in numbers if c not in parts and (c.sense.is_total or c.means(*STOCK, *FLOWS))]
    for total in [*named, *largest(parts)]:
        if found := parts_of(total, parts):
            return total, found
    return None


def _closing_by_sums(guesses: Guesses) -> Column | None:
    """What went out and the closing balance come to the opening one and what came in."""
    for pair in equal_pairs([column for column in guesses.columns if column.holds_numbers]):
        for went, closing in (pair, pair[::-1]):
            if went.means(*FLOWS):
                return closing
    return None


def _is_yes_or_no(column: Column) -> bool:
    return column.heading.endswith("?") and column.holds_flags


def _is_turnover(balance: Sequence[Column]) -> bool:
    opening, came, went, closing = balance
    is_named = opening.means("opening") or (came.means("receipts") and went.means(*FLOWS))
    return is_named and (closing.is_unknown or closing.means(*STOCK, "total"))


def _may_count(guesses: Guesses, column: Column) -> bool:
    """Whether it can be a quantity: it is not money, and is not a price times another column."""
    if column.holds_money or column.holds_dates:
        return False
    is_vague = column.means("stock", "sales", "on_hand", "issues") and not column.sense.words & {
        "quantity"
    }
    factors = factors_of(column, guesses.columns) if is_vague else None
    return not factors or any(factor.means("pack", "unit_factor") for factor in factors)


def _rank(column: Column) -> tuple[object, ...]:
    return column.sense.meanings, column.sense.is_exact, column.sense.is_total


def _day(column: Column) -> date | None:
    """The date in a heading such as “Stock at 1.12.2026”."""
    owner = column.sense.owner
    stamps = dates.readings(owner).values() if dates.is_period(owner) else ()
    return next((stamp.when for stamp in stamps if isinstance(stamp.when, date)), None)
