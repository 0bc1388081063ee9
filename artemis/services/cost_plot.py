"""Counted work against the bounds of the cost lemmas, as images."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

import networkx as nx

from artemis.algorithm.metering import ProcedureName, metered_events
from artemis.figures.plot_style import plot_png
from artemis.lessons.lesson import Lesson
from artemis.services.learn import places_in
from artemis.teaching.lemmas.statements import BOUND
from artemis.theory.generators import FAMILIES
from artemis.theory.lemmas.costs import BOUNDS, CONSTANTS, cost_at

Points = list[tuple[int, int]]

PLOTTED: dict[str, ProcedureName | None] = {
    "3.3": "Find_Interesting",
    "4.4": "Find_Outer_Path",
    "5.2": "Find_Even_Pair",
    BOUND: None,
}
_SIZES = (8, 16, 32, 64, 128)


def points(lesson: Lesson, key: str) -> Points:
    """(bound, work) for each call of the lemma's procedure in the lesson's run, or for the run as a whole."""
    if key == BOUND:
        work = sum(call.work for _, call in metered_events(lesson.graph(), lesson.chooser()) if call)
        return [(len(lesson.names) ** 2 * lesson.edge_count, work)]
    costs = (cost_at(place) for place in places_in(lesson, key)[1] if place.call)
    return [(cost.bound, cost.work) for cost in costs]


@lru_cache(maxsize=len(PLOTTED))
def _backdrop(key: str) -> Points:
    graphs: list[nx.Graph] = [family.make(n) for family in FAMILIES.values() for n in _SIZES]
    return sorted({point for G in graphs for point in points(Lesson.of(G, ""), key)})


def work_plot(lesson: Lesson, key: str, dark: bool) -> bytes:
    """The work of the lesson's calls among those on generated graphs, as a PNG."""
    procedure, mine, others = PLOTTED[key], points(lesson, key), _backdrop(key)
    bound, dot = (BOUNDS[procedure], "call") if procedure else ("n²m", "run")

    def draw(axes: Any, ink: str) -> None:
        reach = [0, 1, 1.3 * max(x for x, _ in mine + others)]
        if procedure:
            limit = [CONSTANTS[procedure] * x for x in reach[1:]]
            axes.plot(
                reach[1:], limit, color="#d55e00", label=f"the limit: {CONSTANTS[procedure]} × the bound"
            )
        axes.plot(reach, reach, color=ink, linestyle=":", label="work equal to the bound")
        label = f"a {dot} on a generated graph, {_SIZES[0]} to {_SIZES[-1]} vertices"
        axes.scatter(*zip(*others, strict=True), s=14, color="#56b4e9", alpha=0.7, linewidths=0, label=label)
        if mine:
            label = f"{'a call' if procedure else 'the run'} on the graph above"
            look = {"s": 48, "marker": "D", "color": "#e69f00", "edgecolors": ink, "zorder": 3}
            axes.scatter(*zip(*mine, strict=True), label=label, **look)
        for scale in (axes.set_xscale, axes.set_yscale):
            scale("symlog", linthresh=1, linscale=0.3)
        axes.set(xlim=(-0.4, None), ylim=(-0.6, None))

    return plot_png(
        draw, f"the bound, {bound}", f"work counted in {procedure or 'the three procedures'}", dark
    )
