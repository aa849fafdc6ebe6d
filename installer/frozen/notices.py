"""The licences of everything that is in the bundle, in full."""

import json
import os
import platform
import re
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from importlib.metadata import Distribution, distribution, distributions
from pathlib import Path

from system_packages import SetupError

from frozen.build import RECIPES, run

LICENCES = RECIPES / "licences"
_LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)
_QT_WHEELS = ("pyside6_essentials", "shiboken6")  # they come with no licence text
_COMMON_LICENCE = re.compile(r"/usr/share/common-licenses/[\w.+-]*\w")
_PREFACE = """\
Depotwise includes the software listed here. Each part is under its own licence, which follows
in full. None of these is a licence for Depotwise itself.
"""

Notice = tuple[str, str]  # a title and a text


def text(sources: Iterable[str], system_libraries: Iterable[Path]) -> str:
    """For a bundle made of these files."""
    wheels = wheels_with(sources)
    notices = [
        _python(),
        ("Qt, PySide6 and Shiboken6 " + distribution("shiboken6").version, _kept("Qt")),
        *(wheel_notice(wheel) for wheel in wheels if _name(wheel) not in _QT_WHEELS),
        *debian_notices(system_libraries),
        *((path.stem, _read(path)) for path in sorted(LICENCES.iterdir()) if path.stem != "Qt"),
    ]
    contents = "".join(f"  {title}\n" for title, _ in notices)
    rule = "=" * 79
    sections = (f"{rule}\n{title}\n{rule}\n\n{body.strip()}\n" for title, body in notices)
    return "\n".join([_PREFACE, contents, *sections])


def wheels_with(sources: Iterable[str]) -> list[Distribution]:
    """The installed third-party wheels that any of the files belongs to."""
    bundled = {os.path.normcase(source) for source in sources}

    def is_bundled(wheel: Distribution) -> bool:
        return any(os.path.normcase(str(file.locate())) in bundled for file in wheel.files or ())

    wheels = (wheel for wheel in distributions() if _name(wheel) != "depotwise")
    return sorted(filter(is_bundled, wheels), key=_name)


def wheel_notice(wheel: Distribution) -> Notice:
    texts = [
        f"--- {file} ---\n\n{_read(Path(str(file.locate())))}"
        for file in wheel.files or ()
        if _LICENCE_FILE.search(str(file)) and file.suffix not in (".py", ".pyc", ".pyi")
    ]
    if not texts:
        raise SetupError(f"{wheel.name} is in the bundle, but its wheel has no licence text.")
    return f"{wheel.name} {wheel.version}", "\n\n".join([*texts, *_compiled_in(wheel)])


def debian_notices(libraries: Iterable[Path]) -> Iterator[Notice]:
    for package in sorted({_debian_package(library) for library in libraries}):
        notice = _read(Path("/usr/share/doc", package, "copyright"))
        cited = sorted(set(_COMMON_LICENCE.findall(notice)))
        yield package, "\n\n".join([notice, *(_read(Path(name)) for name in cited)])


def _debian_package(library: Path) -> str:
    # By name, since dpkg may know it under /lib or under /usr/lib.
    return run("dpkg-query", "--search", f"*/lib/*/{library.name}").partition(":")[0]


def _compiled_in(wheel: Distribution) -> Iterator[str]:
    """The Rust crates inside an extension, from the wheel's bill of materials."""
    for file in wheel.files or ():
        if file.name.endswith(".cyclonedx.json"):
            lines = ["Compiled in (the MIT terms are above, the other licences at the end):"]
            for part in json.loads(file.read_binary()).get("components", ()):
                terms = ", ".join(each.get("expression", "") for each in part.get("licenses", ()))
                lines.append(f"  {part['name']} ({terms}) {part.get('author', '')}".rstrip())
            yield "\n".join(lines)


def _python() -> Notice:
    for folder in (sysconfig.get_path("stdlib"), sys.base_prefix):
        for path in Path(folder).glob("LICENSE*.txt"):
            return f"Python {platform.python_version()}", _read(path)
    raise SetupError(f"The Python in {sys.base_prefix} has no LICENSE.txt to pass on.")


def _name(wheel: Distribution) -> str:
    return wheel.name.lower().replace("-", "_")


def _kept(name: str) -> str:
    return _read(LICENCES / f"{name}.txt")


def _read(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace")
