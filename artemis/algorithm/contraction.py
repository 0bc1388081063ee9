"""The method of Section 2: contract special even pairs until only disjoint cliques are left.

Finding one pair takes time O(nm), over all levels of the descent, and there are fewer than n pairs.
"""

from __future__ import annotations

from dataclasses import dataclass

from artemis.algorithm.even_pair import find_even_pair
from artemis.algorithm.events import (
    Descended,
    DisjointCliquesFound,
    InterestingSetFound,
    InterestingSetSpent,
    PairChosen,
    PairContracted,
    Returned,
)
from artemis.algorithm.interesting import find_interesting
from artemis.algorithm.outer_path import find_outer_path
from artemis.algorithm.run import Procedure, Run
from artemis.graph import Bits
from artemis.progress import report


@dataclass(slots=True)
class Level:
    """One level of the descent. `scope` and `C` may still hold vertices that have since merged away."""

    scope: Bits
    T: Bits
    C: Bits
    full: Bits
    reused: bool = False
    has_no_outer_path: bool = False


def contract_even_pairs(run: Run) -> Procedure[bool]:
    """Contract pairs for as long as there are any; return False if a promise failed first."""
    G = run.G
    components = list(G.components(G.V))
    # The descent can be nearly n levels deep, which is too deep for the call stack.
    levels: list[Level] = []
    full = 0
    while True:
        scope = levels[-1].C & G.V if levels else G.V
        T, C, known = yield from find_interesting(run, scope, levels[-1].full if levels else full)
        if not levels:
            full = known
            reachable = next((c for c in components if c & T), 0)
        if T:
            levels.append(Level(scope, T, C, known))
        else:
            if run.watched:
                yield DisjointCliquesFound(tuple(map(G.named, G.components(scope))), len(levels))
            if not levels:
                return True
            yield from _contract(run, *(yield from _pair_from_two_cliques(run, scope)))
            if run.watched:
                yield Returned(G.named(levels[-1].scope & G.V), len(levels) - 1)

        while levels:
            level, depth = levels[-1], len(levels) - 1
            scope, T, C = level.scope & G.V, level.T, level.C & G.V
            if level.reused and G.is_clique(C):
                levels.pop()
                if run.watched:
                    yield InterestingSetSpent(G.named(T), G.named(C))
                    if levels:
                        yield Returned(G.named(levels[-1].scope & G.V), depth - 1)
                continue
            if run.watched:
                yield InterestingSetFound(G.named(scope), G.named(T), G.named(C), depth, level.reused)
            level.reused = True
            path = (
                None if level.has_no_outer_path else (yield from find_outer_path(run, scope, T, C, reachable))
            )
            if path is None:
                level.has_no_outer_path = True
                if run.watched:
                    yield Descended(G.named(C), depth + 1)
                break
            pair = yield from find_even_pair(run, scope, T, C, path)
            if pair is None:
                return False
            yield from _contract(run, *pair)


def _pair_from_two_cliques(run: Run, scope: Bits) -> Procedure[tuple[int, int]]:
    """No path at all joins two vertices of different cliques, so they are a special even pair."""
    G = run.G
    a = run.any_of("clique_a", scope)
    b = run.any_of("clique_b", scope & ~G.N[a] & ~(1 << a), a)
    if run.watched:
        yield PairChosen(G.names[a], G.names[b], frozenset())
    return a, b


def _contract(run: Run, a: int, b: int) -> Procedure[None]:
    G = run.G
    run.contractions.append((a, b, G.N[a], G.N[b]))
    G.contract(a, b)
    report(len(run.contractions) / len(G.names))
    if run.watched:
        yield PairContracted(G.names[a], G.names[b])
