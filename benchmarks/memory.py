"""One visitor uploads file after file at the size limits, each new to the server. Its memory should level off."""

from pathlib import Path
from tempfile import TemporaryDirectory

import psutil
from playwright.sync_api import expect, sync_playwright

from artemis.formats.limits import MAX_EDGES, MAX_VERTICES
from benchmarks.chromium import require_chromium
from benchmarks.inputs import Inputs
from benchmarks.report import row, table, target
from tests.browser.harness import Server, expect_step, launch

UPLOADS = 24
FILE_BYTES = 20_000_000
PATIENCE_MS = 120_000


def _file(number: int) -> tuple[str, str]:
    """By turns the most edges and the longest names. Both have the most vertices, and nearly the most bytes."""
    n, reach = MAX_VERTICES, MAX_EDGES // MAX_VERTICES
    if number % 2:
        kind, edges = "long names", [(v, v + 1) for v in range(0, n, 2)]
    else:  # Disjoint cliques, which are quick to color.
        size = 2 * reach
        kind, edges = "many edges", [(u, v) for v in range(n) for u in range(v - v % size, v)]
    width = FILE_BYTES // (2 * len(edges)) - 2
    names = [f"f{number}v{v}".ljust(width, "x") for v in range(n)]
    return kind, "".join(f"{names[u]} {names[v]}\n" for u, v in edges)


def run(_: Inputs) -> None:
    require_chromium()
    table(f"{UPLOADS} uploads at the size limit", "upload", "kind", "file MB", "server MB", "workers MB")
    totals = []
    with Server() as server, sync_playwright() as playwright, TemporaryDirectory() as folder:
        process, page = psutil.Process(server.process.pid), launch(playwright).new_page()
        page.goto(f"{server.url}/?example=tour")
        expect_step(page, 0)
        for number in range(UPLOADS):
            (kind, text), file = _file(number), Path(folder) / f"graph{number}.txt"
            file.write_text(text)
            page.locator("input[type=file]").set_input_files(file)
            expect(page.locator("strong", has_text=file.name).first).to_be_visible(timeout=PATIENCE_MS)
            app = page.get_by_test_id("stApp")
            expect(app).to_have_attribute("data-test-script-state", "notRunning", timeout=PATIENCE_MS)
            expect(page.get_by_text("proved optimal")).to_be_visible()
            file.unlink()
            used = [
                sum(p.memory_info().rss for p in group) / 1e6 for group in ([process], process.children())
            ]
            totals.append(sum(used))
            row(number + 1, kind, *(f"{megabytes:.0f}" for megabytes in (len(text) / 1e6, *used)))
    third = UPLOADS // 3
    growth = max(totals[-third:]) / max(totals[third:-third])
    target(
        "memory levels off under uploads", f"{growth:.2f}×, last third's peak over the middle's", growth < 1.1
    )
