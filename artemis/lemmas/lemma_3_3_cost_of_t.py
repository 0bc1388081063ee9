"""Lemma 3.3: the cost of Find_Interesting.

It makes 6 sweeps before its loop, and 2 of T's component in each of n - k turns: 12(n + m) + 8m(n - k).
"""

from artemis.algorithm import events
from artemis.lemmas import Chapter, Cost, Lemma
from artemis.lemmas.lemma_3_2_finding_t import FINDING_T
from artemis.lemmas.stop import ANY_GRAPH

COST = Cost(
    "Find_Interesting",
    constant=20,
    formula="max{n + m, m(n − k)}",
    sizes=lambda place: {"n": len(place.G), "m": place.G.size(), "k": len(place.C)},
    bound=lambda n, m, k: max(n + m, m * (n - k)),
    letters="k is the size of the final C(T), or n if there is no T.",
    why_cheap={
        events.NonSimplicialFound: "Finding t takes a few passes over the graph: O(n + m).",
        events.VerticesSetAside: "Each test of N(u) ∩ C costs O(m) at most, and a vertex in Z is never tested again.",
        events.InterestingSetGrown: "The test and the update of C cost O(m), and a vertex in T is never tested again.",
        events.InterestingSetFound: "The k vertices still in C(T) were never tested, so there were at most n − k tests.",
        events.DisjointCliquesFound: "Comparing each degree with the size of its component takes O(n + m).",
    },
)


LEMMA = Lemma(
    "3.3",
    "Cost of finding T",
    r"On $n$ vertices and $m$ edges, Find_Interesting takes time $O(\max\{n + m,\ m(n - k)\})$, where "
    r"$k = |C(T)|$ for the set it returns, or $k = n$ if there is none.",
    "The bound needs this: the next level down has only k vertices, so all levels together cost O(nm).",
    proof="proved",
    rests_on=("3.2",),
    route=(Chapter.THE_PAIR, 3),
    spot=(2, 3),
    needs=("call",),
    claims=[COST.claim],
    places=lambda run, _: run.calls(COST.procedure),
    cost=COST,
    examples=[FINDING_T],
    no_counterexample=ANY_GRAPH,
)
