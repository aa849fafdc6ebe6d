"""Signs that a file is cut short or old. A refresh stops at them, until it is told to go on."""

from collections.abc import Iterator, Sequence
from datetime import date

from depotwise.core.messages import Message
from depotwise.core.project.calendar import computer_date
from depotwise.core.project.dated_records import CustomerOrder, OpenOrder
from depotwise.core.project.import_records import Recipe
from depotwise.core.project.schema import Project, label_of
from depotwise.core.tables.importing import ImportPlan
from depotwise.core.tables.refresh.morning import last_sale, morning_of, stock_lists
from depotwise.core.tables.seen import checksums, stated_day
from depotwise.core.text import Text

ORDER_KINDS = ("orders", "customer_orders")

_FEW_ROWS = 10  # fewer than this can halve by chance
_FEW_SALES = 50
_LEAST_OF_OVERLAP = 0.75  # of the units that the project has for the same days
_OLDEST_DAYS = 7


def suspicions(before: Project, plans: Sequence[ImportPlan]) -> dict[int, Message]:
    """The first sign against each file, by its place among the plans."""
    found = {}
    for number, plan in enumerate(plans):
        signs = (
            *(Message("old-file", text) for text in _signs_of_age(before, plan, plans)),
            *(Message("cut-short", text) for text in _signs_of_a_cut(before, plan, plans)),
        )
        if signs:
            found[number] = signs[0]
    return found


def rivals(plan: ImportPlan, companions: Sequence[ImportPlan] = ()) -> list[Recipe]:
    """Earlier files of orders that a new one may be meant to replace, though nothing shows it."""
    if plan.layout.kind not in ORDER_KINDS or plan.lineage.previous:
        return []
    fresh = {companion.recipe.origin for companion in companions}
    alike = (old for old in plan.lineage.others if old.columns == plan.recipe.columns)
    return [old for old in alike if old.origin not in fresh]


def _signs_of_age(before: Project, plan: ImportPlan, plans: Sequence[ImportPlan]) -> Iterator[Text]:
    day, earlier = plan.seen.day, plan.seen_before.day
    if day is None:
        return
    if plan.layout.kind == "history":
        if earlier and day < earlier:
            yield Text(
                "Its sales end on {day}. Last time they ran to {then}.", day=day, then=earlier
            )
    elif plan.facts.counted is not None:
        if later := _later_day(before, plan, day, plans):
            yield Text(
                "It shows the stock of {day}, but it is {later} by now.", day=day, later=later
            )
    elif plan.layout.kind in ORDER_KINDS and plan.seen.digest == plan.seen_before.digest:
        since, until = before.today, morning_of(before, plans)
        dates = (row.due for row in _brought(plan.project, plan))
        if since and until and (count := sum(since <= due < until for due in dates if due)):
            yield Text(
                "It is the same as last time, though orders in it have fallen due since: {count}.",
                count=count,
            )


def _later_day(
    before: Project, plan: ImportPlan, day: date, plans: Sequence[ImportPlan]
) -> date | None:
    """The day that the project, the other files or the clock have reached, if the list has not."""
    now, is_stated = computer_date(), stated_day(plan.layout) is not None
    others = (last_sale(plans), *(other.seen.day for other in stock_lists(plans)))
    later = [other for other in others if other and (other - day).days > 1]
    later += [each for each in (plan.seen_before.day,) if each and each > day]
    later += [each for each in (before.today,) if each and (each - day).days > 1]
    if not is_stated:  # a file's time can be set only against what the same clock has seen
        later = [other for other in later if other <= now]
        later += [now] if (now - day).days > _OLDEST_DAYS else []
    return max(later, default=None)


def _signs_of_a_cut(
    before: Project, plan: ImportPlan, plans: Sequence[ImportPlan]
) -> Iterator[Text]:
    rows, earlier, facts = plan.seen.rows, plan.seen_before, plan.facts
    if plan.layout.kind in ORDER_KINDS:
        yield from _orders_vanished(before, plan, morning_of(before, plans))
    elif plan.recipe.earlier == "keep":
        if (
            earlier.rows >= _FEW_SALES
            and facts.units_brought < _LEAST_OF_OVERLAP * facts.units_held
        ):
            yield Text(
                "For days on which the project has {held} units sold, it has only {brought}.",
                held=facts.units_held,
                brought=facts.units_brought,
            )
    elif earlier.rows >= _FEW_ROWS and 2 * rows < earlier.rows and plan.layout.kind != "events":
        yield Text("It had {then} rows last time, and has only {now}.", then=earlier.rows, now=rows)
    if earlier.rows < 2 * _FEW_ROWS or not earlier.ending or facts.counted is None:
        return
    if rows < earlier.rows and checksums(facts.counted).isdisjoint(earlier.ending.split()):
        yield Text("All the lines that it ended with last time are missing.")
    gone = (before.warehouses.get(name) for name in earlier.warehouses)
    if names := [label_of(row) for row in gone if row and row.id not in plan.seen.warehouses]:
        yield Text("It has no line of these warehouses any more: {names}.", names=names)


def _orders_vanished(before: Project, plan: ImportPlan, morning: date | None) -> Iterator[Text]:
    """Orders leave the list as they arrive, but few arrive before they are due."""
    today = morning or before.today or computer_date()
    then, now = (
        sum(row.due > today for row in _brought(project, plan) if row.due)
        for project in (before, plan.project)
    )
    if then >= _FEW_ROWS and 2 * now < then:
        yield Text(
            "It had {then} orders that are still not due, and has only {now}.", then=then, now=now
        )


def _brought(project: Project, plan: ImportPlan) -> Iterator[OpenOrder | CustomerOrder]:
    origins = plan.lineage.origins
    return (row for row in project.table(plan.layout.kind) if row.origin in origins)
