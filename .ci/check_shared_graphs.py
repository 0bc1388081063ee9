"""Read every file listed in an expected.tsv under ../shared/graphs and ../shared/pasted, and compare its counts."""

import csv
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))

from artemis.errors import InputError  # noqa: E402
from artemis.formats import read_file  # noqa: E402


def mismatch(folder: Path, row: dict[str, str]) -> str | None:
    """What differs from the row, in which “-” for the counts means that the file must be refused."""
    if not (folder / row["file"]).is_file():
        return "the file is missing"
    try:
        reading = read_file(folder / row["file"])
    except InputError as error:
        return None if row["vertices"] == "-" or row.get("may_refuse") == "yes" else f"refused: {error}"
    graph = reading.graph
    found = {"vertices": len(graph), "edges": graph.number_of_edges(), "graphs_in_file": reading.count}
    wrong = [f"{key} {n}, expected {row[key]}" for key, n in found.items() if row.get(key, str(n)) != str(n)]
    return "; ".join(wrong) or None


def main(graphs: Path) -> int:
    if not graphs.is_dir():
        print(f"Skipped: there is no folder {graphs}.")
        return 0
    checked = failed = 0
    for listing in sorted(graphs.rglob("expected.tsv")):
        with listing.open(encoding="utf-8", newline="") as stream:
            for row in csv.DictReader(stream, delimiter="\t", quoting=csv.QUOTE_NONE):
                checked += 1
                if fault := mismatch(listing.parent, row):
                    failed += 1
                    print(f"{listing.parent.name}/{row['file']}: {fault}")
    print(f"{checked - failed} of {checked} files in {graphs.name} read as expected.")
    return 1 if failed or not checked else 0


if __name__ == "__main__":
    folders = [Path(name) for name in sys.argv[1:]] or [
        ROOT.parent / "shared" / name for name in ("graphs", "pasted")
    ]
    sys.exit(max([main(folder) for folder in folders]))
