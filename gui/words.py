"""The window's language. Every word on screen goes through `tr` or `show`."""

import html
from collections.abc import Sequence

from PySide6.QtCore import QLocale

from depotwise.core.presentation.content import with_currency
from depotwise.core.text import ENGLISH, Language, Text
from depotwise.gui.languages import LANGUAGE_NAMES, first_spoken, language_named, localise_qt

_language = ENGLISH


def language() -> Language:
    return _language


def all_languages() -> Sequence[Language]:
    return [language_named(code) for code in LANGUAGE_NAMES]


def set_language(chosen: Language) -> None:
    global _language
    _language = chosen


def apply_language(preference: str) -> None:
    """Speak the language with this code from now on, or the system's if it is blank."""
    code = first_spoken([preference, *QLocale.system().uiLanguages()])
    set_language(language_named(code))
    localise_qt(code)


def tr(template: str, /, **params: object) -> str:
    """Translate a literal template and fill it in, as `Text` does."""
    return _language.show(Text(template, **params))


def show(value: object, spec: str = "") -> str:
    """A `Text`, a number or a date in the window's language."""
    return _language.show(value, spec)


def show_money(value: object, currency: str) -> str:
    """`show`, for words that may have the project's currency in them."""
    return with_currency(show(value), currency, _language)


def tooltip(text: str) -> str:
    """Qt guesses whether a tooltip is HTML. This keeps users' text as text, and wraps it."""
    return f"<p>{html.escape(text).replace(chr(10), '<br>')}</p>" if text else ""


def menu_text(text: str) -> str:
    """Users' text for a menu, a button or a tab, where a lone & would mark a shortcut."""
    return text.replace("&", "&&")
