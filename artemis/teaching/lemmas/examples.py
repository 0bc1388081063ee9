"""For each definition, something that meets it; for each lemma, a place where it applies."""

from dataclasses import replace

from artemis.teaching.gallery import GALLERY
from artemis.teaching.lemmas import graphs as g
from artemis.teaching.lemmas.cases import Case
from artemis.teaching.lemmas.statements import BOUND
from artemis.theory.lemmas.catalog import THEOREM

TOUR, HEXAGON = GALLERY["tour"], GALLERY["hexagon"]
TWO_CHAINS = Case(
    "Two chains",
    g.CHAINS,
    "Three vertices can start this outer path, and two can end it.",
    "6",
    path="1 7 8 9 4",
    pair="3 5",
)
_K_AND_L = Case("K and L both bite", GALLERY["k-and-l"], "A and B have two vertices each.")
_FINDING_T = Case("T grows twice", g.TWO_HUBS, "Follow one call of Find_Interesting on this graph.")
ALL_OF_A_PRISM = "1 2 3 4 5 6 7 8 9"

EXAMPLES: dict[str, tuple[Case, ...]] = {
    "hole": (Case("A hexagon", g.FISH, "Are the six picked vertices a hole?", picked="1 2 3 4 5 6"),),
    "chordless-path": (
        Case("The long way", g.FISH, "Is the long way from 2 to 4 a chordless path?", picked="2 1 6 5 4"),
    ),
    "antihole": (
        Case(
            "Seven vertices",
            GALLERY["antihole"],
            "Are these seven vertices an antihole?",
            picked="1 2 3 4 5 6 7",
        ),
    ),
    "prism": (
        Case(
            "Paths of length 2",
            GALLERY["even-prism"],
            "Are these nine vertices a prism?",
            picked=ALL_OF_A_PRISM,
        ),
    ),
    "artemis": (Case("Even holes only", g.FISH, "Is this an Artemis graph?"),),
    "clique": (Case("A triangle", g.FISH, "Are 7, 8 and 9 a clique?", picked="7 8 9"),),
    "even-pair": (Case("Two even paths", g.FISH, "Are 2 and 4 an even pair?", picked="2 4"),),
    "contraction": (Case("Across the hexagon", g.FISH, "Can 2 and 4 be contracted?", picked="2 4"),),
    "special-even-pair": (
        Case("No prism", g.BROKEN_PRISM, "Are 2 and 3 a special even pair?", picked="2 3"),
    ),
    "simplicial": (Case("The tip", g.FISH, "Is 9 simplicial?", picked="9"),),
    "co-connected": (Case("A path", g.HOUSE, "Is the set {1, 2, 3, 5} co-connected?", picked="1 2 3 5"),),
    "t-complete": (Case("Sees both", g.TWO_HUBS, "With T = {1, 2}, is 5 T-complete?", u="5", picked="1 2"),),
    "interesting": (Case("Two hubs", g.TWO_HUBS, "Is T = {1, 2} interesting?", picked="1 2"),),
    "maximal": (Case("Two hubs", g.TWO_HUBS, "Is T = {1, 2} a maximal interesting set?", picked="1 2"),),
    "outer-path": (
        Case(
            "Round the outside",
            TOUR,
            "With T = {3, 4}, is the picked path an outer path?",
            "3 4",
            picked="1 6 7 8 2",
        ),
    ),
    "minimal": (
        Case(
            "Half way round",
            g.FORK,
            "With T = {1}, is the picked path a minimal outer path?",
            "1",
            picked="2 5 6 7 4",
        ),
    ),
    "handle": (Case("An edge", HEXAGON, "Is H = {4, 5} a handle?", picked="4 5"),),
    THEOREM: (
        Case(
            "Across the square",
            g.FISH,
            "What does merging 7 and 4 do to the number of colors needed?",
            pair="7 4",
        ),
    ),
    "2.1": (
        Case(
            "Across the hexagon",
            g.FISH,
            "Merging 2 and 4 makes a new hole. Is the graph still Artemis?",
            pair="2 4",
        ),
    ),
    "2.2": (
        Case("Two hubs", g.TWO_HUBS, "On this graph all three statements will turn out false."),
        Case("Disjoint cliques", g.CLIQUES, "On this graph all three statements will turn out true."),
    ),
    "2.3": (
        Case(
            "Dead ends", g.DEAD_ENDS, "Everything that leaves C(T) here comes to a dead end.", "1", pair="2 4"
        ),
    ),
    "2.4": (
        TWO_CHAINS,
        Case("Three vertices in A", GALLERY["three-in-a"], "A has three vertices, and B just one."),
        _K_AND_L,
    ),
    "2.5": (
        Case("Three roads", GALLERY["theta"], "C(T) has three vertices here, so T outlives a contraction."),
    ),
    "3.1": (Case("Two hubs", g.TWO_HUBS, "Start from T = {1}, and try to make it larger.", "1", u="2"),),
    "3.2": (_FINDING_T,),
    "3.3": (_FINDING_T,),
    "4.1": (
        Case(
            "One of two components",
            g.TWO_COMPONENTS,
            "Only one of the two loops below gives an outer path.",
            "2",
        ),
        Case("No outer path", g.DEAD_ENDS, "Everything that leaves C(T) here comes to a dead end.", "1"),
    ),
    "4.2": (Case("Round the outside", TOUR, "Why must the path round the outside be even?"),),
    "4.3": (
        Case(
            "The repaired search",
            GALLERY["repair"],
            "This graph has several outer paths, and not all are minimal.",
        ),
    ),
    "4.4": (
        Case(
            "Two components",
            g.TWO_COMPONENTS,
            "Follow one call of Find_Outer_Path, which searches two components.",
        ),
    ),
    "5.1": (TWO_CHAINS, _K_AND_L),
    "5.2": (replace(_K_AND_L, note="Follow one call of Find_Even_Pair on this graph."),),
    BOUND: (Case("The whole idea", TOUR, ""),),
    "6.1": (
        Case("A hexagon", HEXAGON, "G is on the left, and its complement on the right.", H="4 5", J="1 2"),
        Case(
            "J is not maximal", g.SPIDER, "G is on the left, and its complement on the right.", H="3 4", J="1"
        ),
    ),
    "6.2": (
        Case(
            "Two hubs",
            g.TWO_HUBS_IN_A_RING,
            "G is on the left, and its complement on the right.",
            "1 2",
            H="4 5 6",
        ),
    ),
    "6.3": (
        Case("J grows", g.TAILS, "The search runs on the left. Watch T and C(T) follow it on the right."),
    ),
}
