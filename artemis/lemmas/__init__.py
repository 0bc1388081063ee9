"""The paper's lemmas and definitions, each in one module with its statement, claims, cases and pictures.

`catalog` finds the modules, `walk` makes a story of one, and `survey` checks them all on a graph.
Vertices are the integers 0 to n-1 throughout, so that "the first" never depends on hash order.
"""

from artemis.lemmas.case import Case, drawn
from artemis.lemmas.claim import claim, hypothesis
from artemis.lemmas.cost import Cost
from artemis.lemmas.drawings import beside_complement, beside_orders
from artemis.lemmas.moments import Run
from artemis.lemmas.place import Place
from artemis.lemmas.scene import Frames, Scene
from artemis.lemmas.stop import Chapter, Definition, Lemma

__all__ = [
    "Case",
    "Chapter",
    "Cost",
    "Definition",
    "Frames",
    "Lemma",
    "Place",
    "Run",
    "Scene",
    "beside_complement",
    "beside_orders",
    "claim",
    "drawn",
    "hypothesis",
]
