"""`artemis.color` on long, thin graphs, where DSATUR has least to do, against networkx's."""

from collections.abc import Callable
from random import Random

import networkx as nx

import artemis
from benchmarks.inputs import Inputs
from benchmarks.report import row, table, target
from benchmarks.timing import best_time

SIZE = 2000


def _random_tree(n: int) -> nx.Graph:
    rng = Random(1)
    return nx.from_prufer_sequence([rng.randrange(n) for _ in range(n - 2)])


# Each with the greatest ratio that meets its target.
GRAPHS: dict[str, tuple[Callable[[int], nx.Graph], float]] = {
    "path": (nx.path_graph, 0.5),
    "star": (lambda n: nx.star_graph(n - 1), 0.5),
    "ladder": (lambda n: nx.ladder_graph(n // 2), 0.5),
    "random tree": (_random_tree, 0.5),
    "long hole": (nx.cycle_graph, 1),
}


def _shuffled(G: nx.Graph) -> nx.Graph:
    H = nx.empty_graph(Random(1).sample(list(G), len(G)))
    H.add_edges_from(G.edges)
    return H


def run(_: Inputs) -> None:
    table(
        f"Thin graphs on {SIZE:,} vertices",
        "graph",
        "vertex order",
        "ms",
        "DSATUR ms",
        "÷ DSATUR",
        "certified",
    )
    worst = dict.fromkeys(GRAPHS, 0.0)
    for title, (make, _limit) in GRAPHS.items():
        for order, G in (("natural", make(SIZE)), ("shuffled", _shuffled(make(SIZE)))):
            ours, result = best_time(artemis.color, G)
            theirs = best_time(nx.greedy_color, G, "DSATUR")[0]
            row(
                title,
                order,
                f"{1000 * ours:.0f}",
                f"{1000 * theirs:.0f}",
                f"{ours / theirs:.2f}",
                result.optimal,
            )
            worst[title] = max(worst[title], ours / theirs)
    for title, (_make, limit) in GRAPHS.items():
        target(f"a {title} at most {limit} of networkx DSATUR", f"{worst[title]:.2f}", worst[title] <= limit)
