"""Artemis. Start it with `python3 run.py`, or `streamlit run app.py`."""

from artemis.ui.router import route

route()
