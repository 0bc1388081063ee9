"""Find_Outer_Path exactly as the paper words it, kept to show that its path need not be minimal."""

from __future__ import annotations

from collections import deque
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import networkx as nx

from artemis.theory.lemmas.place import Place
from artemis.theory.lemmas.witnesses import shortest_through


def literal_search(place: Place, r: Any, order: Sequence[Any]) -> Place:
    """The place with the path found from r, if any, when neighbors are always taken in the given order.

    The second search may enter all that the first has met, even what still waits in its queue.
    """
    G = nx.DiGraph()  # Directed only so that each vertex keeps its own order of neighbors.
    G.add_edges_from((u, v) for u in place.G for v in order if place.G.has_edge(u, v))
    queue, scanned, M = deque([r]), set(), set[Any]()
    while queue:
        z = queue.popleft()
        scanned.add(z)
        for x in G.adj.get(z, ()):
            if x in place.outside and x not in scanned and x not in queue:
                queue.append(x)
            elif x in place.C and x not in M:
                if ends := M.difference(G[x]):
                    path = shortest_through(G, x, scanned.union(queue), ends)
                    return replace(
                        place,
                        path=path,
                        scanned=frozenset(scanned),
                        queue=frozenset(queue),
                        M=frozenset({*M, x}),
                    )
                M.add(x)
    return place
