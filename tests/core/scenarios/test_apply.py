import numpy as np
import pytest

from depotwise.core.laws import Laws
from depotwise.core.laws import records as laws
from depotwise.core.messages import InputError
from depotwise.core.project.lines import Lines
from depotwise.core.project.reading import loads
from depotwise.core.project.scenario_records import Change
from depotwise.core.project.writing import dumps
from depotwise.core.scenarios.apply import applied
from depotwise.core.scenarios.figures import variables
from depotwise.core.scenarios.scaling import scaled
from depotwise.core.scenarios.wording import sentence
from tests.core.scenarios.samples import BUSY, company, normal, poisson, sections
from tests.support import project_of


def by_line(project, key):
    lines = Lines(project)
    values = lines.lead_time if key == "lead_time" else lines.cost(key)
    return dict(zip(zip(lines.warehouse_ids, lines.product_ids, strict=True), values, strict=True))


@pytest.mark.parametrize(
    ("law", "spread"),
    [
        (4, 1),
        (laws.Normal(10, 2), 0.25),
        (laws.Gamma(10, 4), 0.25),
        (laws.Lognormal(10, 4), 0.25),
        (laws.Weibull(10, 4), 0.25),
        (laws.Exponential(3), 0.25),
        (laws.Uniform(2, 6), 0.25),
        (laws.Empirical((1, 2, 9)), 0.25),
        (laws.TwoPieceNormal(10, 2, 0.4), 0.25),
        (laws.Poisson(8), 0.5),
        (laws.NegativeBinomial(8, 3), 0.5),
    ],
)
def test_a_law_scales_in_mean_and_spread(law, spread):
    both = Laws.of([law, scaled(law, 0.25)])
    assert both.mean[1] == pytest.approx(both.mean[0] / 4)
    assert both.sd[1] == pytest.approx(both.sd[0] * spread)
    assert scaled(law, 0) == 0


def test_demand_changes_only_in_a_branch_and_for_a_supplier():
    by_hand = sections()
    by_hand["items"][0]["demand"] = normal(12, 3.6)
    by_hand["items"][1]["demand"] = normal(24, 4.8)
    change = Change("scale", "items.demand", 1.2, branch="Hub", supplier="S")
    assert applied(company(), [change]) == project_of(**by_hand)


def test_requests_come_sooner_when_demand_grows():
    base = sections()
    base["items"] = [{"warehouse": "East", "product": "A", "request_gap": 6}]
    assert applied(project_of(**base), [BUSY]).items[0].request_gap == 5
    gone = applied(project_of(**base), [Change("scale", "items.demand", 0)]).items[0]
    assert (gone.demand, gone.request_gap) == (0, None)


@pytest.mark.parametrize("key", ["holding_cost", "shortage_cost", "lead_time"])
@pytest.mark.parametrize("action", ["scale", "set"])
@pytest.mark.parametrize(
    ("scope", "reaches"),
    [
        ({}, lambda warehouse, product: True),
        ({"warehouse": "Depot"}, lambda warehouse, product: warehouse == "Depot"),
        ({"branch": "Hub"}, lambda warehouse, product: warehouse in ("Hub", "North", "West")),
        ({"product": "B"}, lambda warehouse, product: product == "B"),
        ({"supplier": "S"}, lambda warehouse, product: product == "A"),
    ],
)
def test_inherited_figures_change_on_the_lines_in_reach_only(key, action, scope, reaches):
    base = company()
    expected = {
        line: (old * 3 if action == "scale" else 3) if reaches(*line) else old
        for line, old in by_line(base, key).items()
    }
    after = applied(base, [Change(action, f"items.{key}", 3, **scope)])
    assert by_line(after, key) == pytest.approx(expected)


@pytest.mark.parametrize(("action", "days"), [("scale", 30), ("set", 3)])
def test_a_change_for_all_lines_reaches_a_products_own_lead_time(action, days):
    base = project_of(
        warehouses=[{"id": "D", "lead_time": 1}],
        products=[{"id": "A", "lead_time": 10}],
        items=[{"warehouse": "D", "product": "A", "demand": 1}],
    )
    after = applied(base, [Change(action, "items.lead_time", 3)])
    assert by_line(after, "lead_time") == {("D", "A"): days}


def test_a_change_for_all_lines_leaves_them_inheriting():
    after = applied(company(), [Change("scale", "items.holding_cost", 2)])
    assert [item.holding_cost for item in after.items] == [None, None, None, 0.6, None]
    assert after.defaults.holding_rate == 0.5


def test_tables_and_settings_match_an_edit_by_hand():
    by_hand = sections()
    by_hand["warehouses"][0] |= {"delivery_cost": {"S": 150, "T": 75}, "capacity": None}
    by_hand["warehouses"][2]["capacity"] = 200
    by_hand["warehouses"][3]["parent"] = "East"
    by_hand["products"][1] |= {"purchase_price": 22, "volume": 2}
    by_hand["lanes"][1]["cost"] = 4
    by_hand["purchase"]["limits"] = {"budget": 800, "volume": 70}
    by_hand["safety"]["review"] = "periodic"
    by_hand["cycles"] = {"whole_days": False}
    changes = [
        Change("scale", "warehouses.delivery_cost", 1.5, warehouse="Depot"),
        Change("set", "warehouses.capacity", warehouse="Depot"),
        Change("scale", "warehouses.capacity", 0.5, branch="Hub"),
        Change("move", warehouse="West", to="East"),
        Change("scale", "products.purchase_price", 1.1, supplier="T"),
        Change("scale", "products.volume", 2, product="B"),
        Change("scale", "lanes.cost", 2, warehouse="East"),
        Change("scale", "purchase.limits.budget", 0.8),
        Change("set", "purchase.limits.volume", 70),
        Change("set", "safety.review", "periodic"),
        Change("set", "cycles.whole_days", False),
    ]
    assert applied(company(), changes) == project_of(**by_hand)


def test_closing_a_shop_matches_an_edit_by_hand():
    by_hand = sections()
    del by_hand["warehouses"][2], by_hand["lanes"][0], by_hand["items"][1:3]
    by_hand["items"][0] |= {"demand": normal(30, 5), "on_hand": 80}
    by_hand["items"].append(
        {"warehouse": "Hub", "product": "B", "demand": poisson(5), "on_hand": 7}
    )
    assert applied(company(), [Change("close", warehouse="North")]) == project_of(**by_hand)


@pytest.mark.parametrize(
    ("heir", "parents"),
    [
        (None, {"Depot": None, "North": "Depot", "West": "Depot", "East": "Depot"}),
        ("East", {"Depot": None, "North": "East", "West": "East", "East": "Depot"}),
        ("West", {"Depot": None, "North": "West", "West": "Depot", "East": "Depot"}),
    ],
)
def test_a_closed_hub_hands_everything_on(heir, parents):
    after = applied(company(), [Change("close", warehouse="Hub", to=heir)])
    assert {row.id: row.parent for row in after.warehouses} == parents
    assert after.purchase.warehouse == (heir or "Depot")
    demand = Laws.of(item.demand for item in after.items)
    assert (demand.mean.sum(), demand.variance.sum()) == pytest.approx((52, 32))
    assert sum(item.on_hand or 0 for item in after.items) == 87


def test_counts_add_up_to_counts_and_costs_come_along_where_the_heir_has_none():
    base = sections()
    base["items"][2]["downtime_cost"] = 8
    after = applied(project_of(**base), [Change("close", warehouse="North", to="West")])
    line = after.items.get("West", "B")
    assert (line.demand, line.holding_cost, line.downtime_cost) == (laws.Poisson(7), 0.3, 8)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ([Change("move", warehouse="Hub", to="North")], "loop: “North” is below “Hub”"),
        ([Change("close", warehouse="Depot")], "another warehouse to take over"),
        ([Change("close", warehouse="Hub")] * 2, "An earlier change closes"),
        ([Change("scale", "warehouses.capacity", 2, warehouse="West")], "no such figure"),
        ([Change("set", "items.demand", 2, warehouse="East", product="B")], "no such figure"),
        ([Change("set", "items.lead_time", -1)], "cannot be negative"),
        ([Change("set", "safety.target", 2)], "must be below 1"),
        ([Change("scale", "safety.review", 2)], "not a number"),
        ([Change("scale", "items.demand", 1e15)], "would be above"),
        ([Change("scale", "items.colour", 2)], "cannot change “items.colour”"),
        ([Change("scale", "warehouses.capacity", 2, product="A")], "cannot be narrowed"),
        ([Change("scale", "items.demand", 2, unknown={"warehose": "Hub"})], "“warehose”"),
    ],
)
def test_a_change_that_cannot_be_made_says_why(changes, cause):
    with pytest.raises(InputError, match="cannot be made") as refused:
        applied(company(), changes)
    assert cause in str(refused.value)


def test_any_run_of_changes_gives_a_project_that_saves_or_a_refusal():
    random, base, made = np.random.default_rng(1), company(), 0
    figures = [each.key for each in variables(base)]

    def pick(*options):
        return options[random.integers(len(options))]

    def any_change():
        site = pick(*(row.id for row in base.warehouses))
        if random.random() < 0.4:
            return Change(pick("move", "close"), warehouse=site, to=pick(None, "Hub", "West"))
        scope = pick({}, {}, {"branch": site}, {"product": "A"})
        return Change(pick("scale", "set"), pick(*figures), pick(0, 0.5, 3), **scope)

    for _ in range(300):
        try:
            after = applied(base, [any_change(), any_change()])
        except InputError:
            continue
        made += 1
        assert loads(dumps(after)).project == after
    assert made > 30


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (BUSY, "Demand: up 20%."),
        (
            Change("scale", "items.lead_time", 0.9, branch="Hub", supplier="S"),
            "Lead time, at Hub and below, for goods from S: down 10%.",
        ),
        (Change("set", "items.lead_time", 4, product="A"), "Lead time, for A: set to 4 days."),
        (Change("set", "safety.target", 0.98), "Safety stock / Target: set to 98%."),
        (Change("close", warehouse="Hub", to="East"), "Hub closes, and East takes over."),
    ],
)
def test_a_change_reads_as_a_sentence(change, words):
    assert str(sentence(company(), change)) == words


def test_the_orders_of_a_closed_warehouse_pass_to_its_heir():
    def row(quantity, **keys):
        return {"warehouse": "North", "product": "A", "quantity": quantity, **keys}

    before = project_of(
        **sections(),
        today="2026-03-10",
        orders=[row(1, source="Hub"), row(2, source="Hub", shipped=False), row(4)],
        customer_orders=[row(8, due="2026-03-01")],
    )
    lines = Lines(applied(before, [Change("close", warehouse="North")]))
    assert lines.position.sum() == Lines(before).position.sum() == 87 + 1 + 4 - 8
    assert (lines.on_order[0], lines.backorders[0]) == (5, 8)
