import pytest

from depotwise.core.messages import InputError, Message, Place, note, warning
from depotwise.core.text import Text

CAUSE = Text("Wrong.")


@pytest.mark.parametrize(
    ("place", "shown"),
    [
        (Place(), "Wrong."),
        (Place("safety", (), "target"), "Wrong. [safety.target]"),
        (Place("items", ("N", "007"), "demand"), "Line “N / 007”: Wrong. [items.demand]"),
        (Place("lanes", row=1200), "Lane in row 1200: Wrong. [lanes]"),
        (Place("products", ("P",), row=3), "Product “P” in row 3: Wrong. [products]"),
    ],
)
def test_a_message_names_its_place(place, shown):
    assert str(Message("code", CAUSE, place)) == shown


def test_the_window_is_spared_the_files_keys():
    message = Message("code", CAUSE, Place("warehouses", ("N",), "capacity"))
    assert str(message.describe()) == "Warehouse “N”: Wrong."


def test_an_error_shows_a_line_for_each_message():
    error = InputError(warning("a", CAUSE), note("b", Text("Odd.")))
    assert str(error) == "Wrong.\nOdd."
    assert [message.severity for message in error.messages] == ["warning", "note"]
