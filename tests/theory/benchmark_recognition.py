"""Time recognition: PYTHONPATH=. python tests/theory/benchmark_recognition.py [GRAPH FILES]

Each time is also given as a multiple of the time that networkx takes to copy the same graph.
"""

import sys
from pathlib import Path
from time import perf_counter

import networkx as nx
from hard_graphs import TANGLE, knotted_grid, too_hard

from artemis.formats import read_graph
from artemis.theory.generators import FAMILIES
from artemis.theory.recognition import recognize


def cases():
    yield "slowest known on 40 vertices", TANGLE
    yield "knotted grid", knotted_grid(4, 7, knots=2)
    yield "30x30 grid", nx.grid_2d_graph(30, 30)
    for key, family in FAMILIES.items():
        yield key, family.make(5000, seed=1)
    yield "random", nx.gnm_random_graph(5000, 500_000, seed=1)
    yield "antihole", nx.complement(nx.cycle_graph(1000))
    yield "tangles on a grid", too_hard()
    for path in map(Path, sys.argv[1:]):
        yield path.name, read_graph(path)


def timed(work, G):
    start = perf_counter()
    return work(G), perf_counter() - start


if __name__ == "__main__":
    for name, G in cases():
        (_, copying), (answer, seconds) = timed(nx.Graph.copy, G), timed(recognize, G)
        size = f"{len(G):5} vertices {G.size():7} edges"
        print(f"{name:30}{size}  {answer.verdict:8}{seconds:7.3f} s {seconds / copying:8.1f} copies")
