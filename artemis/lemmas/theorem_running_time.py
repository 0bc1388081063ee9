"""The O(n²m) bound on one run: the levels that lead to each pair, who pays for each, and the sum."""

from dataclasses import replace
from typing import get_args

from artemis.algorithm.events import Descended, Event, OuterPathFound, PairChosen, PairContracted, Returned
from artemis.algorithm.metering import ProcedureName
from artemis.lemmas import Case, Chapter, Frames, Lemma, Place, Run, Scene, drawn
from artemis.lemmas.cost import UNIT
from artemis.lemmas.drawings import alone
from artemis.lemmas.graphs import TOUR
from artemis.lessons.lesson import Lesson
from artemis.teaching.story import Listing
from artemis.theory.budget import Budget
from artemis.words import counted

_SUM = Listing(
    "Adding it up",
    {
        "count": "fewer than n contractions",
        "level": "a level costs O(m) for each vertex\nthat it leaves behind (3.3, 4.4)",
        "pair": "no vertex is left behind twice, and the\nchoice costs O(m) (5.2): O(nm) a pair",
        "total": "in all: n · O(nm) = O(n²m)",
    },
)
_MOST_PAIRS = 6
_NESTED = drawn(
    "A path under two roofs",
    "1:1.4,3 2:7.4,0.4 3:5,6.4 4:-1,1 5:8.6,3 6:5,3.4 7:8.6,6.4 8:2.6,0.4",
    "3-1 3-8 3-2 3-5 3-6 3-7 6-1 6-8 6-2 6-5 1-8 8-2 2-5 5-7 1-4",
)


def _frames(lesson: Lesson) -> Frames:
    G = lesson.graph()
    n, m, run = len(G), G.size(), Run(G, lesson.chooser(), Budget())
    whole = Scene(Place(run.start), Budget(), lesson.names)
    yield whole.frame(
        f"This graph has n = {counted(n, 'vertex', 'vertices')} and m = {counted(m, 'edge')}. "
        "The search for a pair goes down through levels, each inside the C(T) of the one before.",
        f"Each contraction leaves one vertex fewer and no more edges, so there are fewer than n. {UNIT}",
        heading="The count",
        code=(_SUM, "count"),
    )
    work = {
        place.step: place.call.work
        for name in get_args(ProcedureName)
        for place in run.calls(name)
        if place.call
    }
    pairs, spent, unbilled = 0, 0, 0
    left: dict[
        int, str
    ] = {}  # The level at which each vertex has been left behind, in the search for this pair.
    depth = 0
    for place in run.at(Event):
        event, unbilled = place.events[0], unbilled + work.get(place.step, 0)
        if pairs == _MOST_PAIRS:
            break
        if isinstance(event, Descended | OuterPathFound):
            s = whole.at(place).mark_T()
            behind = s.T | place.outside
            left |= dict.fromkeys(behind, f"level {depth}")
            ending = (
                "The next level has only C(T)."
                if isinstance(event, Descended)
                else "An outer path ends the descent."
            )
            yield s.frame(
                f"Level {depth} has {counted(len(s.G), 'vertex', 'vertices')}, and costs {unbilled:,}. The bill goes "
                f"to what it leaves behind: {s.name.all(behind)}. {ending}",
                "Only vertices outside C(T) were tested or searched from, at O(m) each. No deeper level sees them again."
                if unbilled
                else "This T was kept from before, and nothing had to be read again.",
                focus=behind,
                tags=left,
                heading=f"Toward pair {pairs + 1}: level {depth}",
                code=(_SUM, "level"),
            )
            spent, unbilled = spent + unbilled, 0
        elif isinstance(event, PairChosen):
            s, pairs = whole.at(place), pairs + 1
            yield s.frame(
                f"Choosing {s.name.all(s.pair)} costs {unbilled:,} more, so this pair has cost {spent + unbilled:,}. "
                f"That is {(spent + unbilled) / (n * m):.1f} for each unit of n·m.",
                "No vertex was charged at two levels. So at most n vertices paid, O(m) each, however deep the search went.",
                roles={"pair": s.pair},
                lines={"pair": [s.pair]},
                tags=left,
                heading=f"Pair {pairs}",
                code=(_SUM, "pair"),
            )
            spent, unbilled, left = 0, 0, {}
        depth = event.depth if isinstance(event, Descended | Returned) else depth
    total, contractions = sum(work.values()), run.at(PairContracted)
    text = (
        f"The whole run makes {counted(len(contractions), 'contraction')}, and its searches cost {total:,}."
    )
    yield whole.frame(
        f"{text} That is {total / (n * n * m):.2g} for each unit of n²m." if m else text,
        "O(n²m) says that this ratio has a ceiling, the same for every graph however large. The plot under the "
        "player shows that it does not climb as graphs grow.",
        heading="The total",
        code=(_SUM, "total"),
    )


THEOREM = Lemma(
    "bound",
    "The O(n²m) bound",
    "There are fewer than n merges. On the way to each, a vertex pays at most once, at the level that leaves "
    "it behind, and pays only for a few passes over the m edges.",
    r"An Artemis graph with $n$ vertices and $m \ge 1$ edges can be colored with $\chi(G)$ colors in time $O(n^2 m)$: "
    r"there are fewer than $n$ contractions, and finding each pair takes time $O(nm)$ over all levels of the descent.",
    "This is the paper's result. The earlier bound for the same method was O(n⁴m).",
    paper="proved",
    steps="sketch",
    rests_on=("fonlupt-uhry", "2.1", "2.3", "2.5", "3.3", "4.4", "5.2"),
    route=(Chapter.THE_PAIR, 6),
    spot=(5.15, 2.5),
    story=lambda lesson: replace(alone(lesson).story, frames=list(_frames(lesson))),
    examples=[Case("Three levels", _NESTED, ""), Case("The whole idea", TOUR, "")],
    no_counterexample="The count holds for any graph; outside the class it is the coloring that may not be optimal.",
)
