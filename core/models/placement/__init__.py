"""Placement: where in the tree each product's safety stock should sit."""

from depotwise.core.models.base import Model
from depotwise.core.models.placement import present, result, simulate
from depotwise.core.text import Text

__all__ = ["MODEL"]

MODEL = Model(
    key="placement",
    title=Text("Placement of safety stock"),
    question=Text("Where in the network should each product's safety stock sit?"),
    source=Text(
        "Graves and Willems, “Optimizing strategic safety stock placement in supply chains”, 2000"
    ),
    inputs={
        "items": ("demand", "lead_time", "holding_cost"),
        "warehouses": ("lead_time",),
        "suppliers": ("lead_time",),
    },
    solve=result.solve,
    present=present.present,
    to_json=result.to_json,
    simulate=simulate.simulate,
)
