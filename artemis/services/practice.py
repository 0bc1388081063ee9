"""The Practice page's work for a worker."""

from __future__ import annotations

import json
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any

from artemis.algorithm.replay import Replay
from artemis.drawing.layout import positions_of
from artemis.drawing.run_story import run_story
from artemis.lessons.lesson import Lesson
from artemis.player.network import story_json
from artemis.teaching.practice import free
from artemis.teaching.practice.choice_frames import choice_frame
from artemis.teaching.practice.drive import SEARCH_CHOICES, Route, drive, on_to_contraction
from artemis.teaching.practice.questions import questions_data, remark_data
from artemis.teaching.practice.refusals import refusals
from artemis.teaching.prose import Namer
from artemis.teaching.story import Edge, Frame, Listing, Story
from artemis.theory.budget import Budget

_MOST_RECAPPED = 4


def questions_json(lesson: Lesson) -> str:
    """The Predict questions, as the quiz takes them."""
    return json.dumps(questions_data(lesson), ensure_ascii=False, separators=(",", ":"))


@dataclass(frozen=True)
class Driving:
    """Where a route has led. `undo` is the route without the student's last choice, if there is one."""

    story: str
    route: Route
    candidates: tuple[int, ...]
    undo: Route | None
    onward: Route  # The route as the run would carry it on, to the next contraction.
    refusals: dict[int, list[Any]]


def driving(lesson: Lesson, skip_search: bool) -> Driving:
    """The run so far, ending in the choice that it waits for or in its result."""
    automatic = SEARCH_CHOICES if skip_search else frozenset()
    so_far = drive(lesson, automatic)
    lesson = replace(lesson, choices=so_far.route)
    story = run_story(lesson)
    frames = list(islice(story.frames, len(so_far.events)))
    asked = so_far.last_asked(automatic)
    refused = {}
    if so_far.pending:
        state = Replay(lesson.graph())
        for event in so_far.events:
            state.apply(event)
        name = Namer(lesson.names, state.merged)
        frame = choice_frame(so_far, so_far.pending, state, name, frames[-1])
        refused = refusals(so_far.pending, state, name, frame)
        since = frames[1 if asked is None else so_far.moves[asked].events :]
        frames.append(replace(frame, code=(_recap(since), "") if since else None))
    return Driving(
        story_json(replace(story, frames=frames)),
        so_far.route,
        so_far.pending.candidates if so_far.pending else (),
        None if asked is None else so_far.route[:asked],
        on_to_contraction(lesson),
        {v: remark_data(remark) for v, remark in refused.items()},
    )


def _recap(frames: list[Frame]) -> Listing:
    """What the run did by itself, so that the picture does not change unexplained. Contractions come first."""
    by_weight = sorted(range(len(frames)), key=lambda i: (frames[i].stride, i))
    kept = sorted(by_weight[-_MOST_RECAPPED:])
    rest = f" ({len(kept)} of {len(frames)} steps)" if len(kept) < len(frames) else ""
    return Listing(f"What just happened{rest}; ← shows it", {str(i): f"• {frames[i].text}" for i in kept})


@dataclass(frozen=True)
class Contracting:
    """The graph after the `merges` that could be made, and the `verdict` on the pair picked, if any."""

    story: str
    merges: free.Merges
    vertices: tuple[int, ...]
    verdict: str
    may_merge: bool


def contracting(lesson: Lesson, merges: free.Merges, pair: Edge | None) -> Contracting:
    """One frame: the contracted graph, with the verdict on `pair`."""
    state, merges = free.contracted(lesson, merges)
    pair = pair if pair and all(v in state.graph for v in pair) else None
    frame = free.free_frame(lesson, merges, pair)
    story = Story(lesson.title, lesson.names, positions_of(lesson), tuple(lesson.edges), [frame])
    return Contracting(
        story_json(story),
        merges,
        () if frame.colors else tuple(sorted(state.graph)),
        frame.heading,
        pair is not None and free.may_merge(state.graph, *pair),
    )


def numbers_after(lesson: Lesson, merges: free.Merges) -> free.Numbers:
    """ω and χ of the graph after `merges`."""
    return free.numbers(free.contracted(lesson, merges)[0].graph, Budget(free.SECONDS))
