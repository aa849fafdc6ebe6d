"""A back-test from start to end, and its answer as JSON."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import msgspec
import numpy as np

from depotwise.core.backtest.mornings import MorningPlans
from depotwise.core.backtest.playback import Ledger, Playback
from depotwise.core.backtest.rules import Spreadsheet, TunedRule, by_reorder_points, tuned_rule
from depotwise.core.backtest.span import Span
from depotwise.core.fields import MONEY, UNITS
from depotwise.core.messages import Message, Place, note
from depotwise.core.plan.basis import Basis
from depotwise.core.progress import SILENT, Progress
from depotwise.core.project.calendar import date_of, today_of
from depotwise.core.project.inherit import DAYS_PER_YEAR
from depotwise.core.project.rows import Rows
from depotwise.core.project.schema import Project
from depotwise.core.text import Text

_SAME_SERVICE = 0.003


@dataclass(frozen=True, eq=False)
class Backtest:
    playback: Playback
    promised: float
    plan: Ledger
    rule: TunedRule
    reorder_points: Ledger | None

    @property
    def span(self) -> Span:
        return self.playback.span

    @property
    def is_priced(self) -> bool:
        return bool((self.playback.basis.lines.of_product("purchase_price") > 0).any())

    @property
    def stock_unit(self) -> Text:
        return MONEY if self.is_priced else UNITS

    @property
    def rule_falls_short(self) -> bool:
        """Whether no cover gave the rule the plan's service."""
        return self.rule.ledger.fill_rate < self.plan.fill_rate - _SAME_SERVICE

    @cached_property
    def missed_at_launch(self) -> float:
        """The share of all demand that was missed on new lines, before any order could come."""
        plan = self.plan
        missed = plan.by_row(plan.missed * self.playback.is_too_soon) @ plan.value
        return float(missed and missed / (plan.by_row(plan.demand) @ plan.value))

    @property
    def saved_stock(self) -> float:
        """Below zero if the rule wins."""
        return self.rule.ledger.mean_stock - self.plan.mean_stock

    @property
    def saved_holding(self) -> float:
        """A year's holding cost of that stock."""
        spared = Ledger.by_row(self.rule.ledger.stock) - Ledger.by_row(self.plan.stock)
        daily = spared @ self.playback.basis.network.holding_cost / self.span.days
        return float(daily * DAYS_PER_YEAR)

    @cached_property
    def warnings(self) -> tuple[Message, ...]:
        found = list(self.span.warnings)
        if typed := np.count_nonzero(self.playback.typed_rate):
            text = Text(
                "Lines with no sales history sell their typed mean, and do not count towards the "
                "service. Such lines: {count}.",
                count=typed,
            )
            found.append(note("typed-lines", text, Place("items", field="history")))
        return tuple(found)


def backtest(project: Project, days: int | None = None, progress: Progress = SILENT) -> Backtest:
    """Replay the last so many days of the history. Raises `InputError` if there is too little."""
    playback = playback_of(project, days, progress.part(0, 0.05))
    mornings = MorningPlans(playback, progress.part(0.05, 0.35))
    plan = playback.play(mornings, progress.part(0.35, 0.85))
    sheet = Spreadsheet(playback)
    rule = tuned_rule(sheet, plan.fill_rate, progress.part(0.85, 0.98))
    own = by_reorder_points(sheet, rule.days_of_cover, progress.part(0.98, 1))
    return Backtest(playback, mornings.promised, plan, rule, own)


def playback_of(project: Project, days: int | None, progress: Progress) -> Playback:
    span = Span.of(Basis.of(project, progress.part(0, 0.5)), today_of(project), days)
    return Playback(Basis.of(_as_on(project, span.first), progress.part(0.5, 1)), span)


def to_json(result: Backtest) -> dict[str, Any]:
    def figures(ledger: Ledger) -> dict[str, float]:
        return {"fill_rate": ledger.fill_rate, "mean_stock": ledger.mean_stock}

    own = result.reorder_points
    return {
        "start": date_of(result.span.start).isoformat(),
        "end": date_of(result.span.stop - 1).isoformat(),
        "plan": {
            "promised": result.promised,
            **figures(result.plan),
            "missed_at_launch": result.missed_at_launch,
        },
        "rule": {"days_of_cover": result.rule.days_of_cover, **figures(result.rule.ledger)},
        "reorder_points": None if own is None else figures(own),
    }


def _as_on(project: Project, day: int) -> Project:
    """Without what was decided later: products given up or yet to come, the budget and orders."""
    change = msgspec.structs.replace
    sold = {item.product for item in project.items if item.history}
    products = project.products
    if any(each.discontinued or each.like for each in products):
        products = Rows(
            change(each, discontinued=False, like=each.like if each.id in sold else None)
            for each in products
        )
    plan = change(project.plan, budget=None, fixed_orders=())
    return replace(project, today=date_of(day), products=products, plan=plan, batches=Rows())
