"""The two ways to consume the generator: every event, or only the result."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from artemis.algorithm.choices import seeded
from artemis.algorithm.coloring import color_graph
from artemis.algorithm.events import Event, Finished
from artemis.algorithm.run import Run
from artemis.graph import BitGraph, Vertex

if TYPE_CHECKING:
    import networkx as nx


@dataclass(frozen=True)
class Coloring:
    """A proper coloring, with colors from 1, and a clique, whose size bounds the colors from below.

    `optimal` is true only if both were checked and the clique has one vertex of each color.
    """

    colors: dict[Vertex, int]
    clique: frozenset[Vertex]
    optimal: bool

    @property
    def num_colors(self) -> int:
        """How many colors are used."""
        return max(self.colors.values(), default=0)


def steps(G: nx.Graph, seed: int | None = None) -> Iterator[Event]:
    """Yield the events of a run on G, lazily. G is copied at once, and never changed.

    Without a seed every free choice takes the first candidate in G's vertex order.

    >>> import networkx as nx
    >>> [(e.a, e.b) for e in steps(nx.path_graph(3)) if e.kind == "pair_contracted"]
    [(0, 2)]
    """
    return color_graph(Run(BitGraph(G), seeded(seed)))


def color(G: nx.Graph, seed: int | None = None) -> Coloring:
    """Color G: the result that `steps(G, seed)` ends in, without building the events.

    >>> import networkx as nx
    >>> result = color(nx.cycle_graph(6))
    >>> result.num_colors, result.optimal
    (2, True)
    """
    return result_of(Run(BitGraph(G), seeded(seed), watched=False))


def result_of(run: Run) -> Coloring:
    """Take a run to its end."""
    end = next(event for event in color_graph(run) if isinstance(event, Finished))
    colors = {v: k for k, vertices in enumerate(end.classes, 1) for v in vertices}
    return Coloring({v: colors[v] for v in run.G.names}, end.clique, end.optimal)
