"""The plan's promise on real sales: `python -m tests.benchmarks.promise FOLDER`.

The folder is as in `real_sales`. Exits with 1 if a figure misses its aim.
"""

import sys

import numpy as np

from depotwise.core import api
from tests.benchmarks import vn2
from tests.benchmarks.measure import Measurement
from tests.benchmarks.trades import SUPPLY, project_of

GOALS = ((0.95, "lost"), (0.95, "wait"), (0.90, "lost"), (0.98, "lost"))
LUMPY_PARTS = "carparts"


def run(folder):
    shares = []
    for name in SUPPLY:
        project, points = project_of(name, folder), 4 if name == LUMPY_PARTS else 2
        for target, shortage in GOALS:
            answer = api.backtest(project | {"plan": {"target": target, "shortage": shortage}})
            plan, rule, aim = answer["plan"], answer["rule"], 100 * target
            title = f"{name}: {target:.0%}, {shortage}"
            yield Measurement(title, 100 * plan["fill_rate"], "%", aim + points, aim - points)
            if (launches := plan["missed_at_launch"]) > 0.01:
                yield Measurement(f"{title}: missed at launches", 100 * launches, "%")
                rest = 100 * plan["fill_rate"] / (1 - launches)
                yield Measurement(f"{title}: of the other demand", rest, "%")
            if (target, shortage) == GOALS[0]:
                shares.append(100 * plan["mean_stock"] / rule["mean_stock"])
                yield Measurement(f"{name}: stock, of the rule's", shares[-1], "%", at_most=100)
                yield Measurement(f"{name}: the rule's fill rate", 100 * rule["fill_rate"], "%")
    yield Measurement("Mean stock, of the rule's", np.mean(shares), "%", at_most=65)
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
