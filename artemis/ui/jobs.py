"""The heavy work on a lesson that pages hand to a worker. Nothing here may import Streamlit."""

from __future__ import annotations

from dataclasses import dataclass

from artemis.algorithm.api import Coloring, result_of
from artemis.errors import InputError
from artemis.formats import coloring_csv, write_graph
from artemis.formats.lesson import Lesson
from artemis.formats.opening import Opened, open_bytes
from artemis.render.deltas import TooManySteps
from artemis.render.frames import fits_player, run_story
from artemis.render.network import story_json
from artemis.theory.recognition import Recognition, recognize


def playable_run(lesson: Lesson) -> str:
    """The JSON of the lesson's run, or "" if it is more than the player handles well."""
    try:
        return story_json(run_story(lesson)) if fits_player(lesson) else ""
    except TooManySteps:
        return ""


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
    coloring = result_of(lesson.run(watched=False))
    clique = [name for v, name in enumerate(lesson.names) if v in coloring.clique]
    return Result(
        coloring, clique, coloring_csv(dict(zip(lesson.names, coloring.colors.values(), strict=True)))
    )


def read(data: bytes, filename: str, format: str | None, index: int) -> Opened | InputError:
    """The lesson in an upload, or why there is none."""
    try:
        return open_bytes(data, filename, format, index)
    except InputError as error:
        return error


def graph_file(lesson: Lesson, format: str) -> str:
    """The lesson's graph in one of the formats to download."""
    return write_graph(lesson.named_graph(), format)
