"""Widgets whose value follows the lesson."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import streamlit as st


def when_changed(key: str, shown: Any, action: Callable[[Any], object]) -> Callable[[], None]:
    """A callback that hands `action` the widget's value, if it differs from the one that was `shown`.

    When a request crosses a page run, the browser sends back the value of a widget that has since been replaced,
    and Streamlit takes that for a change. Give such a widget a key that depends on `shown`, and this.
    """

    def changed() -> None:
        if (value := st.session_state.get(key, shown)) != shown:
            action(value)

    return changed
