"""Reorder policy: at what stock to order, and how much."""

from depotwise.core.models.base import Model
from depotwise.core.models.reorder import present, result, simulate
from depotwise.core.text import Text

__all__ = ["MODEL"]

MODEL = Model(
    key="reorder",
    title=Text("Reorder"),
    question=Text("At what stock should each line be reordered, and how much?"),
    source=Text("“Synthesis of inventory control models under random demand”, 2012"),
    inputs={
        "items": (
            "demand",
            "on_hand",
            "on_order",
            "reserved",
            "lead_time",
            "holding_cost",
            "order_cost",
            "shortage_cost",
            "downtime_cost",
            "order_unit_cost",
            "request_size",
            "request_gap",
        ),
        "products": ("pack", "min_order"),
    },
    solve=result.solve,
    present=present.present,
    to_json=result.to_json,
    simulate=simulate.simulate,
)
