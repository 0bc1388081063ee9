"""A prepared case: an example, a counterexample or a near miss.

A case says only where to look. Its verdict is computed like that of any other graph, and tests hold it to it.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from artemis.teaching.gallery import Example
from artemis.theory.budget import Budget
from artemis.theory.lemmas.literal import literal_search
from artemis.theory.lemmas.place import Place, Setting
from artemis.theory.lemmas.places import Places


@dataclass(frozen=True)
class Case:
    """Sets, paths and pairs are names with spaces between. With none given, it is the first place of the run.

    `literal` starts the paper's own search for an outer path at its first name, preferring the others as neighbors.
    """

    label: str
    graph: Example
    note: str
    T: str = ""
    u: str = ""
    path: str = ""
    pair: str = ""
    H: str = ""
    J: str = ""
    picked: str = ""
    literal: str = ""

    def vertices(self, names: str) -> tuple[int, ...]:
        """The numbers of the named vertices."""
        return tuple(map(self.graph.lesson.names.index, names.split()))

    def given(self) -> Place:
        """The place with just what the case spells out."""
        sets: dict[str, Any] = {key: frozenset(self.vertices(getattr(self, key))) for key in "THJ"}
        place = Place(
            Setting.of(self.graph.lesson.graph()), u=next(iter(self.vertices(self.u)), None), **sets
        )
        if self.literal:
            r, *early = self.vertices(self.literal)
            return literal_search(place, r, sorted(place.G, key=lambda v: v not in early))
        return replace(place, path=self.vertices(self.path), pair=self.vertices(self.pair))

    def place(self, lemma: str) -> Place:
        """Where the lemma is walked through."""
        if self.T or self.pair or self.H:
            return self.given()
        return Places(self.graph.lesson.graph(), None, Budget()).of(lemma, Budget())[0]
