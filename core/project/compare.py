"""Whether an edit can change any answer."""

from dataclasses import fields

import msgspec

from depotwise.core.project.schema import Project

_APART = "warehouses", "what_if", "sending"
_SECTIONS = [field.name for field in fields(Project) if field.name not in _APART]


def same_figures(one: Project, other: Project) -> bool:
    """True if the projects differ in nothing but scenarios, ERP layouts and where the cards lie.

    Sections are compared by identity, which an edit keeps for all that it leaves alone.
    """
    if one is other:
        return True
    if any(getattr(one, name) is not getattr(other, name) for name in _SECTIONS):
        return False
    if one.warehouses is other.warehouses:
        return True
    return len(one.warehouses) == len(other.warehouses) and all(
        mine is theirs or msgspec.structs.replace(mine, position=theirs.position) == theirs
        for mine, theirs in zip(one.warehouses, other.warehouses, strict=True)
    )
