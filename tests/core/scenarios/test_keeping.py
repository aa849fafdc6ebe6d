import pytest

from depotwise.core.messages import InputError, Place
from depotwise.core.project.compare import same_figures
from depotwise.core.project.dependents import changes_lost, dependents
from depotwise.core.project.edits import remove_rows, set_value
from depotwise.core.project.reading import loads
from depotwise.core.project.scenario_records import Change
from depotwise.core.project.writing import dumps
from depotwise.core.scenarios import keeping
from tests.core.scenarios.samples import BUSY, company

LOCAL = {"action": "scale", "figure": "items.demand", "value": 2, "branch": "East", "product": "A"}
CLOSE = {"action": "close", "warehouse": "North", "to": "East"}


def changes(project, name="X"):
    return keeping.scenario_named(project, name).changes


def test_scenarios_survive_saving():
    flag = {"action": "set", "figure": "cycles.whole_days", "value": False}
    project = company(X=[LOCAL, CLOSE, flag, flag | {"later": 1}], Empty=[])
    assert loads(dumps(project)).project == project
    assert changes(project)[2].value is False


def test_a_change_follows_a_new_id():
    project = set_value(company(X=[LOCAL, CLOSE]), Place("warehouses", ("East",), "id"), "Far")
    project = set_value(project, Place("products", ("A",), "id"), "Z")
    local, close = changes(project)
    assert (local.branch, local.product, close.to) == ("Far", "Z", "Far")


@pytest.mark.parametrize(
    ("section", "name", "left"), [("products", "A", 1), ("warehouses", "East", 0)]
)
def test_a_change_goes_with_its_subject_and_that_is_told(section, name, left):
    project = company(X=[LOCAL, CLOSE])
    assert len(changes(remove_rows(project, section, [(name,)]))) == left
    told = str(dependents(project, section, [(name,)]).describe())
    assert f"Changes in scenarios deleted too: {2 - left}." in told


def test_editing_scenarios_leaves_results_current():
    base = company()
    assert same_figures(base, keeping.add_scenario(base, "X", [BUSY]))


def test_the_base_takes_over_a_scenario_as_the_base_now_stands():
    before = company(X=[LOCAL, CLOSE], Y=[CLOSE, LOCAL])
    before = set_value(before, Place("items", ("East", "A"), "demand"), 100)
    after = keeping.make_base(before, "X")
    assert after.items.get("East", "A").demand.mean == 220
    assert keeping.names_of(after) == ["Y"]
    assert changes_lost(before, after) == 1


@pytest.mark.parametrize(
    ("edit", "cause"),
    [
        (lambda p: keeping.rename_scenario(p, "X", "Y"), "both be named “Y”"),
        (lambda p: keeping.rename_scenario(p, "X", " "), "Name is empty"),
        (lambda p: keeping.set_changes(p, "X", [Change("close", warehouse="?")]), "is unknown"),
        (lambda p: keeping.scenario_named(p, "Z"), "The project has: X, Y"),
        (lambda p: company(X=[{"action": "close"}]), "lacks its “warehouse”"),
        (lambda p: company(X=[LOCAL | {"value": "many"}]), "only by a number"),
        (lambda p: company(X=[LOCAL | {"branch": "Moon"}]), "“Moon” is unknown"),
    ],
)
def test_what_is_wrong_is_refused(edit, cause):
    with pytest.raises(InputError, match=cause):
        edit(company(X=[], Y=[]))
