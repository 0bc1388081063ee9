"""The first screen: choose a graph and step through the algorithm on it."""

import streamlit as st

from artemis.drawing.run_story import MAX_PLAYER_EDGES, MAX_PLAYER_VERTICES
from artemis.teaching.summary import size_of
from artemis.ui import intake, overview, router, session
from artemis.ui.player import show_run
from artemis.ui.text import escape

router.enter()
example, lesson = session.example(), session.lesson()

with st.container(key="intro"):
    words, choices = st.columns([3, 2], vertical_alignment="center")
    words.markdown(
        "Two non-adjacent vertices are an **even pair** if every path between them that has no shortcut edge has "
        "even length. Merging such a pair into one vertex never changes the number of colors needed. So keep "
        "merging until the graph is easy to color, then undo the merges: press **→** to watch."
    )
    with choices.container(horizontal=True, gap="xsmall"):
        intake.example_menu()
        intake.upload_box(compact=True)
        intake.paste_popover()

intake.settle()

with st.container(key="about", horizontal=True, vertical_alignment="center", gap="xsmall"):
    reading = intake.last_reading()
    notes = reading[1].notes if reading else ()
    about = example.watch if example else " ".join([f"{size_of(lesson)}.", *notes[:1]])
    st.markdown(f"**{escape(lesson.title)}.** {escape(about)}", width="stretch")
    with st.container(width="content"):
        if reading:
            with (
                st.popover(
                    "How it was read" + (f" ({len(notes)} notes)" if len(notes) > 1 else ""), type="tertiary"
                ),
                st.container(width=400),
            ):
                intake.show_reading(*reading)
    badge = st.container(width="content")

with st.container(key="work"):
    story = overview.run_json()
if story:
    show_run(story)
elif story is not None:
    st.info(
        f"This run is too large to step through: the player takes up to {MAX_PLAYER_VERTICES} vertices and "
        f"{MAX_PLAYER_EDGES:,} edges. Here is its result."
    )
    overview.show_result()

with badge:
    if found := overview.verdict():
        overview.show_badge(found)
