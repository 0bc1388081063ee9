"""The form that makes a random Artemis graph."""

import streamlit as st

from artemis.services import graph_files
from artemis.theory.generators import FAMILIES
from artemis.ui import session
from artemis.ui.background import compute

_MOST_VERTICES = 2_000


def show_generator() -> None:
    """Family, size and seed. The same three always give the same graph."""
    with st.container(horizontal=True, vertical_alignment="bottom"):
        family = st.selectbox(
            "Family", list(FAMILIES), format_func=lambda key: FAMILIES[key].title, width=300
        )
        size = st.number_input("Vertices", 1, _MOST_VERTICES, 14, width=150)
        seed = st.number_input("Seed", 0, 10**9, 1, width=150)
        if st.button("Generate", type="primary"):
            st.session_state["to generate"] = (family, size, seed)
        st.caption(FAMILIES[family].description, width="stretch")
    if "to generate" in st.session_state and (
        made := compute("Generating the graph", graph_files.generated, *st.session_state["to generate"])
    ):
        session.adopt(made)
        del st.session_state["to generate"]
        st.rerun()
