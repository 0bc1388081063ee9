"""The words for Find_Interesting, and for keeping or dropping its T."""

from __future__ import annotations

from artemis.algorithm import events
from artemis.algorithm.replay import Replay
from artemis.teaching.prose import Namer, agreeing, in_scope
from artemis.teaching.pseudocode import COLOR, FIND_INTERESTING
from artemis.teaching.story import Frame, Stride


def narrate_interesting_set(event: events.Event, state: Replay, name: Namer) -> Frame | None:
    heading = "Finding an interesting set"
    match event:
        case events.NonSimplicialFound(t=t, u=u, v=v):
            return Frame(
                f"{name(t)} sees {name(u)} and {name(v)}, which miss each other. "
                f"Start with T = {name.set(state.T)}; its neighbors{in_scope(state.depth)} form C(T)."
                + (" The rest wait in U to be tested." if state.U else ""),
                "A vertex whose neighbors are not a clique is non-simplicial, and is an interesting set by "
                "itself. The pair to contract will come from inside C(T).",
                heading,
                "2.2",
                (FIND_INTERESTING, "start"),
                tags={t: "t", u: "u", v: "v"},
                lines={"sees": [(t, u), (t, v)], "missing": [(u, v)]},
            )
        case events.VerticesSetAside(vertices):
            return Frame(
                f"{name.all(vertices)} {agreeing(vertices, 'is', 'are')} set aside in Z: "
                f"{agreeing(vertices, 'it does not see', 'none of them sees')} two non-adjacent vertices of C(T).",
                "If such a vertex joined T, what is left of C(T) would be a clique, and T would stop being "
                "interesting. C(T) only shrinks, so it will never be able to join.",
                heading,
                "3.1",
                (FIND_INTERESTING, "aside"),
                roles={"focus": vertices},
            )
        case events.InterestingSetGrown(u=u, missing_edge=(p, q), dropped=dropped):
            left = f" {name.all(dropped)} {agreeing(dropped, 'misses it and leaves', 'miss it and leave')} C(T) for U."
            return Frame(
                f"{name(u)} joins T: it sees {name(p)} and {name(q)} in C(T), which miss each other."
                + (left if dropped else ""),
                "The larger T is still interesting: the newcomer misses a vertex of T, so T stays "
                "co-connected, and C(T) is still not a clique.",
                heading,
                "3.1",
                (FIND_INTERESTING, "grow"),
                tags={u: "u"},
                lines={"sees": [(u, p), (u, q)], "missing": [(p, q)]},
            )
        case events.InterestingSetFound(T=T, C=C, reused=False):
            return Frame(
                f"U is empty, so T = {name.set(T)} is a maximal interesting set{in_scope(state.depth)}, "
                f"with C(T) = {name.set(C)}.",
                "No vertex of the scope outside T and C(T) sees two non-adjacent vertices of C(T), and that is "
                "just what it takes for T to be maximal.",
                heading,
                "3.1",
                (FIND_INTERESTING, "return"),
                Stride.PHASE,
            )
        case events.InterestingSetFound(T=T, C=C):
            return Frame(
                f"T = {name.set(T)} is used again: C(T) = {name.set(C)} is still not a clique.",
                "Contracting two vertices of C(T) leaves T a maximal interesting set for as long as C(T) is "
                "not a clique, so there is no need to search afresh.",
                "Keeping T",
                "2.5",
                (COLOR, "set"),
                Stride.PHASE,
            )
        case events.InterestingSetSpent(T, C):
            return Frame(
                f"C(T) = {name.set(C)} has become a clique, so T = {name.set(T)} is dropped.",
                "T is no longer interesting: C(T) has no two non-adjacent vertices left to contract.",
                "Dropping T",
                "2.5",
                (COLOR, "return"),
            )
    return None
