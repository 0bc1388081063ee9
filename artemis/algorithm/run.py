"""What the procedures of one run share: the graph, the chooser, and whether anyone is watching."""

from __future__ import annotations

from collections.abc import Generator, Iterator, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias, TypeVar

from artemis.algorithm.choices import Choice, Chooser, Question
from artemis.algorithm.events import Event, Promise, PromiseFailed
from artemis.errors import InputError
from artemis.graph import BitGraph, Bits, first, members

_Result = TypeVar("_Result")

# A procedure yields events, then returns its answer to the `yield from` that called it.
Procedure: TypeAlias = Generator[Event, None, _Result]


@dataclass(slots=True)
class Run:
    """One run. Unless it is `watched`, the procedures build no events; they make the same choices."""

    G: BitGraph
    chooser: Chooser | None = None
    watched: bool = True
    # Each contraction as (a, b, N(a), N(b)), with the neighborhoods as they were just before it.
    contractions: list[tuple[int, int, Bits, Bits]] = field(default_factory=list)

    def any_of(self, question: Question, X: Bits, *picked: int) -> int:
        """Any vertex of the non-empty set X."""
        return first(X) if self.chooser is None else self._ask(self.chooser, question, members(X), picked)

    def any_from(self, question: Question, candidates: Iterator[int]) -> int | None:
        """Any of the candidates, if there is one. Without a chooser only the first is computed."""
        if self.chooser is None:
            return next(candidates, None)
        offered = list(candidates)
        return self._ask(self.chooser, question, offered, ()) if offered else None

    def _ask(self, chooser: Chooser, question: Question, offered: list[int], picked: Sequence[int]) -> int:
        if len(offered) == 1:
            return offered[0]
        names = self.G.names
        candidates = tuple(names[v] for v in offered)
        answer = chooser(Choice(question, candidates, tuple(names[v] for v in picked)))
        if answer not in candidates:
            raise InputError("one of the recorded choices is not legal at its point of the run")
        return offered[candidates.index(answer)]

    def failure(self, promise: Promise, lemma: str, witness: Sequence[int]) -> PromiseFailed:
        """The event that reports a broken promise."""
        return PromiseFailed(promise, lemma, tuple(self.G.names[v] for v in witness))
