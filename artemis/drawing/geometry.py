"""Fitting a drawing into a box, and bending edges round vertices."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from artemis.drawing.canvas import to_canvas
from artemis.drawing.proportions import PROPORTIONS
from artemis.lessons.lesson import Point

Places = NDArray[np.complex128]

_ALONG = np.linspace(0, 1, 7)


@dataclass(frozen=True)
class Placement:
    """Where each vertex is in a box, and the radius that they all have."""

    places: tuple[complex, ...]
    radius: float
    width: float
    height: float


def _spacing(places: Places) -> float:
    """The distance to the nearest neighbor that three quarters of the places reach."""
    gaps = np.abs(places[:, None] - places)
    return float(np.sort(np.where(gaps > 0, gaps, np.inf).min(axis=1))[len(places) // 4])


def fit(positions: Sequence[Point], width: float, most_height: float) -> Placement:
    """The positions, to scale, in a box of this width that is no taller than they need."""
    largest = 4 + width / 54
    if not positions:
        return Placement((), largest, width, largest)
    places = np.array([complex(x, y) for x, y in to_canvas(positions)])
    across, down, spacing = float(places.real.max()), float(places.imag.max()), _spacing(places)
    margin = largest * (1.2 if len(places) > 80 else 2.6)
    room = min((width - 2 * margin) / (across or 1), (most_height - 2 * margin) / (down or 1))
    scale = min(room, largest * PROPORTIONS["widestSpacing"] / spacing) if np.isfinite(spacing) else 1
    corner = complex((width - across * scale) / 2, margin)
    radius = max(2.0, min(largest, spacing * scale * PROPORTIONS["radiusPerSpacing"]))
    return Placement(tuple(map(complex, places * scale + corner)), radius, width, down * scale + 2 * margin)


def _room(line: Places, obstacles: Places) -> float:
    """The least distance from a broken line to an obstacle."""
    starts, runs = line[:-1, None], np.diff(line)[:, None]
    along = ((obstacles - starts) * runs.conj()).real / np.maximum(np.abs(runs) ** 2, 1e-12)
    return float(np.abs(starts + along.clip(0, 1) * runs - obstacles).min(initial=np.inf))


def detour(p: complex, q: complex, obstacles: Places, clearance: float) -> tuple[complex, ...]:
    """The stroke from p to q: straight if that clears the obstacles, or else the curve that does it best.

    An edge that ran through a vertex would look like two edges that the graph does not have.
    """
    best: tuple[complex, ...] = (p, q)
    room = _room(np.array(best), obstacles)
    for swing in PROPORTIONS["swings"]:
        if room >= clearance:
            break
        control = (p + q) / 2 + (q - p) * 1j * swing * clearance / (abs(q - p) or 1)
        curve = (1 - _ALONG) ** 2 * p + 2 * _ALONG * (1 - _ALONG) * control + _ALONG**2 * q
        if (left := _room(curve, obstacles)) > room:
            best, room = (p, control, q), left
    return best
