"""Lemma 4.3: Find_Outer_Path returns a minimal outer path, once its second search is repaired."""

from collections import deque
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import networkx as nx

from artemis.lemmas import Case, Chapter, Frames, Lemma, Place, Scene, claim, hypothesis
from artemis.lemmas.definitions.artemis_graph import artemis
from artemis.lemmas.definitions.interesting_set import maximal
from artemis.lemmas.definitions.outer_path import minimal_outer_path, no_outer_path
from artemis.lemmas.lemma_4_1_is_there_a_path import path_iff_component
from artemis.lemmas.scene import between, star, z
from artemis.lemmas.searches import shortest_through
from artemis.teaching.gallery import GALLERY
from artemis.teaching.pseudocode import FIND_OUTER_PATH


def literal_search(place: Place, r: Any, order: Sequence[Any]) -> Place:
    """The place with the path that the search as the paper words it finds from r, taking neighbors in `order`.

    The second search may enter all that the first has met, even what still waits in its queue.
    """
    G = nx.DiGraph()  # Directed only so that each vertex keeps its own order of neighbors.
    G.add_edges_from((u, v) for u in place.G for v in order if place.G.has_edge(u, v))
    queue, scanned, M = deque([r]), set(), set[Any]()
    while queue:
        z = queue.popleft()
        scanned.add(z)
        for x in G.adj.get(z, ()):
            if x in place.outside and x not in scanned and x not in queue:
                queue.append(x)
            elif x in place.C and x not in M:
                if ends := M.difference(G[x]):
                    path = shortest_through(G, x, scanned.union(queue), ends)
                    return replace(
                        place,
                        path=path,
                        scanned=frozenset(scanned),
                        queue=frozenset(queue),
                        M=frozenset({*M, x}),
                    )
                M.add(x)
    return place


@hypothesis("the second search keeps to scanned vertices", lambda s: s.place.queue.isdisjoint(s.path))
def search_is_repaired(s: Scene, holds: bool) -> Frames:
    name = s.name
    if not s.path:
        yield s.frame(
            "The first search never meets two non-adjacent vertices of C(T), so there is no second search."
        )
        return
    x, parent = s.path[:2]
    earlier = s.place.M - {x}
    s.roles |= {"marked": s.place.scanned, "queue": s.place.queue}
    yield s.frame(
        f"The first search spreads outside T and C(T). Until it scans {name(parent)}, it has met M = "
        f"{name.set(earlier)} in C(T).",
        "To scan a vertex is to look at all its neighbors. So far M is a clique.",
        roles={"M": earlier, "marked": s.place.scanned - {parent}, "focus": [parent]},
    )
    s.roles["M"], s.tags[x] = s.place.M, "x"
    ends = earlier.difference(s.G[x])
    yield s.frame(
        f"From {name(parent)} it meets x = {name(x)}, which misses {name.all(ends)}. M is no longer a clique.",
        f"The search stops, with {name.all(s.place.queue)} met but still waiting to be scanned."
        if s.place.queue
        else "The search stops.",
        lines={"sees": [(parent, x)], "missing": star(x, ends)},
    )
    text = f"A second search, from x to a nearest vertex of M that x misses, gives {name.path(s.path)}."
    if holds:
        why = "It goes only through scanned vertices. That is the repair: the paper also lets it enter those still in the queue."
        yield s.mark_path().frame(text, why)
    else:
        waiting = s.place.queue.intersection(s.path)
        why = f"As the paper allows, it has gone through {name.all(waiting)}, whose neighbors in C(T) nobody has looked at."
        yield s.mark_path().frame(text, why, roles={"witness": waiting})


@claim(
    "it returns a minimal outer path, if T has one",
    lambda s: (minimal_outer_path if s.path else no_outer_path)(s),
)
def path_returned_is_right(s: Scene, holds: bool) -> Frames:
    if not s.path:
        yield from path_iff_component.show(s, True)
        return
    if s.sound:
        yield from _why_minimal(s)
    yield from minimal_outer_path.show(s, holds)
    if not search_is_repaired(s):
        x = s.path[0]
        path = shortest_through(s.G, x, s.place.scanned, s.place.M.difference(s.G[x], [x]))
        repaired = s.at(replace(s.place, path=path)).mark_T().mark_path()
        repaired.roles |= s.roles
        kind = "a minimal" if minimal_outer_path(repaired) else "an"
        yield repaired.frame(
            f"The repair: keep the second search to scanned vertices. It gives {s.name.path(path)}, {kind} outer path.",
            "All that a scanned vertex sees of C(T) is in M, which is what the paper's proof relies on.",
            heading="The repair",
            code=(FIND_OUTER_PATH, "path"),
        )


def _why_minimal(s: Scene) -> Frames:
    x, first, *later, _ = s.path
    yield s.frame(
        "This is an outer path: its ends are in C(T), and its interior is outside T and C(T).",
        "It has no chord, being a shortest path. To see that it is minimal, suppose that another outer path "
        "used only part of its interior.",
    )
    touched = s.place.seen_in_C(later)
    yield s.frame(
        f"Suppose that this other path left out {z(1)} = {s.name(first)}. "
        f"Its ends would be among {s.name.set(touched)}, which is a clique.",
        f"{s.name.all(later)} were scanned before x was met, so all they see of C(T) was in M while M was a clique. "
        "But the ends of an outer path miss each other.",
        focus=later,
        sees=between(s.G, later, s.C),
    )
    yield s.frame(
        f"So it would run from {z(1)} to some zⱼ short of {z(len(later) + 1)}, and end at a vertex y′ of M. "
        "Suppose that x saw y′.",
        "Its length j + 1 would be even and at least 4. Then x, z₁, …, zⱼ, y′ would be an odd hole, "
        "and G has none.",
        focus=[x, first, *later[:-1]],
        lemma="4.2",
    )
    yield s.frame(
        f"Suppose instead that x missed y′. The second search would have reached y′ before y = {s.name(s.path[-1])}.",
        "It stops at the first vertex of M that x misses. Every case is impossible, so there is no smaller outer path.",
        focus=[s.path[-1]],
    )


LEMMA = Lemma(
    "4.3",
    "Finding the path is right",
    r"Find_Outer_Path searches outside $T \cup C(T)$ until the set $M$ of vertices it has met in $C(T)$ "
    r"stops being a clique, then searches back from the newcomer $x$ **through scanned vertices**. For a "
    r"maximal interesting set $T$ of an Artemis graph, it returns a minimal outer path, or rightly says "
    r"that there is none. Without the words in bold, which the paper lacks, this is false.",
    "The algorithm needs this because Lemma 2.4 asks for a minimal outer path.",
    proof="proved",
    rests_on=("4.1", "4.2"),
    route=(Chapter.OUTER_PATHS, 6),
    spot=(2, 5),
    needs=("T",),
    claims=[artemis, maximal, search_is_repaired, path_returned_is_right],
    places=lambda run, _: run.calls("Find_Outer_Path"),
    examples=[
        Case(
            "The repaired search",
            GALLERY["repair"],
            "This graph has several outer paths, and not all are minimal.",
        )
    ],
    counterexamples=[
        Case(
            "The paper's own search",
            GALLERY["repair"],
            "What if the search is run just as the paper words it, from vertex 4?",
            "3",
            then=lambda place: literal_search(place, 3, [11, 12, *range(11)]),
        )
    ],
    caveat="**As the paper words it, this lemma is false.** Its second search may enter vertices that the "
    "first has met but not yet scanned, and can then return a path that is not minimal: see the "
    "counterexample. Keeping to scanned vertices repairs it, and is what this program does. The "
    "proof also needs $G$ to be Artemis, which the paper leaves unsaid.",
)
