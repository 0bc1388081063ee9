"""A whole run: contract, color what is left, then carry the colors and a clique back.

The clique is the certificate, which the paper does not give: a proper coloring with as many colors as
some clique has vertices is optimal, whether or not the graph is Artemis.
"""

from __future__ import annotations

from collections.abc import Iterator

from artemis.algorithm.contraction import contract_even_pairs
from artemis.algorithm.events import Colored, ContractionUndone, Event, Finished, Started
from artemis.algorithm.run import Procedure, Run
from artemis.graph import Bits, first, members


def color_graph(run: Run) -> Iterator[Event]:
    """The one generator. Its last event is always `Finished`, watched or not."""
    G = run.G
    original, everything = list(G.N), G.V
    if run.watched:
        yield Started()

    only_cliques = yield from contract_even_pairs(run)
    classes = _first_fit(G.N, G.V)
    clique = (
        max(G.components(G.V), key=int.bit_count, default=0) if only_cliques else _greedy_clique(G.N, G.V)
    )
    if run.watched:
        yield Colored(tuple(map(G.named, classes)), G.named(clique), not only_cliques)

    clique = yield from _undo_contractions(run, classes, clique)
    if clique.bit_count() < len(classes):
        clique = max(clique, _greedy_clique(original, everything), key=int.bit_count)
    yield Finished(tuple(map(G.named, classes)), G.named(clique), certifies(original, classes, clique))


def _by_degree(N: list[Bits], V: Bits) -> list[int]:
    return sorted(members(V), key=lambda v: -(N[v] & V).bit_count())


def _first_fit(N: list[Bits], V: Bits) -> list[Bits]:
    """Give each vertex, highest degree first, the lowest color it can take: optimal on disjoint cliques."""
    classes: list[Bits] = []
    for v in _by_degree(N, V):
        for k, X in enumerate(classes):
            if not N[v] & X:
                classes[k] |= 1 << v
                break
        else:
            classes.append(1 << v)
    return classes


def _greedy_clique(N: list[Bits], V: Bits) -> Bits:
    """A large clique, not always a largest: from each vertex, keep adding a neighbor of highest degree."""
    rank = {v: k for k, v in enumerate(_by_degree(N, V))}
    best = 0
    for start in rank:
        clique, common = 1 << start, N[start] & V
        if common.bit_count() < best.bit_count():
            break
        for v in sorted(members(common), key=rank.__getitem__):
            if common >> v & 1:
                clique |= 1 << v
                common &= N[v]
        best = max(best, clique, key=int.bit_count)
    return best


def _undo_contractions(run: Run, classes: list[Bits], clique: Bits) -> Procedure[Bits]:
    """Add each merged vertex to its partner's color class; return the clique carried back."""
    G = run.G
    color = {v: k for k, X in enumerate(classes) for v in members(X)}
    for a, b, Na, Nb in reversed(run.contractions):
        color[b] = color[a]
        classes[color[b]] |= 1 << b
        rest = clique & ~(1 << a)
        odd_path = None
        if rest != clique and rest & ~Na:
            if rest & ~Nb:  # Each of a and b misses part of the clique, so the pair was not even.
                odd_path = [a, first(rest & ~Nb), first(rest & ~Na), b]
                clique = rest
            else:
                clique = rest | 1 << b
        if run.watched:
            yield ContractionUndone(G.names[a], G.names[b], color[b] + 1, G.named(clique))
        if odd_path:
            yield run.failure("even_pair", "2.4", odd_path)
    return clique


def certifies(N: list[Bits], classes: list[Bits], clique: Bits) -> bool:
    """Whether `classes` properly color the graph N, and `clique` is a clique with as many vertices."""
    return (
        sorted(v for X in classes for v in members(X)) == list(range(len(N)))
        and not any(N[v] & X for X in classes for v in members(X))
        and all(clique & ~N[v] == 1 << v for v in members(clique))
        and clique.bit_count() == len(classes)
    )
