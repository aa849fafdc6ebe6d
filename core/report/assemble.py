"""A report as data: the project, a summary, and chapters of presented results."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import Literal

from depotwise.core.files import ending_of
from depotwise.core.messages import Message
from depotwise.core.models import model_named
from depotwise.core.models.base import METHODS
from depotwise.core.models.outcome import Outcome
from depotwise.core.presentation.content import Presentation
from depotwise.core.project.naming import by_name
from depotwise.core.project.schema import Project
from depotwise.core.report.inputs import Setting, settings_of
from depotwise.core.text import Text

Part = Literal["plan", "details", "sheets", "inputs"]
Paper = Literal["A4", "Letter"]

SUMMARY = "summary"
CHAPTERS = {  # other than the models' and the scenarios'
    SUMMARY: Text("Summary for a director"),
    "orders": Text("Orders"),
    "forecast": Text("Forecast"),
    "backtest": Text("Back-test"),
}
PARTS: dict[Part, Text] = {
    "plan": Text("Decisions, charts and short tables"),
    "details": Text("Long tables in full"),
    "sheets": Text("Working sheets"),
    "inputs": Text("Input data"),
}
USUAL_PARTS: tuple[Part, ...] = ("plan", "details", "sheets")
PAPERS: tuple[Paper, ...] = ("A4", "Letter")
FORMATS = {".pdf": Text("PDF document"), ".html": Text("Web page"), ".xlsx": Text("Excel workbook")}

ROWS_ON_PAPER = 500  # a dozen pages
ROWS_IN_A_FILE = 12_000  # a script has no preview in which to miss the rest


@dataclass(frozen=True)
class Section:
    """A chapter: one model's result, or anything else that can be presented."""

    title: Text
    presentation: Presentation
    warnings: Sequence[Message] = ()
    question: Text | None = None
    settings: Sequence[Setting] = ()
    inputs: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # as in `Model`
    network: Project | None = None  # where its warehouses are not the report's


@dataclass(frozen=True)
class Omission:
    """A model that was asked for but has no result."""

    title: Text
    reasons: Sequence[Message]

    def describe(self, project: Project) -> Text:
        return Text("{label}: {value}", label=self.title, value=by_name(self.reasons[0], project))


@dataclass(frozen=True)
class Summary:
    """A few pages of short topics, which open the report."""

    topics: Sequence[Section | Omission]


Chapter = Section | Omission | Summary


@dataclass(frozen=True)
class Report:
    project: Project
    made_on: date
    sections: Sequence[Section]
    omissions: Sequence[Omission] = ()
    parts: Sequence[Part] = USUAL_PARTS
    paper: Paper = "A4"
    file: Path | None = None  # the project's
    summary: Summary | None = None

    @property
    def is_empty(self) -> bool:
        return not self.sections and self.summary is None

    @property
    def topics(self) -> list[Section]:
        """Those of the summary that have a result."""
        topics = self.summary.topics if self.summary else ()
        return [topic for topic in topics if isinstance(topic, Section)]

    @property
    def all_sections(self) -> list[Section]:
        return [*self.topics, *self.sections]

    @property
    def title(self) -> Text | str:
        name = self.project.name or self.project.company or (self.file and self.file.stem)
        return name or Text("Untitled")


def format_of(path: Path) -> str:
    """The key in `FORMATS` that a file's name asks for."""
    return ending_of(path, FORMATS)


def usual_parts(project: Project, chapters: int, rows_at_most: int) -> tuple[Part, ...]:
    """The default parts. Long tables are left out if they would have more rows than this."""
    is_bulky = len(project.items) * chapters > rows_at_most
    return ("plan", "sheets") if is_bulky else USUAL_PARTS


def assemble(project: Project, chapters: Sequence[Chapter], made_on: date) -> Report:
    sections = [chapter for chapter in chapters if isinstance(chapter, Section)]
    omissions = [chapter for chapter in chapters if isinstance(chapter, Omission)]
    summary = next((chapter for chapter in chapters if isinstance(chapter, Summary)), None)
    return Report(project, made_on, sections, omissions, summary=summary)


def chapter_of(outcome: Outcome) -> Section | Omission:
    model = model_named(outcome.key)
    if outcome.presentation is None:
        return Omission(model.title, outcome.messages)
    method = METHODS[outcome.method]
    if outcome.method == "paper":
        method = Text("Published method: {paper}", paper=model.source)
    settings = [
        Setting(Text("Method"), method),
        *settings_of(outcome.project, model.key, model.inputs),
    ]
    return Section(
        model.title, outcome.presentation, outcome.messages, model.question, settings, model.inputs
    )
