"""Modular decomposition, against trying every set of vertices."""

from collections import Counter
from itertools import combinations, combinations_with_replacement
from random import Random

import networkx as nx
import pytest

from artemis.graph import BitGraph, members
from artemis.theory import definitions
from artemis.theory.budget import Budget
from artemis.theory.recognition import recognize, search
from artemis.theory.recognition.modules import prime_pieces
from benchmarks.hard_graphs import substitute
from tests.theory.test_recognition import prism

ATLAS = nx.graph_atlas_g()


def is_prime(G, vertices):
    near = {v: set(G[v]) for v in vertices}
    sets = (set(M) for size in range(2, len(near)) for M in combinations(near, size))
    return all(any(0 < len(near[v] & M) < len(M) for v in near.keys() - M) for M in sets)


def test_every_obstruction_is_prime():
    holes = [nx.cycle_graph(n) for n in range(5, 11)]
    prisms = [prism(*lengths) for lengths in combinations_with_replacement((1, 2, 3), 3)]
    assert all(is_prime(G, G) for G in (*holes, *map(nx.complement, holes), *prisms))
    assert not is_prime(nx.cycle_graph(4), range(4))


def test_the_pieces_are_prime_and_the_largest_is_as_large_as_any():
    rng = Random(0)
    nested = [substitute(rng.choice(ATLAS[8:53]), {0: rng.choice(ATLAS[8:53])}, rng) for _ in range(150)]
    for G in ATLAS + nested:
        B = BitGraph(G)
        pieces = [members(piece) for piece in prime_pieces(B, B.V, Budget())]
        assert all(is_prime(G, piece) for piece in pieces)
        larger = range(max(map(len, pieces), default=3) + 1, len(G) + 1)
        assert not any(is_prime(G, S) for size in larger for S in combinations(G, size))


@pytest.mark.parametrize("glance", [0, 12])
def test_substituted_graphs_with_and_without_obstructions(monkeypatch, glance):
    """An obstruction may be the outer graph, a module, or a module of a module."""
    monkeypatch.setattr(search, "_GLANCE", glance)
    rng, seen = Random(1), Counter()
    good = [nx.path_graph(4), nx.bull_graph(), nx.house_graph(), nx.cycle_graph(6)]
    bad = [
        nx.cycle_graph(5),
        nx.cycle_graph(7),
        nx.complement(nx.cycle_graph(7)),
        prism(1, 1, 1),
        prism(1, 1, 3),
    ]
    for _ in range(120):
        G, *outer = (rng.choice(bad if rng.random() < 0.2 else good) for _ in range(3))
        for H in outer:
            G = substitute(H, {rng.choice(list(H)): G}, rng)
        answer = recognize(G, 60)
        assert answer.verdict == ("yes" if definitions.is_artemis(G) else "no")
        seen[answer.obstruction] += 1
    assert set(seen) == {None, "odd hole", "antihole", "prism"}
