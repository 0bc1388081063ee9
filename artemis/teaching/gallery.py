"""The examples. Each is numbered so that the default choices show what its line says; tests hold it to that."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from artemis.lessons.lesson import Lesson, pack_edges


@dataclass(frozen=True)
class Example:
    """`places` lists the vertices in order as name:x,y, and `edges` the edges as name-name."""

    key: str
    title: str
    watch: str
    places: str
    edges: str

    @cached_property
    def lesson(self) -> Lesson:
        """The example, at its first step."""
        places = dict(place.split(":") for place in self.places.split())
        index = {name: i for i, name in enumerate(places)}
        edges = (edge.split("-") for edge in self.edges.split())
        points = (place.split(",") for place in places.values())
        packed = pack_edges((index[u], index[v]) for u, v in edges)
        return Lesson(self.title, tuple(places), packed, tuple((float(x), float(y)) for x, y in points))


_EXAMPLES = (
    Example(
        "tour",
        "The whole idea",
        "Before the first contraction T grows to {3, 4}, an outer path appears, and L rules out vertex 1.",
        "1:0,3.3 2:8,2.6 3:4,5.2 4:4.3,3.7 5:2,2.4 6:0.6,0.7 7:3.8,0 8:7,0.6 9:4.3,1.6",
        "1-3 1-4 1-5 1-6 2-3 2-4 2-8 3-5 4-5 5-6 5-9 6-7 7-8 7-9",
    ),
    Example(
        "path",
        "A path",
        "The simplest case: there is never an outer path, so every pair comes from the bottom of a descent.",
        "1:0,0 2:2,2.4 3:4,0 4:6,2.4 5:8,0",
        "1-2 2-3 3-4 4-5",
    ),
    Example(
        "hexagon",
        "A hexagon",
        "The smallest Artemis graph whose run meets an outer path. It leaves C(T) and goes the long way round.",
        "1:0,3 2:3,4.7 3:6,3 4:6,0 5:3,-1.7 6:0,0",
        "1-2 2-3 3-4 4-5 5-6 1-6",
    ),
    Example(
        "two-in-t",
        "Two vertices in T",
        "Vertices 3 and 5 have the same neighbors, so both end up in T before the outer path is sought.",
        "1:0,3 2:1,0.5 3:4,5.2 4:8,3 5:4,3.7 6:7,0.5 7:4,-0.4",
        "1-2 1-3 1-5 2-7 3-4 4-5 4-6 6-7",
    ),
    Example(
        "wheel",
        "A wheel",
        "The hub, 2, has no outer path. One appears only after the descent into its rim.",
        "1:0,3 2:4,3 3:8,3 4:6,0 5:2,6 6:2,0 7:6,6",
        "1-2 1-5 1-6 2-3 2-4 2-5 2-6 2-7 3-4 3-7 4-6 5-7",
    ),
    Example(
        "k-and-l",
        "K and L both bite",
        "A and B have two vertices each. K rules out vertex 1, and L rules out vertex 7.",
        "1:2.6,1.8 2:8,3.8 3:5,-1 4:10,0.2 5:5,5.4 6:2,3.8 7:7.4,1.8 8:0,0.2 9:5,3",
        "1-6 1-8 1-9 2-4 2-5 2-7 2-9 3-4 3-8 4-7 5-6 5-9 6-8 6-9 7-9",
    ),
    Example(
        "three-in-a",
        "Three vertices in A",
        "A = {1, 3, 6}, but only vertex 3 sees all of K.",
        "1:5,5 2:3,3 3:2,6.4 4:9,0 5:4,0 6:6,2 7:0,1 8:8,6 9:10,3",
        "1-2 1-3 1-6 1-8 2-3 2-5 2-6 2-7 3-6 3-7 3-8 4-5 4-9 5-7 6-8 8-9",
    ),
    Example(
        "octahedron",
        "An octahedron",
        "The descent reaches depth 2, and its first T is kept through two contractions.",
        "1:0,0 2:5,3.1 3:8,0 4:3,3.1 5:4,6.6 6:4,1.3",
        "1-3 1-4 1-5 1-6 2-3 2-4 2-5 2-6 3-5 3-6 4-5 4-6",
    ),
    Example(
        "theta",
        "Three roads",
        "T = {3} serves two contractions in a row, each with an outer path of its own.",
        "1:3,5 2:3.4,2.6 3:0,2.5 4:3,0 5:7,5 6:6.6,2.4 7:7,0 8:10,2.5",
        "1-3 2-3 3-4 1-5 2-6 4-7 5-8 6-8 7-8",
    ),
    Example(
        "not-special",
        "Even, but not special",
        "{3, 4} is an even pair, but contracting it would make a prism. The run takes other pairs.",
        "1:2,4 2:7,3 3:9,0 4:0,0.6 5:7.6,1.2 6:2.8,1.8 7:5.4,4.4",
        "1-4 1-6 1-7 2-5 2-6 2-7 3-5 4-6 5-7",
    ),
    Example(
        "dsatur",
        "A trap for DSATUR",
        "The greedy heuristic DSATUR takes 4 colors here. Contracting even pairs finds the 3 that suffice.",
        "1:3,0 2:5,6 3:10,5.6 4:10,0 5:-1,0.4 6:3,3.4 7:8.4,3 8:0,4 9:6,1",
        "1-6 1-8 1-9 2-7 2-8 2-9 3-7 4-7 5-8 6-8 6-9 7-9",
    ),
    Example(
        "timetable",
        "An exam timetable",
        "Exams that share a student are joined. Four time slots are enough, and four exams all clash.",
        "Art:0,2 Bio:2.4,4.4 Law:2.6,0 Chem:5,5 Math:5.2,1.4 Geo:8,4.2 CS:7.6,-0.4 Econ:10,1.8",
        "Art-Bio Art-Law Bio-Law Bio-Chem Bio-Math Law-Math Law-Chem Chem-Math Chem-Geo Math-CS Geo-Econ CS-Econ "
        "Math-Geo",
    ),
    Example(
        "islands",
        "Three islands",
        "The triangle and the lone vertex are cliques already, so only the square is ever contracted.",
        "1:0,0 2:0,3 3:3,3 4:3,0 5:5,0 6:6.5,3 7:8,0 8:9.6,2",
        "1-2 2-3 3-4 1-4 5-6 6-7 5-7",
    ),
    Example(
        "repair",
        "Where the paper slips",
        "Read literally, the paper's search can return an outer path that is not minimal. The repaired one cannot.",
        "1:0,4.4 2:12,4.4 3:6,6.2 4:6,-1.2 5:6,4.4 6:1,0 7:11,0 8:6,0.7 9:0.4,2.2 10:11.6,2.2 11:6,2.6 12:3.2,2 13:8.8,2",
        "3-1 3-2 3-5 4-6 4-7 4-8 6-9 7-10 8-11 9-1 10-2 11-5 9-12 12-11 11-13 13-10",
    ),
    Example(
        "odd-hole",
        "An odd hole",
        "Not Artemis. The outer path is odd, which Lemma 4.2 forbids; 3 colors are used, but no clique proves it.",
        "1:0,3.6 2:3,5.8 3:6,3.6 4:4.9,0 5:1.1,0",
        "1-2 2-3 3-4 4-5 1-5",
    ),
    Example(
        "antihole",
        "An antihole",
        "Not Artemis. It has no even pair at all, and needs 4 colors though its largest clique has 3 vertices.",
        "1:0,4 2:3.1,2.5 3:3.9,-0.9 4:1.7,-3.6 5:-1.7,-3.6 6:-3.9,-0.9 7:-3.1,2.5",
        "1-3 1-4 1-5 1-6 2-4 2-5 2-6 2-7 3-5 3-6 3-7 4-6 4-7 5-7",
    ),
    Example(
        "even-prism",
        "An even prism",
        "Not Artemis, yet no promise fails and the clique proves the coloring optimal.",
        "1:0,5 2:2,2.5 3:0,0 4:10,5 5:8,2.5 6:10,0 7:5,5.6 8:5,3 9:5,-0.6",
        "1-2 2-3 1-3 4-5 5-6 4-6 1-7 4-7 2-8 5-8 3-9 6-9",
    ),
    Example(
        "odd-prism",
        "An odd prism",
        "Not Artemis: two triangles joined by paths of length 3, 1 and 1. Watch a promise fail.",
        "1:0,5 2:2,2.5 3:0,0 4:10,5 5:8,2.5 6:10,0 7:3.3,5.8 8:6.7,5.8",
        "1-2 2-3 1-3 4-5 5-6 4-6 1-7 7-8 4-8 2-5 3-6",
    ),
)

GALLERY: dict[str, Example] = {example.key: example for example in _EXAMPLES}
OPENING = _EXAMPLES[0]
