"""The method of Section 2: contract special even pairs until only disjoint cliques are left.

Finding one pair takes time O(nm), over all levels of the descent, and there are fewer than n pairs.
Each procedure here returns False if a lemma's promise fails, which no Artemis graph lets happen.
"""

from __future__ import annotations

from artemis import progress
from artemis.algorithm.even_pair import find_even_pair
from artemis.algorithm.interesting import find_interesting
from artemis.algorithm.outer_path import find_outer_path
from artemis.algorithm.reports import Contracted, Descended, Maximal, Pair, Returned, Spent
from artemis.algorithm.run import Procedure, Run
from artemis.algorithm.shortcuts import Settled
from artemis.graph import EMPTY, Bits, bit, members


def contract_even_pairs(run: Run) -> Procedure[bool]:
    """Use up one maximal interesting set after another."""
    G, settled = run.G, Settled()
    run.component_of = {v: X for X in G.components(G.V) for v in members(X)}
    while True:
        T, C = yield from find_interesting(run, G.V, settled)
        if not T:
            return True
        if not (yield from contract_under(run, G.V, T, C, settled)):
            return False


def contract_under(run: Run, scope: Bits, T: Bits, C: Bits, settled: Settled) -> Procedure[bool]:
    """Contract pairs of C(T) until it is a clique. T stays maximal (Lemma 2.5)."""
    G, may_have_path, settled_in_C = run.G, True, settled.copy()
    while True:
        yield Maximal(scope, T, C)
        if may_have_path and (path := (yield from find_outer_path(run, scope, T, C))):
            # Lemma 2.4: the pair lies at the path's ends.
            pair = yield from find_even_pair(run, scope, T, C, path)
            if pair is None:
                return False
            yield from contract(run, *pair)
        else:
            # Lemma 2.3: a pair of G[C(T)] will do.
            may_have_path = False  # Nor will merging make one.
            yield Descended(C)
            if not (yield contract_inside(run, C, settled_in_C)):
                return False
            yield Returned(scope & G.V)
        scope, C = scope & G.V, C & G.V
        if G.is_clique(C):
            yield Spent(T, C)
            return True


def contract_inside(run: Run, scope: Bits, settled: Settled) -> Procedure[bool]:
    """Contract at least one pair of a scope that is not a clique."""
    T, C = yield from find_interesting(run, scope, settled)
    if T:
        return (yield from contract_under(run, scope, T, C, settled))
    # No path in the scope joins two of its cliques.
    a = run.any_of("clique_a", scope)
    b = run.any_of("clique_b", scope & ~run.G.N[a] & ~bit(a), a)
    yield Pair(a, b, ruled_out=EMPTY)
    settled.forget(run.G.N[a] | run.G.N[b])
    yield from contract(run, a, b)
    return True


def contract(run: Run, a: int, b: int) -> Procedure[None]:
    """Merge b into a, and remember how to undo it."""
    G = run.G
    run.contractions.append((a, b, G.N[a], G.N[b]))
    G.contract(a, b)
    progress.report(len(run.contractions) / len(G.names))
    yield Contracted(a, b)
