"""Which font prints a character, and how much room text takes.

Text is set in the DejaVu fonts that come with matplotlib, so it is the same on every machine. A
character that they lack is taken from an installed font, and failing that is spelled out as [U+56FE].
"""

from __future__ import annotations

import unicodedata
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

import matplotlib
from matplotlib.font_manager import FontProperties, findfont, fontManager, get_font

from artemis.figures.scene import BLACK, Face, Scene, Text
from artemis.teaching.prose import plain

_BUNDLED = Path(matplotlib.get_data_path())
_SANS = "DejaVu Sans"
_LEADING = 1.3


def _properties(families: list[str], face: Face, size: float = 100) -> FontProperties:
    weight = "normal" if face == "regular" else "bold"
    style: Any = "italic" if face == "italic" else "normal"
    return FontProperties(family=families, style=style, weight=weight, size=size)


def _own_family(face: Face) -> str:
    return "DejaVu Serif" if face == "italic" else _SANS


@cache
def _installed() -> list[str]:
    """Families with a regular face. matplotlib's other fonts are left out: they have glyphs in the wrong places."""
    regular = (font for font in fontManager.ttflist if font.style == "normal" and font.weight == 400)
    families = {font.name for font in regular if _BUNDLED not in Path(font.fname).parents}
    return sorted(families, key=lambda name: ("Sans" not in name, name))


def _advance(char: str, family: str, face: Face) -> float | None:
    """The width of a character at size 1, or None if the font does not have it."""
    try:
        font = get_font(findfont(_properties([family], face)))
        if not font.get_char_index(ord(char)):
            return None
        font.set_size(100, 72)
        return font.load_char(ord(char)).linearHoriAdvance / 65536 / 100
    except (OSError, RuntimeError):  # An installed font may be broken, or hold only bitmaps.
        return None


@lru_cache(maxsize=8192)
def _source(char: str, face: Face) -> tuple[str, float] | None:
    """The family that prints a character, and its width there. "" is the face's own."""
    if (advance := _advance(char, _own_family(face), face)) is not None:
        return "", advance
    for family in (_SANS, *_installed()):
        if (advance := _advance(char, family, "regular")) is not None:
            return family, advance
    return None


def printable(text: str) -> str:
    """The text on one line, without invisible marks, and with code points for what no font has."""

    def printed(char: str) -> str:
        category = unicodedata.category(char)
        if char.isspace():
            return " "
        if category == "Cf" or "\ufe00" <= char <= "\ufe0f":
            return ""
        return char if category[0] != "C" and _source(char, "regular") else f"[U+{ord(char):04X}]"

    return "".join(map(printed, unicodedata.normalize("NFC", plain(text))))


def font_for(text: str, face: Face, size: float) -> FontProperties:
    """The fonts that print this printable text. Text that needs a borrowed font is never bold."""
    borrowed = sorted({source[0] for char in text if (source := _source(char, face))} - {""})
    if borrowed:
        return _properties([_SANS, *borrowed], "regular", size)
    return _properties([_own_family(face)], face, size)


def width_of(text: str, size: float, face: Face = "regular") -> float:
    """How wide printable text is."""
    return size * sum(source[1] for char in text if (source := _source(char, face)))


def shortened(text: str, most: int) -> str:
    """At most `most` characters, the last of them an ellipsis if any were cut."""
    return text if len(text) <= most else text[: most - 1] + "…"


def _fitting(text: str, width: float, size: float, face: Face) -> int:
    """How many characters go on the first line: whole words, unless one word is longer than a line."""
    used = 0.0
    for i, char in enumerate(text):
        used += width_of(char, size, face)
        if used > width:
            return space if (space := text.rfind(" ", 0, i + 1)) > 0 else max(1, i)
    return len(text)


def paragraph(
    text: str, width: float, size: float, face: Face = "regular", color: str = BLACK, most_lines: int = 10
) -> Scene:
    """Text broken into lines. What does not fit in `most_lines` gives way to an ellipsis."""
    rest, lines = printable(text[:4000]).strip(), list[str]()
    while rest and len(lines) < most_lines:
        end = _fitting(rest, width, size, face)
        lines.append(rest[:end])
        rest = rest[end:].lstrip()
    if rest:
        lines[-1] = lines[-1][:-2] + "…"
    marks = (Text(line, (i * _LEADING + 1) * size * 1j, size, face, color) for i, line in enumerate(lines))
    return Scene(width, len(lines) * _LEADING * size, tuple(marks))
