"""From the bytes of a project file to a `Project`."""

import codecs
import json
import os
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import msgspec

from depotwise.core.messages import InputError, Message, Place, refusal, warning
from depotwise.core.progress import SILENT, Progress
from depotwise.core.project.convert import quoted, to_record
from depotwise.core.project.fields import fields_of
from depotwise.core.project.records import Row
from depotwise.core.project.rows import Rows
from depotwise.core.project.schema import SETTINGS, TABLES, Project
from depotwise.core.project.validate import MAX_MESSAGES, check_size, doubts, validate
from depotwise.core.text import Text

FORMAT = "depotwise"
VERSION = 1
MAX_BYTES = 10**9

_ROWS_PER_REPORT = 10_000


@dataclass(frozen=True)
class Loaded:
    project: Project
    warnings: tuple[Message, ...]


def load(path: str | os.PathLike[str], progress: Progress = SILENT) -> Loaded:
    """Read a project file, or raise `InputError` naming the place and the cause."""
    try:
        with Path(path).open("rb") as file:
            if os.fstat(file.fileno()).st_size > MAX_BYTES:
                text = Text("“{path}” is larger than the limit of 1 GB.", path=str(path))
                raise refusal("too-large", text)
            content = file.read()
    except OSError as error:
        text = Text("Cannot read “{path}”: {cause}.", path=str(path), cause=error.strerror)
        raise refusal("read-failed", text) from error
    return loads(content, progress)


def loads(content: bytes, progress: Progress = SILENT) -> Loaded:
    """Read the content of a project file."""
    try:
        return _Reader(progress).read(_sections(_as_utf8(content)))
    except RecursionError:
        raise refusal("not-json", Text("The file's brackets are nested too deeply.")) from None


def _as_utf8(content: bytes) -> bytes:
    encoding = json.detect_encoding(content)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        cause = Text(
            "Line {line:d} of the file is not {encoding} text. Save the file as UTF-8.",
            line=content.count(b"\n", 0, error.start) + 1,
            encoding=encoding.removesuffix("-sig").upper(),
        )
        raise refusal("bad-encoding", cause) from None
    is_utf8 = encoding.startswith("utf-8")
    return content.removeprefix(codecs.BOM_UTF8) if is_utf8 else text.encode()


def _sections(content: bytes) -> dict[str, msgspec.Raw]:
    """The file's top level, with each value left unparsed."""
    try:
        return msgspec.json.decode(content, type=dict[str, msgspec.Raw])
    except msgspec.ValidationError:
        raise _not_a_project() from None
    except msgspec.DecodeError:
        pass
    # The standard parser names lines, and lets NaN through to be refused in its own row.
    text = content.decode()
    try:
        values = json.loads(text, parse_constant=str, parse_float=_float_or_text)
        return _sections(msgspec.json.encode(values))
    except json.JSONDecodeError as error:
        raise refusal("not-json", _syntax_fault(text, error)) from None
    except ValueError:
        cause = Text("The file holds a broken character or an impossibly long number.")
        raise refusal("not-json", cause) from None


def _syntax_fault(text: str, error: json.JSONDecodeError) -> Text:
    if not text.strip():
        return Text("The file is empty.")
    rest = text[error.pos :].strip()
    if text.lstrip().startswith("{") and "}" not in rest and not error.msg.startswith("Extra"):
        return Text("The file is cut off: it ends too early, at line {line:d}.", line=error.lineno)
    return Text(
        "The file is not valid JSON at line {line:d}, column {column:d}, near {text}.",
        line=error.lineno,
        column=error.colno,
        text=quoted(rest.partition("\n")[0]),
    )


def _float_or_text(digits: str) -> float | str:
    number = float(digits)
    return digits if abs(number) == float("inf") else number


def _plain(raw: msgspec.Raw) -> Any:
    try:
        return json.loads(bytes(raw), parse_float=_float_or_text)
    except ValueError:
        raise refusal("not-json", Text("The file holds an impossibly long number.")) from None


def _not_a_project() -> InputError:
    text = Text("This is not a Depotwise project: its “format” is not “depotwise”.")
    return refusal("not-a-project", text, Place(field="format"))


def _check_header(format_name: object, version: object) -> None:
    if format_name != FORMAT:
        raise _not_a_project()
    if isinstance(version, bool) or not isinstance(version, int | float) or version < 1:
        text = Text("The version must be a whole number, not {value}.", value=quoted(version))
        raise refusal("bad-version", text, Place(field="version"))
    if version > VERSION:
        text = Text(
            "The file has format version {version}, and this Depotwise reads up to version "
            "{known}. Open it with a newer Depotwise.",
            version=str(version),
            known=VERSION,
        )
        raise refusal("newer-version", text, Place(field="version"))


class _Reader:
    def __init__(self, progress: Progress) -> None:
        self._progress = progress
        self._errors: list[Message] = []
        self._unknown: dict[tuple[str, str], Place] = {}  # the first place of each key

    def read(self, sections: dict[str, msgspec.Raw]) -> Loaded:
        values = {key: _plain(raw) for key, raw in sections.items() if key not in TABLES}
        _check_header(values.pop("format", None), values.pop("version", None))
        parts: dict[str, Any] = {
            key: self._text(key, values.pop(key, None)) for key in ("name", "currency")
        }
        for key, record in SETTINGS.items():
            if (settings := values.pop(key, None)) is not None:
                parts[key] = self._record(record, settings, Place(key))
        for key in TABLES:
            if key in sections:
                parts[key] = self._table(key, sections[key])
        if self._errors:
            raise InputError(*self._errors)
        for key in values:
            self._note_unknown(Place(field=key))
        project = Project(**parts, unknown=values)
        validate(project)
        return Loaded(project, (*map(_unknown_key, self._unknown.values()), *doubts(project)))

    def _text(self, key: str, value: object) -> str:
        if isinstance(value, dict | list):
            text = Text("Expected text, not {value}.", value=quoted(value))
            self._errors.append(Message("wrong-type", text, Place(field=key)))
        return "" if value is None else str(value)

    def _table(self, section: str, raw: msgspec.Raw) -> Rows[Row]:
        try:
            raw_rows = msgspec.json.decode(raw, type=list[msgspec.Raw] | None) or []
        except msgspec.ValidationError:
            text = Text("Expected a list of rows in square brackets.")
            raise refusal("wrong-type", text, Place(section)) from None
        check_size(section, len(raw_rows))
        record = TABLES[section]
        decode = msgspec.json.Decoder(record).decode
        rows = []
        for index, raw_row in enumerate(raw_rows):
            if section == "items" and index % _ROWS_PER_REPORT == 0:
                self._progress(index / len(raw_rows))
            try:
                rows.append(decode(raw_row))
            except msgspec.ValidationError:
                values = _plain(raw_row)
                rows.append(self._record(record, values, _row_place(section, values, index)))
        return Rows(rows)

    def _record(self, record: type[Any], values: object, place: Place) -> Any:
        try:
            return to_record(record, values, place, self._note_unknown)
        except InputError as error:
            self._errors += error.messages
            if len(self._errors) >= MAX_MESSAGES:
                raise InputError(*self._errors) from None
            return None

    def _note_unknown(self, place: Place) -> None:
        self._unknown.setdefault((place.section, place.field), replace(place, row=None))


def _row_place(section: str, values: object, index: int) -> Place:
    record = TABLES[section]
    keys = [key for key, field in fields_of(record).items() if field.name in record.ID_FIELDS]
    ids = [values.get(key) for key in keys] if isinstance(values, dict) else [None]
    if all(isinstance(name, str | int) and name != "" for name in ids):
        return Place(section, tuple(map(str, ids)))
    return Place(section, row=index + 1)


def _unknown_key(place: Place) -> Message:
    text = Text("The key “{key}” is unknown to this version. It is kept as it is.", key=place.field)
    return warning("unknown-key", text, place)
