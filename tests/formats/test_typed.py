"""What people type and paste. Each expected graph is written as `u-v` for an edge and `u` for a lone vertex."""

# Sample files are easier to check unbroken.
# ruff: noqa: E501

import pytest

from artemis.errors import InputError
from artemis.formats import FORMATS, read_bytes


def summary(graph):
    return {frozenset(edge) for edge in graph.edges} | {frozenset([v]) for v in graph if not graph[v]}


def expect(description):
    if "|" in description:  # names with spaces or hyphens: "u~v|u~w"
        return {frozenset(item.split("~")) for item in description.split("|") if item}
    return {frozenset(item.split("-")) for item in description.split()}


GRAPHS = {
    "a-b b-c": [
        "a b\nb c", "a,b\nb,c", "a;b\nb;c", "a\tb\nb\tc", "a | b\nb | c", "a, b,\nb, c,", "a b;\nb c;",
        "a\t\tb\nb\t\tc", "  a   b \n\n\n b c", "a b\nb,c", "a,b\nb c", "a\xa0b\nb\xa0c", ",a,b\n,b,c",
        "a-b, b-c", "a-b b-c", "a-b\nb-c", "a-b; b-c.", "a - b\nb - c", "a -b, b- c", "a–b, b—c", "a-b-c",
        "a -> b\nb -> c", "a->b, b->c", "a -- b -- c;", "a <-> b\nb <-> c", "a → b → c", "a --> b\nb --> c",
        "a-b 5\nb-c 2.5", "a-b: 5\nb-c: 2", "a - b (5)\nb - c (2)", "a -> b, 5\nb -> c, 2", "a b\nb-c",
        "- a-b\n- b-c", "1. a - b\n2. b - c", "a b, b c", "a,b; b,c", "a,b b,c", "ab, bc, ba", "{ab, bc, cb}",
        "(a,b), (b,c)", "(a, b)\n(b, c)", "{a,b} {b,c}", "{{a,b},{b,c}}", "(a b) (b c)", "(a,b) 5\n(b,c) 2",
        "[('a', 'b'), ('b', 'c')]", '[["a","b"],["b","c"]]', "[(“a”, “b”), (“b”, “c”)]", '["a-b", "b-c"]',
        "edges = [\n ('a','b'),  # first\n ('b','c'),\n]", "{a <-> b, b <-> c}", "Graph[{a <-> b, b <-> c}]",
        "{'a': ['b'], 'b': ['a', 'c'], 'c': ['b']}", "graph = {'b': {'a', 'c'}, 'a': set()}", '{"b": ["a", "c"]}',
        "{'a': {'b': {'weight': 3}}, 'b': {'c': {}}}", "{'b': [('a', 3), ('c', 1)]}", "{('a','b'): 1, ('b','c'): 2}",
        "defaultdict(<class 'list'>, {'b': ['a', 'c']})", "const edges = [['a','b'],['b','c']];",
        "a b {}\nb c {'weight': 3, 'color': 'red'}", "a,b,{'weight': 3, 'x': 1}\nb,c,{}", "a b 1\nb c 2",
        "a b 0,5\nb c 1,25", "a;b;0,5\nb;c;1,5", 'a,b,"0,5"\nb,c,"1,5"', "a b -1\nb c 1e-3", "a b 2\nb c",
        "a b friend\nb c rival", "# comment\na b # first\n% more\nb c", "```text\na b\nb c\n```",
        "a: b\nb: a c\nc: b", "b: a, c", "b: [a, c]\na: []", "a: b; b: c", "b -> a, c", "b -> a c", "b a c",
        "b: a(3), c(4)", "b -> [a, c]", "b: (a, 3), (c, 4)", "Vertex a: b\nVertex b: a c", "b ['a', 'c']\na ['b']",
        "Source,Target\na,b\nb,c", "FROM;TO;WEIGHT\na;b;1\nb;c;2", "node1 node2\na b\nb c", "Node 1,Node 2\na,b\nb,c",
        "My graph\n\nsource,target\na,b\nb,c", "My graph,,\n,,\nsource,target,\na,b,\nb,c,", "My graph\na b\nb c",
        "id,weight,target,source\n1,5,b,a\n2,5,c,b", ",source,target\n0,a,b\n1,b,c", ",0,1\n0,a,b\n1,b,c",
        '"","V1","V2"\n"1","a","b"\n"2","b","c"', "  source target\n0 a b\n1 b c", "sep=;\nsource;target\na;b\nb;c",
        "source,target\na,b\nsource,target\nb,c", "Exam,Clash\na,b\nb,c", "node,neighbors\nb,a c", "Edges:\na-b\nb-c",
        'source,target,remark\na,b,"two\nlines"\nb,c,', "| from | to |\n|---|---|\n| a | b |\n| b | c |",
        "Edges: (a,b), (b,c)", "My graph\n(a,b)\n(b,c)", "3 2\na b\nb c", "from -> to\na -> b\nb -> c",
        ",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0", "a b c\n0 1 0\n1 0 1\n0 1 0", "a 0 1 0\nb 1 0 1\nc 0 1 0",
        "  a b c\na 0 1 0\nb 1 0 1\nc 0 1 0", ";a;b;c\na;;x\nb;x;;x\nc;;x", "name,c,b,a\na,0,1,0\nb,1,0,1\nc,0,1,0",
        ";a;b;c\na;0;2,5;0\nb;2,5;0;1\nc;0;1;0", ",A,B,C\na,0,1,0\nb,1,0,1\nc,0,1,0", "from,to,w\na,b,1\nb,c,2\nTotal,,3",
        "Title\n;a;b;c\na;0;0,5;0\nb;0,5;0;2\nc;0;2;0", "\ta\tb\tc\na\t\t1\t\nb\t1\t\t1\nc\t\t1\t",
        "import networkx as nx\nG = nx.Graph()\nG.add_edge('a', 'b', weight=2)\nG.add_edge('b', 'c')\nnx.draw(G)",
        "G = nx.Graph()\nG.add_edges_from([('a','b'), ('b','c')])", "G = nx.Graph([('a','b'), ('b','c')])",
        "edges = [('a','b'), ('b','c')]\nG = nx.Graph()\nG.add_edges_from(edges)",
        "EdgeDataView([('a', 'b', {'w': 1}), ('b', 'c', {})])", ">>> G.edges\nEdgeView([('a', 'b'), ('b', 'c')])",
    ],
    "a-b b-c d": [
        "a b\nb c\nd", "a,b\nb,c\nd,", "a-b, b-c, d", "a: b\nb: c\nd:", "V = {a, b, c, d}, E = {ab, bc}",
        "V = {a,b,c,d}\nE = {{a,b},{b,c}}", "G = (V, E)\nV(G) = {a,b,c,d}\nE(G) = {(a,b),(b,c)}",
        "Vertices: a, b, c, d\nEdges: a-b, b-c", "({a,b,c,d}, {{a,b},{b,c}})", "a b\nb c\nc\nd",
        "nodes = ['a','b','c','d']\nedges = [('a','b'),('b','c')]", "source,target\na,b\nb,c\nd,",
        "Vertices: a, b, c, d\nEdges: (a,b), (b,c)", "Vertices:\na\nb\nc\nd\nEdges:\na b\nb c",
    ],
    "0-1 1-2": [
        "0 1\n1 2", "[(0,1),(1,2)]", "[[0,1],[1,2]]", "{1:[0,2]}", "0 1 {'weight': 3}\n1 2 {}", "0 1 7\n1 2 9",
        "0 1 2\n1 2 1", "0 1 1\n1 2 1", "0-1, 1-2", "0 1, 1 2", "u v\n0 1\n1 2", "Graph 1\n0 1\n1 2", "3 2\n0 1\n1 2",
        "[[0 1 0]\n [1 0 1]\n [0 1 0]]", "[[0. 1. 0.]\n [1. 0. 1.]\n [0. 1. 0.]]", "[[0 1]\n [1 2]]", "[[1],[0,2],[1]]",
        "array([[0, 1, 0],\n       [1, 0, 1],\n       [0, 1, 0]], dtype=int64)", "A = np.array([[0,1,0],[1,0,1],[0,1,0]])",
        "[[False  True False]\n [ True False  True]\n [False  True False]]", "[0, 1, 0]\n[1, 0, 1]\n[0, 1, 0]",
        "[(np.int64(0), np.int64(1)), (np.int64(1), np.int64(2))]", "[(0, 1, 2), (1, 2, 5)]", "3\n2\n0 1\n1 2",
        "   0  1  2\n0  0  1  0\n1  1  0  1\n2  0  1  0", ",0,1,2\n0,0,1,0\n1,1,0,1\n2,0,1,0", "0,1,2\n0,1,0\n1,0,1\n0,1,0",
        "0 1\n1 0 2\n2 1", "0 -> 1\n1 -> 0 -> 2\n2 -> 1", "0 1 1 2", "n = 3\nedges = [[0,1],[1,2]]", "0,1,1,1,0\n1,2,0,0,1",
    ],
    "1-2 2-3": [
        "1 2\n2 3", "0 1 0\n1 0 1\n0 1 0", "3\n0 1 0\n1 0 1\n0 1 0", "010\n101\n010", "0 1 0; 1 0 1; 0 1 0",
        "A = [0 1 0; 1 0 1; 0 1 0]", "0 5 0\n5 0 2\n0 2 0", "0 5 inf\n5 0 2\ninf 2 0", "3 3\n0 1 0\n1 0 1\n0 1 0",
        "0.0e+00 1.0e+00 0.0e+00\n1.0e+00 0.0e+00 1.0e+00\n0.0e+00 1.0e+00 0.0e+00", "3 2\n2\n1 3\n2",
        "E = {12, 23}", "<1,2>, <2,3>", "1 to 2\n2 to 3", "1 2 0\n2 3 0",
        "\\begin{pmatrix}\n0 & 1 & 0 \\\\\n1 & 0 & 1 \\\\\n0 & 1 & 0\n\\end{pmatrix}",
        "Adjacency matrix:\n0 1 0\n1 0 1\n0 1 0", "1-2 7\n2-3 9", "e 1 2\ne 2 3", "1 1 0\n1 1 1\n0 1 1",
        "     [,1] [,2] [,3]\n[1,]    0    1    0\n[2,]    1    0    1\n[3,]    0    1    0",
    ],
    "1-2 2-3 4": ["4 2\n1-2\n2-3", "4 2\n1 2\n2 3", "4\n1 2\n2 3", "4 2\n1 2 9\n2 3 9", "4 2\n2\n1 3\n2\n\n"],
    "1-2 1-3 2-3": ["1 2 3\n2 1 3\n3 1 2", "1 2 3\n2 3\n3", "1 2 5\n2 3 7\n3 1 4", "1-2-3-1", "1 2\n1 3\n2 3"],
    "0-1 1-2 2-3 3-0": ["[[1,3],[0,2],[1,3],[0,2]]", "0 1 3\n1 0 2\n2 1 3\n3 0 2", "0-1 1-2\n2-3 3-0"],
    "1-01 01-1.0": ["1 01\n01 1.0", "[(1, 01), (01, 1.0)]"],
    "hub-center a-b": ["hub-center, a-b", "hub - center\na - b"],
    "0-1 0-2 0-3": ["0 1 0\n0 2 0\n0 3 1"],
    "u-v v-w": ["u v\nv w"],
    "u-v x-y": ["u v\nx y"],
    "v1-v2 v3-v4": ["v1 v2\nv3 v4"],
    "source-a a-target source-target": ["source target\nsource a\na target"],
    "New York~Los Angeles|Los Angeles~Boston": [
        "New York,Los Angeles\nLos Angeles,Boston", "New York,Los Angeles\nLos\xa0Angeles,Boston", '"New York" "Los Angeles"\n"Los Angeles" Boston',
        "New York - Los Angeles\nLos Angeles - Boston", "New York\tLos Angeles\nLos Angeles\tBoston",
        "New York -> Los Angeles -> Boston", "Los Angeles: New York, Boston", "Flights\nNew York;Los Angeles\nLos Angeles;Boston",
        "(New York, Los Angeles), (Los Angeles, Boston)", "New York-Los Angeles, Los Angeles-Boston",
    ],
    "Jean-Luc~Anne-Marie|Anne-Marie~Bob": [
        "Jean-Luc,Anne-Marie\nAnne-Marie,Bob", "Jean-Luc Anne-Marie\nAnne-Marie Bob",
        "Jean-Luc - Anne-Marie\nAnne-Marie - Bob", "Anne-Marie: Jean-Luc Bob", "Jean-Luc->Anne-Marie\nAnne-Marie->Bob",
    ],
    "n-1~n-2|n-2~n-3": ["n-1 n-2\nn-2 n-3", "n-1,n-2,5\nn-2,n-3,4", "source,target\nn-1,n-2\nn-2,n-3"],
    "Room 1~Room 2|Room 3~Room 4": ["Room 1,Room 2\nRoom 3,Room 4", "Room 1 - Room 2\nRoom 3 - Room 4"],
    "Doe, J~O'Hara|O'Hara~say \"hi\"": ['"Doe, J",O\'Hara\nO\'Hara,"say ""hi"""', 'Doe, J;O\'Hara\nO\'Hara;say "hi"'],
    "(0, 0)~(0, 1)|(0, 1)~(1, 1)": [
        "(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}", "[((0, 0), (0, 1)), ((0, 1), (1, 1))]", "{(0,1): [(0,0), (1,1)]}",
    ],
    "</script>~<a href=x>|$x$~*b*|=1+1~*b*": ["</script>,<a href=x>\n$x$,*b*\n=1+1,*b*", "<a href=x>\t</script>\n*b*\t$x$\n=1+1\t*b*"],
    "#py~#js|#js~#go": ["#py,#js\n#js,#go", "#py #js\n#js #go"],
    "-1~2|2~-3": ["-1 2\n2 -3", "-1,2\n2,-3"],
    "f(x)~g(x)|g(x)~[h]": ["f(x) g(x)\ng(x) [h]", "f(x),g(x)\n[h],g(x)"],
    "9:00~10:30|10:30~12:00": ["9:00,10:30\n10:30,12:00", "9:00 10:30\n10:30 12:00"],
    "Math: I~Art|Math: II~Art": ["source,target\nMath: I,Art\nMath: II,Art", "Math: I,Art\nArt,Math: II"],
    "Paris - Nord~Lyon|Lyon~Nice": ["Paris - Nord,Lyon\nLyon,Nice"],
}  # fmt: skip


@pytest.mark.parametrize(("text", "graph"), [(t, g) for g, texts in GRAPHS.items() for t in texts])
def test_notations(text, graph):
    reading = read_bytes(text.encode())
    assert summary(reading.graph) == expect(graph)
    assert {reading.format, *reading.alternatives} <= set(FORMATS)
    assert reading.notes or not reading.alternatives
    again = read_bytes(text.encode(), format=reading.format)
    assert summary(again.graph) == expect(graph)


@pytest.mark.parametrize(
    ("text", "taken", "key", "other"),
    [
        ("1 2 3", "1-2", "adjlist", "1-2 1-3"),
        ("1 2 3\n2 1 3\n3 1 2", "1-2 1-3 2-3", "edgelist", "1-2 1-3"),
        ("3 2\n1 2\n1 3", "1-2 1-3", "edgelist-no-heading", "3-2 1-2 1-3"),
        ("4 9\n1 2\n2 3", "4-9 1-2 2-3", "edgelist-counts", "1-2 2-3 4"),
        ("Exam,Clash\nArt,Law", "Exam-Clash Art-Law", "edgelist-heading", "Art-Law"),
        ("from,to\na,b", "a-b", "edgelist-no-heading", "from-to a-b"),
        ("a-b c-d", "a-b c-d", "edgelist-columns", "a-b~c-d|"),
        ("Ann-Bob Cy-Di\nEd-Flo Gil-Hal", "Ann-Bob~Cy-Di|Ed-Flo~Gil-Hal", "edgelist-joined", "Ann-Bob Cy-Di Ed-Flo Gil-Hal"),
        ("a b,c d\nc d,e f", "a-b c-d e-f", "edgelist-columns", "a b~c d|c d~e f"),
        ("0 1\n1 0", "1-2", "edgelist", "0-1"),
        ("[[1,3],[0,2],[1,3],[0,2]]", "0-1 1-2 2-3 3-0", "edgelist", "1-3 0-2"),
        ("ab\nbc\nca", "a-b b-c c-a", "edgelist-columns", "ab bc ca"),
        ("a -> b -> c\nd -> a", "a-b b-c d-a", "adjlist", "a-b a-c d-a"),
        ("1 -> 2 3\n2 -> 3 4", "1-2 2-3", "adjlist", "1-2 1-3 2-3 2-4"),
    ],
)  # fmt: skip
def test_a_doubtful_reading_is_said_and_the_other_is_offered(text, taken, key, other):
    reading = read_bytes(text.encode())
    assert summary(reading.graph) == expect(taken)
    assert reading.notes and key in reading.alternatives
    assert summary(read_bytes(text.encode(), format=key).graph) == expect(other)


@pytest.mark.parametrize(
    "text",
    ["a b\nb c", "1 2\n2 3\n3 1", "a-b, b-c, c-a", "[(0,1),(1,2)]", "a: b\nb: a", "4 1\n1 2\n2 3\n3 4"],
)
def test_a_clear_text_gets_no_notes(text):
    reading = read_bytes(text.encode())
    assert (reading.notes, reading.alternatives) == ((), ())


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("a -> b", "directions"), ("a b 2", "weights"), ("0 1 {'weight': 3}", "weights"), ("a: b c\nb: a", "one end only"),
        ("1 2\n2 3\n3 4\nTotal 3", "Line 4 has a vertex “Total”"), ("a,b\n#1,b", "Line 2, “#1,b”, was skipped"),
        ("hello", "No edges"), ("a b\nb c\nThanks", "Line 3 has a vertex “Thanks”"),
    ],
)  # fmt: skip
def test_notes(text, note):
    assert note in " ".join(read_bytes(text.encode()).notes)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("this is not a graph", "Line 1: .* does not look like a graph"),
        ("Lorem ipsum dolor sit amet, consectetur adipiscing elit.\nSed do eiusmod tempor, ut labore.", "not look like"),
        ("Dear Sir,\nplease find my homework attached.\nBest regards", "not look like"),
        ("Hello, world!", "not look like"),
        ("Error: the file was not found", "not look like"),
        ("Note - this is not the graph", "not look like"),
        ("Dies ist kein Graph\nsondern nur ein Text", "not look like"),
        ("New York Boston\nLos Angeles San Diego", "comma between names"),
        ("404: Not Found", "error message"),
        ("source,target", "Line 1: there is a heading, but no edges"),
        ("target,weight\na,1\nb,2", "Line 1: .*lacks a column"),
        (",a,b\n,-,-\na,0,1\nb,1,0", "Line 1: .*same names"),
        ("# only a comment", "nothing to read"),
        ("0 1 0\n1 0\n0 1 0", "Line 2: an adjacency matrix is square"),
        ("0 1 0 1\n1 0 1 0\n0 1 0 1", "Line 1: an adjacency matrix is square"),
        ("0 1 0 0\n1 0 O 0\n0 1 0 1\n0 0 1 0", "Line 2: the matrix entry “O”"),
        ("4\n0 1 0\n1 0 1\n0 1 0", "Line 1: 4 rows are announced"),
        (",x,y,z\na,0,1,0\nb,1,0,1\nc,0,1,1", "Line 1: .* same names"),
        ("[[0 1 0 ... 0 0 1]\n [1 0 1 ... 0 0 0]\n ...\n [1 0 0 ... 0 1 0]]", "Line 1: .*left out"),
        ("[(1,2),\n (2,3]", "Line 2: the bracket"),
        ("[(1,2),\n (2,3)", "Line 1: the bracket “\\[” is never closed"),
        ("[(1,2), 3]", "expected a pair"),
        ("(1,2)\n(2,3)\n3 4", "Line 3: expected edges in brackets"),
        ("[1, 2, 3, 4, 5]", "flat list"),
        ("{1: [2], 2 [3]}", "Line 1: each entry"),
        ("G = nx.cycle_graph(5)", "Line 1: code .* is not run"),
        ("edges = [(i, i+1) for i in range(5)]", "Line 1: .*not run"),
        ('a,b\n"b,c\nc,d', "Line 2: a quotation mark"),
        ("a-b\nb-\nc-d", "Line 2: expected one name on each side"),
        ("source,target\na,b\n,c", "Line 3: an end of the edge is missing"),
        ("a: b\nb: c\nc d", "Line 3: expected a vertex, a colon"),
        ("Id,Label\n1,Ann\n2,Bob", "table of vertices"),
        ("<!DOCTYPE html>\n<html></html>", "web page"),
    ],
)  # fmt: skip
def test_refusals(text, message):
    with pytest.raises(InputError, match=message):
        read_bytes(text.encode())


def test_several_adjacency_lists_in_one_file():
    text = b"1: 2 3\n2: 1\n3: 1\n\n1: 2\n2: 1\n"
    assert (read_bytes(text).count, len(read_bytes(text).graph), len(read_bytes(text, index=1).graph)) == (
        2,
        3,
        2,
    )


def test_vertices_come_in_the_order_of_the_text():
    assert list(read_bytes(b"9 2\n5 9").graph) == ["9", "2", "5"]
    assert list(read_bytes(b"b: z\na: b\nz:").graph) == ["b", "a", "z"]


def test_positions_beside_a_list_are_used():
    graph = read_bytes(b"edges = [(0, 1)]\npos = {0: (0, 0), 1: (1, 2.5)}").graph
    assert dict(graph.nodes(data="pos")) == {"0": (0, 0), "1": (1, 2.5)}


@pytest.mark.parametrize(
    ("text", "is_doubtful"),
    [
        ("math art; art law", True),
        ("math art, math law", True),
        ("Ann Bo | Bo Cy\nCy Di | Di Ann", True),
        ("New York; Los Angeles", False),
        ("New York; New Haven\nNew Haven; San Jose", False),
    ],
)
def test_two_word_names_that_may_be_edges_get_a_note(text, is_doubtful):
    assert any("was read as one name" in note for note in read_bytes(text.encode()).notes) == is_doubtful
