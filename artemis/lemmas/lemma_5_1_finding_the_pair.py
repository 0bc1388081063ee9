"""Lemma 5.1: Find_Even_Pair picks maximal vertices without ever computing the orders."""

from dataclasses import replace
from typing import Any

from artemis.algorithm.events import OuterPathFound, Vertices
from artemis.lemmas import Case, Chapter, Frames, Lemma, Place, Scene, beside_orders, claim, hypothesis
from artemis.lemmas.definitions.artemis_graph import artemis
from artemis.lemmas.definitions.even_pair import special_pair
from artemis.lemmas.definitions.interesting_set import maximal
from artemis.lemmas.definitions.outer_path import minimal_outer_path
from artemis.lemmas.lemma_2_4_orders_on_the_ends import (
    BELOW,
    K_AND_L,
    ODD_ROAD,
    TWO_CHAINS,
    draw_orders,
    leave_path,
    mark_ends,
)
from artemis.lemmas.scene import MOST_CASES, along, star, z
from artemis.lemmas.searches import Path, neighborhood, search
from artemis.theory.definitions import complete_to

# For each side: its clique, the other clique, and the set that its search finds.
_LETTERS = (("A", "B", "K"), ("B", "A", "L"))


def reach(place: Place, side: int) -> tuple[Vertices, dict[Any, Path]]:
    """K for side 0, or L for side 1, with the search that finds it."""
    target, source = place.ends[side], place.ends[1 - side]
    border = neighborhood(place.G, target)
    paths = search(place.G, source, place.setting.scope - place.T - target, border)
    return border.intersection(paths), paths


def seeing_all(place: Place, side: int) -> Vertices:
    """The vertices of A that see all of K, or for side 1 those of B that see all of L."""
    return place.ends[side] & complete_to(place.G, reach(place, side)[0])


def _shortcut(s: Scene) -> tuple[Vertices, ...]:
    """A and B as the procedure takes them."""
    x, first, last, y = (s.path[i] for i in (0, 1, -2, -1))
    return tuple(s.place.seen_in_C([near]).difference(s.G[far]) for near, far in ((first, y), (last, x)))


@claim("its A and B are those of Lemma 2.4", lambda s: s.place.ends == _shortcut(s))
def shortcut_gives_the_ends(s: Scene, holds: bool) -> Frames:
    (x, *_, y), quick = s.path, _shortcut(s)
    yield from mark_ends(s)
    why = (
        "A vertex of A misses y, or they would close an odd hole with the interior. And if one that sees z₁ and "
        "misses y saw a later inner vertex, it would start a smaller outer path."
    )
    yield s.frame(
        f"The procedure takes the vertices of C(T) that see z₁ and miss y, {s.name.set(quick[0])}, and those that see "
        f"{z(len(s.path) - 2)} and miss x, {s.name.set(quick[1])}. "
        + ("The same sets." if holds else "Not the same sets."),
        why if s.sound else "",
        missing=[*star(y, quick[0] - {y}), *star(x, quick[1] - {x, y})],
    )
    leave_path(s)


@claim(
    "sees all of K (or L) ⇔ maximal",
    lambda s: all(X and X == seeing_all(s.place, side) for side, X in enumerate(s.place.maximal(s.budget))),
)
def seeing_all_is_maximal(s: Scene, holds: bool) -> Frames:
    draw_orders(s)
    yield s.frame(
        "The diagrams show the relations on A and B, computed from their odd paths. The procedure wants a "
        "maximal vertex of each.",
        "Listing odd paths can take exponential time. The procedure finds the maximal vertices with two searches instead.",
        lemma="2.4",
    )
    for side, (here, there, found) in enumerate(_LETTERS):
        K, paths = reach(s.place, side)
        s.roles[found] = K
        yield s.frame(
            f"Search from {there}, avoiding T and {here}, and stop at each neighbor of {here}. Those met form "
            f"{found} = {s.name.set(K)}.",
            path=[path[-2:] for path in paths.values() if len(path) > 1],
        )
        seeing, top = seeing_all(s.place, side), s.place.maximal(s.budget)[side]
        if s.sound:
            for v in sorted(s.place.ends[side] - seeing)[: MOST_CASES - 2]:
                yield from _passed_over(s, side, v)
            for v in sorted(seeing)[:1]:
                yield s.frame(
                    f"{s.name(v)} sees all of {found}. Suppose that it were not maximal: an odd chordless path "
                    f"to {there} would start with it and another vertex of {here}.",
                    f"Followed back from {there}, that path first meets a "
                    f"neighbor of {here} at a vertex of {found}. But {s.name(v)} sees that vertex, which makes "
                    "a chord.",
                    focus=[v, s.copy[v]],
                    sees=star(v, K),
                )
        yield s.frame(
            f"In {here}, the vertices that see all of {found} are {s.name.set(seeing)}, and the maximal ones "
            f"are {s.name.set(top)}" + (": exactly the same." if top and top == seeing else "."),
            roles={"focus": [*seeing, *s.copies(top)], "out": s.place.ends[side] - seeing},
        )
        del s.roles[found]


def _passed_over(s: Scene, side: int, v: Any) -> Frames:
    """A vertex that misses part of K is below a vertex that sees that part."""
    G, name, (here, there, found) = s.G, s.name, _LETTERS[side]
    K, paths = reach(s.place, side)
    missed = min(K.difference(G[v]))
    above = min(s.place.ends[side].intersection(G[missed]))
    path = (above, *paths[missed][::-1])
    yield s.frame(
        f"{name(v)} misses {name(missed)} in {found}. The search's way there, with {name(above)} added, is "
        f"{name.path(path)}.",
        f"This path is chordless, and has no edge inside {here} or {there}. So it is even.",
        roles={"out": [v]},
        lines={"path": along(path), "missing": [(v, missed)]},
        lemma="2.4",
    )
    yield s.frame(
        f"With {name(v)} in front it is odd, and still chordless. So {name(v)} {BELOW[side]} "
        f"{name(above)}: {name(v)} is not maximal.",
        f"The search stopped at the first neighbor of {here}, so {name(v)} sees nothing else on the path.",
        roles={"out": [v], "focus": s.copies((v, above))},
        path=along((v, *path)),
    )


@hypothesis(
    "a in A sees all of K, and b in B all of L",
    lambda s: bool(s.pair) and all(v in seeing_all(s.place, side) for side, v in enumerate(s.pair)),
)
def pair_sees_all(s: Scene, holds: bool) -> Frames:
    name = s.name
    K, L = (reach(s.place, side)[0] for side in (0, 1))
    if not s.pair:
        yield s.frame("The run picked no pair here: it had found that the graph is not Artemis.")
        return
    a, b = s.pair
    lines = star(a, K) + star(b, L)
    missing = [line for line in lines if not s.G.has_edge(*line)]
    yield s.mark_pair().frame(
        f"Take a = {name(a)} and b = {name(b)}. "
        + (
            f"Then {name(a)} sees all of K, and {name(b)} sees all of L."
            if holds
            else f"But {name(missing[0][0])} misses {name(missing[0][1])}."
        ),
        roles={"K": K, "L": L},
        lines={"sees": [line for line in lines if line not in missing], "missing": missing},
    )


@claim("a and b are a special even pair", special_pair)
def pair_returned_is_special(s: Scene, holds: bool) -> Frames:
    if s.sound:
        text = "So a and b are maximal in their orders, and maximal vertices are a special even pair."
        yield s.frame(text, "The next steps check that on this graph.", focus=s.copies(s.pair), lemma="2.4")
    if s.pair:
        yield from special_pair.show(s, holds)
    else:
        yield s.frame("With no pair returned, there is no special even pair to show.")


LEMMA = Lemma(
    "5.1",
    "Finding the pair is right",
    r"Let $K$ be the neighbors of $A$ at which a search from $B$, avoiding $T \cup A$, first arrives; and "
    r"$L$ likewise with $A$ and $B$ swapped. In an Artemis graph, a vertex of $A$ is maximal for $<_A$ "
    r"exactly when it sees all of $K$, and likewise for $B$ and $L$. So Find_Even_Pair, which takes such "
    r"an $a$ and $b$, returns a special even pair.",
    "The algorithm needs this to find maximal vertices without listing any paths.",
    proof="proved",
    rests_on=("2.4", "4.3"),
    route=(Chapter.THE_PAIR, 2),
    spot=(3, 4),
    needs=("T", "path"),
    claims=[
        artemis,
        maximal,
        minimal_outer_path,
        shortcut_gives_the_ends,
        seeing_all_is_maximal,
        pair_sees_all,
        pair_returned_is_special,
    ],
    places=lambda run, _: run.before_pair(OuterPathFound),
    drawing=beside_orders,
    examples=[TWO_CHAINS, K_AND_L],
    counterexamples=[
        replace(
            TWO_CHAINS, label="a misses part of K", note="What if a is taken without a look at K?", pair="2 5"
        ),
        Case("Outside the class", ODD_ROAD, "What if G is not Artemis?", "2", path="1 4 5 6 3", pair="1 3"),
    ],
)
