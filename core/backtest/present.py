"""A back-test as a director reads it."""

from collections.abc import Iterator

import numpy as np

from depotwise.core.backtest import charts, tables
from depotwise.core.backtest.result import Backtest
from depotwise.core.presentation.content import Figure, Presentation
from depotwise.core.project.calendar import date_of
from depotwise.core.text import Text, sentences

_SAME_STOCK = 0.005  # of the rule's
_NOTICED = 0.005  # of the demand


def present(result: Backtest) -> Presentation:
    return Presentation(
        headline(result),
        list(_figures(result)),
        [
            tables.by_warehouse(result),
            tables.by_class(result),
            tables.by_line(result),
            tables.worst_misses(result),
        ],
        [charts.trade_off_chart(result), charts.stock_chart(result), charts.service_chart(result)],
        assumptions=list(_unknowns(result)),
    )


def headline(result: Backtest) -> Text:
    """What was promised and delivered, and the stock and money saved."""
    span = {"start": date_of(result.span.start), "end": date_of(result.span.stop - 1)}
    if not result.plan.demand.any():
        return Text("Nothing was sold from {start} to {end}, so there is nothing to judge.", **span)
    service = Text(
        "From {start} to {end}, the plan promised {promised:%} and delivered {delivered:%}.",
        promised=result.promised,
        delivered=result.plan.fill_rate,
        **span,
    )
    return sentences(service, *_against_rule(result), *_launches(result))


def _launches(result: Backtest) -> Iterator[Text]:
    if min(result.missed_at_launch, result.promised - result.plan.fill_rate) >= _NOTICED:
        yield Text(
            "It missed {share:%} of demand on new products, before a first order could come.",
            share=result.missed_at_launch,
        )


def _against_rule(result: Backtest) -> Iterator[Text]:
    rule, saved = result.rule.ledger, result.saved_stock
    amount = Text("{amount:0} {unit}", amount=abs(saved), unit=result.stock_unit)
    if result.rule_falls_short:
        yield Text(
            "A spreadsheet's rule could not match that: at best it delivered {rate:%}.",
            rate=rule.fill_rate,
        )
    elif abs(saved) <= _SAME_STOCK * rule.mean_stock:
        yield Text("A spreadsheet's rule gives the same service with the same stock.")
    elif saved < 0:
        yield Text(
            "A spreadsheet's rule wins here: it gives the same service with {share:%} less stock "
            "({amount}).",
            share=-saved / result.plan.mean_stock,
            amount=amount,
        )
    else:
        yield Text(
            "It held {share:%} less stock ({amount}) than a spreadsheet's rule needs for that.",
            share=saved / rule.mean_stock,
            amount=amount,
        )
        if result.is_priced and result.saved_holding > 0:
            yield Text("That saves {money:0} ¤ a year in holding.", money=result.saved_holding)


def _figures(result: Backtest) -> Iterator[Figure]:
    unit, rule = result.stock_unit, result.rule
    yield Figure(charts.PROMISED, result.promised, format="%")
    yield Figure(Text("Delivered"), result.plan.fill_rate, format="%")
    yield Figure(charts.MEAN_STOCK, result.plan.mean_stock, unit, format="0")
    cover = Text(
        "Orders up to {days:0} days, for {rate:%}",
        days=rule.days_of_cover,
        rate=rule.ledger.fill_rate,
    )
    yield Figure(Text("Rule's stock"), rule.ledger.mean_stock, unit, cover, "0")
    if (own := result.reorder_points) is not None:
        note = Text("They deliver {rate:%}", rate=own.fill_rate)
        yield Figure(charts.OWN, own.mean_stock, unit, note, "0")


def _unknowns(result: Backtest) -> Iterator[Text]:
    basis = result.playback.basis
    project = basis.lines.project
    yield Text(
        "Demand is what was sold. What customers wanted while you were out of stock is not known, "
        "so every fill rate here is of the sales that you made."
    )
    yield Text(
        "The rule orders up to so many days of the last 13 weeks' mean sales. Its days are chosen "
        "with hindsight, which favours it."
    )
    yield Text(
        "Today's network, lead times, order days and prices are used throughout. Suppliers "
        "deliver in full, and the shelves start as each policy would have stocked them."
    )
    if basis.terms:
        yield Text(
            "The plan keeps to minimum values, room, trucks and shelf life. The rule keeps only to "
            "packs and lots."
        )
    if result.playback.past.period_days > 1:
        yield Text("A week's or a month's sales are dealt out over its days at random.")
    if project.events or project.plan.class_targets:
        yield Text("Events and classes are taken as known from the start.")
    if result.is_priced and np.isnan(basis.lines.cost("holding_cost")).any():
        yield Text("Where no holding cost is given, it is a quarter of the price a year.")
