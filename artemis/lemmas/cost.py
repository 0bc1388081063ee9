"""What the cost lemmas share: counted work against a bound, with the constant that its O(…) leaves out.

A sweep reads each neighborhood of the scope once, and costs n + 2m. Inside one component that has an
edge it costs at most 4m. Each lemma's constant counts the sweeps that its procedure can make.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

from artemis.algorithm.events import Event
from artemis.algorithm.metering import ProcedureName
from artemis.lemmas.claim import Claim
from artemis.lemmas.place import Place
from artemis.lemmas.replayed import replayed
from artemis.lemmas.scene import Frames, Scene

ONLY_COUNTS = "It counts steps, whatever the answer they lead to, so there is no counterexample to show."


@dataclass(frozen=True)
class Cost:
    """`bound` gives the value of the `formula` from the `sizes` of a call, which `letters` explains."""

    procedure: ProcedureName
    constant: int
    formula: str
    sizes: Callable[[Place], dict[str, int]]
    bound: Callable[..., int]
    letters: str
    why_cheap: Mapping[type[Event], str]

    def point(self, place: Place) -> tuple[int, int]:
        """The bound and the work of the call that ends at the place."""
        if place.call is None:
            raise ValueError("no call ends at this place")
        return self.bound(*self.sizes(place).values()), place.call.work

    @property
    def claim(self) -> Claim:
        """The lemma's conclusion."""
        return Claim("the work is at most a constant times the bound", self._check, self.work_is_bounded)

    def _check(self, s: Scene) -> bool:
        bound, work = self.point(s.place)
        return work <= self.constant * bound

    def work_is_bounded(self, s: Scene, holds: bool) -> Frames:
        (bound, work), total = self.point(s.place), 0
        shares = s.place.call.shares if s.place.call else ()
        for (event, frame), (_, share) in zip(replayed(s), shares, strict=True):
            total += share
            why = self.why_cheap.get(type(event), "The procedure stops here.")
            yield replace(frame, why=f"Work in this step: {share:,}; so far: {total:,}. {why}")
        sizes = ", ".join(f"{letter} = {value:,}" for letter, value in self.sizes(s.place).items())
        yield replace(
            frame,
            code=None,
            text=f"The work was {work:,}. With {sizes}, the bound {self.formula} is {bound:,}.",
            why=f"{self.letters} Counting this program's passes over the graph allows {self.constant} times "
            f"the bound, or {self.constant * bound:,}, and the work is {'within' if holds else 'above'} that. "
            "The plot under the player shows many more calls.",
        )
