"""A scene as a standalone TikZ document, in ASCII, that needs only Computer Modern.

pdflatex stops at a character for which it has no font, and which fonts it has varies. So whatever
Computer Modern lacks, from χ to Chinese, is drawn as an outline.
"""

from __future__ import annotations

import unicodedata
from collections.abc import Iterator
from itertools import groupby

from matplotlib.path import Path
from matplotlib.textpath import TextPath

from artemis.figures.fonts import font_for, width_of
from artemis.figures.scene import Circle, Face, Mark, Polygon, Scene, Strokes, Style, Text

_ENLARGED = 1.08  # Computer Modern is smaller than DejaVu at the same size, and narrower even after this.
_STROKES_PER_PATH = 40  # TikZ takes time quadratic in the length of a path.
_FACES = {"regular": r"\sffamily", "bold": r"\sffamily\bfseries", "italic": r"\rmfamily\bfseries\itshape"}
_ACCENTS = dict(
    zip("\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030b\u030c\u0327", "`'^~=u.\"Hvc", strict=True)
)
_SPELLED = {
    # Only the typewriter font has all of ASCII in its place.
    **{char: rf"\texttt{{\char{ord(char)}}}" for char in '\\{}_^<>|"'},
    **{char: rf"{{\char{ord(char)}}}" for char in "$%&#"},
    "'": r"\texttt{\char13}",
    "`": r"\texttt{\char18}",
    "~": r"\raisebox{-0.6ex}{\texttt{\char126}}",
    "-": "-{}",  # Two would make a dash.
    " ": "\\ ",
    "–": r"\textendash{}",
    "…": r"\dots{}",
    "×": r"$\times$",
    "χ": r"$\chi$",
    "ω": r"$\omega$",
    "∅": r"$\emptyset$",
    "∪": r"$\cup$",
    "ß": r"\ss{}",
}


def _typeset(char: str) -> str | None:
    """TeX for a character, if Computer Modern can print it."""
    if char in _SPELLED or char.isascii():
        return _SPELLED.get(char, char)
    parts = unicodedata.normalize("NFD", char)
    letter, accent = parts[0], parts[1:]
    if letter.isascii() and letter.isalpha() and accent in _ACCENTS:
        base = "\\" + letter if letter in "ij" else letter
        return f"\\{_ACCENTS[accent]}{{{base}}}"
    return None


def _number(value: float) -> str:
    return f"{value:.2f}".rstrip("0").rstrip(".")


def _point(p: complex) -> str:
    return f"({_number(p.real)},{_number(p.imag)})"


def _curve(start: complex, control: complex, end: complex) -> str:
    """The rest of a quadratic curve, as the cubic that TikZ draws."""
    return f" .. controls {_point((start + 2 * control) / 3)} and {_point((end + 2 * control) / 3)} .. {_point(end)}"


def _outlines(text: str, face: Face, size: float) -> str:
    """Text as a small picture that sits in a line like a word."""
    path = TextPath((0, 0), text, size=100, prop=font_for(text, face, 100))
    parts, here = [], 0j
    for numbers, code in path.iter_segments(simplify=False) if len(path.vertices) else ():
        points = [complex(x, y) for x, y in zip(numbers[::2], numbers[1::2], strict=True)]
        if code == Path.CURVE3:
            parts.append(_curve(here, *points))
        elif code == Path.CURVE4:
            parts.append(" .. controls {} and {} .. {}".format(*map(_point, points)))
        elif code == Path.CLOSEPOLY:
            parts.append(" -- cycle\n")
        else:
            parts.append((" " if code == Path.MOVETO else " -- ") + _point(points[0]))
        here = points[-1]
    return rf"\outlines{{{size / 100:.4f}pt}}{{{_number(width_of(text, 100, face))}}}{{{''.join(parts)}}}"


def _words(text: Text) -> str:
    runs = groupby(text.text, lambda char: _typeset(char) is None)
    return "".join(
        _outlines("".join(run), text.face, text.size)
        if foreign
        else "".join(_typeset(char) or "" for char in run)
        for foreign, run in runs
    )


def _color(color: str) -> str:
    return f"artemis{color[1:]}"


def _options(style: Style) -> str:
    options = [f"fill={_color(style.fill)}"] if style.fill else []
    if style.stroke:
        options.append(f"draw={_color(style.stroke)}, line width={_number(style.width)}pt")
    if style.dashes:
        options.append("dash pattern=on {}pt off {}pt".format(*map(_number, style.dashes)))
    if style.opacity < 1:
        options.append(f"opacity={style.opacity}")
    return ", ".join(options)


def _stroke(stroke: tuple[complex, ...]) -> str:
    return _point(stroke[0]) + (_curve(*stroke) if len(stroke) == 3 else f" -- {_point(stroke[1])}")


def _commands(mark: Mark) -> Iterator[str]:
    match mark:
        case Circle(center, radius, style):
            yield rf"\path[{_options(style)}] {_point(center)} circle[radius={_number(radius)}pt];"
        case Polygon(corners, style):
            yield rf"\path[{_options(style)}] {' -- '.join(map(_point, corners))} -- cycle;"
        case Strokes(strokes, style):
            for i in range(0, len(strokes), _STROKES_PER_PATH):
                batch = "\n  ".join(map(_stroke, strokes[i : i + _STROKES_PER_PATH]))
                yield f"\\path[{_options(style)}]\n  {batch};"
        case Text(_, at, size, face, color, centered):
            font = rf"\fontsize{{{_number(size * _ENLARGED)}}}{{0}}{_FACES[face]}"
            anchor = "base" if centered else "base west"
            yield rf"\node[anchor={anchor}, color={_color(color)}, font={font}] at {_point(at)} {{{_words(mark)}}};"


def _colors(scene: Scene) -> list[str]:
    used = ((m.color,) if isinstance(m, Text) else (m.style.fill, m.style.stroke) for m in scene.marks)
    return sorted({color for colors in used for color in colors if color})


def tikz(scene: Scene) -> str:
    """The document. Its tikzpicture holds its own definitions, so it can be pasted into another."""
    lines = [
        r"\RequirePackage{fix-cm}",
        r"\documentclass{standalone}",
        r"\usepackage{tikz}",
        r"\begin{document}",
        r"\begin{tikzpicture}[x=1pt, y=-1pt, inner sep=0pt, outer sep=0pt]",
        *(rf"\definecolor{{{_color(color)}}}{{HTML}}{{{color[1:].upper()}}}" for color in _colors(scene)),
        r"\def\outlines#1#2#3{\tikz[baseline=0pt, x=#1, y=#1]"
        r"{\useasboundingbox (0,0) rectangle (#2,70); \fill #3;}}",
        rf"\useasboundingbox (0,0) rectangle {_point(complex(scene.width, scene.height))};",
        *(command for mark in scene.marks for command in _commands(mark)),
        r"\end{tikzpicture}",
        r"\end{document}",
    ]
    return "\n".join(lines) + "\n"
