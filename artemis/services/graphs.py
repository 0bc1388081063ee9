"""The heavy work on a lesson that pages hand to a worker."""

from __future__ import annotations

from dataclasses import dataclass, replace

from artemis.algorithm.api import Coloring, result_of
from artemis.drawing.layout import positions_of
from artemis.drawing.obstruction_story import witness_story
from artemis.drawing.run_story import MAX_PLAYER_VERTICES, fits_player, run_story
from artemis.errors import InputError
from artemis.formats import coloring_csv, write_graph
from artemis.lessons.lesson import Lesson, pack_edges
from artemis.lessons.opening import Opened, open_bytes
from artemis.player.deltas import TooManySteps
from artemis.player.network import story_json
from artemis.teaching.story import Frame, Story
from artemis.teaching.summary import describe_verdict, size_of
from artemis.theory.generators import FAMILIES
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
    coloring = result_of(lesson.run())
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


def retyped(text: str, before: Lesson) -> Lesson | InputError:
    """The graph in the editor's text form, drawn as before if it has no new vertex."""
    if not text.strip():
        return Lesson(before.title, (), b"")
    opened = read(text.encode("utf-8", "replace"), "", None, 0)
    if isinstance(opened, InputError):
        return opened
    places = dict(zip(before.names, positions_of(before), strict=True))
    if not places.keys() >= set(opened.lesson.names):
        return opened.lesson
    return replace(opened.lesson, positions=tuple(places[name] for name in opened.lesson.names))


def generated(family: str, size: int, seed: int) -> Lesson:
    """A graph of one of the families, with its vertices named from 1."""
    G = FAMILIES[family].make(size, seed)
    title = f"{FAMILIES[family].title}, seed {seed}"
    return Lesson(title, tuple(str(v + 1) for v in range(size)), pack_edges(G.edges))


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
