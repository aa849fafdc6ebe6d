"""The purchase plan: the most profit from a limited budget and space."""

from depotwise.core.models.base import Model
from depotwise.core.models.purchase import present, result, simulate
from depotwise.core.text import Text

__all__ = ["MODEL"]

MODEL = Model(
    key="purchase",
    title=Text("Purchase"),
    question=Text("What should we buy, to earn the most from a limited budget and space?"),
    source=Text("Seraya and Klimenko, “An optimal purchase plan for a multi-item delivery”"),
    inputs={
        "products": (
            "supplier",
            "purchase_price",
            "sale_price",
            "volume",
            "weight",
            "pack",
            "min_order",
            "uses",
        ),
        "items": (
            "demand",
            "on_hand",
            "on_order",
            "reserved",
            "selling_cost",
            "leftover_cost",
            "holding_cost",
            "shortage_cost",
            "fixed_purchase",
        ),
    },
    solve=result.solve,
    present=present.present,
    to_json=result.to_json,
    simulate=simulate.simulate,
)
