"""Lemma 4.4: the cost of Find_Outer_Path. It spends 6m on each of l components, and 6 sweeps of one to finish."""

from artemis.algorithm import events
from artemis.lemmas import Case, Chapter, Cost, Lemma
from artemis.lemmas.cost import ONLY_COUNTS
from artemis.lemmas.definitions.interesting_set import maximal
from artemis.lemmas.graphs import TWO_COMPONENTS
from artemis.lemmas.searches import components

COST = Cost(
    "Find_Outer_Path",
    constant=30,
    formula="l·m",
    sizes=lambda place: {"l": len(components(place.G, place.outside)), "m": place.G.size()},
    bound=lambda count, m: count * m,
    letters="l counts the components outside T and C(T).",
    why_cheap={
        events.VerticesMarked: "A vertex that is marked is never searched from again.",
        events.SearchLayerScanned: "One search reads each vertex of its component once, and each vertex of M once: O(m).",
        events.CliqueBroken: "Each vertex that enters M is compared with the rest of M just once.",
        events.OuterPathFound: "The second search happens only once, and reads the same component again: O(m).",
        events.NoOuterPath: "Each of the l components had at most one search. A vertex of C(T) may be read in each, hence l·m.",
    },
)


LEMMA = Lemma(
    "4.4",
    "Cost of finding the path",
    r"Find_Outer_Path takes time $O(lm)$, where $m$ counts the edges and $l$ the components of "
    r"$G \setminus (T \cup C(T))$.",
    "The bound needs this: the components of different levels share no vertex, so all levels together cost O(nm).",
    proof="proved",
    rests_on=("4.3",),
    route=(Chapter.THE_PAIR, 4),
    spot=(4, 5),
    needs=("T", "call"),
    claims=[maximal, COST.claim],
    places=lambda run, _: run.calls(COST.procedure),
    cost=COST,
    examples=[
        Case(
            "Two components",
            TWO_COMPONENTS,
            "Follow one call of Find_Outer_Path, which searches two components.",
        )
    ],
    no_counterexample=ONLY_COUNTS,
)
