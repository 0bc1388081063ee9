"""The algorithm as built, in lines short enough to light one at a time."""

from artemis.teaching.story import Listing

COLOR = Listing(
    "Color",
    {
        "start": "scope := G; until G is disjoint cliques:",
        "set": "\tT := Find_Interesting(scope), or the T kept",
        "descend": "\tno outer path: scope := C(T)",
        "cliques": "\tscope is disjoint cliques: take a, b from two",
        "contract": "\tcontract that pair, or Find_Even_Pair's",
        "return": "\tgo back up; drop T once C(T) is a clique",
        "color": "color what is left, and note a clique",
        "undo": "undo each contraction: b takes a's color",
        "finish": "check the coloring against the clique",
    },
)

FIND_INTERESTING = Listing(
    "Find_Interesting",
    {
        "start": "find t with non-adjacent neighbors u and v",
        "sets": "\tT := {t};  C := N(t);  U := the rest",
        "loop": "while U has a vertex u:",
        "aside": "\tN(u) ∩ C is a clique: move u to Z",
        "grow": "\telse: move u to T, and C \\ N(u) to U",
        "return": "return T, now a maximal interesting set",
    },
)

FIND_OUTER_PATH = Listing(
    "Find_Outer_Path",
    {
        "loop": "while some r outside T and C(T) is unmarked:",
        "search": "\tsearch from r; M := what it meets of C(T)",
        "broken": "\tif a new x stops M being a clique:",
        "path": "\t\treturn a shortest path, by scanned vertices,\n\t\tfrom x to a y in M that x misses",
        "none": "return “no outer path”",
    },
)

FIND_EVEN_PAIR = Listing(
    "Find_Even_Pair, on the path x – v – … – w – y",
    {
        "cliques": "A := vertices of C(T) that see v and miss y\nB := vertices of C(T) that see w and miss x",
        "reach": "K := neighbors of A met by a search from B\nL := neighbors of B met by a search from A",
        "pair": "a := a vertex of A that sees all of K\nb := a vertex of B that sees all of L",
    },
)
