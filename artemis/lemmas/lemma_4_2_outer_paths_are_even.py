"""Lemma 4.2: in an Artemis graph, every outer path of a maximal interesting set is even."""

from artemis.algorithm.events import OuterPathFound
from artemis.lemmas import Case, Chapter, Frames, Lemma, Scene, claim
from artemis.lemmas.definitions.artemis_graph import artemis
from artemis.lemmas.definitions.interesting_set import maximal
from artemis.lemmas.definitions.outer_path import outer_path
from artemis.lemmas.graphs import SQUARE, TOUR
from artemis.lemmas.scene import along, between, length
from artemis.teaching.gallery import GALLERY


@claim("its length is even, and at least 4", lambda s: len(s.path) % 2 == 1 and len(s.path) >= 5)
def even_and_long(s: Scene, holds: bool) -> Frames:
    path, name = s.path, s.name
    x, *interior, y = path
    blind = [t for t in sorted(s.T) if s.G[t].keys().isdisjoint(interior)]
    if s.sound:
        yield s.frame(
            "Could an outer path have length 2? Its middle vertex would see two non-adjacent vertices of C(T).",
            f"That vertex could then join T, but T is maximal. And indeed {name(interior[0])} sees {name(x)} "
            f"but not {name(y)}.",
            missing=[(interior[0], y), (x, y)],
            lemma="3.1",
        )
    if blind and len(path) > 3:
        yield s.frame(
            f"{name(blind[0])} in T sees both ends and none of the interior, so it closes a hole of length {len(path) + 1}.",
            "G has no odd hole, and the path is 2 shorter, so the path is even. When every vertex of T sees some "
            "of the interior, the proof is harder, and needs antiholes and prisms excluded too."
            if s.sound
            else "The path is 2 shorter than the hole, so both are odd or both are even.",
            second=along((x, blind[0], y)),
        )
    elif s.sound:
        yield s.frame(
            "Could it be odd? Here every vertex of T sees some of the interior, so none closes the path into one hole.",
            "This is the hard case of the cited proof: an odd outer path would force an odd hole, an antihole or a prism.",
            sees=between(s.G, s.T, interior),
        )
    ending = ", and at least 4." if holds else "." if len(path) % 2 == 0 else ", but less than 4."
    numbers = {v: str(i) for i, v in enumerate(path)}
    yield s.frame(f"Count the edges: {name.path(path)} has {length(path)}{ending}", tags=numbers)


LEMMA = Lemma(
    "4.2",
    "Outer paths are even",
    r"If $T$ is a maximal interesting set of an Artemis graph, then every $T$-outer path has even length, at least $4$.",
    "The algorithm needs this to know that the path it finds is minimal, and that no edge joins its two ends' cliques.",
    proof="cited",
    rests_on=("3.1",),
    route=(Chapter.OUTER_PATHS, 4),
    spot=(1, 4),
    needs=("T", "path"),
    claims=[artemis, maximal, outer_path, even_and_long],
    places=lambda run, _: run.at(OuterPathFound),
    examples=[Case("Round the outside", TOUR, "Why must the path round the outside be even?")],
    counterexamples=[
        Case("T is not maximal", SQUARE, "What if T is interesting, but not maximal?", "1", path="2 3 4"),
        Case("An odd hole", GALLERY["odd-hole"], "What if G has an odd hole?"),
        Case("A prism", GALLERY["odd-prism"], "What if G has no odd hole, but is a prism?"),
    ],
)
