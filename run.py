"""Set up a virtual environment, then serve the app or run the tests. Only Python itself is needed.

python3 run.py [--port PORT] [--host HOST]
python3 run.py test [pytest's arguments]
python3 run.py benchmark [PART ...] [--dimacs FOLDER]
"""

from __future__ import annotations

import argparse
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
OLDEST_PYTHON = (3, 11)


def install(*requirements: str) -> None:
    """Make the environment, and install from each file unless that was done since it last changed."""
    # A folder left by an interrupted set-up, or by a Python that has since gone, is made again.
    if not (PYTHON.exists() and (ENVIRONMENT / "made").exists()):
        print(f"Making a virtual environment in {ENVIRONMENT}", flush=True)
        try:
            venv.create(ENVIRONMENT, with_pip=True, symlinks=os.name != "nt")
        except (OSError, subprocess.CalledProcessError) as error:
            sys.exit(f"Could not make it ({error}). On Debian or Ubuntu, install the package python3-venv.")
        for stale in ENVIRONMENT.glob("installed-*"):
            stale.unlink()
        (ENVIRONMENT / "made").touch()
    for name in requirements:
        wanted, done = (ROOT / name).read_bytes(), ENVIRONMENT / f"installed-{name.replace('/', '-')}"
        if not done.exists() or done.read_bytes() != wanted:
            print(f"Installing {name}; the first time takes a minute or two", flush=True)
            if python("-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-r", name):
                sys.exit("The installation failed; pip's reason is above.")
            done.write_bytes(wanted)


def python(*arguments: str, last: bool = False) -> int:
    """Run the environment's Python. The `last` one replaces this process where the system can do that."""
    command = [str(PYTHON), *arguments]
    if last and os.name != "nt":
        os.chdir(ROOT)
        os.execv(PYTHON, command)
    try:
        return subprocess.call(command, cwd=ROOT)
    except KeyboardInterrupt:
        sys.exit(130)


def main(arguments: list[str]) -> int:
    """Do what the arguments ask, and return the exit status."""
    if sys.version_info < OLDEST_PYTHON:
        sys.exit(f"Artemis needs Python 3.11 or newer, and this is {sys.version.split()[0]}.")
    if arguments[:1] == ["test"]:
        install("requirements.txt", "tests/requirements.txt")
        return python("-m", "pytest", "--numprocesses=2", "--dist=loadfile", *arguments[1:], last=True)
    if arguments[:1] == ["benchmark"]:
        install("requirements.txt", "tests/requirements.txt", "benchmarks/requirements.txt")
        paths = [
            str(Path(word).resolve()) if os.sep in word and Path(word).exists() else word
            for word in arguments[1:]
        ]
        return python("-m", "benchmarks", *paths, last=True)
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--host", default="127.0.0.1", help="the address to listen on (default %(default)s)")
    parser.add_argument("--port", type=int, default=8501, help="the port (default %(default)s)")
    args = parser.parse_args(arguments)
    install("requirements.txt")
    return python("-m", "artemis", "serve", "--host", args.host, "--port", str(args.port), last=True)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
