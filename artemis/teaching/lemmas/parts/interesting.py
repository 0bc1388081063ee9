"""Finding a maximal interesting set: Lemmas 2.2, 3.1 and 3.2."""

from __future__ import annotations

from dataclasses import replace

from artemis.algorithm import events as ev
from artemis.teaching.lemmas.parts import sets
from artemis.teaching.lemmas.parts.replayed import replayed
from artemis.teaching.lemmas.scene import MOST_CASES, Frames, Part, Scene, star
from artemis.theory import definitions as d
from artemis.theory.lemmas import conclusions as c
from artemis.theory.lemmas import hypotheses as h
from artemis.theory.lemmas import witnesses as w
from artemis.theory.lemmas.catalog import Claim
from artemis.theory.lemmas.place import Place


def _non_simplicial(s: Scene) -> list[int]:
    """In order, but with the vertex that the run chose first."""
    return sorted((v for v in s.place.G if not d.is_simplicial(s.place.G, v)), key=lambda v: v != s.place.u)


def three_agree(s: Scene, holds: bool) -> Frames:
    G, name = s.place.G, s.name
    if not (found := _non_simplicial(s)):
        yield from _only_cliques(s)
        return
    t = found[0]
    u, v = d.missing_edge(G, G[t]) or (t, t)
    marks = {"sees": star(t, (u, v)), "missing": [(u, v)]}
    yield s.frame(
        f"G is not a disjoint union of cliques: {name(u)} and {name(v)} are in one component, yet miss each other.",
        "A component that is not a clique always has two vertices at distance exactly 2, as these are.",
        roles={"focus": (u, v)},
        lines={"missing": [(u, v)]},
    )
    why = "A vertex between two that miss each other has neighbors that are not a clique."
    yield s.frame(f"Their common neighbor {name(t)} is not simplicial.", why, lines=marks, tags={t: "t"})
    yield (
        s.at(Place(s.place.setting, T=frozenset([t])))
        .mark_T()
        .frame(
            f"And T = {name.set([t])} is an interesting set. So here all three statements are false together.",
            "The circle closes: a vertex of any interesting set sees two vertices that miss each other, which cannot "
            "happen among disjoint cliques.",
            lines=marks,
        )
    )


def _only_cliques(s: Scene) -> Frames:
    G, name = s.place.G, s.name
    cliques = w.components(G, G)
    if not cliques:
        yield s.frame("G has no vertices, so all three statements are true.")
        return
    largest = max(cliques, key=len)
    text = f"Every component of G, like {name.set(largest)}, is a clique: G is a disjoint union of cliques."
    yield s.frame(text, roles={"clique": largest}, lines={"sees": list(G.edges)})
    v = min(largest)
    text = f"Every vertex is simplicial. The neighbors of {name(v)}, for one, are the rest of its clique."
    yield s.frame(text, roles={"focus": [v]}, lines={"sees": star(v, G[v])})
    yield (
        s.at(Place(s.place.setting, T=frozenset([v])))
        .mark_T()
        .frame(
            "No set is interesting. So here all three statements are true together.",
            "Whatever T you try, C(T) lies among the neighbors of one vertex of T, and those are a clique.",
        )
    )


def non_simplicial_is_interesting(s: Scene, holds: bool) -> Frames:
    found, name = _non_simplicial(s), s.name
    for t in found[: MOST_CASES - 2]:
        single = s.at(Place(s.place.setting, T=frozenset([t]))).mark_T()
        gap = d.missing_edge(s.place.G, single.place.C) or ()
        yield single.frame(
            f"{name(t)} is not simplicial, and T = {name.set([t])} is interesting: {name.all(gap)} in C(T) miss each other.",
            "One vertex is co-connected, and its C(T) is just its neighbors.",
            lines={"missing": [gap]},
        )
    text = f"The same goes for every vertex that is not simplicial: {name.all(found)}."
    yield s.frame(
        text if found else "Every vertex is simplicial, so this part has nothing to say.",
        roles={"focus": found},
    )


def u_outside(s: Scene, holds: bool) -> Frames:
    place, name = s.place, s.name
    if place.u is None:
        listed = name.set(place.outside) if place.outside else "here there are none"
        text = f"The vertices to try as u are those outside T and C(T): {listed}."
        yield s.frame(text, roles={"focus": place.outside})
    else:
        text = f"Try u = {name(place.u)}, which " + ("is outside T and C(T)." if holds else "is in C(T).")
        yield s.frame(text, roles={"focus" if holds else "witness": [place.u]}, tags={place.u: "u"})


def joiners_keep_it_interesting(s: Scene, holds: bool) -> Frames:
    place, name = s.place, s.name
    u = next(w.joiners(place), None) if place.u is None else place.u
    if u is None:
        yield s.frame(
            "No vertex outside T and C(T) sees two non-adjacent vertices of C(T), so this part does not arise."
        )
        return
    if d.is_clique(place.G, w.seen_in_C(place, [u])):
        yield sets.trial(
            s, u, "With u added to T, only this clique would be left to see all of it. So u is set aside."
        )
        if (u := next(w.joiners(place), None)) is None:
            return
    yield sets.trial(s, u)
    larger = sets.grown(s, u)
    if missed := place.T.difference(place.G[u]):
        yield larger.frame(
            f"Add {name(u)} to T. It misses {name.all(missed)}, so {name.set(larger.place.T)} is still co-connected.",
            "u was not in C(T), so it had to miss a vertex of T. That missing edge ties it to T in the complement.",
            lines={"missing": star(u, missed)},
            tags={u: "u"},
        )
    yield from sets.interesting(larger, h.interesting(larger.place, s.budget))


def no_joiner_means_maximal(s: Scene, holds: bool) -> Frames:
    name, start = s.name, s.place.T
    if not s.sound:
        yield s.frame("The second part speaks only of vertices outside T and C(T), and is not affected.")
        return
    while (u := next(w.joiners(s.place), None)) is not None:
        s.budget.tick()
        s = sets.grown(s, u)
    T, outside = s.place.T, s.place.outside
    if T != start:
        yield s.frame(
            f"For the second part, add such vertices until none is left. That gives T = {name.set(T)}."
        )
    for u in sorted(outside)[: MOST_CASES - 2]:
        yield sets.trial(s, u, "The same is true of every vertex outside T and C(T).")
    yield s.frame(
        "Suppose that a larger set T′ were interesting. One of its new vertices, u, would miss a vertex of T.",
        "Otherwise T′ would not be co-connected. So u would be outside T and C(T): "
        + (f"one of {name.set(outside)}." if outside else "and here there is no such vertex."),
        roles={"focus": outside},
    )
    yield s.frame(
        f"Then C(T′) would lie inside N(u) ∩ C(T), a clique. So there is no such T′: T = {name.set(T)} is maximal.",
        "Part of a clique is a clique, and an interesting set needs a C(T′) that is not one.",
    )


_WHY_IT_IS_RIGHT: dict[type[ev.Event], tuple[str, str]] = {
    ev.NonSimplicialFound: (
        "Two things are true now, and stay true: T is interesting, and the set C kept is C(T).",
        "2.2",
    ),
    ev.VerticesSetAside: (
        "T and C are unchanged. C only ever shrinks, so what a vertex of Z sees of it stays a clique.",
        "",
    ),
    ev.InterestingSetGrown: (
        "The larger T is interesting again, and C keeps just the vertices that see all of it.",
        "3.1",
    ),
    ev.InterestingSetFound: (
        "All that is outside T and C(T) is in Z, so no vertex can be added, and T is maximal.",
        "3.1",
    ),
    ev.DisjointCliquesFound: (
        "Every vertex sees all the rest of its component, so there is no interesting set to find.",
        "2.2",
    ),
}


def set_returned_is_right(s: Scene, holds: bool) -> Frames:
    for event, frame in replayed(s):
        why, lemma = _WHY_IT_IS_RIGHT[type(event)]
        yield replace(frame, why=why, lemma=lemma)
    if s.place.T:
        yield from sets.maximal(s, holds)


PARTS: dict[Claim, Part] = {
    c.three_agree: Part("no interesting set ⇔ all simplicial ⇔ disjoint cliques", three_agree),
    c.non_simplicial_is_interesting: Part(
        "a non-simplicial vertex is an interesting set", non_simplicial_is_interesting
    ),
    h.u_outside: Part("u is outside T and C(T)", u_outside),
    c.joiners_keep_it_interesting: Part(
        "N(u) ∩ C(T) no clique ⇒ T ∪ {u} is interesting", joiners_keep_it_interesting
    ),
    c.no_joiner_means_maximal: Part("no such u ⇒ T is maximal", no_joiner_means_maximal),
    c.set_returned_is_right: Part(
        "it returns a maximal interesting set, if G has one", set_returned_is_right
    ),
}
