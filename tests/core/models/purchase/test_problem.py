import pytest

from depotwise.core.messages import InputError, Place
from depotwise.core.models.purchase.limits import offered_limits, with_fixed
from depotwise.core.models.purchase.result import solve, to_json
from tests.core.models.purchase.samples import shop
from tests.support import project_of


def chain(roots=("Hub",), **settings):
    """The hub has no line of its own."""
    return project_of(
        warehouses=[*({"id": root} for root in roots), *({"id": n, "parent": "Hub"} for n in "NS")],
        products=[{"id": "A", "purchase_price": 10, "sale_price": 15, "holding_cost": 0.1}],
        items=[
            {"warehouse": "N", "product": "A", "demand": 3, "on_hand": 8, "reserved": 2},
            {"warehouse": "S", "product": "A", "demand": 4, "on_order": 5},
        ],
        purchase={"horizon": 10, **settings},
    )


def codes(result):
    return [message.code for message in result.warnings]


def test_the_only_root_buys_for_all_below_it():
    result = solve(chain())
    assert result.quantity.tolist() == [70 - 6 - 5]
    assert result.problem.goods.leftover_cost.tolist() == [1]


def test_a_chosen_warehouse_buys_for_its_own_branch():
    assert solve(chain(warehouse="N")).quantity.tolist() == [30 - 6]


def test_missing_settings_are_named_together():
    with pytest.raises(InputError) as error:
        solve(chain(roots=("Hub", "Other"), horizon=None))
    assert [message.place.field for message in error.value.messages] == ["warehouse", "horizon"]


def test_a_backlog_is_bought_on_top_of_the_demand():
    result = solve(shop({"demand": 20, "on_hand": 5, "reserved": 12}))
    assert result.quantity.tolist() == [27]
    assert result.gain.tolist() == [27 * 5]


@pytest.mark.parametrize(
    "key", ["demand", "purchase_price", "sale_price", "leftover_cost", "weight"]
)
def test_a_product_that_lacks_a_figure_is_listed_and_left_out(key):
    whole = {"demand": 10, "weight": 1}
    result = solve(shop(whole, {**whole, key: None}, limits={"weight": 100}))
    (message,) = result.warnings
    assert (message.place.ids[-1], message.place.field, message.severity) == ("B", key, "warning")
    assert to_json(result)["left_out"] == [{"product": "B", "lacks": key}]
    assert to_json(result)["orders"] == [{"product": "A", "quantity": 10, "gain": 50}]


def test_nothing_to_plan_is_an_error_that_says_why():
    with pytest.raises(InputError, match="sale price is missing"):
        solve(shop({"demand": 10, "sale_price": None}))


def test_a_limit_of_ones_own_binds_only_the_products_that_use_it():
    project = shop(
        {"demand": 10, "uses": {"cold": 2}}, {"demand": 10}, limits={"cold": 8, "odd": 1}
    )
    result = solve(project)
    assert result.quantity == pytest.approx([4, 10])
    assert to_json(result)["shadow_prices"] == pytest.approx({"cold": 2.5, "odd": 0})
    assert codes(result) == ["idle-limit"]
    assert offered_limits(project) == ["budget", "volume", "weight", "cold", "odd"]


def test_free_leftovers_give_a_finite_order_and_a_warning():
    result = solve(shop({"demand": {"law": "poisson", "mean": 10}, "leftover_cost": 0}))
    assert 20 < result.quantity[0] < 50
    assert codes(result) == ["free-leftovers"]


@pytest.mark.parametrize("method", ["best", "paper"])
def test_a_fixed_quantity_is_kept_and_the_rest_replanned(method):
    project = shop({"demand": 50, "fixed_purchase": 70}, {"demand": 50}, limits={"budget": 1000})
    result = solve(project, method)
    assert result.quantity == pytest.approx([70, 30])
    assert result.upper_bound == pytest.approx(80 * 5 - 20)


def test_fixed_quantities_past_a_limit_are_reported():
    goods = {"demand": 50, "fixed_purchase": 70, "pack": 20}, {"demand": 50}
    result = solve(shop(*goods, limits={"budget": 500}))
    assert result.quantity.tolist() == [70, 0]
    assert codes(result) == ["fixed-past-limit", "odd-fixed-quantity"]
    assert to_json(result)["limits_broken"] == ["budget"]


def test_fixing_an_implied_line_adds_it():
    project, line = chain(), Place("items", ("Hub", "A"))
    assert with_fixed(project, line, None) is project
    fixed = with_fixed(project, line, 12)
    assert solve(fixed).quantity.tolist() == [12]
    assert solve(with_fixed(fixed, line, None)).quantity.tolist() == [59]
