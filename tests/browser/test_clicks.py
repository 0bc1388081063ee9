"""A click takes effect however closely another request follows it, as the player's report of its step can.

The visitor speaks Streamlit's protocol, because a browser cannot be made to send two requests so close together.
"""

import time

import pytest
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.sync.client import connect


def ask(socket, *widgets):
    request = BackMsg()
    request.rerun_script.query_string = "example=tour"
    for widget in widgets:
        request.rerun_script.widget_states.widgets.add(**widget)
    socket.send(request.SerializeToString())


def shown(socket):
    """The elements of the next run that gets to its end."""
    elements = []
    while True:
        message = ForwardMsg.FromString(socket.recv(timeout=30))
        if message.HasField("new_session"):
            elements = []
        elif message.HasField("delta"):
            elements.append(message.delta.new_element)
        elif message.HasField("script_finished") and message.script_finished == message.FINISHED_SUCCESSFULLY:
            return elements


@pytest.mark.parametrize("gap_ms", [0, 0.5, 1, 1.5, 2, 3, 5, 8])
def test_a_paste_is_read_though_another_request_follows_at_once(server, gap_ms):
    with connect(
        f"ws://127.0.0.1:{server.port}/_stcore/stream", subprotocols=["streamlit"], max_size=None, proxy=None
    ) as socket:
        ask(socket)
        page = shown(socket)
        (box,) = (each.text_area.id for each in page if each.HasField("text_area"))
        (button,) = (each.button.id for each in page if each.button.label == "Read this graph")
        text = {"id": box, "string_value": "a-b, b-c"}
        ask(socket, text, {"id": button, "trigger_value": True})
        time.sleep(gap_ms / 1000)
        ask(socket, text)
        assert any("Pasted graph.** 3 vertices" in each.markdown.body for each in shown(socket))
