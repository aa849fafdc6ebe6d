"""The window's language. Every word on screen goes through `tr` or `show`."""

import html
from collections.abc import Sequence

from depotwise.core.text import ENGLISH, Language, Text

_language = ENGLISH


def language() -> Language:
    return _language


def all_languages() -> Sequence[Language]:
    return (ENGLISH,)


def set_language(chosen: Language) -> None:
    global _language
    _language = chosen


def tr(template: str, /, **params: object) -> str:
    """Translate a literal template and fill it in, as `Text` does."""
    return _language.show(Text(template, **params))


def show(value: object, spec: str = "") -> str:
    """A `Text`, a number or a date in the window's language."""
    return _language.show(value, spec)


def tooltip(text: str) -> str:
    """Qt guesses whether a tooltip is HTML. This keeps users' text as text, and wraps it."""
    return f"<p>{html.escape(text).replace(chr(10), '<br>')}</p>" if text else ""


def menu_text(text: str) -> str:
    """Users' text for a menu, a button or a tab, where a lone & would mark a shortcut."""
    return text.replace("&", "&&")
