"""The benchmark: `python3 run.py benchmark [PART ...] [--dimacs FOLDER]`. docs/performance.md has the method."""

import argparse
import os
import platform
from importlib import import_module
from pathlib import Path

from benchmarks.inputs import Inputs
from benchmarks.report import MISSED

PARTS = ["coloring", "scale", "recognition", "reading", "browser", "classroom"]

if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog="run.py benchmark", description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(PARTS)}; all by default")
    parser.add_argument("--dimacs", type=Path, metavar="FOLDER", help="a folder of DIMACS .col files")
    args = parser.parse_args()
    if unknown := set(args.parts) - set(PARTS):
        parser.error(f"there is no part called {unknown.pop()}")
    if args.dimacs and not any(args.dimacs.glob("*.col")):
        parser.error(f"{args.dimacs} holds no .col file")
    print(
        f"Python {platform.python_version()}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores"
    )
    for part in args.parts or PARTS:
        import_module(f"benchmarks.{part}").run(Inputs(args.dimacs))
    print("\nTargets missed:", "; ".join(MISSED) or "none")
