"""Work that the procedures need not do. None of it changes a choice or a result."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from artemis.algorithm.run import Run
from artemis.graph import EMPTY, BitGraph, Bits, bit, first, several


@dataclass(slots=True)
class Settled:
    """The vertices known to see the rest of their component of a scope, and so of any scope inside it."""

    vertices: Bits = 0

    def copy(self) -> Settled:
        """The same knowledge, to be added to in a smaller scope."""
        return Settled(self.vertices)

    def forget(self, X: Bits) -> None:
        """These vertices' components are about to be joined."""
        self.vertices &= ~X


def short_of_full_degree(G: BitGraph, scope: Bits, settled: Settled) -> Iterator[int]:
    """The vertices whose degree is less than the size of their component minus 1, in order.

    A vertex with nothing at distance 2 sees its whole component, which is how components are found.
    """
    component_of: dict[int, Bits] = {}
    untested = scope & ~settled.vertices
    while untested:
        u = first(untested)
        untested ^= bit(u)
        closed = G.N[u] & scope | bit(u)
        if first(closed) not in component_of and not G.at_distance_2(u, scope):
            component_of[first(closed)] = closed
        if closed != component_of.get(first(closed)):
            yield u
        else:
            settled.vertices |= bit(u)


def worth_searching(run: Run, unmarked: Bits, C: Bits, S: Bits) -> Bits:
    """The unmarked vertices, less those from which a hurried run knows that its next searches would fail.

    A chooser is asked where each search starts, and its answers are counted, so with one none is left out.
    """
    if not run.hurried or run.chooser is not None:
        return unmarked
    G = run.G
    unmarked = G.from_first_edge(unmarked)
    # All fail if only a clique of C sees them. Looking costs |C|, so do it after a search S that cost as much.
    return EMPTY if S.bit_count() >= C.bit_count() and G.is_clique(G.seen_by(unmarked, C)) else unmarked


def rush(run: Run, S: Bits, layer: Bits, unmarked: Bits, unmet: Bits) -> tuple[Bits, Bits]:
    """S and the layer to scan, once a hurried run has passed the layers that meet nothing new of C."""
    if not run.hurried:
        return S, layer
    *passed, layer = run.G.layers_until(layer, unmarked, unmet)
    return S | sum(passed), layer


def when_needed(search: Callable[[], Bits]) -> Callable[[], Bits]:
    """A set that is searched for only if it is asked for, and then once."""
    found: list[Bits] = []

    def vertices() -> Bits:
        if not found:
            found.append(search())
        return found[0]

    return vertices


def seeing_all(G: BitGraph, A: Bits, K: Callable[[], Bits]) -> Bits:
    """The vertices of A that see all of K. K lies in N(A), so if A is one vertex, K is not needed."""
    return G.complete_to(K() if several(A) else 0, A)
