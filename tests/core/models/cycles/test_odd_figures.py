"""Valid but odd figures end in a plan that keeps its limits, or in a message that says why not."""

import re

import numpy as np
import pytest

from depotwise.core.messages import InputError
from depotwise.core.models.cycles.result import solve
from tests.core.models.cycles.networks import network, random_parents
from tests.support import project_of

pytestmark = pytest.mark.filterwarnings("error")


def odd_network(seed):
    rng = np.random.default_rng(seed)

    def pick(*options):
        return options[rng.integers(len(options))]

    def spoil(rows, field, *values):
        chance = pick(0, 0, 0.25, 0.7)
        for row in rows:
            if rng.random() < chance:
                row[field] = pick(*values)

    parents = [pick(parent, parent, parent, None) for parent in random_parents(rng, pick(1, 3, 6))]
    limits = pick({}, {}, {}, {"min_interval": 2}, {"max_interval": 9}, {"min_interval": 0.01})
    settings = {"whole_days": pick(True, False), "mixed_loads": pick(True, False)} | limits
    sections = network(rng, parents, 3, pick(1, 2, 3), tight=pick(None, 0.7), **settings)
    spoil(sections["warehouses"], "capacity", 0, 1e-6, 0.5, 1e9, None)
    spoil(sections["warehouses"], "delivery_cost", 0, 1e-6, 1e9)
    spoil(sections["warehouses"][:: pick(1, 2, 5)], "pinned_interval", 1, 2, 3, 6, 0.5, 700)
    spoil(sections["products"], "volume", 0, 1e-6, 1e3)
    spoil(sections["products"], "pack", 1, 12)
    spoil(sections["items"], "holding_cost", 0, 1e-7, 1e5)
    spoil(sections["items"], "demand", 0, 1e-6, 1e6)
    return sections


def check(sections, method):
    try:
        result = solve(project_of(**sections), method)
    except InputError as error:
        short = [message for message in error.messages if message.code == "nothing-fits"]
        for message in short:
            (row,) = (row for row in sections["warehouses"] if (row["id"],) == message.place.ids)
            needed = float(
                re.search(r"would do is ([\d.,e-]*\d)", str(message))[1].replace(",", "")
            )
            assert needed > row["capacity"]
            row["capacity"] = needed
        if short:
            assert not solve(project_of(**sections), method).evaluation.broken
        return
    assert 0 <= result.lower_bound <= result.cost < np.inf
    assert np.isfinite(result.calendar.peak).all()
    if method == "best":
        assert not result.evaluation.broken
        assert (result.plan.interval >= 0.00999).all()


@pytest.mark.parametrize("method", ["best", "paper"])
@pytest.mark.parametrize("seed", range(24))
def test_odd_figures_get_a_plan_or_a_message(seed, method):
    check(odd_network(seed), method)
