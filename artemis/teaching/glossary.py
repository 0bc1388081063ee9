"""The terms that explain themselves wherever they appear in a sentence of the player."""

# A regular expression that is valid in both Python and JavaScript, and what the term means.
# Where two overlap, the longer phrase comes first.
GLOSSARY: tuple[tuple[str, str], ...] = (
    ("Artemis", "A graph with no odd hole, no antihole on five or more vertices, and no prism."),
    ("special even pairs?", "An even pair whose contraction leaves a graph with no prism."),
    (
        "even pairs?",
        "Two non-adjacent vertices such that every chordless path between them has an even number of edges.",
    ),
    ("chordless", "With no edge between two of its vertices, other than its own edges."),
    (
        "outer paths?",
        "A chordless path that starts and ends in C(T), and in between stays in the scope but outside T and C(T).",
    ),
    ("maximal interesting set", "An interesting set that lies in no larger interesting set."),
    (
        "interesting(?: sets?)?",
        "A non-empty set T is interesting if it is co-connected and C(T) is not a clique.",
    ),
    (
        "co-connected",
        "Connected in the complement: you can get from any vertex to any other by steps along non-edges.",
    ),
    (r"C\(T\)", "The vertices, outside T and within the scope, that are adjacent to every vertex of T."),
    ("(?:non-)?simplicial", "A vertex is simplicial if its neighbors form a clique."),
    ("disjoint cliques", "Cliques with no vertex in common and no edge between them."),
    ("cliques?", "A set of vertices that are all adjacent to each other. One vertex, or none, counts."),
    (
        "contract(?:ions?|ing|ed)?",
        "To contract two non-adjacent vertices is to merge them into one that has the neighbors of both.",
    ),
    ("scope", "The part of the graph that the search is confined to. What lies outside it is faded."),
    (
        "antiholes?",
        "The complement of a hole: set its vertices in a ring, and each sees all but the two beside it.",
    ),
    (
        "(?:odd )?holes?",
        "A hole is a chordless cycle on four or more vertices. It is odd if it has an odd number of them.",
    ),
    (
        "prisms?",
        "Two disjoint triangles joined by three disjoint paths, with no other edge among those vertices.",
    ),
    ("minimal", "An outer path is minimal if no other outer path gets by with only part of its interior."),
    ("complement", "The graph on the same vertices that has exactly the edges this one lacks."),
    ("components?", "A connected piece that no edge joins to the rest. It need not be the largest."),
    ("(?<!to )sees?", "Is adjacent to."),
    ("miss(?:es)?", "Is not adjacent to."),
    ("length", "The number of edges of a path."),
    ("proper", "No edge joins two vertices of the same color."),
    ("χ", "The chromatic number: the fewest colors in a proper coloring."),
    ("ω", "The clique number: the size of a largest clique."),
)
