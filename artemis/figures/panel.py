"""A frame as a scene: the graph, its legend, and its words."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import numpy as np

from artemis.drawing.geometry import detour, fit
from artemis.drawing.proportions import PROPORTIONS
from artemis.figures import paint
from artemis.figures.fonts import paragraph, printable, width_of
from artemis.figures.paint import Look
from artemis.figures.scene import MUTED, Mark, Scene, Strokes, Style, Text, in_a_row, stacked
from artemis.teaching.prose import cite, merged_label
from artemis.teaching.roles import LINES, ROLES, Line
from artemis.teaching.story import Edge, Frame, Story


def _lines_in(frame: Frame) -> Iterator[tuple[Line, list[Edge], int]]:
    """Each kind of line in the frame, with its pairs and how many kinds of band lie under it."""
    bands = 0
    for key, look in LINES.items():
        if pairs := list(frame.lines.get(key, ())):
            yield look, pairs, bands
            bands += look.style == "band"


class Panels:
    """Draws the frames of one story at one width, with every vertex holding its place."""

    def __init__(self, story: Story, width: float, most_graph_height: float) -> None:
        self.story, self.width = story, width
        self.placement = fit(story.positions, width, most_graph_height)
        self.is_dense = len(story.edges) > PROPORTIONS["mostEdgesForDetours"]
        self.text_size = min(10.0, 5.5 + width / 100)

    def step(self, number: int, frame: Frame) -> Scene:
        """The whole figure for a step."""
        why = f"{frame.why} ({cite(frame.lemma)})" if frame.why and frame.lemma else frame.why
        return stacked(
            self.heading(f"Step {number:,}: {frame.heading}"),
            self.picture(frame),
            self.words(frame.text),
            paragraph(why, self.width, self.text_size * 0.88, color=MUTED),
            gap=3,
        )

    def heading(self, text: str) -> Scene:
        """The line above a picture."""
        return paragraph(text, self.width, self.text_size * 1.1, "bold", most_lines=2)

    def words(self, text: str) -> Scene:
        """A caption."""
        return paragraph(text, self.width, self.text_size)

    def picture(self, frame: Frame) -> Scene:
        """The graph and its legend."""
        return stacked(self.graph(frame), self._legend(frame))

    def graph(self, frame: Frame) -> Scene:
        """The graph as contracted so far."""
        places, radius = self.placement.places, self.placement.radius
        at = list(range(len(places)))
        for a, members in frame.merged.items():
            for v in members:
                at[v] = a
        looks = {v: self._look(frame, v) for v in range(len(at)) if at[v] == v and v not in frame.hidden}
        edges = {(min(at[u], at[v]), max(at[u], at[v])) for u, v in self.story.edges if at[u] != at[v]}
        shown = sorted((u, v) for u, v in edges if u in looks and v in looks)

        marks: list[Mark] = []
        for line, pairs, rank in _lines_in(frame):
            strokes = [self._route(at[u], at[v], looks) for u, v in pairs]
            marks += paint.lines(line, strokes, max(radius, 5), rank)
        for faint in (True, False):
            strokes = [self._route(u, v, looks) for u, v in shown if faint == bool({u, v} & frame.faded)]
            marks.append(Strokes(tuple(strokes), self._edge_style(faint)))
        if self.is_dense:  # So many edges would bury the highlighted lines.
            marks = marks[-2:] + marks[:-2]
        for v, look in looks.items():
            marks += paint.body(look, places[v], radius)
        for v, look in looks.items():
            marks += paint.labels(look, places[v], radius, self.width)
        return Scene(self.width, self.placement.height, tuple(marks))

    def _look(self, frame: Frame, v: int) -> Look:
        roles = [role for key, role in ROLES.items() if v in frame.roles.get(key, ())]
        return Look(
            merged_label(self.story.labels, frame.merged.get(v, (v,))),
            next((role for role in reversed(roles) if role.shape), None),
            tuple(role for role in roles if not role.shape),
            frame.tags.get(v, ""),
            frame.colors.get(v, 0),
            v in frame.faded,
        )

    def _route(self, u: int, v: int, shown: Iterable[int]) -> tuple[complex, ...]:
        places = self.placement.places
        if len(places) > PROPORTIONS["mostVerticesForDetours"] or self.is_dense:
            return places[u], places[v]
        if u > v:  # A band must bend the same way as the edge that it marks.
            return self._route(v, u, shown)[::-1]
        others = np.array([places[w] for w in shown if w not in (u, v)], dtype=complex)
        return detour(places[u], places[v], others, self.placement.radius * PROPORTIONS["clearance"])

    def _edge_style(self, faint: bool) -> Style:
        if self.is_dense:
            return Style("", "#e4e5e8" if faint else "#9a9ea7", 0.15)
        return Style("", "#cfd1d6" if faint else MUTED, max(0.4, self.placement.radius / 12))

    def _legend(self, frame: Frame) -> Scene:
        size = self.text_size * 0.85
        rows: list[list[Scene]] = [[]]
        for swatch, words in _legend_entries(frame, size * 0.55):
            words = printable(words)
            marks = Scene(marks=tuple(swatch)).at(complex(size, size * 0.9))
            caption = Text(words, complex(size * 2.2, size * 1.25), size)
            entry = Scene(size * 3 + width_of(words, size), size * 1.8, (*marks, caption))
            if sum(scene.width for scene in rows[-1]) + entry.width > self.width:
                rows.append([])
            rows[-1].append(entry)
        return stacked(*(in_a_row(*row) for row in rows))


def _legend_entries(frame: Frame, radius: float) -> Iterator[tuple[Iterable[Mark], str]]:
    """A swatch about the origin, and its meaning, for all that the frame shows."""
    for key, role in ROLES.items():
        if frame.roles.get(key):
            look = Look(body=role) if role.shape else Look(rings=(role,), faded=True)
            letter = [paint.centered(role.letter, 0, radius * 1.3)] if role.letter else []
            yield [*paint.body(look, 0, radius), *letter], ": ".join(filter(None, [role.name, role.meaning]))
    for line, _, rank in _lines_in(frame):
        yield paint.lines(line, [(-1.6 * radius, 1.6 * radius)], radius * 2, rank), line.name
    if frame.faded:
        yield paint.body(Look(faded=True), 0, radius), "outside the scope"
    if frame.colors:
        yield paint.color_number(1, 0, radius), "color number"
