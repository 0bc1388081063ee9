"""Digests of what a release does on seeded graphs. Stored links count on all of it.

    PYTHONPATH=CHECKOUT python tests/release/digests.py > tests/fixtures/v1/digests.json

writes them for the code in CHECKOUT, which for that file is commit 6c67ba9. Only the public interface is used.
"""

import dataclasses
import hashlib
import json
import tempfile
from contextlib import redirect_stdout
from io import StringIO
from itertools import combinations
from pathlib import Path
from random import Random

import networkx as nx

import artemis
from artemis.cli import main
from artemis.theory.generators import FAMILIES

# Promises that random graphs seldom break.
RARE = {
    "an edge from A to B": "0-1 1-2 2-3 3-4 4-5 0-5 0-6 1-6 5-6 1-7 2-7 3-7 6-7",
    "no maximal vertex": "0-1 1-2 2-3 3-4 4-5 0-5 0-6 1-6 5-6 4-7 6-7 0-8 4-8 7-8",
    "a pair that was not even": "0-1 0-3 0-6 1-4 2-3 2-7 4-7 6-7",
}


def digest(value):
    return hashlib.sha256(json.dumps(value, default=sorted).encode()).hexdigest()[:12]


def random_graph(n, seed, chance):
    """`chance(u, v)` is that of an edge. random() is the one method that every Python keeps the same."""
    draw, G = Random(seed).random, nx.empty_graph(n)
    G.add_edges_from(pair for pair in combinations(range(n), 2) if draw() < chance(*pair))
    return G


def _spoiled(G, seed):
    """G with two more edges, which mostly takes it out of the class late in the run."""
    draw = Random(seed).random
    for _ in range(2):
        u, v = int(draw() * len(G)), int(draw() * len(G))
        G.add_edges_from([(u, v)] * (u != v))
    return G


def graphs():
    """Some hundreds of graphs by name: Artemis or not, connected or not, sparse or dense."""
    for key, family in FAMILIES.items():
        for n in (0, 1, 2, 5, 9, 14, 22, 35, 60):
            for seed in (0, 1):
                yield f"{key} {n} {seed}", family.make(n, seed)
        for seed in range(8):
            yield f"{key} spoiled {seed}", _spoiled(family.make(12 + 2 * seed, seed), seed)
        yield f"{key} twice", nx.disjoint_union(family.make(12, 3), family.make(15, 4))
    for seed in range(120):
        n, p = 6 + seed % 13, (0.12, 0.2, 0.3, 0.45, 0.6, 0.8)[seed % 6]
        yield f"random {seed}", random_graph(n, seed, lambda u, v, p=p: p)
    for seed in range(24):
        yield f"two-sided {seed}", random_graph(10 + seed, seed, lambda u, v: (u + v) % 2 * 0.2)
    for n in (6, 7, 16, 31, 40):
        yield f"cycle {n}", nx.cycle_graph(n)
        yield f"path {n}", nx.path_graph(n)
        yield f"star {n}", nx.star_graph(n)
        yield f"ladder {n}", nx.ladder_graph(n)
        yield f"antihole {n}", nx.complement(nx.cycle_graph(n))
    for name, edges in RARE.items():
        G = nx.empty_graph(1 + max(int(v) for v in edges.replace("-", " ").split()))
        G.add_edges_from(tuple(map(int, edge.split("-"))) for edge in edges.split())
        yield name, G


def _run(G, seed):
    events = [[event.kind, dataclasses.astuple(event)] for event in artemis.steps(G, seed)]
    result = artemis.color(G, seed)
    return [digest(events), digest([list(result.colors.items()), result.clique, result.optimal])]


def lesson_trace(G, choices, seed):
    """What `artemis trace` prints for a lesson file of version 1, or None if it refuses the choices."""
    record = {"format": "artemis-lesson", "version": 1, "title": "", "vertices": [str(v) for v in G]}
    record |= {"edges": sorted(map(sorted, G.edges)), "choices": choices, "seed": seed}
    with tempfile.TemporaryDirectory() as folder, redirect_stdout(StringIO()) as printed:
        path = Path(folder, "lesson.json")
        path.write_text(json.dumps(record))
        return printed.getvalue() if main(["trace", str(path)]) == 0 else None


def digests(G, choices):
    """The graph, then events and coloring with no seed and with two, then traces that replay `choices`."""
    traces = [lesson_trace(G, choices, None), lesson_trace(G, choices[: len(choices) // 2], 5)]
    assert None not in traces
    graph = digest([list(G), list(G.edges)])
    return [graph, *_run(G, None), *_run(G, 1), *_run(G, 2), *map(digest, traces)]


def _recorded_choices(G):
    """The first answers of a student who always takes the last candidate. This runs on the release alone."""
    from artemis.algorithm.coloring import color_graph
    from artemis.algorithm.run import Run
    from artemis.graph import BitGraph

    answers = []
    for _ in color_graph(Run(BitGraph(G), lambda ask: answers.append(ask.candidates[-1]) or answers[-1])):
        pass
    return answers[:24]


if __name__ == "__main__":
    rows = []
    for name, G in graphs():
        choices = _recorded_choices(G)
        rows.append(
            f"{json.dumps(name)}: {json.dumps([choices, ' '.join(digests(G, choices))], separators=',:')}"
        )
    print("{\n" + ",\n".join(rows) + "\n}")
