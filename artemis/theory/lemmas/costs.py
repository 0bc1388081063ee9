"""The three cost lemmas, with the constants that their O(…) leave out.

A sweep reads each neighborhood of the scope once, and costs n + 2m. Inside one component that has an
edge it costs at most 4m. The constants count the sweeps that the procedures can make:

    Find_Interesting   6 sweeps before the loop, and 2 of T's component in each of its n - k turns:
                       at most 12(n + m) + 8m(n - k)
    Find_Outer_Path    at most 6m for each of the l components, and 6 sweeps of one to finish
    Find_Even_Pair     2 sweeps of T's component for A and B, 2 each for K and L, and 1 for the pair
"""

from __future__ import annotations

from dataclasses import dataclass

from artemis.algorithm.metering import ProcedureName
from artemis.theory.lemmas.place import Place
from artemis.theory.lemmas.witnesses import components

CONSTANTS: dict[ProcedureName, int] = {"Find_Interesting": 20, "Find_Outer_Path": 30, "Find_Even_Pair": 28}
BOUNDS: dict[ProcedureName, str] = {
    "Find_Interesting": "max{n + m, m(n − k)}",
    "Find_Outer_Path": "l·m",
    "Find_Even_Pair": "m",
}


@dataclass(frozen=True)
class Cost:
    """The work counted in one call, and the value of the lemma's bound for the `sizes` of that call."""

    procedure: ProcedureName
    work: int
    bound: int
    sizes: dict[str, int]

    @property
    def limit(self) -> int:
        """The most work that the lemma allows."""
        return CONSTANTS[self.procedure] * self.bound


def cost_at(place: Place) -> Cost:
    """The cost of the call that ends at the place."""
    call = place.call
    if call is None:
        raise ValueError("no call ends at this place")
    n, m = call.n, call.m
    if call.procedure == "Find_Interesting":
        k = len(place.C) if place.T else n
        return Cost(call.procedure, call.work, max(n + m, m * (n - k)), {"n": n, "m": m, "k": k})
    if call.procedure == "Find_Outer_Path":
        count = len(components(place.G, place.outside))
        return Cost(call.procedure, call.work, count * m, {"l": count, "m": m})
    return Cost(call.procedure, call.work, m, {"m": m})
