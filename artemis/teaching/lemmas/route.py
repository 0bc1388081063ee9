"""The guided path: every definition and lemma, in an order in which each uses only what came before."""

from artemis.teaching.lemmas.definitions import DEFINITIONS
from artemis.teaching.lemmas.statements import BOUND, STATEMENTS
from artemis.teaching.prose import cite
from artemis.theory.lemmas.catalog import THEOREM

CHAPTERS: dict[str, tuple[str, ...]] = {
    "The graphs": ("hole", "chordless-path", "antihole", "prism", "artemis", "clique"),
    "Even pairs": ("even-pair", "contraction", THEOREM, "special-even-pair", "2.1"),
    "Interesting sets": (
        "simplicial",
        "co-connected",
        "t-complete",
        "interesting",
        "2.2",
        "maximal",
        "3.1",
        "3.2",
        "2.5",
    ),
    "Outer paths": ("outer-path", "4.1", "2.3", "4.2", "minimal", "4.3"),
    "The pair, and its cost": ("2.4", "5.1", "3.3", "4.4", "5.2", BOUND),
    "Aside: handles": ("handle", "6.1", "6.2", "6.3"),
}
ROUTE: tuple[str, ...] = tuple(stop for stops in CHAPTERS.values() for stop in stops)


def short_name(stop: str) -> str:
    """What a stop is called on a button."""
    if stop in DEFINITIONS:
        return DEFINITIONS[stop].title
    return STATEMENTS[stop].title if stop == BOUND else cite(stop)


def full_name(stop: str) -> str:
    """What a stop is called above its page."""
    return (
        short_name(stop)
        if stop in DEFINITIONS or stop == BOUND
        else f"{cite(stop)}: {STATEMENTS[stop].title}"
    )
