"""A class opens the app within ten seconds; then class after class brings new graphs, to fill the caches."""

import asyncio
import re

import psutil

from artemis.lessons.lesson import Lesson
from artemis.lessons.storage import link_token
from artemis.theory.generators import FAMILIES
from benchmarks.chromium import require_chromium
from benchmarks.inputs import Inputs
from benchmarks.report import row, table, target
from benchmarks.visitors import crowd, crowd_in_rounds
from tests.browser.harness import Server

VISITORS, SECONDS, ROUNDS, BATCHES = 60, 10, 8, 10


def _megabytes(server: Server) -> list[float]:
    process = psutil.Process(server.process.pid)
    return [sum(p.memory_info().rss for p in group) / 1e6 for group in ([process], process.children())]


def _with_ever_new_graphs() -> list[str]:
    """Every visitor brings a graph that the server has not met, until its caches have turned over."""
    table(
        f"Batches of {VISITORS} new graphs on 200 vertices",
        "visitors so far",
        "faults",
        "server MB",
        "workers MB",
    )
    faults, memory = [], []
    with Server() as server:
        for batch in range(BATCHES):
            seeds = range(batch * VISITORS, (batch + 1) * VISITORS)
            lessons = [Lesson.of(FAMILIES["hole_rich"].make(200, seed), f"graph {seed}") for seed in seeds]
            runs = asyncio.run(
                crowd(server.port, [(f"g={link_token(lesson)}", lesson.title) for lesson in lessons], SECONDS)
            )
            faults += [fault for _, found in runs for fault in found]
            memory.append(_megabytes(server))
            row(seeds.stop, len(faults), *(f"{megabytes:.0f}" for megabytes in memory[-1]))
        faults += re.findall("Traceback.*", server.output())
    growth = sum(memory[-1]) / sum(memory[BATCHES // 2 - 1])
    target("memory levels off", f"{growth:.2f}× over the second half", growth < 1.1)
    return faults


def run(_: Inputs) -> None:
    require_chromium()
    rounds = crowd_in_rounds(VISITORS, SECONDS, ROUNDS)
    ratio = rounds.ratio("heavy")
    target("95th percentile within 3× of the class alone", f"{ratio:.2f}×, medians over rounds", ratio <= 3)
    faults = rounds.faults + _with_ever_new_graphs()
    target("no errors, and nobody sees another's graph", faults[:1] or "none", not faults)
