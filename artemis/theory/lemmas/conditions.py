"""The parts of the definitions, one condition at a time, so that a "no" can say which one fails.

A path or cycle is the place's `path`, and any other set of vertices its `H`, or its `T` if it has a C(T).
"""

from __future__ import annotations

from itertools import pairwise

from artemis.theory import definitions as d
from artemis.theory.budget import Budget
from artemis.theory.lemmas import hypotheses
from artemis.theory.lemmas import witnesses as w
from artemis.theory.lemmas.place import Place


def four_or_more(place: Place, budget: Budget) -> bool:
    return len(place.path) >= 4


def is_path(place: Place, budget: Budget) -> bool:
    return all(place.G.has_edge(u, v) for u, v in pairwise(place.path))


def is_cycle(place: Place, budget: Budget) -> bool:
    return is_path(place, budget) and place.G.has_edge(place.path[0], place.path[-1])


def path_has_no_chord(place: Place, budget: Budget) -> bool:
    return d.is_chordless_path(place.G, place.path)


def cycle_has_no_chord(place: Place, budget: Budget) -> bool:
    return d.is_hole(place.G, place.path)


def is_cycle_in_complement(place: Place, budget: Budget) -> bool:
    return is_cycle(Place(place.setting.complement, path=place.path), budget)


def no_chord_in_complement(place: Place, budget: Budget) -> bool:
    return d.is_hole(place.setting.complement.G, place.path)


def two_triangles(place: Place, budget: Budget) -> bool:
    return any(w.triangle_pairs(place.G, place.H, budget))


def three_paths(place: Place, budget: Budget) -> bool:
    return bool(w.prism_paths(place.G, place.H, budget))


def nothing_else(place: Place, budget: Budget) -> bool:
    return d.is_prism(place.G, place.H)


def no_odd_hole(place: Place, budget: Budget) -> bool:
    found = place.setting.recognition
    return found.verdict == "yes" or (
        found.obstruction != "odd hole" and not d.find_odd_hole(place.G, budget)
    )


def no_antihole(place: Place, budget: Budget) -> bool:
    return place.setting.recognition.verdict == "yes" or not d.find_antihole(place.G, budget)


def no_prism(place: Place, budget: Budget) -> bool:
    return place.setting.recognition.verdict == "yes" or not d.find_prism(place.G, budget)


def all_adjacent(place: Place, budget: Budget) -> bool:
    return d.is_clique(place.G, place.H)


def non_adjacent(place: Place, budget: Budget) -> bool:
    return not place.G.has_edge(*place.pair)


def paths_are_even(place: Place, budget: Budget) -> bool:
    return hypotheses.even_pair(place, budget)


def merge_has_both_neighborhoods(place: Place, budget: Budget) -> bool:
    return set(place.contracted().G[place.pair[0]]) == w.neighborhood(place.G, place.pair)


def merge_has_no_prism(place: Place, budget: Budget) -> bool:
    return no_prism(place.contracted(), budget)


def neighbors_are_a_clique(place: Place, budget: Budget) -> bool:
    return d.is_simplicial(place.G, place.u)


def connected_in_complement(place: Place, budget: Budget) -> bool:
    return d.is_co_connected(place.G, place.T)


def sees_all_of_T(place: Place, budget: Budget) -> bool:
    """Of the place's u, or if it has none, of some vertex."""
    return bool(place.C) if place.u is None else place.u in place.C


def C_is_no_clique(place: Place, budget: Budget) -> bool:
    return not d.is_clique(place.G, place.C)


def no_larger_set(place: Place, budget: Budget) -> bool:
    return hypotheses.maximal(place, budget)


def ends_in_C(place: Place, budget: Budget) -> bool:
    return {place.path[0], place.path[-1]} <= place.C


def interior_is_outside(place: Place, budget: Budget) -> bool:
    return len(place.path) > 2 and place.outside.issuperset(place.path[1:-1])


def no_smaller_path(place: Place, budget: Budget) -> bool:
    return hypotheses.minimal_outer_path(place, budget)


def connected_with_an_edge(place: Place, budget: Budget) -> bool:
    return len(place.H) >= 2 and len(w.components(place.G, place.H)) == 1


def has_co_handle(place: Place, budget: Budget) -> bool:
    return bool(w.co_handles(place.G, place.H))


def border_sees_each_edge(place: Place, budget: Budget) -> bool:
    return w.missed_edge(place.G, place.H) is None
