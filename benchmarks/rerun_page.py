"""The design that the player is measured against: a run of the page, and a new pyvis page, for each step."""

import re

import streamlit as st
from pyvis.network import Network

from artemis.lessons.storage import read_link

lesson = read_link(st.query_params["g"])
st.session_state["step"] = st.session_state.get("step", 0) + st.button("Next")
network = Network(height="500px", directed=True, cdn_resources="in_line")
network.toggle_physics(False)
for v, (x, y) in enumerate(lesson.positions or ()):
    lit = v == st.session_state["step"] % len(lesson.names)
    network.add_node(v, label=lesson.names[v], x=60 * x, y=-60 * y, color="orange" if lit else "skyblue")
for u, v in lesson.edges:
    network.add_edge(u, v, smooth=False)
for edge in network.edges:
    del edge["arrows"]
page = re.sub(r'<link\s+href="https[^>]*>|<script\s+src="https[^>]*></script>', "", network.generate_html())
signal = "<script>requestAnimationFrame(() => setTimeout(() => parent.postMessage('painted', '*')))</script>"
st.iframe(page + signal, height=520)
