"""For each greedy heuristic, a graph on which it wastes a color."""

from artemis.teaching.gallery import GALLERY, Example

_CROWN = " ".join(f"{u}-{v}" for u in (1, 3, 5, 7) for v in (2, 4, 6, 8) if v != u + 1)

TRAPS: dict[str, Example] = {
    "First-fit": Example("", "A path, badly numbered", "", "1:0,0 2:9,3 3:3,3 4:6,0", "1-3 3-4 2-4"),
    "Largest-first": Example("", "A crown", "", "1:0,4 2:0,0 3:3,4 4:3,0 5:6,4 6:6,0 7:9,4 8:9,0", _CROWN),
    "DSATUR": GALLERY["dsatur"],
}
