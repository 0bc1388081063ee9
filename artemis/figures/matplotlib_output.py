"""Scenes drawn by matplotlib, as SVG, PNG, PDF or pixels. The same scene always gives the same bytes.

Marks go straight to matplotlib's renderer. A scene is laid out already, and an artist for each text would measure it again.
"""

from __future__ import annotations

import io
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

import matplotlib
import matplotlib.style
import numpy as np
from matplotlib.artist import Artist
from matplotlib.backend_bases import RendererBase
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from matplotlib.path import Path
from matplotlib.transforms import Affine2D, Transform
from PIL import Image

from artemis.figures.fonts import font_for, width_of
from artemis.figures.scene import Circle, Polygon, Scene, Strokes, Text

_CIRCLE = Path.unit_circle()
_SETTINGS: dict[Any, Any] = {
    "pdf.fonttype": 42,  # Text that can be searched and copied.
    "path.simplify": False,
    "svg.hashsalt": "artemis",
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
            return Path(np.asarray(_CIRCLE.vertices) * radius + (center.real, center.imag), _CIRCLE.codes)
        case Polygon(corners):
            return Path([(p.real, p.imag) for p in (*corners, corners[0])], closed=True)
        case Strokes(strokes):
            codes = {2: (Path.MOVETO, Path.LINETO), 3: (Path.MOVETO, Path.CURVE3, Path.CURVE3)}
            points = [(p.real, p.imag) for stroke in strokes for p in stroke]
            return Path(points, [code for stroke in strokes for code in codes[len(stroke)]])


def _draw_shape(renderer: RendererBase, shape: Circle | Polygon | Strokes, transform: Transform) -> None:
    style, pen = shape.style, renderer.new_gc()
    pen.set_snap(False)
    pen.set_alpha(style.opacity)
    pen.set_foreground(style.stroke or style.fill)
    pen.set_linewidth(style.width if style.stroke else 0)
    pen.set_dashes(0, style.dashes or None)
    renderer.draw_path(
        pen, _path(shape), transform, to_rgba(style.fill, style.opacity) if style.fill else None
    )
    pen.restore()


def _draw_text(renderer: RendererBase, text: Text, scale: float, height: float) -> None:
    pen = renderer.new_gc()
    pen.set_foreground(text.color)
    at = (text.at - text.centered * width_of(text.text, text.size, text.face) / 2) * scale
    y = at.imag if renderer.flipy() else height - at.imag
    renderer.draw_text(pen, at.real, y, text.text, font_for(text.text, text.face, text.size), 0)
    pen.restore()


class _SceneArtist(Artist):
    def __init__(self, scene: Scene) -> None:
        super().__init__()
        self.scene = scene

    def draw(self, renderer: RendererBase) -> None:
        scale = float(np.asarray(renderer.points_to_pixels(1.0)))
        height = renderer.get_canvas_width_height()[1] if renderer.flipy() else self.scene.height * scale
        transform = Affine2D().scale(scale, -scale).translate(0, height)
        for i, mark in enumerate(self.scene.marks):
            name = f"{on}-{i}" if (on := getattr(mark, "on", "")) else None
            if name:
                renderer.open_group("vertex", name)
            if isinstance(mark, Text):
                _draw_text(renderer, mark, scale, height)
            elif isinstance(mark, Circle | Polygon) or (isinstance(mark, Strokes) and mark.strokes):
                _draw_shape(renderer, mark, transform)
            if name:
                renderer.close_group("vertex")


def _figure(scene: Scene, dpi: float = 72) -> Figure:
    figure = Figure(figsize=(scene.width / 72, scene.height / 72), dpi=dpi, facecolor="white")
    figure.add_artist(_SceneArtist(scene))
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
