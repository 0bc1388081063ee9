"""Even pairs, special even pairs and contraction."""

from __future__ import annotations

from itertools import islice

from artemis.teaching.lemmas.parts.shapes import obstruction
from artemis.teaching.lemmas.scene import Frames, Part, Scene, along, length, star
from artemis.teaching.story import Frame
from artemis.theory import definitions as d
from artemis.theory.lemmas import conditions as k
from artemis.theory.lemmas import hypotheses as h
from artemis.theory.lemmas.catalog import Claim

_MOST_PATHS = 40


def non_adjacent(s: Scene, holds: bool) -> Frames:
    both = s.mark_pair().name.all(s.place.pair)
    if holds:
        why = "With no edge between them, they are free to get the same color."
        yield s.frame(f"{both} miss each other.", why, lines={"missing": [s.place.pair]})
    else:
        why = "The two ends of an edge can never get the same color, so the algorithm never merges them."
        yield s.frame(f"{both} see each other.", why, lines={"flaw": [s.place.pair]})


def paths_are_even(s: Scene, holds: bool) -> Frames:
    """Leaf through the chordless paths, the odd ones first."""
    G, (a, b), name = s.place.G, s.place.pair, s.name
    paths = list(islice(d.chordless_paths(G, a, b, s.budget), _MOST_PATHS + 1))
    total = f"more than {_MOST_PATHS}" if len(paths) > _MOST_PATHS else len(paths)
    if not holds and (odd := d.odd_path(G, a, b, s.budget)) and odd not in paths:
        paths.append(odd)
    if not paths:
        yield s.frame(
            f"No path at all joins {name(a)} and {name(b)}.",
            "So there is no odd one, and that is all it takes.",
        )
    for i, path in enumerate(sorted(paths, key=lambda path: (len(path) % 2, len(path)))[:_MOST_PATHS], 1):
        is_even = len(path) % 2
        why = "One odd chordless path is enough to spoil an even pair."
        yield s.frame(
            f"Chordless path {i} of {total}: {name.path(path)} has {length(path)}.",
            "Length counts edges. Paths that have a chord do not matter." if is_even else why,
            lines={"path" if is_even else "flaw": along(path)},
        )


def even_pair(s: Scene, holds: bool, graph: str = "G") -> Frames:
    if not s.place.pair:
        yield s.frame("No two vertices of G miss each other, so there is no pair to contract.")
        return
    G, (a, b), name = s.place.G, s.place.pair, s.mark_pair().name
    both = f"{name(a)} and {name(b)}"
    if not holds:
        odd = d.odd_path(G, a, b, s.budget) or ()
        why = f"The chordless path {name.path(odd)} has {length(odd)}."
        yield s.frame(f"{both} are not an even pair of {graph}.", why, lines={"flaw": along(odd), "path": []})
        return
    path = next(d.chordless_paths(G, a, b, s.budget), ())
    why = f"Every chordless path between them is even, like {name.path(path)}."
    yield s.frame(
        f"{both} are an even pair of {graph}.",
        why if path else f"No path of {graph} joins them at all, so there is no odd one.",
        lines={"path": along(path)},
    )


def merge(s: Scene) -> Frame:
    """The contraction itself."""
    (a, b), after = s.place.pair, s.contracted()
    return after.frame(
        f"Contract {s.name(a)} and {s.name(b)}: they become the one vertex {after.name(a)}.",
        "It sees every vertex that either of them saw. The new graph is called G/ab.",
        lines={"sees": star(a, after.place.G[a])},
    )


def merge_has_both_neighborhoods(s: Scene, holds: bool) -> Frames:
    for v in s.place.pair:
        around = s.place.G[v]
        yield s.frame(f"{s.name(v)} sees {s.name.all(around)}.", lines={"sees": star(v, around)})
    yield merge(s)


def prism_after(s: Scene, holds: bool, graph: str = "G") -> Frame:
    """G/ab, with its prism if it has one."""
    after = s.contracted()
    if holds:
        why = "That is what makes an even pair special."
        return after.frame(
            f"With the two merged into {after.name(s.place.pair[0])}, {graph}/ab has no prism.", why
        )
    prism = d.find_prism(after.place.G, s.budget) or ()
    return obstruction(
        after, "prism", prism, "With the two merged, ", "So the pair is even, but it is not special."
    )


def merge_has_no_prism(s: Scene, holds: bool) -> Frames:
    yield s.frame(
        "Whether this even pair is special depends on the graph that contracting it leaves.",
        "Step on to see it.",
    )
    yield merge(s)
    yield prism_after(s, holds)


def special_pair(s: Scene, holds: bool, graph: str = "G") -> Frames:
    is_even = holds or h.even_pair(s.place, s.budget)
    yield from even_pair(s, is_even, graph)
    if is_even:
        yield prism_after(s, holds, graph)


PARTS: dict[Claim, Part] = {
    k.non_adjacent: Part("the two vertices miss each other", non_adjacent),
    k.paths_are_even: Part("every chordless path between them is even", paths_are_even),
    k.merge_has_both_neighborhoods: Part(
        "one vertex takes the neighbors of both", merge_has_both_neighborhoods
    ),
    k.merge_has_no_prism: Part("G/ab has no prism", merge_has_no_prism),
    h.even_pair: Part("a and b are an even pair", even_pair),
    h.special_pair: Part("a and b are a special even pair", special_pair),
}
