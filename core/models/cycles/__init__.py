"""Delivery cycles: how often to refill each warehouse of a tree."""

from depotwise.core.models.base import Model
from depotwise.core.models.cycles import present, result, simulate
from depotwise.core.text import Text

__all__ = ["MODEL"]

MODEL = Model(
    key="cycles",
    title=Text("Cycles"),
    question=Text(
        "How often should each warehouse be refilled, so that it all fits and costs least?"
    ),
    source=Text(
        "Khobotov and Averyanova, “Problems and methods of inventory control in a hierarchical "
        "system of warehouses”, 2023"
    ),
    inputs={
        "warehouses": ("capacity", "delivery_cost", "lead_time", "pinned_interval"),
        "products": ("supplier", "volume", "pack"),
        "items": ("demand", "holding_cost"),
        "suppliers": ("lead_time",),
    },
    solve=result.solve,
    present=present.present,
    to_json=result.to_json,
    simulate=simulate.simulate,
)
