"""Artemis graphs that the first shortcuts of the recognizer do not accept."""

from collections.abc import Callable, Mapping, Sequence
from itertools import combinations, product
from random import Random

import networkx as nx

from artemis.graph import Vertex

# Artemis, but with no transitive orientation. Every chordless path from a to b has even length.
_KNOT = [tuple(edge) for edge in ("pq", "qr", "rs", "st", "tu", "up", "ap", "aq", "bq", "br")]


# The slowest graph on 40 vertices met by a hill climb that maximized the steps of the odd-hole search.
TANGLE = nx.from_graph6_bytes(
    b"gHOA?KOGa_@d?PC@??O?D?i?_`@TO@\\?@OOM??????oaC`oOS@?AiOHIA@wAa_A__?"
    b"???_`Ce_?C_?S?@???gH?g?@Gg?_a_WUA@??Ea?A??C?AS??DC@?AA@AGC?OA@?_B"
)


def knotted_grid(
    rows: int, columns: int, knots: int, seed: int = 0, knot: Sequence[tuple[Vertex, ...]] = _KNOT
) -> nx.Graph:
    """A grid with knots, each tied by its ends a and b to two vertices on the same side of the grid.

    A hole through a knot stays even, and no two vertices part the triangles of a prism, so the
    graph is Artemis. But the knots offer odd walks that the search must rule out.
    """
    grid = nx.grid_2d_graph(rows, columns)
    G = nx.convert_node_labels_to_integers(grid)
    side = [v for v, (row, column) in enumerate(grid) if (row + column) % 2 == 0]
    inner = [v for v in nx.Graph(knot) if v not in ("a", "b")]
    rng = Random(seed)
    for _ in range(knots):
        vertex = dict(zip("ab", rng.sample(side, 2), strict=True))
        vertex.update((v, len(G) + i) for i, v in enumerate(inner))
        G.add_edges_from((vertex[u], vertex[v]) for u, v in knot)
    return G


def too_hard() -> nx.Graph:
    """266 vertices on which recognition runs out of time: five tangles, cut open and tied to a grid."""
    cut = next(v for v in TANGLE if TANGLE.degree[v] == 2)
    end = dict(zip(TANGLE[cut], "ab", strict=True))
    knot = [(end.get(u, u), end.get(v, v)) for u, v in TANGLE.edges if cut not in (u, v)]
    return knotted_grid(9, 9, knots=5, knot=knot)


def from_rule(n: int, are_adjacent: Callable[[int, int], bool]) -> nx.Graph:
    """The graph on 0 to n - 1 whose edges are the pairs u < v that the rule accepts."""
    G = nx.empty_graph(n)
    G.add_edges_from(pair for pair in combinations(range(n), 2) if are_adjacent(*pair))
    return G


def trapezoids(n: int, spread: float, seed: int = 1) -> nx.Graph:
    """Trapezoids between two lines, adjacent when they meet; weakly chordal. A larger spread is denser."""
    rng = Random(seed)
    places = [rng.random() for _ in range(n)]
    sides = [[sorted(x + spread * rng.random() for _ in "lr") for _ in "tb"] for x in places]

    def precedes(u: int, v: int) -> bool:
        return all(one[1] < other[0] for one, other in zip(sides[u], sides[v], strict=True))

    return from_rule(n, lambda u, v: not (precedes(u, v) or precedes(v, u)))


def tolerances(n: int, spread: float, seed: int = 1) -> nx.Graph:
    """Intervals, adjacent when they overlap by the tolerance of either; weakly chordal. Some tolerate all."""
    rng = Random(seed)
    left = [rng.random() for _ in range(n)]
    length = [spread * rng.random() for _ in range(n)]
    tolerance = [1.5 * size * rng.random() for size in length]

    def overlap(u: int, v: int) -> float:
        return min(left[u] + length[u], left[v] + length[v]) - max(left[u], left[v])

    return from_rule(n, lambda u, v: overlap(u, v) >= min(tolerance[u], tolerance[v]))


def substitute(G: nx.Graph, parts: Mapping[Vertex, nx.Graph], rng: Random) -> nx.Graph:
    """G with a graph in place of some vertices, seeing what the vertex saw; numbered in a random order."""
    inside = {v: [(v, w) for w in parts.get(v, [0])] for v in G}
    vertices = [w for v in G for w in inside[v]]
    number = dict(zip(vertices, rng.sample(range(len(vertices)), len(vertices)), strict=True))
    edges = [((v, a), (v, b)) for v, part in parts.items() for a, b in part.edges]
    edges += [edge for u, v in G.edges for edge in product(inside[u], inside[v])]
    H = nx.empty_graph(len(vertices))
    H.add_edges_from((number[a], number[b]) for a, b in edges)
    return H


def substituted_order(n: int, spread: float, seed: int = 1) -> nx.Graph:
    """The comparability graph of a random order, with nearly half of its n vertices in small modules.

    The modules are Artemis and have no transitive orientation. A larger spread is denser.
    """
    rng = Random(seed)
    small = [nx.Graph(_KNOT), nx.Graph(["ab", "bc", "ca", "ax", "by", "cz"])]
    parts = {v: small[v % 2] for v in range(n // 16)}
    size = n - sum(len(part) - 1 for part in parts.values())
    order = nx.DiGraph(from_rule(size, lambda u, v: rng.random() < spread / 8))
    order.remove_edges_from([(u, v) for u, v in order.edges if u > v])
    G = nx.transitive_closure_dag(order).to_undirected()
    return substitute(G, dict(zip(rng.sample(range(size), len(parts)), parts.values(), strict=True)), rng)
