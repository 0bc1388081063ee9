"""Find_Interesting (Section 3): a maximal interesting set, in time O(n + m(n - |C|))."""

from __future__ import annotations

from collections.abc import Iterator

from artemis.algorithm.events import InterestingSetGrown, NonSimplicialFound, VerticesSetAside
from artemis.algorithm.run import Procedure, Run
from artemis.graph import BitGraph, Bits, first


def find_interesting(run: Run, scope: Bits, full: Bits) -> Procedure[tuple[Bits, Bits, Bits]]:
    """Return T and C(T), both empty if G[scope] is a disjoint union of cliques, and the new `full`.

    `full` holds vertices already known to see the rest of their component of G[scope].
    """
    G, N, name = run.G, run.G.N, run.G.names

    # Step 1: a non-simplicial vertex t.
    u = run.any_from("u", _short_of_full_degree(G, scope, full))
    if u is None:
        return 0, 0, scope
    if run.chooser is None:
        full |= scope & ((1 << u) - 1)  # Every earlier vertex was tested and passed over.
    v = run.any_of("v", _at_distance_2(G, scope, u), u)
    t = run.any_of("t", N[u] & N[v] & scope, u, v)

    # Step 2: build T from t.
    T = 1 << t
    C = N[t] & scope
    U = scope & ~(T | C)
    if run.watched:
        yield NonSimplicialFound(G.named(scope), name[t], name[u], name[v], G.named(C))

    # A vertex with at most one neighbor in C passes the clique test whenever its turn comes.
    Z = U ^ G.seen_twice_by(C, U)
    U ^= Z
    reported = 0
    while U:
        u = run.any_of("test", U)
        U ^= 1 << u
        if G.is_clique(N[u] & C):
            Z |= 1 << u
            continue
        dropped = C & ~N[u]
        T |= 1 << u
        C ^= dropped
        U |= dropped
        if run.watched:
            if Z != reported:
                yield VerticesSetAside(G.named(Z ^ reported))
                reported = Z
            p, q = G.missing_edge(C)
            yield InterestingSetGrown(name[u], (name[p], name[q]), G.named(dropped), G.named(T), G.named(C))
    if run.watched and Z != reported:
        yield VerticesSetAside(G.named(Z ^ reported))
    return T, C, full


def _at_distance_2(G: BitGraph, scope: Bits, u: int) -> Bits:
    near = G.N[u] & scope
    return G.seen_by(near, scope & ~near & ~(1 << u))


def _short_of_full_degree(G: BitGraph, scope: Bits, full: Bits) -> Iterator[int]:
    """The vertices whose degree is less than the size of their component minus 1, in order.

    A vertex with nothing at distance 2 sees its whole component, which is how components are found.
    """
    component_of: dict[int, Bits] = {}
    untested = scope & ~full
    while untested:
        u = first(untested)
        untested ^= 1 << u
        closed = (G.N[u] & scope) | (1 << u)
        if first(closed) in component_of:
            if closed != component_of[first(closed)]:
                yield u
        elif _at_distance_2(G, scope, u):
            yield u
        else:
            component_of[first(closed)] = closed
