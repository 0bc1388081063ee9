"""The marks for one vertex or one kind of line."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from artemis.drawing.proportions import PROPORTIONS
from artemis.figures.fonts import printable, shortened, width_of
from artemis.figures.scene import BLACK, WHITE, Circle, Face, Mark, Polygon, Strokes, Style, Text
from artemis.teaching.roles import INK, Line, Role, final_color

LONGEST_LABEL = 26
_FADED_OUTLINE, _FADED_NAME = "#b4b6bc", "#7d818a"


@dataclass(frozen=True)
class Look:
    """How one vertex is drawn. `color` is its number in the coloring, or 0."""

    label: str = ""
    body: Role | None = None
    rings: tuple[Role, ...] = ()
    tag: str = ""
    color: int = 0
    faded: bool = False


def _resolve(color: str) -> str:
    return BLACK if color == INK else color


def _readable_on(fill: str) -> str:
    """Black or white, whichever stands out once the fill is printed in gray."""
    red, green, blue = bytes.fromhex(fill[1:])
    return BLACK if 0.3 * red + 0.59 * green + 0.11 * blue > 135 else WHITE


def _outline(shape: str, at: complex, radius: float, style: Style) -> Mark:
    if shape not in PROPORTIONS["polygons"]:
        return Circle(at, radius, style)
    count, start, reach = PROPORTIONS["polygons"][shape]
    return Polygon(
        tuple(at + cmath.rect(radius * reach, start + math.tau * i / count) for i in range(count)), style
    )


def centered(text: str, at: complex, size: float, face: Face = "bold", color: str = BLACK) -> Text:
    """Printable text with the middle of its capitals at `at`."""
    return Text(text, at + 0.36j * size, size, face, color, centered=True)


def _over_edges(text: Text) -> Iterator[Mark]:
    """Centered text on a patch of paper, so that the edges under it do not strike it out."""
    half, size = width_of(text.text, text.size, text.face) / 2, text.size
    corners = (-half - 0.8j * size, half - 0.8j * size, half + 0.2j * size, -half + 0.2j * size)
    yield Polygon(tuple(text.at + corner for corner in corners), Style(WHITE, opacity=0.75))
    yield text


def _ring_radius(look: Look, radius: float) -> float:
    return (
        radius * PROPORTIONS["ringOfPolygon" if look.body and look.body.shape != "circle" else "ringOfCircle"]
    )


def body(look: Look, at: complex, radius: float) -> Iterator[Mark]:
    """The body and the rings of a vertex."""
    fill = final_color(look.color) if look.color else look.body.color if look.body else WHITE
    style = Style(fill, _FADED_OUTLINE if look.faded else BLACK, radius / 14)
    yield _outline(look.body.shape if look.body else "circle", at, radius, style)
    width = radius * PROPORTIONS["ringWidth"]
    for i, role in enumerate(look.rings):
        dashes = (2 * width, width) if role.dashed else ()
        ring = Style("", _resolve(role.color), width if role.letter else width / 2, dashes)
        yield Circle(at, _ring_radius(look, radius) + i * width * 1.3, ring)


def color_number(number: int, at: complex, half: float) -> Iterator[Mark]:
    """The square that holds a color's number."""
    yield _outline("square", at, half, Style(WHITE, BLACK, half / 12))
    yield centered(str(number), at, half * min(1.4, 2.3 / len(str(number))))


def labels(look: Look, at: complex, radius: float, box_width: float) -> Iterator[Mark]:
    """The name of a vertex, inside it if it fits, and its letters, tag and color number around it."""
    reach = _ring_radius(look, radius) if look.rings else radius * 1.1
    yield from _name(look, at, radius, reach, box_width)
    half = radius * 0.46
    start, turn = PROPORTIONS["badgeAngles"]
    spots = (at + cmath.rect(reach + half * 0.4, start + i * turn) for i in range(len(look.rings) + 1))
    if look.color:
        yield from color_number(look.color, next(spots), half)
    for role, spot in zip((role for role in look.rings if role.letter), spots, strict=False):
        yield Circle(spot, half, Style(_resolve(role.color)))
        yield centered(role.letter, spot, half * 1.4, color=_readable_on(_resolve(role.color)))
    if look.tag:
        tag, size = printable(look.tag), max(6, radius * 0.95)
        offset = complex(
            reach * 0.8 + size * 0.15 + width_of(tag, size, "italic") / 2, reach * 0.8 + size * 0.3
        )
        yield from _over_edges(centered(tag, at - offset, size, "italic"))


def _name(look: Look, at: complex, radius: float, reach: float, box_width: float) -> Iterator[Mark]:
    name = printable(shortened(look.label, LONGEST_LABEL))
    color = _FADED_NAME if look.faded else BLACK
    full, unit_width = radius * 0.88, width_of(name, 1, "bold") or 1
    size = min(full, radius * 1.75 / unit_width)
    if size >= full * 0.62:
        yield centered(name, at, size, color=color)
        return
    size = min(radius * 0.7, box_width / unit_width)
    half = size * unit_width / 2
    below = complex(min(max(at.real, half), box_width - half), at.imag + reach + size * 0.85)
    yield from _over_edges(centered(name, below, size, color=color))


def lines(look: Line, strokes: Sequence[tuple[complex, ...]], radius: float, rank: int) -> Iterator[Mark]:
    """Highlighted lines between vertices of this radius.

    `rank` counts the kinds of band under this one. Each is narrower than the last, since in gray
    their hues no longer tell them apart.
    """
    color, width = _resolve(look.color), radius * PROPORTIONS["lineWidth"]
    if look.style == "band":
        style = Style("", color, radius * 0.62 * 0.55**rank, opacity=0.9 if rank else 0.55)
    else:
        style = Style("", color, width, (3 * width, 2.5 * width) if look.style == "dashed" else ())
    yield Strokes(tuple(strokes), style)
    for *_, source, tip in strokes if look.style == "arrow" else ():
        back = cmath.rect(radius, cmath.phase(source - tip))
        yield Polygon(
            tuple(tip + back * complex(*corner) for corner in PROPORTIONS["arrowhead"]), Style(color)
        )
