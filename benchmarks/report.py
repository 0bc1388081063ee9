"""Printing results as Markdown."""

MISSED: list[str] = []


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
