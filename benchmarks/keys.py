"""Key press to painted frame, against the release. Both play the same steps, in turns, from their offline files."""

import tempfile
from contextlib import ExitStack
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, sync_playwright

from artemis.formats import write_graph
from artemis.theory.generators import FAMILIES
from benchmarks.chromium import AWAIT_TIMES, TIME_KEYS, VIEWPORT, require_chromium
from benchmarks.inputs import Inputs
from benchmarks.report import row, table, target
from benchmarks.versions import CHECKOUT, python_in, release
from tests.browser.harness import expect_step, last_step, launch

PLACES, PRESSES = 6, 12  # So many presses in a row, from each of so many places spread over the run.
# While one page slides its vertices or paints ahead, the other would be timed on a busy machine.
REST_MS = 60
SLIDE_MS, IS_SLIDING = 450, "document.querySelector('.player').player.stage.sliding.size > 0"


def _presses(browser: Browser, files: list[Path], step: int) -> tuple[list[float], int]:
    """The median milliseconds of a press from this step on, in a new page for each file; and the run's last step.

    The pages take each press in turn, so that a slow moment falls on both.
    """
    with ExitStack() as stack:
        pages = [stack.enter_context(browser.new_page(viewport=VIEWPORT)) for _ in files]
        for page, file in zip(pages, files, strict=True):
            page.goto(f"{file.as_uri()}?step={step}")
            expect_step(page, step)
            page.evaluate(TIME_KEYS)
        pages[0].wait_for_timeout(500)
        for done in range(1, PRESSES + 1):
            for page in pages:
                page.keyboard.press("ArrowRight")
                page.evaluate(AWAIT_TIMES, done)
                page.wait_for_timeout(SLIDE_MS if page.evaluate(IS_SLIDING) else REST_MS)
        for page in pages:
            expect_step(page, step + PRESSES)
        return [median(page.evaluate("times")) for page in pages], last_step(pages[0])


def _medians(browser: Browser, graph: Path, folder: Path) -> list[list[float]]:
    """The median press at each place: of this checkout, and of the release."""
    files = [folder / "ours.html", folder / "theirs.html"]
    for version, file in zip((CHECKOUT, release()), files, strict=True):
        python_in(version, "-m", "artemis", "export", graph, "-o", file)
    by_place, last = [], PRESSES
    for place in range(PLACES):
        times, last = _presses(browser, files, place * (last - PRESSES) // PLACES)
        by_place.append(times)
    return [list(times) for times in zip(*by_place, strict=True)]


def run(inputs: Inputs) -> None:
    require_chromium()
    large = inputs.dimacs_files("mulsol.i.1") + inputs.dimacs_files("fpsol2.i.1")
    table("Key press to painted frame", "graph", "ms", "the release's", "÷ release", "at single places")
    ratios = {}
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        browser = launch(playwright)
        small = Path(folder) / "30 vertices.col"
        small.write_text(write_graph(FAMILIES["hole_rich"].make(30, 1), "dimacs"))
        for graph in (small, *large):
            ours, theirs = _medians(browser, graph, Path(folder))
            by_place = [one / other for one, other in zip(ours, theirs, strict=True)]
            ratios[graph] = median(by_place)
            spread = f"{min(by_place):.2f} to {max(by_place):.2f}"
            row(graph.stem, f"{median(ours):.1f}", f"{median(theirs):.1f}", f"{ratios[graph]:.2f}", spread)
    for graph, ratio in ratios.items():
        limit = 1 if graph == small else 0.5
        target(f"a step on {graph.stem} at most {limit} of the release's", f"{ratio:.2f}", ratio <= limit)
