"""Small projects and the reference cases, for tests of every layer."""

import json
from pathlib import Path

from depotwise.core.project.reading import load, loads

CASES = Path(__file__).parent / "cases"
EXPECTED = json.loads((CASES / "expected.json").read_text(encoding="utf-8"))


def case(name):
    return load(CASES / f"{name}.json").project


def file_of(**sections):
    return json.dumps({"format": "depotwise", "version": 1, **sections}).encode()


def project_of(**sections):
    """A project from the sections of its file, as plain lists and dicts."""
    return loads(file_of(**sections)).project
