"""The plan's promise on real sales: `python -m tests.benchmarks.promise FOLDER`.

The folder is as in `real_sales`. Exits with 1 if a figure misses its aim.
"""

import sys
from itertools import product

import numpy as np

from depotwise.core import api
from tests.benchmarks import vn2
from tests.benchmarks.measure import Measurement
from tests.benchmarks.real_sales import SETS
from tests.benchmarks.trades import SUPPLY, project_of

GOALS = ((0.95, "lost"), (0.95, "wait"), (0.90, "lost"), (0.98, "lost"))
LUMPY_PARTS = "carparts"
# The periods to leave off a set's end, for back-tests of earlier years.
EARLIER = {
    "vn2": (26, 52),
    "m5 weekly": (52, 104, 156),
    "m5 network weekly": (52, 104, 156),
    "prescriptions": (12, 24, 36, 60, 96),
    LUMPY_PARTS: (12,),
}


def landing(title, name, target, fill_rate):
    aim, points = 100 * target, 4 if name == LUMPY_PARTS else 2
    return Measurement(title, 100 * fill_rate, "%", aim + points, aim - points)


def earlier_years(folder):
    for name, cuts in EARLIER.items():
        periods = SETS[name](folder).sold.shape[1]
        for cut, (target, shortage) in product(cuts, GOALS[:2]):
            project = project_of(name, folder, periods - cut, target=target, shortage=shortage)
            title = f"{name}, {cut} periods earlier: {target:.0%}, {shortage}"
            yield landing(title, name, target, api.backtest(project)["plan"]["fill_rate"])


def run(folder):
    shares = []
    for name in SUPPLY:
        project = project_of(name, folder)
        for target, shortage in GOALS:
            answer = api.backtest(project | {"plan": {"target": target, "shortage": shortage}})
            plan, rule = answer["plan"], answer["rule"]
            title = f"{name}: {target:.0%}, {shortage}"
            yield landing(title, name, target, plan["fill_rate"])
            if (launches := plan["missed_at_launch"]) > 0.01:
                yield Measurement(f"{title}: missed at launches", 100 * launches, "%")
                rest = 100 * plan["fill_rate"] / (1 - launches)
                yield Measurement(f"{title}: of the other demand", rest, "%")
            if (target, shortage) == GOALS[0]:
                shares.append(100 * plan["mean_stock"] / rule["mean_stock"])
                yield Measurement(f"{name}: stock, of the rule's", shares[-1], "%", at_most=100)
                yield Measurement(f"{name}: the rule's fill rate", 100 * rule["fill_rate"], "%")
    yield Measurement("Mean stock, of the rule's", np.mean(shares), "%", at_most=65)
    yield from earlier_years(folder)
    for title, afresh in (("VN2", False), ("VN2 from the benchmark's stock", True)):
        ours, theirs = vn2.costs(folder, afresh=afresh)
        saved = 100 - 100 * ours / theirs
        overall, aim = np.average(saved, weights=theirs), None if afresh else 14
        yield Measurement(f"{title}: cost below the benchmark", overall, "%", at_least=aim)
        yield Measurement(f"{title}: in the worst span", saved.min(), "%")
        yield Measurement(f"{title}: in the best span", saved.max(), "%")


if __name__ == "__main__":
    holds = []
    for measurement in run(sys.argv[1]):
        print(measurement.row(), flush=True)
        holds.append(measurement.holds)
    sys.exit(not all(holds))
