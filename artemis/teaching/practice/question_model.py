"""What a question is: data from which any answer can be graded and explained by look-up alone.

Sentences are plain text with vertices mentioned by `prose.Namer`; `prose.plain` unwraps them.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain, islice

import networkx as nx

from artemis.algorithm.replay import Replay
from artemis.teaching.prose import Namer
from artemis.teaching.story import Edge

# A question holds a reply for each vertex or pair on offer, so this is what bounds its size.
MOST_OFFERED = 24


@dataclass(frozen=True)
class Concept:
    """An idea that questions test, and the lemma to revisit for it."""

    title: str
    lemma: str


START = Concept("Starting an interesting set", "2.2")
GROWTH = Concept("Growing T", "3.1")
OUTER_PATH = Concept("Outer paths", "4.1")
END_CLIQUES = Concept("The cliques A and B", "2.4")
REACH = Concept("The sets K and L", "5.1")
SPECIAL_PAIR = Concept("Special even pairs", "2.1")
EVEN_PAIR = Concept("Even pairs", "fonlupt-uhry")


@dataclass(frozen=True)
class Remark:
    """A sentence and what it points at on the graph, under keys of `roles.ROLES` and `roles.LINES`."""

    text: str
    roles: Mapping[str, Iterable[int]] = field(default_factory=dict)
    lines: Mapping[str, Sequence[Edge]] = field(default_factory=dict)


@dataclass(frozen=True)
class Question:
    """Asked with the player stopped at `step`. Several may share a step.

    `size` says how an answer is given, apart from the `buttons` (key to label):

    0     by a button alone
    1, 2  by that many of the vertices `among`. `replies` has the `answer_key` of each such answer
    None  by any subset of `among`. `replies` has, for each vertex, what to say if it is misplaced

    `right` lists the key of every right answer, the model answer first, and `replies` explains each.
    """

    step: int
    concept: Concept
    prompt: str
    answer: str
    hints: tuple[Remark, ...]
    right: tuple[str, ...]
    replies: Mapping[str, Remark]
    size: int | None = 0
    among: tuple[int, ...] = ()
    buttons: Mapping[str, str] = field(default_factory=dict)
    focus: tuple[int, ...] = ()  # The vertices that the prompt is about.
    whole_graph: bool = False  # The question looks beyond the scope.
    abridged: bool = False  # The graph is too large for every vertex to be on offer.

    @property
    def is_pointless(self) -> bool:
        """Whether every answer that can be given is right."""
        return self.size is not None and set(self.replies) <= set(self.right)


def answer_key(vertices: Iterable[int]) -> str:
    """How an answer made of vertices is looked up: {1,4}."""
    return "{" + ",".join(map(str, sorted(vertices))) + "}"


@dataclass(frozen=True)
class Moment:
    """A run stopped at `step`."""

    step: int
    state: Replay
    name: Namer

    def N(self, v: int) -> frozenset[int]:
        """The neighbors of v in the scope."""
        return self.state.scope.intersection(self.state.graph[v])


def offered(needed: Collection[int], *others: Iterable[int]) -> tuple[int, ...]:
    """`needed`, then as many of each of `others` as there is room for; nothing if `needed` does not fit."""
    if len(needed) > MOST_OFFERED:
        return ()
    return tuple(sorted(islice(dict.fromkeys(chain(needed, *map(sorted, others))), MOST_OFFERED)))


def select_all(
    at: Moment,
    concept: Concept,
    prompt: str,
    hints: Sequence[Remark],
    solution: Collection[int],
    praise: Remark,
    misplaced: Mapping[int, Remark],
    focus: Iterable[int] = (),
) -> Question:
    """A question whose one right answer is the set `solution`, among the keys of `misplaced`."""
    key = answer_key(solution)
    return Question(
        at.step,
        concept,
        prompt,
        praise.text,
        tuple(hints),
        (key,),
        {key: praise} | {str(v): remark for v, remark in misplaced.items()},
        size=None,
        among=tuple(misplaced),
        focus=tuple(focus),
    )


def in_full(name: Namer, vertices: Iterable[int]) -> str:
    """A set with every member named, as an answer key needs it."""
    listed = ", ".join(map(name, sorted(vertices)))
    return "{" + listed + "}" if listed else "∅"


def spokes(v: int, ends: Iterable[int]) -> list[Edge]:
    """Lines from v to the first few of `ends`."""
    return [(v, end) for end in sorted(ends)[:MOST_OFFERED]]


def shortest_path(G: nx.Graph, starts: Iterable[int], through: Collection[int], end: int) -> tuple[int, ...]:
    """A shortest path from one of `starts` to `end` with its interior in `through`, or () if there is none."""
    paths: dict[int, tuple[int, ...]] = {v: (v,) for v in sorted(starts)}
    queue = list(paths)
    for v in queue:
        if end in G[v]:
            return (*paths[v], end)
        for w in sorted(G[v]):
            if w in through and w not in paths:
                paths[w] = (*paths[v], w)
                queue.append(w)
    return ()
