"""The processor time of `artemis export`, start-up and any child processes included, against the release's."""

import tempfile
from functools import partial
from pathlib import Path

from benchmarks.inputs import Inputs
from benchmarks.report import row, table, target
from benchmarks.versions import in_turns, python_in

ROUNDS = 2
EXPORT = """
import os, sys
from artemis.cli import main
status = main(["export", *sys.argv[1:]])
print(sum(os.times()[:4]))
sys.exit(status)
"""


def _seconds(graph: Path, name: str, version: Path) -> float:
    with tempfile.TemporaryDirectory() as folder:
        return float(python_in(version, "-c", EXPORT, graph, "-o", Path(folder) / name))


def run(inputs: Inputs) -> None:
    graph = inputs.courses_file()
    table(f"Exports of {graph.name}", "file", "seconds", "the release's", "÷ release")
    ratios = {}
    for title, name in (("handout", "run.pdf"), ("GIF", "run.gif")):
        ours, theirs = in_turns(ROUNDS, partial(_seconds, graph, name))
        ratios[title] = ours / theirs
        row(title, f"{ours:.1f}", f"{theirs:.1f}", f"{ratios[title]:.2f}")
    for title, ratio in ratios.items():
        target(f"the {title} in a third of the release's time", f"{ratio:.2f}", ratio <= 1 / 3)
