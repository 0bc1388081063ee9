"""DIMACS, PACE, graph6 and sparse6."""

import networkx as nx
import pytest

from artemis.errors import InputError
from artemis.formats import read_bytes, write_graph


@pytest.mark.parametrize(
    "text",
    ["c hello\np edge 4 2\ne 3 2\ne 1 2", "P COL 4 4\nE 1 2\nE 2 1\nE 2 3\nE 3 2", "p tw 4 2\n1 2\n2 03"],
)
def test_dimacs_keeps_isolated_vertices_in_numeric_order(text):
    graph = read_bytes(text.encode()).graph
    assert list(graph) == ["1", "2", "3", "4"]
    assert sorted(graph.edges) == [("1", "2"), ("2", "3")]


def test_dimacs_that_was_cut_short_says_so():
    assert read_bytes(b"p edge 9 7\ne 1 2").notes == ("Line 1 announces 7 edges, but the file lists 1.",)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("p edge 3 1\ne 1 4", "Line 2: vertex 4 is outside"),
        ("p edge 3 1\n\ne 1", "Line 3: an edge needs two"),
        ("p edge 3 1\ne 1 x", "Line 2: a vertex should be a whole number"),
        ("p cnf 3 1\n1 -2 0", "not a graph"),
        ("p edge 99999999999 0", "Line 1: .* limit of 5,000"),
        (">>graph6<<D?", "Line 1: graph6 for 5 vertices has 2 characters"),
        (">>graph6<<~~~~~~~~", "limit of 5,000"),
    ],
)
def test_faults_name_the_line(text, message):
    with pytest.raises(InputError, match=message):
        read_bytes(text.encode())


@pytest.mark.parametrize("n", [0, 1, 2, 4, 7, 8, 16, 62, 63, 64, 100])
@pytest.mark.parametrize("density", [0.1, 0.6])
def test_graph6_and_sparse6_agree_with_networkx(n, density):
    G = nx.gnp_random_graph(n, density, seed=n)
    assert write_graph(G, "graph6").encode() == nx.to_graph6_bytes(G, header=False)
    for encode in (nx.to_graph6_bytes, nx.to_sparse6_bytes):
        reading = read_bytes(encode(G, header=False))
        assert nx.utils.graphs_equal(reading.graph, nx.relabel_nodes(G, str))
        assert reading.notes == ()


def test_index_picks_one_of_many():
    reading = read_bytes(b">>graph6<<Bw\r\nA_\r\n\r\nC~\r\n", index=2)
    assert (reading.count, reading.index, reading.graph.number_of_edges()) == (3, 2, 6)
