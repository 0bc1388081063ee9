"""The real graphs that some rows need. They are not shipped, so flags say where they are."""

from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Inputs:
    """Where the files are, if they were given."""

    dimacs: Path | None = None

    def dimacs_files(self, pattern: str) -> list[Path]:
        """The DIMACS files that match. If there are none, say that their rows are left out."""
        found = sorted(self.dimacs.glob(f"{pattern}.col")) if self.dimacs else []
        if not found:
            print(f"\nLeft out: {pattern}.col. Give a folder that holds it with --dimacs.", flush=True)
        return found
