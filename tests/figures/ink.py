"""Where the ink of an exported SVG lies. It reads the file alone, and none of the code that placed things."""

import re
from dataclasses import dataclass
from html import unescape

import numpy as np

_NUMBER = r"-?\d+\.?\d*(?:e-?\d+)?"
_TEXT = re.compile(
    r'(?:<g id="v(\d+)-\d+">\s*)?<!-- ([^\n]*) -->\s*<g [^>]*?transform="translate\((.*?)\) scale\((\S+) .*?\)">(.*?)</g>',
    re.S,
)


@dataclass
class Word:
    """A line of text with the box of its glyphs, and the vertex in whose group it stands."""

    text: str
    size: float
    box: tuple
    vertex: int | None


def _points(path):
    return np.array(re.findall(_NUMBER, path), dtype=float).reshape(-1, 2)


def _pair(text):
    return np.array([*map(float, text.split()), 0][:2])


def words_of(svg):
    glyphs = {name: _points(d) / 64 for name, d in re.findall(r'<path id="([^"]+)" d="([^"]*)"', svg)}
    words = []
    for vertex, text, origin, scale, body in _TEXT.findall(svg):
        uses = re.findall(r'<use xlink:href="#([^"]+)"(?: transform="translate\((.*?)\)")?', body)
        inked = [glyphs[name] + _pair(at or "0") for name, at in uses if len(glyphs.get(name, ()))]
        if inked:
            points = np.vstack(inked) * [float(scale), -float(scale)] + _pair(origin)
            box = (*points.min(axis=0), *points.max(axis=0))
            words.append(Word(unescape(text), float(scale) * 100, box, int(vertex) if vertex else None))
    return words


def bodies_of(svg):
    """The center and the outline of each vertex, as complex numbers. A body is the first shape in its groups."""
    bodies = {}
    for vertex, d in re.findall(r'<g id="v(\d+)-\d+">\s*<path d="([^"]*)"', svg):
        if int(vertex) not in bodies:
            points = _points(d) @ [1, 1j]
            corners = points[:-1:3] if "C" in d else points
            sides = np.linspace(corners, np.roll(corners, 1), 8).ravel()
            bodies[int(vertex)] = corners.mean(), sides
    return bodies


def size_of(svg):
    return tuple(map(float, re.search(r'viewBox="0 0 (\S+) (\S+)"', svg).groups()))


def overprinted(svg):
    """Each text that meets another text, another vertex or the edge of the figure."""
    words, (width, height) = words_of(svg), size_of(svg)
    left, top, right, bottom = np.array([word.box for word in words]).T
    meets = (left[:, None] < right - 0.05) & (top[:, None] < bottom - 0.05)
    faults = [
        (words[i].text, words[j].text) for i, j in zip(*np.nonzero(np.triu(meets & meets.T, 1)), strict=True)
    ]
    for vertex, (center, outline) in bodies_of(svg).items():
        points = np.append(outline, center)[:, None]
        inside = (left < points.real) & (points.real < right) & (top < points.imag) & (points.imag < bottom)
        faults += [
            (words[i].text, vertex) for i in np.flatnonzero(inside.any(axis=0)) if words[i].vertex != vertex
        ]
    outside = (left < 0) | (top < 0) | (right > width) | (bottom > height)
    return faults + [(words[i].text, "edge") for i in np.flatnonzero(outside)]
