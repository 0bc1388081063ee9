"""The `artemis` command and its options. Results go to stdout, notes to stderr; bad input exits with 2."""

from __future__ import annotations

import argparse
import errno
import io
import os
import sys
from collections.abc import Callable, Sequence
from typing import Any, NoReturn

from artemis.cli import answers, materials
from artemis.cli.terminal import tell
from artemis.errors import InputError
from artemis.formats import FORMATS
from artemis.serve import serve
from artemis.theory.recognition import DEFAULT_BUDGET

_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)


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

    def command_into_folder(name: str, action: Callable[[argparse.Namespace], None], about: str) -> Any:
        sub = commands.add_parser(name, help=about, description=about, allow_abbrev=False)
        sub.set_defaults(action=action)
        sub.add_argument("-o", "--output", metavar="FOLDER", required=True, help="made if it is not there")
        return sub

    command("color", answers.color, "color a graph, with a clique as proof", "seed", "json")
    check = command("check", answers.check, "say whether a graph is Artemis, and if not, why", "json")
    check.add_argument(
        "--budget", type=float, default=DEFAULT_BUDGET, help="seconds to search (default %(default)g)"
    )
    lemmas = command("lemmas", answers.lemmas, "check each lemma of the paper on a graph", "seed", "json")
    lemmas.add_argument("--budget", type=float, help="seconds for each lemma")
    command("trace", answers.trace, "print every event of a run, as JSON Lines", "seed")
    export = command(
        "export", materials.export, "save a figure, slides, a handout, a page or a lesson", "seed"
    )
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
    export.add_argument("--slides", action="store_true", help="make the .pdf 16:9 slides, or the .tex Beamer")
    export.add_argument(
        "--steps",
        metavar="LIST",
        help="such as 1-4,9: the steps of slides, a handout or a GIF; in a .json or .html, the marked steps",
    )
    export.add_argument("--no-caption", action="store_true", help="leave the sentences out of the pictures")
    export.add_argument("--title", help="the lesson's title, in place of the file's")
    export.add_argument(
        "--note",
        nargs=2,
        action="append",
        default=[],
        metavar=("STEP", "TEXT"),
        help="your words on a step; may be repeated, and an empty TEXT removes the note",
    )

    sheets = command_into_folder(
        "worksheets", materials.worksheets, "write a worksheet for each student, and the keys"
    )
    sheets.add_argument("file", metavar="CLASS_LIST", help="the students' names, as text, CSV or xlsx")
    sheets.add_argument(
        "--level",
        type=int,
        default=2,
        help="1: interesting sets; 2: also outer paths; 3: also K and L (default %(default)s)",
    )
    site = command_into_folder("site", materials.site, "write a course site that needs no server")
    site.add_argument("lessons", metavar="LESSON", nargs="*", help="a lesson file or a graph to put on it")
    site.add_argument("--title", help="the heading of its first page")

    server = commands.add_parser("serve", help="serve the app", allow_abbrev=False)
    server.set_defaults(action=lambda args: serve(args.host, args.port))
    server.add_argument("--host", default="127.0.0.1", help="the address to listen on (default %(default)s)")
    server.add_argument("--port", type=int, default=8501, help="the port (default %(default)s)")
    return parser


def _drop_output() -> None:
    """What could not be written is still in the buffer, and Python would complain again on exit."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command and return its exit status."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        args = _parser().parse_args(argv)
        args.action(args)
        sys.stdout.flush()
    except InputError as error:
        tell(str(error))
        return 2
    except BrokenPipeError:  # As in `artemis trace FILE | head`.
        _drop_output()
    except OSError as error:
        cause = str(error.strerror).lower()
        if error.filename is not None:
            tell(f"cannot use {error.filename}: {cause}")
        elif error.errno in _NO_ROOM:
            tell(f"cannot write the output: {cause}")
            _drop_output()
        else:
            raise
        return 2
    except KeyboardInterrupt:
        return 130
    return 0
