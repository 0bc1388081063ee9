"""Interesting sets and outer paths, as definitions and as hypotheses."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import networkx as nx

from artemis.teaching.lemmas.scene import MOST_CASES, Frames, Part, Scene, along, star
from artemis.teaching.story import Frame
from artemis.theory import definitions as d
from artemis.theory.lemmas import conditions as k
from artemis.theory.lemmas import hypotheses as h
from artemis.theory.lemmas import witnesses as w
from artemis.theory.lemmas.catalog import Claim


def connected_in_complement(s: Scene, holds: bool) -> Frames:
    T, name = s.place.T, s.name
    complement = nx.complement(d.induced(s.place.G, T))
    gaps, pieces = list(complement.edges), w.components(complement, T)
    lines = {"missing": gaps, "path": [s.copies(gap) for gap in gaps] if s.copy else []}
    if not holds:
        lines["flaw"] = [edge for v in pieces[0] for edge in star(v, T - pieces[0])]
        text = f"No missing edge leads from {name.set(pieces[0])} to the rest of the set, {name.set(T - pieces[0])}."
        why = "G has every edge between these two parts, so the complement has none: the set is not co-connected."
    elif len(T) == 1:
        text, why = f"The set {name.set(T)} is a single vertex.", "That always counts as co-connected."
    else:
        text = (
            f"Stepping only along missing edges, you can get from any vertex of {name.set(T)} to any other."
        )
        why = "The missing edges of G are the edges of its complement, so the set is connected there: co-connected."
    yield s.frame(text, why, lines=lines)


def _completeness(s: Scene, v: Any) -> Frame:
    T, name = s.place.T, s.name
    missed = T.difference(s.place.G[v])
    return s.frame(
        f"{name(v)} misses {name.all(missed)} in T, so it is not T-complete."
        if missed
        else f"{name(v)} sees every vertex of T = {name.set(T)}, so it is T-complete.",
        "Seeing some of T is not enough." if missed and missed != T else "",
        roles={"focus": [v]},
        lines={"sees": star(v, T - missed), "missing": star(v, missed)},
        heading="One vertex",
    )


def sees_all_of_T(s: Scene, holds: bool) -> Frames:
    place = s.place
    if place.u is not None:
        yield _completeness(s, place.u)
    yield s.frame(
        f"The vertices that see all of T = {s.name.set(place.T)} form C(T) = {s.name.set(place.C)}.",
        "A vertex of T itself never counts.",
        lines={"sees": [edge for t in sorted(place.T) for edge in star(t, place.C)]},
        heading="All the vertices",
    )
    if place.u is None:
        near = sorted(w.neighborhood(place.G, place.T) - place.C)
        yield from (_completeness(s, v) for v in near[:MOST_CASES])


def C_is_no_clique(s: Scene, holds: bool) -> Frames:
    G, C, name = s.place.G, s.place.C, s.name
    if gap := d.missing_edge(G, C):
        text = f"C(T) = {name.set(C)} is not a clique: {name.all(gap)} miss each other."
        yield s.frame(text, "So C(T) holds two vertices that could share a color.", lines={"missing": [gap]})
    else:
        why = "It has no two vertices that miss each other." + (
            " One vertex, or none, is a clique." * (len(C) < 2)
        )
        yield s.frame(f"C(T) = {name.set(C)} is a clique.", why, lines={"sees": w.edges_in(G, C)})


def interesting(s: Scene, holds: bool) -> Frames:
    place, name = s.place, s.mark_T().name
    if not place.T:
        why = "G is a disjoint union of cliques: no two vertices that miss each other have a common neighbor."
        yield s.frame("G has no interesting set at all.", why, lemma="2.2")
    elif holds:
        gap = d.missing_edge(place.G, place.C) or ()
        why = f"It is co-connected, and C(T) = {name.set(place.C)} is not a clique: {name.all(gap)} miss each other."
        yield s.frame(f"T = {name.set(place.T)} is an interesting set.", why, lines={"missing": [gap]})
    elif d.is_co_connected(place.G, place.T):
        yield from C_is_no_clique(s, False)
    else:
        yield from connected_in_complement(s, False)


def trial(s: Scene, u: Any, why: str = "") -> Frame:
    """What u sees of C(T), and whether that is a clique."""
    seen, name = w.seen_in_C(s.place, [u]), s.name
    gap = d.missing_edge(s.place.G, seen)
    ending = f"not a clique: {name.all(gap)} miss each other" if gap else "a clique"
    return s.frame(
        f"In C(T), {name(u)} sees N(u) ∩ C(T) = {name.set(seen)}, which is {ending}.",
        why,
        roles={"focus": [u]},
        lines={"sees": star(u, seen), "missing": [gap] if gap else []},
        tags={u: "u"},
    )


def grown(s: Scene, u: Any) -> Scene:
    """The scene with u added to T."""
    return s.at(replace(s.place, T=s.place.T | {u})).mark_T()


def _larger(s: Scene) -> Frames:
    u = next(w.joiners(s.place))
    yield trial(s, u, f"So {s.name(u)} can be added to T.")
    larger = grown(s, u)
    yield larger.frame(
        f"{s.name.set(larger.place.T)} is a larger interesting set, so {s.name.set(s.place.T)} is not maximal.",
        "It is co-connected, and the vertices that see all of it are still not a clique.",
        lines={"missing": [d.missing_edge(s.place.G, larger.place.C)]},
    )


def no_larger_set(s: Scene, holds: bool) -> Frames:
    if not holds:
        yield from _larger(s)
        return
    for u in sorted(s.place.outside)[:MOST_CASES]:
        yield trial(s, u, "A set that holds both T and this vertex has only a clique left to see all of it.")
    yield s.frame(
        f"No interesting set strictly contains T = {s.name.set(s.place.T)}.",
        "No vertex outside T and C(T) can be added. Adding only vertices of C(T), which see all of T, "
        "would not leave the set co-connected.",
    )


def maximal(s: Scene, holds: bool) -> Frames:
    place, name = s.place, s.mark_T().name
    if holds:
        gap = d.missing_edge(place.G, place.C) or ()
        yield s.frame(
            f"T = {name.set(place.T)} is a maximal interesting set, with C(T) = {name.set(place.C)}.",
            f"T is co-connected, {name.all(gap)} in C(T) miss each other, and no larger set is interesting.",
            lines={"missing": [gap]},
        )
    elif h.interesting(place, s.budget):
        yield from _larger(s)
    else:
        yield from interesting(s, False)


def ends_in_C(s: Scene, holds: bool) -> Frames:
    ends = {s.place.path[0], s.place.path[-1]}
    if holds:
        yield s.frame(
            f"Its ends, {s.name.all(ends)}, are in C(T): each sees all of T.", roles={"focus": ends}
        )
    else:
        stray = min(ends - s.place.C)
        yield s.frame(f"Its end {s.name(stray)} is not in C(T).", roles={"witness": [stray]})


def interior_is_outside(s: Scene, holds: bool) -> Frames:
    interior, name = s.place.path[1:-1], s.name
    if holds:
        text = f"Its interior, {name.set(interior)}, stays outside both T and C(T)."
        yield s.frame(text, "The interior of a path is all but its two ends.", roles={"focus": interior})
    elif not interior:
        yield s.frame("It has no vertex between its ends, so it never leaves C(T).")
    else:
        v = next(v for v in interior if v not in s.place.outside)
        text = f"On the way it passes through {name(v)}, which is in {'T' if v in s.place.T else 'C(T)'}."
        yield s.frame(
            text,
            "Only the two ends of an outer path may lie in C(T), and none of it in T.",
            roles={"witness": [v]},
        )


def no_outer_path(s: Scene, holds: bool) -> Frames:
    if holds:
        yield s.frame(
            f"T = {s.name.set(s.place.T)} has no outer path.",
            "No chordless path leaves C(T), travels outside T and C(T), and comes back to C(T).",
            roles={"focus": s.place.outside},
        )
    else:
        path = next(d.outer_paths(s.place.G, s.place.T, s.budget))
        why = "It is chordless, its ends are in C(T), and the rest of it is outside T and C(T)."
        yield s.frame(f"T has an outer path: {s.name.path(path)}.", why, lines={"flaw": along(path)})


def outer_path(s: Scene, holds: bool) -> Frames:
    path, name = s.place.path, s.name
    why = "An outer path is chordless, has its ends in C(T), and the rest outside T and C(T)."
    if not path:
        yield from no_outer_path(s, h.no_outer_path(s.place, s.budget))
    elif holds:
        yield s.mark_path().frame(f"{name.path(path)} is an outer path.", why)
    else:
        yield s.frame(f"{name.all(path)} do not form an outer path.", why)


def no_smaller_path(s: Scene, holds: bool) -> Frames:
    interior, name = s.place.path[1:-1], s.name
    if holds:
        yield s.frame(
            f"No outer path gets by with only part of its interior, {name.set(interior)}.",
            "Minimal does not mean shortest: a shorter outer path elsewhere in the graph would not matter.",
            roles={"focus": interior},
        )
        return
    smaller = w.smaller_outer_path(s.place, s.budget)
    yield s.frame(
        f"{name.path(smaller)} is an outer path too, so {name.path(s.place.path)} is not minimal.",
        f"Its interior, {name.set(smaller[1:-1])}, is only part of {name.set(interior)}.",
        lines={"second": along(smaller)},
    )


def minimal_outer_path(s: Scene, holds: bool) -> Frames:
    if holds:
        why = "It is chordless, only its ends are in C(T), it avoids T, and no outer path uses just part of its interior."
        yield s.mark_path().frame(f"{s.name.path(s.place.path)} is a minimal outer path.", why)
    elif h.outer_path(s.place, s.budget):
        yield from no_smaller_path(s.mark_path(), False)
    else:
        yield from outer_path(s, False)


PARTS: dict[Claim, Part] = {
    k.connected_in_complement: Part("the set is connected in the complement", connected_in_complement),
    k.sees_all_of_T: Part("a vertex outside T sees every vertex of T", sees_all_of_T),
    k.C_is_no_clique: Part("C(T) is not a clique", C_is_no_clique),
    k.no_larger_set: Part("no interesting set strictly contains T", no_larger_set),
    k.ends_in_C: Part("both ends are in C(T)", ends_in_C),
    k.interior_is_outside: Part("the rest is outside T and C(T)", interior_is_outside),
    k.no_smaller_path: Part("no outer path uses only part of its interior", no_smaller_path),
    h.interesting: Part("T is an interesting set", interesting),
    h.maximal: Part("T is a maximal interesting set", maximal),
    h.no_outer_path: Part("T has no outer path", no_outer_path),
    h.outer_path: Part("x – z₁ – … – y is an outer path", outer_path),
    h.minimal_outer_path: Part("x – z₁ – … – y is a minimal outer path", minimal_outer_path),
}
