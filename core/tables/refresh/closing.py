"""What follows once all the files are in: lines sold out, the new day, and goods received."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import Literal

import msgspec

from depotwise.core.messages import Message, note, warning
from depotwise.core.project.calendar import computer_date
from depotwise.core.project.checklist import loose_warehouses, opens_packs, with_packs_opened
from depotwise.core.project.import_paths import with_recipes
from depotwise.core.project.naming import line_names
from depotwise.core.project.rows import Ids, Rows, ids_of
from depotwise.core.project.schema import Project, label_of
from depotwise.core.tables import lead_times
from depotwise.core.tables.importing import ImportPlan
from depotwise.core.tables.matching import is_approved, numbers_of
from depotwise.core.tables.refresh.checks import ORDER_KINDS
from depotwise.core.tables.refresh.morning import morning_of, stock_lists
from depotwise.core.tables.seen import stated_day
from depotwise.core.text import Text


@dataclass(frozen=True)
class Conclusion:
    project: Project
    remarks: list[Message]


def concluded(
    before: Project,
    merged: Project,
    plans: Sequence[ImportPlan],
    *,
    is_refresh: bool,
    today: date | None = None,
) -> Conclusion:
    """`merged` has the plans' rows. `today` overrules the files' evidence."""
    remarks: list[Message] = []
    project, lists = (
        _sold_out(_remembering_missing(merged, plans), plans, remarks),
        stock_lists(plans),
    )
    project = replace(project, today=today or _new_today(before, plans, is_refresh))
    days = (plan.seen_before.day for plan in lists)
    since = before.today or min(filter(None, days), default=None)
    until = project.today or morning_of(before, plans)
    if lists and since and until and since < until:
        counted = {name for plan in lists for name in _covered(plan)}
        project = _received(project, counted, since, until, remarks)
        remarks += _left_behind(project, plans, since, until) if is_refresh else []
    project = lead_times.using(project, lead_times.in_use(before))
    if opens_packs(before):
        project = with_packs_opened(project)
    remarks += _unlisted(before, project, plans) + _loose(before, project)
    return Conclusion(project, remarks + _unmatched(project, plans) + _offers(project, plans))


def unsettled_lines(plans: Sequence[ImportPlan]) -> list[Ids]:
    """The lines missing from stock lists of which no one has said what that means."""
    lists = (plan for plan in stock_lists(plans) if plan.recipe.missing is None)
    return [line for plan in lists for line in _missing_lines(plans[-1].project, plan, plans)]


def with_missing(
    plans: Sequence[ImportPlan], missing: Literal["keep", "zero"] | None
) -> list[ImportPlan]:
    """With this answer for the stock lists that have none, without reading them again."""

    def answered(plan: ImportPlan) -> ImportPlan:
        remarks = [
            r for r in plan.findings.remarks if missing != "zero" or r.code != "absent-lines"
        ]
        recipe = msgspec.structs.replace(plan.recipe, missing=missing)
        return replace(plan, recipe=recipe, findings=replace(plan.findings, remarks=remarks))

    return [answered(p) if p.facts.counted and not p.recipe.missing else p for p in plans]


def _remembering_missing(project: Project, plans: Sequence[ImportPlan]) -> Project:
    answers = {plan.recipe.origin: plan.recipe.missing for plan in plans}
    recipes = (
        msgspec.structs.replace(recipe, missing=answers.get(recipe.origin, recipe.missing))
        for recipe in project.imports.recipes
    )
    return with_recipes(project, recipes)


def _missing_lines(project: Project, plan: ImportPlan, plans: Sequence[ImportPlan]) -> list[Ids]:
    """The lines of a stock list's warehouses that no list names, unless they are at zero."""
    covered, lists = _covered(plan), [p.facts.counted for p in plans if p.facts.counted]
    lines = (ids_of(i) for i in project.items if i.warehouse in covered and i.on_hand != 0)
    return [line for line in lines if not any(line in counted for counted in lists)]


def _covered(plan: ImportPlan) -> set[str]:
    """A warehouse that drops out of the list has sold out, unless it is another list altogether."""
    now, then = set(plan.seen.warehouses), set(plan.seen_before.warehouses)
    return now | then if 2 * len(now & then) >= len(then) else now


def _new_today(before: Project, plans: Sequence[ImportPlan], is_refresh: bool) -> date | None:
    """A lone import of an undated list leaves alone a date that the user has set, or left blank."""
    lists = stock_lists(plans)
    is_following = before.today and any(before.today == plan.seen_before.day for plan in lists)
    if lists and (is_refresh or is_following or any(stated_day(plan.layout) for plan in lists)):
        return morning_of(before, plans)
    has_list = any(recipe.seen and recipe.seen.ending for recipe in before.imports.recipes)
    if is_refresh and before.today and not has_list:
        return max(before.today, computer_date())
    return before.today


def _sold_out(project: Project, plans: Sequence[ImportPlan], remarks: list[Message]) -> Project:
    snapshots = (plan for plan in stock_lists(plans) if plan.recipe.missing == "zero")
    lines = {line: None for plan in snapshots for line in _missing_lines(project, plan, plans)}
    if not lines:
        return project
    items, emptied = project.items, {}
    for line in lines:
        item = items[position := items.positions[line]]
        emptied[position] = msgspec.structs.replace(item, on_hand=0, reserved=item.reserved and 0)
    text = Text(
        "Not in the stock list, so sold out: {count} ({lines}).",
        count=len(lines),
        lines=line_names(list(lines)[:9], project),
    )
    remarks.append(note("sold-out", text))
    batches = Rows(row for row in project.batches if (row.warehouse, row.product) not in lines)
    return replace(project, items=items.replaced(emptied), batches=batches)


def _received(
    project: Project, counted: set[str], since: date, until: date, remarks: list[Message]
) -> Project:
    """No file will ever strike out an order that was approved here, so the new stock list does.

    What fell due between the two lists is in the new one. What has left is not at its source.
    """
    kept, arrived = [], []
    for order in project.orders:
        is_due = order.due is not None and since <= order.due < until
        has_left = order.source in counted and (order.ordered or since) < until
        if is_approved(order) and is_due and order.warehouse in counted:
            arrived.append(order)
        elif is_approved(order) and has_left:
            kept.append(msgspec.structs.replace(order, shipped=True))
        else:
            kept.append(order)
    if arrived:
        text = Text(
            "Approved orders that have fallen due are taken as received, and removed: {numbers}. "
            "If one has not come, enter it again in Open orders.",
            numbers=numbers_of(arrived),
        )
        remarks.append(warning("orders-received", text))
    return replace(project, orders=Rows(kept))


def _left_behind(
    project: Project, plans: Sequence[ImportPlan], since: date, until: date
) -> list[Message]:
    """Files of orders that were not read with the new stock, and whose orders may be in it."""
    read = {plan.recipe.origin for plan in plans}
    rows = (row for kind in ORDER_KINDS for row in project.table(kind))
    fallen_due = (row.origin for row in rows if row.due and since <= row.due < until)
    if not (names := sorted({name for name in fallen_due if name and name not in read})):
        return []
    text = Text(
        "Orders have fallen due in files that were not read again, and may count twice: {names}.",
        names=names,
    )
    return [warning("orders-not-refreshed", text)]


def _unlisted(before: Project, project: Project, plans: Sequence[ImportPlan]) -> list[Message]:
    """New codes that the list of products lacks are often postage, fees or samples."""
    listed = next((p.project.products for p in plans[::-1] if p.layout.kind == "products"), None)
    new = (row for row in project.products if not before.products.get(row.id))
    if listed is None or not (names := [label_of(row) for row in new if not listed.get(row.id)]):
        return []
    text = Text(
        "Not in the list of products, but planned all the same: {count} ({names}). "
        "Tick Discontinued for any that you do not buy.",
        count=len(names),
        names=names,
    )
    return [warning("unlisted-products", text)]


def _loose(before: Project, project: Project) -> list[Message]:
    """Once the checklist is done, nothing else asks who supplies a new shop."""
    new = [name for name in loose_warehouses(project) if not before.warehouses.get(name)]
    if not (new and before.imports.checklist_done and any(row.parent for row in before.warehouses)):
        return []
    text = Text(
        "New warehouses, which buy from the suppliers until they are given a parent: {names}.",
        names=new,
    )
    return [warning("loose-warehouses", text)]


def _unmatched(project: Project, plans: Sequence[ImportPlan]) -> list[Message]:
    """Purchases that were approved on an earlier day, and that the ERP should have by now."""
    today = project.today or computer_date()
    purchases = (row for row in project.orders if is_approved(row) and row.source is None)
    waiting = [order for order in purchases if order.ordered and order.ordered < today]
    if not waiting or all(plan.layout.kind != "orders" for plan in plans):
        return []
    text = Text(
        "Approved here, but not in the ERP's export: {numbers}. They still count as open.",
        numbers=numbers_of(waiting),
    )
    return [warning("orders-unmatched", text)]


def _offers(project: Project, plans: Sequence[ImportPlan]) -> list[Message]:
    used, offers = lead_times.in_use(project), []
    for each in (each for plan in plans for each in plan.seen.deliveries):
        if each.supplier not in used and (supplier := project.suppliers.get(each.supplier)):
            text = Text(
                "{supplier}: the measured lead time is {days} d. Deliveries: {count}.",
                supplier=label_of(supplier),
                days=each.days,
                count=each.count,
            )
            offers.append(note("lead-time", text))
    return offers
