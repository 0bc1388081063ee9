"""Find_Generalized_Handle, stepped beside the complement: Lemma 6.3."""

from __future__ import annotations

from dataclasses import replace

from artemis.algorithm import handle as search
from artemis.teaching.lemmas.parts.handles import border_sees_each_edge, mirrored, no_handle
from artemis.teaching.lemmas.scene import MOST_CASES, Frames, Part, Scene, star
from artemis.teaching.story import Frame, Listing
from artemis.theory.lemmas import conclusions as c
from artemis.theory.lemmas import hypotheses as h
from artemis.theory.lemmas import witnesses as w
from artemis.theory.lemmas.catalog import Claim

FIND_GENERALIZED_HANDLE = Listing(
    "Find_Generalized_Handle",
    {
        "start": "find a vertex v that misses an edge e",
        "none": "if there is none: return “no handle”",
        "J": "repeat: J := the component of G \\ N(e) with v",
        "H": "\tH := all that is outside J and N(J)",
        "again": "while some v in N(H) misses some e in H",
        "return": "return H and J",
    },
)


def handle_search_answers(s: Scene, holds: bool) -> Frames:
    """Step through Find_Generalized_Handle, as far as the place's J."""
    for event in search.find_generalized_handle(s.place.G, s.place.u):
        line, frame = _search_step(s, event)
        yield replace(frame, heading="Find_Generalized_Handle", code=(FIND_GENERALIZED_HANDLE, line))
        if (
            isinstance(event, search.RestTaken)
            and event.J == s.place.J
            and not h.handle_search_ended(s.place, s.budget)
        ):
            return


def _search_step(s: Scene, event: search.HandleEvent) -> tuple[str, Frame]:
    name = s.name
    match event:
        case search.MissedEdgeFound(v, e, again):
            s.tags, s.lines = {v: "v"}, {"path": [e]}
            return "again" if again else "start", s.frame(
                f"v = {name(v)}{' in N(H)' * again} misses both ends of the edge e = {name.path(e)}{' of H' * again}.",
                "On the right, that is a vertex seeing two that miss each other: "
                + ("it can join T." if again else "it is not simplicial."),
                lines={"missing": [*star(v, e), s.copies(e)], "sees": star(s.copy[v], s.copies(e))},
            )
        case search.ComponentTaken(J, removed):
            s.roles = {"J?": J, "T": s.copies(J)}
            text = f"Remove N(e) = {name.set(removed)}, the neighbors of e. The component that holds v is J = {name.set(J)}."
            why = "J is connected in G, so on the right it is a co-connected set T. All of it sees both ends of e there."
            return "J", s.frame(text, why, roles={"out": removed})
        case search.RestTaken(H, J, border):
            s.tags, s.lines = {}, {}
            s.roles |= {"H?": H, "border": border}
            mirrored(s, J)
            text = f"H = {name.set(H)} is all that is neither in J nor next to it. N(H) = N(J) = {name.set(border)}."
            return "H", s.frame(
                text, "To have no edge to J in G is to see all of T in the complement. So H is exactly C(T)."
            )
        case search.HandleFound(H, J):
            s.roles |= {"H?": (), "J?": (), "H": H, "J": J}
            text = f"No vertex of N(H) misses an edge of H. Return H = {name.set(H)} and J = {name.set(J)}."
            return "return", s.frame(
                text, "H is a generalized handle: like a handle, except that it need not be connected."
            )
    return "none", no_handle(s)


def co_handle_is_maximal(s: Scene, holds: bool) -> Frames:
    G, H, J, name = s.place.G, s.place.H, s.place.J, s.name
    there = mirrored(s, J)
    edge = w.edges_in(G, H)[0]
    yield s.frame(
        f"In the complement T = {name.set(J)} is interesting: it is co-connected, and {name.all(edge)} in "
        "C(T) miss each other.",
        "The argument is that of Lemma 6.1. It works although H may not be connected, because H has an edge "
        "and no vertex of J.",
        lines={"sees": [edge], "missing": [s.copies(edge)]},
        lemma="6.1",
    )
    tried = sorted(there.outside)[: MOST_CASES - 2] if holds else [next(w.joiners(there))]
    for j in tried:
        seen = w.seen_in_C(there, [j])
        yield s.frame(
            f"Could {name(j)} join T? In the complement it sees {name.set(seen)} in C(T), "
            + ("a clique. So it cannot." if holds else "which is not a clique. So it can."),
            "In G it sees an end of every edge of H, so no edge is left among the vertices of H that it misses."
            * holds,
            roles={"focus": [j, s.copy[j]]},
            lines={"missing": star(j, seen), "sees": star(s.copy[j], s.copies(seen))},
        )
    if holds:
        why = "The vertices outside T and C(T) are just those of N(H), and none of them can join."
        yield s.frame(
            f"So J = {name.set(J)} is a maximal interesting set of the complement.", why, lemma="3.1"
        )


PARTS: dict[Claim, Part] = {
    h.handle_search_answers: Part("Find_Generalized_Handle gives H and J", handle_search_answers),
    h.handle_search_ended: Part("its loop has ended: N(H) misses no edge of H", border_sees_each_edge),
    c.co_handle_is_maximal: Part("J is a maximal interesting set of the complement", co_handle_is_maximal),
}
