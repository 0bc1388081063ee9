"""How far long work has got, for the one listener that a process may have."""

from collections.abc import Callable

_listener: Callable[[float], None] | None = None


def listen(listener: Callable[[float], None] | None) -> None:
    """Have `listener` called with each fraction reported in this process, or with None stop."""
    global _listener
    _listener = listener


def report(fraction: float) -> None:
    """Say that this much of the work in hand, from 0 to 1, is done."""
    if _listener:
        _listener(fraction)
