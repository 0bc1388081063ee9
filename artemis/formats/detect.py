"""Which format a text is in. The content decides; the extension settles only what the content leaves open."""

import re
from itertools import islice
from pathlib import PurePath

from artemis.formats.graph6 import is_graph6
from artemis.formats.literals import has_brackets
from artemis.formats.source import numbered_lines, refusal, shown
from artemis.formats.tgf import is_tgf
from artemis.formats.typed.text import EDGE_LIST_MARK

_HEAD = 1 << 16
_COMMENTS = r"(?:\s++|(?://|#|%).*+|/\*(?s:.*?)\*/)*+"
_NAME = r'(?:"[^"]*"|[\w.-]++)'
_NO_SET = r"""(?!["']?[\w\\]+["']?: ?[\[{]|\{?\w+, ?\w+\}[,\n])"""  # under the title “Graph 3”
_SIGNATURES = {
    "mtx": re.compile(r"(?i)\s*%+\s*MatrixMarket"),
    "dot": re.compile(rf"(?i){_COMMENTS}(?:strict\s+)?(?:di)?graph\b\s*+{_NAME}?{_COMMENTS}\{{{_NO_SET}"),
    "gml": re.compile(
        rf'(?i){_COMMENTS}(?:\w++[ \t]++(?:"[^"]*"|\S++){_COMMENTS}){{0,9}}?graph\s*\[\s*[a-z#\]]'
    ),
    "pajek": re.compile(r"(?im)(?:.*+\n){0,200}?[ \t]*+\*(?:vertices|network)\b(?!\*)"),
}
_PACE = "tw|td|tdp|tww|ds|cep|ocr"
_PROBLEM = re.compile(rf"(?im)^[ \t]*+p[ \t]++(?:({_PACE})|edges?|col|clq|graph|sp|max|w?cnf)[ \t]++[-\d]")
_ROOT = re.compile(r"(?is)\s*+(?:<\?.*?\?>\s*|<!--.*?-->\s*)*+<(!DOCTYPE\s+)?(?:\w+:)?([\w.-]+)")
# Extensions of formats with a grammar, and the mark without which a text is not even a damaged one.
_GRAMMARS = {
    ".graphml": ("graphml", "<"),
    ".gexf": ("gexf", "<"),
    ".gml": ("gml", "["),
    ".dot": ("dot", "{"),
    ".gv": ("dot", "{"),
    ".json": ("json", "{"),
    ".net": ("pajek", "*"),
    ".tgf": ("tgf", "#"),
}
_LAYOUTS = {".adjlist": "adjlist", ".adj": "adjlist", ".edgelist": "edgelist", ".edges": "edgelist"}


def detect(text: str, filename: str) -> str:
    """A format key, or "" for typed text, whose layout is inferred as it is read."""
    head = text.lstrip()[:_HEAD]
    extension = PurePath(filename).suffix.lower()
    if head.startswith(EDGE_LIST_MARK):
        return "edgelist"
    if re.fullmatch(r"[45]\d\d:? [A-Z][a-z]+ [A-Za-z ]+\s*", head):
        raise refusal(None, f"this is a web server's error message, {shown(head.strip())}, not a graph file")
    if key := _markup(head):
        return key
    for key, signature in _SIGNATURES.items():
        if signature.match(head):
            return key
    if problem := _PROBLEM.search(head):
        return "pace" if problem[1] else "dimacs"
    lines = [content for _, content in islice(numbered_lines(text, ("#",)), 50)]
    if _is_bare_dimacs(lines):
        return "dimacs"
    if _is_graph6(lines, hinted=extension in (".g6", ".s6")):
        return "graph6"
    if is_tgf(text):
        return "tgf"
    if re.match(r'(?:\[\s*+)?\{\s*+"', head):
        return "json"
    if extension in _GRAMMARS and _GRAMMARS[extension][1] in head:
        return _GRAMMARS[extension][0]
    return "" if has_brackets(text) else _LAYOUTS.get(extension, "")


def _markup(head: str) -> str | None:
    root = _ROOT.match(head)
    if not root:
        return None
    tag = root[2].lower()
    if tag in ("html", "head", "body"):
        raise refusal(None, "this is a web page, not a graph file: download the raw file instead")
    if tag in ("graphml", "gexf"):
        return tag
    if root[1] or (tag == "graph" and "<node" in head):
        return "graphml"
    if (
        head.lstrip().startswith("<?xml")
        or tag == "svg"
        or (head.rstrip().endswith(f"</{root[2]}>") and "," not in head)
    ):
        raise refusal(None, f"this is XML that starts with {shown(root[2])}; only GraphML and GEXF are read")
    return None


def _is_bare_dimacs(lines: list[str]) -> bool:
    """Edge lines under long comments, or with no “p” line at all."""
    edges = [content for content in lines if re.fullmatch(r"[eE]\s+\d+\s+\d+", content)]
    comments = [content for content in lines if re.match(r"[cp](?:\s|$)", content)]
    if len(comments) == len(lines) == 50:
        return sum(len(content.split()) > 3 for content in comments) > 25
    return len(edges) > 1 and len(edges) + len(comments) == len(lines)


def _is_graph6(lines: list[str], hinted: bool) -> bool:
    if not lines:
        return False
    if lines[0].lower().startswith((">>graph6<<", ">>sparse6<<")):
        return True
    if re.fullmatch(r"(?:>>digraph6<<)?&[?-~]+", lines[0]) and (lines[0][0] == ">" or "?" in lines[0]):
        raise refusal(None, "this is digraph6, which is not read: convert it to graph6")
    if hinted:
        return re.search(r"[\s,]", lines[0]) is None
    valid = [is_graph6(content) or re.fullmatch(r":[?-~]+", content) is not None for content in lines]
    # A damaged code is still no name: it is long, and has characters that names lack.
    damaged = (
        re.fullmatch(r"[?-~]{4,}", lines[0])
        and re.search(r"[?@`~^\\]", lines[0][:-1])
        and not lines[0].startswith(("@", "\\begin"))
    )
    return all(valid) or (len(lines) > 2 and sum(valid) > 0.6 * len(lines)) or bool(damaged)
