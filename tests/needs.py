"""Tools from outside Python."""

import os

import pytest


def require(is_there, how_to_get_it):
    """Skip the test if the tool is missing; under CI nothing may be skipped, so fail."""
    if not is_there:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(how_to_get_it)
