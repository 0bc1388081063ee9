"""Key press to painted frame, against the release. Both play the same steps, in turns, from their offline files."""

import tempfile
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, sync_playwright

from artemis.formats import write_graph
from artemis.theory.generators import FAMILIES
from benchmarks.chromium import TIME_KEYS, VIEWPORT, require_chromium, times_of
from benchmarks.inputs import Inputs
from benchmarks.report import row, table, target
from benchmarks.versions import CHECKOUT, python_in, release
from tests.browser.harness import expect_step, last_step, launch

PLACES, PRESSES = 6, 12  # So many presses in a row, from each of so many places spread over the run.


def _presses(browser: Browser, file: Path, step: int) -> tuple[list[float], int]:
    """The milliseconds of each press from this step on, in a page of its own; and the run's last step."""
    with browser.new_page(viewport=VIEWPORT) as page:
        page.goto(f"{file.as_uri()}?step={step}")
        expect_step(page, step)
        page.wait_for_timeout(500)
        times = times_of(page, TIME_KEYS, lambda: page.keyboard.press("ArrowRight"), PRESSES)
        expect_step(page, step + PRESSES)
        return times, last_step(page)


def _medians(browser: Browser, graph: Path, folder: Path) -> list[list[float]]:
    """The median press at each place: of this checkout, and of the release."""
    times: dict[Path, list[float]] = {}
    for version, name in ((CHECKOUT, "ours.html"), (release(), "theirs.html")):
        python_in(version, "-m", "artemis", "export", graph, "-o", folder / name)
        times[folder / name] = []
    last = PRESSES
    for place in range(PLACES):
        step = place * (last - PRESSES) // PLACES
        for file in sorted(times, reverse=place % 2 == 1):
            presses, last = _presses(browser, file, step)
            times[file].append(median(presses))
    return list(times.values())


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
