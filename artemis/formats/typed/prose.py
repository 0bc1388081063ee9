"""Telling sentences from graphs. Any words at all can be read as an adjacency list, so this must refuse."""

import re
from collections.abc import Sequence

from artemis.formats.source import refusal, shown
from artemis.formats.typed.table import SAMPLE, Row

_FUNCTION_WORDS = re.compile(
    r"\b(?:is|are|was|not|this|that|the|and|with|has|have|you|it|we|my|to|for|can|please|here|there)\b"
)
_WORD = re.compile(r"[^\W\d_]{2}")
_FULL_STOP = re.compile(r"[^\W\d_]{4}[.!?]$|[。！？]")


def is_sentence(text: str) -> bool:
    words = [word for word in text[:500].split() if _WORD.search(word)]
    if len(words) >= 3 and _FUNCTION_WORDS.search(text[:500]):
        return True
    return len(words) >= 6 or _FULL_STOP.search(text[-500:]) is not None


def check_names(rows: Sequence[Row], lines: Sequence[int]) -> None:
    """Long titles do occur as names, but then some name comes up in a second row."""
    sample = rows[:SAMPLE]
    names = [name for row in sample for name in dict.fromkeys(row) if name]
    wordy = [i for i, row in enumerate(sample) if any(map(is_sentence, row[:2]))]
    if wordy and 2 * len(wordy) >= len(sample) and len(set(names)) > 0.9 * len(names):
        raise not_a_graph(rows[wordy[0]], lines[wordy[0]])


def check_words(rows: Sequence[Row], lines: Sequence[int]) -> None:
    """Rows of words pass as an adjacency list when a fair share of the neighbors head a row too."""
    heads = {row[0] for row in rows}
    sample = rows[:SAMPLE]
    others = {cell for row in sample for cell in row[1:]}
    words = [cell for cell in others if _WORD.search(cell) and not re.search(r"\d", cell)]
    if 2 * len(words) >= len(others) > 3 * len(others & heads) or (
        2 * len(others & heads) < len(others) and any(is_sentence(" ".join(row[:20])) for row in sample)
    ):
        longest = max(range(len(sample)), key=lambda i: len(sample[i]))
        raise not_a_graph(rows[longest], lines[longest])


def not_a_graph(row: Row, line: int) -> Exception:
    return refusal(
        line,
        f"{shown(' '.join(row[:40]))} does not look like a graph; write one edge a line, as in “a b”, "
        "with a comma between names that have spaces, or choose the format yourself",
    )
