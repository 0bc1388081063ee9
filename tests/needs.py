"""What a test needs: tools from outside Python, or the time that only .ci/run takes."""

import os

import pytest


def require(is_there, how_to_get_it):
    """Skip the test if the tool is missing; under CI nothing may be skipped, so fail."""
    if not is_there:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(how_to_get_it)


def sweep(*cases, quick=1):
    """Parameters of which a plain run takes the first `quick`, and the exhaustive run all."""
    rows = [case if isinstance(case, tuple) else (case,) for case in cases]
    return [pytest.param(*row, marks=[pytest.mark.exhaustive] * (i >= quick)) for i, row in enumerate(rows)]
