"""What each lemma says, what it is for, and what it rests on."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from artemis.theory.lemmas.catalog import THEOREM

BOUND = "bound"

_PROVENANCE = {
    "cited": "The paper cites this without proof, so the steps illustrate it.",
    "easy": "The paper calls the proof easy and leaves it out; the steps give it.",
    "proved": "The steps follow the paper's proof.",
}


@dataclass(frozen=True)
class Statement:
    """`text` and `caveat` are Markdown with TeX. A caveat says where the paper's wording needs care."""

    title: str
    text: str
    need: str
    proof: Literal["cited", "easy", "proved"]
    rests_on: tuple[str, ...] = ()
    caveat: str = ""
    no_counterexample: str = ""

    @property
    def provenance(self) -> str:
        """Whether the paper proves it."""
        return _PROVENANCE[self.proof]

    @property
    def argument(self) -> str:
        """What the steps toward the conclusion are called."""
        return "Illustration" if self.proof == "cited" else "The proof"


_ANY_GRAPH = "It holds for every graph, so there is no hypothesis to drop."
_COST = "It counts steps, whatever the answer they lead to, so there is no counterexample to show."

STATEMENTS: dict[str, Statement] = {
    THEOREM: Statement(
        "Contracting is free",
        r"If $\{a, b\}$ is an even pair of $G$, then $\chi(G/ab) = \chi(G)$ and $\omega(G/ab) = \omega(G)$.",
        "The algorithm rests on this: a best coloring of the contracted graph gives a best coloring of the original.",
        "cited",
    ),
    "2.1": Statement(
        "Staying in the class",
        r"If $G$ is an Artemis graph and $\{a, b\}$ is a special even pair of $G$, then $G/ab$ is an Artemis graph.",
        "The algorithm needs this to go on: after each contraction, all the other lemmas apply again.",
        "cited",
    ),
    "2.2": Statement(
        "When to stop",
        r"For any graph $G$, these say the same: $G$ has no interesting set; every vertex is simplicial; $G$ "
        r"is a disjoint union of cliques. And if a vertex $t$ is not simplicial, then $\{t\}$ is an "
        r"interesting set.",
        "The algorithm needs this to start and to stop: either some vertex gives a first T, or the graph is "
        "trivial to color.",
        "cited",
        no_counterexample=_ANY_GRAPH,
    ),
    "2.3": Statement(
        "Going down into C(T)",
        r"Let $T$ be a maximal interesting set of an Artemis graph $G$. If $T$ has no outer path, then every "
        r"special even pair of $G[C(T)]$, the graph on $C(T)$ alone, is a special even pair of $G$.",
        "The algorithm needs this when there is no outer path: it can forget the rest and search inside C(T).",
        "cited",
    ),
    "2.4": Statement(
        "The orders on A and B",
        r"Let $x\,z_1 \cdots z_p\,y$ be a minimal outer path of a maximal interesting set $T$ in an Artemis "
        r"graph. Let $A$ be the vertices of $C(T)$ that see $z_1$ and no other $z_i$, and $B$ likewise for "
        r"$z_p$. In $A$, write $u <_A u'$ if an odd chordless path to $B$ starts $u\,u'$; define $<_B$ "
        r"likewise. Then **(1)** $A$ and $B$ are non-empty cliques with no edge between them; **(2)** every "
        r"odd chordless path from $A$ to $B$ has its first edge in $A$ or its last in $B$; **(3)** $<_A$ and "
        r"$<_B$ are strict partial orders; **(4)** any maximal $a \in A$ and maximal $b \in B$ are a special "
        r"even pair.",
        "The algorithm needs this when there is an outer path: it says where the pair is.",
        "cited",
        ("4.2",),
    ),
    "2.5": Statement(
        "Keeping T",
        r"Let $T$ be a maximal interesting set of $G$, and $a, b$ two non-adjacent vertices of $C(T)$. If the "
        r"set $C'(T)$ of $T$-complete vertices of $G/ab$ is not a clique, then $T$ is a maximal interesting "
        r"set of $G/ab$.",
        "The algorithm needs this to reuse T after a contraction, rather than search for a new one.",
        "easy",
        ("3.1",),
    ),
    "3.1": Statement(
        "Growing T",
        r"Let $T$ be an interesting set. If a vertex $u$ outside $T \cup C(T)$ is such that $N(u) \cap C(T)$ "
        r"is not a clique, then $T \cup \{u\}$ is interesting. If there is no such $u$, then $T$ is maximal.",
        "The algorithm needs this to reach a maximal interesting set by adding one vertex at a time.",
        "easy",
    ),
    "3.2": Statement(
        "Finding T is right",
        r"Find_Interesting starts from one non-simplicial vertex, and tests each vertex $u$ outside "
        r"$T \cup C(T)$ once: $u$ joins $T$ or is set aside in $Z$. It returns a maximal interesting set, or "
        r"rightly says that $G$ is a disjoint union of cliques.",
        "The algorithm needs this because all the later lemmas assume that T is maximal.",
        "proved",
        ("2.2", "3.1"),
        no_counterexample=_ANY_GRAPH,
    ),
    "3.3": Statement(
        "Cost of finding T",
        r"On $n$ vertices and $m$ edges, Find_Interesting takes time $O(\max\{n + m,\ m(n - k)\})$, where "
        r"$k = |C(T)|$ for the set it returns, or $k = n$ if there is none.",
        "The bound needs this: the next level down has only k vertices, so all levels together cost O(nm).",
        "proved",
        ("3.2",),
        no_counterexample=_ANY_GRAPH,
    ),
    "4.1": Statement(
        "Is there an outer path?",
        r"An interesting set $T$ has an outer path if and only if, for some component $R$ of $G \setminus (T \cup C(T))$, "
        r"the set $N(R) \cap C(T)$ is not a clique.",
        "The algorithm needs this to decide with one search of each component, without trying paths.",
        "easy",
        caveat=(
            "An outer path must have at least one inner vertex. The paper's definition does not say so, but "
            "without it any edge inside $C(T)$ would be an outer path, and this lemma and Lemma 4.2 would be "
            "false."
        ),
        no_counterexample="Its proof never uses that T is interesting, so dropping that breaks nothing.",
    ),
    "4.2": Statement(
        "Outer paths are even",
        r"If $T$ is a maximal interesting set of an Artemis graph, then every $T$-outer path has even length, at least $4$.",
        "The algorithm needs this to know that the path it finds is minimal, and that no edge joins its two ends' cliques.",
        "cited",
        ("3.1",),
    ),
    "4.3": Statement(
        "Finding the path is right",
        r"Find_Outer_Path searches outside $T \cup C(T)$ until the set $M$ of vertices it has met in $C(T)$ "
        r"stops being a clique, then searches back from the newcomer $x$ **through scanned vertices**. For a "
        r"maximal interesting set $T$ of an Artemis graph, it returns a minimal outer path, or rightly says "
        r"that there is none. Without the words in bold, which the paper lacks, this is false.",
        "The algorithm needs this because Lemma 2.4 asks for a minimal outer path.",
        "proved",
        ("4.1", "4.2"),
        caveat=(
            "**As the paper words it, this lemma is false.** Its second search may enter vertices that the "
            "first has met but not yet scanned, and can then return a path that is not minimal: see the "
            "counterexample. Keeping to scanned vertices repairs it, and is what this program does. The "
            "proof also needs $G$ to be Artemis, which the paper leaves unsaid."
        ),
    ),
    "4.4": Statement(
        "Cost of finding the path",
        r"Find_Outer_Path takes time $O(lm)$, where $m$ counts the edges and $l$ the components of "
        r"$G \setminus (T \cup C(T))$.",
        "The bound needs this: the components of different levels share no vertex, so all levels together cost O(nm).",
        "proved",
        ("4.3",),
        no_counterexample=_COST,
    ),
    "5.1": Statement(
        "Finding the pair is right",
        r"Let $K$ be the neighbors of $A$ at which a search from $B$, avoiding $T \cup A$, first arrives; and "
        r"$L$ likewise with $A$ and $B$ swapped. In an Artemis graph, a vertex of $A$ is maximal for $<_A$ "
        r"exactly when it sees all of $K$, and likewise for $B$ and $L$. So Find_Even_Pair, which takes such "
        r"an $a$ and $b$, returns a special even pair.",
        "The algorithm needs this to find maximal vertices without listing any paths.",
        "proved",
        ("2.4", "4.3"),
    ),
    "5.2": Statement(
        "Cost of finding the pair",
        r"Given a minimal outer path in a graph with $m$ edges, Find_Even_Pair takes time $O(m)$.",
        "The bound needs this: once the path is known, the pair costs no more than a few searches.",
        "proved",
        ("5.1",),
        no_counterexample=_COST,
    ),
    BOUND: Statement(
        "The O(n²m) bound",
        r"An Artemis graph with $n$ vertices and $m \ge 1$ edges can be colored with $\chi(G)$ colors in time $O(n^2 m)$: "
        r"there are fewer than $n$ contractions, and finding each pair takes time $O(nm)$ over all levels of the descent.",
        "This is the paper's result. The earlier bound for the same method was O(n⁴m).",
        "proved",
        (THEOREM, "2.1", "2.3", "2.5", "3.3", "4.4", "5.2"),
        no_counterexample="The count holds for any graph; outside the class it is the coloring that may not be optimal.",
    ),
    "6.1": Statement(
        "Handle to interesting set",
        r"If $H$ is a handle of $G$ and $J$ is a co-handle of $H$, then $J$ is an interesting set of the "
        r"complement $\overline{G}$.",
        "The algorithm does not need this. It is one half of the likeness between handles and interesting sets.",
        "proved",
        caveat=(
            "This is true of handles, but **not of generalized handles as the paper defines them**: if $H$ "
            "is not connected, $J$ may be a piece of $H$ itself. See the counterexample. It stays true "
            "whenever $J$ and $H$ have no common vertex."
        ),
    ),
    "6.2": Statement(
        "Interesting set to handle",
        r"Let $T$ be a maximal interesting set of $G$, and $H$ a component of $\overline{G}[C(T)]$ with at "
        r"least two vertices. Then $H$ is a handle of $\overline{G}$, and $T$ is a co-handle of $H$.",
        "The algorithm does not need this. It is the other half of the likeness between handles and interesting sets.",
        "proved",
        ("3.1",),
    ),
    "6.3": Statement(
        "A second way to find T",
        r"The co-handle $J$ that Find_Generalized_Handle returns on $G$ is a maximal interesting set of $\overline{G}$.",
        "The algorithm could use this, run on the complement, in place of Find_Interesting. It is not known to be faster.",
        "proved",
        ("3.1", "6.1"),
        caveat=(
            r"The lemma is true, but its proof cites Lemma 6.1 for an $H$ that may be only a generalized "
            r"handle. That is harmless here, since this $H$ and $J$ have no common vertex. In the proof, "
            r"$J \cap N(J)$ should read $J \cup N(J)$; and “$v$ misses $e$” must also mean that $v$ is not an "
            r"end of $e$."
        ),
    ),
}
