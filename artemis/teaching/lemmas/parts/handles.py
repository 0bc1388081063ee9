"""Section 6: handles, and how they mirror interesting sets in the complement.

G is on the left and its complement on the right. A handle looks like C(T), and a co-handle like T.
"""

from __future__ import annotations

from dataclasses import replace

from artemis.teaching.lemmas.scene import Frames, Part, Scene, star
from artemis.teaching.story import Frame
from artemis.theory.lemmas import conclusions as c
from artemis.theory.lemmas import conditions as k
from artemis.theory.lemmas import hypotheses as h
from artemis.theory.lemmas import witnesses as w
from artemis.theory.lemmas.catalog import Claim
from artemis.theory.lemmas.place import Place


def connected_with_an_edge(s: Scene, holds: bool) -> Frames:
    G, H, name = s.place.G, s.place.H, s.name
    s.roles["H?"] = H
    if holds:
        yield s.frame(
            f"H = {name.set(H)} is connected, and has at least two vertices.",
            lines={"sees": w.edges_in(G, H)},
        )
    elif len(H) < 2:
        yield s.frame(f"H = {name.set(H)} is a single vertex, and a handle needs an edge.")
    else:
        piece = w.components(G, H)[0]
        yield s.frame(f"H is not connected: no edge joins {name.set(piece)} to {name.set(H - piece)}.")


def has_co_handle(s: Scene, holds: bool) -> Frames:
    G, H, name = s.place.G, s.place.H, s.name
    s.roles["border"] = border = w.neighborhood(G, H)
    yield s.frame(
        f"The neighbors of H are N(H) = {name.set(border)}.", "Removing them cuts H off from the rest of G."
    )
    if not holds:
        yield s.frame(
            "Without N(H), no other component has all of N(H) for its neighbors.", "So H has no co-handle."
        )
        return
    s.roles["J?"] = J = w.co_handles(G, H)[0]
    yield s.frame(
        f"Without N(H), J = {name.set(J)} is another component, and it has the very same neighbors.",
        "If H is a handle, such a J is called a co-handle of H.",
        lines={"sees": [edge for v in sorted(border) for edge in star(v, J.intersection(G[v]))]},
    )


def border_sees_each_edge(s: Scene, holds: bool) -> Frames:
    G, H, name = s.place.G, s.place.H, s.name
    if missed := w.missed_edge(G, H):
        v, e = missed
        text = f"{name(v)} in N(H) sees neither end of the edge {name.path(e)} of H."
        yield s.frame(text, lines={"flaw": [e], "missing": star(v, e)})
    else:
        lines = {
            "sees": [edge for v in sorted(w.neighborhood(G, H)) for edge in star(v, H.intersection(G[v]))]
        }
        yield s.frame("Every vertex of N(H) sees at least one end of every edge of H.", lines=lines)


def no_handle(s: Scene) -> Frame:
    return s.frame(
        "No vertex of G misses both ends of an edge, so G has no handle.",
        "That is so exactly when the complement is a disjoint union of cliques, with no interesting set.",
        lemma="2.2",
    )


def handle(s: Scene, holds: bool) -> Frames:
    G, H, name = s.place.G, s.place.H, s.name
    if not H:
        yield no_handle(s)
        return
    s.roles |= {"H" if holds else "H?": H, "border": w.neighborhood(G, H)}
    if holds:
        why = "H is connected, has a co-handle, and each vertex of N(H) sees an end of each edge of H."
        yield s.frame(
            f"On the left, H = {name.set(H)} is a handle of G.", why, lines={"sees": w.edges_in(G, H)}
        )
        return
    checks = (k.connected_with_an_edge, k.has_co_handle, k.border_sees_each_edge)
    *_, frame = PARTS[next(check for check in checks if not check(s.place, s.budget))].show(s, False)
    generalized = "It meets the other conditions, so by the paper's wording it is a generalized handle."
    yield replace(frame, why=generalized) if w.is_generalized_handle(G, H) else frame


def co_handle(s: Scene, holds: bool) -> Frames:
    J = s.place.J
    s.roles["J" if holds else "J?"] = J
    verdict = "is not" if not holds else "is" if s.sound else "meets the condition for"
    yield s.frame(
        f"J = {s.name.set(J)} {verdict} a co-handle of H."
        + " Here it is a piece of H itself." * (J < s.place.H),
        "A co-handle is a component of G without N(H), other than H itself, whose neighbors are all of N(H).",
        roles={"focus": J},
    )


def mirrored(s: Scene, J: frozenset[int]) -> Place:
    """Show J as T in the complement, with its C(T); return that place."""
    there = Place(s.place.setting.complement, T=J)
    is_interesting = h.interesting(there, s.budget)
    s.roles |= {"T": (), "T?": (), "T" if is_interesting else "T?": s.copies(J), "C": s.copies(there.C)}
    return there


def co_handle_is_interesting(s: Scene, holds: bool) -> Frames:
    G, H, J, name = s.place.G, s.place.H, s.place.J, s.name
    there = mirrored(s, J)
    inside = w.edges_in(G, J)
    yield s.frame(
        f"J is connected in G. So on the right, in the complement, T = {name.set(J)} is co-connected.",
        "Each edge on the left is a missing edge on the right.",
        lines={"sees": inside, "missing": [s.copies(edge) for edge in inside]},
    )
    if s.sound:
        yield s.frame(
            "In G no edge joins H to J. So in the complement every vertex of H sees all of T: H lies in C(T).",
            "They are different components of G without N(H).",
            lines={"sees": [edge for v in s.copies(J) for edge in star(v, s.copies(H))]},
        )
    if not holds:
        yield s.frame(
            f"But in the complement C(T) = {name.set(there.C)} is a clique, so T is not interesting."
        )
        return
    edge = next(iter(w.edges_in(G, H & there.C) or w.edges_in(G, there.C)))
    u = next(w.joiners(there), None)
    yield s.frame(
        f"The edge {name.path(edge)} of G is missing in the complement. So C(T) is not a clique, and T is interesting.",
        "Here it is even maximal, which the lemma does not promise."
        if u is None
        else f"It need not be maximal, and here it is not: {name(u)} could join it.",
        roles={"focus": [] if u is None else [s.copy[u]]},
        lines={"sees": [edge], "missing": [s.copies(edge)]},
    )


def co_component(s: Scene, holds: bool) -> Frames:
    H, name = s.place.H, s.name
    s.roles["H?"] = s.copies(H)
    edges = w.edges_in(s.place.setting.complement.G, H)
    yield s.frame(
        f"On the right, H = {name.set(H)} is {'a' if holds else 'not a'} component of C(T) with two or more vertices.",
        "Two vertices of C(T) miss each other in G, so the complement has an edge there, and such a component.",
        lines={"missing": edges, "sees": [s.copies(edge) for edge in edges]},
    )


def gives_a_handle(s: Scene, holds: bool) -> Frames:
    T, H, name, complement = s.place.T, s.place.H, s.name, s.place.setting.complement.G
    border = w.neighborhood(complement, H)
    s.roles |= {"J?": s.copies(T), "border": s.copies(border)}
    yield s.frame(
        f"In the complement, H has the neighbors N(H) = {name.set(border)}. Try T as its co-handle J.",
        "Each of these is outside T, as in G it misses part of H; and outside C(T), or it would belong to H. So in G "
        "it misses part of T: in the complement it is a neighbor of T too."
        if border
        else "N(H) is empty, so T has to be a whole component of the complement.",
        roles={"focus": border},
    )
    if strays := w.neighborhood(complement, T) - border:
        text = f"But in the complement {name(min(strays))} is a neighbor of T and not of H, so T is not a co-handle of H."
        why = "In G that vertex sees all of H. It could join T, which is not maximal."
        yield s.frame(text, why, roles={"witness": [min(strays), s.copy[min(strays)]]})
        return
    yield s.frame(
        "In the complement T has no neighbor outside N(H). So it is a component without N(H), with the same neighbors.",
        "Suppose that it had another neighbor, u. In G, u would miss part of T and see all of H, so it could join T"
        + (". But T is maximal." if s.sound else "."),
        lines={
            "sees": [
                s.copies(edge) for v in sorted(border) for edge in star(v, T.intersection(complement[v]))
            ]
        },
    )
    if missed := w.missed_edge(complement, H):
        v, e = missed
        text = f"But in the complement {name(v)} misses the edge {name.path(e)}, so H is not a handle."
        yield s.frame(text, lines={"flaw": [s.copies(e)], "missing": star(s.copy[v], s.copies(e))})
        return
    yield s.frame(
        "In the complement, every vertex of N(H) sees an end of every edge of H.",
        "Suppose that one missed both ends of an edge. In G it would see two non-adjacent vertices of C(T), "
        "and could join T" + (". But T is maximal." if s.sound else "."),
        lines={
            "sees": [
                s.copies(edge) for v in sorted(border) for edge in star(v, H.intersection(complement[v]))
            ]
        },
        lemma="3.1",
    )
    s.roles |= {"H?": (), "J?": (), "H": s.copies(H), "J": s.copies(T)}
    text = f"So H = {name.set(H)} is a handle of the complement, and T = {name.set(T)} is a co-handle of it."
    yield s.frame(text, "Compare the two sides: the co-handle is T, and the handle lies in C(T).")


PARTS: dict[Claim, Part] = {
    k.connected_with_an_edge: Part("H is connected, with two or more vertices", connected_with_an_edge),
    k.has_co_handle: Part("another component J of G \\ N(H) has N(J) = N(H)", has_co_handle),
    k.border_sees_each_edge: Part("each vertex of N(H) sees an end of each edge of H", border_sees_each_edge),
    h.handle: Part("H is a handle of G", handle),
    h.co_handle: Part("J is a co-handle of H", co_handle),
    c.co_handle_is_interesting: Part("J is an interesting set of the complement", co_handle_is_interesting),
    h.co_component: Part("H is a component of C(T) in the complement, |H| ≥ 2", co_component),
    c.gives_a_handle: Part("in the complement, H is a handle with co-handle T", gives_a_handle),
}
