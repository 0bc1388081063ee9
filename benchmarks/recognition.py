"""`recognize`, each time also as a multiple of the time that networkx takes to copy the same graph."""

from collections.abc import Iterator
from itertools import chain

import networkx as nx

from artemis.formats import read_graph
from artemis.theory.generators import FAMILIES
from artemis.theory.recognition import recognize
from benchmarks.hard_graphs import TANGLE, knotted_grid, too_hard
from benchmarks.inputs import Inputs
from benchmarks.report import row, table
from benchmarks.timing import best_time


def _cases() -> Iterator[tuple[str, nx.Graph]]:
    yield "slowest known on 40 vertices", TANGLE
    yield "knotted grid", knotted_grid(4, 7, knots=2)
    yield "30x30 grid", nx.grid_2d_graph(30, 30)
    for key, family in FAMILIES.items():
        yield key, family.make(5000, seed=1)
    yield "random", nx.gnm_random_graph(5000, 500_000, seed=1)
    yield "antihole", nx.complement(nx.cycle_graph(1000))
    yield "tangles on a grid", too_hard()


def run(inputs: Inputs) -> None:
    files = ((path.stem, read_graph(path)) for path in inputs.dimacs_files("*"))
    table("Recognition", "graph", "n", "m", "verdict", "seconds", "÷ a copy")
    for title, G in chain(_cases(), files):
        (copying, _), (seconds, answer) = best_time(G.copy), best_time(recognize, G)
        row(title, len(G), G.size(), answer.verdict, f"{seconds:.3f}", f"{seconds / copying:.1f}")
