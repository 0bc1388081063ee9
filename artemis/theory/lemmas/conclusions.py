"""What the lemmas assert. Each is computed whether or not the hypotheses hold, so each can come out false."""

from __future__ import annotations

from dataclasses import replace
from itertools import combinations, product

from artemis.theory import definitions as d
from artemis.theory.budget import Budget
from artemis.theory.lemmas import costs, hypotheses
from artemis.theory.lemmas import witnesses as w
from artemis.theory.lemmas.place import Place


def same_chi(place: Place, budget: Budget) -> bool:
    return d.chromatic_number(place.G, budget) == d.chromatic_number(place.contracted().G, budget)


def same_omega(place: Place, budget: Budget) -> bool:
    return d.clique_number(place.G, budget) == d.clique_number(place.contracted().G, budget)


def stays_artemis(place: Place, budget: Budget) -> bool:
    return place.contracted().setting.is_artemis()


def three_agree(place: Place, budget: Budget) -> bool:
    """A set whose C(T) holds two non-adjacent vertices is a set of common neighbors of those two."""
    G = place.G
    has_set = any(not G.has_edge(u, v) and not G[u].keys().isdisjoint(G[v]) for u, v in combinations(G, 2))
    return (not has_set) == all(d.is_simplicial(G, v) for v in G) == w.is_disjoint_cliques(G)


def non_simplicial_is_interesting(place: Place, budget: Budget) -> bool:
    """The place's u, if it has one, is put forward as non-simplicial."""
    G = place.G
    return all(d.is_interesting(G, {v}) for v in G if v == place.u or not d.is_simplicial(G, v))


def special_in_G(place: Place, budget: Budget) -> bool:
    return hypotheses.special_pair(place, budget)


def ends_are_separate_cliques(place: Place, budget: Budget) -> bool:
    A, B = place.ends
    apart = A.isdisjoint(B) and B.isdisjoint(w.neighborhood(place.G, A))
    return apart and all(X and d.is_clique(place.G, X) for X in (A, B))


def odd_paths_linger(place: Place, budget: Budget) -> bool:
    A, B = place.ends
    return all(path[1] in A or path[-2] in B for path in w.odd_paths_across(place, budget))


def orders_are_strict(place: Place, budget: Budget) -> bool:
    return all(map(w.is_strict_order, place.orders(budget)))


def maximal_pairs_are_special(place: Place, budget: Budget) -> bool:
    """The place's own pair is put forward as maximal."""
    pairs = {*product(*place.maximal(budget)), place.pair} - {()}
    return all(hypotheses.special_pair(replace(place, pair=pair), budget) for pair in sorted(pairs))


def stays_maximal(place: Place, budget: Budget) -> bool:
    return hypotheses.maximal(place.contracted(), budget)


def joiners_keep_it_interesting(place: Place, budget: Budget) -> bool:
    tried = list(w.joiners(place))
    if place.u is not None and not d.is_clique(place.G, w.seen_in_C(place, [place.u])):
        tried.append(place.u)
    return all(d.is_interesting(place.G, place.T | {u}) for u in tried)


def no_joiner_means_maximal(place: Place, budget: Budget) -> bool:
    return next(w.joiners(place), None) is not None or hypotheses.maximal(place, budget)


def set_returned_is_right(place: Place, budget: Budget) -> bool:
    return hypotheses.maximal(place, budget) if place.T else w.is_disjoint_cliques(place.G)


def path_iff_component(place: Place, budget: Budget) -> bool:
    """The place's path, if it has one, is put forward as the outer path."""
    has_path = (
        hypotheses.outer_path(place, budget) if place.path else not hypotheses.no_outer_path(place, budget)
    )
    touched = (w.seen_in_C(place, R) for R in w.components(place.G, place.outside))
    return has_path == any(not d.is_clique(place.G, X) for X in touched)


def even_and_long(place: Place, budget: Budget) -> bool:
    length = len(place.path) - 1
    return length % 2 == 0 and length >= 4


def path_returned_is_right(place: Place, budget: Budget) -> bool:
    return (hypotheses.minimal_outer_path if place.path else hypotheses.no_outer_path)(place, budget)


def shortcut_gives_the_ends(place: Place, budget: Budget) -> bool:
    x, v, w_, y = (place.path[i] for i in (0, 1, -2, -1))
    return place.ends == tuple(
        w.seen_in_C(place, [near]).difference(place.G[far]) for near, far in ((v, y), (w_, x))
    )


def seeing_all_is_maximal(place: Place, budget: Budget) -> bool:
    return all(X and X == w.seeing_all(place, side) for side, X in enumerate(place.maximal(budget)))


def pair_returned_is_special(place: Place, budget: Budget) -> bool:
    return hypotheses.special_pair(place, budget)


def work_is_bounded(place: Place, budget: Budget) -> bool:
    cost = costs.cost_at(place)
    return cost.work <= cost.limit


def co_handle_is_interesting(place: Place, budget: Budget) -> bool:
    return d.is_interesting(place.setting.complement.G, place.J)


def gives_a_handle(place: Place, budget: Budget) -> bool:
    complement = place.setting.complement.G
    return w.is_handle(complement, place.H) and place.T in w.co_handles(complement, place.H)


def co_handle_is_maximal(place: Place, budget: Budget) -> bool:
    return d.is_maximal_interesting(place.setting.complement.G, place.J, budget)
