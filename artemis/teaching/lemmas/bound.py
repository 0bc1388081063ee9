"""The O(n²m) bound on one run: the work before each contraction, added up."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace

from artemis.algorithm import events as ev
from artemis.algorithm.metering import metered_events
from artemis.lessons.lesson import Lesson
from artemis.teaching.lemmas import drawings
from artemis.teaching.lemmas.scene import Frames, Scene
from artemis.teaching.story import Listing, Story
from artemis.theory.budget import Budget
from artemis.theory.lemmas.place import Place, Setting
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


def bound_story(lesson: Lesson) -> Story:
    """One frame for each pair of the lesson's run. The lesson must have positions."""
    return replace(drawings.alone(lesson).story, frames=list(_frames(lesson)))


def _frames(lesson: Lesson) -> Frames:
    G = lesson.graph()
    n, m = len(G), G.number_of_edges()
    s = Scene(Place(Setting.of(G)), lesson.names, Budget())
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
        if isinstance(event, ev.PairContracted):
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
        elif isinstance(event, ev.Colored):
            yield s.frame(
                f"After {counted(pairs, 'contraction')} the searches end, having taken work {total:,} in all. "
                f"Compare n²m = {n * n * m:,}.",
                "The bound hides a constant and allows for the worst graph. The plot under the player shows "
                "how the work grows.",
                colors={v: color for color, X in enumerate(event.classes, 1) for v in X},
                heading="The total",
                code=(_SUM, "total"),
            )
