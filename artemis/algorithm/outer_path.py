"""Find_Outer_Path (Section 4): a minimal T-outer path, in time O(m) for each component searched.

The second search runs only through vertices that the first has scanned. The paper lets it enter
vertices that are still waiting in the queue, and can then return a path that is not minimal.
"""

from __future__ import annotations

from artemis.algorithm.events import (
    CliqueBroken,
    NoOuterPath,
    OuterPathFound,
    SearchLayerScanned,
    VerticesMarked,
)
from artemis.algorithm.run import Procedure, Run
from artemis.graph import Bits, first, members, several

# Past this many layers, those that add nothing to M are reported together.
_LAYERS_SHOWN = 4


def find_outer_path(run: Run, scope: Bits, T: Bits, C: Bits, reachable: Bits) -> Procedure[list[int] | None]:
    """Return a minimal T-outer path of G[scope], or None if there is none.

    `reachable` is the component of the whole graph that holds T; no other is worth searching.
    """
    G, name = run.G, run.G.names
    outside = scope & ~(T | C)
    unmarked = outside & reachable
    unreported = outside ^ unmarked
    may_skip = not run.watched and run.chooser is None
    scanned = outside

    while unmarked:
        # If only a clique of C sees unmarked vertices, the searches that are left will all fail. They
        # are made all the same for whoever watches, or chooses where they start. Looking costs |C|, so
        # it is done only at the outset and after a search that cost as much.
        if may_skip and scanned.bit_count() >= C.bit_count() and G.is_clique(G.seen_by(unmarked, C)):
            break
        scanned = M = reported = distance = 0
        r = run.any_of("r", unmarked)
        layer = 1 << r
        unmarked ^= layer
        if not G.N[r] & unmarked:  # r is a component by itself, and T is maximal: its M is a clique.
            unreported |= layer
            continue
        if run.watched and unreported:
            yield VerticesMarked(G.named(unreported))
            unreported = 0

        while layer:
            seen = G.neighbors(layer)
            met = seen & C & ~M
            if met and not G.is_clique(M | met):
                if run.watched and scanned != reported:
                    yield SearchLayerScanned(
                        name[r], distance - 1, G.named(scanned ^ reported), G.named(M), False
                    )
                x, scanned, M = yield from _scan_until_broken(run, C, layer, scanned, M)
                path = _second_search(run, x, scanned, M & ~G.N[x] & ~(1 << x))
                if run.watched:
                    yield OuterPathFound(tuple(name[z] for z in path))
                return path
            scanned |= layer
            M |= met
            layer = seen & unmarked
            unmarked ^= layer
            if run.watched and (met or not layer or distance < _LAYERS_SHOWN):
                yield SearchLayerScanned(
                    name[r], distance, G.named(scanned ^ reported), G.named(M), not layer
                )
                reported = scanned
            distance += 1

    if run.watched:
        if unreported:
            yield VerticesMarked(G.named(unreported))
        yield NoOuterPath()
    return None


def _scan_until_broken(
    run: Run, C: Bits, layer: Bits, scanned: Bits, M: Bits
) -> Procedure[tuple[int, Bits, Bits]]:
    """Scan the layer one vertex at a time, until some x stops M being a clique; return x, scanned, M."""
    G, name = run.G, run.G.names
    while True:
        z = run.any_of("scan", layer & ~scanned)
        scanned |= 1 << z
        met = G.N[z] & C & ~M
        if breaking := met and met ^ G.complete_to(M, met):
            break
        M |= met
    x = run.any_of("x", breaking)
    if run.watched:
        yield CliqueBroken(name[x], name[z], G.named(M & ~G.N[x]), G.named(M | 1 << x), G.named(scanned))
    return x, scanned, M | 1 << x


def _second_search(run: Run, x: int, scanned: Bits, ends: Bits) -> list[int]:
    """A shortest path from x through `scanned` to a vertex y of `ends`."""
    G = run.G
    goal = G.neighbors(ends)
    layers = []
    for layer in G.layers(1 << x, scanned):
        layers.append(layer)
        if layer & goal:
            break
    path = [run.any_of("y", sum(1 << y for y in members(ends) if G.N[y] & layers[-1]))]
    for layer in reversed(layers):
        parents = layer & G.N[path[-1]]
        path.append(run.any_of("path", parents, *path) if several(parents) else first(parents))
    return path[::-1]
