"""Why Find_Even_Pair picks maximal vertices without ever computing the orders: Lemma 5.1."""

from __future__ import annotations

from typing import Any

from artemis.teaching.lemmas.parts import orders, pairs
from artemis.teaching.lemmas.scene import MOST_CASES, Frames, Part, Scene, along, star, z
from artemis.theory.lemmas import conclusions as c
from artemis.theory.lemmas import hypotheses as h
from artemis.theory.lemmas import witnesses as w
from artemis.theory.lemmas.catalog import Claim

# For each side: its clique, the other clique, and the set that its search finds.
_LETTERS = (("A", "B", "K"), ("B", "A", "L"))


def shortcut_gives_the_ends(s: Scene, holds: bool) -> Frames:
    place, name = s.place, s.name
    x, first, *_, last, y = place.path
    yield from orders.mark_ends(s)
    quick = [w.seen_in_C(place, [near]).difference(place.G[far]) for near, far in ((first, y), (last, x))]
    why = (
        "A vertex of A misses y, or they would close an odd hole with the interior. And if one that sees z₁ and "
        "misses y saw a later inner vertex, it would start a smaller outer path."
    )
    yield s.frame(
        f"The procedure takes the vertices of C(T) that see z₁ and miss y, {name.set(quick[0])}, and those that see "
        f"{z(len(place.path) - 2)} and miss x, {name.set(quick[1])}. "
        + ("The same sets." if holds else "Not the same sets."),
        why if s.sound else "",
        lines={"missing": [*star(y, quick[0] - {y}), *star(x, quick[1] - {x, y})]},
    )
    orders.leave_path(s)


def seeing_all_is_maximal(s: Scene, holds: bool) -> Frames:
    place, name = s.place, s.name
    orders.draw_orders(s)
    yield s.frame(
        "The diagrams show the relations on A and B, computed from their odd paths. The procedure wants a "
        "maximal vertex of each.",
        "Listing odd paths can take exponential time. The procedure finds the maximal vertices with two searches instead.",
        lemma="2.4",
    )
    for side, (here, there, found) in enumerate(_LETTERS):
        K, paths = w.reach(place, side)
        s.roles[found] = K
        yield s.frame(
            f"Search from {there}, avoiding T and {here}, and stop at each neighbor of {here}. Those met form "
            f"{found} = {name.set(K)}.",
            lines={"path": [path[-2:] for path in paths.values() if len(path) > 1]},
        )
        seeing, top = w.seeing_all(place, side), place.maximal(s.budget)[side]
        if s.sound:
            for v in sorted(place.ends[side] - seeing)[: MOST_CASES - 2]:
                yield from _passed_over(s, side, v)
            for v in sorted(seeing)[:1]:
                yield s.frame(
                    f"{name(v)} sees all of {found}. Suppose that it were not maximal: an odd chordless path "
                    f"to {there} would start with it and another vertex of {here}.",
                    f"Followed back from {there}, that path first meets a "
                    f"neighbor of {here} at a vertex of {found}. But {name(v)} sees that vertex, which makes "
                    "a chord.",
                    roles={"focus": [v, s.copy[v]]},
                    lines={"sees": star(v, K)},
                )
        yield s.frame(
            f"In {here}, the vertices that see all of {found} are {name.set(seeing)}, and the maximal ones "
            f"are {name.set(top)}" + (": exactly the same." if top and top == seeing else "."),
            roles={"focus": [*seeing, *s.copies(top)], "out": place.ends[side] - seeing},
        )
        del s.roles[found]


def _passed_over(s: Scene, side: int, v: Any) -> Frames:
    """A vertex that misses part of K is below a vertex that sees that part."""
    G, name, (here, there, found) = s.place.G, s.name, _LETTERS[side]
    K, paths = w.reach(s.place, side)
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
        f"With {name(v)} in front it is odd, and still chordless. So {name(v)} {orders.BELOW[side]} "
        f"{name(above)}: {name(v)} is not maximal.",
        f"The search stopped at the first neighbor of {here}, so {name(v)} sees nothing else on the path.",
        roles={"out": [v], "focus": s.copies((v, above))},
        lines={"path": along((v, *path))},
    )


def pair_sees_all(s: Scene, holds: bool) -> Frames:
    place, name = s.place, s.name
    K, L = (w.reach(place, side)[0] for side in (0, 1))
    if not place.pair:
        yield s.frame("The run picked no pair here: it had found that the graph is not Artemis.")
        return
    a, b = place.pair
    lines = star(a, K) + star(b, L)
    missing = [line for line in lines if not place.G.has_edge(*line)]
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


def pair_returned_is_special(s: Scene, holds: bool) -> Frames:
    if s.sound:
        text = "So a and b are maximal in their orders, and maximal vertices are a special even pair."
        yield s.frame(
            text,
            "The next steps check that on this graph.",
            roles={"focus": s.copies(s.place.pair)},
            lemma="2.4",
        )
    if s.place.pair:
        yield from pairs.special_pair(s, holds)
    else:
        yield s.frame("With no pair returned, there is no special even pair to show.")


PARTS: dict[Claim, Part] = {
    c.shortcut_gives_the_ends: Part("its A and B are those of Lemma 2.4", shortcut_gives_the_ends),
    c.seeing_all_is_maximal: Part("sees all of K (or L) ⇔ maximal", seeing_all_is_maximal),
    h.pair_sees_all: Part("a in A sees all of K, and b in B all of L", pair_sees_all),
    c.pair_returned_is_special: Part("a and b are a special even pair", pair_returned_is_special),
}
