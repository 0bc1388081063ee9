"""What the procedures say as they go, in their own sets. The listener turns these into events."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from artemis.graph import Bits

# The whole run


class Begun(NamedTuple): ...


class Colored(NamedTuple):
    classes: list[Bits]
    clique: Bits
    only_cliques: bool


class Undone(NamedTuple):
    a: int
    b: int
    color: int  # An index into the classes.
    clique: Bits


class NotEven(NamedTuple):
    a: int
    b: int
    missed_by_a: Bits
    missed_by_b: Bits


class Ended(NamedTuple):
    classes: list[Bits]
    clique: Bits
    optimal: bool


# The method


class Maximal(NamedTuple):
    scope: Bits
    T: Bits
    C: Bits


class Descended(NamedTuple):
    scope: Bits


class Returned(NamedTuple):
    scope: Bits


class Contracted(NamedTuple):
    a: int
    b: int


class Spent(NamedTuple):
    T: Bits
    C: Bits


# Find_Interesting


class OnlyCliques(NamedTuple):
    scope: Bits


class NonSimplicial(NamedTuple):
    scope: Bits
    t: int
    u: int
    v: int
    C: Bits


class SetAside(NamedTuple):
    Z: Bits


class Grown(NamedTuple):
    u: int
    T: Bits
    C: Bits


# Find_Outer_Path


class Marked(NamedTuple):
    vertices: Bits


class SearchFrom(NamedTuple):
    r: int


class Scanned(NamedTuple):
    S: Bits
    M: Bits
    next_layer: Bits


class LastLayer(NamedTuple): ...


class Broken(NamedTuple):
    x: int
    parent: int
    S: Bits
    M: Bits


class OuterPath(NamedTuple):
    path: list[int]


class NoPath(NamedTuple): ...


# Find_Even_Pair


class OddPath(NamedTuple):
    path: list[int]


class Cliques(NamedTuple):
    A: Bits
    B: Bits


class Joined(NamedTuple):
    part_of_A: Bits
    B: Bits


class Reached(NamedTuple):
    K: Callable[[], Bits]
    L: Callable[[], Bits]


class NoneMaximal(NamedTuple):
    vertices: Bits


class Pair(NamedTuple):
    a: int
    b: int
    ruled_out: Bits = 0
