from collections import Counter

import networkx as nx
import pytest

import artemis
from artemis.theory import definitions
from artemis.theory.generators import FAMILIES
from tests.algorithm.oracle import check_artemis_run, check_result
from tests.needs import sweep


@pytest.fixture(scope="module")
def atlas():
    split = {True: [], False: []}
    for G in nx.graph_atlas_g():
        split[definitions.is_artemis(G)].append(G)
    return split


@pytest.mark.parametrize("seed", sweep(None, 1, 2))
def test_every_artemis_graph_of_the_atlas(atlas, seed):
    assert len(atlas[True]) == 1 + 1 + 2 + 4 + 11 + 33 + 147 + 896
    kinds = sum((check_artemis_run(G, seed) for G in atlas[True]), Counter())
    assert kinds["outer_path_found"] > 0


@pytest.mark.parametrize("seed", [None, 1, 2])
def test_other_atlas_graphs_are_proper_and_never_falsely_optimal(atlas, seed):
    outcomes = set()
    for G in atlas[False]:
        result = check_result(G, seed)
        assert not result.optimal or result.num_colors == definitions.chromatic_number(G)
        outcomes.add(result.optimal)
    assert outcomes == {True, False}


@pytest.mark.parametrize("seed", [None, 1, 2])
def test_generated_graphs_with_long_holes(seed):
    graphs = [FAMILIES["hole_rich"].make(n, k) for n in range(9, 17) for k in range(4)]
    kinds = sum((check_artemis_run(G, seed) for G in graphs), Counter())
    assert kinds["outer_path_found"] > len(graphs)


@pytest.mark.parametrize("family", FAMILIES)
def test_each_family_small_and_large(family):
    check_artemis_run(FAMILIES[family].make(13, 1), seed=3)
    assert check_result(FAMILIES[family].make(150, 1), seed=None).optimal


def test_the_outer_path_is_minimal_where_the_papers_search_is_not():
    edges = "t-x t-y t-y2 r-p1 r-q1 r-w1 p1-p q1-q w1-w p-x q-y w-y2 p-u u-w w-u2 u2-q"
    G = nx.Graph(edge.split("-") for edge in edges.split())
    searched_from_r = 0
    for seed in range(4000):
        events = []
        for event in artemis.steps(G, seed):
            events.append(event)
            if event.kind == "outer_path_found" or (event.kind == "non_simplicial_found" and event.t != "t"):
                break
        if event.kind == "outer_path_found":
            assert definitions.is_minimal_outer_path(G, {"t"}, event.path)
            searched_from_r += any(getattr(e, "r", None) == "r" for e in events)
    assert searched_from_r > 20


def test_each_failed_promise_has_a_true_witness():
    samples = [nx.gnp_random_graph(8 + k % 5, 0.3 + k % 4 / 10, seed=k) for k in range(500)]
    for rare in ("06 16 17 27 37 56 67", "06 08 16 47 48 56 67 78"):
        samples.append(nx.cycle_graph(6))
        samples[-1].add_edges_from(sorted((tuple(map(int, edge)) for edge in rare.split()), key=max))
    seen = set()
    for G in samples:
        graphs = [G]
        for event in artemis.steps(G):
            now = graphs[-1]
            if event.kind == "pair_contracted":
                graphs.append(definitions.contract(now, event.a, event.b))
            elif event.kind == "contraction_undone":
                graphs.pop()
            elif event.kind == "cliques_found":
                A, B = event.A, event.B
            elif event.kind == "reach_sets_found":
                K, L = event.K, event.L
            elif event.kind == "promise_failed":
                witness = event.witness
                if event.promise not in seen:
                    assert not definitions.is_artemis(graphs[0])
                seen.add(event.promise)
                if event.promise == "separate_cliques":
                    assert witness[0] in A and witness[1] in B and now.has_edge(*witness)
                elif event.promise == "maximal_vertex":
                    assert not any((K if set(witness) == A else L) <= set(now[u]) for u in witness)
                else:
                    assert definitions.is_chordless_path(now, witness) and len(witness) % 2 == 0
    assert seen == {"even_outer_path", "separate_cliques", "maximal_vertex", "even_pair"}
