"""A scene: one place, and the marks that a walk-through has put on it so far."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Any, NamedTuple, TypeAlias

from artemis.teaching.prose import Namer
from artemis.teaching.story import Frame
from artemis.theory import definitions as d
from artemis.theory.budget import Budget
from artemis.theory.lemmas.place import Place

Frames: TypeAlias = Iterator[Frame]

# How many cases of one kind a walk-through leafs through before it sums up.
MOST_CASES = 5
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


@dataclass
class Scene:
    """`sound` means that every hypothesis so far holds, so that the proof's argument may be used.

    `copy[v]` is where v is drawn a second time: in the complement, or in a Hasse diagram.
    """

    place: Place
    labels: Sequence[str]
    budget: Budget
    copy: Mapping[Any, int] = field(default_factory=dict)
    sound: bool = True
    roles: dict[str, Collection[Any]] = field(default_factory=dict)
    lines: dict[str, Sequence[Any]] = field(default_factory=dict)
    tags: dict[Any, str] = field(default_factory=dict)

    @property
    def name(self) -> Namer:
        """Names vertices as they are merged here."""
        return Namer(self.labels, self.place.setting.merged)

    def frame(
        self,
        text: str,
        why: str = "",
        *,
        roles: Mapping[str, Collection[Any]] | None = None,
        lines: Mapping[str, Sequence[Any]] | None = None,
        tags: Mapping[Any, str] | None = None,
        **rest: Any,
    ) -> Frame:
        """A frame with the standing marks, overlaid by those given."""
        setting = self.place.setting
        return Frame(
            text,
            why,
            roles={role: frozenset(X) for role, X in {**self.roles, **(roles or {})}.items() if X},
            lines={**self.lines, **(lines or {})},
            tags={**self.tags, **(tags or {})},
            faded=setting.present - setting.scope,
            merged=setting.merged,
            **rest,
        )

    def at(self, place: Place) -> Scene:
        """Another place in the same drawing, with no marks yet."""
        return replace(self, place=place, roles={}, lines={}, tags={})

    def contracted(self) -> Scene:
        """G/ab, with the merged vertex starred."""
        after = self.at(self.place.contracted())
        after.roles["pair"] = self.place.pair[:1]
        return after

    def copies(self, X: Iterable[Any]) -> list[int]:
        """The second drawing of each vertex."""
        return [self.copy[v] for v in X]

    def mark_T(self) -> Scene:
        """From now on, show T and C(T)."""
        role = "T" if d.is_interesting(self.place.G, self.place.T) else "T?"
        self.roles |= {role: self.place.T, "C": self.place.C if self.place.T else ()}
        return self

    def mark_pair(self) -> Scene:
        """From now on, show the pair as a and b."""
        self.roles["pair"] = self.place.pair
        self.tags |= dict(zip(self.place.pair, "ab", strict=False))
        return self

    def mark_path(self) -> Scene:
        """From now on, show the path as x, z₁, …, y."""
        x, *interior, y = self.place.path
        self.lines["path"] = along(self.place.path)
        self.tags |= {x: "x", y: "y"} | {v: z(i) for i, v in enumerate(interior, 1)}
        return self


class Part(NamedTuple):
    """A claim in a line, and what shows that it holds or that it does not."""

    line: str
    show: Callable[[Scene, bool], Frames]


def z(i: int) -> str:
    """What the i-th inner vertex of an outer path is called."""
    return "z" + str(i).translate(_SUBSCRIPTS)


def along(path: Iterable[Any]) -> list[tuple[Any, Any]]:
    """The edges of a path."""
    return list(pairwise(path))


def around(cycle: Sequence[Any]) -> list[tuple[Any, Any]]:
    """The edges of a cycle."""
    return along([*cycle, cycle[0]])


def star(center: Any, X: Iterable[Any]) -> list[tuple[Any, Any]]:
    """A line from one vertex to each of X."""
    return [(center, v) for v in sorted(X)]


def length(path: Sequence[Any]) -> str:
    """In the form: length 3, which is odd."""
    return f"length {len(path) - 1}, which is {'even' if len(path) % 2 else 'odd'}"
