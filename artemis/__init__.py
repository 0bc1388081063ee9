"""Optimal coloring of Artemis graphs by contracting even pairs, one step at a time."""
