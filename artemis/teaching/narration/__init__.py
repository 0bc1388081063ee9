"""What each event means, in sentences that name the vertices and are true of any graph.

A lemma is quoted with its hypothesis ("in an Artemis graph"). A pair is called even only on the
`Grounds` handed in, and a number is called χ only when a clique proves it.
"""

from artemis.algorithm.events import Event
from artemis.algorithm.replay import Replay
from artemis.teaching.narration.even_pair import narrate_even_pair
from artemis.teaching.narration.grounds import Grounds
from artemis.teaching.narration.interesting import narrate_interesting_set
from artemis.teaching.narration.method import narrate_coloring, narrate_contraction, narrate_descent
from artemis.teaching.narration.outer_path import narrate_outer_path
from artemis.teaching.prose import Namer
from artemis.teaching.story import Frame

__all__ = ["Grounds", "narrate"]


def narrate(event: Event, state: Replay, name: Namer, grounds: Grounds) -> Frame:
    """The words for an event that `state` has just applied, with the vertices and lines they point at."""
    frame = (
        narrate_interesting_set(event, state, name)
        or narrate_outer_path(event, state, name)
        or narrate_even_pair(event, state, name, grounds)
        or narrate_descent(event, state, name)
        or narrate_contraction(event, state, name, grounds)
        or narrate_coloring(event, state, name)
    )
    if frame is None:
        raise NotImplementedError(f"no narration for {event.kind}")
    return frame
