"""Each stage alone against brute force: in a whole run, the earlier stages hide the later ones."""

from itertools import combinations, pairwise, product
from random import Random

import networkx as nx
import pytest

from artemis.graph import BitGraph, members
from artemis.theory import definitions
from artemis.theory.budget import Budget
from artemis.theory.generators import FAMILIES
from artemis.theory.recognition import odd_holes, search
from artemis.theory.recognition.bitsets import complement, edges
from artemis.theory.recognition.comparability import is_comparability
from artemis.theory.recognition.long_holes import long_hole_through
from artemis.theory.recognition.pieces import atoms
from artemis.theory.recognition.prisms import prism_or_odd_hole, triangles
from artemis.theory.recognition.weakly_chordal import is_cleared
from benchmarks.hard_graphs import tolerances, trapezoids

FREE = Budget()
RANDOM = [nx.gnp_random_graph(10, p, seed) for p in (0.25, 0.4, 0.6, 0.75) for seed in range(75)]


def nearly_artemis(seed):
    G = FAMILIES["hole_rich"].make(18, seed)
    G.add_edge(*Random(seed).choice([(u, v) for w in G for u, v in combinations(G[w], 2)]))
    return G


GRAPHS = RANDOM + [nearly_artemis(seed) for seed in range(200)]


@pytest.mark.parametrize("first_turn", [1, 1000])
def test_the_exhaustive_search_finds_an_odd_hole_whenever_there_is_one(monkeypatch, first_turn):
    monkeypatch.setattr(odd_holes, "_FIRST_TURN", first_turn)
    for G in GRAPHS:
        B = BitGraph(G)
        hole = odd_holes.find_odd_hole(B, BitGraph(G), B.V, FREE)
        assert (hole is None) == (definitions.find_odd_hole(G) is None)
        assert hole is None or (len(hole) % 2 == 1 and definitions.is_hole(G, hole))


def test_the_verdict_does_not_rest_on_the_first_glance(monkeypatch):
    monkeypatch.setattr(search, "_GLANCE", 0)
    for G in GRAPHS + nx.graph_atlas_g():
        assert (search.find_obstruction(BitGraph(G), FREE) is None) == definitions.is_artemis(G)


def test_exactly_the_edges_of_long_holes_get_one():
    for G in RANDOM:
        B = BitGraph(G)
        long_holes = [hole for hole in definitions.holes(G) if len(hole) >= 5]
        expected = {frozenset(edge) for hole in long_holes for edge in pairwise((*hole, hole[0]))}
        for u, v in edges(B, B.V, FREE):
            hole = long_hole_through(B, B.V, u, v, FREE)
            assert (hole is not None) == ({u, v} in expected)
            assert hole is None or (len(hole) >= 5 and definitions.is_hole(G, hole))


def test_a_prism_never_escapes_and_every_hit_is_real():
    kinds = set()
    for G in GRAPHS:
        B = BitGraph(G)
        hits = [hit for t in triangles(B, B, B.V, FREE) if (hit := prism_or_odd_hole(B, B.V, t, FREE))]
        assert hits or definitions.find_prism(G) is None
        for kind, vertices, _ in hits:
            kinds.add(kind)
            assert (
                definitions.is_prism(G, vertices)
                if kind == "prism"
                else definitions.is_hole(G, vertices) and len(vertices) % 2
            )
    assert kinds == {"prism", "odd hole"}


def test_triangles_with_two_marked_edges_come_once():
    for G, marks in pairwise(RANDOM[::5]):
        marked = nx.Graph(G)
        marked.remove_edges_from(marks.edges)
        B = BitGraph(G)
        expected = [
            t for t in combinations(G, 3) if definitions.is_clique(G, t) and marked.subgraph(t).size() >= 2
        ]
        assert sorted(tuple(sorted(t)) for t in triangles(B, BitGraph(marked), B.V, FREE)) == expected


def has_transitive_orientation(G):
    for arcs in map(set, product(*(((u, v), (v, u)) for u, v in G.edges))):
        if all((u, w) in arcs for u, v in arcs for w in G[v] if (v, w) in arcs):
            return True
    return False


def test_comparability_agrees_with_trying_every_orientation():
    for G in (G for G in nx.graph_atlas_g() if len(G) <= 6 or G.size() <= 8):
        B = BitGraph(G)
        assert is_comparability(B, B.V, FREE) == has_transitive_orientation(G)


def test_atoms_keep_every_hole_and_have_no_clique_cutset():
    for G in filter(nx.is_connected, RANDOM[:150]):
        B = BitGraph(G)
        pieces = [set(members(atom)) for atom in atoms(B, B.V, FREE)]
        assert all(any(piece.issuperset(hole) for piece in pieces) for hole in definitions.holes(G))
        for piece in pieces:
            rests = (piece.difference(clique) for clique in nx.enumerate_all_cliques(G.subgraph(piece)))
            assert all(nx.is_connected(G.subgraph(rest)) for rest in rests if rest)


def test_no_vertex_of_a_long_hole_or_antihole_is_cleared_and_otherwise_all_are():
    outcomes = set()
    for G in RANDOM + nx.graph_atlas_g():
        B = BitGraph(G)
        guilty = {
            v for H in (G, nx.complement(G)) for hole in definitions.holes(H) if len(hole) >= 5 for v in hole
        }
        cleared = {v for v in G if is_cleared(B, complement(B), B.V, v, FREE)}
        assert not cleared & guilty
        assert guilty or cleared == set(G)
        outcomes.add((bool(cleared), bool(guilty)))
    assert (True, True) in outcomes


def test_an_obstruction_is_found_in_a_weakly_chordal_graph_with_one_pair_flipped(monkeypatch):
    monkeypatch.setattr(search, "_GLANCE", 0)
    outcomes = set()
    for seed in range(150):
        rng = Random(seed)
        G = rng.choice([trapezoids, tolerances])(18, rng.uniform(0.4, 1.5), seed)
        G = nx.symmetric_difference(G, nx.compose(nx.empty_graph(18), nx.Graph([rng.sample(range(18), 2)])))
        outcomes.add(is_artemis := definitions.is_artemis(G))
        assert (search.find_obstruction(BitGraph(G), FREE) is None) == is_artemis
    assert outcomes == {True, False}
