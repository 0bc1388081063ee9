"""A lesson as a file to keep. matplotlib is loaded only for the kinds of file that need it."""

from __future__ import annotations

from artemis.drawing.run_story import run_story
from artemis.errors import InputError
from artemis.lessons.lesson import Lesson
from artemis.lessons.storage import lesson_file
from artemis.player.network import offline_html
from artemis.progress import part
from artemis.teaching.practice.questions import predict_questions, questions_data
from artemis.teaching.story import Story

MEDIA_TYPES = {
    ".html": "text/html",
    ".json": "application/json",
    ".svg": "image/svg+xml",
    ".png": "image/png",
    ".tex": "application/x-tex",
    ".pdf": "application/pdf",
    ".gif": "image/gif",
}
WHOLE_RUN = (".pdf", ".gif")

_WIDTH, _GRAPH_HEIGHT, _MARGIN, _DPI = 400, 250, 8, 250  # A figure fits the text of an A4 or Letter page.


def export(lesson: Lesson, extension: str, questions: bool = False, worksheet: bool = False) -> bytes:
    """The file of that extension for the lesson: the whole run, or else at the lesson's step."""
    if extension not in MEDIA_TYPES:
        what = f"to “{extension}”" if extension else "without an extension"
        raise InputError(f"cannot export {what}: the name must end in one of {', '.join(MEDIA_TYPES)}")
    if questions and extension != ".html":
        raise InputError("only an .html file can hold the questions; on paper they are a .pdf worksheet")
    if worksheet and extension != ".pdf":
        raise InputError("a worksheet is a .pdf file")
    if extension == ".json":
        _check_step(lesson)
        return lesson_file(lesson).encode()
    story = run_story(lesson)
    if extension in WHOLE_RUN:
        return _whole_run(lesson, story, extension, worksheet)
    with part(0, 0.1):
        _check_step(lesson)
    with part(0.1, 0.3):
        asked = questions_data(lesson) if questions else []
    with part(0.3, 1):
        if extension == ".html":
            return offline_html(story, lesson.step, asked).encode()
        return _one_step(story, lesson.step, extension)


def _check_step(lesson: Lesson) -> None:
    last = 0
    for last, _ in enumerate(lesson.events()):
        if last == lesson.step:
            return
    raise InputError(f"there is no step {lesson.step}: the steps go from 0 to {last}")


def _one_step(story: Story, step: int, extension: str) -> bytes:
    from artemis.figures import fonts, matplotlib_output, panel, tikz_output

    scene = panel.Panels(story, _WIDTH, _GRAPH_HEIGHT).step(step, story.frame(step)).padded(_MARGIN)
    if extension == ".tex":
        return tikz_output.tikz(scene).encode("ascii")
    if extension == ".svg":
        return matplotlib_output.svg(scene, fonts.printable(f"{story.title[:200]}, step {step}"))
    return matplotlib_output.png(scene, _DPI)


def _whole_run(lesson: Lesson, story: Story, extension: str, is_worksheet: bool) -> bytes:
    from artemis.figures import animation, pages, worksheet

    if extension == ".gif":
        return animation.gif(story)
    if not is_worksheet:
        return pages.handout(story)
    with part(0, 0.3):
        questions = predict_questions(lesson)
    with part(0.3, 1):
        return worksheet.worksheet(story, questions)
