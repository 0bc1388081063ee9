"""The parts of the page that shares a lesson and prints it."""

from __future__ import annotations

import math
import re
from dataclasses import replace

import streamlit as st

from artemis.lessons.lesson import Lesson
from artemis.lessons.storage import MAX_LINK_CHARACTERS, lesson_file
from artemis.services.export import MEDIA_TYPES, export
from artemis.services.links import Shareable, is_loopback, link, shareable
from artemis.ui import session
from artemis.ui.background import compute, deferred
from artemis.ui.components import component

_BUTTON_WIDTH = 200
_PRACTICE_MODES = {"predict": "Predict", "drive": "Drive", "contract": "Contract freely"}
_STEP_FIGURES = {".svg": "SVG", ".png": "PNG", ".tex": "TikZ"}


def prepare() -> Shareable | None:
    """The visitor's lesson, ready to share; None after saying why it is not."""
    lesson = replace(session.lesson(), step=0)
    # An example takes milliseconds, so its link never waits for a worker.
    return shareable(lesson) if session.example() else compute("Preparing the lesson", shareable, lesson)


def choose_step(steps: int) -> int:
    """The step to share, which is the lesson's step on every page. One past the end becomes the last."""
    if not steps:
        return 0
    step = st.session_state["share step"] = min(session.lesson().step, steps - 1)
    st.number_input(
        f"Step, from 0 to {steps - 1:,}",
        0,
        steps - 1,
        key="share step",
        on_change=lambda: session.adopt(replace(session.lesson(), step=st.session_state["share step"])),
        width=170,
    )
    return step


def show_link(shared: Shareable, step: int) -> None:
    """The link, with a choice of where it opens."""
    if shared.token is None:
        st.info(
            f"This graph is too large for a link, which holds {MAX_LINK_CHARACTERS:,} characters. "
            "Send the lesson file instead."
        )
        return
    places = {"": "The player, at the chosen step", **_PRACTICE_MODES} if shared.steps else {"": "The result"}
    mode = st.radio("The link opens", list(places), format_func=places.__getitem__, horizontal=True)
    address = link(st.context.url or "", shared.token, step, mode)
    component("link_box.js", "base.css", "link_box.css")(key="link", data={"link": address})
    st.caption(
        "It holds the graph, its names and positions, and the run's choices. The server stores nothing."
    )
    if is_loopback(address):
        st.warning(
            "This link works only on this machine, because its address is a local one. For a class, open "
            "the app at an address that they can reach, or send a file."
        )


def _file_name(lesson: Lesson, ending: str) -> str:
    return ("-".join(re.findall(r"\w+", lesson.title[:40].lower())) or "graph") + ending


def offer_lesson_file(lesson: Lesson) -> None:
    """The lesson file, which any graph can have."""
    data, name = deferred(lesson_file, lesson), _file_name(lesson, "-lesson.json")
    with st.container(horizontal=True, vertical_alignment="center"):
        st.download_button(
            "Lesson file", data, name, MEDIA_TYPES[".json"], on_click="ignore", width=_BUTTON_WIDTH
        )
        st.caption("All that a link holds, for the upload box and the commands.", width="stretch")


def offer_long_export(
    what: str, about: str, lesson: Lesson, extension: str, questions: bool = False, worksheet: bool = False
) -> None:
    """A button that makes a file, with progress and Cancel, and then gives way to its download."""
    key, name = f"asked for {what}", _file_name(lesson, f"-{what.replace(' ', '-')}{extension}")
    is_asked, data = st.session_state.get(key) == hash(lesson), None
    with st.container(horizontal=True, vertical_alignment="center"):
        button = st.empty()
        if is_asked:
            button.button(f"Make the {what}", disabled=True, width=_BUTTON_WIDTH)
            with st.container(gap=None):
                data = compute(f"Making the {what}", export, lesson, extension, questions, worksheet)
                if data:
                    st.caption(f"Ready: {math.ceil(len(data) / 1000):,} kB.")
        else:
            asked = {key: hash(lesson)}
            button.button(
                f"Make the {what}", on_click=st.session_state.update, args=(asked,), width=_BUTTON_WIDTH
            )
            st.caption(about, width="stretch")
    if data:
        kind = MEDIA_TYPES[extension]
        button.download_button(
            f"Save the {what}", data, name, kind, on_click="ignore", type="primary", width=_BUTTON_WIDTH
        )


def offer_step_figures(lesson: Lesson) -> None:
    """The figure of the lesson's step, in each format."""
    for extension, title in _STEP_FIGURES.items():
        name = _file_name(lesson, f"-step-{lesson.step}{extension}")
        st.download_button(
            title, deferred(export, lesson, extension), name, MEDIA_TYPES[extension], on_click="ignore"
        )


def show_preview(lesson: Lesson) -> None:
    """The figure of the lesson's step."""
    if image := compute("Drawing the figure", export, lesson, ".png"):
        with st.container(width=540):  # An image given a width is resampled to it, and blurs.
            st.image(image, width="stretch", output_format="PNG", alt=f"The figure for step {lesson.step}")
