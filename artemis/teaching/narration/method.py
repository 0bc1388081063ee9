"""The words for the descent, the contractions and the coloring."""

from __future__ import annotations

from artemis.algorithm import events
from artemis.algorithm.replay import Replay
from artemis.teaching.narration.grounds import Grounds
from artemis.teaching.prose import Namer
from artemis.teaching.pseudocode import COLOR
from artemis.teaching.story import Frame, Stride
from artemis.words import counted


def narrate_descent(event: events.Event, state: Replay, name: Namer) -> Frame | None:
    match event:
        case events.Descended(scope, depth):
            return Frame(
                f"T has no outer path, so go down into C(T): the scope at depth {depth} is {name.set(scope)}.",
                "With no outer path, a chordless path between two vertices of C(T) stays in C(T) or has length "
                "2. So an even pair found inside C(T) is even outside it too.",
                "Going down",
                "2.3",
                (COLOR, "descend"),
                Stride.PHASE,
            )
        case events.Returned(scope, depth):
            return Frame(
                f"Back up at depth {depth}, the scope is "
                + (f"{name.set(scope)}." if depth else "the whole graph."),
                "The T found at this depth is kept. The vertices contracted since then lay in its C(T).",
                "Going back up",
                "2.5",
                (COLOR, "return"),
            )
        case events.DisjointCliquesFound(cliques, depth):
            listed = f": {', '.join(map(name.set, cliques))}" if 0 < len(cliques) <= 3 else ""
            shape = "a single clique" if len(cliques) == 1 else f"{len(cliques)} disjoint cliques"
            return Frame(
                f"The {'scope' if depth else 'graph'} is {shape if cliques else 'empty'}{listed}.",
                "Every vertex is simplicial here, so there is no interesting set. "
                + ("This is the bottom of the descent." if depth else "Such a graph is easy to color."),
                "Only cliques are left",
                "2.2",
                (COLOR, "cliques" if depth else "start"),
            )
    return None


def narrate_contraction(event: events.Event, state: Replay, name: Namer, grounds: Grounds) -> Frame | None:
    match event:
        case events.PairContracted(a, b):
            members = state.merged[a]
            split = members.index(b)
            before = Namer(name.labels, {a: members[:split], b: members[split:]})
            if grounds.even:
                why = "Contracting an even pair changes neither χ nor ω: one vertex fewer, the same colors needed."
            else:
                why = (
                    "Contracting an even pair changes neither χ nor ω. This pair is "
                    f"{'not' if grounds.odd_path else 'not known to be'} even, so it may cost a color."
                )
            return Frame(
                f"{before(b)} merges into {before(a)}. The vertex {name(a)} has the neighbors of both.",
                why,
                "Contracting",
                "fonlupt-uhry",
                (COLOR, "contract"),
                Stride.CONTRACTION,
                roles={"pair": frozenset([a])},
            )
        case events.ContractionUndone(a, b, color, clique):
            swap = f" In the clique, {name(b)} takes the place of the merged vertex." if b in clique else ""
            return Frame(
                f"{name(b)} comes back out of {name(a)}, and both have color {color}.{swap}",
                "The two miss each other, and no neighbor of either has their color. If they were an even pair, "
                "one of them can stand in for the merged vertex in any clique.",
                "Undoing the contractions",
                "fonlupt-uhry",
                (COLOR, "undo"),
                Stride.CONTRACTION,
                tags={a: "a", b: "b"},
            )
    return None


def narrate_coloring(event: events.Event, state: Replay, name: Namer) -> Frame | None:
    match event:
        case events.Started():
            G = state.graph
            return Frame(
                f"This graph has {counted(len(G), 'vertex', 'vertices')} and {counted(G.number_of_edges(), 'edge')}.",
                "The plan: contract even pairs until only disjoint cliques are left, color those, and carry the "
                "colors back. It cannot fail on an Artemis graph.",
                "The start",
                "fonlupt-uhry",
                (COLOR, "start"),
                Stride.CONTRACTION,
            )
        case events.Colored() | events.Finished() if not state.graph:
            line = "color" if isinstance(event, events.Colored) else "finish"
            return Frame(
                "There is no vertex to color, so χ = 0.",
                "",
                "The result",
                "",
                (COLOR, line),
                Stride.CONTRACTION,
            )
        case events.Colored(classes, clique, greedy):
            used = counted(len(classes), "color")
            return Frame(
                f"A greedy pass colors what is left with {used}, and finds the clique {name.set(clique)}."
                if greedy
                else f"What is left takes {used}: as many as its largest clique, {name.set(clique)}, has vertices.",
                "Each vertex in turn takes the lowest color that no neighbor has. That is always proper, but may waste colors."
                if greedy
                else "The vertices of a clique all need different colors, and separate cliques can use the same ones.",
                "Coloring",
                "",
                (COLOR, "color"),
                Stride.CONTRACTION,
            )
        case events.Finished(classes, clique, optimal):
            used = counted(len(classes), "color")
            return Frame(
                f"The coloring is proved optimal: it uses {used}, and the clique {name.set(clique)} needs that many. "
                f"So χ = {len(classes)}."
                if optimal
                else f"The coloring is proper and uses {used}. The fewest possible is between {len(clique)} and {len(classes)}.",
                "Every edge was checked to join two colors, and the clique to have all its edges. "
                + (
                    "That is a proof in any graph."
                    if optimal
                    else "The clique is too small to prove that fewer colors will not do."
                ),
                "The result",
                "",
                (COLOR, "finish"),
                Stride.CONTRACTION,
            )
    return None
