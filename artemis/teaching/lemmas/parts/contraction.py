"""What a contraction preserves: the Fonlupt–Uhry theorem, and Lemmas 2.1, 2.3 and 2.5."""

from __future__ import annotations

from dataclasses import replace
from itertools import islice

from artemis.teaching.lemmas.parts import pairs, sets
from artemis.teaching.lemmas.parts.shapes import numbered, obstruction
from artemis.teaching.lemmas.scene import MOST_CASES, Frames, Part, Scene, along, around, star
from artemis.theory import definitions as d
from artemis.theory.lemmas import conclusions as c
from artemis.theory.lemmas import hypotheses as h
from artemis.theory.lemmas import witnesses as w
from artemis.theory.lemmas.catalog import Claim
from artemis.theory.lemmas.place import Place
from artemis.words import counted


def same_chi(s: Scene, holds: bool) -> Frames:
    G, (a, b), name, after = s.place.G, s.place.pair, s.name, s.contracted()
    chi = d.chromatic_number(G, s.budget)
    apart = G.copy()
    apart.add_edge(a, b)
    colors = numbered(d.find_coloring(apart, chi, s.budget) or d.find_coloring(G, chi, s.budget))
    start = f"G needs χ = {counted(chi, 'color')}."
    if colors[a] == colors[b]:
        yield s.frame(
            f"{start} Every such coloring gives {name(a)} and {name(b)} the same color.", colors=colors
        )
    else:
        text = (
            f"{start} In this coloring {name(a)} has color {colors[a]} and {name(b)} has color {colors[b]}."
        )
        yield s.frame(text, "To merge them, they must have the same color.", colors=colors)
    if not s.sound:
        needed = d.chromatic_number(after.place.G, s.budget)
        yield after.frame(
            f"G/ab needs {counted(needed, 'color')}: " + ("no more than G." if holds else "more than G."),
            ""
            if holds
            else "Merging the two forces them to share a color, and no best coloring of G lets them.",
            colors=numbered(d.find_coloring(after.place.G, needed, s.budget)),
        )
        return
    if colors[a] != colors[b]:
        i, j = colors[a], colors[b]
        chain = set(w.search(G, [a], {v for v in G if colors[v] in (i, j)}, ()))
        yield s.frame(
            f"From {name(a)}, walk through colors {i} and {j} only. That reaches {name.set(chain)}, and not {name(b)}.",
            "It cannot reach b. The two colors alternate along such a walk, so a shortest one from a to b would be "
            "an odd chordless path, and an even pair has none.",
            roles={"focus": chain},
            lines={"path": w.edges_in(G, chain)},
            colors=colors,
        )
        colors = colors | {v: i + j - colors[v] for v in chain}
        yield s.frame(
            f"Swap colors {i} and {j} on {name.set(chain)}. Now {name(a)} and {name(b)} both have color {j}.",
            "The coloring is still proper: no neighbor outside the swapped part has either color.",
            roles={"focus": chain},
            colors=colors,
        )
    yield after.frame(
        f"Merge them, and the same {counted(chi, 'color')} serve for G/ab. So χ(G/ab) = χ(G) = {chi}.",
        "G/ab cannot do with fewer: any coloring of it becomes one of G when a and b take the merged vertex's color.",
        colors={v: color for v, color in colors.items() if v != b},
    )


def same_omega(s: Scene, holds: bool) -> Frames:
    G, (a, b), name, after = s.place.G, s.place.pair, s.name, s.contracted()
    clique = w.largest_clique(after.place.G, s.budget, holding=a)
    text = f"A largest clique of G/ab is {after.name.set(clique)}, so ω(G/ab) = {len(clique)}."
    why = "Every clique of G is still there in G/ab. The question is whether merging has made a larger one."
    yield after.frame(text, why, roles={"clique": clique}, lines={"sees": w.edges_in(after.place.G, clique)})
    rest = clique - {a}
    stand_in = next((v for v in (a, b) if rest.issubset(G[v])), None)
    if a in clique and stand_in is None:
        path = (a, min(rest.difference(G[b])), min(rest.difference(G[a])), b)
        yield s.frame(
            f"In G, neither {name(a)} nor {name(b)} sees all of {name.set(rest)}. Here ω(G) = "
            f"{d.clique_number(G, s.budget)}.",
            f"Each misses a vertex that the other sees, and that is the odd chordless path {name.path(path)}.",
            lines={"flaw": along(path), "missing": [(a, path[2]), (b, path[1])]},
        )
        return
    back = rest | {stand_in} if a in clique else clique
    why = (
        "With an even pair, a or b can always stand in for the merged vertex. If each missed a vertex of the "
        "clique, those two vertices would join a to b by a chordless path of length 3."
    )
    text = f"In G, {name.set(back)} is a clique of the same size. So ω(G) = ω(G/ab) = {len(back)}."
    yield s.frame(text, why if s.sound else "", roles={"clique": back}, lines={"sees": w.edges_in(G, back)})


def stays_artemis(s: Scene, holds: bool) -> Frames:
    after = s.contracted()
    if s.sound:
        yield from _hole_unfolded(s, after)
    if holds:
        why = "It has no prism because the pair is special. That no antihole can appear is the part of the proof not shown here."
        text = "A search of G/ab finds no odd hole, antihole or prism: it is an Artemis graph."
        yield after.frame(text, why if s.sound else "")
    else:
        found = after.place.setting.recognition
        yield obstruction(after, found.obstruction or "", found.witness, "G/ab is not an Artemis graph: ")


def _hole_unfolded(s: Scene, after: Scene) -> Frames:
    G, (a, b) = s.place.G, s.place.pair
    why = "A hole that avoids the merged vertex was in G already, so only one through it could be a new odd hole."
    hole = next((hole for hole in islice(d.holes(after.place.G, s.budget), 200) if a in hole), None)
    if not hole:
        yield after.frame(f"Could G/ab have an odd hole? It would have to pass through {after.name(a)}.", why)
        yield s.frame(
            "Pulling a and b apart would turn it into an odd hole of G, or an odd chordless path from a to b.",
            "G is Artemis and the pair is even, so G has neither.",
        )
        return
    text = f"Could G/ab have an odd hole? Take any hole through {after.name(a)}, like this one of length {len(hole)}."
    yield after.frame(text, why, lines={"path": around(hole)})
    at = hole.index(a)
    rest = (*hole[at + 1 :], *hole[:at])
    both = [v for v in (a, b) if G.has_edge(v, rest[0]) and G.has_edge(v, rest[-1])]
    if both:
        text = f"Pull a and b apart, and it is a hole of G of the same length, through {s.name(both[0])}."
        why = "G has no odd hole. A hole that comes open instead is a chordless path from a to b, so it is even too."
        yield s.frame(text, why, lines={"path": around((both[0], *rest))})
    else:
        path = (a, *(rest if G.has_edge(a, rest[0]) else rest[::-1]), b)
        text = f"Pull a and b apart, and it opens into the chordless path {s.name.path(path)}, of the same length."
        why = "That length is even, since the pair is. A hole that stays closed instead is a hole of G, so it is even too."
        yield s.frame(text, why, lines={"path": along(path)})


def pair_in_C(s: Scene, holds: bool) -> Frames:
    place, name = s.place, s.mark_pair().name
    if holds:
        text = f"{name.all(place.pair)} are in C(T), and miss each other."
        yield s.frame(text, "They are the two vertices to be contracted.", lines={"pair": [place.pair]})
    elif stray := set(place.pair) - place.C:
        yield s.frame(f"{name(min(stray))} is not in C(T).", roles={"witness": [min(stray)]})
    else:
        yield s.frame(f"{name.all(place.pair)} see each other.", lines={"flaw": [place.pair]})


def special_in_C(s: Scene, holds: bool) -> Frames:
    if h.pair_in_C(s.place, s.budget):
        inside = s.at(Place(s.place.setting.within(s.place.C), pair=s.place.pair))
        inside.roles["C"] = s.place.C
        yield from pairs.special_pair(inside, holds, "G[C(T)]")
        s.mark_pair()
    else:
        yield from pair_in_C(s, False)


def special_in_G(s: Scene, holds: bool) -> Frames:
    place, (a, b), name = s.place, s.place.pair, s.name
    if s.sound:
        yield s.frame(
            f"In G, a chordless path from {name(a)} to {name(b)} may leave C(T). Those through T, like "
            f"{name.path((a, min(place.T), b))}, have length 2.",
            "A vertex of T sees both a and b, so any longer path through it has a chord.",
            lines={"path": [edge for t in sorted(place.T) for edge in along((a, t, b))]},
        )
        yield s.frame(
            f"No chordless path from {name(a)} to {name(b)} avoids T and passes through {name.set(place.outside)}."
            if place.outside
            else "There is no other way to go: G has no vertex outside T and C(T).",
            "If one left C(T), the stretch from where it leaves to where it returns would be an outer path, and T has none.",
            roles={"focus": place.outside},
        )
    yield from pairs.special_pair(s, holds)


def C_stays_no_clique(s: Scene, holds: bool) -> Frames:
    after = s.contracted().mark_T()
    C, name = after.place.C, after.name
    gap = d.missing_edge(after.place.G, C)
    ending = f"not a clique: {name.all(gap)} miss each other" if gap else "a clique"
    yield after.frame(
        f"Contract them. The vertices that see all of T are now C′(T) = {name.set(C)}, which is {ending}.",
        ""
        if gap
        else "T is no longer interesting. This is when the algorithm drops T and looks for another.",
        lines={"missing": [gap] if gap else []},
    )


def stays_maximal(s: Scene, holds: bool) -> Frames:
    after = s.contracted().mark_T()
    if s.sound:
        why = "T itself is untouched, so it is still co-connected, and C′(T) is not a clique."
        yield after.frame(f"T = {s.name.set(s.place.T)} is still an interesting set in G/ab.", why)
        touching = [u for u in sorted(s.place.outside) if not s.place.G[u].keys().isdisjoint(s.place.pair)]
        for u in (touching or sorted(s.place.outside))[: MOST_CASES // 2]:
            before = sets.trial(
                s,
                u,
                "Could u join T after the contraction? Before it, u sees a clique, because T is maximal.",
            )
            yield replace(before, text=f"Back in G. {before.text}", lemma="3.1")
            seen = w.seen_in_C(after.place, [u])
            yield after.frame(
                f"In G/ab, {s.name(u)} sees {after.name.set(seen)} in C′(T): still a clique.",
                "A clique holds at most one of a and b. The merged vertex takes its place, and has all its edges.",
                roles={"focus": [u]},
                lines={"sees": star(u, seen)},
                tags={u: "u"},
            )
        why = "No vertex outside T and C′(T) sees two non-adjacent vertices of C′(T), and that is the test."
        yield after.frame(
            f"So T = {s.name.set(s.place.T)} is a maximal interesting set of G/ab.", why, lemma="3.1"
        )
    else:
        yield from sets.maximal(after, holds)


PARTS: dict[Claim, Part] = {
    c.same_chi: Part("χ(G/ab) = χ(G)", same_chi),
    c.same_omega: Part("ω(G/ab) = ω(G)", same_omega),
    c.stays_artemis: Part("G/ab is an Artemis graph", stays_artemis),
    h.special_in_C: Part("a and b are a special even pair of G[C(T)]", special_in_C),
    c.special_in_G: Part("they are a special even pair of G", special_in_G),
    h.pair_in_C: Part("a and b are non-adjacent vertices of C(T)", pair_in_C),
    h.C_stays_no_clique: Part("in G/ab, C′(T) is not a clique", C_stays_no_clique),
    c.stays_maximal: Part("T is a maximal interesting set of G/ab", stays_maximal),
}
