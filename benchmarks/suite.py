"""How long `run.py test` takes by the clock, against the release's. Each has the arguments that its run.py gives."""

import re
import time
from math import inf
from pathlib import Path

from benchmarks.chromium import require_chromium
from benchmarks.inputs import Inputs
from benchmarks.report import CannotMeasure, row, table, target
from benchmarks.versions import CHECKOUT, in_turns, python_in
from run import TEST_ARGUMENTS

ROUNDS = 2
RELEASE_ARGUMENTS = ["--numprocesses=2", "--dist=loadfile"]


def _seconds(version: Path) -> float:
    """A turn of the release that fails does not count: one of its tests loses a click now and then."""
    name, arguments = (
        ("this checkout", TEST_ARGUMENTS) if version == CHECKOUT else ("the release", RELEASE_ARGUMENTS)
    )
    start = time.perf_counter()
    try:
        printed = python_in(version, "-m", "pytest", *arguments)
    except CannotMeasure:
        if version == CHECKOUT:
            raise
        row(name, "some failed", "")
        return inf
    seconds = time.perf_counter() - start
    row(name, re.findall(r"(\d+) passed", printed)[-1], f"{seconds:.0f}")
    return seconds


def run(_: Inputs) -> None:
    require_chromium()
    table("The tests", "version", "tests passed", "seconds")
    ours, theirs = in_turns(ROUNDS, _seconds)
    if theirs == inf:
        raise CannotMeasure("the release's tests failed in every turn")
    target("the tests in half of the release's time", f"{ours / theirs:.2f}", ours <= theirs / 2)
