"""Tables whose headings are warehouses, products or periods, with a figure in each cell."""

from collections import defaultdict
from collections.abc import Sequence

from depotwise.core.project import dates
from depotwise.core.project.entering import Names
from depotwise.core.tables.columns.arithmetic import (
    balance_among,
    equal_pairs,
    factors_of,
    parts_of,
    units_priced,
)
from depotwise.core.tables.columns.guesses import UNSURE, Guesses, choice, shown
from depotwise.core.tables.columns.headings import FLOWS, PLACES, STOCK_FIGURES
from depotwise.core.tables.columns.identities import is_name_of
from depotwise.core.tables.columns.profiles import Column
from depotwise.core.tables.columns.quantities import SOLD, STOCK, total_of
from depotwise.core.tables.columns.roles import IGNORE
from depotwise.core.text import Text

_KNOWN = Text("The project already has what its heading names.")
_CAPTIONED = Text("A word in or above its heading says what it names.")
_SUMMED = Text("It and its neighbours add up to a total.")
_PERIOD = Text("Its heading is a period.")
_A_LIST_OF_CODES = Text("Its heading is one of a long row of codes.")
_IS_A_TOTAL = Text("It is the sum of other columns.")
_LIKE_MONEY = Text("It looks like money.")
_MANY_CODES = 20
_FIGURES = {"inbound": "on_order", "ordered": "on_order"} | {
    key: key for key in ("on_order", "reserved", "demand", "available")
}


def find_periods(guesses: Guesses) -> None:
    """Of several figures under each period, the one most like sales is taken."""
    if guesses.has("date", "quantity"):
        return
    free = [c for c in guesses.free if c.may_spread and dates.readings(c.sense.owner)]
    free = [column for column in free if column.is_unknown or column.means(*SOLD)]
    is_plain = sum(dates.is_period(column.sense.owner) for column in free) > 1
    if not is_plain and any(column.holds_dates for column in guesses.free):
        return
    if (
        is_plain
        and len(spelt := [c for c in free if dates.is_period(c.sense.owner)]) > len(free) / 2
    ):
        free = spelt  # “2026” after its months is their total
    best = next((meaning for meaning in SOLD if sum(c.means(meaning) for c in free) > 1), None)
    taken = [c for c in free if c.is_unknown or best is None or c.means(best)]
    if not is_plain and (len(taken) < 2 or guesses.meaning("period", "day", "week", "month")):
        return
    if len(taken) > 2 and taken[-1].sense.owner == taken[-2].sense.owner:
        # The last period's caption seems to stand over a total that has none.
        taken = taken[:-1] if parts_of(taken[-1], taken) else taken
    for column in taken:
        guesses.give(column, "quantity/date", _PERIOD)
    if len(taken) > 2 and all(column.is_unknown for column in taken):
        _among_periods(guesses, taken)


def _among_periods(guesses: Guesses, periods: Sequence[Column]) -> None:
    """“Out” between “Set” and “Nov” is October."""
    between = [c for c in guesses.free if periods[0].number < c.number <= periods[-1].number + 1]
    for column in (column for column in between if not column.holds_text):
        if dates.is_period(column.heading):
            guesses.give(column, "quantity/date", _PERIOD)


def find_due_dates(guesses: Guesses) -> None:
    """Orders with a column for each day, week or month in which they are due."""
    periods = [column for column in guesses.free if column.is_of_a_period]
    if len(periods) > 1 and not guesses.has("due", "quantity"):
        for column in periods:
            guesses.give(column, "quantity/due", _PERIOD)


def find_owners(guesses: Guesses, owner: str) -> None:
    """Columns headed by a warehouse or a product each. `owner` says which of the two."""
    if guesses.has(owner) or (guesses.kind == "history" and guesses.has("quantity")):
        return
    groups: dict[str, list[Column]] = defaultdict(list)
    for column in _candidates(guesses, owner):
        groups[_figure(guesses, column)].append(column)
    for figure, columns in groups.items():
        is_allowed = owner == "warehouse" or figure in ("on_hand", "quantity")
        is_spare = figure == "available" and "on_hand" in groups
        if is_allowed and not is_spare and not guesses.has(figure):
            _Crosstab(guesses, figure, owner).weigh(columns)


def find_lanes(guesses: Guesses) -> None:
    free = [column for column in guesses.free if column.may_spread]
    for column in free if len(free) > 1 and not guesses.has("to", "cost") else ():
        guesses.give(column, "cost/to", _CAPTIONED)


def _candidates(guesses: Guesses, owner: str) -> list[Column]:
    known = Names(guesses.project, f"{owner}s")
    is_sales = guesses.kind == "history"
    product = guesses.column("product")
    is_bare = not any(c.means(*STOCK_FIGURES, *FLOWS) for c in guesses.columns)
    has_one_row_each = is_bare and product is not None and product.distinct == product.filled

    def suits(column: Column) -> bool:
        if column.holds_numbers and known.ids_for(column.heading) and not column.means(*STOCK):
            return True
        if column.holds_numbers and column.sense.meanings & PLACES:
            return has_one_row_each  # “Shop” beside “Depot”
        is_other = (
            column.means(*STOCK[:2], "reserved")
            if is_sales
            else column.means("sales", "sold", "issues")
        )
        return column.may_spread and not is_other and not dates.is_period(column.sense.owner)

    return [column for column in guesses.free if suits(column)]


def _is_long(guesses: Guesses) -> bool:
    """Whether the rows, and not the headings, seem to tell the warehouses apart."""
    product = guesses.column("product") or guesses.columns[0]
    if guesses.kind == "items":
        return product.distinct < 0.7 * product.filled
    words = (c for c in guesses.free if c.is_unknown and c.holds_text)
    return any(c.filled == product.filled and not is_name_of(c, product) for c in words)


def _figure(guesses: Guesses, column: Column) -> str:
    if guesses.kind == "history":
        return "quantity"
    return next((key for meaning, key in _FIGURES.items() if column.means(meaning)), "on_hand")


class _Crosstab:
    """Weighs the evidence that some columns hold one figure of several owners."""

    def __init__(self, guesses: Guesses, figure: str, owner: str) -> None:
        self._guesses, self._figure, self._owner = guesses, figure, owner
        self._role = f"{figure}/{owner}"
        self._known = Names(guesses.project, f"{owner}s")

    def weigh(self, columns: list[Column]) -> None:
        guesses = self._guesses
        if any(not column.is_unknown for column in columns):  # “Stock North” beside “Floor”
            columns = (
                [c for c in columns if not c.is_unknown or self._evidence(c, columns)]
                if (
                    sum(not column.is_unknown and bool(column.sense.owner) for column in columns)
                    > 1
                )
                else columns
            )
        sure = {c: found for c in columns if (found := self._evidence(c, columns))}
        left_out: dict[Column, Text] = {}
        if summed := total_of(guesses, columns):
            total, parts = summed
            left_out[total] = _IS_A_TOTAL
            sure.pop(total, None)
            if total.sense.is_total or (total.means(*STOCK, *FLOWS) and any(map(sure.get, parts))):
                sure = dict.fromkeys(parts, _SUMMED) | sure
        else:
            parts = []
        rest = [c for c in columns if c not in sure and c not in left_out and not c.is_empty]
        left_out |= dict.fromkeys(
            self._money([c for c in rest if c not in parts], columns), _LIKE_MONEY
        )
        rest = [column for column in rest if column not in left_out]
        if not self._is_crosstab(sure, rest, is_summed=len(parts) > 2):
            return
        for column, evidence in sure.items():
            guesses.give(column, self._role, evidence)
        for column, evidence in left_out.items():
            if column not in guesses.roles:
                guesses.give(column, IGNORE, evidence)
        if rest:
            self._doubt(
                rest, [column for column in rest if column in parts or not parts], bool(sure)
            )

    def _evidence(self, column: Column, columns: Sequence[Column]) -> Text | None:
        if self._known.ids_for(column.sense.owner or column.heading):
            return _KNOWN
        captions = PLACES if self._owner == "warehouse" else {"product", "product_code"}
        if column.sense.caption & captions:
            return _CAPTIONED
        is_code = any(letter.isdigit() for letter in column.sense.owner)
        is_listed = self._owner == "product" and is_code and len(columns) >= _MANY_CODES
        return _A_LIST_OF_CODES if is_listed else None

    def _money(self, unsure: Sequence[Column], columns: Sequence[Column]) -> list[Column]:
        has_whole = any(column.holds_numbers and not column.has_cents for column in columns)
        is_long = len(columns[0].cells) > 3
        return [
            column
            for column in unsure
            if column.holds_money
            or (column.has_cents and has_whole and is_long and len(unsure) < 9)
        ]

    def _is_crosstab(
        self, sure: dict[Column, Text], rest: Sequence[Column], is_summed: bool
    ) -> bool:
        guesses = self._guesses
        meanings = {"on_hand": STOCK, "quantity": SOLD}.get(self._figure, (self._figure,))
        plain = [c for c in guesses.meaning(*meanings) if c.holds_numbers and not c.sense.owner]
        if any(not column.sense.is_total and column not in sure for column in plain):
            return len(sure) > 1 or _KNOWN in sure.values()
        if sure:
            is_lone = len(sure) + len(rest) == 1 and not next(iter(sure)).is_unknown
            return not is_lone or _KNOWN in sure.values() or guesses.has(self._owner)
        if self._owner == "warehouse" and _is_long(guesses):
            return False
        if is_summed:
            return True
        if len(rest) < 9 and equal_pairs([c for c in guesses.columns if c.holds_numbers]):
            return False
        if balance_among(rest) or any(factors_of(c, guesses.columns) for c in rest[:12]):
            return False
        if units_priced(guesses.columns) in rest:
            return False
        owners = {column.sense.owner or column.heading for column in rest}
        is_sole_series = guesses.kind == "history" and self._owner == "product"
        return len(owners) > (0 if is_sole_series or guesses.has(self._owner) else 1)

    def _doubt(self, columns: list[Column], taken: list[Column], has_others: bool) -> None:
        guesses, names = self._guesses, [column.heading for column in columns]
        text = Text("Are these columns warehouses: {columns}?", columns=names)
        if self._owner == "product":
            text = Text("Are these columns products: {columns}?", columns=names)
        first = shown(columns[0])
        choices = [
            choice(dict.fromkeys(columns, self._role), Text("Yes, such as {column}", column=first)),
            choice(dict.fromkeys(columns, IGNORE), Text("No: leave them out")),
        ]
        if not taken:
            choices.reverse()
        elif len(taken) < len(columns):
            roles = dict.fromkeys(columns, IGNORE) | dict.fromkeys(taken, self._role)
            words = Text("Only {columns}", columns=[column.heading for column in taken])
            choices.insert(0, choice(roles, words))
        for column in [] if has_others else columns[:8]:
            words = Text("No: the figure is in {column}", column=shown(column))
            choices.append(choice({column: self._figure}, words))
        guesses.doubt(text, *choices)
        for column in taken:
            guesses.give(column, self._role, UNSURE)
