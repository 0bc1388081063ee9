"""A lesson as a file to keep."""

from __future__ import annotations

from artemis.errors import InputError
from artemis.formats.lesson import Lesson
from artemis.render.frames import run_story
from artemis.render.network import offline_html


def export(lesson: Lesson, extension: str) -> bytes:
    """The file of that extension for the lesson, at the lesson's step."""
    if extension != ".html":
        raise InputError(f"cannot export to “{extension}”: the name must end in .html")
    return offline_html(run_story(lesson), lesson.step).encode()
