from itertools import combinations

import networkx as nx
import pytest

from artemis.drawing.layout import positions_of
from artemis.errors import InputError
from artemis.lessons.lesson import Lesson
from artemis.lessons.opening import open_bytes
from artemis.services.graph_files import graph_file
from artemis.services.repair import repaired
from artemis.theory.definitions import is_artemis

GRID = Lesson.of(nx.convert_node_labels_to_integers(nx.grid_2d_graph(2, 3), first_label=5), "grid")


def test_a_download_carries_a_proper_coloring():
    G = nx.parse_graphml(graph_file(GRID, "graphml"))
    colors = dict(G.nodes(data="color"))
    assert G.number_of_edges() == 7 and set(colors.values()) == {1, 2}
    assert all(colors[u] != colors[v] for u, v in G.edges)
    assert graph_file(GRID, "dot").count("fillcolor") >= 6


@pytest.mark.parametrize("format", ["dot", "graphml"])
def test_a_download_is_drawn_as_on_screen(format):
    back = open_bytes(graph_file(GRID, format).encode(), f"g.{format}").lesson

    def shape(points):
        moves = [complex(*q) - complex(*p) for p, q in combinations(points, 2)]
        return [move / abs(moves[0]) for move in moves]

    assert shape(back.positions) == pytest.approx(shape(positions_of(GRID)), abs=0.02)


def test_one_huge_name_is_not_written_out_for_every_edge():
    star = Lesson.of(nx.star_graph(["x" * 2_000_000, *range(100)]), "star")
    for format in ("edgelist", "dot", "graphml"):
        with pytest.raises(InputError, match="Take the lesson file"):
            graph_file(star, format)
    assert nx.from_graph6_bytes(graph_file(star, "graph6").strip().encode()).number_of_edges() == 100


@pytest.mark.parametrize("G", [nx.petersen_graph(), nx.complement(nx.cycle_graph(7))])
def test_a_repair_leaves_an_induced_artemis_subgraph_where_it_stood(G):
    lesson = Lesson.of(G, "G")
    made = repaired(lesson)
    gone = {lesson.names[removal.vertex] for removal in made.repair.removed}
    left = made.rest.named_graph()
    assert gone and set(left) == set(lesson.names) - gone and is_artemis(left)
    assert set(map(frozenset, left.edges)) == set(map(frozenset, lesson.named_graph().subgraph(left).edges))
    assert (
        dict(left.nodes(data="pos")).items()
        < dict(zip(lesson.names, positions_of(lesson), strict=True)).items()
    )
