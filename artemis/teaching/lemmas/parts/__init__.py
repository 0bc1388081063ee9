"""Every claim of the theory, with its line and its pictures."""

from artemis.teaching.lemmas.parts import (
    contraction,
    costs,
    even_pair,
    handle_search,
    handles,
    interesting,
    orders,
    outer_paths,
    pairs,
    sets,
    shapes,
)
from artemis.teaching.lemmas.scene import Part
from artemis.theory.lemmas.catalog import Claim

_MODULES = (
    shapes,
    pairs,
    sets,
    contraction,
    interesting,
    outer_paths,
    orders,
    even_pair,
    costs,
    handles,
    handle_search,
)

PARTS: dict[Claim, Part] = {claim: part for module in _MODULES for claim, part in module.PARTS.items()}
