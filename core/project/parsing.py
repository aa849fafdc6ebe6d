"""The JSON under a project file: its encoding, its syntax, and keys that are typed twice."""

import codecs
import json
import re
from dataclasses import dataclass
from typing import Any

import msgspec

from depotwise.core.messages import NOWHERE, InputError, Message, Place, refusal
from depotwise.core.project.convert import quoted
from depotwise.core.text import Text

_DECODED_AT_ONCE = 1 << 22
_COMMA_BEFORE_BRACKET = re.compile(r",\s*[\]}]")  # what deleting a last row leaves


class _Key:
    """A key that equals no other, so that one typed twice is seen twice."""

    def __init__(self, name: str) -> None:
        self.name = name


@dataclass(frozen=True)
class Parsed:
    values: Any
    repeated: list[str]  # keys that one object gives two different values

    def faults(self, place: Place) -> list[Message]:
        return [_repeated_key(key, place) for key in self.repeated]


def sections_of(content: bytes) -> dict[str, msgspec.Raw]:
    """The file's top level, with each value left unparsed. Empty if it is not an object."""
    content = _as_utf8(content)
    try:
        return _split(content)
    except msgspec.DecodeError:
        pass
    # The standard parser names lines, and lets NaN through to be refused in its own row.
    parsed = parse(content)
    if parsed.repeated:
        raise InputError(_repeated_key(parsed.repeated[0], NOWHERE))
    try:
        return _split(msgspec.json.encode(parsed.values))
    except ValueError:
        raise _unreadable() from None


def parse(content: bytes | msgspec.Raw) -> Parsed:
    """Plain values, slowly and with care. NaN and infinities become text."""
    repeated: list[str] = []

    def to_object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        values = dict(pairs)
        if len(values) < len(pairs):
            lost = (key for key, value in pairs if value != values[key])
            repeated.extend(dict.fromkeys(lost))
        return values

    text = bytes(content).decode()
    try:
        values = json.loads(
            text, object_pairs_hook=to_object, parse_constant=str, parse_float=_float_or_text
        )
    except json.JSONDecodeError as error:
        raise refusal("not-json", _syntax_fault(text, error)) from None
    except ValueError:
        raise _unreadable() from None
    return Parsed(values, repeated)


def _as_utf8(content: bytes) -> bytes:
    encoding = json.detect_encoding(content)
    decoder = codecs.getincrementaldecoder(encoding)()
    pieces: list[bytes] = []
    for start in range(0, len(content), _DECODED_AT_ONCE):  # in pieces, to let the window run
        try:
            pieces.append(decoder.decode(content[start : start + _DECODED_AT_ONCE]).encode())
        except UnicodeDecodeError as error:
            pieces.append(error.object[: error.start].decode(encoding, "replace").encode())
            cause = Text(
                "Line {line:d} of the file is not {encoding} text. Save the file as UTF-8.",
                line=_last_line(pieces),
                encoding=encoding.removesuffix("-sig").upper(),
            )
            raise refusal("bad-encoding", cause) from None
    half_a_character, _ = decoder.getstate()
    if half_a_character:
        raise refusal("not-json", _cut_off(_last_line(pieces)))
    return content if encoding == "utf-8" else b"".join(pieces)


def _last_line(pieces: list[bytes]) -> int:
    return sum(piece.count(b"\n") for piece in pieces) + 1


def _split(content: bytes) -> dict[str, msgspec.Raw]:
    try:
        entries = msgspec.json.decode(
            content, type=dict[_Key, msgspec.Raw], dec_hook=lambda _, name: _Key(name)
        )
    except msgspec.ValidationError:
        return {}
    sections: dict[str, msgspec.Raw] = {}
    for key, raw in entries.items():
        if sections.setdefault(key.name, raw) is not raw and sections[key.name] != raw:
            raise InputError(_repeated_key(key.name, Place(field=key.name)))
    return sections


def _syntax_fault(text: str, error: json.JSONDecodeError) -> Text:
    if not text.strip():
        return Text("The file is empty.")
    rest = text[error.pos :].strip()
    if text.lstrip().startswith("{") and "}" not in rest and not error.msg.startswith("Extra"):
        return _cut_off(error.lineno)
    comma = text.rfind(",", 0, error.pos + 1)
    if (spare := _COMMA_BEFORE_BRACKET.match(text, max(comma, 0))) and spare.end() > error.pos:
        return Text(
            "Line {line:d} has a comma with nothing after it. Remove the comma.",
            line=text.count("\n", 0, comma) + 1,
        )
    return Text(
        "The file is not valid JSON at line {line:d}, column {column:d}, near {text}.",
        line=error.lineno,
        column=error.colno,
        text=quoted(rest.partition("\n")[0]),
    )


def _float_or_text(digits: str) -> float | str:
    number = float(digits)
    return digits if abs(number) == float("inf") else number


def _cut_off(line: int) -> Text:
    return Text("The file is cut off: it ends too early, at line {line:d}.", line=line)


def _unreadable() -> InputError:
    text = Text("The file holds a broken character or an impossibly long number.")
    return refusal("not-json", text)


def _repeated_key(key: str, place: Place) -> Message:
    text = Text("The key “{key}” is typed twice, with different values. Keep one.", key=key)
    return Message("repeated-key", text, place)
