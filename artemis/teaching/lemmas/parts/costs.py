"""The work of one call, step by step: Lemmas 3.3, 4.4 and 5.2."""

from __future__ import annotations

from dataclasses import replace

from artemis.algorithm import events as ev
from artemis.teaching.lemmas.parts.replayed import replayed
from artemis.teaching.lemmas.scene import Frames, Part, Scene
from artemis.theory.lemmas import conclusions as c
from artemis.theory.lemmas.catalog import Claim
from artemis.theory.lemmas.costs import BOUNDS, CONSTANTS, cost_at

_WHY_IT_IS_CHEAP: dict[type[ev.Event], str] = {
    ev.NonSimplicialFound: "Finding t takes a few passes over the graph: O(n + m).",
    ev.VerticesSetAside: "Each test of N(u) ∩ C costs O(m) at most, and a vertex in Z is never tested again.",
    ev.InterestingSetGrown: "The test and the update of C cost O(m), and a vertex in T is never tested again.",
    ev.InterestingSetFound: "The k vertices still in C(T) were never tested, so there were at most n − k tests.",
    ev.DisjointCliquesFound: "Comparing each degree with the size of its component takes O(n + m).",
    ev.VerticesMarked: "A vertex that is marked is never searched from again.",
    ev.SearchLayerScanned: "One search reads each vertex of its component once, and each vertex of M once: O(m).",
    ev.CliqueBroken: "Each vertex that enters M is compared with the rest of M just once.",
    ev.OuterPathFound: "The second search happens only once, and reads the same component again: O(m).",
    ev.NoOuterPath: "Each of the l components had at most one search. A vertex of C(T) may be read in each, hence l·m.",
    ev.CliquesFound: "A and B come from the neighbors of just four vertices.",
    ev.ReachSetsFound: "These are two breadth-first searches, and each reads an edge only a few times: O(m).",
    ev.PairChosen: "Each vertex of A and B is read once, to count its neighbors in K or L.",
    ev.PromiseFailed: "The procedure stops here.",
}
_LAST_WORDS = {
    "Find_Interesting": "k is the size of the final C(T), or n if there is no T.",
    "Find_Outer_Path": "l counts the components outside T and C(T).",
    "Find_Even_Pair": "m counts the edges of G.",
}


def work_is_bounded(s: Scene, holds: bool) -> Frames:
    cost, total = cost_at(s.place), 0
    shares = s.place.call.shares if s.place.call else ()
    for (event, frame), (_, work) in zip(replayed(s), shares, strict=True):
        total += work
        yield replace(
            frame, why=f"Work in this step: {work:,}; so far: {total:,}. {_WHY_IT_IS_CHEAP[type(event)]}"
        )
    sizes = ", ".join(f"{letter} = {value:,}" for letter, value in cost.sizes.items())
    constant = CONSTANTS[cost.procedure]
    yield replace(
        frame,
        code=None,
        text=f"The work was {cost.work:,}. With {sizes}, the bound {BOUNDS[cost.procedure]} is {cost.bound:,}.",
        why=f"{_LAST_WORDS[cost.procedure]} Counting this program's passes over the graph allows {constant} times "
        f"the bound, or {cost.limit:,}, and the work is {'within' if holds else 'above'} that. "
        "The plot under the player shows many more calls.",
    )


PARTS: dict[Claim, Part] = {
    c.work_is_bounded: Part("the work is at most a constant times the bound", work_is_bounded)
}
