"""The Python of a procedure, read from the code that is running."""

from __future__ import annotations

import linecache
from functools import cache
from pathlib import Path
from types import CodeType

from artemis.algorithm.run import SourceLine
from artemis.teaching.story import Listing


@cache
def _listing(code: CodeType) -> Listing:
    # The code knows its own extent; `inspect` would tokenize the file to find it.
    last = max(end or 0 for _, end, _, _ in code.co_positions())
    numbers = range(code.co_firstlineno, last + 1)
    numbered = {str(number): linecache.getline(code.co_filename, number).rstrip() for number in numbers}
    return Listing(f"algorithm/{Path(code.co_filename).name}", numbered)


@cache
def source_at(line: SourceLine) -> tuple[Listing, str]:
    """The source of a procedure, keyed by line number, and the key of that line."""
    return _listing(line[0]), str(line[1])
