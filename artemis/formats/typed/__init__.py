"""Graphs that people type or keep in spreadsheets: edge lists, adjacency lists and matrices.

No standard governs these, so the notation is inferred. Whatever is decided on less than certainty
goes into a note, with the key of the other reading.
"""
