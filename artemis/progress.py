"""How far long work has got, for the one listener that a process may have."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

_listener: Callable[[float], None] | None = None


def listen(listener: Callable[[float], None] | None) -> None:
    """Have `listener` called with each fraction reported in this process, or with None stop."""
    global _listener
    _listener = listener


def report(fraction: float) -> None:
    """Say that this much of the work in hand, from 0 to 1, is done."""
    if _listener:
        _listener(fraction)


@contextmanager
def part(start: float, end: float) -> Iterator[None]:
    """Count the work done inside as this stretch of the whole, so that a bar never runs backward."""
    whole = _listener
    listen(whole and (lambda fraction: whole(start + (end - start) * fraction)))
    try:
        yield
    finally:
        listen(whole)
