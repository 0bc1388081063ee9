"""The Python of a procedure, read from the code that is running."""

from __future__ import annotations

import inspect
from functools import cache
from pathlib import Path
from types import CodeType

from artemis.algorithm.run import SourceLine
from artemis.teaching.story import Listing


@cache
def _listing(code: CodeType) -> Listing:
    lines, start = inspect.getsourcelines(code)
    numbered = {str(number): line.rstrip() for number, line in enumerate(lines, start)}
    return Listing(f"algorithm/{Path(code.co_filename).name}", numbered)


def source_at(line: SourceLine) -> tuple[Listing, str]:
    """The source of a procedure, keyed by line number, and the key of that line."""
    return _listing(line[0]), str(line[1])
