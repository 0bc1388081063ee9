"""A scene: shapes and lines of text, in the order in which they are painted.

Everything is decided here, so a backend only copies it out. Lengths are in printer's points, and a
place is the complex number x + yi, with y pointing down as it does in the player. A mark that
is `on` a `Place` belongs to that vertex, and moves with it in a file that can be edited.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

BLACK, MUTED, WHITE = "#14171f", "#565b66", "#ffffff"

Face = Literal["regular", "bold", "italic"]


@dataclass(frozen=True)
class Style:
    """An empty color paints nothing. `dashes` is the length of a dash and of the gap after it.

    `name` is what a file that can be edited calls it.
    """

    fill: str = ""
    stroke: str = ""
    width: float = 0.0
    dashes: tuple[float, ...] = ()
    opacity: float = 1.0
    name: str = ""


@dataclass(frozen=True)
class Place:
    """Where a vertex is. It paints nothing."""

    name: str
    at: complex
    radius: float
    comment: str = ""


@dataclass(frozen=True)
class Circle:
    center: complex
    radius: float
    style: Style
    on: str = ""


@dataclass(frozen=True)
class Polygon:
    corners: tuple[complex, ...]
    style: Style
    on: str = ""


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
    on: str = ""


Mark = Place | Circle | Polygon | Strokes | Text


@dataclass(frozen=True)
class Scene:
    width: float = 0.0
    height: float = 0.0
    marks: tuple[Mark, ...] = ()

    def at(self, corner: complex) -> tuple[Mark, ...]:
        """The marks, with the scene's upper left corner moved to `corner`."""
        return tuple(_moved(mark, corner) for mark in self.marks) if corner else self.marks

    def padded(self, margin: float) -> Scene:
        """The scene with a blank margin all round."""
        return Scene(self.width + 2 * margin, self.height + 2 * margin, self.at(complex(margin, margin)))


def _moved(mark: Mark, by: complex) -> Mark:
    match mark:
        case Place(name, at, radius, comment):
            return Place(name, at + by, radius, comment)
        case Circle(center, radius, style, on):
            return Circle(center + by, radius, style, on)
        case Polygon(corners, style, on):
            return Polygon(tuple([p + by for p in corners]), style, on)
        case Strokes(strokes, style):
            return Strokes(tuple([tuple([p + by for p in stroke]) for stroke in strokes]), style)
        case Text(text, at, size, face, color, centered, on):
            return Text(text, at + by, size, face, color, centered, on)
    raise TypeError(mark)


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


def cut(scene: Scene, height: float) -> Iterator[Scene]:
    """The scene in parts no taller than `height`. Only lines of text go on to a later part."""
    while scene.height > height:
        late = [
            mark for mark in scene.marks if isinstance(mark, Text) and mark.at.imag + mark.size / 3 > height
        ]
        moved = set(late)
        yield Scene(
            scene.width, height, tuple(m for m in scene.marks if not (isinstance(m, Text) and m in moved))
        )
        if not late:
            return
        top = min(text.at.imag - text.size for text in late)
        scene = Scene(scene.width, scene.height - top, Scene(marks=tuple(late)).at(-top * 1j))
    yield scene
