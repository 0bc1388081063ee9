"""Putting vertices into sentences."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any

# Unicode's isolate marks. They tell the player which words are a user's, so that a vertex called
# "clique" is not taken for a term, and they stop right-to-left names from reordering a sentence.
_OPEN, _CLOSE = "\u2068", "\u2069"
_MOST_LISTED = 6
_MOST_IN_PATH = 11


def name(text: str) -> str:
    """A user's text, ready to go into a sentence."""
    return _OPEN + plain(text) + _CLOSE


def plain(sentence: str) -> str:
    """A sentence without the marks around its names."""
    return sentence.replace(_OPEN, "").replace(_CLOSE, "")


def merged_label(labels: Sequence[str], members: Sequence[int]) -> str:
    """What a merged vertex is called: all its names, or past three the first and the latest."""
    parts = [labels[v] for v in members]
    return "+".join(parts if len(parts) <= 3 else [parts[0], "…", parts[-1]])


def agreeing(vertices: Collection[Any], one: str, many: str) -> str:
    """Whichever words agree in number with the vertices."""
    return one if len(vertices) == 1 else many


def in_scope(depth: int) -> str:
    """The words without which a claim about neighbors or paths would be false inside a descent."""
    return " in the scope" if depth else ""


def cite(lemma: str) -> str:
    """How a lemma is referred to."""
    return "Fonlupt–Uhry theorem" if lemma == "fonlupt-uhry" else f"Lemma {lemma}"


class Namer:
    """Names the vertices 0 to n-1, under the contractions in `merged` at the time of the call."""

    def __init__(self, labels: Sequence[str], merged: Mapping[Any, tuple[Any, ...]] | None = None) -> None:
        self.labels = labels
        self.merged = {} if merged is None else merged

    def __call__(self, v: Any) -> str:
        return name(merged_label(self.labels, self.merged.get(v, (v,))))

    def _listed(self, vertices: Iterable[Any]) -> list[str]:
        ordered = sorted(vertices)
        if len(ordered) <= _MOST_LISTED:
            return [self(v) for v in ordered]
        return [*map(self, ordered[:4]), f"{len(ordered) - 4} more"]

    def all(self, vertices: Iterable[Any]) -> str:
        """In the form 1, 2 and 5."""
        *rest, last = self._listed(vertices) or ["no vertex"]
        return f"{', '.join(rest)} and {last}" if rest else last

    def set(self, vertices: Iterable[Any]) -> str:
        """In the form {1, 2, 5}."""
        listed = self._listed(vertices)
        return "{" + ", ".join(listed) + "}" if listed else "∅"

    def path(self, path: Sequence[Any]) -> str:
        """In the form 1 – 2 – 5."""
        if len(path) > _MOST_IN_PATH:
            return f"{self.path(path[:4])} – … – {self.path(path[-4:])}"
        return " – ".join(map(self, path))
