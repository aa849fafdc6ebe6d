"""Figures that several models read alike, and how they pass over the lines that lack them."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from depotwise.core.arrays import Floats, Ints, Mask
from depotwise.core.laws import Laws
from depotwise.core.messages import InputError, Message, Place, refusal
from depotwise.core.project.lines import LISTED_AT_MOST, Lines
from depotwise.core.text import Text, sentences

ZERO = Laws.of([0])


def own_demand(lines: Lines) -> tuple[Laws, Mask, list[Message]]:
    """Daily demand with blanks as zero, the lines of which nothing is known, and their errors.

    A line that passes goods on need not say that it has no customers of its own.
    """
    typed = Laws.of(lines.demand)
    own = typed.replaced(typed.missing | (typed.mean <= 0), ZERO)
    lacking = typed.missing
    lacking[lines.tree.parent[lines.tree.parent >= 0]] = False
    lacking_below = lines.tree.sum_below(lacking.astype(np.float64)) > 0
    unknown = lacking_below & (lines.tree.sum_below(own.mean) == 0)
    return own, unknown, lines.missing(lacking, "demand")


def cycles_of(lines: Lines, by_warehouse: Floats | None) -> Floats:
    """Each line's days between deliveries: its warehouse's, else the setting, else NaN."""
    setting = lines.project.safety.cycle or np.nan
    if by_warehouse is None:
        return np.full(len(lines), float(setting))
    return np.where(np.isnan(by_warehouse), setting, by_warehouse)[lines.warehouse]


def missing_cycle() -> Message:
    text = Text("Enter the time between deliveries.")
    return Message("missing", text, Place("safety", field="cycle"))


def about_lines(lines: Lines, chosen: Ints, first: Message) -> list[Message]:
    """The message at each of some lines, and a count of the rest of many."""
    field = first.place.field
    messages = [replace(first, place=lines.place(n, field)) for n in chosen[:LISTED_AT_MOST]]
    if len(chosen) > LISTED_AT_MOST:
        rest = Text("More lines like this: {count}.", count=len(chosen) - LISTED_AT_MOST)
        messages.append(replace(first, text=sentences(first.text, rest)))
    return messages


def skipped(errors: Sequence[Message], solvable: Mask) -> list[Message]:
    """The errors as warnings, or raised if they leave nothing to solve."""
    if not len(solvable):
        text = Text("There are no lines yet. Add a product to a warehouse, with its demand.")
        raise refusal("no-demand", text, Place("items", field="demand"))
    if not solvable.any():
        raise InputError(*errors)
    return [replace(e, text=sentences(e.text, _outcome(e)), severity="warning") for e in errors]


def _outcome(error: Message) -> Text:
    if not error.place.ids:
        return Text("Lines without it are skipped.")
    if error.place.field == "demand":
        return Text("The line is skipped, and adds nothing to the warehouses above.")
    return Text("The line is skipped.")
