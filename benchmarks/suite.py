"""How long `run.py test` takes by the clock, against the release's. Each has the arguments that its run.py gives."""

import re
import time
from pathlib import Path

from benchmarks.chromium import require_chromium
from benchmarks.inputs import Inputs
from benchmarks.report import row, table, target
from benchmarks.versions import CHECKOUT, in_turns, python_in
from run import TEST_ARGUMENTS

ROUNDS = 2
RELEASE_ARGUMENTS = ["--numprocesses=2", "--dist=loadfile"]


def _seconds(version: Path) -> float:
    is_ours, start = version == CHECKOUT, time.perf_counter()
    printed = python_in(version, "-m", "pytest", *(TEST_ARGUMENTS if is_ours else RELEASE_ARGUMENTS))
    seconds = time.perf_counter() - start
    row(
        "this checkout" if is_ours else "the release",
        re.findall(r"(\d+) passed", printed)[-1],
        f"{seconds:.0f}",
    )
    return seconds


def run(_: Inputs) -> None:
    require_chromium()
    table("The tests", "version", "tests passed", "seconds")
    ours, theirs = in_turns(ROUNDS, _seconds)
    target("the tests in half of the release's time", f"{ours / theirs:.2f}", ours <= theirs / 2)
