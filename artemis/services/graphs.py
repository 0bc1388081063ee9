"""A lesson's run, its verdict and its result."""

from __future__ import annotations

import gc
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from artemis.algorithm.api import Coloring, result_of
from artemis.drawing.layout import positions_of
from artemis.drawing.obstruction_story import witness_story
from artemis.drawing.run_story import MAX_PLAYER_VERTICES, fits_player, run_story
from artemis.formats import coloring_csv
from artemis.lessons.lesson import Lesson
from artemis.player.deltas import TooManySteps
from artemis.player.network import story_json
from artemis.teaching.story import Frame, Story
from artemis.teaching.summary import describe_verdict, size_of
from artemis.theory.recognition import Recognition, recognize


class _VerdictNeeded(Exception):
    """The narration has asked whether the graph is Artemis."""


def playable_run(lesson: Lesson, found: Recognition | None = None) -> str:
    """The JSON of the lesson's run, or "" if it is more than the player handles well. It goes by `found`, if given."""
    return _playable(lesson, (lambda: found.verdict) if found else None)


def run_without_verdict(lesson: Lesson) -> str | Literal[False]:
    """`playable_run`, or False if its words depend on the verdict, which a page must share with its badge."""

    def refuse() -> str:
        raise _VerdictNeeded

    try:
        return _playable(lesson, refuse)
    except _VerdictNeeded:
        return False


def _playable(lesson: Lesson, verdict: Callable[[], str] | None) -> str:
    # A long run is many small lists that all stay alive, and the cycle collector would walk them again and again.
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        return story_json(run_story(lesson, verdict)) if fits_player(lesson) else ""
    except TooManySteps:
        return ""
    finally:
        if was_collecting:
            gc.enable()


def verdict(lesson: Lesson) -> Recognition:
    """Whether the lesson's graph is Artemis; the witness is in vertex numbers."""
    return recognize(lesson.graph())


@dataclass(frozen=True)
class Result:
    """The end of a run, with the clique in names and the colors as a file."""

    coloring: Coloring
    clique: list[str]
    csv: str


def result(lesson: Lesson) -> Result:
    """Color the lesson's graph without keeping the steps."""
    coloring = result_of(lesson.run())
    clique = [name for v, name in enumerate(lesson.names) if v in coloring.clique]
    return Result(
        coloring, clique, coloring_csv(dict(zip(lesson.names, coloring.colors.values(), strict=True)))
    )


def witness_picture(lesson: Lesson, found: Recognition) -> str:
    """The JSON of the picture of an obstruction, or "" if the obstruction itself is too large to draw."""
    return story_json(witness_story(lesson, found)) if len(found.witness) <= MAX_PLAYER_VERTICES else ""


def plain_picture(lesson: Lesson, found: Recognition) -> str:
    """The JSON of a picture of the graph alone."""
    promise = "So the algorithm is sure to color it with the fewest colors possible."
    why = (
        promise
        if found.verdict == "yes"
        else "You can still run the algorithm: a clique may prove its coloring optimal."
    )
    frame = Frame(describe_verdict(found), why, size_of(lesson))
    return story_json(Story(lesson.title, lesson.names, positions_of(lesson), tuple(lesson.edges), [frame]))
