"""Fitting a drawing into a box, so that several can stand side by side in one story."""

from __future__ import annotations

from collections.abc import Sequence

from artemis.drawing.canvas import to_canvas
from artemis.lessons.lesson import Point


def in_box(points: Sequence[Point], center: Point, width: float, height: float) -> list[Point]:
    """The points, scaled alike in both directions to fill a box around `center`."""
    drawn = to_canvas(points)
    right, bottom = (max((point[axis] for point in drawn), default=0) for axis in (0, 1))
    scale = 1 / (max(right / width, bottom / height) or 1)
    return [(center[0] + (x - right / 2) * scale, center[1] - (y - bottom / 2) * scale) for x, y in drawn]
