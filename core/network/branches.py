"""Edits to the shape of the tree. Each returns a new, valid project or raises `InputError`."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

import msgspec

from depotwise.core.messages import Place, refusal
from depotwise.core.project.edits import add_rows, set_values, unused_id
from depotwise.core.project.records import Warehouse
from depotwise.core.project.rows import Rows
from depotwise.core.project.schema import Project, label_of
from depotwise.core.project.tree import Tree
from depotwise.core.project.validate import MAX_LEVELS
from depotwise.core.text import Text


def ancestors(project: Project, warehouse: str) -> list[str]:
    """From the parent up to the root."""
    path = []
    while (row := project.warehouses.get(warehouse)) and row.parent is not None:
        warehouse = row.parent
        path.append(warehouse)
    return path


def topmost(project: Project, ids: Collection[str]) -> list[str]:
    """Those that are not below another of them."""
    chosen = set(ids)
    return [each for each in ids if chosen.isdisjoint(ancestors(project, each))]


def with_all_below(project: Project, ids: Collection[str]) -> list[str]:
    """The whole branches of these warehouses, in the project's order."""
    tree, rows = Tree.of(project), project.warehouses
    tops = (rows.positions[top,] for top in topmost(project, ids))
    return [rows[node].id for node in sorted(node for top in tops for node in tree.branch(top))]


def parent_refusal(project: Project, ids: Collection[str], parent: str | None) -> Text | None:
    """Why these warehouses cannot go under that one, or None if they can."""
    if parent is None:
        return None
    rows, path = project.warehouses, [parent, *ancestors(project, parent)]
    if parent in ids:
        return Text("A warehouse cannot be its own parent.")
    if above := next((each for each in path if each in ids), None):
        lower, upper = (label_of(rows[rows.positions[each,]]) for each in (parent, above))
        return Text(
            "That would make a loop: “{lower}” is below “{upper}”.", lower=lower, upper=upper
        )
    tree = Tree.of(project)
    for top in topmost(project, ids):
        node = rows.positions[top,]
        levels = tree.depth[tree.branch(node)].max() - tree.depth[node] + 1
        if len(path) + levels > MAX_LEVELS:
            return Text("The tree is deeper than the limit of {limit} levels.", limit=MAX_LEVELS)
    return None


def reparent(project: Project, ids: Collection[str], parent: str | None) -> Project:
    """Move branches under another warehouse, or make them roots. They line up there."""
    if reason := parent_refusal(project, ids, parent):
        raise refusal("parent-refused", reason, Place("warehouses", (next(iter(ids)),), "parent"))
    tops = topmost(project, ids)
    moved = set_values(project, {Place("warehouses", (top,), "parent"): parent for top in tops})
    return place_cards(moved, dict.fromkeys(with_all_below(moved, tops)))


def add_warehouses(project: Project, parent: str | None, names: Sequence[str | None]) -> Project:
    """New warehouses, last in the table, with ids of the form W1, W2, …"""
    taken = set(project.warehouses.positions)
    rows = []
    for name in names:
        rows.append(Warehouse(unused_id(taken, "W"), name, parent))
        taken.add((rows[-1].id,))
    return add_rows(project, "warehouses", rows)


def place_cards(project: Project, places: Mapping[str, tuple[float, float] | None]) -> Project:
    """Fix where cards lie on the canvas. None hands a card back to the automatic layout."""
    rows = project.warehouses
    changed = {}
    for warehouse, place in places.items():
        number = rows.positions[warehouse,]
        position = place and tuple(round(part) for part in place)
        changed[number] = msgspec.structs.replace(rows[number], position=position)
    return replace(project, warehouses=rows.replaced(changed))


def unfolded(project: Project, folded: Collection[str]) -> tuple[Rows[Warehouse], dict[str, int]]:
    """The warehouses left in sight, and how many each folded one hides."""
    if not folded:
        return project.warehouses, {}
    tree, rows = Tree.of(project), project.warehouses
    below = {top: tree.branch(rows.positions[top,])[1:] for top in topmost(project, folded)}
    hidden = {node for nodes in below.values() for node in nodes}
    shown = Rows(row for node, row in enumerate(rows) if node not in hidden)
    return shown, {top: len(nodes) for top, nodes in below.items() if nodes}
