"""Run the benchmarks: `python -m tests.benchmarks [NAME ...]`. Exits with 1 on a missed target."""

import argparse
import subprocess
import sys
from importlib import import_module
from pathlib import Path

NAMES = sorted(
    path.stem.removeprefix("bench_") for path in Path(__file__).parent.glob("bench_*.py")
)


def run_here(name):
    missed = False
    for measurement in import_module(f"tests.benchmarks.bench_{name}").run():
        print(measurement.row(), flush=True)
        missed |= not measurement.holds
    return int(missed)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(NAMES))
    names = parser.parse_args().names or NAMES
    if unknown := set(names) - set(NAMES):
        parser.error(f"no such benchmark: {', '.join(sorted(unknown))}")
    if len(names) == 1:
        return run_here(names[0])
    # A process each, so that one benchmark's memory and caches do not colour the next.
    codes = [subprocess.call([sys.executable, "-m", "tests.benchmarks", name]) for name in names]
    return int(any(codes))


if __name__ == "__main__":
    sys.exit(main())
