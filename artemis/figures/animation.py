"""The run as a GIF."""

from __future__ import annotations

import gc
import io
from dataclasses import replace

from PIL import Image

from artemis.figures import matplotlib_output
from artemis.figures.fonts import paragraph
from artemis.figures.panel import Panels
from artemis.figures.scene import MUTED, stacked
from artemis.figures.thinning import frames_at, select
from artemis.teaching.story import Story

MOST_GIF_FRAMES = 80
_WIDTH, _GRAPH_HEIGHT, _DPI = 456, 250, 120


def _milliseconds(caption: str) -> int:
    """Long enough to read the caption."""
    return min(6_000, 1_200 + 30 * len(caption))


def gif(story: Story) -> bytes:
    """Every step of a short run, or the phases of a long one, in a loop."""
    chosen = select(story, MOST_GIF_FRAMES, every_step_if_few=True)
    panels = Panels(story, _WIDTH, _GRAPH_HEIGHT)
    note = paragraph(chosen.note(), _WIDTH, 7, color=MUTED)
    images, durations = [], []
    for step, frame in frames_at(story, chosen.steps):
        scene = stacked(note, panels.step(step, replace(frame, why="")), gap=2).padded(12)
        images.append(matplotlib_output.pixels(scene, _DPI).quantize(255, Image.Quantize.MAXCOVERAGE))
        durations.append(_milliseconds(frame.text))
        gc.collect()  # A figure refers to itself, and its pixels would pile up until Python noticed.
    size = (images[0].width, max(image.height for image in images))
    for i, image in enumerate(images):
        images[i] = _extended(image, size)
    out = io.BytesIO()
    images[0].save(out, "gif", save_all=True, append_images=images[1:], duration=durations, loop=0)
    return out.getvalue()


def _extended(image: Image.Image, size: tuple[int, int]) -> Image.Image:
    """The image with more of its background below it: captions differ in length, and frames may not."""
    frame = Image.new("P", size, image.getpixel((0, 0)))
    frame.putpalette(image.getpalette() or [])
    frame.paste(image)
    return frame
