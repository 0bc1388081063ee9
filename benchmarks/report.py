"""Printing results as Markdown."""

MISSED: list[str] = []
LEFT_OUT: list[str] = []


class CannotMeasure(Exception):
    """A part lacks something that it needs. The message says what, and how to supply it."""


def left_out(what: str, why: object) -> None:
    print(f"\nLeft out: {what}: {why}.", flush=True)
    LEFT_OUT.append(what)


def table(title: str, *columns: str) -> None:
    print(f"\n## {title}\n")
    row(*columns)
    row(*["---"] * len(columns))


def row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def target(claim: str, measured: object, is_met: bool) -> None:
    print(f"\n{'met' if is_met else 'MISSED'}: {claim} ({measured})", flush=True)
    if not is_met:
        MISSED.append(claim)
