"""The definitions: their words, their conditions, and what clicking picks in each."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal

from artemis.theory.budget import Budget
from artemis.theory.lemmas import conditions as k
from artemis.theory.lemmas import hypotheses as h
from artemis.theory.lemmas.catalog import Claim
from artemis.theory.lemmas.place import Place
from artemis.theory.lemmas.witnesses import tour

Picks = Literal["nothing", "vertex", "pair", "set", "T", "path", "cycle"]

_MOST_PICKED = 40
_FEWEST_AND_MOST = {"nothing": (0, 0), "vertex": (1, 1), "pair": (2, 2), "path": (2, _MOST_PICKED)}
_PROMPTS = {
    "nothing": "",
    "vertex": "Click a vertex.",
    "pair": "Click two vertices.",
    "set": "Click the vertices of a set.",
    "T": "Click the vertices of a set T.",
    "path": "Click the vertices of a path.",
    "cycle": "Click the vertices of a cycle.",
}


@dataclass(frozen=True)
class Definition:
    """`statement` is Markdown with TeX, and `yes` and `no` are the two verdicts."""

    title: str
    statement: str
    need: str
    yes: str
    no: str
    picks: Picks
    claims: tuple[Claim, ...]
    beside_complement: bool = False
    given_T: bool = False

    @property
    def fewest(self) -> int:
        """How many vertices it takes to ask the question."""
        return _FEWEST_AND_MOST.get(self.picks, (1, _MOST_PICKED))[0]

    @property
    def most(self) -> int:
        """How many vertices can be picked."""
        return _FEWEST_AND_MOST.get(self.picks, (1, _MOST_PICKED))[1]

    @property
    def prompt(self) -> str:
        """What to click."""
        return "Click the vertices of a set, on the left." if self.beside_complement else _PROMPTS[self.picks]

    def place(self, place: Place, picked: Sequence[Any], budget: Budget) -> Place:
        """The place with the picked vertices in their role. A path or cycle may be picked in any order."""
        match self.picks:
            case "vertex":
                return replace(place, u=picked[0])
            case "pair":
                return replace(place, pair=tuple(picked))
            case "set":
                return replace(place, H=frozenset(picked))
            case "T":
                return replace(place, T=frozenset(picked))
            case "path" | "cycle":
                G = place.setting.complement.G if self.beside_complement else place.G
                return replace(place, path=tour(G, picked, self.picks == "cycle", budget))
        return place


DEFINITIONS: dict[str, Definition] = {
    "hole": Definition(
        "Hole",
        "A **chord** of a cycle is an edge between two of its vertices that are not next to each other on "
        "it. A **hole** is a cycle on at least four vertices that has no chord. It is **odd** or **even** as "
        "its number of vertices is.",
        "Odd holes are the first of three shapes that the algorithm's graphs must not contain.",
        "A hole",
        "Not a hole",
        "cycle",
        (k.four_or_more, k.is_cycle, k.cycle_has_no_chord),
    ),
    "chordless-path": Definition(
        "Chordless path",
        "A path is **chordless** if no edge joins two of its vertices that are not next to each other on it. "
        "Its **length** is its number of edges. A shortest path is always chordless, but a chordless path "
        "need not be shortest.",
        "Whether two vertices can safely share a color depends on the lengths of the chordless paths between them.",
        "A chordless path",
        "Not a chordless path",
        "path",
        (k.is_path, k.path_has_no_chord),
    ),
    "antihole": Definition(
        "Antihole",
        r"The **complement** $\overline{G}$ of a graph $G$ has the same vertices, and exactly the edges that $G$ lacks. "
        r"An **antihole** of $G$ is a set of vertices that forms a hole in $\overline{G}$.",
        "Antiholes on five or more vertices are the second forbidden shape.",
        "An antihole",
        "Not an antihole",
        "cycle",
        (k.four_or_more, k.is_cycle_in_complement, k.no_chord_in_complement),
        beside_complement=True,
    ),
    "prism": Definition(
        "Prism",
        "A **prism** is two triangles with no common vertex, joined by three paths with no common vertex, "
        "and with no edge among its vertices other than those of the triangles and the paths.",
        "Prisms are the third forbidden shape.",
        "A prism",
        "Not a prism",
        "set",
        (k.two_triangles, k.three_paths, k.nothing_else),
    ),
    "artemis": Definition(
        "Artemis graph",
        r"A graph is an **Artemis graph** if it has no odd hole, no antihole on five or more vertices, and no prism. "
        r"The paper calls this class $\mathcal{A}$.",
        "These are the graphs that the algorithm is sure to color with the fewest colors possible.",
        "An Artemis graph",
        "Not an Artemis graph",
        "nothing",
        (k.no_odd_hole, k.no_antihole, k.no_prism),
    ),
    "clique": Definition(
        "Clique, ω and χ",
        r"A vertex **sees** another if an edge joins them, and otherwise **misses** it. A **clique** is a set "
        r"of vertices that all see each other, and $\omega(G)$ is the size of a largest one. A **coloring** "
        r"gives the two ends of each edge different colors, and $\chi(G)$ is the fewest colors that will do.",
        "The goal is a coloring with χ colors. A clique with that many vertices proves that fewer will not do.",
        "A clique",
        "Not a clique",
        "set",
        (k.all_adjacent,),
    ),
    "even-pair": Definition(
        "Even pair",
        r"Two vertices $a$ and $b$ are an **even pair** if they miss each other and every chordless path "
        r"between them has even length.",
        "The two vertices of an even pair can always be given the same color, at no cost.",
        "An even pair",
        "Not an even pair",
        "pair",
        (k.non_adjacent, k.paths_are_even),
    ),
    "contraction": Definition(
        "Contraction",
        r"To **contract** $a$ and $b$ is to replace them by one vertex that sees every vertex that $a$ or $b$ saw. "
        r"The new graph is written $G/ab$. Only vertices that miss each other are ever contracted here.",
        "Contracting two vertices is deciding that they will get the same color.",
        "A contraction",
        "Not a pair to contract",
        "pair",
        (k.non_adjacent, k.merge_has_both_neighborhoods),
    ),
    "special-even-pair": Definition(
        "Special even pair",
        r"An even pair $\{a, b\}$ is **special** if the contracted graph $G/ab$ has no prism.",
        "Contracting just any even pair could make a prism. In an Artemis graph the algorithm contracts only "
        "special ones.",
        "A special even pair",
        "Not a special even pair",
        "pair",
        (h.even_pair, k.merge_has_no_prism),
    ),
    "simplicial": Definition(
        "Simplicial vertex",
        r"$N(v)$ is the set of neighbors of $v$. The vertex $v$ is **simplicial** if $N(v)$ is a clique.",
        "The search for a pair starts at a vertex that is not simplicial.",
        "Simplicial",
        "Not simplicial",
        "vertex",
        (k.neighbors_are_a_clique,),
    ),
    "co-connected": Definition(
        "Co-connected set",
        r"A set $T$ of vertices is **co-connected** if it is connected in the complement $\overline{G}$: "
        r"it cannot be split into two parts with every edge between them present.",
        "This is the first half of being an interesting set.",
        "Co-connected",
        "Not co-connected",
        "T",
        (k.connected_in_complement,),
        beside_complement=True,
    ),
    "t-complete": Definition(
        "T-complete vertex",
        r"A vertex outside $T$ is **$T$-complete** if it sees every vertex of $T$. The set of all "
        r"$T$-complete vertices is $C(T)$.",
        "Every pair that the algorithm contracts is found inside some C(T).",
        "T-complete",
        "Not T-complete",
        "T",
        (k.sees_all_of_T,),
    ),
    "interesting": Definition(
        "Interesting set",
        r"A non-empty set $T$ is **interesting** if it is co-connected and $C(T)$ is not a clique.",
        "Two vertices of C(T) that miss each other are joined through T by paths of length 2: a good start "
        "for an even pair.",
        "Interesting",
        "Not interesting",
        "T",
        (k.connected_in_complement, k.C_is_no_clique),
    ),
    "maximal": Definition(
        "Maximal interesting set",
        "An interesting set is **maximal** if no other interesting set contains it. It need not be a largest one.",
        "As T grows, C(T) can only shrink, until the paths between its vertices are easy to control.",
        "A maximal interesting set",
        "Not a maximal interesting set",
        "T",
        (h.interesting, k.no_larger_set),
    ),
    "outer-path": Definition(
        "Outer path",
        r"A **$T$-outer path** is a chordless path whose two ends are in $C(T)$, and whose other vertices, "
        r"its **interior**, are outside both $T$ and $C(T)$. There must be at least one such vertex.",
        "Whether T has an outer path decides how the next pair is found.",
        "An outer path",
        "Not an outer path",
        "path",
        (k.is_path, k.path_has_no_chord, k.ends_in_C, k.interior_is_outside),
        given_T=True,
    ),
    "minimal": Definition(
        "Minimal outer path",
        "An outer path is **minimal** if no other outer path has an interior that is strictly inside its interior.",
        "The pair is found at the two ends of a minimal outer path.",
        "A minimal outer path",
        "Not a minimal outer path",
        "path",
        (h.outer_path, k.no_smaller_path),
        given_T=True,
    ),
    "handle": Definition(
        "Handle",
        r"$N(H)$ is the set of vertices outside $H$ that see a vertex of $H$. A connected set $H$ of two or "
        r"more vertices is a **handle** if another component $J$ of $G \setminus N(H)$, a **co-handle**, has "
        r"$N(J) = N(H)$, and each vertex of $N(H)$ sees an end of each edge of $H$. A **generalized handle** "
        r"need only hold an edge, rather than be connected.",
        "The algorithm does not use handles. They come from work on weakly chordal graphs, and mirror interesting sets.",
        "A handle",
        "Not a handle",
        "set",
        (k.connected_with_an_edge, k.has_co_handle, k.border_sees_each_edge),
    ),
}
