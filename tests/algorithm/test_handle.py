from itertools import combinations

import networkx as nx

from artemis.algorithm.handle import (
    HandleFound,
    MissedEdgeFound,
    NoHandle,
    RestTaken,
    find_generalized_handle,
)
from artemis.lemmas.definitions.handle import co_handles, is_generalized_handle
from artemis.theory import definitions


def test_every_start_on_every_small_graph_gives_a_maximal_interesting_set_of_the_complement():
    for G in (G for G in nx.graph_atlas_g() if len(G) <= 6):
        complement = nx.complement(G)
        subsets = (set(T) for size in range(1, len(G)) for T in combinations(G, size))
        interesting = [T for T in subsets if definitions.is_interesting(complement, T)]
        for start in [None, *G]:
            *_, end = find_generalized_handle(G, start)
            assert isinstance(end, NoHandle) == (not interesting)
            if isinstance(end, HandleFound):
                assert [T for T in interesting if T >= end.J] == [end.J]
                assert end.H == definitions.complete_to(complement, end.J)
                assert is_generalized_handle(G, end.H) and end.J in co_handles(G, end.H)


def test_the_co_handle_grows_along_a_path():
    events = list(find_generalized_handle(nx.path_graph("abcdef")))
    assert [(e.v, e.e, e.again) for e in events if isinstance(e, MissedEdgeFound)] == [
        ("a", ("c", "d"), False),
        ("b", ("d", "e"), True),
        ("c", ("e", "f"), True),
    ]
    assert [("".join(sorted(e.J)), *e.border) for e in events if isinstance(e, RestTaken)] == [
        ("a", "b"),
        ("ab", "c"),
        ("abc", "d"),
    ]
