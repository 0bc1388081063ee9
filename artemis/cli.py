"""The `artemis` command. Results go to stdout, notes on the input to stderr; bad input exits with 2."""

from __future__ import annotations

import argparse
import io
import json
import math
import os
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any, NoReturn

from artemis import progress
from artemis.algorithm.api import result_of
from artemis.errors import InputError
from artemis.formats import FORMATS
from artemis.formats.read import file_bytes
from artemis.lessons.lesson import Lesson
from artemis.lessons.opening import open_bytes
from artemis.lessons.trace import trace_lines
from artemis.serve import serve
from artemis.teaching.summary import describe_coloring, describe_verdict, size_of
from artemis.theory.recognition import DEFAULT_BUDGET, recognize


def _one_line(text: str) -> str:
    """Text with its control characters spelled out, so that a name cannot steer the terminal."""
    return "".join(c if c.isprintable() else repr(c)[1:-1] for c in text)


def _tell(message: str) -> None:
    print(f"artemis: {_one_line(message)}", file=sys.stderr)


def _listed(lesson: Lesson, vertices: Iterable[Any]) -> list[str]:
    return [lesson.names[v] for v in vertices]


def _open(args: argparse.Namespace) -> Lesson:
    opened = open_bytes(file_bytes(args.file), Path(args.file).name, args.format, args.index)
    for note in opened.notes:
        _tell(f"note: {note}")
    for key in opened.alternatives:
        _tell(f"note: another reading is --format {key} ({FORMATS[key]})")
    seed = getattr(args, "seed", None)
    return opened.lesson if seed is None else replace(opened.lesson, seed=seed, choices=(), step=0)


def _color(args: argparse.Namespace) -> None:
    lesson = _open(args)
    result = result_of(lesson.run())
    colors = dict(zip(lesson.names, result.colors.values(), strict=True))
    clique = _listed(lesson, sorted(result.clique, key=list(result.colors).index))
    if args.json:
        size = {"vertices": len(colors), "edges": lesson.edge_count, "num_colors": result.num_colors}
        print(json.dumps({**size, "colors": colors, "clique": clique, "optimal": result.optimal}))
        return
    print(f"{size_of(lesson)}: {describe_coloring(result)}")
    print(_one_line(f"clique: {', '.join(clique)}"))
    for k in range(1, result.num_colors + 1):
        print(_one_line(f"color {k}: {', '.join(name for name, color in colors.items() if color == k)}"))


def _check(args: argparse.Namespace) -> None:
    if not 0 < args.budget < math.inf:
        raise InputError(f"--budget must be a positive number of seconds, not {args.budget}")
    found = recognize(_open(args).named_graph(), args.budget)
    if args.json:
        print(
            json.dumps({"verdict": found.verdict, "obstruction": found.obstruction, "witness": found.witness})
        )
        return
    print(f"verdict: {found.verdict}\n{describe_verdict(found)}")
    if found.witness:
        print(_one_line(f"witness: {', '.join(map(str, found.witness))}"))


def _lemmas(args: argparse.Namespace) -> None:
    from artemis.lemmas.survey import DEFAULT_SECONDS, survey

    seconds = DEFAULT_SECONDS if args.budget is None else args.budget
    if not 0 < seconds < math.inf:
        raise InputError(f"--budget must be a positive number of seconds, not {seconds}")
    lesson = _open(args)
    findings = survey(lesson.graph(), lesson.chooser(), seconds)
    if args.json:
        print(json.dumps([vars(finding) for finding in findings]))
        return
    for finding in findings:
        print(f"Lemma {finding.lemma}  {finding.status:<14}  {finding.reason}")


def _trace(args: argparse.Namespace) -> None:
    for line in trace_lines(_open(args)):
        print(line)


@contextmanager
def _progress_shown() -> Iterator[None]:
    """A percentage that rewrites itself and is then wiped, if stderr is a terminal."""
    if not sys.stderr.isatty():
        yield
        return
    progress.listen(lambda done: print(f"\rexporting: {done:4.0%}", end="", file=sys.stderr, flush=True))
    try:
        yield
    finally:
        progress.listen(None)
        print(f"\r{'':15}\r", end="", file=sys.stderr, flush=True)


def _export(args: argparse.Namespace) -> None:
    from artemis.services.export import WHOLE_RUN, export
    from artemis.services.links import pinned

    lesson, out = _open(args), Path(args.output)
    extension = out.suffix.lower()
    if out.exists() and out.samefile(args.file):
        raise InputError(f"will not write over the input, {out}")
    if not out.parent.is_dir():
        raise InputError(f"cannot write {out}: there is no folder {out.parent}")
    if args.step is not None and extension in WHOLE_RUN:
        raise InputError(f"a {extension} file shows the whole run, so it takes no --step")
    if args.step is not None or args.questions:
        lesson = replace(lesson, step=args.step or 0)
    with _progress_shown():
        data = export(pinned(lesson), extension, args.questions, args.worksheet)
    try:
        out.write_bytes(data)
    except OSError as error:
        raise InputError(f"cannot write {out}: {(error.strerror or 'the write failed').lower()}") from None


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message} (see {self.prog} --help)")


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="artemis", description="Color graphs by contracting even pairs.", allow_abbrev=False
    )
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    def command(name: str, action: Callable[[argparse.Namespace], None], about: str, *flags: str) -> Any:
        sub = commands.add_parser(name, help=about, description=about, allow_abbrev=False)
        sub.set_defaults(action=action)
        sub.add_argument("file", metavar="FILE", help="a graph or a lesson file")
        sub.add_argument("--format", help=f"read FILE as this, instead of detecting it: {', '.join(FORMATS)}")
        sub.add_argument("--index", type=int, default=0, help="which graph of a file of many, from 0")
        if "seed" in flags:
            sub.add_argument("--seed", type=int, help="draw the free choices at random, from this seed")
        if "json" in flags:
            sub.add_argument("--json", action="store_true", help="print JSON")
        return sub

    command("color", _color, "color a graph, with a clique as proof", "seed", "json")
    check = command("check", _check, "say whether a graph is Artemis, and if not, why", "json")
    check.add_argument(
        "--budget", type=float, default=DEFAULT_BUDGET, help="seconds to search (default %(default)g)"
    )
    lemmas = command("lemmas", _lemmas, "check each lemma of the paper on a graph", "seed", "json")
    lemmas.add_argument("--budget", type=float, help="seconds for each lemma")
    command("trace", _trace, "print every event of a run, as JSON Lines", "seed")
    export = command("export", _export, "save a figure, a handout, an offline page or a lesson file", "seed")
    export.add_argument(
        "-o",
        "--output",
        metavar="OUT",
        required=True,
        help="a step as .svg, .png or .tex; the run as .pdf, .gif or .html; the lesson as .json",
    )
    export.add_argument("--step", type=int, metavar="N", help="the step to draw or to open at, from 0")
    export.add_argument("--questions", action="store_true", help="put the Predict questions in the .html")
    export.add_argument("--worksheet", action="store_true", help="make the .pdf a worksheet and its key")

    server = commands.add_parser("serve", help="serve the app", allow_abbrev=False)
    server.set_defaults(action=lambda args: serve(args.host, args.port))
    server.add_argument("--host", default="127.0.0.1", help="the address to listen on (default %(default)s)")
    server.add_argument("--port", type=int, default=8501, help="the port (default %(default)s)")
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command and return its exit status."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        args = _parser().parse_args(argv)
        args.action(args)
        sys.stdout.flush()
    except InputError as error:
        _tell(str(error))
        return 2
    except BrokenPipeError:  # As in `artemis trace FILE | head`. Python would complain again on exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except KeyboardInterrupt:
        return 130
    return 0
