"""Holds each event of a run to the brute-force definitions, on a graph contracted independently."""

from collections import Counter

import networkx as nx

import artemis
from artemis.theory import definitions


def check_artemis_run(G, seed):
    """Check a run on an Artemis graph, and return how often each kind of event came."""
    graphs, kinds = [G], Counter()
    H = T = C = path = None
    for event in artemis.steps(G, seed):
        kinds[event.kind] += 1
        now = graphs[-1]
        match event.kind:
            case "non_simplicial_found":
                H = definitions.induced(now, event.scope)
                assert H.has_edge(event.t, event.u) and H.has_edge(event.t, event.v)
                assert event.u != event.v and not H.has_edge(event.u, event.v)
                T, C = {event.t}, event.C
                assert C == definitions.complete_to(H, T)
            case "vertices_set_aside":
                assert not any(definitions.is_interesting(H, {*T, u}) and u not in C for u in event.vertices)
            case "interesting_set_grown":
                assert event.T == {*T, event.u} and event.dropped == C - event.C
                T, C = event.T, event.C
                assert definitions.is_interesting(H, T) and C == definitions.complete_to(H, T)
            case "interesting_set_found":
                assert event.scope <= set(now)
                H, T, C = definitions.induced(now, event.scope), event.T, event.C
                assert definitions.is_maximal_interesting(H, T) and C == definitions.complete_to(H, T)
            case "search_layer_scanned":
                assert event.M <= C and definitions.is_clique(H, event.M) and not event.layer & (T | C)
            case "vertices_marked":
                assert not any(event.vertices & set(p) for p in definitions.outer_paths(H, T))
            case "clique_broken":
                assert definitions.is_clique(H, event.M - {event.x}) and not definitions.is_clique(H, event.M)
            case "no_outer_path" | "descended":
                assert next(definitions.outer_paths(H, T), None) is None
            case "outer_path_found":
                path = event.path
                assert definitions.is_minimal_outer_path(H, T, path)
            case "cliques_found":
                A, B = event.A, event.B
                assert (A, B) == definitions.end_cliques(H, T, path)
            case "reach_sets_found":
                for X, Y, reach in ((A, B, event.K), (B, A, event.L)):
                    maximal = X - {u for u, _ in definitions.order(H, X, Y)}
                    assert maximal == {u for u in X if reach <= set(H[u])}
            case "disjoint_cliques_found":
                scope = definitions.induced(now, frozenset().union(*event.cliques))
                assert set(event.cliques) == set(map(frozenset, nx.connected_components(scope)))
                assert all(definitions.is_clique(now, clique) for clique in event.cliques)
            case "interesting_set_spent":
                assert definitions.is_clique(now, event.C)
            case "pair_contracted":
                assert {event.a, event.b} <= C
                assert definitions.is_special_even_pair(now, event.a, event.b)
                graphs.append(definitions.contract(now, event.a, event.b))
                T = C = path = None  # Whatever comes next must announce its T again.
            case "contraction_undone":
                graphs.pop()
                assert event.clique <= set(graphs[-1]) and definitions.is_clique(graphs[-1], event.clique)
    assert not kinds["promise_failed"] and len(graphs) == 1

    result = check_result(G, seed)
    assert result.optimal and result.num_colors == definitions.clique_number(G)
    assert result.colors == {v: k for k, vertices in enumerate(event.classes, 1) for v in vertices}
    return kinds


def check_result(G, seed):
    """Check what `color` promises of any graph."""
    result = artemis.color(G, seed)
    assert set(result.colors) == set(G) and definitions.is_proper(G, result.colors)
    assert set(result.colors.values()) == set(range(1, result.num_colors + 1))
    assert definitions.is_clique(G, result.clique)
    assert result.optimal == (len(result.clique) == result.num_colors)
    return result
