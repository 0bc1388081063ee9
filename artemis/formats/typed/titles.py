"""Titles above typed text of any notation."""

import re
from itertools import islice

from artemis.formats.draft import Draft
from artemis.formats.source import is_number, numbered_lines, shown
from artemis.formats.typed.marks import ANY_MARK
from artemis.formats.typed.table import PREAMBLE, is_short
from artemis.formats.typed.vocabulary import TITLE, is_heading

_MARK = re.compile(f":|{ANY_MARK.pattern}")
_CODE_OR_CELLS = re.compile(r"[=\[{\"\t]|\w\(|\(\w+, ?\w+\)")
_NUMBERED = re.compile(r"(?i)(?:exerci[sc]e|example|homework|problem|fig(?:ure|\.)|question|aufgabe) \d")
_FIELD = re.compile(r"(?i)(?:graph|example|title|name|date)(?: \w{1,2})? ?:")


def without_titles(text: str, draft: Draft) -> str:
    """Blank the first lines if they are plainly no data. Column headings are left to the table."""
    lines = [(line, content[:300]) for line, content in islice(numbered_lines(text, ("#", "%", "//")), 40)]
    for top in range(min(PREAMBLE, len(lines) - 1), 0, -1):
        below = "\n".join(content for _, content in lines[top:])
        if all(_is_title(content, below, lines[top][0] > line + 1) for line, content in lines[:top]):
            line, content = lines[top - 1]
            draft.offer(f"Line {line}, {shown(content)}, was taken as a title.", ["edgelist-no-heading"])
            return "\n" * line + text.split("\n", line)[-1]
    return text


def _is_title(content: str, below: str, stands_apart: bool) -> bool:
    """A title shares no name with the lines below, and has the words of a title or is otherwise unlike them."""
    bare, last = content.rstrip(":,;\t "), below.rpartition("\n")[2]
    words, others = re.findall(r"\w+", bare), set(re.findall(r"\w+", below))
    has_marks = bool(_MARK.search(last) or re.search(r"[\[{(]", last))
    long_words = [word for word in words if not is_short(word)]
    pieces = _MARK.split(bare.replace(",", ":")) if has_marks or "," in last else long_words
    recurs = any(re.search(rf"(?<!\w){re.escape(p.strip())}(?!\w)", below) for p in pieces if p.strip())
    is_like = re.search(r"\w \d", bare) and re.search(rf"{TITLE.pattern} \d", below)  # Table 1, Table 2, …
    if recurs or is_like or _CODE_OR_CELLS.search(bare) or any(m in bare and m in below for m in ";|"):
        return False
    if all(map(is_short, words)):
        return bool(re.fullmatch(r"[GH]_?\d?", bare)) and below == below.lower()
    is_worded, short = bool(TITLE.search(bare)), all(is_short(word) or is_number(word) for word in others)
    if _NUMBERED.match(bare) or ("," in bare and "," in below and not (has_marks and is_worded)):
        return bool(_NUMBERED.match(bare))
    if has_marks and _MARK.search(bare):
        is_generic = all(map(is_heading, pieces)) and others.isdisjoint(words)
        return words[0] not in others and bool(_FIELD.match(bare) or (short and is_worded) or is_generic)
    is_phrase = len(words) > 1 and words[-1].islower() and not re.search(r"\w [a-z]{2}", below)
    is_worded |= is_heading(bare) and not any(map(is_heading, others))
    if content.endswith(":"):
        return is_worded or short or is_phrase or ":" not in below
    is_alone = stands_apart or all(":" in line for line in below.split("\n"))
    return is_worded or short or is_phrase or is_alone if has_marks else is_worded and len(words) == 1
