"""Every click and edit takes effect, however soon the browser's next request follows it.

Streamlit cuts a run short for a newer request at any use of the session state, in the middle of a callback too, and
the click is then gone. So the runs of one visitor take turns (`fastReruns` is off in .streamlit/config.toml), and a
run is not cut short until its callbacks have ended.
"""

from __future__ import annotations

from typing import Any

from streamlit.runtime.state.safe_session_state import SafeSessionState

_call_back = SafeSessionState.on_script_will_rerun


def _call_back_to_the_end(state: SafeSessionState, *arguments: Any, **options: Any) -> None:
    attributes = vars(state)  # Assigning an attribute of this class would store it in the session.
    give_way, attributes["_yield_callback"] = attributes.get("_yield_callback"), lambda: None
    try:
        _call_back(state, *arguments, **options)
    finally:
        attributes["_yield_callback"] = give_way


def let_callbacks_finish() -> None:
    """From now on, for every visitor."""
    SafeSessionState.on_script_will_rerun = _call_back_to_the_end  # type: ignore[method-assign, assignment]
