"""The two cliques at the ends of a minimal outer path, and their orders: Lemma 2.4."""

from __future__ import annotations

from itertools import islice

from artemis.teaching.lemmas.parts import pairs
from artemis.teaching.lemmas.scene import MOST_CASES, Frames, Part, Scene, along, length, star, z
from artemis.theory import definitions as d
from artemis.theory.lemmas import conclusions as c
from artemis.theory.lemmas import hypotheses as h
from artemis.theory.lemmas import witnesses as w
from artemis.theory.lemmas.catalog import Claim

BELOW = ("<ᴀ", "<ʙ")
_MOST_RELATIONS = 12


def mark_ends(s: Scene) -> Frames:
    """Bring in A and B, one after the other."""
    place, name = s.place, s.name
    for X, letter, end, i in zip(place.ends, "AB", "xy", (1, len(place.path) - 2), strict=True):
        s.roles[letter] = X
        yield s.frame(
            f"{letter} = {name.set(X)}: the vertices of C(T) that see {z(i)} = {name(place.path[i])} and no "
            "other inner vertex.",
            f"The end {end} is in {letter}, because the path has no chord.",
            lines={"sees": star(place.path[i], X)},
        )


def leave_path(s: Scene) -> None:
    """The outer path has given A and B, and from here on would only be in the way of other paths."""
    s.lines.pop("path", None)
    s.tags.clear()


def draw_orders(s: Scene) -> None:
    """From now on, show both Hasse diagrams."""
    s.lines["order"] = [
        s.copies(relation)
        for order in s.place.orders(s.budget)
        for relation in (w.covers(order) if w.is_strict_order(order) else order)
    ]


def ends_are_separate_cliques(s: Scene, holds: bool) -> Frames:
    G, (A, B), name = s.place.G, s.place.ends, s.name
    yield from mark_ends(s)
    if holds:
        why = (
            "Two non-adjacent vertices of A would let z₁ join T, which is maximal; likewise for B. "
            "An edge from A to B would close the interior of the path into an odd hole."
        )
        lines = {"sees": w.edges_in(G, A | B), "missing": [edge for a in sorted(A) for edge in star(a, B)]}
        yield s.frame("A and B are cliques, and no edge joins them.", why if s.sound else "", lines=lines)
    elif gap := d.missing_edge(G, A) or d.missing_edge(G, B):
        yield s.frame(f"{name.all(gap)}, at the same end, miss each other.", lines={"missing": [gap]})
    else:
        a, b = next((a, b) for a in sorted(A) for b in sorted(B) if G.has_edge(a, b))
        yield s.frame(f"{name(a)} in A sees {name(b)} in B.", lines={"flaw": [(a, b)]})
    leave_path(s)


def odd_paths_linger(s: Scene, holds: bool) -> Frames:
    (A, B), name = s.place.ends, s.name
    paths = w.odd_paths_across(s.place, s.budget)
    if not holds:
        path = next(path for path in paths if path[1] not in A and path[-2] not in B)
        text = f"The chordless path {name.path(path)} is odd, yet neither its first edge is inside A nor its last inside B."
        yield s.frame(text, lines={"flaw": along(path)})
        return
    shown = list(islice(paths, MOST_CASES - 2))
    for path in shown:
        where, v = (
            ("first edge stays inside A", path[1]) if path[1] in A else ("last edge stays inside B", path[-2])
        )
        yield s.frame(
            f"The chordless path {name.path(path)} has {length(path)}. Its {where}.",
            "Every odd chordless path from A to B spends an edge inside A or inside B. One that leaves A at once, "
            "and enters B only at its end, is even.",
            roles={"focus": [v]},
            lines={"path": along(path)},
        )
    if not shown:
        yield s.frame("No chordless path from A to B is odd here, so this part has nothing to say.")


def orders_are_strict(s: Scene, holds: bool) -> Frames:
    name, arrows = s.name, list[list[int]]()
    for side, order in enumerate(s.place.orders(s.budget)):
        here, there = (("A", "B"), ("B", "A"))[side]
        drawn = w.covers(order) if w.is_strict_order(order) else list(order)
        for u, v in sorted(order, key=lambda relation: relation not in drawn)[:_MOST_RELATIONS]:
            why = (
                f"An odd chordless path to {there} whose first edge is inside {here} puts its first vertex below "
                "its second. The diagram gets an arrow."
            )
            if (u, v) in drawn:
                arrows.append(s.copies((u, v)))
            else:
                why = "The diagram needs no arrow for this: it follows from a chain of arrows, as it must in an order."
            yield s.frame(
                f"{name(u)} {BELOW[side]} {name(v)}, because {name.path(order[u, v])} has {length(order[u, v])}.",
                why,
                roles={"focus": [u, v, *s.copies((u, v))]},
                lines={"path": along(order[u, v]), "order": list(arrows)},
            )
        if not order:
            text = f"No odd chordless path to {there} begins with an edge inside {here}, so no vertex of {here} is below another."
            yield s.frame(text, roles={"focus": s.copies(s.place.ends[side])}, lines={"order": list(arrows)})
    draw_orders(s)
    yield s.frame(
        "Both relations are strict partial orders."
        if holds
        else "These relations are not both strict partial orders.",
        "In such an order no chain of arrows comes back to its start, and u < v < w gives u < w. "
        "So following arrows upward ends at a maximal vertex: one that is below no other.",
    )


def pair_is_maximal(s: Scene, holds: bool) -> Frames:
    place, name = s.place, s.name
    tops = place.maximal(s.budget)
    text = f"The maximal vertices are {name.set(tops[0])} in A and {name.set(tops[1])} in B."
    marks = {"focus": s.copies(tops[0] | tops[1])}
    if not place.pair:
        yield s.frame(text, "The run found no pair here.", roles=marks)
        return
    a, b = place.pair
    why = "No arrow leaves either of them."
    if not holds:
        side = int(a in tops[0])
        u, v = next(relation for relation in place.orders(s.budget)[side] if relation[0] == place.pair[side])
        why = f"But {name(u)} is not maximal: {name(u)} {BELOW[side]} {name(v)}."
    yield s.mark_pair().frame(f"{text} Take a = {name(a)} and b = {name(b)}.", why, roles=marks)


def maximal_pairs_are_special(s: Scene, holds: bool) -> Frames:
    if s.sound:
        yield s.frame(
            f"Suppose that a chordless path from {s.name(s.place.pair[0])} to {s.name(s.place.pair[1])} were odd.",
            "By part 2 its first edge would be inside A, or its last inside B. That would put a or b below another "
            "vertex, yet both are maximal. So there is no such path.",
        )
    if s.place.pair:
        yield from pairs.special_pair(s, h.special_pair(s.place, s.budget))
    if not (s.place.pair and holds == h.special_pair(s.place, s.budget)):
        yield s.frame(
            "No two maximal vertices fail to be a special even pair."
            if holds
            else "Some choice of maximal vertices is not a special even pair."
        )


PARTS: dict[Claim, Part] = {
    c.ends_are_separate_cliques: Part(
        "1. A, B are cliques with no edge between them", ends_are_separate_cliques
    ),
    c.odd_paths_linger: Part("2. an odd A–B path starts or ends inside one", odd_paths_linger),
    c.orders_are_strict: Part("3. <ᴀ and <ʙ are strict partial orders", orders_are_strict),
    h.pair_is_maximal: Part("a is maximal in A, and b in B", pair_is_maximal),
    c.maximal_pairs_are_special: Part("4. a and b are a special even pair", maximal_pairs_are_special),
}
