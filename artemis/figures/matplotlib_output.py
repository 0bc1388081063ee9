"""Scenes drawn by matplotlib, as SVG, PNG, PDF or pixels. The same scene always gives the same bytes."""

from __future__ import annotations

import io
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import groupby
from typing import Any

import matplotlib
import matplotlib.style
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.collections import PathCollection
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from matplotlib.path import Path
from matplotlib.transforms import Affine2D, Transform
from PIL import Image

from artemis.figures.fonts import font_for
from artemis.figures.scene import Circle, Polygon, Scene, Strokes, Text

_SETTINGS: dict[Any, Any] = {
    "pdf.fonttype": 42,  # Text that can be searched and copied.
    "svg.hashsalt": "artemis",
    "lines.scale_dashes": False,
    "text.hinting": "no_hinting",  # Hinting would make text wider than it was measured.
}


@contextmanager
def _own_settings() -> Iterator[None]:
    """A user's matplotlibrc could otherwise crop the page, or send names through TeX."""
    with matplotlib.style.context("default"), matplotlib.rc_context(_SETTINGS):
        yield


def _path(shape: Circle | Polygon | Strokes) -> Path:
    match shape:
        case Circle(center, radius):
            return Path.circle((center.real, center.imag), radius)
        case Polygon(corners):
            return Path([(p.real, p.imag) for p in (*corners, corners[0])], closed=True)
        case Strokes(strokes):
            codes = {2: (Path.MOVETO, Path.LINETO), 3: (Path.MOVETO, Path.CURVE3, Path.CURVE3)}
            points = [(p.real, p.imag) for stroke in strokes for p in stroke]
            return Path(points, [code for stroke in strokes for code in codes[len(stroke)]])


def _collection(shapes: list[Any], transform: Transform, layer: int) -> PathCollection:
    styles = [shape.style for shape in shapes]
    return PathCollection(
        [_path(shape) for shape in shapes],
        facecolors=[to_rgba(style.fill or "none", style.opacity) for style in styles],
        edgecolors=[to_rgba(style.stroke or "none", style.opacity) for style in styles],
        linewidths=[style.width for style in styles],
        linestyles=[(0, style.dashes) if style.dashes else "solid" for style in styles],
        transform=transform,
        snap=False,
        zorder=layer,
    )


def _left_to_right(line: str) -> str:
    """A line that began with a Hebrew or Arabic name would otherwise have its words run backward."""
    return "\u200e" + line if any(unicodedata.bidirectional(char) in ("R", "AL") for char in line) else line


def _figure(scene: Scene, dpi: float = 72) -> Figure:
    figure = Figure(figsize=(scene.width / 72, scene.height / 72), dpi=dpi, facecolor="white")
    transform = Affine2D().scale(1 / scene.width, -1 / scene.height).translate(0, 1) + figure.transFigure
    marks = (mark for mark in scene.marks if not isinstance(mark, Strokes) or mark.strokes)
    for layer, (is_text, run) in enumerate(groupby(marks, lambda mark: isinstance(mark, Text))):
        group: list[Any] = list(run)
        if not is_text:
            figure.add_artist(_collection(group, transform, layer))
            continue
        for text in group:
            figure.text(
                text.at.real,
                text.at.imag,
                _left_to_right(text.text),
                fontproperties=font_for(text.text, text.face, text.size),
                color=text.color,
                ha="center" if text.centered else "left",
                parse_math=False,
                transform=transform,
                zorder=layer,
            )
    return figure


def svg(scene: Scene, title: str) -> bytes:
    """Letters are drawn as outlines, so the file needs no font."""
    out = io.BytesIO()
    with _own_settings():
        _figure(scene).savefig(out, format="svg", metadata={"Title": title, "Date": None})
    return out.getvalue()


def pixels(scene: Scene, dpi: float) -> Image.Image:
    """The scene as an RGB image."""
    with _own_settings():
        canvas = FigureCanvasAgg(_figure(scene, dpi))
        data, size = canvas.print_to_buffer()
    return Image.frombytes("RGBA", size, data).convert("RGB")


def png(scene: Scene, dpi: float) -> bytes:
    out = io.BytesIO()
    pixels(scene, dpi).save(out, "png", dpi=(dpi, dpi))
    return out.getvalue()


def pdf(pages: Iterable[Scene], title: str) -> bytes:
    """One page for each scene. Pages are drawn as they come, and not kept."""
    out = io.BytesIO()
    with _own_settings(), PdfPages(out, metadata={"Title": title, "CreationDate": None}) as document:
        for page in pages:
            document.savefig(_figure(page))
    return out.getvalue()
