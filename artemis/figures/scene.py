"""A scene: shapes and lines of text, in the order in which they are painted.

Everything is decided here, so a backend only copies it out. Lengths are in printer's points, and a
place is the complex number x + yi, with y pointing down as it does in the player.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Literal

BLACK, MUTED, WHITE = "#14171f", "#565b66", "#ffffff"

Face = Literal["regular", "bold", "italic"]


@dataclass(frozen=True)
class Style:
    """An empty color paints nothing. `dashes` is the length of a dash and of the gap after it."""

    fill: str = ""
    stroke: str = ""
    width: float = 0.0
    dashes: tuple[float, ...] = ()
    opacity: float = 1.0


@dataclass(frozen=True)
class Circle:
    center: complex
    radius: float
    style: Style


@dataclass(frozen=True)
class Polygon:
    corners: tuple[complex, ...]
    style: Style


@dataclass(frozen=True)
class Strokes:
    """Each stroke is (start, end), or (start, control, end) for a quadratic curve."""

    strokes: tuple[tuple[complex, ...], ...]
    style: Style


@dataclass(frozen=True)
class Text:
    """One line, whose baseline starts at `at`, or has its middle there if it is `centered`."""

    text: str
    at: complex
    size: float
    face: Face = "regular"
    color: str = BLACK
    centered: bool = False


Mark = Circle | Polygon | Strokes | Text


@dataclass(frozen=True)
class Scene:
    width: float = 0.0
    height: float = 0.0
    marks: tuple[Mark, ...] = ()

    def at(self, corner: complex) -> tuple[Mark, ...]:
        """The marks, with the scene's upper left corner moved to `corner`."""
        return tuple(_moved(mark, corner) for mark in self.marks)

    def padded(self, margin: float) -> Scene:
        """The scene with a blank margin all round."""
        return Scene(self.width + 2 * margin, self.height + 2 * margin, self.at(complex(margin, margin)))


def _moved(mark: Mark, by: complex) -> Mark:
    match mark:
        case Circle():
            return replace(mark, center=mark.center + by)
        case Polygon():
            return replace(mark, corners=tuple(p + by for p in mark.corners))
        case Strokes():
            return replace(mark, strokes=tuple(tuple(p + by for p in stroke) for stroke in mark.strokes))
        case Text():
            return replace(mark, at=mark.at + by)


def stacked(*scenes: Scene, gap: float = 0.0) -> Scene:
    """The scenes one below the other, leaving out any that has no height."""
    marks: list[Mark] = []
    top = 0.0
    for scene in scenes:
        if scene.height:
            marks += scene.at(top * 1j)
            top += scene.height + gap
    return Scene(max((scene.width for scene in scenes), default=0), max(0, top - gap), tuple(marks))


def in_a_row(*scenes: Scene, gap: float = 0.0) -> Scene:
    """The scenes side by side, with their tops level."""
    marks: list[Mark] = []
    left = 0.0
    for scene in scenes:
        marks += scene.at(left)
        left += scene.width + gap
    return Scene(max(0, left - gap), max((scene.height for scene in scenes), default=0), tuple(marks))
