"""Which steps of a run get a picture. However long the run, only the chosen frames are kept."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TypeVar

from artemis.progress import report
from artemis.teaching.story import Frame, Story, Stride

_Item = TypeVar("_Item")

# A picture takes time in its vertices and edges, so a large graph gets fewer.
MOST_SMALL_VERTICES = 60
MOST_LARGE_PICTURES = 24
_SURVEY_SHARE = 0.15  # Of the progress bar.


@dataclass(frozen=True)
class Selection:
    """The steps to show, out of a run of `total` steps that has `phases` phases."""

    steps: tuple[int, ...]
    phases: int
    total: int

    def note(self) -> str:
        """What a reader must be told about the steps that are missing."""
        if len(self.steps) == self.total:
            return f"All {self.total:,} steps of the run."
        shown = "each" if len(self.steps) == self.phases else f"{len(self.steps)}"
        return f"A picture for {shown} of the {self.phases:,} phases in a run of {self.total:,} steps." + (
            "" if shown == "each" else " The first come in order, and the rest are evenly spaced."
        )


def spread(items: Sequence[_Item], most: int) -> list[_Item]:
    """At most `most` of the items, evenly spaced from the first to the last."""
    if len(items) <= most:
        return list(items)
    return [items[i * (len(items) - 1) // max(1, most - 1)] for i in range(most)]


def select(story: Story, most: int, every_step_if_few: bool = False) -> Selection:
    """At most `most` steps, each of which ends a phase.

    If there are more phases, a quarter of the pictures go to the first ones, so that a contraction can
    be followed from start to end. The coloring is kept, with the phase before it, which in a graph that
    is not Artemis is the promise that failed.
    """
    if len(story.labels) > MOST_SMALL_VERTICES:
        most = min(most, MOST_LARGE_PICTURES)
    phases, colored, total = [], 0, 0
    for total, frame in enumerate(story.frames, 1):
        if frame.stride >= Stride.PHASE:
            phases.append(total - 1)
            if not frame.colors:
                colored = len(phases)
                merged = sum(len(members) - 1 for members in frame.merged.values())
                report(_SURVEY_SHARE * merged / (len(story.labels) or 1))
    if every_step_if_few and total <= most:
        return Selection(tuple(range(total)), len(phases), total)
    kept = {*phases[: most // 4], *phases[colored - 1 : colored + 1]}
    others = spread([step for step in phases if step not in kept], most - len(kept))
    return Selection(tuple(sorted({*kept, *others})), len(phases), total)


def frames_at(story: Story, steps: Sequence[int]) -> Iterator[tuple[int, Frame]]:
    """The frames of these steps, in order, reporting progress as each one is taken."""
    wanted, done = set(steps), 0
    for step, frame in enumerate(story.frames):
        if done == len(wanted):
            return
        if step in wanted:
            yield step, frame
            done += 1
            report(_SURVEY_SHARE + (1 - _SURVEY_SHARE) * done / len(wanted))
