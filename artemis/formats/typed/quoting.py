"""Quoted names are set aside while a line is taken apart, so nothing inside them counts as punctuation."""

import re

from artemis.formats.source import refusal

_EDGE = r"\s,;|:()\[\]{}<>\-–—→←↔"
_QUOTED = re.compile(rf"""(?<![^{_EDGE}])("(?:[^"\n]|"")*+"|'[^'\n]*+'|“[^“”]*+”|‘[^‘’]*+’)(?![^{_EDGE}])""")
# Decoding has refused control characters, so these cannot collide with the user's text.
_HIDDEN = re.compile(r"\x01(\d+)\x02")
_OPEN = re.compile(r'(?:^|[,;\t|]) *"[^"]*+$')

has_quotes = re.compile("[\"'“‘]").search


def hide(content: str) -> tuple[str, list[str]]:
    """The line with a marker for each quoted name, and those names."""
    names: list[str] = []

    def marker(quoted: re.Match[str]) -> str:
        names.append(quoted[0][1:-1].replace('""', '"').strip())
        return f"\x01{len(names) - 1}\x02"

    return _QUOTED.sub(marker, content) if has_quotes(content) else content, names


def hide_checked(content: str, line: int, comment: str = r"\s#\s.*") -> tuple[str, list[str]]:
    """The same without a comment at the end, of a line that has to close its quotations."""
    masked, names = hide(content)
    masked = re.sub(comment, "", masked) if "#" in masked else masked
    if is_open(masked) or ('"' in masked and re.search(r'\s"[^"]*+$', masked)):
        raise refusal(line, "a quotation mark is opened and never closed")
    return masked, names


def restore(cell: str, names: list[str]) -> str:
    """Quotes around a whole cell are dropped; within a longer name they are part of it."""
    cell = cell.strip()
    if not names:
        return cell
    if whole := _HIDDEN.fullmatch(cell):
        return names[int(whole[1])]
    return _HIDDEN.sub(lambda marker: f'"{names[int(marker[1])]}"', cell)


def is_open(masked: str) -> bool:
    """Whether a cell opens a quotation that the line does not close."""
    return '"' in masked and _OPEN.search(masked) is not None
