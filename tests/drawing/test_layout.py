"""The layout leaves room for labels."""

import math
from itertools import combinations

import networkx as nx
import numpy as np
import pytest

from artemis.drawing.layout import layout


@pytest.mark.parametrize("shape", [(3, 3), (4, 4), (6, 6), (4, 9), (10, 10)])
def test_a_grid_stands_upright(shape):
    G = nx.grid_2d_graph(*shape)
    at = dict(zip(G, np.array(layout(G)), strict=True))
    assert all(min(abs(at[u] - at[v])) < 0.2 * max(abs(at[u] - at[v])) for u, v in G.edges)


@pytest.mark.parametrize(
    "G",
    [
        nx.les_miserables_graph(),
        nx.path_graph(80),
        nx.ladder_graph(40),
        nx.cycle_graph(80),
        nx.star_graph(79),
        nx.complete_graph(60),
        nx.empty_graph(80),
        nx.random_labeled_tree(80, seed=1),
        nx.disjoint_union_all([nx.path_graph(k) for k in range(1, 13)]),
        nx.disjoint_union(nx.path_graph(40), nx.empty_graph(40)),
    ],
    ids=str,
)
def test_eighty_vertices_fill_a_laptops_box_with_room_for_each(G):
    points = layout(G)
    width, height = np.ptp(points, axis=0)
    assert 1.2 < width / height < 2.2
    pixels = min(740 / width, 440 / height)
    assert pixels * min(math.dist(p, q) for p, q in combinations(points, 2)) > 26


def test_isolated_vertices_take_a_corner_that_no_edge_crosses():
    G = nx.disjoint_union(nx.barabasi_albert_graph(100, 4, seed=1), nx.empty_graph(30))
    X = np.array(layout(G))
    X = (X - X.min(axis=0)) / np.ptp(X, axis=0)
    assert np.ptp(X[:100], axis=0).min() > 0.9 and np.ptp(X[100:], axis=0).prod() / 2 < 0.1
    from_corner = abs(X - X[100:].mean(axis=0).round()) @ [1.6, 1]
    assert from_corner[100:].max() < from_corner[:100].min()
