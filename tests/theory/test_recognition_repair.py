import pickle
from itertools import combinations

import networkx as nx
import pytest

from artemis.errors import InputError
from artemis.theory import definitions
from artemis.theory.budget import Budget
from artemis.theory.recognition import repair
from artemis.theory.recognition.repair import Repair, make_artemis
from benchmarks.hard_graphs import too_hard

IS_SHAPE = {
    "odd hole": definitions.is_hole,
    "antihole": definitions.is_antihole,
    "prism": definitions.is_prism,
}


def without(G, vertices):
    return definitions.induced(G, [v for v in G if v not in vertices])


def checked(G, answer):
    """The removed vertices, once each is seen to lie in a true obstruction that no earlier removal had broken."""
    gone = []
    for removal in answer.removed:
        witness = removal.reason.witness
        assert IS_SHAPE[removal.reason.obstruction](G, witness)
        assert removal.reason.obstruction != "odd hole" or len(witness) % 2 == 1
        assert removal.vertex in witness and not set(gone) & set(witness)
        gone.append(removal.vertex)
    if answer.verdict == "yes":
        assert definitions.is_artemis(without(G, gone))
    return set(gone)


def test_the_rest_is_artemis_and_no_vertex_can_be_put_back():
    graphs = [nx.gnp_random_graph(14, p, seed) for p in (0.25, 0.5, 0.75) for seed in range(25)]
    kinds = set()
    for G in [*graphs, nx.complement(nx.cycle_graph(8)), nx.Graph()]:
        answer = make_artemis(G, 60)
        gone = checked(G, answer)
        assert answer.verdict == "yes"
        for removal in answer.removed:
            assert gone & set(removal.reason.witness) == {removal.vertex}
            kinds.add(removal.reason.obstruction)
    assert kinds == set(IS_SHAPE)


def test_the_karate_club_loses_the_fewest_possible():
    G = nx.karate_club_graph()
    assert len(checked(G, make_artemis(G, 60))) == 2
    assert all(definitions.find_odd_hole(without(G, one)) for one in combinations(G, 1))


def test_the_answer_is_in_names_and_repeats_and_leaves_the_graph_alone():
    G = nx.les_miserables_graph()
    answer = make_artemis(G, 60)
    assert len(answer.removed) == 3 and all(removal.vertex in G for removal in answer.removed)
    assert pickle.loads(pickle.dumps(answer)) == make_artemis(G, 60)
    assert nx.utils.graphs_equal(G, nx.les_miserables_graph())


def test_what_is_returned_is_true_wherever_the_budget_ends(monkeypatch):
    G, outcomes = nx.gnp_random_graph(16, 0.4, 1), set()
    for ticks in range(0, 6000, 100):
        monkeypatch.setattr(repair, "start_clock", lambda _, ticks=ticks: Budget(ticks=ticks))
        answer = make_artemis(G)
        outcomes.add((answer.verdict, bool(checked(G, answer))))
    assert outcomes == {("unknown", False), ("unknown", True), ("yes", True)}


def test_nothing_is_removed_on_suspicion():
    assert make_artemis(too_hard(), 0.1) == Repair((), "unknown")


def test_a_senseless_budget_is_refused():
    with pytest.raises(InputError, match="time budget"):
        make_artemis(nx.path_graph(3), -1)
