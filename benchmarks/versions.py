"""This checkout and the release that it is measured against, each run in processes of its own."""

import atexit
import compileall
import io
import os
import shutil
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Callable
from functools import cache
from pathlib import Path

from benchmarks.report import CannotMeasure

CHECKOUT = Path(__file__).resolve().parents[1]
RELEASE = "6c67ba9"


@cache
def release() -> Path:
    """A temporary folder with the release in it, taken from git."""
    try:
        archive = subprocess.check_output(
            ["git", "archive", "--format=zip", RELEASE], cwd=CHECKOUT, stderr=subprocess.DEVNULL
        )
    except (OSError, subprocess.CalledProcessError):
        raise CannotMeasure(
            f"git could not supply the release, commit {RELEASE}. This needs git and a clone with its "
            "history; in a shallow clone, run `git fetch --unshallow`"
        ) from None
    folder = Path(tempfile.mkdtemp(prefix="artemis-release-"))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    zipfile.ZipFile(io.BytesIO(archive)).extractall(folder)
    for version in (folder, CHECKOUT):  # Neither is to be timed while it compiles.
        compileall.compile_dir(version / "artemis", quiet=1)
    return folder


def python_in(version: Path, *arguments: object) -> str:
    """What Python prints, run with these arguments on that version of Artemis and on one thread."""
    settings = {"PYTHONPATH": str(version), "OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    command = [sys.executable, *map(str, arguments)]
    done = subprocess.run(command, cwd=version, env=os.environ | settings, capture_output=True, text=True)
    if done.returncode:
        raise CannotMeasure(
            f"{'this checkout' if version == CHECKOUT else 'the release'} failed: {done.stderr or done.stdout}"
        )
    return done.stdout


def in_turns(rounds: int, seconds: Callable[[Path], float]) -> tuple[float, float]:
    """The least time of this checkout and of the release. They take turns, so a slow spell falls on both."""
    theirs, ours = zip(*((seconds(release()), seconds(CHECKOUT)) for _ in range(rounds)), strict=True)
    return min(ours), min(theirs)
