"""Lemma 4.2: in an Artemis graph, every outer path of a maximal interesting set is even."""

from dataclasses import replace

from artemis.algorithm.events import OuterPathFound
from artemis.lemmas import Case, Chapter, Frames, Lemma, Scene, claim, drawn
from artemis.lemmas.definitions.artemis_graph import artemis, obstruction
from artemis.lemmas.definitions.interesting_set import maximal
from artemis.lemmas.definitions.outer_path import outer_path
from artemis.lemmas.graphs import SQUARE, TOUR
from artemis.lemmas.scene import along, between, parity
from artemis.teaching.gallery import GALLERY
from artemis.theory.definitions import find_antihole

_LONG_PATH = "x:0,3 z₁:1,0 z₂:3.7,-0.6 z₃:6.3,-0.6 z₄:9,0 y:10,3", "x-z₁ z₁-z₂ z₂-z₃ z₃-z₄ z₄-y"


def _odd(shape: str, T: str, places: str, edges: str, note: str) -> Case:
    """A sketch of an odd outer path from x to y. `places` and `edges` leave out what makes the ends T-complete."""
    roof = " ".join(f"{t}-{end}" for t in T.split() for end in "xy")
    path = " ".join(place.split(":")[0] for place in places.split() if place[0] != "t")
    return Case(shape, drawn(shape, places, f"{edges} {roof}"), note, T, path=path)


# The three cases of the Roussel–Rubio lemma, each with what its picture says.
_SHAPES = {
    _odd(
        "odd hole",
        "t",
        f"{_LONG_PATH[0]} t:5,5.5",
        _LONG_PATH[1],
        "If a vertex t of T sees none of the interior, it closes the odd path into an odd hole.",
    ): "It is no better if t skips an odd stretch of 3 or more edges anywhere on the path. "
    "A T of one vertex has no way out.",
    _odd(
        "prism",
        "t t′",
        f"{_LONG_PATH[0]} t:3,5.5 t′:7,5.5",
        f"{_LONG_PATH[1]} t-z₁ t′-z₄",
        "Here t sees z₁ and t′ sees z₄, which leaves no odd hole. But t and t′ miss each other, and this is a prism.",
    ): "Its triangles are t, x, z₁ and t′, y, z₄. Three paths join them: t – y, x – t′, and the interior. "
    "So forbidding odd holes is not enough.",
    _odd(
        "antihole",
        "t t′ t″",
        "x:0,2.4 z₁:3,-0.6 z₂:7,-0.6 y:10,2.4 t:8,5 t′:5,6 t″:2,5",
        "x-z₁ z₁-z₂ z₂-y t-t″ t-z₂ t′-z₁ t′-z₂ t″-z₁",
        "A path of length 3 can avoid both. But then the missing edges close into a ring: an antihole.",
    ): "Follow the dashes: z₁ misses t, which misses t′, then t″, z₂, x, y and z₁ again. "
    "T is co-connected, which is what provides such a chain of missing edges.",
}


@claim("its length is even, and at least 4", lambda s: len(s.path) % 2 == 1 and len(s.path) >= 5)
def even_and_long(s: Scene, holds: bool) -> Frames:
    if s.sound:
        yield from _why_even(s)
    is_odd = len(s.path) % 2 == 0
    ending = ", and at least 4." if holds else "." if is_odd else ", but less than 4."
    yield s.frame(f"Count the edges: {s.name.measures(s.path, 'has length')}, {parity(s.path)}{ending}")
    if is_odd and (found := s.place.setting.within(s.T.union(s.path)).recognition).obstruction:
        why = (
            "It lies within T and the path. An odd outer path always makes one of the three forbidden shapes."
        )
        s.lines.clear()
        yield obstruction(s, found.obstruction, found.witness, "The path is odd, and so ", why)


def _why_even(s: Scene) -> Frames:
    x, *interior, y = s.path
    yield s.frame(
        "Could an outer path have length 2? Its middle vertex would see two non-adjacent vertices of C(T).",
        f"That vertex could then join T, but T is maximal. And indeed {s.name.says(interior[0], 'sees', x)}, "
        f"{s.name.says(interior[0], 'misses', y, who='but')}.",
        missing=[(interior[0], y), (x, y)],
        lemma="3.1",
    )
    yield s.frame(
        "Could it be odd? All of T sees both of its ends, so T closes it into cycles.",
        "The next three pictures leave G aside. Each supposes an odd outer path, and shows what it makes with T.",
        sees=between(s.G, s.T, (x, y)),
    )
    for i, (case, why) in enumerate(_SHAPES.items(), 1):
        sketch = s.sketch(case.label)
        found = find_antihole(sketch.G) if case.label == "antihole" else tuple(sketch.G)
        frame = obstruction(sketch, case.label, found or (), why=why)
        roles = {role: X for role, X in frame.roles.items() if role != "witness"}
        lines = {**frame.lines, "path": along(sketch.path)} if case.label == "antihole" else frame.lines
        yield replace(
            frame, text=case.note, roles=roles, lines=lines, heading=f"If it were odd, {i} of 3: {case.label}"
        )
    yield s.frame(
        "Back in G, which has no odd hole, no prism and no antihole on five or more vertices. So the path is even.",
        "That an odd path has no fourth way out is the Roussel–Rubio lemma, which is not proved here. "
        "It is why the class forbids exactly these three shapes.",
    )


LEMMA = Lemma(
    "4.2",
    "Outer paths are even",
    "A trip outside C(T) is always even, because an odd one would make, with T, an odd hole, a prism or an "
    "antihole. This is why those three shapes are forbidden.",
    r"If $T$ is a maximal interesting set of an Artemis graph, then every $T$-outer path has even length, at least $4$.",
    "It traps odd paths: they need an edge inside C(T).",
    paper="cited",
    steps="sketch",
    rests_on=("3.1",),
    route=(Chapter.OUTER_PATHS, 4),
    spot=(1, 4),
    needs=("T", "path"),
    claims=[artemis, maximal, outer_path, even_and_long],
    sketches=list(_SHAPES),
    places=lambda run, _: run.at(OuterPathFound),
    examples=[Case("Round the outside", TOUR, "Why must the path round the outside be even?")],
    counterexamples=[
        Case("T is not maximal", SQUARE, "What if T is interesting, but not maximal?", "1", path="2 3 4"),
        Case("An odd hole", GALLERY["odd-hole"], "What if G has an odd hole?"),
        Case("A prism", GALLERY["odd-prism"], "What if G has no odd hole, but is a prism?"),
        Case(
            "An antihole", GALLERY["antihole"], "What if G has no odd hole and no prism, but is an antihole?"
        ),
    ],
)
