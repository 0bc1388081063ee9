"""Our JavaScript, registered with Streamlit."""

from __future__ import annotations

from typing import Any

import streamlit as st

from artemis.player.assets import script, stylesheet


@st.cache_resource(show_spinner=False)
def component(entry: str, *sheets: str) -> Any:
    """The function that mounts the component whose default export is in the file `entry`."""
    name = "artemis_" + entry.removesuffix(".js")
    return st.components.v2.component(
        name, js=script(entry), css=stylesheet(*sheets) or None, isolate_styles=False
    )
