from collections import Counter
from itertools import combinations, permutations

import networkx as nx
import pytest

from artemis.theory import definitions
from artemis.theory.budget import Budget, OutOfBudget

ATLAS = nx.graph_atlas_g()
SMALL = [G for G in ATLAS if len(G) <= 6]


def graph(text):
    return nx.Graph(tuple(edge.split("-")) for edge in text.split())


def subsets(vertices):
    return (set(S) for k in range(len(vertices) + 1) for S in combinations(vertices, k))


def test_counts_of_artemis_graphs():
    counts = Counter(len(G) for G in ATLAS if definitions.is_artemis(G))
    assert [counts[n] for n in range(8)] == [1, 1, 2, 4, 11, 33, 147, 896]


def test_holes_are_the_chordless_cycles_of_networkx():
    for G in ATLAS[::3]:
        expected = sorted(sorted(cycle) for cycle in nx.chordless_cycles(G) if len(cycle) >= 4)
        assert sorted(sorted(hole) for hole in definitions.holes(G)) == expected


def test_chordless_paths_are_the_simple_paths_without_a_chord():
    for G in SMALL[::3]:
        for a, b in combinations(G, 2):
            expected = [tuple(p) for p in nx.all_simple_paths(G, a, b) if definitions.is_chordless_path(G, p)]
            assert sorted(definitions.chordless_paths(G, a, b)) == sorted(expected)


def test_shapes_are_told_from_every_other_graph_of_the_atlas():
    assert [len(G) for G in ATLAS if definitions.is_hole(G, G)] == [4, 5, 6, 7]
    assert [len(G) for G in ATLAS if definitions.is_antihole(G, G)] == [5, 6, 7]
    assert [len(G) for G in ATLAS if definitions.is_prism(G, G)] == [6, 7]


def test_look_alikes_are_not_prisms():
    handles = graph("a-b b-c a-c x-y y-z x-z a-x b-1 1-2 2-c y-3 3-4 4-z")
    with_a_spare_cycle = nx.disjoint_union(nx.circular_ladder_graph(3), nx.cycle_graph(4))
    assert not definitions.is_prism(handles, handles)
    assert not definitions.is_prism(with_a_spare_cycle, with_a_spare_cycle)


def test_find_prism_agrees_with_trying_every_subset():
    outcomes = set()
    for seed in range(120):
        G = nx.gnp_random_graph(9, 0.45, seed)
        prism = definitions.find_prism(G)
        assert (prism is not None) == any(len(S) >= 6 and definitions.is_prism(G, S) for S in subsets(G))
        assert prism is None or definitions.is_prism(G, prism)
        outcomes.add(prism is None)
    assert outcomes == {True, False}


def test_maximal_interesting_sets_agree_with_trying_every_superset():
    for G in SMALL[::2]:
        interesting = [T for T in subsets(G) if definitions.is_interesting(G, T)]
        assert bool(interesting) != all(definitions.is_simplicial(G, v) for v in G)
        for T in interesting:
            assert definitions.is_maximal_interesting(G, T) == (not any(T < S for S in interesting))


def test_an_even_pair_that_is_not_special():
    G = graph("0-3 0-5 0-6 1-4 1-5 1-6 2-4 3-5 4-6")
    assert definitions.is_even_pair(G, "2", "3")
    assert not definitions.is_special_even_pair(G, "2", "3")
    assert definitions.is_special_even_pair(nx.cycle_graph(6), 0, 2)


def test_even_pairs_of_a_path_and_an_isolated_vertex():
    G = nx.path_graph(4)
    G.add_node(4)
    even = [pair for pair in combinations(G, 2) if definitions.is_even_pair(G, *pair)]
    assert even == [(0, 2), (0, 4), (1, 3), (1, 4), (2, 4), (3, 4)]
    assert definitions.odd_path(G, 0, 3) == (0, 1, 2, 3)
    assert not definitions.is_even_pair(G, 0, 0)


def test_contraction_keeps_the_order_and_the_original():
    G = nx.path_graph("abcde")
    H = definitions.contract(G, "d", "b")
    assert list(H) == list("acde")
    assert set(H["d"]) == set("ace")
    assert nx.utils.graphs_equal(G, nx.path_graph("abcde"))


def test_an_outer_path_that_is_not_minimal():
    G = graph("t-x t-y t-y2 r-p1 r-q1 r-w1 p1-p q1-q w1-w p-x q-y w-y2 p-u u-w w-u2 u2-q")
    long, short = ("x", "p", "u", "w", "u2", "q", "y"), ("x", "p", "u", "w", "y2")
    assert {long, short} <= set(definitions.outer_paths(G, {"t"}))
    assert not definitions.is_minimal_outer_path(G, {"t"}, long)
    assert definitions.is_minimal_outer_path(G, {"t"}, short)
    assert not definitions.is_outer_path(G, {"t"}, ("x", "t", "y"))


def test_outer_paths_lists_exactly_the_outer_paths():
    G = graph("0-4 0-5 0-7 1-4 1-6 1-7 2-5 2-6 3-6 3-7 4-7")
    expected = {p for k in range(1, 6) for p in permutations(G, k) if definitions.is_outer_path(G, {"0"}, p)}
    assert {q for p in definitions.outer_paths(G, {"0"}) for q in (p, p[::-1])} == expected
    assert len(expected) == 6


def test_end_cliques_and_their_order():
    G = graph("0-4 0-5 0-7 1-4 1-6 1-7 2-5 2-6 3-6 3-7 4-7")
    A, B = definitions.end_cliques(G, {"0"}, tuple("41625"))
    assert ({"4", "7"}, {"5"}) == (A, B)
    assert definitions.order(G, A, B) == {("4", "7"): tuple("473625")}
    assert definitions.order(G, B, A) == {}


@pytest.mark.parametrize(
    ("G", "omega", "chi"),
    [
        (nx.empty_graph(0), 0, 0),
        (nx.empty_graph(3), 1, 1),
        (nx.cycle_graph(5), 2, 3),
        (nx.complement(nx.cycle_graph(7)), 3, 4),
        (nx.mycielski_graph(4), 2, 4),
    ],
)
def test_clique_and_chromatic_numbers(G, omega, chi):
    assert (definitions.clique_number(G), definitions.chromatic_number(G)) == (omega, chi)


def test_proper_colorings_and_cliques():
    G = nx.path_graph(3)
    assert definitions.is_proper(G, {0: 0, 1: 1, 2: 0})
    assert not definitions.is_proper(G, {0: 0, 1: 0, 2: 1})
    assert not definitions.is_proper(G, {0: 0, 1: 1})
    assert definitions.missing_edge(G, {2, 1, 0}) == (0, 2)
    assert definitions.is_clique(G, [])
    assert not definitions.is_clique(G, [0, "stranger"])


@pytest.mark.parametrize("limit", [{"ticks": 1000}, {"seconds": 0.01}])
def test_a_budget_stops_an_exponential_search(limit):
    with pytest.raises(OutOfBudget):
        definitions.is_even_pair(nx.grid_2d_graph(12, 12), (0, 0), (11, 11), Budget(**limit))
