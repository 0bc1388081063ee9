"""A small picture of a graph, in one gray that reads on light and dark pages alike."""

from __future__ import annotations

from artemis.drawing.layout import positions_of
from artemis.drawing.side_by_side import in_box
from artemis.lessons.lesson import Lesson

_WIDTH, _HEIGHT, _MARGIN = 240, 130, 10


def thumbnail(lesson: Lesson) -> str:
    """The lesson's graph as SVG, without names."""
    # SVG's y points down, so the box lies below the axis and is mirrored.
    points = in_box(
        positions_of(lesson), (_WIDTH / 2, -_HEIGHT / 2), _WIDTH - 2 * _MARGIN, _HEIGHT - 2 * _MARGIN
    )
    at = [f"{x:.1f} {-y:.1f}" for x, y in points]
    edges = "".join(f"M{at[u]}L{at[v]}" for u, v in lesson.edges)
    dots = "".join(f"M{point}h0" for point in at)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {_HEIGHT}" stroke-linecap="round">'
        f'<path d="{edges}" stroke="#8890a0" stroke-width="1.5"/><path d="{dots}" stroke="#7c66f0" stroke-width="11"/></svg>'
    )
