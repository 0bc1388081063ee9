"""Share and print: the lesson as a link, as a file, and as figures."""

from dataclasses import replace

import streamlit as st

from artemis.drawing.run_story import MAX_PLAYER_EDGES, MAX_PLAYER_VERTICES, fits_player
from artemis.teaching.summary import size_of
from artemis.ui import router, session, sharing
from artemis.ui.text import escape

router.enter()
st.title("Share and print", anchor=False)
tip = "To move a vertex, drag it in *Step through* and come back." if fits_player(session.lesson()) else ""
st.markdown(f"**{escape(session.lesson().title)}.** {size_of(session.lesson())}. {tip}")
with st.container(key="work"):
    shared = sharing.prepare()
if shared is None:
    st.stop()

files, figure = st.columns(2, gap="large")
with figure:
    st.header("A figure of one step", anchor=False)
    with st.container(horizontal=True, vertical_alignment="bottom"):
        lesson = replace(shared.lesson, step=sharing.choose_step(shared.steps))
        if shared.steps:
            sharing.offer_step_figures(lesson)
with files:
    st.header("A link", anchor=False)
    sharing.show_link(shared, lesson.step)
    st.header("Files", anchor=False)
    sharing.offer_lesson_file(lesson)

if not shared.steps:
    figure.info(
        f"This graph is too large to draw: figures take up to {MAX_PLAYER_VERTICES} vertices and "
        f"{MAX_PLAYER_EDGES:,} edges."
    )
    st.stop()

with figure:
    sharing.show_preview(lesson)
with files:
    offer, run = sharing.offer_long_export, shared.lesson
    offer(
        "offline page",
        "The player at the chosen step, in one HTML file that needs no server.",
        lesson,
        ".html",
    )
    offer(
        "offline quiz", "The same from the start, with the Predict questions.", run, ".html", questions=True
    )
    offer("handout", "A PDF with a captioned picture for each phase.", run, ".pdf")
    offer("worksheet", "A PDF of questions with blanks, then its answer key.", run, ".pdf", worksheet=True)
    offer("animation", "The run as a GIF, for slides.", run, ".gif")
