import networkx as nx
import pytest

from artemis.errors import InputError
from artemis.theory import definitions
from artemis.theory.generators import FAMILIES


def samples(key, sizes=(8, 11, 14, 17, 20), seeds=4):
    return [FAMILIES[key].make(n, seed) for n in sizes for seed in range(seeds)]


def has_long_hole(G):
    return any(len(hole) >= 5 for hole in definitions.holes(G))


@pytest.mark.parametrize("key", FAMILIES)
def test_every_size_gives_a_connected_simple_graph_on_0_to_n(key):
    for n in [*range(40), 500]:
        G = FAMILIES[key].make(n, seed=n)
        assert list(G) == list(range(n))
        assert nx.number_of_selfloops(G) == 0
        assert n == 0 or nx.is_connected(G)


@pytest.mark.parametrize("key", FAMILIES)
def test_every_family_is_artemis(key):
    assert all(definitions.is_artemis(G) for G in samples(key, sizes=range(3, 21), seeds=3))


@pytest.mark.parametrize("key", FAMILIES)
def test_the_seed_decides_the_graph(key):
    first, again, other = (list(FAMILIES[key].make(20, seed).edges) for seed in (1, 1, 2))
    assert first == again != other


def test_families_are_what_their_names_say():
    assert all(nx.is_chordal(G) and nx.is_at_free(G) for G in samples("interval"))
    assert all(nx.is_chordal(G) for G in samples("chordal"))
    assert all(nx.is_bipartite(G) for G in samples("bipartite"))
    assert all(nx.is_at_free(G) and not has_long_hole(G) for G in samples("permutation"))
    assert not any(nx.is_chordal(G) or has_long_hole(G) for G in samples("weakly_chordal"))


def orders_an_end_clique(G):
    return any(
        definitions.order(G, A, B) or definitions.order(G, B, A)
        for T in ({t} for t in G if definitions.is_maximal_interesting(G, {t}))
        for path in definitions.outer_paths(G, T)
        if definitions.is_minimal_outer_path(G, T, path)
        for A, B in [definitions.end_cliques(G, T, path)]
    )


def test_hole_rich_graphs_exercise_the_whole_algorithm():
    graphs = samples("hole_rich")
    assert all(has_long_hole(G) and nx.is_biconnected(G) and not nx.is_bipartite(G) for G in graphs)
    assert sum(map(orders_an_end_clique, graphs)) >= 0.8 * len(graphs)


def test_a_negative_size_is_refused():
    with pytest.raises(InputError, match="-1 vertices"):
        FAMILIES["chordal"].make(-1)
