"""Passing on what another model has to say, with why it matters here."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace

from depotwise.core.messages import InputError, Message
from depotwise.core.text import Text, sentences

FOR_ROOM = Text("This concerns the safety stock that the delivery plan leaves room for.")
FOR_SCHEDULE = Text("This concerns the delivery plan that safety stock follows.")


def borrowed(reason: Text, messages: Iterable[Message]) -> tuple[Message, ...]:
    """The same places and causes. A message that is passed on twice keeps its first reason."""
    return tuple(
        message
        if message.text.params.get("second") in (FOR_ROOM, FOR_SCHEDULE)
        else replace(message, text=sentences(message.text, reason))
        for message in messages
    )


@contextmanager
def needed_for(reason: Text) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(*borrowed(reason, error.messages)) from None
