"""Examples, icons and translations."""

from pathlib import Path

from depotwise.core.text import Text

FOLDER = Path(__file__).parent

# The first is the one that `depotwise --example` opens.
EXAMPLES = {
    "ten-warehouses": Text("Delivery cycles: ten warehouses"),
    "uneven-stock": Text("Redistribution: uneven stock"),
    "spare-parts": Text("Safety stock: spare parts for buses"),
    "reorder-points": Text("Reorder points: truck spare parts"),
}


def example_path(name: str) -> Path:
    return FOLDER / "examples" / f"{name}.json"
