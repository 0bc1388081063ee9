"""What recognition needs from a BitGraph beyond what the coloring algorithm does."""

from collections.abc import Iterator

import networkx as nx

from artemis.graph import BitGraph, Bits, first, members
from artemis.theory.budget import Budget


def with_rows(N: list[Bits]) -> BitGraph:
    """The graph in which N[v] is the neighborhood of v."""
    G = BitGraph(nx.Graph())
    G.names, G.N, G.V = list(range(len(N))), N, (1 << len(N)) - 1
    return G


def complement(G: BitGraph) -> BitGraph:
    """The same vertices, adjacent exactly when they are not in G."""
    return with_rows([G.V ^ row ^ (1 << v) for v, row in enumerate(G.N)])


def after(v: int, X: Bits) -> Bits:
    """The vertices of X that come later than v."""
    return X >> (v + 1) << (v + 1)


def edges(G: BitGraph, piece: Bits, budget: Budget) -> Iterator[tuple[int, int]]:
    """Each edge of G[piece] once, in order."""
    for u in members(piece):
        budget.tick()
        for v in members(after(u, G.N[u] & piece)):
            yield u, v


def shortest_path(G: BitGraph, start: int, goals: Bits, through: Bits) -> list[int]:
    """A shortest path from `start` to one of `goals`, with its interior in `through`. One must exist."""
    layers: list[Bits] = []
    for layer in G.layers(1 << start, through | goals):
        if layer & goals:
            path = [first(layer & goals)]
            for earlier in reversed(layers):
                path.append(first(earlier & G.N[path[-1]]))
            return path[::-1]
        layers.append(layer)
    raise ValueError("no path reaches the goals")
