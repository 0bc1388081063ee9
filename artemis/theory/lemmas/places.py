"""Where in a graph each lemma is put to use: the moments of a run that rest on it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

import networkx as nx

from artemis.algorithm import events as ev
from artemis.algorithm.choices import Chooser
from artemis.algorithm.handle import HandleFound, find_generalized_handle
from artemis.algorithm.metering import Call, metered_events
from artemis.theory import definitions as d
from artemis.theory.budget import Budget
from artemis.theory.lemmas.catalog import THEOREM
from artemis.theory.lemmas.place import Path, Place, Setting
from artemis.theory.lemmas.witnesses import components

_MOST_HANDLES = 5


class Places:
    """The places of every lemma in one run on G. Raises OutOfBudget if the run itself takes too long."""

    def __init__(self, G: nx.Graph, chooser: Chooser | None, budget: Budget) -> None:
        self.start = self._whole = Setting.of(G)
        self._found: dict[str, list[Place]] = defaultdict(list)
        self._here = Place(self.start)
        self._above: list[Place] = []  # The levels from which the run has descended.
        self._before: list[Place] = []  # Every level, just before the latest contraction.
        self._awaiting_pair: list[tuple[str, Place]] = []
        self._undone: dict[int, Path] = {}
        self._events: list[ev.Event] = []
        for step, (event, call) in enumerate(metered_events(G, chooser)):
            budget.tick()
            self._events.append(event)
            self._follow(event, step)
            if call:
                self._note_call(call, step)
        self._settle(())

    def of(self, lemma: str, budget: Budget) -> list[Place]:
        """The lemma's places, in the order of the run. If it has none, the nearest thing to one."""
        if lemma in ("6.1", "6.3"):
            return list(_handles(self.start, lemma, budget)) or [Place(self.start)]
        if lemma == "6.2":
            return [p for place in self._found["3.2"] for p in _co_components(place, budget)] or [
                Place(self.start)
            ]
        if self._found[lemma]:
            return self._found[lemma]
        first = self._found["3.2"][0]
        if lemma in (THEOREM, "2.1"):
            return [Place(self.start, pair=d.missing_edge(first.G, first.G) or ())]
        if lemma == "5.2" and self._found["4.2"]:
            return self._found["4.2"][:1]
        path = next((place.path for place in self._found["4.3"][:1]), ())
        pair = d.missing_edge(first.G, first.C) if first.T else None
        return [Place(first.setting, first.step, first.T, path=path, pair=pair or ())]

    def index_at(self, places: list[Place], step: int) -> int:
        """Which of a lemma's places the run is using at a step."""
        if step in self._undone:
            return next((i for i, place in enumerate(places) if place.pair == self._undone[step]), 0)
        return max((i for i, place in enumerate(places) if (place.step or 0) <= step), default=0)

    def _note(self, lemmas: str, place: Place) -> None:
        for lemma in lemmas.split():
            self._found[lemma].append(place)

    def _follow(self, event: ev.Event, step: int) -> None:
        here = replace(self._here, step=step)
        match event:
            case ev.NonSimplicialFound(t=t):
                self._note("2.2", Place(here.setting, step, u=t))
                here = Place(here.setting, T=frozenset([t]))
            case ev.DisjointCliquesFound():
                here = Place(here.setting, step)
                self._note("2.2", here)
            case ev.VerticesSetAside(vertices):
                self._note("3.1", replace(here, u=min(vertices)))
            case ev.InterestingSetGrown(u=u, T=T):
                self._note("3.1", replace(here, u=u))
                here = replace(here, T=T)
            case ev.InterestingSetFound(T=T, reused=reused):
                here = Place(here.setting, step, T)
                self._note("4.1" if reused else "3.1 4.1", here)
            case ev.CliqueBroken(M=M, scanned=scanned):
                here = replace(here, M=M, scanned=scanned)
            case ev.OuterPathFound(path):
                here = replace(here, path=path)
                self._found["4.1"][-1] = replace(self._found["4.1"][-1], path=path)
                self._note("4.2", here)
                self._awaiting_pair += [("2.4", here), ("5.1", here)]
            case ev.Descended(scope):
                self._awaiting_pair.append(("2.3", here))
                self._above.append(here)
                here = Place(here.setting.within(scope))
            case ev.PairChosen(a, b):
                self._note(f"{THEOREM} 2.1", Place(self._whole, step, pair=(a, b)))
                self._settle((a, b))
            case ev.PairContracted(a, b):
                here = self._contract(here, a, b, step)
            case ev.Returned():
                here = self._above.pop()
                self._note("2.5", replace(self._before[len(self._above)], step=step))
            case ev.ContractionUndone(a, b):
                self._undone[step] = (a, b)
            case ev.PromiseFailed(promise="even_pair", witness=witness):
                self._undone[step] = (witness[0], witness[-1])
        self._here = here

    def _contract(self, here: Place, a: int, b: int, step: int) -> Place:
        levels = [*self._above, here]
        self._before = [Place(level.setting, step, level.T, pair=(a, b)) for level in levels]
        if here.T:
            self._note("2.5", self._before[-1])
        self._whole = self._whole.contracted(a, b)
        *self._above, here = (
            Place(self._whole.within(level.setting.scope - {b}), T=level.T) for level in levels
        )
        return here

    def _settle(self, pair: Path) -> None:
        """Give the pair to the places that led up to it."""
        for lemma, place in self._awaiting_pair:
            self._note(lemma, replace(place, pair=pair))
        self._awaiting_pair = []

    def _note_call(self, call: Call, step: int) -> None:
        events = tuple(self._events[reported] for reported, _ in call.shares)
        lemmas = {"Find_Interesting": "3.2 3.3", "Find_Outer_Path": "4.3 4.4", "Find_Even_Pair": "5.2"}
        self._note(lemmas[call.procedure], replace(self._here, step=step, call=call, events=events))


def _handles(setting: Setting, lemma: str, budget: Budget) -> Iterator[Place]:
    """The first few answers of Find_Generalized_Handle, from different starts; for 6.1, their connected parts."""
    seen: set[ev.Vertices] = set()
    for v in setting.G:
        budget.tick()
        *_, end = find_generalized_handle(setting.G, v)
        if not isinstance(end, HandleFound) or len(seen) == _MOST_HANDLES:
            return
        if end.J not in seen:
            seen.add(end.J)
            parts = (H for H in components(setting.G, end.H) if len(H) > 1)
            yield from (
                Place(setting, u=v, H=H, J=end.J) for H in (islice(parts, 2) if lemma == "6.1" else [end.H])
            )


def _co_components(place: Place, budget: Budget) -> Iterator[Place]:
    budget.tick()
    if place.T:
        parts = components(nx.complement(d.induced(place.G, place.C)), place.C)
        yield from (Place(place.setting, place.step, place.T, H=H) for H in parts if len(H) > 1)
