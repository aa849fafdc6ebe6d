"""A report as data: the project and the presented results of some models."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

from depotwise.core.messages import Message
from depotwise.core.models.base import Model, Result
from depotwise.core.project.schema import Project
from depotwise.core.report.content import Presentation
from depotwise.core.text import Text


@dataclass(frozen=True)
class Section:
    title: Text
    presentation: Presentation
    warnings: Sequence[Message]


@dataclass(frozen=True)
class Report:
    project: Project
    made_on: date
    sections: Sequence[Section]


def section_of(model: Model[Any], result: Result) -> Section:
    return Section(model.title, model.present(result), result.warnings)
