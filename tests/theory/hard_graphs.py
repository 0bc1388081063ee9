"""Artemis graphs that no shortcut of the recognizer accepts."""

from random import Random

import networkx as nx

# Artemis, but with no transitive orientation. Every chordless path from a to b has even length.
_KNOT = [tuple(edge) for edge in ("pq", "qr", "rs", "st", "tu", "up", "ap", "aq", "bq", "br")]


def knotted_grid(rows, columns, knots, seed=0):
    """A grid with knots, each tied between two vertices on the same side of its bipartition.

    A hole through a knot stays even, and a prism has no cutset of two vertices that parts its
    triangles, so the graph is Artemis. But the knots offer odd walks that the search must rule out.
    """
    grid = nx.grid_2d_graph(rows, columns)
    G = nx.convert_node_labels_to_integers(grid)
    side = [v for v, (row, column) in enumerate(grid) if (row + column) % 2 == 0]
    rng = Random(seed)
    for _ in range(knots):
        vertex = dict(zip("abpqrstu", [*rng.sample(side, 2), *range(len(G), len(G) + 6)], strict=True))
        G.add_edges_from((vertex[u], vertex[v]) for u, v in _KNOT)
    return G


def too_hard():
    """297 vertices and 540 edges on which recognition runs out of time."""
    return knotted_grid(15, 15, knots=12)
