"""Which morning the stock figures describe, going by the files' own evidence."""

from collections.abc import Sequence
from datetime import date, timedelta

from depotwise.core.project.calendar import computer_date
from depotwise.core.project.schema import Project
from depotwise.core.tables.importing import ImportPlan
from depotwise.core.tables.seen import stated_day

_FURTHEST_SALE = timedelta(31)  # ahead of the clock; a later one is a mistyped date


def stock_lists(plans: Sequence[ImportPlan]) -> list[ImportPlan]:
    return [plan for plan in plans if plan.facts.counted is not None]


def last_sale(plans: Sequence[ImportPlan]) -> date | None:
    return max((plan.facts.last_sale for plan in plans if plan.facts.last_sale), default=None)


def morning_of(before: Project, plans: Sequence[ImportPlan]) -> date | None:
    """The latest of the stock lists' mornings. None if there is no stock list."""
    sold = last_sale(plans)
    return max((_morning(before, plan, sold) for plan in stock_lists(plans)), default=None)


def _morning(before: Project, plan: ImportPlan, sold: date | None) -> date:
    now = computer_date()
    if stated := stated_day(plan.layout):
        is_evening = stated == sold and stated < now  # the balance after that day's sales
        return stated + timedelta(is_evening)
    # The rest is for a computer whose clock is behind the ERP's.
    days = [min(plan.seen.day or now, now)]
    days += [sold + timedelta(1)] if sold and now < sold <= now + _FURTHEST_SALE else []
    days += [before.today] if before.today and before.today > now else []
    return max(days)
