"""Round trips, mangled files, and the downloads."""

import csv
import io
import math
import random
import subprocess
import sys

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from artemis.errors import InputError
from artemis.formats import DOWNLOADS, FORMATS, coloring_csv, read_bytes, write_graph

AWKWARD = [
    "</script>",
    "<a href=x>",
    "$x$",
    "*b*",
    "=1+1",
    "a b",
    "a-b",
    "a,b",
    'say "hi"',
    "it's",
    "back\\",
    "\\N",
    "#1",
    "%",
    "source",
    "target",
    "graph",
    "node",
    "p",
    "edge",
    "e",
    "c",
    "u",
    "v",
    "V",
    "E",
    "0",
    "1",
    "2",
    "3",
    "01",
    "Bw",
    "ab",
    "bc",
    "{",
    "[1]",
    "(0, 1)",
    "a:",
    "->",
    "é",
    "東京",
    "&amp;",
    "*Vertices",
    "sep=;",
    "...",
    '"',
    "None",
    "Id",
    "Label",
]
ANY_NAME = st.text(min_size=1, max_size=6).filter(lambda name: name.isprintable() and name == name.strip())


@st.composite
def graphs(draw):
    pool = draw(st.sampled_from([st.sampled_from(AWKWARD), st.sampled_from("0123456"), ANY_NAME]))
    names = draw(st.lists(pool, unique=True, max_size=7))
    G = nx.Graph()
    G.add_nodes_from(names)
    G.add_edges_from((u, v) for i, u in enumerate(names) for v in names[:i] if draw(st.booleans()))
    if draw(st.booleans()):
        height = st.floats(allow_nan=False, allow_infinity=False)
        nx.set_node_attributes(G, {v: (float(i), draw(height)) for i, v in enumerate(names)}, "pos")
    return G


@pytest.mark.parametrize("key", DOWNLOADS)
@settings(max_examples=200, derandomize=True, deadline=None, database=None)
@given(G=graphs())
def test_round_trip(key, G):
    reading = read_bytes(write_graph(G, key).encode())
    first = {"graph6": 0, "dimacs": 1}.get(key)
    name = {v: v if first is None else str(first + i) for i, v in enumerate(G)}
    assert (reading.format, reading.notes) == (key, ())
    assert list(reading.graph) == list(name.values())
    assert set(map(frozenset, reading.graph.edges)) == {frozenset((name[u], name[v])) for u, v in G.edges}
    if key in ("graphml", "dot"):
        assert dict(reading.graph.nodes(data="pos")) == dict(G.nodes(data="pos"))


def test_the_edge_list_is_plain():
    assert write_graph(nx.Graph([("a", "b"), ("b", "c d")]), "edgelist") == 'a b\nb "c d"\n'


def test_networkx_reads_our_graphml():
    G = nx.path_graph(AWKWARD)
    assert list(nx.parse_graphml(write_graph(G, "graphml")).edges) == list(G.edges)


def test_the_coloring_holds_no_formula():
    text = coloring_csv({"=1+1": 1, "@x": 2, "+a": 1, "-b": 2, "\t=c": 1, -3: 2, "a,b": 3, "x;=1": 1})
    rows = list(csv.reader(io.StringIO(text)))
    assert [row[0] for row in rows] == ["vertex", "'=1+1", "'@x", "'+a", "'-b", "'=c", "-3", "a,b", "x;=1"]
    assert text.endswith('"x;=1",1\n')


def test_the_coloring_tells_excel_that_it_is_utf8():
    assert coloring_csv({"Zoë": 1}).encode() == b"\xef\xbb\xbfvertex,color\nZo\xc3\xab,1\n"


def test_downloads_carry_the_coloring_and_the_positions():
    G = nx.path_graph("abc")
    for v, color, x in zip(G, (1, 2, 1), (0.0, 1.0, 3.0), strict=True):
        G.nodes[v].update(color=color, pos=(x, -x))
    G.nodes["b"]["fill"] = "#0072b2"
    nodes = nx.parse_graphml(write_graph(G, "graphml")).nodes
    assert nodes["b"] == {"label": "b", "x": 1, "y": -1, "color": 2, "r": 0, "g": 0x72, "b": 0xB2}
    assert nodes["a"]["r"] == nodes["c"]["r"] != 0
    assert '"b" [pos="1.0,-1.0!", color_number=2, style=filled, fillcolor="#0072b2"' in write_graph(G, "dot")
    for key in ("graphml", "dot"):
        back = read_bytes(write_graph(G, key).encode()).graph
        assert (list(back.edges), dict(back.nodes(data="pos"))) == (list(G.edges), dict(G.nodes(data="pos")))


SEEDS = [
    *(write_graph(nx.path_graph(["a", "b c", "d", "e"]), key) for key in DOWNLOADS),
    *(
        "\n".join(write(nx.cycle_graph(3)))
        for write in (nx.generate_gml, nx.generate_gexf, nx.generate_pajek)
    ),
    ":Fa@x^",
    "1 a\n2 b\n#\n1 2",
    "%%MatrixMarket matrix coordinate real general\n2 2 1\n1 2 3",
    "3 2\n1 2 5\n2 3 1",
    "Title\nsource,target\na,b\nb,c",
    ",a,b\na,0,1\nb,1,0",
    "3\n0 1 0\n1 0 1\n0 1 0",
    "a-b, b -> c; c - d 4",
    "a: b c\nb: a",
    "V = {a, b}\nE = {(a,b)}",
    "{1: [2, 3], 2: {1: {}}}",
    "G.add_edge(1, 2)\npos = {1: (0, 1)}",
    "[[1],[0,2],[1]]",
    '{"nodes": [{"id": "a", "x": 1, "y": 2}, {"id": "b"}], "links": [{"source": "a", "target": "b"}]}',
]
DEBRIS = [
    *(bytes([c]) for c in b" \n\t,;:-\"'[](){}<>#=019\\\xff\x00"),
    b"",
    b"null",
    b"-1",
    b"9" * 30,
    b"[]",
    b"{}",
]


def mangle(data, rng):
    for _ in range(rng.randint(1, 4)):
        start = rng.randint(0, len(data))
        end = start + rng.choice([0, 1, 1, 3, 10, 1000])
        elsewhere = rng.randint(0, len(data))
        data = data[:start] + rng.choice([*DEBRIS, data[elsewhere : elsewhere + 12]]) + data[end:]
    return data


def check_graph_or_refusal(data, key):
    try:
        reading = read_bytes(data, format=key)
    except InputError as error:
        # A cause would mean that a reader crashed and only the last resort caught it.
        assert str(error).isprintable() and error.__cause__ is None, data
        return
    graph = reading.graph
    assert all(type(v) is str and v for v in graph) and not nx.number_of_selfloops(graph), data
    points = nx.get_node_attributes(graph, "pos")
    assert len(points) in (0, len(graph)) and all(math.isfinite(c) for at in points.values() for c in at)
    assert {reading.format, *reading.alternatives} <= set(FORMATS), data


@pytest.mark.parametrize("seed", range(len(SEEDS)))
def test_a_mangled_file_gives_a_graph_or_our_own_error(seed):
    rng = random.Random(seed)
    for _ in range(300):
        check_graph_or_refusal(
            mangle(SEEDS[seed].encode(), rng), rng.choice([None, rng.choice(list(FORMATS))])
        )


def test_openpyxl_is_loaded_only_for_a_workbook():
    code = "import sys, artemis.formats as f; f.read_bytes(b'a,b'); sys.exit('openpyxl' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
