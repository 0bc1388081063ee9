"""A random graph, written in each notation with random decoration, reads back as itself or is refused."""

import json
import random

import networkx as nx
import pytest

from artemis.errors import InputError
from artemis.formats import read_bytes

WORDS = {
    "letters": list("abcdefgh"),
    "capitals": list("ABCDEFGH"),
    "numbers": list("12345678"),
    "indexed": [f"v{i}" for i in range(1, 9)],
    "people": ["Zoë", "Ben", "Åsa", "Łukasz", "Mei", "José", "Noor", "Иван"],
    "codes": ["CS101", "MA201", "PH110", "x_1", "EE3", "BIO12", "CH9", "LAW7"],
}
PHRASES = ["Linear Algebra", "C++", "Maths (adv.)", "R&D", "Art", "Calculus II", "Graph Theory", "Économie"]
TITLES = ["Graph 3", "Exercise 2:", "My graph:", "Homework 4, problem 1", "# from the lecture", "Example\n"]
MARKERS = ["- ", "* ", "• ", "{}. ", "{}) ", "({}) "]


def marked(lines, rng):
    marker = rng.choice(MARKERS) if rng.random() < 0.4 else ""
    return [marker.format(i) + line for i, line in enumerate(lines, 1)]


def each_edge(G, rng, patterns):
    pattern = rng.choice(patterns)
    return [pattern.format(u, v, w=rng.randint(11, 40)) for u, v in G.edges]


def columns(G, rng):
    mark = rng.choice([",", ", ", ";", "\t", " | "])
    return marked(each_edge(G, rng, [f"{{}}{mark}{{}}", f"{{}}{mark}{{}}{mark}{{w}}"]), rng)


def spaces(G, rng):
    return marked(each_edge(G, rng, ["{} {}", "{}   {}", "{} {} {w}", "{}，{}"]), rng)


def arrows(G, rng):
    lines = each_edge(
        G, rng, ["{} - {}", "{} -- {}", "{} → {}", "{} <-> {}", "{} – {} ({w})", "{} - {}: {w}"]
    )
    return marked(lines, rng) if rng.random() < 0.7 else [rng.choice([", ", "; "]).join(lines)]


def dashes(G, rng):
    lines = each_edge(G, rng, ["{}-{}", "{}–{}", "{}‐{}", "{}-{} ({w})", "{}-{}: {w}"])
    return marked(lines, rng) if rng.random() < 0.5 else [", ".join(lines)]


def pairs(G, rng):
    lines = each_edge(G, rng, ["({}, {})", "({},{})", "{{{}, {}}}", "({}, {}, {w})"])
    return (
        marked(lines, rng) if rng.random() < 0.5 else [rng.choice(["", "E = ", "Edges: "]) + ", ".join(lines)]
    )


def lists(G, rng):
    form = rng.choice(
        ["{}: {}", "{} : {}", "{} -> {}", "{}\t{}", "{}: [{}]", "N({}) = {{{}}}", "{}：{}", "{} | {}"]
    )
    nothing = "" if form[-1] in "]" or form[0] == "N" else rng.choice(["", "none", "—", "∅"])
    last = rng.choice([", ", " and ", ", and "]) if form[-2:] == "{}" else ", "
    rows = [(v, last.join(filter(None, [", ".join(list(G[v])[:-1]), *list(G[v])[-1:]]))) for v in G]
    return marked([form.format(v, others or nothing) for v, others in rows], rng)


def sets(G, rng):
    V, E = rng.choice([("V", "E"), ("V(G)", "E(G)"), ("V_1", "E_1"), ("Vertices", "Edges")])
    joined = ["{}{}"] if max(map(len, G)) < 3 else []
    edges = ", ".join(each_edge(G, rng, ["{{{}, {}}}", "({},{})", "{}-{}", *joined]))
    named = rng.choice([f"{V} = {{@}}\n{E} = {{#}}", f"{V} = {{@}}, {E} = {{#}}", "G = ({@}, {#})"])
    text = named.replace("@", ", ".join(G)).replace("#", edges)
    return ["$" + text.replace("{", "\\{").replace("}", "\\}") + "$" if rng.random() < 0.3 else text]


def sections(G, rng):
    V, E = rng.choice([("Vertices:", "Edges:"), ("Nodes", "Edges"), ("VERTICES", "EDGES")])
    return [V, rng.choice([", ", "\n"]).join(G), E, *rng.choice([columns, arrows])(G, rng)]


def entries(G, rng, absent="0"):
    weighted = rng.random() < 0.5
    weight = {frozenset(edge): str(rng.randint(1, 9) if weighted else 1) for edge in G.edges}
    return [[weight.get(frozenset((u, v)), absent) for v in G] for u in G]


def matrix(G, rng):
    rows = entries(G, rng)
    if rng.random() < 0.5:
        return list(map(rng.choice([" ", ",", "\t", "  "]).join, rows))
    body = rng.choice([" \\\\\n", " \\\\ "]).join(" & ".join(row) for row in rows)
    wrapper = rng.choice(["@", "\\[\nA = @\n\\]", "$$@$$", "A = \\left( @ \\right)"])
    return [wrapper.replace("@", f"\\begin{{matrix}} {body} \\end{{matrix}}")]


def named_matrix(G, rng):
    mark, corner = rng.choice([",", ";", "\t"]), rng.choice(["", "Exam"])
    yes, no = rng.choice([(None, "0"), (None, ""), ("Yes", "No"), ("×", ""), ("✓", "✗")])
    rows = [[cell if cell == no else yes or cell for cell in row] for row in entries(G, rng, no)]
    return [mark.join([corner, *G]), *(mark.join([v, *row]) for v, row in zip(G, rows, strict=True))]


def code(G, rng):
    edges, cut = list(G.edges), rng.randint(1, G.number_of_edges())
    calls = [f"G.add_edge({u!r}, {v!r}, weight=2)" for u, v in edges[cut:]]
    program = ["G = nx.Graph()", f"G.add_nodes_from({list(G)})", f"G.add_edges_from({edges[:cut]})", *calls]
    lines = rng.choice([program, [f"graph = {nx.to_dict_of_lists(G)}"], [json.dumps(nx.to_dict_of_lists(G))]])
    prompt = rng.choice(["", ">>> ", "sage: "]) if "=" in lines[0] else ""
    return [prompt + line for line in lines]


ONLY_EDGES = (columns, spaces, arrows, dashes, pairs)
NOTATIONS = (*ONLY_EDGES, lists, sets, sections, matrix, named_matrix, code)


def case(notation, rng):
    pools = [*WORDS.values(), *([] if notation in (spaces, dashes, pairs, sets) else [PHRASES])]
    names = WORDS["numbers"] if notation is matrix else rng.choice(pools)
    G = nx.empty_graph(0)
    while G.number_of_edges() < 4:
        G = nx.gnp_random_graph(rng.randint(4, 8), rng.uniform(0.3, 0.9), seed=rng)
    G = nx.relabel_nodes(G, dict(enumerate(names)))
    if notation in ONLY_EDGES:
        G.remove_nodes_from(list(nx.isolates(G)))
    lines = notation(G, rng)
    if rng.random() < 0.15:
        lines = ["```", *lines, "```"]
    if rng.random() < 0.4:
        lines = [rng.choice(TITLES), *lines]
    return G, rng.choice(["\n", "\r\n"]).join(lines)


def is_same(graph, G):
    return set(graph) == set(G) and set(map(frozenset, graph.edges)) == set(map(frozenset, G.edges))


@pytest.mark.parametrize("notation", NOTATIONS)
def test_a_graph_is_never_read_as_another(notation):
    rng = random.Random(notation.__name__)
    refused = []
    for _ in range(100):
        G, text = case(notation, rng)
        try:
            assert is_same(read_bytes(text.encode()).graph, G), text
        except InputError:
            refused.append(text)
    assert len(refused) <= 3, refused[0]
