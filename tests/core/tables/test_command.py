import pytest

from depotwise.core.project.reading import load
from depotwise.gui.launch import main
from tests.support import CASES


@pytest.fixture
def run(tmp_path, capsys):
    def command(content, *flags):
        (tmp_path / "t.csv").write_text(content, encoding="utf-8")
        code = main(["import", str(tmp_path / "t.csv"), "--into", str(tmp_path / "p.json"), *flags])
        return code, "".join(capsys.readouterr())

    return command


def stock(tmp_path):
    return {item.product: item.on_hand for item in load(tmp_path / "p.json").project.items}


def test_it_creates_the_project_and_then_merges(run, tmp_path):
    assert run("SKU,Qty\nA,1\nB,2", "--as", "items")[0] == 0
    code, said = run("SKU,Qty\nB,5\nC,3", "--as", "items")
    assert code == 0 and "Lines: 1 added, 1 changed" in said
    assert stock(tmp_path) == {"A": 1, "B": 5, "C": 3}


def test_bad_rows_change_no_file_unless_they_are_skipped(run, tmp_path):
    code, said = run("SKU,Qty\nA,1\nB,few")
    assert code == 2 and "Row 3, column “Qty”" in said and "--skip-bad-rows" in said
    assert run("SKU,Qty\nA,1", "--dry-run")[0] == 0
    assert not (tmp_path / "p.json").exists()
    assert run("SKU,Qty\nA,1\nB,few", "--skip-bad-rows")[0] == 0 and stock(tmp_path) == {"A": 1}


def test_a_question_names_its_flag_and_the_answer_is_remembered(run, tmp_path):
    code, said = run("SKU;Qty\nA;1,250")
    assert code == 2 and "--decimal comma" in said
    assert run("SKU;Qty\nA;1,250", "--decimal", "comma")[0] == 0
    assert run("SKU;Qty\nA;2,250")[0] == 0 and stock(tmp_path) == {"A": 2.25}
    assert run("SKU;Qty\nA;2,250", "--afresh")[0] == 2


def test_columns_are_named_by_heading_or_letter(run, tmp_path):
    flags = ["--as", "items", "--column", "foo=product", "--column", "C=on_hand"]
    assert run("Foo,Qty,Bar\nA,1,2", *flags)[0] == 0 and stock(tmp_path) == {"A": 2}
    assert "It can be: ignore" in run("Foo,Qty,Bar\nA,1,2", "--column", "Foo=colour")[1]
    assert "no column “Baz”" in run("Foo,Qty,Bar\nA,1,2", "--column", "Baz=product")[1]


def test_a_refused_import_leaves_the_project_as_it_was(run, tmp_path):
    run("SKU,Qty\nA,1")
    before = (tmp_path / "p.json").read_bytes()
    code, said = run((CASES / "import" / "warehouses-loop.csv").read_text(), "--as", "warehouses")
    assert code == 2 and "East, West" in said and (tmp_path / "p.json").read_bytes() == before
