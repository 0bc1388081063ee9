"""The O(n²m) bound on one run: the work before each contraction, added up."""

from collections import Counter
from dataclasses import replace

from artemis.algorithm.events import Colored, PairContracted
from artemis.algorithm.metering import metered_events
from artemis.lemmas import Case, Chapter, Frames, Lemma, Place, Scene
from artemis.lemmas.drawings import alone
from artemis.lemmas.graphs import TOUR
from artemis.lemmas.place import Setting
from artemis.lessons.lesson import Lesson
from artemis.teaching.story import Listing
from artemis.theory.budget import Budget
from artemis.words import counted

_SUM = Listing(
    "Adding it up",
    {
        "count": "at most n contractions",
        "pair": "for each, T costs O(nm) over all levels (3.3),\nthe outer path O(nm) (4.4), the pair O(m) (5.2)",
        "total": "in all: n · O(nm) = O(n²m)",
    },
)
_WHY = (
    "Each level of the descent pays O(m) for each vertex that it leaves behind, and no vertex is left behind twice. "
    "So one pair costs O(nm), however deep the search goes."
)


def _frames(lesson: Lesson) -> Frames:
    G = lesson.graph()
    n, m = len(G), G.number_of_edges()
    s = Scene(Place(Setting.of(G)), Budget(), lesson.names)
    yield s.frame(
        f"This graph has n = {counted(n, 'vertex', 'vertices')} and m = {counted(m, 'edge')}.",
        "Each contraction leaves one vertex fewer and no more edges, so there are at most n of them, each on at most m edges. "
        "Work is counted as 1 for each vertex read, and 1 for each of its neighbors.",
        heading="The count",
        code=(_SUM, "count"),
    )
    spent: Counter[str] = Counter()
    total = pairs = 0
    for event, call in metered_events(G, lesson.chooser()):
        if call:
            spent[call.procedure] += call.work
            total += call.work
        if isinstance(event, PairContracted):
            pairs += 1
            s = s.at(Place(s.place.setting, pair=(event.a, event.b)))
            yield s.frame(
                f"Finding {s.name.all(s.place.pair)} took work {spent.total():,}: "
                f"{spent['Find_Interesting']:,} for T, {spent['Find_Outer_Path']:,} for outer paths and "
                f"{spent['Find_Even_Pair']:,} for the pair. Compare nm = {n * m:,}.",
                _WHY,
                roles={"pair": s.place.pair},
                lines={"pair": [s.place.pair]},
                heading=f"Pair {pairs}",
                code=(_SUM, "pair"),
            )
            s = s.at(s.place.contracted())
            spent.clear()
        elif isinstance(event, Colored):
            yield s.frame(
                f"After {counted(pairs, 'contraction')} the searches end, having taken work {total:,} in all. "
                f"Compare n²m = {n * n * m:,}.",
                "The bound hides a constant and allows for the worst graph. The plot under the player shows "
                "how the work grows.",
                colors={v: color for color, X in enumerate(event.classes, 1) for v in X},
                heading="The total",
                code=(_SUM, "total"),
            )


THEOREM = Lemma(
    "bound",
    "The O(n²m) bound",
    r"An Artemis graph with $n$ vertices and $m \ge 1$ edges can be colored with $\chi(G)$ colors in time $O(n^2 m)$: "
    r"there are fewer than $n$ contractions, and finding each pair takes time $O(nm)$ over all levels of the descent.",
    "This is the paper's result. The earlier bound for the same method was O(n⁴m).",
    proof="proved",
    rests_on=("fonlupt-uhry", "2.1", "2.3", "2.5", "3.3", "4.4", "5.2"),
    route=(Chapter.THE_PAIR, 6),
    spot=(5.15, 2.5),
    story=lambda lesson: replace(alone(lesson).story, frames=list(_frames(lesson))),
    examples=[Case("The whole idea", TOUR, "")],
    no_counterexample="The count holds for any graph; outside the class it is the coloring that may not be optimal.",
)
