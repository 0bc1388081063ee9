"""Each lemma as a row of claims, and its verdict at one place."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal, TypeAlias

from artemis.theory.budget import Budget, OutOfBudget
from artemis.theory.lemmas import conclusions as c
from artemis.theory.lemmas import hypotheses as h
from artemis.theory.lemmas.place import Place

Claim: TypeAlias = Callable[[Place, Budget], bool]
Status: TypeAlias = Literal["holds", "fails", "not applicable", "too large"]

THEOREM = "fonlupt-uhry"


def is_hypothesis(claim: Claim) -> bool:
    """Whether lemmas assume the claim, rather than assert it."""
    return claim.__module__ == h.__name__


@dataclass(frozen=True)
class Lemma:
    """A conclusion rests on the hypotheses before it. `needs` names the fields without which it has no meaning."""

    needs: tuple[str, ...]
    claims: tuple[Claim, ...]

    def makes_sense_at(self, place: Place) -> bool:
        """Whether the place has all that the conclusions speak of."""
        return all(getattr(place, field) for field in self.needs)

    def applies_at(self, place: Place, budget: Budget) -> bool:
        """Whether all the hypotheses hold."""
        return all(claim(place, budget) for claim in self.claims if is_hypothesis(claim))

    def status_at(self, place: Place, budget: Budget) -> Status:
        """The verdict at one place."""
        try:
            for claim in self.claims:
                budget.tick()
                if not claim(place, budget):
                    return "not applicable" if is_hypothesis(claim) else "fails"
        except OutOfBudget:
            return "too large"
        return "holds"


_WITH_PATH = (h.artemis, h.maximal, h.minimal_outer_path)

LEMMAS: dict[str, Lemma] = {
    THEOREM: Lemma(("pair",), (h.even_pair, c.same_chi, c.same_omega)),
    "2.1": Lemma(("pair",), (h.artemis, h.special_pair, c.stays_artemis)),
    "2.2": Lemma((), (c.three_agree, c.non_simplicial_is_interesting)),
    "2.3": Lemma(("T", "pair"), (h.artemis, h.maximal, h.no_outer_path, h.special_in_C, c.special_in_G)),
    "2.4": Lemma(
        ("T", "path"),
        (
            *_WITH_PATH,
            c.ends_are_separate_cliques,
            c.odd_paths_linger,
            c.orders_are_strict,
            h.pair_is_maximal,
            c.maximal_pairs_are_special,
        ),
    ),
    "2.5": Lemma(("T", "pair"), (h.maximal, h.pair_in_C, h.C_stays_no_clique, c.stays_maximal)),
    "3.1": Lemma(
        ("T",), (h.interesting, h.u_outside, c.joiners_keep_it_interesting, c.no_joiner_means_maximal)
    ),
    "3.2": Lemma((), (c.set_returned_is_right,)),
    "3.3": Lemma(("call",), (c.work_is_bounded,)),
    "4.1": Lemma(("T",), (h.interesting, c.path_iff_component)),
    "4.2": Lemma(("T", "path"), (h.artemis, h.maximal, h.outer_path, c.even_and_long)),
    "4.3": Lemma(("T",), (h.artemis, h.maximal, h.search_is_repaired, c.path_returned_is_right)),
    "4.4": Lemma(("T", "call"), (h.maximal, c.work_is_bounded)),
    "5.1": Lemma(
        ("T", "path"),
        (
            *_WITH_PATH,
            c.shortcut_gives_the_ends,
            c.seeing_all_is_maximal,
            h.pair_sees_all,
            c.pair_returned_is_special,
        ),
    ),
    "5.2": Lemma(("T", "path", "call"), (*_WITH_PATH, c.work_is_bounded)),
    "6.1": Lemma(("H", "J"), (h.handle, h.co_handle, c.co_handle_is_interesting)),
    "6.2": Lemma(("T", "H"), (h.maximal, h.co_component, c.gives_a_handle)),
    "6.3": Lemma(("J",), (h.handle_search_answers, h.handle_search_ended, c.co_handle_is_maximal)),
}
