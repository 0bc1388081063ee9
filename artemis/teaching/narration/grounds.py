"""What entitles a sentence to call a pair even."""

from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Grounds:
    """What is known of the latest pair: that it is even, an odd path that says it is not, or neither."""

    even: bool = False
    odd_path: tuple[Any, ...] = ()
