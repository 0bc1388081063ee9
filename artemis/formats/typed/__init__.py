"""Graphs that people type or keep in spreadsheets. `text.py` has the steps, in order."""
