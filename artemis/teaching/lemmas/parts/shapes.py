"""Paths, holes, antiholes, prisms and cliques, and the class that they define."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from artemis.teaching.lemmas.scene import Frames, Part, Scene, along, around, length, star
from artemis.teaching.story import Frame
from artemis.theory import definitions as d
from artemis.theory.lemmas import conditions as k
from artemis.theory.lemmas import hypotheses as h
from artemis.theory.lemmas import witnesses as w
from artemis.theory.lemmas.catalog import Claim
from artemis.words import counted


def obstruction(s: Scene, kind: str, vertices: Sequence[Any], before: str = "", why: str = "") -> Frame:
    """An odd hole, an antihole or a prism, lit up."""
    article = "a" if kind == "prism" else "an"
    G, edges = s.place.G, w.edges_in(s.place.G, vertices)
    triangles = [(u, v) for u, v in edges if set(vertices).intersection(G[u], G[v])]
    lines = {"witness": [edge for edge in edges if edge not in triangles], "sees": triangles}
    if kind == "antihole":
        lines = {"missing": around(vertices)}
    text = f"{before}{s.name.all(vertices)} form {article} {kind}."
    return s.frame(text, why, roles={"witness": vertices}, lines=lines)


def artemis(s: Scene, holds: bool) -> Frames:
    if holds:
        yield s.frame(
            "G is an Artemis graph.",
            "A search of G finds no odd hole, no antihole on five or more vertices, and no prism.",
        )
    else:
        found = s.place.setting.recognition
        why = "An Artemis graph has no odd hole, no antihole on five or more vertices, and no prism."
        yield obstruction(s, found.obstruction or "", found.witness, "G is not an Artemis graph: ", why)


def no_odd_hole(s: Scene, holds: bool) -> Frames:
    if not holds:
        found = s.place.setting.recognition
        hole = found.witness if found.obstruction == "odd hole" else d.find_odd_hole(s.place.G, s.budget)
        yield obstruction(s, "odd hole", hole or (), why="It needs 3 colors, though it holds no triangle.")
    elif hole := next(d.holes(s.place.G, s.budget), None):
        text = f"Every hole of G is even, like this one on {len(hole)} vertices."
        yield s.frame(
            text, "Even holes are allowed: two colors can alternate around one.", lines={"path": around(hole)}
        )
    else:
        yield s.frame("G has no hole at all, so it has no odd hole.")


def no_antihole(s: Scene, holds: bool) -> Frames:
    if holds:
        why = "The antihole on four vertices is just two separate edges, and is allowed."
        yield s.frame("No five or more vertices of G form an antihole.", why)
    else:
        why = "Each of them sees all the others but two. The missing edges form a cycle."
        yield obstruction(s, "antihole", d.find_antihole(s.place.G, s.budget) or (), why=why)


def no_prism(s: Scene, holds: bool) -> Frames:
    why = "A prism is two triangles joined by three paths, with no other edge among its vertices."
    if holds:
        yield s.frame("No vertices of G form a prism.", why)
    else:
        yield obstruction(s, "prism", d.find_prism(s.place.G, s.budget) or (), why=why)


def four_or_more(s: Scene, holds: bool) -> Frames:
    path = s.place.path
    yield s.frame(
        f"The set {s.name.set(path)} has {counted(len(path), 'vertex', 'vertices')}"
        + (", which is enough." if holds else ", and it takes at least 4."),
        "A cycle on three vertices is a triangle. It has no room for a shortcut, and does not count.",
    )


def _stuck(s: Scene, steps: list[tuple[Any, Any]], shape: str) -> Frame:
    G = s.place.G
    gaps = [step for step in steps if not G.has_edge(*step)]
    return s.frame(
        f"No {shape} goes through just {s.name.all(s.place.path)}, in any order.",
        f"In the order picked, for one, there is no edge from {s.name(gaps[0][0])} to {s.name(gaps[0][1])}.",
        lines={"path": [step for step in steps if G.has_edge(*step)], "missing": gaps},
    )


def is_path(s: Scene, holds: bool) -> Frames:
    path = s.place.path
    if not holds:
        yield _stuck(s, along(path), "path")
        return
    s.lines["path"] = along(path)
    why = f"Each vertex is joined by an edge to the next. Length counts edges: it has {length(path)}."
    yield s.frame(f"{s.name.path(path)} is a path.", why)


def is_cycle(s: Scene, holds: bool) -> Frames:
    path = s.place.path
    if not holds:
        yield _stuck(s, around(path), "cycle")
        return
    s.lines["path"] = around(path)
    why = "Each vertex is joined by an edge to the next, and the last to the first."
    yield s.frame(f"{s.name.path([*path, path[0]])} is a cycle.", why)


def _chords(s: Scene, chords: list[tuple[Any, Any]], shape: str) -> Frame:
    why = f"A chord is a shortcut: an edge between two vertices of the {shape} that are not next to each other on it."
    if chords:
        text = f"The edge {s.name.path(chords[0])} is a chord of the {shape}."
        return s.frame(text, why, lines={"flaw": chords})
    return s.frame(f"The only edges among these vertices are those of the {shape}: it has no chord.", why)


def path_has_no_chord(s: Scene, holds: bool) -> Frames:
    yield _chords(s, w.chords(s.place.G, s.place.path), "path")


def cycle_has_no_chord(s: Scene, holds: bool) -> Frames:
    yield _chords(s, w.chords(s.place.G, s.place.path, closed=True), "cycle")


def is_cycle_in_complement(s: Scene, holds: bool) -> Frames:
    path = s.place.path
    why = "The complement has the same vertices as G, and exactly the edges that G lacks."
    if holds:
        s.lines |= {"missing": around(path), "path": around(s.copies(path))}
        yield s.frame(f"In the complement, {s.name.path([*path, path[0]])} is a cycle.", why)
    else:
        lacking = w.edges_in(s.place.setting.complement.G, path)
        lines = {"missing": lacking, "sees": [(s.copy[u], s.copy[v]) for u, v in lacking]}
        yield s.frame(f"In the complement, no cycle goes through just {s.name.all(path)}.", why, lines=lines)


def no_chord_in_complement(s: Scene, holds: bool) -> Frames:
    if holds:
        why = "So in G, each of these vertices sees all the others but the two beside it on that cycle."
        yield s.frame("In the complement that cycle has no chord: it is a hole there.", why)
        return
    u, v = w.chords(s.place.setting.complement.G, s.place.path, closed=True)[0]
    yield s.frame(
        f"{s.name(u)} and {s.name(v)} miss each other in G, so in the complement their edge is a chord.",
        "A cycle with a chord is not a hole.",
        lines={"flaw": [s.copies((u, v))], "missing": [*around(s.place.path), (u, v)]},
    )


def two_triangles(s: Scene, holds: bool) -> Frames:
    G, H = s.place.G, s.place.H
    if not holds:
        yield s.frame(f"There are no two triangles without a common vertex in {s.name.set(H)}.")
        return
    paths = w.prism_paths(G, H, s.budget)
    ends = ([path[0] for path in paths], [path[-1] for path in paths])
    one, other = ends if paths else next(w.triangle_pairs(G, H, s.budget))
    s.lines["sees"] = around(one) + around(other)
    text = f"{s.name.set(one)} and {s.name.set(other)} are triangles with no vertex in common."
    yield s.frame(text, "A triangle is three vertices that all see each other.")


def three_paths(s: Scene, holds: bool) -> Frames:
    if not holds:
        yield s.frame("Among these vertices, no three separate paths lead from one triangle to another.")
        return
    paths = w.prism_paths(s.place.G, s.place.H, s.budget)
    s.lines["path"] = [edge for path in paths for edge in along(path)]
    text = f"Three paths join the triangles: {'; '.join(map(s.name.path, paths))}."
    yield s.frame(text, "No two of them share a vertex. They may have any length, even a single edge.")


def nothing_else(s: Scene, holds: bool) -> Frames:
    used = [{u, v} for u, v in (*s.lines["sees"], *s.lines["path"])]
    if holds:
        yield s.frame("There is no other edge among these vertices, and no vertex to spare.")
    elif spare := s.place.H.difference(*used):
        yield s.frame(f"Those triangles and paths leave out {s.name.all(spare)}.", roles={"witness": spare})
    else:
        extra = [edge for edge in w.edges_in(s.place.G, s.place.H) if set(edge) not in used]
        text = f"The edge {s.name.path(extra[0])} belongs to neither triangle and to none of the paths."
        yield s.frame(text, "One extra edge is enough to spoil a prism.", lines={"flaw": extra})


def all_adjacent(s: Scene, holds: bool) -> Frames:
    G, H, name = s.place.G, s.place.H, s.name
    if gap := d.missing_edge(G, H):
        lines = {"sees": w.edges_in(G, H), "missing": [gap]}
        why = "One vertex sees another if an edge joins them, and otherwise misses it."
        yield s.frame(f"{name(gap[0])} misses {name(gap[1])}.", why, lines=lines)
        return
    yield s.frame(
        f"Within {name.set(H)}, every vertex sees every other.",
        "One vertex sees another if an edge joins them. A single vertex counts as a clique, and so does no vertex.",
        lines={"sees": w.edges_in(G, H)},
    )
    largest = w.largest_clique(G, s.budget, min(H))
    why = "The size of a largest clique is called ω."
    yield s.frame(
        f"No clique of G is larger than {name.set(largest)}, so ω = {len(largest)}.",
        why,
        roles={"clique": largest},
    )
    chi = d.chromatic_number(G, s.budget)
    yield s.frame(
        f"G can be colored with {counted(chi, 'color')} and no fewer, so χ = {chi}.",
        "The ends of an edge must get different colors. So a clique takes one color for each vertex, and χ "
        "is never below ω.",
        roles={"clique": largest},
        colors=numbered(d.find_coloring(G, chi, s.budget)),
    )


def numbered(colors: dict[Any, int] | None) -> dict[Any, int]:
    """A coloring with its colors counted from 1, as the player shows them."""
    return {v: color + 1 for v, color in (colors or {}).items()}


def neighbors_are_a_clique(s: Scene, holds: bool) -> Frames:
    G, v, name = s.place.G, s.place.u, s.name
    s.roles["focus"] = set(G[v])
    yield s.frame(
        f"The neighbors of {name(v)} are N({name(v)}) = {name.set(G[v])}.", lines={"sees": star(v, G[v])}
    )
    if gap := d.missing_edge(G, G[v]):
        lines = {"sees": star(v, gap), "missing": [gap]}
        yield s.frame(f"Two of them, {name.all(gap)}, miss each other.", lines=lines)
    else:
        why = "With one neighbor, or none, there is nothing to check." if len(G[v]) < 2 else ""
        yield s.frame(
            "No two of them miss each other: they form a clique.", why, lines={"sees": w.edges_in(G, G[v])}
        )


PARTS: dict[Claim, Part] = {
    h.artemis: Part("G is an Artemis graph", artemis),
    k.no_odd_hole: Part("no odd hole", no_odd_hole),
    k.no_antihole: Part("no antihole on five or more vertices", no_antihole),
    k.no_prism: Part("no prism", no_prism),
    k.four_or_more: Part("at least four vertices", four_or_more),
    k.is_path: Part("the vertices form a path", is_path),
    k.is_cycle: Part("they form a cycle", is_cycle),
    k.path_has_no_chord: Part("the path has no chord", path_has_no_chord),
    k.cycle_has_no_chord: Part("the cycle has no chord", cycle_has_no_chord),
    k.is_cycle_in_complement: Part("in the complement they form a cycle", is_cycle_in_complement),
    k.no_chord_in_complement: Part("which has no chord there", no_chord_in_complement),
    k.two_triangles: Part("two disjoint triangles", two_triangles),
    k.three_paths: Part("three disjoint paths between them", three_paths),
    k.nothing_else: Part("no other vertex or edge", nothing_else),
    k.all_adjacent: Part("every two of the vertices see each other", all_adjacent),
    k.neighbors_are_a_clique: Part("its neighbors all see each other", neighbors_are_a_clique),
}
