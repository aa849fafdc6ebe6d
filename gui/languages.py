"""The languages that Depotwise speaks, loaded from Qt's compiled translations."""

from collections.abc import Iterable
from functools import cache

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from depotwise.core.text import ENGLISH, Language
from depotwise.resources import FOLDER

# Each in its own words, so that it can be found from any other.
LANGUAGE_NAMES = {"en": "English", "ru": "Русский", "uk": "Українська"}
TRANSLATIONS = FOLDER / "translations"
CONTEXT = "Depotwise"  # the only one: a template means the same wherever it is used

_QT_CATALOGUE = "qtbase"


@cache
def language_named(code: str) -> Language:
    """It needs no application, changes nothing on screen and may be used from any thread."""
    if code == ENGLISH.code:
        return ENGLISH
    translator = QTranslator()
    translator.load(f"depotwise_{code}", str(TRANSLATIONS))

    @cache  # a table asks for every cell that it paints
    def translate(template: str) -> str:
        return translator.translate(CONTEXT, template) or template

    locale = QLocale(code)
    return Language(code, translate, locale.decimalPoint(), locale.groupSeparator(), "%d.%m.%Y")


def first_spoken(wishes: Iterable[str]) -> str:
    """The code of the first language that we have among tags such as “uk-UA”, or English."""
    codes = (wish.partition("-")[0] for wish in wishes)
    return next((code for code in codes if code in LANGUAGE_NAMES), ENGLISH.code)


def localise_qt(code: str) -> None:
    """Qt's own buttons, menus and file dialogs, and the numbers in its spin boxes."""
    QLocale.setDefault(QLocale(code))
    application = QCoreApplication.instance()
    assert application is not None
    translator = application.findChild(QTranslator, _QT_CATALOGUE)
    if translator is None:
        translator = QTranslator(application)
        translator.setObjectName(_QT_CATALOGUE)
    application.removeTranslator(translator)
    folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    if code != ENGLISH.code and translator.load(f"{_QT_CATALOGUE}_{code}", folder):
        application.installTranslator(translator)
