"""The processor time to build a long run for the player, layout included, against the release's."""

from functools import partial
from pathlib import Path

from benchmarks.inputs import Inputs
from benchmarks.report import row, table, target
from benchmarks.versions import CHECKOUT, in_turns, python_in

ROUNDS = 9  # A turn is short, so a slow spell can cover several.
IMPORTS = "from artemis.lessons.lesson import Lesson; from artemis.services.graphs import playable_run"
RELEASE_IMPORTS = "from artemis.formats.lesson import Lesson; from artemis.ui.jobs import playable_run"
BUILD = """
import sys, time
from artemis import read_graph
lesson = Lesson.of(read_graph(sys.argv[1]), "graph")
start = time.process_time()
if not playable_run(lesson):
    sys.exit("the player does not take this graph")
print(time.process_time() - start)
"""


def _seconds(graph: Path, version: Path) -> float:
    return float(
        python_in(version, "-c", (IMPORTS if version == CHECKOUT else RELEASE_IMPORTS) + BUILD, graph)
    )


def run(inputs: Inputs) -> None:
    for graph in inputs.dimacs_files("fpsol2.i.1"):
        ours, theirs = in_turns(ROUNDS, partial(_seconds, graph))
        table("Building a run for the player", "graph", "seconds", "the release's", "÷ release")
        row(graph.stem, f"{ours:.2f}", f"{theirs:.2f}", f"{ours / theirs:.2f}")
        target("a run built in half of the release's time", f"{ours / theirs:.2f}", ours <= theirs / 2)
