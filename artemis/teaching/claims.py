"""What a sentence asserts of the graph, in a form that a test can check.

`Namer.says` writes a subject, a verb and an object, and the same three are the claim: the verb on screen is the
key to its definition, so one cannot change without the other. Claims are kept only under `recording`.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, NamedTuple


class Claim(NamedTuple):
    """`who` and `whom` are the words used for the two sides. The claim is made of G[within], if that is given."""

    subject: Any
    verb: str
    object: Any
    who: str
    whom: str
    within: Collection[Any] | None


# A recorded claim stands in its sentence as its number and its words, between private-use characters.
RECORDED = re.compile("\ue000([0-9]+)\ue001([^\ue000\ue002]*)\ue002")
_made: ContextVar[list[Claim] | None] = ContextVar("claims", default=None)


@contextmanager
def recording() -> Iterator[list[Claim]]:
    """The claims of all sentences written meanwhile, which `RECORDED` finds in them."""
    made: list[Claim] = []
    token = _made.set(made)
    try:
        yield made
    finally:
        _made.reset(token)


def worded(subject: Any, verb: str, object: Any, who: str, whom: str, within: Collection[Any] | None) -> str:
    """The words of a claim."""
    words = f"{who} {verb} {whom}".strip()
    made = _made.get()
    if made is None:
        return words
    made.append(Claim(subject, verb, object, who, whom, within))
    return f"\ue000{len(made) - 1}\ue001{words}\ue002"
