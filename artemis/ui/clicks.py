"""Every click, edit, upload and download takes effect, however soon the browser's next request follows it.

Streamlit cuts a run short for a newer request at any use of the session state, in the middle of a callback too, and
the click is then gone. So the runs of one visitor take turns (`fastReruns` is off in .streamlit/config.toml), and a
run is not cut short until its callbacks have ended.

When a run starts, Streamlit also throws away what it has yet to send. An upload or a download whose answer is among
that would wait for ever, so answers are kept.
"""

from __future__ import annotations

from typing import Any

from streamlit.runtime.forward_msg_queue import ForwardMsgQueue
from streamlit.runtime.state.safe_session_state import SafeSessionState

_ANSWERS = ("file_urls_response", "backend_operation_response")
_call_back, _clear = SafeSessionState.on_script_will_rerun, ForwardMsgQueue.clear


def _call_back_to_the_end(state: SafeSessionState, *arguments: Any, **options: Any) -> None:
    attributes = vars(state)  # Assigning an attribute of this class would store it in the session.
    give_way, attributes["_yield_callback"] = attributes.get("_yield_callback"), lambda: None
    try:
        _call_back(state, *arguments, **options)
    finally:
        attributes["_yield_callback"] = give_way


def _clear_all_but_answers(
    queue: ForwardMsgQueue, retain_lifecycle_msgs: bool = False, *arguments: Any, **options: Any
) -> None:
    # Without that flag the queue is cleared because it is being sent.
    unsent = vars(queue).get("_queue", ()) if retain_lifecycle_msgs else ()
    answers = [each for each in unsent if each.WhichOneof("type") in _ANSWERS]
    _clear(queue, retain_lifecycle_msgs, *arguments, **options)
    for answer in answers:
        if answer not in queue._queue:
            queue.enqueue(answer)


def lose_none() -> None:
    """From now on, for every visitor."""
    SafeSessionState.on_script_will_rerun = _call_back_to_the_end  # type: ignore[method-assign, assignment]
    ForwardMsgQueue.clear = _clear_all_but_answers  # type: ignore[method-assign, assignment]
