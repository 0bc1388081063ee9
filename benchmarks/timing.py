"""Processor time, which a busy machine disturbs less than it does the clock."""

import time
from collections.abc import Callable
from typing import TypeVar

Answer = TypeVar("Answer")


def best_time(function: Callable[..., Answer], *arguments: object) -> tuple[float, Answer]:
    """The least processor time of up to five calls, stopping once a second is spent; and the answer."""
    times: list[float] = []
    while len(times) < 5 and sum(times) < 1:
        start = time.process_time()
        answer = function(*arguments)
        times.append(time.process_time() - start)
    return min(times), answer
