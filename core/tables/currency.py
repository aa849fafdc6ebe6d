"""The currency that a table's purchase prices are in."""

from collections.abc import Iterator
from dataclasses import replace

from depotwise.core.project.numbers import as_text, without_currency
from depotwise.core.project.schema import Project
from depotwise.core.tables.columns.layout import Layout
from depotwise.core.tables.columns.vocabulary import words_of
from depotwise.core.tables.findings import Findings
from depotwise.core.text import Text

_PRICES = ("purchase_price", "product.purchase_price", "pack_price")


def with_currency_of(layout: Layout, project: Project, findings: Findings) -> Project:
    """A project that has none takes the only one that their heading and cells name."""
    named = set(_currencies(layout)) - {""}
    if project.currency or len(named) != 1:
        return project
    (currency,) = named
    findings.note("currency", Text("The currency is taken to be {currency}.", currency=currency))
    return replace(project, currency=currency)


def _currencies(layout: Layout) -> Iterator[str]:
    for column, role in zip(layout.columns, layout.roles, strict=True):
        if role in _PRICES:
            words = (column.heading[word.start : word.end] for word in words_of(column.heading))
            yield from (word for word in words if not without_currency(word))
            for cell in map(as_text, column.samples):
                yield cell.replace(without_currency(cell), "", 1)
