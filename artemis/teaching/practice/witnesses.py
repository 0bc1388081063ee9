"""Why a pair is not even or not special, found within a budget and ready to draw."""

from __future__ import annotations

from itertools import combinations
from typing import Any

import networkx as nx

from artemis.graph import BitGraph
from artemis.teaching.prose import Namer
from artemis.teaching.story import Edge
from artemis.theory import definitions
from artemis.theory.budget import Budget
from artemis.theory.recognition.search import find_obstruction


def odd_path(G: nx.Graph, a: int, b: int, budget: Budget) -> tuple[Any, ...]:
    """An odd chordless path between two non-adjacent vertices, or () if they are an even pair.

    One of length 3 is the easiest to see, and needs no search.
    """
    only_b = set(G[b]).difference(G[a])
    for p in sorted(set(G[a]).difference(G[b])):
        if common := only_b.intersection(G[p]):
            return (a, p, min(common), b)
    return definitions.odd_path(G, a, b, budget) or ()


def is_artemis(G: nx.Graph, budget: Budget) -> bool:
    """The recognizer's verdict under a budget that may count ticks, so as to be the same on any machine."""
    return find_obstruction(BitGraph(G), budget) is None


def _prism(G: nx.Graph, budget: Budget) -> tuple[Any, ...]:
    """The vertices of a prism, or () if there is none. Brute force is needed only past another obstruction."""
    graph = BitGraph(G)
    found = find_obstruction(graph, budget)
    if found is None:
        return ()
    if found.kind == "prism":
        return tuple(graph.names[v] for v in found.vertices)
    return definitions.find_prism(G, budget) or ()


def spoiling_prism(G: nx.Graph, a: int, b: int, name: Namer, budget: Budget) -> tuple[str, list[Edge]] | None:
    """A prism of G/ab, if there is one: its triangles in words, and the edges of G that become its own."""
    merged = definitions.contract(G, a, b)
    if not (vertices := _prism(merged, budget)):
        return None
    corners = [v for v in sorted(vertices) if sum(w in merged[v] for w in vertices) == 3]
    triangles = [triple for triple in combinations(corners, 3) if definitions.is_clique(merged, triple)]
    members = [name.merged.get(v, (v,)) for v in (a, b)]
    after = Namer(name.labels, {**name.merged, a: members[0] + members[1]})
    drawn = sorted({*vertices, b} if a in vertices else vertices)
    return " and ".join(map(after.set, triangles)), [
        edge for edge in combinations(drawn, 2) if G.has_edge(*edge)
    ]
