"""Small graphs made for one definition or lemma each, besides those of the gallery."""

from dataclasses import replace

from artemis.teaching.gallery import GALLERY, Example


def _drawn(title: str, places: str, edges: str) -> Example:
    return Example("", title, "", places, edges)


FISH = _drawn(
    "A hexagon, a square and a triangle",
    "1:0,3 2:3,4.7 3:6,3 4:6,0 5:3,-1.7 6:0,0 7:9,3 8:9,0 9:11.6,1.5",
    "1-2 2-3 3-4 4-5 5-6 1-6 3-7 7-8 4-8 7-9 8-9",
)
ODD_FISH = _drawn(
    "A pentagon, a square and a triangle",
    "1:1,1.5 2:3,4.2 3:6,3 4:6,0 5:3,-1.2 6:9,3 7:9,0 8:11.6,1.5",
    "1-2 2-3 3-4 4-5 1-5 3-6 6-7 4-7 6-8 7-8",
)
ALMOST_ANTIHOLE = replace(GALLERY["antihole"], edges=GALLERY["antihole"].edges.replace("1-4 ", ""))
ALMOST_PRISM = replace(GALLERY["even-prism"], edges=GALLERY["even-prism"].edges + " 7-8")
BROKEN_PRISM = _drawn(
    "A prism with a gap", "1:0,5 2:8,2.5 3:4.5,0 4:0,0 5:10,0 6:2,2.5 7:10,5", GALLERY["not-special"].edges
)
HOUSE = _drawn("A house", "1:0,0 2:4,0 3:4,3 4:0,3 5:2,5", "1-2 2-3 3-4 1-4 3-5 4-5")
SQUARE = _drawn("A square", "1:3,5 2:0,2.5 3:3,0 4:6,2.5", "1-2 2-3 3-4 1-4")
SHORT_PATH = _drawn("A path of length 3", "1:2,4 2:0,0 3:6,0 4:4,4", "1-2 2-3 3-4")
LONG_PATH = _drawn(
    "A path of length 5", "1:2,5.6 2:-0.4,3 3:1,0 4:5,0 5:6.4,3 6:4,5.6", "1-2 2-3 3-4 4-5 5-6"
)
PENTAGON_WITH_TAIL = _drawn(
    "A pentagon with a tail",
    "1:6,2.5 2:3.8,5.2 3:0.4,4.2 4:0.4,0.8 5:3.8,-0.2 6:8.4,4.4 7:10.4,2",
    "1-2 2-3 3-4 4-5 1-5 1-6 6-7",
)
CLIQUES = _drawn(
    "Three cliques",
    "1:0,0 2:0,3 3:3,3 4:3,0 5:5,0 6:6.5,3 7:8,0 8:9.6,2",
    "1-2 2-3 3-4 1-4 1-3 2-4 5-6 6-7 5-7",
)
TWO_HUBS = _drawn(
    "Two hubs",
    "1:3,5 2:8,5 3:0,2.2 4:3.3,1.2 5:6.8,1.2 6:10.4,2.2 7:0.8,-0.8",
    "1-3 1-4 1-5 1-6 2-4 2-5 2-6 3-4 4-5 3-7 4-7",
)
# On a circle, so that no edge of the complement passes through a vertex.
TWO_HUBS_IN_A_RING = replace(
    TWO_HUBS, places="1:-1.7,3.6 2:1.7,3.6 3:-3.9,0.9 4:0,-4 5:3.1,-2.5 6:3.9,0.9 7:-3.1,-2.5"
)
FORK = _drawn(
    "A long way round, and a way back in",
    "1:5,5 2:0,3 3:10,3 4:5,2.7 5:0.4,0.2 6:2.7,-0.6 7:5,0.2 8:7.3,-0.6 9:9.6,0.2",
    "1-2 1-3 1-4 2-5 5-6 6-7 7-8 8-9 3-9 4-7",
)
DEAD_ENDS = _drawn(
    "A fan with dead ends",
    "1:5,5 2:1,2.8 3:5,2 4:9,2.8 5:2.4,0 6:8,0 7:10.6,0",
    "1-2 1-3 1-4 2-3 3-4 2-5 3-5 4-6 6-7",
)
TWO_COMPONENTS = _drawn(
    "Two components outside",
    "1:10,3 2:5.5,5.2 3:1,3.4 4:4.5,2.6 5:0,0.4 6:2.8,0 7:5.4,0 8:7.7,-0.6 9:10,0",
    "1-2 2-3 2-4 3-4 3-5 5-6 4-6 4-7 7-8 8-9 1-9",
)
CHAINS = _drawn(
    "A chain of three, and one of two",
    "1:3.9,4.6 2:1.5,6.8 3:0,4.2 4:7,4.6 5:9.6,5 6:5.8,7.6 7:4,2 8:5.4,-0.6 9:7,2 10:1.9,1.5 11:0,0 12:9.6,0.8",
    "1-2 1-3 2-3 4-5 1-6 2-6 3-6 4-6 5-6 1-7 2-7 3-7 2-10 3-10 3-11 7-8 8-10 8-11 8-9 8-12 4-9 5-9 5-12",
)
ODD_ROAD = _drawn(
    "An even road and an odd one",
    "1:0,4 2:5,6.2 3:10,4 4:2.6,3.2 5:5,2.6 6:7.4,3.2 7:1,0.8 8:3.6,0 9:6.4,0 10:9,0.8",
    "1-2 2-3 1-4 4-5 5-6 3-6 1-7 7-8 8-9 9-10 3-10",
)
SPIDER = _drawn(
    "A spider", "1:0,2.5 2:2,2.5 3:3.5,5 4:6,5 5:3.4,0 6:5.6,2 7:6,-0.6", "1-2 2-3 3-4 2-5 5-6 6-7"
)
PAW = _drawn("A triangle with a tail", "1:0,4 2:0,0 3:2.8,2.6 4:5,0.6", "1-2 1-3 2-3 3-4")
TAILS = _drawn(
    "A square with two tails",
    "1:0,4 2:-3.1,2.5 3:-3.9,-0.9 4:-1.7,-3.6 5:1.7,-3.6 6:3.9,-0.9 7:3.1,2.5",
    "1-2 2-3 3-4 4-5 5-6 6-7 3-6",
)
