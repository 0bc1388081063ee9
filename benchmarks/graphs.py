"""Seeded Artemis graphs by number of vertices: the app's sparse families, and dense ones."""

import math
from collections.abc import Callable
from random import Random

import networkx as nx

from artemis.theory.generators import FAMILIES
from benchmarks.hard_graphs import from_rule


def intervals(n: int, longest: float = 1.0) -> nx.Graph:
    rng = Random(1)
    ends = [(left := rng.random(), left + rng.random() * longest) for _ in range(n)]
    return from_rule(n, lambda u, v: ends[u][0] < ends[v][1] and ends[v][0] < ends[u][1])


def _dense_permutation(n: int) -> nx.Graph:
    place = Random(1).sample(range(n), n)
    return from_rule(n, lambda u, v: place[u] > place[v])


def _dense_bipartite(n: int) -> nx.Graph:
    rng = Random(1)
    return from_rule(n, lambda u, v: (u + v) % 2 == 1 and rng.random() < 0.5)


def matching_complement(n: int) -> nx.Graph:
    return from_rule(n, lambda u, v: u // 2 != v // 2)


def _sparse(key: str) -> Callable[[int], nx.Graph]:
    return lambda n: FAMILIES[key].make(n, 1)


GRAPHS: dict[str, Callable[[int], nx.Graph]] = {
    "interval": _sparse("interval"),
    "permutation": _sparse("permutation"),
    "grid": lambda n: nx.grid_2d_graph(math.isqrt(n), math.isqrt(n)),
    "bipartite": _sparse("bipartite"),
    "hole-rich": _sparse("hole_rich"),
    "dense interval": intervals,
    "dense permutation": _dense_permutation,
    "dense bipartite": _dense_bipartite,
}
