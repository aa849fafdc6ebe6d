"""The limits of a purchase by name, and the edits that a plan offers."""

import numpy as np

from depotwise.core.arrays import Floats
from depotwise.core.messages import Place
from depotwise.core.project.edits import add_rows, set_value
from depotwise.core.project.lines import numbers
from depotwise.core.project.records import Item
from depotwise.core.project.schema import Project
from depotwise.core.project.settings import STANDARD_LIMITS
from depotwise.core.text import Text

PLACE = Place("purchase", field="limits")
BUDGET = "budget"
STANDARD = STANDARD_LIMITS
_FIGURES = {
    BUDGET: ("purchase_price", np.nan),
    "volume": ("volume", 1),
    "weight": ("weight", np.nan),
}


def limit_title(name: str) -> Text | str:
    return STANDARD.get(name, name)


def offered_limits(project: Project) -> list[str]:
    """The standard limits, then those that some product uses or that are already set."""
    used = {name for row in project.products if row.uses for name in row.uses}
    return [*STANDARD, *sorted(used.union(project.purchase.limits or ()) - STANDARD.keys())]


def use_of(project: Project, name: str) -> Floats:
    """What a unit of each product takes of a limit."""
    if name in _FIGURES:
        return numbers(project.products, *_FIGURES[name])
    taken = [row.uses.get(name, 0) if row.uses else 0 for row in project.products]
    return np.array(taken, dtype=np.float64)


def with_limit(project: Project, name: str, value: float | None) -> Project:
    """Set one limit, or lift it with None."""
    limits = {**(project.purchase.limits or {}), name: value}
    kept = {key: amount for key, amount in limits.items() if amount is not None}
    return set_value(project, PLACE, kept or None)


def with_fixed(project: Project, line: Place, quantity: float | None) -> Project:
    """Fix a line's order, or free it with None. An implied line is added first."""
    if project.items.get(*line.ids) is None:
        if quantity is None:
            return project
        warehouse, product = line.ids
        project = add_rows(project, "items", [Item(warehouse=warehouse, product=product, demand=0)])
    return set_value(project, line.at("fixed_purchase"), quantity)
