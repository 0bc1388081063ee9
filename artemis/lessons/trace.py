"""A run as JSON Lines: a header with the graph, then one object for each event."""

from __future__ import annotations

import json
from collections.abc import Iterator
from dataclasses import fields
from typing import Any

from artemis.algorithm.events import Event
from artemis.lessons.lesson import Lesson

TRACE_VERSION = 1


def trace_lines(lesson: Lesson) -> Iterator[str]:
    """The lines of the trace, without line ends. Sets are listed in the graph's vertex order."""
    names = lesson.names
    vertex_fields = {"t", "u", "v", "r", "x", "parent", "a", "b"}

    def in_names(value: Any) -> Any:
        if isinstance(value, int):
            return names[value]
        return [in_names(item) for item in (sorted(value) if isinstance(value, frozenset) else value)]

    def record(step: int, event: Event) -> dict[str, Any]:
        line: dict[str, Any] = {"step": step, "kind": event.kind}
        for field in fields(event):
            value = getattr(event, field.name)
            has_vertices = field.name in vertex_fields or isinstance(value, tuple | frozenset)
            line[field.name] = in_names(value) if has_vertices else value
        return line

    edges = in_names(tuple(lesson.edges))
    yield json.dumps({"format": "artemis-trace", "version": TRACE_VERSION, "vertices": names, "edges": edges})
    for step, event in enumerate(lesson.events()):
        yield json.dumps(record(step, event))
