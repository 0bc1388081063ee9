"""What the commands say on stderr: notes, errors and progress."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from contextlib import contextmanager

from artemis import progress


def one_line(text: str) -> str:
    """Text with its control characters spelled out, so that a name cannot steer the terminal."""
    return "".join(c if c.isprintable() else repr(c)[1:-1] for c in text)


def tell(message: str) -> None:
    """One line on stderr."""
    print(f"artemis: {one_line(message)}", file=sys.stderr)


@contextmanager
def progress_shown(doing: str) -> Iterator[None]:
    """A percentage that rewrites itself and is then wiped, if stderr is a terminal."""
    if not sys.stderr.isatty():
        yield
        return
    progress.listen(lambda done: print(f"\r{doing}: {done:4.0%}", end="", file=sys.stderr, flush=True))
    try:
        yield
    finally:
        progress.listen(None)
        print(f"\r{'':{len(doing) + 6}}\r", end="", file=sys.stderr, flush=True)
