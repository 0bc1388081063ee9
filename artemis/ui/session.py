"""The lesson that a visitor carries from page to page.

The server stores nothing. The address bar holds the lesson, and is read once, when a visit begins; so
a reload, a copied address and a restarted server all come back to the same graph and step.
"""

from __future__ import annotations

from dataclasses import replace
from functools import lru_cache

import streamlit as st

from artemis.errors import InputError
from artemis.lessons.lesson import Lesson, Point
from artemis.lessons.storage import MAX_LINK_BYTES, link_token, read_link
from artemis.teaching.gallery import GALLERY, OPENING, Example
from artemis.ui.components import component
from artemis.ui.text import escape


def lesson() -> Lesson:
    """The visitor's lesson."""
    if "lesson" not in st.session_state:
        st.session_state["lesson"] = OPENING.lesson
        try:
            st.session_state["lesson"] = _from_address()
        except InputError as error:
            st.session_state["bad link"] = str(error)
    current: Lesson = st.session_state["lesson"]
    return current


def adopt(new: Lesson) -> None:
    """Make `new` the visitor's lesson, on every page."""
    st.session_state["lesson"] = new
    st.session_state.pop("bad link", None)


def move(step: int, positions: tuple[Point, ...] | None) -> None:
    """Follow the player. It is still the same graph, so a notice above it stays, and nothing jumps."""
    st.session_state["lesson"] = replace(lesson(), step=step, positions=positions)


def arrive(page: str) -> None:
    """Note which page is being run."""
    last, number = st.session_state.get("visit", (None, 0))
    st.session_state["visit"] = (page, number + (page != last))


def visit() -> int:
    """A number that changes whenever the visitor comes to another page, which remounts its components."""
    return int(st.session_state["visit"][1])


def bare(of: Lesson) -> Lesson:
    """The graph and its run, without the step or the positions: what cached work should depend on."""
    return replace(of, step=0, positions=None)


def example() -> Example | None:
    """The example of the gallery whose graph and run the lesson has, wherever it has been dragged."""
    mine = bare(lesson())
    return next((example for example in GALLERY.values() if bare(example.lesson) == mine), None)


def _from_address() -> Lesson:
    query = st.query_params
    if "g" in query:
        found = read_link(query["g"])
    elif "large" in query:
        raise InputError(
            "The graph that was open here is too large to be kept in the address. Upload it again."
        )
    elif (key := query.get("example", OPENING.key)) in GALLERY:
        found = GALLERY[key].lesson
    else:
        raise InputError(f"This link asks for an example called “{key[:40]}”, and there is none.")
    step = query.get("step", "")
    return replace(found, step=int(step)) if step.isascii() and step.isdigit() and len(step) < 10 else found


@lru_cache(maxsize=64)
def _token(of: Lesson) -> str | None:
    return link_token(of)


def token() -> str | None:
    """The lesson, at step 0, as the `g` of a link; None if it is too large for one."""
    mine = lesson()
    return _token(replace(mine, step=0)) if 4 * mine.edge_count <= MAX_LINK_BYTES else None


def show_bad_link() -> None:
    """Say so if the address that began this visit could not be read."""
    lesson()
    if "bad link" in st.session_state:
        with st.container(horizontal=True, vertical_alignment="center"):
            st.error(escape(st.session_state["bad link"]) + " The opening example is shown instead.")
            st.button("Dismiss", key="dismiss bad link", on_click=lambda: adopt(lesson()))


def keep_address(key: str, player_has_step: bool) -> None:
    """Write the lesson into the address bar, without adding to the browser's history."""
    if "bad link" in st.session_state:
        return  # The visitor may want to look at the address, or mend it.
    mine, known = lesson(), example()
    query: dict[str, str | None] = {"example": None, "g": None, "large": None}
    if known and known.lesson.positions == mine.positions:
        query["example"] = known.key
    elif packed := token():
        query["g"] = packed
    else:
        query["large"] = "1"
    if not player_has_step:
        query["step"] = str(mine.step) if mine.step else None
    set_address(key, query)


def set_address(key: str, query: dict[str, str | None]) -> None:
    """Set these parameters of the address, or with None remove them. `key` tells callers apart."""
    with st.container(key=f"address-{key}"):
        # The visit is part of the data because Streamlit clears the address on the way to another.
        component("address.js")(key=f"address {key}", data={"query": query, "visit": visit()})
