"""The objects that settle a claim one way or the other, found from the definitions."""

from __future__ import annotations

from collections import deque
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import combinations
from typing import Any

import networkx as nx

from artemis.algorithm.events import Vertices
from artemis.theory import definitions as d
from artemis.theory.budget import Budget
from artemis.theory.lemmas.place import Order, Path, Place


def neighborhood(G: nx.Graph, X: Collection[Any]) -> Vertices:
    """N(X): the vertices outside X that see a vertex of it."""
    return frozenset(v for u in X for v in G[u]).difference(X)


def components(G: nx.Graph, X: Iterable[Any]) -> list[Vertices]:
    """The components of G[X], by earliest vertex."""
    return sorted(map(frozenset, nx.connected_components(d.induced(G, X))), key=min)


def edges_in(G: nx.Graph, X: Iterable[Any]) -> list[tuple[Any, Any]]:
    """The edges of G[X]."""
    return list(d.induced(G, X).edges)


def is_disjoint_cliques(G: nx.Graph) -> bool:
    """Every component is a clique."""
    return all(d.is_clique(G, component) for component in components(G, G))


def seen_in_C(place: Place, X: Collection[Any]) -> Vertices:
    """N(X) ∩ C(T)."""
    return neighborhood(place.G, X) & place.C


def joiners(place: Place) -> Iterator[Any]:
    """The vertices outside T and C(T) that see two non-adjacent vertices of C(T)."""
    return (u for u in sorted(place.outside) if not d.is_clique(place.G, seen_in_C(place, [u])))


def shortest_through(G: nx.Graph, x: Any, inside: Collection[Any], ends: Collection[Any]) -> Path:
    """A shortest path from x, through `inside`, to a vertex of `ends`; empty if there is none."""
    paths = search(G, [x], {*inside, *ends}, ends)
    return next((path for v, path in paths.items() if v in ends), ())


def search(
    G: nx.Graph, roots: Iterable[Any], within: Collection[Any], leaves: Collection[Any]
) -> dict[Any, Path]:
    """A breadth-first search that never goes on from `leaves`: each vertex reached, with its path from a root."""
    paths: dict[Any, Path] = {root: (root,) for root in sorted(roots)}
    queue = deque(paths)
    while queue:
        u = queue.popleft()
        for v in G[u]:
            if v in within and v not in paths:
                paths[v] = (*paths[u], v)
                if v not in leaves:
                    queue.append(v)
    return paths


def reach(place: Place, side: int) -> tuple[Vertices, dict[Any, Path]]:
    """K for side 0, or L for side 1, with the search that finds it."""
    target, source = place.ends[side], place.ends[1 - side]
    border = neighborhood(place.G, target)
    paths = search(place.G, source, place.setting.scope - place.T - target, border)
    return border.intersection(paths), paths


def seeing_all(place: Place, side: int) -> Vertices:
    """The vertices of A that see all of K, or for side 1 those of B that see all of L."""
    return place.ends[side] & d.complete_to(place.G, reach(place, side)[0])


def odd_paths_across(place: Place, budget: Budget) -> Iterator[Path]:
    """The odd chordless paths from A to B."""
    A, B = place.ends
    paths = (path for a in sorted(A) for b in sorted(B) for path in d.chordless_paths(place.G, a, b, budget))
    return (path for path in paths if len(path) % 2 == 0)


def is_strict_order(order: Collection[tuple[Any, Any]]) -> bool:
    """Nothing is below itself, and u < v < w gives u < w."""
    return all(u != v for u, v in order) and all(
        (u, w) in order for u, v in order for x, w in order if x == v
    )


def covers(order: Order) -> list[tuple[Any, Any]]:
    """The relations that a Hasse diagram draws: those with nothing in between."""
    return [(u, w) for u, w in order if not any((v, w) in order for x, v in order if x == u)]


def smaller_outer_path(place: Place, budget: Budget) -> Path:
    """An outer path whose interior is strictly inside that of the place's path; empty if there is none."""
    interior = set(place.path[1:-1])
    rivals = d.outer_paths(d.induced(place.G, interior | place.T | place.C), place.T, budget)
    return next((rival for rival in rivals if set(rival[1:-1]) < interior), ())


def chords(G: nx.Graph, path: Sequence[Any], closed: bool = False) -> list[tuple[Any, Any]]:
    """The edges between vertices that are not consecutive on a path, or if `closed` on a cycle."""
    beside = {1, len(path) - 1} if closed else {1}
    spans = combinations(range(len(path)), 2)
    return [(path[i], path[j]) for i, j in spans if j - i not in beside and G.has_edge(path[i], path[j])]


def tour(G: nx.Graph, vertices: Sequence[Any], closed: bool, budget: Budget) -> Path:
    """The vertices in the order of a path, or if `closed` of a cycle; as given if they form none."""
    stack: list[Path] = [(v,) for v in reversed(vertices[:1] if closed else vertices)]
    while stack:
        budget.tick()
        path = stack.pop()
        if len(path) == len(vertices) and (not closed or G.has_edge(path[0], path[-1])):
            return path
        stack.extend((*path, v) for v in reversed(vertices) if v not in path and G.has_edge(path[-1], v))
    return tuple(vertices)


def triangle_pairs(G: nx.Graph, X: Iterable[Any], budget: Budget) -> Iterator[tuple[Path, Path]]:
    """Each two disjoint triangles inside X."""
    triangles = [t for t in combinations(sorted(X), 3) if all(G.has_edge(*e) for e in combinations(t, 2))]
    for one, other in combinations(triangles, 2):
        budget.tick()
        if set(one).isdisjoint(other):
            yield one, other


def prism_paths(G: nx.Graph, X: Collection[Any], budget: Budget) -> list[Path]:
    """Three disjoint paths inside X between two disjoint triangles, whatever other edges there are; or none."""
    for one, other in triangle_pairs(G, X, budget):
        linked = d.induced(G, X)
        linked.add_edges_from([*((-1, v) for v in one), *((-2, v) for v in other)])
        if nx.has_path(linked, -1, -2) and len(paths := list(nx.node_disjoint_paths(linked, -1, -2))) == 3:
            return sorted(tuple(path[1:-1]) for path in paths)
    return []


def largest_clique(G: nx.Graph, budget: Budget, holding: Any = None) -> Vertices:
    """A largest clique, and one that holds the given vertex if any does."""
    best: list[Any] = []
    for clique in nx.find_cliques(G):
        budget.tick()
        best = max(best, clique, key=lambda Q: (len(Q), holding in Q))
    return frozenset(best)


def co_handles(G: nx.Graph, H: Vertices) -> list[Vertices]:
    """The components J of G without N(H), other than H, for which N(J) = N(H)."""
    border = neighborhood(G, H)
    return [J for J in components(G, set(G) - border) if J != H and neighborhood(G, J) == border]


def missed_edge(G: nx.Graph, H: Vertices) -> tuple[Any, tuple[Any, Any]] | None:
    """A vertex of N(H) and an edge of H with neither end of which it is adjacent, or None."""
    edges = edges_in(G, H)
    return next(
        ((v, e) for v in sorted(neighborhood(G, H)) for e in edges if G[v].keys().isdisjoint(e)), None
    )


def is_generalized_handle(G: nx.Graph, H: Vertices) -> bool:
    """H holds an edge and has a co-handle, and no vertex of N(H) misses an edge of H."""
    return bool(edges_in(G, H) and co_handles(G, H)) and missed_edge(G, H) is None


def is_handle(G: nx.Graph, H: Vertices) -> bool:
    """A generalized handle that is connected."""
    return is_generalized_handle(G, H) and len(components(G, H)) == 1
