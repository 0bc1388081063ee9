"""The start of the guided path: its chapters, and a map of which lemma rests on which."""

from __future__ import annotations

from pathlib import Path

import streamlit as st

from artemis.teaching.lemmas.route import CHAPTERS, short_name
from artemis.teaching.lemmas.statements import BOUND, STATEMENTS
from artemis.theory.lemmas.catalog import THEOREM
from artemis.ui.components import component
from artemis.ui.learn import navigation

STYLE = (Path(__file__).parent / "learn.css").read_text("utf-8")

# The column and the row of each lemma, chosen so that no arrow passes behind a box.
SPOTS = {
    "6.1": (0, 0), "6.3": (1, 0), THEOREM: (4, 0), "2.3": (5.15, 0),
    "6.2": (1, 1), "2.1": (4, 1),
    "3.1": (0, 2), "2.5": (2, 2), BOUND: (5.15, 2.5),
    "2.2": (0, 3), "3.2": (1, 3), "3.3": (2, 3),
    "4.2": (1, 4), "2.4": (2, 4), "5.1": (3, 4), "5.2": (4, 4),
    "4.1": (1, 5), "4.3": (2, 5), "4.4": (4, 5),
}  # fmt: skip


def show_start() -> None:
    """The path in order, then the map."""
    st.markdown(
        "No graph theory is assumed beyond vertices and edges. Each stop has pictures to step through, and can be tried "
        "on your own graph. Follow the path from the start, or click any stop."
    )
    with st.container(key="learn-chapters", gap="xxsmall"):
        for number, (chapter, stops) in enumerate(CHAPTERS.items(), 1):
            with st.container(horizontal=True, vertical_alignment="center", gap="xxsmall"):
                st.markdown(f"**{number}\\. {chapter}**", width=170)
                for stop in stops:
                    st.button(short_name(stop), key=f"open {stop}", on_click=navigation.go, args=(stop,))
    st.markdown(
        "**What rests on what.** An arrow leads from a lemma to one whose argument uses it. Dashed lemmas "
        "are only cited by the paper."
    )
    boxes = [
        {
            "key": key,
            "spot": SPOTS[key],
            "name": "Result" if key == BOUND else short_name(key),
            "title": statement.title,
            "cited": statement.proof == "cited",
            "restsOn": statement.rests_on,
        }
        for key, statement in STATEMENTS.items()
    ]
    component("lemma_map.js")(key="learn map", data=boxes, on_opened_change=_open_from_map)


def _open_from_map() -> None:
    if (key := st.session_state["learn map"].get("opened")) in STATEMENTS:
        navigation.go(key)
