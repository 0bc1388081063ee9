"""`artemis.color` against two DSATURs and an exact solver, each starting from the same networkx graph."""

import multiprocessing
import statistics
from importlib import import_module
from multiprocessing.connection import Connection

import networkx as nx

import artemis
from benchmarks.graphs import GRAPHS
from benchmarks.inputs import Inputs
from benchmarks.report import row, table, target
from benchmarks.timing import best_time

SIZES = (100, 500, 2000)
PATIENCE = 4  # Seconds that a rival gets, or twice our own time if that is more.


def _rival(name: str, G: nx.Graph, pipe: Connection) -> None:
    library = import_module(name)
    color = {
        "networkx": lambda: library.greedy_color(G, "DSATUR"),
        "rustworkx": lambda: library.graph_greedy_color(
            library.networkx_converter(G), strategy=library.ColoringStrategy.Saturation
        ),
        "gcol": lambda: library.node_coloring(G, opt_alg=1),
    }[name]
    pipe.send("ready")
    seconds, colors = best_time(color)
    pipe.send((seconds, len(set(colors.values()))))


def _race(name: str, G: nx.Graph, ours: float) -> tuple[float, str]:
    """Our time over the rival's, and a cell that says so. If the rival is stopped, the ratio is an upper bound."""
    limit = max(PATIENCE, 2 * ours)
    here, there = multiprocessing.Pipe()
    process = multiprocessing.Process(target=_rival, args=(name, G, there))
    process.start()
    there.close()
    try:
        here.recv()
        if not here.poll(limit):
            return ours / limit, f"< {ours / limit:.3f} (stopped)"
        seconds, colors = here.recv()
        return ours / seconds, f"{ours / seconds:.3f} ({colors})"
    finally:
        process.kill()
        process.join()


def _compare(title: str, G: nx.Graph) -> tuple[float, bool]:
    ours, result = best_time(artemis.color, G)
    races = [_race(name, G, ours) for name in ("networkx", "rustworkx", "gcol")]
    colors = result.num_colors if result.optimal else f"{len(result.clique)} to {result.num_colors}"
    row(title, len(G), G.number_of_edges(), colors, f"{1000 * ours:.1f}", *(cell for _, cell in races))
    return races[0][0], result.optimal


def run(inputs: Inputs) -> None:
    columns = ("graph", "n", "m", "colors", "ms", "÷ networkx DSATUR", "÷ rustworkx DSATUR", "÷ gcol exact")
    if files := inputs.dimacs_files("*.i.*"):
        dense = inputs.dimacs_files("miles1500")
        table("Register allocation: our time over each rival's (its colors)", *columns)
        results = [_compare(path.stem, artemis.read_graph(path)) for path in files]
        for path in dense:
            _compare("miles1500 (dense, not Artemis; not in the mean)", artemis.read_graph(path))
        mean = statistics.geometric_mean(ratio for ratio, _ in results)
        certified = sum(optimal for _, optimal in results)
        target(
            "register allocation all certified", f"{certified} of {len(results)}", certified == len(results)
        )
        target("at most 0.04 of networkx DSATUR", f"geometric mean {mean:.3f}", mean <= 0.04)
    table("Artemis families: our time over each rival's (its colors)", *columns)
    results = [_compare(title, make(n)) for title, make in GRAPHS.items() for n in SIZES]
    for n in SIZES[:2]:
        _compare("one long hole (our worst; no target)", nx.cycle_graph(n))
    worst = max(ratio for ratio, _ in results)
    target(
        "families certified, and no slower than networkx DSATUR",
        f"worst {worst:.2f}",
        worst <= 1 and all(o for _, o in results),
    )
