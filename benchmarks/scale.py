"""How time and counted work grow, and how much memory `color` needs."""

import tracemalloc
from collections.abc import Sequence

import numpy as np

import artemis
from artemis.algorithm.metering import total_work
from benchmarks.graphs import GRAPHS, matching_complement
from benchmarks.inputs import Inputs
from benchmarks.report import row, table, target
from benchmarks.timing import best_time

SIZES = (125, 250, 500, 1000)


def _exponent(sizes: Sequence[int], values: Sequence[float]) -> float:
    return np.polyfit(np.log(sizes), np.log(np.array(values, dtype=float)), 1)[0]


def run(_: Inputs) -> None:
    table(f"Growth: the power of n fitted over n = {SIZES}", "graph", "time", "counted work", "n²m")
    slack = []
    for title, make in (GRAPHS | {"matching complement": matching_complement}).items():
        graphs = [make(n) for n in SIZES]
        sizes = [len(G) for G in graphs]
        seconds = _exponent(sizes, [best_time(artemis.color, G)[0] for G in graphs])
        work = _exponent(sizes, [total_work(G) for G in graphs])
        bound = _exponent(sizes, [len(G) ** 2 * G.number_of_edges() for G in graphs])
        row(title, f"{seconds:.2f}", f"{work:.2f}", f"{bound:.2f}")
        slack.append(bound - max(seconds, work))
    target("growth within n²m", f"least slack in the exponent {min(slack):.2f}", min(slack) >= 0)

    table("At 2,000 vertices", "graph", "m", "seconds", "certified", "peak MB beyond the input")
    peaks = []
    for title in ("hole-rich", "dense interval", "matching complement"):
        G = GRAPHS.get(title, matching_complement)(2000)
        seconds, result = best_time(artemis.color, G)
        tracemalloc.start()
        artemis.color(G)
        peaks.append(tracemalloc.get_traced_memory()[1] / 1e6)
        tracemalloc.stop()
        row(title, G.number_of_edges(), f"{seconds:.2f}", result.optimal, f"{peaks[-1]:.1f}")
    target("under 200 MB at 2,000 vertices", f"{max(peaks):.1f} MB", max(peaks) < 200)
