"""Which format a text is in."""

import re

from artemis.formats.graph6 import is_graph6


def detect(text: str, filename: str) -> str:
    if re.search(r"(?im)^p +[a-z]+ +\d+ +\d+", text):
        return "dimacs"
    first = text.lstrip().partition("\n")[0].strip()
    if first.startswith((">>", ":")) or is_graph6(first) or filename.lower().endswith((".g6", ".s6")):
        return "graph6"
    return "edgelist"
