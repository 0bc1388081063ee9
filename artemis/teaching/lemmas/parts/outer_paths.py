"""Finding a minimal outer path: Lemmas 4.1, 4.2 and 4.3."""

from __future__ import annotations

from dataclasses import replace

from artemis.teaching.lemmas.parts import sets
from artemis.teaching.lemmas.scene import MOST_CASES, Frames, Part, Scene, along, length, star, z
from artemis.teaching.pseudocode import FIND_OUTER_PATH
from artemis.theory import definitions as d
from artemis.theory.lemmas import conclusions as c
from artemis.theory.lemmas import hypotheses as h
from artemis.theory.lemmas import witnesses as w
from artemis.theory.lemmas.catalog import Claim
from artemis.words import counted


def path_iff_component(s: Scene, holds: bool) -> Frames:
    place, G, name = s.place, s.place.G, s.name
    parts = w.components(G, place.outside)
    yield s.frame(
        f"What lies outside T and C(T) has {counted(len(parts), 'component')}."
        if parts
        else "G has nothing outside T and C(T).",
        "The interior of an outer path is connected and avoids T and C(T), so it would lie inside one component.",
        roles={"focus": place.outside},
    )
    gaps = {R: d.missing_edge(G, w.seen_in_C(place, R)) for R in parts}
    for R in [R for R in parts if not gaps[R]][:MOST_CASES]:
        touched = w.seen_in_C(place, R)
        yield s.frame(
            f"The component R = {name.set(R)} "
            + (f"touches C(T) in {name.set(touched)}, a clique." if touched else "does not touch C(T)."),
            "No outer path runs through R: "
            + (
                "its two ends would be in this clique, and their edge would be a chord."
                if len(touched) > 1
                else "it would need two ends in C(T)."
            ),
            roles={"R": R},
            lines={"sees": [edge for v in sorted(R) for edge in star(v, w.seen_in_C(place, [v]))]},
        )
    found = next(((R, gap) for R, gap in gaps.items() if gap), None)
    if found is None:
        yield s.frame("No component touches two non-adjacent vertices of C(T), and T has no outer path.")
        return
    R, (x, y) = found
    s.roles["R"], s.tags = R, {x: "x", y: "y"}
    text = f"The component R = {name.set(R)} touches {name(x)} and {name(y)} in C(T), which miss each other."
    lines = {
        "sees": [edge for end in (x, y) for edge in star(end, R.intersection(G[end]))],
        "missing": [(x, y)],
    }
    yield s.frame(text, "R is connected, so there is a way from x to y through R.", lines=lines)
    path = w.shortest_through(G, x, R, [y])
    why = "A shortest path has no chord, or the chord would shorten it. So such a component always gives an outer path."
    yield s.frame(
        f"A shortest such way, {name.path(path)}, is an outer path.", why, lines={"path": along(path)}
    )


def even_and_long(s: Scene, holds: bool) -> Frames:
    place, path, name = s.place, s.place.path, s.name
    x, *interior, y = path
    blind = [t for t in sorted(place.T) if place.G[t].keys().isdisjoint(interior)]
    if s.sound:
        yield s.frame(
            "Could an outer path have length 2? Its middle vertex would see two non-adjacent vertices of C(T).",
            f"That vertex could then join T, but T is maximal. And indeed {name(interior[0])} sees {name(x)} "
            f"but not {name(y)}.",
            lines={"missing": [(interior[0], y), (x, y)]},
            lemma="3.1",
        )
    if blind and len(path) > 3:
        yield s.frame(
            f"{name(blind[0])} in T sees both ends and none of the interior, so it closes a hole of length {len(path) + 1}.",
            "G has no odd hole, and the path is 2 shorter, so the path is even. When every vertex of T sees some "
            "of the interior, the proof is harder, and needs antiholes and prisms excluded too."
            if s.sound
            else "The path is 2 shorter than the hole, so both are odd or both are even.",
            lines={"second": along((x, blind[0], y))},
        )
    elif s.sound:
        yield s.frame(
            "Could it be odd? Here every vertex of T sees some of the interior, so none closes the path into one hole.",
            "This is the hard case of the cited proof: an odd outer path would force an odd hole, an antihole or a prism.",
            lines={
                "sees": [
                    edge for t in sorted(place.T) for edge in star(t, set(interior).intersection(place.G[t]))
                ]
            },
        )
    ending = ", and at least 4." if holds else "." if len(path) % 2 == 0 else ", but less than 4."
    numbers = {v: str(i) for i, v in enumerate(path)}
    yield s.frame(f"Count the edges: {name.path(path)} has {length(path)}{ending}", tags=numbers)


def search_is_repaired(s: Scene, holds: bool) -> Frames:
    place, name = s.place, s.name
    if not place.path:
        yield s.frame(
            "The first search never meets two non-adjacent vertices of C(T), so there is no second search."
        )
        return
    x, parent = place.path[:2]
    earlier = place.M - {x}
    s.roles |= {"marked": place.scanned, "queue": place.queue}
    yield s.frame(
        f"The first search spreads outside T and C(T). Until it scans {name(parent)}, it has met M = "
        f"{name.set(earlier)} in C(T).",
        "To scan a vertex is to look at all its neighbors. So far M is a clique.",
        roles={"M": earlier, "marked": place.scanned - {parent}, "focus": [parent]},
    )
    s.roles["M"], s.tags[x] = place.M, "x"
    ends = earlier.difference(place.G[x])
    yield s.frame(
        f"From {name(parent)} it meets x = {name(x)}, which misses {name.all(ends)}. M is no longer a clique.",
        f"The search stops, with {name.all(place.queue)} met but still waiting to be scanned."
        if place.queue
        else "The search stops.",
        lines={"sees": [(parent, x)], "missing": star(x, ends)},
    )
    text = f"A second search, from x to a nearest vertex of M that x misses, gives {name.path(place.path)}."
    if holds:
        why = "It goes only through scanned vertices. That is the repair: the paper also lets it enter those still in the queue."
        yield s.mark_path().frame(text, why)
    else:
        waiting = place.queue.intersection(place.path)
        why = f"As the paper allows, it has gone through {name.all(waiting)}, whose neighbors in C(T) nobody has looked at."
        yield s.mark_path().frame(text, why, roles={"witness": waiting})


def path_returned_is_right(s: Scene, holds: bool) -> Frames:
    place = s.place
    if not place.path:
        yield from path_iff_component(s, True)
        return
    if s.sound:
        yield from _why_minimal(s)
    yield from sets.minimal_outer_path(s, holds)
    if not h.search_is_repaired(place, s.budget):
        x = place.path[0]
        path = w.shortest_through(place.G, x, place.scanned, place.M.difference(place.G[x], [x]))
        repaired = s.at(replace(place, path=path)).mark_T().mark_path()
        repaired.roles |= s.roles
        kind = "a minimal" if h.minimal_outer_path(repaired.place, s.budget) else "an"
        yield repaired.frame(
            f"The repair: keep the second search to scanned vertices. It gives {s.name.path(path)}, {kind} outer path.",
            "All that a scanned vertex sees of C(T) is in M, which is what the paper's proof relies on.",
            heading="The repair",
            code=(FIND_OUTER_PATH, "path"),
        )


def _why_minimal(s: Scene) -> Frames:
    place, name = s.place, s.name
    x, first, *later, _ = place.path
    yield s.frame(
        "This is an outer path: its ends are in C(T), and its interior is outside T and C(T).",
        "It has no chord, being a shortest path. To see that it is minimal, suppose that another outer path "
        "used only part of its interior.",
    )
    touched = w.seen_in_C(place, later)
    yield s.frame(
        f"Suppose that this other path left out {z(1)} = {name(first)}. "
        f"Its ends would be among {name.set(touched)}, which is a clique.",
        f"{name.all(later)} were scanned before x was met, so all they see of C(T) was in M while M was a clique. "
        "But the ends of an outer path miss each other.",
        roles={"focus": later},
        lines={"sees": [edge for v in later for edge in star(v, w.seen_in_C(place, [v]))]},
    )
    yield s.frame(
        f"So it would run from {z(1)} to some zⱼ short of {z(len(later) + 1)}, and end at a vertex y′ of M. "
        "Suppose that x saw y′.",
        "Its length j + 1 would be even and at least 4. Then x, z₁, …, zⱼ, y′ would be an odd hole, "
        "and G has none.",
        roles={"focus": [x, first, *later[:-1]]},
        lemma="4.2",
    )
    yield s.frame(
        f"Suppose instead that x missed y′. The second search would have reached y′ before y = {name(place.path[-1])}.",
        "It stops at the first vertex of M that x misses. Every case is impossible, so there is no smaller outer path.",
        roles={"focus": [place.path[-1]]},
    )


PARTS: dict[Claim, Part] = {
    c.path_iff_component: Part("outer path ⇔ some N(R) ∩ C(T) is not a clique", path_iff_component),
    c.even_and_long: Part("its length is even, and at least 4", even_and_long),
    h.search_is_repaired: Part("the second search keeps to scanned vertices", search_is_repaired),
    c.path_returned_is_right: Part("it returns a minimal outer path, if T has one", path_returned_is_right),
}
