import copy
import dataclasses
import os
import subprocess
import sys
from itertools import islice

import networkx as nx
import pytest

import artemis
from artemis.algorithm.api import result_of
from artemis.algorithm.choices import scripted, take_first
from artemis.algorithm.coloring import certifies
from artemis.algorithm.listener import events_of
from artemis.algorithm.replay import Replay
from artemis.algorithm.run import Run
from artemis.graph import BitGraph, members
from artemis.theory import definitions
from artemis.theory.generators import FAMILIES
from tests.algorithm.oracle import check_result


@pytest.mark.parametrize(
    ("G", "colors"),
    [
        (nx.Graph(), 0),
        (nx.empty_graph(1), 1),
        (nx.empty_graph(5), 1),
        (nx.complete_graph(6), 6),
        (nx.disjoint_union(nx.cycle_graph(6), nx.complete_graph(3)), 3),
        (nx.grid_2d_graph(5, 5), 2),
        (nx.Graph([("a", 1), (1, (2, 3)), ((2, 3), frozenset())]), 2),
    ],
)
def test_edge_cases_and_any_hashable_vertices(G, colors):
    result = check_result(G, None)
    assert (result.num_colors, result.optimal) == (colors, True)
    assert list(artemis.steps(G))[-1].optimal


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_directions_repeats_and_loops_are_dropped_and_the_graph_is_unchanged(kind):
    G = kind([(0, 1), (0, 1), (2, 1), (2, 0), (2, 2), (3, 2)])
    before = copy.deepcopy(G)
    assert artemis.color(G) == artemis.color(nx.Graph([(0, 1), (1, 2), (0, 2), (2, 3)]))
    list(artemis.steps(G))
    assert nx.utils.graphs_equal(G, before)


def test_events_are_immutable_and_lazy():
    first_two = list(islice(artemis.steps(nx.grid_2d_graph(60, 60)), 2))
    assert [event.kind for event in first_two] == ["started", "non_simplicial_found"]
    with pytest.raises(dataclasses.FrozenInstanceError):
        first_two[1].t = 0
    assert all(isinstance(hash(event), int) for event in artemis.steps(nx.cycle_graph(6)))


def test_a_descent_deeper_than_the_call_stack():
    G = nx.complement(nx.Graph((2 * i, 2 * i + 1) for i in range(150)))
    limit = sys.getrecursionlimit()
    sys.setrecursionlimit(120)
    try:
        result = artemis.color(G)
    finally:
        sys.setrecursionlimit(limit)
    assert (result.num_colors, result.optimal) == (150, True)


@pytest.mark.parametrize("family", FAMILIES)
def test_the_default_run_takes_the_first_of_all_legal_candidates(family):
    for seed in range(5):
        G = nx.disjoint_union(FAMILIES[family].make(30, seed), FAMILIES[family].make(8, seed))
        assert list(events_of(Run(BitGraph(G), take_first))) == list(artemis.steps(G))


def test_seeds_repeat_and_differ():
    G = FAMILIES["hole_rich"].make(14, 0)
    assert list(artemis.steps(G, 5)) == list(artemis.steps(G, 5)) != list(artemis.steps(G, 6))


def test_an_illegal_recorded_choice_is_refused():
    with pytest.raises(artemis.InputError, match="not legal"):
        result_of(Run(BitGraph(nx.path_graph(3)), scripted([1])))


def test_no_dependence_on_hash_order_and_no_heavy_imports():
    program = (
        "import sys, artemis, artemis.cli, networkx as nx;"
        "print(artemis.color(nx.les_miserables_graph(), 3).colors);"
        "assert not {'streamlit', 'pyvis', 'matplotlib'} & set(sys.modules)"
    )
    outputs = {
        subprocess.check_output([sys.executable, "-c", program], env=os.environ | {"PYTHONHASHSEED": seed})
        for seed in "12"
    }
    assert len(outputs) == 1


@pytest.mark.parametrize(
    ("classes", "clique", "verdict"),
    [
        ([0b101, 0b010], 0b011, True),
        ([0b011, 0b100], 0b011, False),  # An edge inside a color.
        ([0b001, 0b010], 0b011, False),  # A vertex without a color.
        ([0b101, 0b010], 0b101, False),  # No clique.
        ([0b001, 0b010, 0b100], 0b011, False),  # A clique too small.
    ],
)
def test_the_certificate_can_fail(classes, clique, verdict):
    assert certifies(BitGraph(nx.path_graph(3)).N, classes, clique) is verdict


@pytest.mark.parametrize("vertices", [[], [0], [3, 700], list(range(0, 300, 2))])
def test_members_of_sparse_and_dense_sets(vertices):
    assert members(sum(1 << v for v in vertices)) == vertices


def test_replay_follows_the_contractions_there_and_back():
    graphs = [FAMILIES["hole_rich"].make(16, 2)]
    state = Replay(graphs[0])
    for event in artemis.steps(graphs[0]):
        state.apply(event)
        if event.kind == "pair_contracted":
            graphs.append(definitions.contract(graphs[-1], event.a, event.b))
        elif event.kind == "contraction_undone":
            graphs.pop()
        assert nx.utils.edges_equal(state.graph.edges, graphs[-1].edges) and set(state.graph) == set(
            graphs[-1]
        )
        assert sorted(v for group in state.merged.values() for v in group) == list(range(16))
        assert not state.colors or definitions.is_proper(state.graph, state.colors)
