"""Safety stock: the level that must last each line until its next delivery."""

from depotwise.core.models.base import Model
from depotwise.core.models.safety import present, result, simulate
from depotwise.core.text import Text

__all__ = ["MODEL"]

MODEL = Model(
    key="safety",
    title=Text("Safety stock"),
    question=Text("How much should each line keep against surges in demand and late deliveries?"),
    source=Text("Inosov and Svyatskaya, “Optimal safety stock with many consumers”"),
    inputs={
        "items": (
            "demand",
            "lead_time",
            "holding_cost",
            "shortage_cost",
            "downtime_cost",
            "units_per_consumer",
            "abc",
            "xyz",
        ),
        "products": ("purchase_price", "pack"),
        "warehouses": ("lead_time",),
        "suppliers": ("lead_time",),
    },
    solve=result.solve,
    present=present.present,
    to_json=result.to_json,
    simulate=simulate.simulate,
)
