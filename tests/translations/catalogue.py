"""The templates in the source, and the Qt Linguist files that translate them.

lupdate would file each string under the class that holds it, and a `Text` is translated far
from there. So the templates are collected here, into one context.
"""

import ast
import os
from collections import defaultdict
from functools import cache
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import SubElement

from depotwise.gui.languages import CONTEXT, LANGUAGE_NAMES, TRANSLATIONS

ROOT = Path(__file__).parents[2]
CODES = [code for code in LANGUAGE_NAMES if code != "en"]


def name_of(function):
    return getattr(function, "id", None) or getattr(function, "attr", None)


def calls_in(source):
    """Every `Text(...)` and `tr(...)`."""
    return [
        node
        for node in ast.walk(ast.parse(source))
        if isinstance(node, ast.Call) and name_of(node.func) in ("Text", "tr")
    ]


@cache
def calls():
    paths = [path for name in ("core", "gui", "resources") for path in (ROOT / name).rglob("*.py")]
    return [(path, call) for path in sorted(paths) for call in calls_in(path.read_text("utf-8"))]


def template_of(call):
    """None unless it is a literal."""
    first = call.args[0]
    return first.value if isinstance(first, ast.Constant) else None


def templates():
    """Each template, with the files that use it."""
    found = defaultdict(list)
    for path, call in calls():
        template = template_of(call)
        if template and path not in found[template]:
            found[template].append(path)
    return found


def file_of(code):
    return TRANSLATIONS / f"depotwise_{code}.ts"


def read(code):
    """The translations by template, and the templates whose translation is only a draft."""
    path = file_of(code)
    messages = ElementTree.parse(path).iter("message") if path.exists() else ()
    pairs = {each.findtext("source"): each.find("translation") for each in messages}
    drafts = {template for template, element in pairs.items() if element.get("type")}
    return {template: element.text or "" for template, element in pairs.items()}, drafts


def write(code, translations, drafts):
    """A message for each template that the source has now."""
    root = ElementTree.Element("TS", version="2.1", language=code, sourcelanguage="en")
    context = SubElement(root, "context")
    SubElement(context, "name").text = CONTEXT
    for template, paths in sorted(templates().items()):
        message = SubElement(context, "message")
        for path in paths:  # with no line number, which every edit would change
            relative = Path(os.path.relpath(path, ROOT / "resources" / "translations"))
            SubElement(message, "location", filename=relative.as_posix())
        SubElement(message, "source").text = template
        translation = SubElement(message, "translation")
        translation.text = translations.get(template)
        if not translation.text or template in drafts:
            translation.set("type", "unfinished")
    ElementTree.indent(root)
    body = ElementTree.tostring(root, encoding="unicode")
    content = f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n'
    file_of(code).write_text(content, "utf-8", newline="\n")
