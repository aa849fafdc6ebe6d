"""What a heading means, put together from its words: “Opening” and “Qty” are not the stock."""

import re
from dataclasses import dataclass

from depotwise.core.project.dates import is_period
from depotwise.core.tables.columns.vocabulary import (
    LONGEST_PHRASE,
    NOTHING,
    Meanings,
    Vocabulary,
    Word,
    is_pack,
    span_in,
    unit_named,
    words_of,
)

PLACES = frozenset({"warehouse", "location"})
STOCK_FIGURES = frozenset(
    {"on_hand", "stock", "quantity", "available", "reserved", "on_order", "inbound", "demand"}
)
FLOWS = frozenset({"sales", "sold", "issues", "ordered"})

_UNIT = re.compile(r",\s|\n|\s*[(\[]")
_PER = re.compile(r"(.+?)(?:\s(?:per|par|pro|por|je)\s|/)\s*(\w+)\W*", re.IGNORECASE)
_COUNTS = STOCK_FIGURES | FLOWS | {"outstanding", "closing", "receipts", "returns"}
_TIMES = frozenset({"day", "week", "month", "year", "period", "days"})
_NAMING = PLACES | {"product", "product_code", "product_name", "name", "code", "supplier", "unit"}
_MAY_BE_SHORT = frozenset({"code", "no", "filler", "purchase_order", "sales_order", "quantity"})
_ALIASES = {"closing": "on_hand", "order": "order_number", "min": "other", "currency": "value"}


def _rules(listed: str) -> list[tuple[Meanings, str]]:
    pairs = (rule.split("=") for rule in listed.split(","))
    return [(frozenset(words.split()), meaning.strip()) for words, meaning in pairs]


# The first rule whose words are all in a heading gives its meaning.
_FIRST = _rules(
    """other=other, customer=customer, party=party, min_order value=min_value,
    min_order currency=min_value, min order value=min_value, min order currency=min_value,
    min order=min_order, min ordered=min_order, min purchase=min_order, min stock=min_stock,
    min=other, value=value, opening date=start, closing date=end, opening=opening,
    receipts price=other, receipts cost=other, issues price=other, issues cost=other,
    total price=value, total cost=value, stock cost=value, sold cost=value,
    purchase price=purchase_price, supplier price=purchase_price, cost price=purchase_price,
    purchase cost=purchase_price, sales price=sale_price, pack cost=cost, pack price=price"""
)
_DATES = _rules(
    """due=due, expires=expires, shelf_life date=expires, start=start, end=end,
    receipts date=receipt_date, inbound date=receipt_date, order date=ordered_on,
    purchase_order date=ordered_on, sales_order date=ordered_on, sales date=sale_date,
    sold date=sale_date, document date=sale_date, cancelled date=cancelled, returns date=other,
    created=created, date=date"""
)
_FIGURES = _rules(
    """returns=returns, outstanding=outstanding, reserved=reserved, on_order=on_order,
    inbound=inbound, available=available, receipts=receipts, purchase quantity=receipts,
    issues=issues, closing=on_hand, on_hand=on_hand, demand=demand, sold=sold,
    sales quantity=sold, sales=sales, ordered=ordered, order quantity=ordered,
    purchase_order quantity=ordered, sales_order quantity=ordered, stock=stock,
    base_quantity=base_quantity, quantity=quantity"""
)
_NAMES = _rules(
    """status=status, group=group, batch=batch, bin=bin, variant=variant, barcode=barcode,
    unit=unit, order type=type, document type=row_type, sales type=type, type=other,
    purchase_order=purchase_order, sales_order=sales_order, order=order_number,
    document=document, supplier product=supplier_code, supplier product_code=supplier_code,
    supplier name=supplier_name, supplier=supplier, from warehouse=from, to warehouse=to,
    from location=from, to location=to, product_code name=product_name,
    product_code=product_code, product name=product_name, product code=product_code,
    product no=product_code, warehouse name=warehouse_name, warehouse code=warehouse_code,
    warehouse no=warehouse_code, location name=location_name, location code=location_code,
    location no=location_code, product=product, location=location, warehouse=warehouse,
    sales code=document, sales no=document, event=event, name=name, code=code, no=no"""
)
# Any other word, such as “lead time”, outranks those of the last three lists.
_GENERAL = NOTHING.union(*(words for words, _ in (*_DATES, *_FIGURES, *_NAMES)))
_GENERAL |= _TIMES | {"total", "filler", "currency", "purchase"}
_GENERAL -= {"shelf_life"}


@dataclass(frozen=True)
class Sense:
    meanings: Meanings = NOTHING
    words: Meanings = NOTHING  # the meanings of its words, taken singly
    owner: str = ""  # the words that mean nothing to us: a warehouse, a product or a period
    is_exact: bool = False  # whether no unknown word stands beside those that give the meaning
    caption: Meanings = NOTHING  # such as “Warehouse” above it, or “Store” in “Store 12”

    @property
    def is_total(self) -> bool:
        return "total" in self.words


def sense_of(parts: tuple[str, ...], vocabulary: Vocabulary, is_figure: bool) -> Sense:
    """`parts` are the heading's cells from the top down. `is_figure` is for numbers under it."""
    if len(parts) > 1 and (whole := vocabulary.meanings(" ".join(parts))):
        return Sense(_aliased(whole), whole, is_exact=True)
    senses = [_part_sense(part, vocabulary, is_figure) for part in parts]
    if len(senses) < 2:
        return senses[0] if senses else Sense()
    last, caption = senses[-1], NOTHING
    if last.is_exact and last.meanings & _NAMING - {"code", "name", "unit"}:
        return last  # stacked names, as “Warehouse” over “Product”
    if is_figure and not last.meanings & {"code", "name"}:
        captions = [s for s in senses[:-1] if s.is_exact and s.meanings & _NAMING]
        caption = NOTHING.union(*(s.meanings for s in captions), *(s.caption for s in senses))
        senses = [sense for sense in senses if sense not in captions]
    words = NOTHING.union(*(sense.words for sense in senses))
    owners = [sense.owner for sense in senses if sense.owner]
    owner = " ".join(owners) if is_period(" ".join(owners)) else "".join(owners[-1:])
    is_exact = any(sense.is_exact and sense.meanings for sense in senses)
    return Sense(_combined(words, is_figure), words, owner, is_exact, caption)


def without_unit(heading: str) -> str:
    return _UNIT.split(heading)[0]


def _part_sense(part: str, vocabulary: Vocabulary, is_figure: bool) -> Sense:
    found = vocabulary.meanings(part)
    bare = vocabulary.meanings(without_unit(part))
    if not found and not bare & {*_COUNTS, "min_order"}:
        found = bare  # but “Stock (min)” is not the stock, nor “Minimum order (EUR)” a quantity
    if found:
        return Sense(_aliased(found), found, is_exact=True)
    if is_period(part):
        return Sense(owner=part)
    if _is_pack_size(part, vocabulary):
        return Sense(frozenset(["pack"]), frozenset(["pack"]), is_exact=True)
    known, unknown = _scanned(part, vocabulary)
    caption = NOTHING
    if is_figure and unknown and not _union(known) - PLACES - STOCK_FIGURES - FLOWS - {"filler"}:
        caption = _union(known) & PLACES  # “Store 12” over figures is a warehouse's name
        unknown += [word for word, meanings in known if meanings & PLACES]
        known = [(word, meanings) for word, meanings in known if not meanings & PLACES]
    words = _union(known) - {"filler"}
    if not words:
        return Sense(owner=part if unknown else "", caption=caption)
    span = (min(w.start for w in unknown), max(w.end for w in unknown)) if unknown else (0, 0)
    return Sense(_combined(words, is_figure), words, part[slice(*span)], not unknown, caption)


def _is_pack_size(part: str, vocabulary: Vocabulary) -> bool:
    """“Qty per case” counts no stock."""
    per = _PER.fullmatch(part)
    return per is not None and "quantity" in vocabulary.meanings(per[1]) and is_pack(per[2])


def _scanned(part: str, vocabulary: Vocabulary) -> tuple[list[tuple[Word, Meanings]], list[Word]]:
    """The known words, each with the meaning of its longest phrase, and the unknown ones."""
    words, at = words_of(part), 0
    known: list[tuple[Word, Meanings]] = []
    unknown: list[Word] = []
    is_numbered = any(word.text.isdigit() for word in words)  # “week 3” is a period, not a unit
    while at < len(words):
        for size in range(min(LONGEST_PHRASE, len(words) - at), 0, -1):
            phrase = "".join(word.text for word in words[at : at + size])
            found = vocabulary.meanings(phrase) - (_TIMES if is_numbered else NOTHING)
            if found := found if len(phrase) > 2 else found & _MAY_BE_SHORT:
                break
        else:
            is_short = len(phrase) < 3 and vocabulary.meanings(phrase)
            is_unit = not is_numbered and (span_in(phrase) or unit_named(phrase))
            found = frozenset(["filler"]) if known and (is_short or is_unit) else NOTHING
        if found:
            known += [(word, found) for word in words[at : at + size]]
        else:
            unknown.append(words[at])
        at += size
    return known, unknown


def _combined(words: Meanings, is_figure: bool) -> Meanings:
    if first := _by_rule(_FIRST, words):
        return first | words & {"fare"}
    if special := words - _GENERAL:
        return frozenset(["expires"]) if words >= {"shelf_life", "date"} else special
    figure = _by_rule(_FIGURES, words)
    if figure and "currency" in words:
        return frozenset(["value"])
    is_counted = is_figure and "code" not in words
    name = NOTHING if figure and is_counted else _by_rule(_NAMES, words)
    return _by_rule(_DATES, words) or name or figure or _aliased(words - {"filler"})


def _by_rule(rules: list[tuple[Meanings, str]], words: Meanings) -> Meanings:
    return next((frozenset([meaning]) for needed, meaning in rules if needed <= words), NOTHING)


def _aliased(meanings: Meanings) -> Meanings:
    return frozenset(_ALIASES.get(meaning, meaning) for meaning in meanings - {"filler"})


def _union(known: list[tuple[Word, Meanings]]) -> Meanings:
    return NOTHING.union(*(meanings for _, meanings in known))
