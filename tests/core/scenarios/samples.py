"""A small company as plain values, so that a test can edit it by hand."""

from depotwise.core.project.scenario_records import Change
from tests.support import project_of

BUSY = Change("scale", "items.demand", 1.2)


def normal(mean, sd):
    return {"law": "normal", "mean": mean, "sd": sd}


def poisson(mean):
    return {"law": "poisson", "mean": mean}


def sections():
    """Depot feeds Hub and East; Hub feeds North and West. Depot's lines are all implied."""
    return {
        "currency": "€",
        "suppliers": [{"id": "S", "lead_time": 10}, {"id": "T"}],
        "products": [
            {"id": "A", "supplier": "S", "purchase_price": 73, "shortage_cost": 9},
            {"id": "B", "supplier": "T", "purchase_price": 20, "holding_cost": 0.1},
        ],
        "warehouses": [
            {"id": "Depot", "delivery_cost": {"S": 100, "T": 50}, "capacity": 5000},
            {"id": "Hub", "parent": "Depot", "delivery_cost": 40, "lead_time": 3},
            {"id": "North", "parent": "Hub", "delivery_cost": 10, "capacity": 400},
            {"id": "West", "parent": "Hub", "delivery_cost": 15},
            {"id": "East", "parent": "Depot", "delivery_cost": 20},
        ],
        "items": [
            {"warehouse": "Hub", "product": "A", "demand": normal(10, 3), "on_hand": 50},
            {"warehouse": "North", "product": "A", "demand": normal(20, 4), "on_hand": 30},
            {"warehouse": "North", "product": "B", "demand": poisson(5), "on_hand": 7},
            {"warehouse": "West", "product": "B", "demand": poisson(2), "holding_cost": 0.3},
            {"warehouse": "East", "product": "A", "demand": 15},
        ],
        "lanes": [
            {"from": "Hub", "to": "North", "cost": 1},
            {"from": "West", "to": "East", "cost": 2},
        ],
        "defaults": {"holding_rate": 0.25, "lead_time": 2, "order_cost": 5, "shortage_cost": 4},
        "safety": {"cycle": 7},
        "purchase": {"warehouse": "Hub", "limits": {"budget": 1000}},
    }


def company(**scenarios):
    """With scenarios by name, each a list of changes as the file has them."""
    listed = [{"name": name, "changes": changes} for name, changes in scenarios.items()]
    return project_of(**sections(), what_if={"scenarios": listed})
