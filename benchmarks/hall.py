"""A lecture hall opens the app within half a minute: on a cold server, on a warm one, and beside heavy visitors."""

from benchmarks.chromium import require_chromium
from benchmarks.inputs import Inputs
from benchmarks.report import target
from benchmarks.visitors import FIRST, crowd_in_rounds

VISITORS, SECONDS, ROUNDS = 300, 30, 4


def run(_: Inputs) -> None:
    require_chromium()
    rounds = crowd_in_rounds(VISITORS, SECONDS, ROUNDS)
    for claim, ratio in (
        ("with the heavy visitors within 3× of the hall alone", rounds.ratio("heavy")),
        ("on a cold server within 3× of a warm one's", rounds.ratio("cold")),
        (f"of the first {FIRST} on a cold server within 3× of a warm one's", rounds.ratio("cold", FIRST)),
    ):
        target(f"the hall's 95th percentile {claim}", f"{ratio:.2f}×", ratio <= 3)
    target(
        "no errors in the hall, and nobody sees another's graph",
        rounds.faults[:1] or "none",
        not rounds.faults,
    )
