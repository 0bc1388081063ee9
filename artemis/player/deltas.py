"""Frames as reversible deltas, which is how they travel to the browser.

A frame's picture is a table of sets of integers, under keys such as "role:T", "faded" or "color:3". A
delta lists, key by key, the integers to toggle, so the delta that leads to a step also leads back from
it. A line from u to v is the integer u·n + v.
"""

from __future__ import annotations

from collections import defaultdict
from dataclasses import asdict
from typing import Any

from artemis.errors import InputError
from artemis.teaching.glossary import GLOSSARY
from artemis.teaching.prose import by_number, cite, numbers_of
from artemis.teaching.roles import LINES, ROLES, final_color
from artemis.teaching.story import Frame, Listing, Story

Picture = dict[str, frozenset[int]]

MAX_STEPS = 60_000


class TooManySteps(InputError):
    """A story is too long to send to a browser."""


def picture(frame: Frame, labels: tuple[str, ...]) -> Picture:
    """All that is drawn for a frame, as sets."""
    return _marks(frame, len(labels)) | _merges(frame)


def _marks(frame: Frame, n: int) -> Picture:
    sets = {f"role:{role}": frozenset(vertices) for role, vertices in frame.roles.items()}
    sets |= {f"line:{kind}": frozenset(u * n + v for u, v in lines) for kind, lines in frame.lines.items()}
    grouped = defaultdict(list)
    for v, tag in frame.tags.items():
        grouped[f"tag:{tag}"].append(v)
    for v, color in frame.colors.items():
        grouped[f"color:{color}"].append(v)
    sets |= {key: frozenset(vertices) for key, vertices in grouped.items()}
    return sets | {"faded": frame.faded, "hidden": frame.hidden}


def _merges(frame: Frame) -> Picture:
    sets: Picture = {}
    for a, members in frame.merged.items():
        sets[f"into:{a}"] = frozenset(members[1:])
        sets[f"name:{numbers_of(members)}"] = frozenset([a])
    return sets


def _delta(before: Picture, after: Picture) -> dict[str, list[int]]:
    empty: frozenset[int] = frozenset()
    changed = [key for key in before.keys() | after.keys() if before.get(key) is not after.get(key)]
    return {
        key: sorted(diff)
        for key in sorted(changed)
        if (diff := before.get(key, empty) ^ after.get(key, empty))
    }


def encode_steps(story: Story) -> dict[str, Any]:
    """The story's frames, and the tables they refer to, ready for JSON. `types.d.ts` has the shape."""
    strings: dict[str, int] = {}
    listings: dict[int, tuple[int, Any]] = {}
    steps: list[dict[str, Any]] = []
    lemmas: dict[str, str] = {}
    marks: Picture = {}
    merges: Picture = {}
    merged = None
    most_colors = 0

    def place(listing: Listing, line: str) -> tuple[int, int]:
        number = listings.setdefault(id(listing), (len(listings), listing))[0]
        return number, list(listing.lines).index(line) if line else -1

    for frame in story.frames:
        if len(steps) == MAX_STEPS:
            raise TooManySteps(
                f"this run has more than {MAX_STEPS:,} steps, which is too many to step through"
            )
        before, marks = marks, _marks(frame, len(story.labels))
        delta = _delta(before, marks)
        if frame.merged is not merged:
            before, merges, merged = merges, _merges(frame), frame.merged
            delta |= _delta(before, merges)
        if frame.lemma:
            lemmas[frame.lemma] = cite(frame.lemma)
        most_colors = max(most_colors, max(frame.colors.values(), default=0))
        step = {
            "delta": delta,
            **{
                key: strings.setdefault(getattr(frame, key), len(strings))
                for key in ("heading", "text", "why")
            },
            "lemma": frame.lemma or None,
            "code": frame.code and place(*frame.code),
            "source": frame.source and place(*frame.source),
            "stride": int(frame.stride),
            "depth": frame.depth,
        }
        steps.append({key: value for key, value in step.items() if value is not None})

    return {
        "title": story.title,
        "isRun": story.is_run,
        "steps": steps,
        "strings": [by_number(text, story.labels) for text in strings],
        "listings": [
            {
                "title": listing.title,
                "lines": [by_number(line, story.labels) for line in listing.lines.values()],
            }
            for _, listing in listings.values()
        ],
        "lemmas": lemmas,
        "roles": {key: asdict(role) for key, role in ROLES.items()},
        "lines": {key: asdict(line) for key, line in LINES.items()},
        "paints": [final_color(k) for k in range(1, most_colors + 1)],
        "colorMarks": story.color_marks,
        "glossary": GLOSSARY,
    }
