"""Questions on Find_Interesting: where T may start, who joins it, and who leaves C(T)."""

from __future__ import annotations

from collections.abc import Collection
from itertools import combinations

from artemis.teaching.practice.question_model import (
    GROWTH,
    MOST_OFFERED,
    START,
    Moment,
    Question,
    Remark,
    answer_key,
    in_full,
    offered,
    select_all,
    spokes,
)
from artemis.teaching.prose import agreeing, in_scope
from artemis.teaching.story import Edge
from artemis.theory.definitions import missing_edge


def _gap(at: Moment, vertices: Collection[int]) -> Edge | None:
    gap: Edge | None = missing_edge(at.state.graph, vertices)  # type: ignore[assignment]
    return gap


def _clique_edges(clique: Collection[int]) -> list[Edge]:
    return list(combinations(sorted(clique), 2))[:MOST_OFFERED]


def who_can_start(at: Moment, t: int) -> Question:
    """Any non-simplicial vertex is right; the run takes t."""
    among = offered([t], at.N(t), at.state.scope)
    gaps = {v: _gap(at, at.N(v)) for v in among}
    right = [t, *(v for v in among if gaps[v] and v != t)]
    replies = {answer_key([v]): _as_start(at, v, gap) for v, gap in gaps.items()}
    where = " of the scope" if at.state.depth else ""
    return Question(
        at.step,
        START,
        f"Pick any vertex{where} that is an interesting set by itself, so that T could start from it.",
        f"Any vertex with two non-adjacent neighbors. For example, {replies[answer_key([t])].text}",
        (
            Remark(
                "When T is one vertex, C(T) is its neighbors. For T to be interesting, they must not be a clique."
            ),
            Remark("These two miss each other. Who sees both?", lines={"missing": [gaps[t] or (t, t)]}),
        ),
        tuple(answer_key([v]) for v in right),
        replies,
        size=1,
        among=among,
    )


def _as_start(at: Moment, v: int, gap: Edge | None) -> Remark:
    name, near = at.name, at.N(v)
    if gap:
        return Remark(
            f"{name(v)} sees {name.all(gap)}, which miss each other, so its neighbors are not a clique.",
            lines={"sees": spokes(v, gap), "missing": [gap]},
        )
    return Remark(
        f"The neighbors of {name(v)}{in_scope(at.state.depth)} are {name.set(near)}, a clique. "
        f"So {name(v)} is simplicial, and not interesting.",
        {"witness": sorted(near)[:MOST_OFFERED]},
        {"sees": spokes(v, near), "witness": _clique_edges(near)},
    )


def does_it_join(at: Moment, u: int) -> Question:
    """Whether u, a vertex of U, passes the test of Lemma 3.1 as T and C(T) now stand."""
    name = at.name
    seen = at.N(u) & at.state.C
    if gap := _gap(at, seen):
        reason = Remark(
            f"{name(u)} sees {name.all(gap)} in C(T), and there is no edge between them. "
            f"With {name(u)} in T, C(T) is still not a clique, so it joins.",
            lines={"sees": spokes(u, gap), "missing": [gap]},
        )
    else:
        sight = f"only {name.all(seen)}{agreeing(seen, '', ', which are adjacent')}" if seen else "nothing"
        reason = Remark(
            f"Of C(T), {name(u)} sees {sight}. With {name(u)} in T, C(T) would shrink to {name.set(seen)}, "
            "a clique, so it is set aside.",
            {"witness": sorted(seen)[:MOST_OFFERED]},
            {"sees": spokes(u, seen), "witness": _clique_edges(seen)},
        )
    return Question(
        at.step,
        GROWTH,
        f"Suppose that {name(u)} is tested next. Does it join T?",
        f"{'Yes' if gap else 'No'}. {reason.text}",
        (
            Remark("A vertex joins if T stays interesting, so what it sees of C(T) must not be a clique."),
            Remark(
                f"Of C(T), {name(u)} sees {name.set(seen)}. Are there two of those that miss each other?",
                lines={"sees": spokes(u, seen)},
            ),
        ),
        ("yes" if gap else "no",),
        {"yes": reason, "no": reason},
        buttons={"yes": "Yes", "no": "No"},
        focus=(u,),
    )


def who_leaves(at: Moment, u: int) -> Question | None:
    """The vertices that C(T) loses when u joins T."""
    name, C = at.name, at.state.C
    leaving = C - at.N(u)
    if not (among := offered(leaving, C)):
        return None

    def misplaced(v: int) -> Remark:
        if v in leaving:
            return Remark(
                f"{name(v)} misses {name(u)}, so it no longer sees all of T and has to leave.",
                lines={"missing": [(u, v)]},
            )
        return Remark(
            f"{name(v)} sees {name(u)}, so it still sees all of T and stays.", lines={"witness": [(u, v)]}
        )

    return select_all(
        at,
        GROWTH,
        f"If {name(u)} joins T, which vertices leave C(T)? Select all of them, or none.",
        [
            Remark("C(T) is the vertices that see all of T, and T has gained a vertex."),
            Remark(f"These are the edges from {name(u)} into C(T).", lines={"sees": spokes(u, C - leaving)}),
        ],
        leaving,
        Remark(
            f"C(T) loses {in_full(name, leaving)}: whatever misses {name(u)}."
            if leaving
            else f"None leaves: all of C(T) sees {name(u)}.",
            lines={"missing": spokes(u, leaving), "sees": spokes(u, C - leaving)},
        ),
        {v: misplaced(v) for v in among},
        focus=[u],
    )
