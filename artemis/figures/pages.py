"""Panels flowing onto A4 pages, and the handout."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import islice

from artemis.figures import matplotlib_output
from artemis.figures.fonts import paragraph, printable
from artemis.figures.panel import Panels
from artemis.figures.scene import MUTED, Scene, Text, in_a_row, stacked
from artemis.figures.thinning import frames_at, select
from artemis.teaching.story import Story

MOST_HANDOUT_PICTURES = 60
MOST_VERTICES_IN_TWO_COLUMNS = 20
_WIDTH, _HEIGHT, _MARGIN, _GAP = 595.28, 841.89, 40, 16
TEXT_WIDTH, _TEXT_HEIGHT = _WIDTH - 2 * _MARGIN, _HEIGHT - 2 * _MARGIN


def page_panels(story: Story) -> Panels:
    """Two columns for a small graph, and the page's width for a larger one."""
    if len(story.labels) <= MOST_VERTICES_IN_TWO_COLUMNS:
        return Panels(story, (TEXT_WIDTH - _GAP) / 2, 135)
    return Panels(story, TEXT_WIDTH, 265)


def title_block(title: str, note: str) -> Scene:
    """What stands at the top of a first page."""
    return stacked(
        paragraph(title, TEXT_WIDTH, 14, "bold", most_lines=2),
        paragraph(note, TEXT_WIDTH, 8.5, color=MUTED),
        gap=2,
    )


def _rows(panels: Iterable[Scene]) -> Iterator[Scene]:
    remaining = iter(panels)
    for first in remaining:
        yield in_a_row(first, *islice(remaining, 1 if first.width < TEXT_WIDTH / 2 else 0), gap=_GAP)


def paginate(top: Scene, panels: Iterable[Scene], footer: str) -> Iterator[Scene]:
    """Pages that begin with `top` and hold as many rows of panels as fit."""

    def page(rows: list[Scene], number: int) -> Scene:
        foot = Text(
            footer if number == 1 else f"{footer}, page {number}",
            complex(_WIDTH / 2, _HEIGHT - 24),
            7.5,
            centered=True,
        )
        return Scene(_WIDTH, _HEIGHT, (*stacked(*rows, gap=_GAP).at(complex(_MARGIN, _MARGIN)), foot))

    rows, number = [top], 1
    for row in _rows(panels):
        if sum(above.height + _GAP for above in rows) + row.height > _TEXT_HEIGHT:
            yield page(rows, number)
            rows, number = [], number + 1
        rows.append(row)
    yield page(rows, number)


def handout(story: Story) -> bytes:
    """The run as a PDF, with a captioned picture for each phase."""
    chosen, panels = select(story, MOST_HANDOUT_PICTURES), page_panels(story)
    pictures = (panels.step(step, frame) for step, frame in frames_at(story, chosen.steps))
    pages = paginate(title_block(story.title, chosen.note()), pictures, "Handout")
    return matplotlib_output.pdf(pages, printable(story.title[:200]))
