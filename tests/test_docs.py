"""The manual's commands and code run, and its links lead somewhere."""

import doctest
import re
import shlex
import shutil
from pathlib import Path

import pytest

from depotwise.gui.launch import main
from depotwise.gui.tabs import PAGES

ROOT = Path(__file__).parents[1]
PAGE_FILES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def text_of(page):
    return page.read_text(encoding="utf-8")


def commands_of(page):
    blocks = re.findall(r"```sh\n(.*?)```", text_of(page), re.DOTALL)
    lines = (line for block in blocks for line in block.replace("\\\n", " ").splitlines())
    return [line for line in lines if re.match(r"depotwise \w+ ", line)]


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", text_of(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def pages(condition):
    chosen = [page for page in PAGE_FILES if condition(page)]
    assert chosen
    return pytest.mark.parametrize("page", chosen, ids=lambda page: page.name)


@pages(commands_of)
def test_commands_run(page, tmp_path, monkeypatch, qapp, capsys):
    for folder in ("resources/examples", "tests/cases"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    monkeypatch.chdir(tmp_path)
    for command in commands_of(page):
        code = main(shlex.split(command, comments=True)[1:])
        assert code == 0, (command, capsys.readouterr().err)


@pages(lambda page: ">>>" in text_of(page))
def test_code_gives_what_is_printed(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert doctest.testfile(str(page), module_relative=False, encoding="utf-8").failed == 0


@pages(lambda page: "](" in text_of(page))
def test_links_lead_somewhere(page):
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", text_of(page)):
        target = page.parent / name if name else page
        assert target.exists(), name
        assert not anchor or anchor in anchors_of(target), f"{name}#{anchor}"


def test_the_contents_list_every_page_and_every_tab_has_one():
    listed = set(re.findall(r"\]\(([\w-]+)\.md\)", text_of(ROOT / "docs/index.md")))
    assert listed == {page.stem for page in PAGE_FILES} - {"README", "index"}
    assert {entry.key for entry in PAGES} <= listed


@pages(Path.exists)
def test_a_page_opens_with_its_title(page):
    assert text_of(page).startswith("# ")
