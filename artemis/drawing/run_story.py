"""Events to frames: the story of one run."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

from artemis.algorithm.events import ContractionUndone, PairChosen, PairContracted
from artemis.algorithm.listener import events_with_lines
from artemis.algorithm.replay import Replay
from artemis.drawing.layout import positions_of
from artemis.errors import InputError
from artemis.lessons.lesson import Lesson
from artemis.teaching.narration import Grounds, narrate
from artemis.teaching.prose import Namer
from artemis.teaching.source import source_at
from artemis.teaching.story import Frame, Story
from artemis.theory.budget import Budget, OutOfBudget
from artemis.theory.definitions import odd_path
from artemis.theory.recognition import recognize

# How long to search for an odd path between a pair. It is a count, so that the words never vary.
_PAIR_CHECK_TICKS = 2_000
# The first frame should not wait for a hard verdict. Without one, each pair is checked by itself.
_RECOGNITION_SECONDS = 0.4

MAX_PLAYER_VERTICES = 500
MAX_PLAYER_EDGES = 12_000


def fits_player(lesson: Lesson) -> bool:
    """Whether the graph is small enough to draw and step through."""
    return len(lesson.names) <= MAX_PLAYER_VERTICES and lesson.edge_count <= MAX_PLAYER_EDGES


def run_story(lesson: Lesson) -> Story:
    """The lesson's run, one frame for each event."""
    if not fits_player(lesson):
        raise InputError(
            f"this graph is too large to draw: the limit is {MAX_PLAYER_VERTICES} vertices and {MAX_PLAYER_EDGES:,} edges"
        )
    frames = _RunFrames(lesson, recognize(lesson.graph(), _RECOGNITION_SECONDS).verdict == "yes")
    return Story(lesson.title, lesson.names, positions_of(lesson), tuple(lesson.edges), frames, is_run=True)


@dataclass(frozen=True)
class _RunFrames:
    lesson: Lesson
    is_artemis: bool

    def __iter__(self) -> Iterator[Frame]:
        state = Replay(self.lesson.graph())
        name = Namer(self.lesson.names, state.merged)
        grounds = Grounds()
        merged: dict[Any, tuple[Any, ...]] = {}
        present = frozenset(state.graph)
        for event, line in events_with_lines(self.lesson.run()):
            state.apply(event)
            if isinstance(event, PairChosen):
                grounds = self._grounds(event, state)
            elif isinstance(event, PairContracted | ContractionUndone):
                merged = {v: members for v, members in state.merged.items() if len(members) > 1}
                present = frozenset(state.graph)
            words = narrate(event, state, name, grounds)
            yield replace(
                words,
                source=source_at(line),
                depth=None if state.colors else state.depth,
                roles={
                    role: vertices
                    for role, vertices in {**roles_of(state), **words.roles}.items()
                    if vertices
                },
                lines={**lines_of(state), **words.lines},
                tags={**_tags(state), **words.tags},
                faded=present - state.scope,
                merged=merged,
                colors=state.colors,
            )

    def _grounds(self, pair: PairChosen, state: Replay) -> Grounds:
        # A pair from disjoint cliques is even in any graph: its chordless paths all have length 2.
        if self.is_artemis or not state.path:
            return Grounds(even=True)
        try:
            path = odd_path(state.graph, pair.a, pair.b, Budget(ticks=_PAIR_CHECK_TICKS))
        except OutOfBudget:
            return Grounds()
        return Grounds(path is None, path or ())


def roles_of(state: Replay) -> dict[str, Any]:
    """The sets in play, by role."""
    sets = {
        role: getattr(state, role)
        for role in ("T", "C", "U", "Z", "marked", "M", "A", "B", "K", "L", "clique")
    }
    return sets | {"pair": frozenset(state.pair)}


def lines_of(state: Replay) -> dict[str, Any]:
    """The outer path and the pair, as lines."""
    return {"path": list(pairwise(state.path)), "pair": list(pairwise(state.pair))}


def _tags(state: Replay) -> dict[Any, Any]:
    if state.pair:
        return dict(zip(state.pair, "ab", strict=True))
    path = state.path
    return {path[0]: "x", path[1]: "v", path[-2]: "w", path[-1]: "y"} if path else {}
