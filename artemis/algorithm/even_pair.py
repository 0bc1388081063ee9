"""Find_Even_Pair (Section 5): a special even pair from a minimal outer path, in time O(m)."""

from __future__ import annotations

from artemis.algorithm.events import CliquesFound, PairChosen, ReachSetsFound
from artemis.algorithm.run import Procedure, Run
from artemis.graph import BitGraph, Bits, first, members, several


def find_even_pair(
    run: Run, scope: Bits, T: Bits, C: Bits, path: list[int]
) -> Procedure[tuple[int, int] | None]:
    """Return a special even pair of G[scope], or None once the graph shows that it is not Artemis."""
    G, N, name = run.G, run.G.N, run.G.names
    x, v, w, y = path[0], path[1], path[-2], path[-1]
    if len(path) % 2 == 0:
        yield run.failure("even_outer_path", "4.2", path)
        return None

    A = N[v] & C & ~N[y]
    B = N[w] & C & ~N[x]
    if run.watched:
        yield CliquesFound(G.named(A), G.named(B))
    # A and B are cliques in any graph, because T is maximal. Only an edge between them can go wrong.
    if joined := G.seen_by(B, A):
        p = first(joined)
        yield run.failure("separate_cliques", "2.4", [p, first(N[p] & B)])
        return None

    # The only vertex of a one-vertex A sees all of K, so K is needed only to be shown; likewise L.
    K = _reach(G, B, A, scope & ~T) if run.watched or several(A) else 0
    L = _reach(G, A, B, scope & ~T) if run.watched or several(B) else 0
    if run.watched:
        yield ReachSetsFound(G.named(K), G.named(L))

    maximal_A, maximal_B = G.complete_to(K, A), G.complete_to(L, B)
    if not (maximal_A and maximal_B):
        yield run.failure("maximal_vertex", "5.1", members(B if maximal_A else A))
        return None
    a = run.any_of("a", maximal_A)
    b = run.any_of("b", maximal_B)
    if run.watched:
        yield PairChosen(name[a], name[b], G.named((A | B) & ~(maximal_A | maximal_B)))
    return a, b


def _reach(G: BitGraph, source: Bits, target: Bits, within: Bits) -> Bits:
    """The vertices of N(target) reached by a search from `source` that stops wherever it meets one."""
    within &= ~target
    border = G.neighbors(target) & within
    return G.seen_by(sum(G.layers(source, within ^ border)), border)
