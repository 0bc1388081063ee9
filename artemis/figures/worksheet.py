"""The Predict questions on paper, with an answer key.

On screen a picture is shown only once the questions before it are answered. On paper a student can look
ahead, and the picture of one step is the answer to the step before. So a worksheet takes a single
picture from each round between two contractions, and gives each a page of its own.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain, groupby
from string import ascii_lowercase

from artemis.errors import InputError
from artemis.figures import matplotlib_output
from artemis.figures.fonts import printable
from artemis.figures.pages import TEXT_WIDTH, page_panels, paginate, title_block
from artemis.figures.panel import Panels
from artemis.figures.scene import MUTED, Scene, Strokes, Style, stacked
from artemis.figures.thinning import gather
from artemis.progress import part, report
from artemis.teaching.practice.question_model import EVEN_PAIR, SPECIAL_PAIR, Question
from artemis.teaching.story import Frame, Story

MOST_EXERCISES = 4
_LINE_PITCH = 19
_SETS_OF_THE_RUN = ("T", "C", "U", "Z", "A", "B", "K", "L")


@dataclass(frozen=True)
class Exercise:
    """Questions that can all be answered, in order, from one picture."""

    picture: Frame
    questions: tuple[Question, ...]

    @property
    def round(self) -> int:
        """How many contractions come before it."""
        return _contractions(self.picture)


def _contractions(frame: Frame) -> int:
    return sum(len(members) - 1 for members in frame.merged.values())


def _bare(frame: Frame, questions: Sequence[Question]) -> Frame:
    """The state at a frame, without its words or what they point at."""
    path = list(frame.lines.get("path", ()))
    focus = () if path else questions[0].focus
    return Frame(
        "",
        roles={role: frame.roles.get(role, frozenset()) for role in _SETS_OF_THE_RUN}
        | {"focus": frozenset(focus)},
        lines={"path": path},
        tags=frame.tags if path else {},
        faded=frozenset() if all(question.whole_graph for question in questions) else frame.faded,
        merged=frame.merged,
    )


def _candidates(story: Story, questions: Sequence[Question]) -> Iterator[Exercise]:
    """An exercise for each step that has questions. Those about one outer path share its first picture."""
    frames = gather(story, {question.step for question in questions})

    def moment(question: Question) -> tuple[int, int | None]:
        frame = frames[question.step]
        return _contractions(frame), None if frame.lines.get("path") else question.step

    for _, group in groupby(questions, moment):
        asked = tuple(group)
        yield Exercise(_bare(frames[asked[0].step], asked), asked)


def exercises(story: Story, questions: Sequence[Question]) -> list[Exercise]:
    """Exercises from different rounds, in the run's order, that between them cover the most concepts."""
    if not questions:
        raise InputError("the run on this graph has nothing to ask about, so there is no worksheet")
    left, chosen = list(_candidates(story, questions)), list[Exercise]()

    def worth(exercise: Exercise) -> tuple[int, int]:
        covered = {question.concept for taken in chosen for question in taken.questions}
        return len({question.concept for question in exercise.questions} - covered), len(exercise.questions)

    while left and len(chosen) < MOST_EXERCISES:
        chosen.append(max(left, key=worth))
        left = [exercise for exercise in left if exercise.round != chosen[-1].round]
    *earlier, last = sorted(chosen, key=lambda exercise: exercise.round)
    return [*(kept for kept in map(_without_the_pair, earlier) if kept.questions), last]


def _without_the_pair(exercise: Exercise) -> Exercise:
    """The names in any later picture say which pair was contracted, so only the last may ask for it."""
    kept = (question for question in exercise.questions if question.concept not in (SPECIAL_PAIR, EVEN_PAIR))
    return replace(exercise, questions=tuple(kept))


def _lettered(number: int, exercise: Exercise) -> Iterator[tuple[str, Question]]:
    for letter, question in zip(ascii_lowercase, exercise.questions, strict=False):
        yield f"{number}{letter if len(exercise.questions) > 1 else ''}.", question


def _blank(lines: int) -> Scene:
    rules = tuple((i * _LINE_PITCH * 1j, TEXT_WIDTH + i * _LINE_PITCH * 1j) for i in range(1, lines + 1))
    return Scene(TEXT_WIDTH, lines * _LINE_PITCH + 6, (Strokes(rules, Style("", MUTED, 0.3)),))


def _to_fill_in(panels: Panels, number: int, exercise: Exercise) -> Iterator[Scene]:
    yield stacked(panels.heading(f"Exercise {number}"), panels.picture(exercise.picture), gap=3)
    for label, question in _lettered(number, exercise):
        lines = max(1, min(6, 10 // len(exercise.questions)))
        yield stacked(panels.words(f"{label} {question.prompt}"), _blank(lines))


def _solved(panels: Panels, label: str, question: Question, picture: Frame) -> Scene:
    model = question.replies[question.right[0]]
    shown = replace(
        picture,
        roles={**picture.roles, **{role: frozenset(vertices) for role, vertices in model.roles.items()}},
        lines={**picture.lines, **model.lines},
        faded=frozenset() if question.whole_graph else picture.faded,
    )
    heading = panels.heading(f"{label} {question.concept.title}")
    return stacked(heading, panels.picture(shown), panels.words(question.answer), gap=3)


def worksheet(story: Story, questions: Sequence[Question]) -> bytes:
    """A PDF: a page of blanks for each exercise, then the answer key, starting on a new page."""
    with part(0, 0.1):
        chosen = list(enumerate(exercises(story, questions), 1))
    large, small = Panels(story, TEXT_WIDTH, 265), page_panels(story)
    note = f"Name: {'_' * 34}    Give your reasons. Names joined by + are one contracted vertex."
    blanks = (
        paginate(title_block(story.title, note), _to_fill_in(large, number, exercise), f"Exercise {number}")
        for number, exercise in chosen
    )
    answers = (
        _solved(small, label, question, exercise.picture)
        for number, exercise in chosen
        for label, question in _lettered(number, exercise)
    )
    key = paginate(title_block(f"Answer key: {story.title}", ""), answers, "Answer key")

    def pages() -> Iterator[Scene]:
        for done, section in enumerate(chain(blanks, [key])):
            report((done + 1) / (len(chosen) + 3))
            yield from section

    return matplotlib_output.pdf(pages(), printable(story.title[:200]))
