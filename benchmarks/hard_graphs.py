"""Artemis graphs that no shortcut of the recognizer accepts."""

from collections.abc import Sequence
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
