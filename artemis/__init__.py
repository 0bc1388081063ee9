"""Optimal coloring of Artemis graphs by contracting even pairs, one step at a time.

The names below are the whole public interface. Every other module may change between releases.
"""

from artemis.algorithm import events
from artemis.algorithm.api import Coloring, color, steps
from artemis.errors import InputError
from artemis.formats import read_graph
from artemis.theory.recognition import Recognition, recognize

__all__ = ["Coloring", "InputError", "Recognition", "color", "events", "read_graph", "recognize", "steps"]
