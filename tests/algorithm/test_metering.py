import networkx as nx
import pytest

from artemis import steps
from artemis.algorithm.choices import seeded, take_first
from artemis.algorithm.metering import metered_events, total_work
from artemis.theory.generators import FAMILIES


def calls(G, chooser=None):
    return [call for _, call in metered_events(G, chooser) if call]


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("seed", [None, 3])
def test_counting_does_not_change_the_run(family, seed):
    G = FAMILIES[family].make(25, 1)
    assert [event for event, _ in metered_events(G, seeded(seed))] == list(steps(G, seed))


def test_a_reading_costs_one_and_the_degree():
    # On a hexagon each reading costs 3. Find_Even_Pair reads 4 rows for A and B, 1 to see that they are
    # apart, 1 + 3 + 3 for each of K and L, and 2 to pick the pair.
    call = next(call for call in calls(nx.cycle_graph(6)) if call.procedure == "Find_Even_Pair")
    assert (call.n, call.m, [work for _, work in call.shares]) == (6, 6, [3 * 4, 3 * (1 + 14), 3 * 2])


def test_a_call_sees_only_its_scope():
    assert [(call.procedure, call.n, call.m) for call in calls(nx.path_graph(3))] == [
        ("Find_Interesting", 3, 2),
        ("Find_Outer_Path", 3, 2),
        ("Find_Interesting", 2, 0),
        ("Find_Interesting", 2, 1),
    ]


def test_listing_candidates_for_a_chooser_is_free():
    G = nx.cycle_graph(40)
    assert calls(G, take_first)[0] == calls(G)[0]


def test_total_work_grows_with_the_graph_and_stays_under_the_bound():
    graphs = [FAMILIES["hole_rich"].make(n) for n in (10, 40, 160)]
    work = [total_work(G) for G in graphs]
    assert work == sorted(set(work))
    assert all(len(G) + G.size() < w < len(G) ** 2 * G.size() for G, w in zip(graphs, work, strict=True))
