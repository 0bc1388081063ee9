"""For each definition a near miss; for a lemma, places where one hypothesis fails and the conclusion with it."""

from dataclasses import replace

from artemis.teaching.gallery import GALLERY
from artemis.teaching.lemmas import graphs as g
from artemis.teaching.lemmas.cases import Case
from artemis.teaching.lemmas.examples import ALL_OF_A_PRISM, HEXAGON, TOUR, TWO_CHAINS
from artemis.theory.lemmas.catalog import THEOREM

COUNTEREXAMPLES: dict[str, tuple[Case, ...]] = {
    "hole": (
        Case("A chord", g.FISH, "These five vertices lie on a cycle. Is it a hole?", picked="3 7 9 8 4"),
    ),
    "chordless-path": (
        Case("A shortcut", g.FISH, "Is the way from 2 to 8 by the tip chordless?", picked="2 3 7 9 8"),
    ),
    "antihole": (
        Case(
            "One edge short",
            g.ALMOST_ANTIHOLE,
            "One edge has been removed. Is it still an antihole?",
            picked="1 2 3 4 5 6 7",
        ),
    ),
    "prism": (
        Case(
            "One edge more",
            g.ALMOST_PRISM,
            "One edge has been added. Is it still a prism?",
            picked=ALL_OF_A_PRISM,
        ),
    ),
    "artemis": (
        Case("An odd hole", g.ODD_FISH, "The hexagon has lost a vertex. Is this an Artemis graph?"),
        Case("An antihole", GALLERY["antihole"], "Is this an Artemis graph?"),
        Case("A prism", GALLERY["even-prism"], "Is this an Artemis graph?"),
    ),
    "clique": (Case("A square", g.FISH, "Are the corners of the square a clique?", picked="3 4 7 8"),),
    "even-pair": (
        Case(
            "One odd path", g.FISH, "A path of length 2 joins 3 and 9. Are they an even pair?", picked="3 9"
        ),
    ),
    "contraction": (Case("An edge", g.FISH, "Can 3 and 4 be contracted?", picked="3 4"),),
    "special-even-pair": (
        Case("A prism appears", g.BROKEN_PRISM, "Are 4 and 3 a special even pair?", picked="4 3"),
    ),
    "simplicial": (
        Case("Beside the tip", g.FISH, "7 lies in a triangle too. Is it simplicial?", picked="7"),
    ),
    "co-connected": (
        Case(
            "A square",
            g.HOUSE,
            "Each corner of the square misses another. Is it co-connected?",
            picked="1 2 3 4",
        ),
    ),
    "t-complete": (
        Case("Sees only one", g.TWO_HUBS, "With T = {1, 2}, is 3 T-complete?", u="3", picked="1 2"),
    ),
    "interesting": (
        Case("C(T) is a clique", g.TWO_HUBS, "Is T = {3, 5} interesting?", picked="3 5"),
        Case("T is not co-connected", g.TWO_HUBS, "Is T = {1, 4} interesting?", picked="1 4"),
    ),
    "maximal": (Case("One hub", g.TWO_HUBS, "Is T = {1} a maximal interesting set?", picked="1"),),
    "outer-path": (
        Case(
            "Through C(T)",
            TOUR,
            "With T = {3, 4}, is the picked path an outer path?",
            "3 4",
            picked="1 5 9 7 8 2",
        ),
    ),
    "minimal": (
        Case(
            "All the way round",
            g.FORK,
            "With T = {1}, is the picked path a minimal outer path?",
            "1",
            picked="2 5 6 7 8 9 3",
        ),
    ),
    "handle": (Case("Two edges", HEXAGON, "Is H = {3, 4, 5} a handle?", picked="3 4 5"),),
    THEOREM: (
        Case("An odd pair", g.SHORT_PATH, "What if the two ends of this path are merged?", pair="1 4"),
    ),
    "2.1": (
        Case("Even, but not special", g.BROKEN_PRISM, "What if the even pair 4 and 3 is merged?", pair="4 3"),
        Case("An odd pair", g.LONG_PATH, "What if the two ends of this path are merged?", pair="1 6"),
        Case(
            "Outside the class", g.PENTAGON_WITH_TAIL, "What if G was not Artemis to begin with?", pair="1 7"
        ),
    ),
    "2.3": (Case("T has an outer path", TOUR, "What if T does have an outer path?", "3 4", pair="1 2"),),
    "2.4": (
        replace(
            TWO_CHAINS,
            label="a is not maximal",
            note="What if a is taken from the bottom of A? Part 4 will show.",
            pair="1 5",
        ),
        Case("Outside the class", g.ODD_ROAD, "What if G is not Artemis?", "2", path="1 4 5 6 3", pair="1 3"),
    ),
    "2.5": (
        Case("b is outside C(T)", HEXAGON, "What if only one of the pair is in C(T)?", "2", pair="1 5"),
        Case("C′(T) is a clique", HEXAGON, "What if the pair is all of C(T)?", "2", pair="1 3"),
    ),
    "3.1": (Case("u is in C(T)", g.TWO_HUBS, "What if u is taken from C(T)?", "1", u="4"),),
    "4.2": (
        Case("T is not maximal", g.SQUARE, "What if T is interesting, but not maximal?", "1", path="2 3 4"),
        Case("An odd hole", GALLERY["odd-hole"], "What if G has an odd hole?"),
        Case("A prism", GALLERY["odd-prism"], "What if G has no odd hole, but is a prism?"),
    ),
    "4.3": (
        Case(
            "The paper's own search",
            GALLERY["repair"],
            "What if the search is run just as the paper words it, from vertex 4?",
            "3",
            literal="4 12 13",
        ),
    ),
    "5.1": (
        replace(
            TWO_CHAINS, label="a misses part of K", note="What if a is taken without a look at K?", pair="2 5"
        ),
        Case("Outside the class", g.ODD_ROAD, "What if G is not Artemis?", "2", path="1 4 5 6 3", pair="1 3"),
    ),
    "6.1": (
        Case("H is not connected", g.PAW, "What if H is only a generalized handle?", H="1 2 4", J="1 2"),
        Case("H is one vertex", g.SQUARE, "What if H is a single vertex?", H="1", J="3"),
    ),
    "6.2": (
        Case(
            "T is not maximal",
            g.TWO_HUBS_IN_A_RING,
            "What if T is interesting, but not maximal?",
            "1",
            H="3 4 5 6",
        ),
    ),
    "6.3": (
        Case(
            "The loop is skipped",
            g.TAILS,
            "What if the search stops at its first J?",
            u="1",
            H="3 4 5 6 7",
            J="1",
        ),
    ),
}
