"""The work of whole runs, plotted against the paper's bound and the one that it improved on."""

from __future__ import annotations

from dataclasses import dataclass
from io import BytesIO

import numpy as np

from artemis.algorithm.work import total_work
from artemis.progress import report
from artemis.theory.generators import FAMILIES

SIZES = (16, 32, 64, 128, 256, 512)


@dataclass(frozen=True)
class Growth:
    """For each size, (n, m, work counted)."""

    rows: tuple[tuple[int, int, int], ...]

    def exponents(self) -> tuple[float, float]:
        """The powers of n that best fit the work, and n²m, on these graphs."""
        n, m, work = np.log(np.array(self.rows, dtype=float)).T
        return float(np.polyfit(n, work, 1)[0]), float(np.polyfit(n, 2 * n + m, 1)[0])


def growth(family: str) -> Growth:
    """Run the algorithm on one graph of each size, with seed 1."""
    rows = []
    for n in SIZES:
        G = FAMILIES[family].make(n, 1)
        rows.append((n, G.number_of_edges(), total_work(G)))
        report(n / SIZES[-1])
    return Growth(tuple(rows))


def growth_plot(found: Growth, dark: bool) -> bytes:
    """A PNG. It is opaque, so that it stays readable when the page changes theme around it."""
    from matplotlib.figure import Figure

    paper, ink = ("#171614", "#fafafa") if dark else ("#ffffff", "#23262f")
    n, m, work = np.array(found.rows, dtype=float).T
    figure = Figure(figsize=(7.5, 4.2), dpi=160, layout="constrained")
    axes = figure.subplots(subplot_kw={"facecolor": paper})
    for values, label, color, style in (
        (n**4 * m, "n⁴m, the earlier bound", "#d55e00", ":"),
        (n**2 * m, "n²m, the paper's bound", "#3d9bd6", "--"),
        (work, "work counted in the run", "#009e73", "o-"),
    ):
        axes.loglog(n, values, style, color=color, label=label, linewidth=2)
    axes.set_xticks(n, [f"{size:g}" for size in n])
    axes.minorticks_off()
    axes.set_xlabel("vertices, n", color=ink)
    axes.set_ylabel("list entries read", color=ink)
    axes.tick_params(colors=ink)
    axes.spines[["top", "right"]].set_visible(False)
    axes.spines[:].set_color(ink)
    axes.grid(alpha=0.25)
    axes.legend(frameon=False, labelcolor=ink)
    picture = BytesIO()
    figure.savefig(picture, format="png", facecolor=paper)
    return picture.getvalue()
