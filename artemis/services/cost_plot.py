"""Counted work against the bounds of the cost lemmas, as images."""

from __future__ import annotations

from functools import cache
from typing import Any

import networkx as nx

from artemis.algorithm.metering import metered_events
from artemis.figures.plot_style import plot_png
from artemis.lemmas.catalog import LEMMAS
from artemis.lessons.lesson import Lesson
from artemis.services.learn import places_in
from artemis.theory.generators import FAMILIES

Points = list[tuple[int, int]]

_SIZES = (8, 16, 32, 64, 128)


def points(lesson: Lesson, key: str) -> Points:
    """(bound, work) for each call of the lemma's procedure in the lesson's run, or for the run as a whole."""
    if cost := LEMMAS[key].cost:
        return [cost.point(place) for place in places_in(lesson, key)[1] if place.call]
    work = sum(call.work for _, call in metered_events(lesson.graph(), lesson.chooser()) if call)
    return [(len(lesson.names) ** 2 * lesson.edge_count, work)]


@cache
def _backdrop(key: str) -> Points:
    graphs: list[nx.Graph] = [family.make(n) for family in FAMILIES.values() for n in _SIZES]
    return sorted({point for G in graphs for point in points(Lesson.of(G, ""), key)})


def work_plot(lesson: Lesson, key: str, dark: bool) -> bytes:
    """The work of the lesson's calls among those on generated graphs, as a PNG."""
    cost, mine, others = LEMMAS[key].cost, points(lesson, key), _backdrop(key)
    bound, dot = (cost.formula, "call") if cost else ("n²m", "run")

    def draw(axes: Any, ink: str) -> None:
        reach = [0, 1, 1.3 * max(x for x, _ in mine + others)]
        if cost:
            limit = [cost.constant * x for x in reach[1:]]
            axes.plot(reach[1:], limit, color="#d55e00", label=f"the limit: {cost.constant} × the bound")
        axes.plot(reach, reach, color=ink, linestyle=":", label="work equal to the bound")
        label = f"a {dot} on a generated graph, {_SIZES[0]} to {_SIZES[-1]} vertices"
        axes.scatter(*zip(*others, strict=True), s=14, color="#56b4e9", alpha=0.7, linewidths=0, label=label)
        if mine:
            label = f"{'a call' if cost else 'the run'} on the graph above"
            look = {"s": 48, "marker": "D", "color": "#e69f00", "edgecolors": ink, "zorder": 3}
            axes.scatter(*zip(*mine, strict=True), label=label, **look)
        for scale in (axes.set_xscale, axes.set_yscale):
            scale("symlog", linthresh=1, linscale=0.3)
        axes.set(xlim=(-0.4, None), ylim=(-0.6, None))

    return plot_png(
        draw,
        f"the bound, {bound}",
        f"work counted in {cost.procedure if cost else 'the three procedures'}",
        dark,
    )
