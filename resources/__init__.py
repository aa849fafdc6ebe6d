"""Examples, icons and translations."""

from pathlib import Path

from depotwise.core.text import Text

FOLDER = Path(__file__).parent
MANUAL = FOLDER.parent / "docs"  # in the checkout and in the installed package alike

# The first is the one that `depotwise --example` opens.
EXAMPLES = {
    "company": Text("A whole company: 30 warehouses, 200 products"),
    "ten-warehouses": Text("Delivery cycles: ten warehouses"),
    "uneven-stock": Text("Redistribution: uneven stock"),
    "spare-parts": Text("Safety stock: spare parts for buses"),
    "tight-budget": Text("Purchase plan: a tight budget"),
    "reorder-points": Text("Reorder points: truck spare parts"),
}


def example_path(name: str) -> Path:
    return FOLDER / "examples" / f"{name}.json"
