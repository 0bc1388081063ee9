"""What the lemmas assume. A hypothesis about a set, path or pair that the place lacks is false."""

from __future__ import annotations

import networkx as nx

from artemis.theory import definitions as d
from artemis.theory.budget import Budget
from artemis.theory.lemmas import witnesses as w
from artemis.theory.lemmas.place import Place


def artemis(place: Place, budget: Budget) -> bool:
    return place.setting.is_artemis()


def even_pair(place: Place, budget: Budget) -> bool:
    return bool(place.pair) and d.is_even_pair(place.G, place.pair[0], place.pair[1], budget)


def special_pair(place: Place, budget: Budget) -> bool:
    if not even_pair(place, budget):
        return False
    # Recognition is far quicker than going through all the holes, and its "yes" rules out a prism.
    after = place.contracted().setting
    return after.recognition.verdict == "yes" or d.find_prism(after.G, budget) is None


def interesting(place: Place, budget: Budget) -> bool:
    return d.is_interesting(place.G, place.T)


def maximal(place: Place, budget: Budget) -> bool:
    return place.setting.is_maximal(place.T, budget)


def u_outside(place: Place, budget: Budget) -> bool:
    return place.u is None or place.u in place.outside


def no_outer_path(place: Place, budget: Budget) -> bool:
    return not any(d.outer_paths(place.G, place.T, budget))


def outer_path(place: Place, budget: Budget) -> bool:
    return d.is_outer_path(place.G, place.T, place.path)


def minimal_outer_path(place: Place, budget: Budget) -> bool:
    return outer_path(place, budget) and d.is_minimal_outer_path(place.G, place.T, place.path, budget)


def pair_in_C(place: Place, budget: Budget) -> bool:
    return len(place.C.intersection(place.pair)) == 2 and not place.G.has_edge(*place.pair)


def special_in_C(place: Place, budget: Budget) -> bool:
    inside = Place(place.setting.within(place.C), pair=place.pair)
    return pair_in_C(place, budget) and special_pair(inside, budget)


def C_stays_no_clique(place: Place, budget: Budget) -> bool:
    after = place.contracted()
    return not d.is_clique(after.G, after.C)


def pair_is_maximal(place: Place, budget: Budget) -> bool:
    return bool(place.pair) and all(v in X for v, X in zip(place.pair, place.maximal(budget), strict=True))


def pair_sees_all(place: Place, budget: Budget) -> bool:
    return bool(place.pair) and all(v in w.seeing_all(place, side) for side, v in enumerate(place.pair))


def search_is_repaired(place: Place, budget: Budget) -> bool:
    return place.queue.isdisjoint(place.path)


def handle(place: Place, budget: Budget) -> bool:
    return w.is_handle(place.G, place.H)


def co_handle(place: Place, budget: Budget) -> bool:
    return place.J in w.co_handles(place.G, place.H)


def co_component(place: Place, budget: Budget) -> bool:
    return len(place.H) >= 2 and place.H in w.components(nx.complement(d.induced(place.G, place.C)), place.C)


def handle_search_answers(place: Place, budget: Budget) -> bool:
    return bool(place.J)


def handle_search_ended(place: Place, budget: Budget) -> bool:
    return w.missed_edge(place.G, place.H) is None
