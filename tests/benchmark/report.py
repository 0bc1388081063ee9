"""Printing results as Markdown."""

MISSED = []


def table(title, *columns):
    print(f"\n## {title}\n")
    row(*columns)
    row(*["---"] * len(columns))


def row(*cells):
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def target(claim, measured, is_met):
    print(f"\n{'met' if is_met else 'MISSED'}: {claim} ({measured})", flush=True)
    if not is_met:
        MISSED.append(claim)
