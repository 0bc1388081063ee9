"""The formats that tools write: GraphML, GEXF, GML, DOT, Pajek, TGF, Matrix Market, JSON and workbooks."""

# Sample files are easier to check unbroken.
# ruff: noqa: E501

import io
import json

import networkx as nx
import openpyxl
import pytest

from artemis.errors import InputError
from artemis.formats import read_bytes

YED = """<graphml xmlns:y="y"><key id="d" for="node" yfiles.type="nodegraphics"/><graph edgedefault="directed">
<node id="box"><data key="d"><y:GroupNode><y:NodeLabel>Group</y:NodeLabel></y:GroupNode></data><graph>
<node id="n0"><data key="d"><y:ShapeNode><y:Geometry x="0" y="0" width="2" height="2"/>
<y:NodeLabel>p<y:LabelModel>x</y:LabelModel></y:NodeLabel></y:ShapeNode></data></node></graph></node>
<node id="n1"><data key="d"><y:Geometry x="4" y="6" width="2" height="2"/><y:NodeLabel>p</y:NodeLabel></data></node>
<edge source="n0" target="n1"><data key="e"><y:EdgeLabel>no</y:EdgeLabel></data></edge></graph></graphml>"""

# Two joined vertices, both labelled p; the second lies right of the first and below it.
TWINS = [
    ("graphml", YED),
    ("graphml", '\n<?xml version="1.0"?><graphml><key id="k" attr.name="Name"/><graph><edge source="0" target="1"/>'
     '<node id="0"><data key="k">p</data><data key="x">0</data><data key="y">5</data></node>'
     '<node id="1"><data key="k">p</data><data key="x">1</data><data key="y">0</data></node></graph></graphml>'),
    ("graphml", '<graphml><graph><nodes><node id="0" mainText="p" positionX="0" positionY="0"/>'
     '<node id="1" mainText="p" positionX="1" positionY="1"/></nodes><edges><edge vertex1="0" vertex2="1"/></edges></graph></graphml>'),
    ("gexf", '<gexf xmlns="new"><graph><nodes><node id="0" label="p"><viz:position x="0" y="5"/></node>'
     '<node id="1" label="p"><viz:position x="1" y="0"/></node></nodes><edges><edge source="1" target="0"/></edges></graph></gexf>'),
    ("gml", 'Creator "yFiles"\ngraph [ node [ id 4 label "&#112;" graphics [ x 0 y 0 ] ]\n'
     'node [ id 9 label "p" graphics [ x 1 y 1 ] ] # remark\n edge [ source 4 target 9 ] ]'),
    ("dot", '/* x */ strict GRAPH "g" { rankdir=LR; node [label=p] a [pos="0,5!"]\n b [pos="1,0" label=<<b>p</b>>] a:n -- b:s:w }'),
    ("pajek", '% x\n*Network g\n*vertices 2\n1 "p" 0.1 0.1 0.5\n2 p 0.9 0.9\n*Arcs :1 "r"\n1 2 1 l "x"\n*Partition c\n*Vertices 2\n1\n1'),
    ("json", '{"nodes": [{"name": "p", "x": 0, "y": 0}, {"name": "p", "x": 1, "y": 1}], "links": [{"source": 0, "target": 1}]}'),
    ("json", '{"elements": [{"data": {"id": "a", "label": "p"}, "position": {"x": 0, "y": 0}}, {"data": {"source": "a", "target": "b"}},'
     '{"data": {"id": "b", "name": "p"}, "position": {"x": 1, "y": 1}}]}'),
    ("json", "{nodes: [{id: 1, label: 'p', x: 0, y: 0}, {id: 2, label: 'p', x: 1, y: 1},], edges: [{from: 1, to: 2}]}"),
]  # fmt: skip


@pytest.mark.parametrize(("key", "text"), TWINS)
@pytest.mark.parametrize("filename", ["", "wrong.csv", "wrong.g6"])
def test_labels_and_coordinates(key, text, filename):
    reading = read_bytes(text.encode(), filename)
    assert (reading.format, list(reading.graph), reading.graph.size()) == (key, ["p", "p (2)"], 1)
    (x1, y1), (x2, y2) = (pos for _, pos in reading.graph.nodes(data="pos"))
    assert x1 < x2 and y1 > y2
    assert any("share a label" in note for note in reading.notes)


def lines(generate):
    return lambda G: "\n".join(generate(G))


@pytest.mark.parametrize(
    "write",
    [
        *map(lines, [nx.generate_graphml, nx.generate_gexf, nx.generate_gml, nx.generate_pajek]),
        *map(lines, [nx.generate_edgelist, nx.generate_adjlist, nx.generate_multiline_adjlist]),
        lambda G: "\n".join(nx.generate_edgelist(G, data=["weight"])),
        lambda G: json.dumps(nx.node_link_data(G, edges="edges")),
        lambda G: json.dumps(nx.cytoscape_data(G)),
        lambda G: json.dumps(nx.adjacency_data(G)),
        lambda G: str(nx.node_link_data(G, edges="links")),
        lambda G: str(nx.to_dict_of_lists(G)),
        lambda G: str(nx.to_dict_of_dicts(G)),
        lambda G: repr(G.adj),
        lambda G: repr(G.edges(data=True)),
        lambda G: str(nx.to_numpy_array(G, nodelist=sorted(G))),
        lambda G: repr(nx.to_numpy_array(G, nodelist=sorted(G))),
        lambda G: nx.to_pandas_edgelist(G).to_csv(),
        lambda G: nx.to_pandas_edgelist(G).to_string(),
        lambda G: nx.to_pandas_adjacency(G).to_csv(sep="\t"),
        lambda G: nx.to_pandas_adjacency(G).to_string(),
    ],
)
@pytest.mark.parametrize(
    "G",
    [nx.petersen_graph(), nx.wheel_graph(5), nx.cycle_graph(4), nx.karate_club_graph().subgraph(range(9))],
)
def test_what_networkx_writes(write, G):
    G = G.copy()
    nx.set_edge_attributes(G, 2, "weight")
    graph = read_bytes(write(G).encode()).graph
    assert set(graph) == set(map(str, G))
    assert {frozenset(e) for e in graph.edges} == {frozenset(map(str, e)) for e in G.edges}


@pytest.mark.parametrize(
    ("text", "vertices", "edges"),
    [
        ('digraph { a -> {b c} -> d; subgraph s { e } "x" + "y" }', "a b c d e xy", "a-b a-c b-d c-d"),
        ('graph { node [label="\\N"] 1--2; a, b -- c // 3 -- 4\n }', "1 2 a b c", "1-2 a-c b-c"),
        ("*Vertices 4\n*Edgeslist\n1 2 3\n2 1", "1 2 3 4", "1-2 1-3"),
        ("*Vertices 3\n*Matrix\n0 1 0\n1 0 2\n0 2 0", "1 2 3", "1-2 2-3"),
        ("*Vertices 3 1\n*Matrix\n1 1", "1 2 3", "1-2 1-3"),
        ("1 p\n2 q\n3\n#\n1 2 3", "p q 3", "p-q"),
        ("1 2\n2 3\n#\n3 4", "1 2 3 4", "1-2 2-3 3-4"),
        ("%%MatrixMarket matrix coordinate real general\n3 3 3\n1 2 1.5\n2 1 1.5\n1 3 0", "1 2 3", "1-2"),
        ("%%MatrixMarket matrix array real symmetric\n3 3\n0\n1\n0\n0\n1\n0", "1 2 3", "1-2 2-3"),
        ('{"nodes": [{"id": 1}, {"id": 0}, {"id": 7}], "links": [{"source": 0, "target": 7}]}', "1 0 7", "0-7"),
        ('{"graph": {"nodes": {"a": {"label": "p"}, "b": {}}, "edges": [{"source": "a", "target": "b"}]}}', "p b", "p-b"),
        ('[{"source": "a", "target": "b"}]', "a b", "a-b"),
        ('{"vertices": [1, 2, 3], "edges": [[1, 2]]}', "1 2 3", "1-2"),
    ],
)  # fmt: skip
def test_corners_of_each_format(text, vertices, edges):
    graph = read_bytes(text.encode()).graph
    assert list(graph) == vertices.split()
    assert sorted(f"{u}-{v}" for u, v in graph.edges) == edges.split()


@pytest.mark.parametrize(
    "text",
    [
        '<graphml><graph><node id="a"/></graph><graph><node id="b"/></graph></graphml>',
        'graph [ node [ id 1 label "a" ] ] graph [ node [ id 1 label "b" ] ]',
        "graph { a } digraph { b }",
        "*Network x\n*Vertices 1\n1 a\n*Network y\n*Vertices 1\n1 b",
        '[{"nodes": ["a"], "edges": []}, {"nodes": ["b"], "edges": []}]',
        "first = {'a': []}\nsecond = {'b': []}",
    ],
)
def test_many_graphs(text):
    readings = [read_bytes(text.encode(), index=i) for i in (0, 1)]
    assert [(r.count, r.index, *r.graph) for r in readings] == [(2, 0, "a"), (2, 1, "b")]
    with pytest.raises(InputError, match="holds 2 graphs"):
        read_bytes(text.encode(), index=2)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            '<graphml><graph>\n<node id="a"/>\n<edge source="a" target="b"/></graph></graphml>',
            "Line 3: .*“b”",
        ),
        ('<graphml><graph>\n<node id="a"/>\n<node id="a"/></graph></graphml>', "Line 3: two vertices"),
        ('<graphml><graph>\n<node id="a">', "Line 2: the XML is broken"),
        ("<graphml><graph>\n<hyperedge/></graph></graphml>", "Line 2: a hyperedge"),
        ('<?xml version="1.0"?><svg/>', "only GraphML and GEXF"),
        ("graph [\n node [ id 1 ]\n edge [ source 1 ] ]", "Line 3: this edge has no “target”"),
        ("graph [\n node [ id 1 ]", "Line 1: .* never closed"),
        ("graph {\n a -- ;\n}", "Line 2: expected a name"),
        ("graph {\n a - b\n}", "Line 2: .*a -- b"),
        ("*Vertices 2\n*Edges\n1 3", "Line 3: .*“3”"),
        ("%%MatrixMarket matrix coordinate real general\n2 3 0", "Line 2: .* square"),
        ('{"nodes": [{"id": "a"}],\n"links": [\n{"source": "a", "target": "b"}]}', "Line 3: .*“b”"),
        ('{"nodes": [],\n"links": [\n{"source": "a"}]}', "Line 3: edge 1 needs"),
        ('{"nodes": [{"id": "a"},\n{"id": ', "Line 2: .* never closed"),
        ('{"name": "artemis", "version": "1"}', "expected a list of neighbors"),
    ],
)
def test_faults_name_the_line(text, message):
    with pytest.raises(InputError, match=message):
        read_bytes(text.encode())


def test_partial_or_infinite_coordinates_are_dropped_with_a_note():
    reading = read_bytes(b'graph { a [pos="1,2"] b [pos="inf,0"] }')
    assert not nx.get_node_attributes(reading.graph, "pos")
    assert "some vertices have none" in reading.notes[0]


def test_numbering_a_repeated_label_takes_no_other_name():
    graph = read_bytes(b'graph { a [label=p] b [label=p] c [label="p (2)"] }').graph
    assert list(graph) == ["p", "p (3)", "p (2)"]


def workbook(**sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(out := io.BytesIO())
    return out.getvalue()


@pytest.mark.parametrize(
    "rows",
    [
        [
            ["My graph"],
            [],
            [None, "Source", "Target", "Weight"],
            [None, 1, "=1+1", 0.5],
            [None, 1.0, "x y", 2],
        ],
        [[None, 1, "=1+1", "x y"], [1, None, 1, 1], ["=1+1", 1], ["x y", 1]],
        [["1,=1+1"], ["1,x y"]],
    ],
)
def test_worksheets(rows):
    reading = read_bytes(workbook(Graph=rows))
    assert (reading.format, list(reading.graph.edges)) == ("xlsx", [("1", "=1+1"), ("1", "x y")])


def test_sheets_are_graphs_unless_one_lists_the_vertices():
    two = workbook(A=[["a", "b"]], B=[["c", "d", "e"]])
    assert (read_bytes(two).count, read_bytes(two, format="adjlist", index=1).graph.size()) == (2, 2)
    one = workbook(
        Nodes=[["Id", "Label"], [1, "p"], [2, "q"], [3, "r"]], Edges=[["Source", "Target"], [1, 2]]
    )
    graph = read_bytes(one).graph
    assert (list(graph), list(graph.edges)) == (["p", "q", "r"], [("p", "q")])
    with pytest.raises(InputError, match="damaged"):
        read_bytes(one[:-100])


@pytest.mark.parametrize(
    "nodes",
    [
        [["Course", "Size"], ["Math", 10], ["Art", 20], ["Law", 30]],
        [["Id", "Label"], [1, "Math"], [2, "Art"], [3, "Law"]],
        [["Our courses"], ["Module"], ["Math"], ["Art"], ["Law"]],
        [["Math"], ["Art"], ["Law"]],
    ],
)
def test_the_sheet_of_vertices_goes_by_the_names_that_the_edges_use(nodes):
    graph = read_bytes(workbook(Nodes=nodes, Edges=[["from", "to"], ["Math", "Art"]])).graph
    assert (list(graph), list(graph.edges)) == (["Math", "Art", "Law"], [("Math", "Art")])


def test_a_group_box_in_gml_is_no_vertex():
    text = "graph [ node [ id 0 gid 2 ] node [ id 1 ] node [ id 2 isGroup 1 ] edge [ source 0 target 1 ] ]"
    assert list(read_bytes(text.encode()).graph) == ["0", "1"]


def test_a_cover_sheet_comes_after_the_edges():
    data = workbook(About=[["Exported on Monday"], ["by Ann"]], Data=[["source", "target"], ["a", "b"]])
    assert list(read_bytes(data).graph) == ["a", "b"]
