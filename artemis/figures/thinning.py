"""Which steps of a run get a picture. However long the run, only the chosen frames are kept."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import TypeVar

from artemis.progress import part, report
from artemis.teaching.story import Frame, Story, Stride

_Item = TypeVar("_Item")

# A picture takes time in its vertices and edges, so a large graph gets fewer.
MOST_SMALL_VERTICES = 60
MOST_LARGE_PICTURES = 24
_SURVEYED, _GATHERED = 0.1, 0.2  # Where the two passes over the run end on the progress bar.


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
    with part(0, _SURVEYED):
        for total, frame in enumerate(story.frames, 1):
            if frame.stride >= Stride.PHASE:
                phases.append(total - 1)
                colored += not frame.colors
    if every_step_if_few and total <= most:
        return Selection(tuple(range(total)), len(phases), total)
    kept = {*phases[: most // 4], *phases[colored - 1 : colored + 1]}
    others = spread([step for step in phases if step not in kept], most - len(kept))
    return Selection(tuple(sorted({*kept, *others})), len(phases), total)


def gather(story: Story, steps: Collection[int]) -> dict[int, Frame]:
    """The frames of these steps, from one pass that goes no further than it must."""
    return {step: frame for step, frame in enumerate(islice(story.frames, max(steps) + 1)) if step in steps}


def frames_at(story: Story, steps: Sequence[int]) -> Iterator[tuple[int, Frame]]:
    """The frames of these steps, in order, reporting progress as each one is taken."""
    with part(_SURVEYED, _GATHERED):
        frames = list(gather(story, steps).items())
    for done, step_and_frame in enumerate(frames, 1):
        yield step_and_frame
        report(_GATHERED + (1 - _GATHERED) * done / len(frames))
