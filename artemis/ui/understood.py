"""What a file or a text was taken to say, as names and edges, so that a misreading is seen at once."""

from __future__ import annotations

from array import array
from html import escape
from pathlib import Path

import streamlit as st

from artemis.lessons.opening import Opened
from artemis.ui.text import shortened
from artemis.words import counted

_STYLE = (Path(__file__).parent / "understood.css").read_text("utf-8")
_LONGEST_NAME = 40
_MOST_NAMES, _MOST_EDGES = 40, 24


def _listed(heading: str, items: list[str], total: int) -> str:
    more = f" and {total - len(items):,} more" if total > len(items) else ""
    return f"<p><b>{heading}{':' if items else ''}</b> {' '.join(items)}{more}</p>"


def show_names_and_edges(opened: Opened, brief: bool) -> None:
    """The format, the first names and edges, and the reader's notes. If `brief`, as much as fits two lines."""
    lesson = opened.lesson

    def name(v: int) -> str:
        return f"<bdi>{escape(shortened(lesson.names[v], _LONGEST_NAME))}</bdi>"

    ends = array("H", lesson.packed_edges[: 4 * _MOST_EDGES])
    names = [f"<span>{name(v)}</span>" for v in range(min(len(lesson.names), _MOST_NAMES))]
    edges = [f"<span>{name(u)} – {name(v)}</span>" for u, v in zip(ends[::2], ends[1::2], strict=True)]
    notes = [escape(shortened(note, 500)) for note in opened.notes]
    said = [f"Read as <b>{escape(opened.format_title)}</b>.", *notes]
    lines = [
        _listed(counted(len(lesson.names), "vertex", "vertices"), names, len(lesson.names)),
        _listed(counted(lesson.edge_count, "edge"), edges, lesson.edge_count),
        f"<p>{' '.join(said)}</p>",
    ]
    st.html(f'<style>{_STYLE}</style><div class="understood{" brief" * brief}">{"".join(lines)}</div>')
