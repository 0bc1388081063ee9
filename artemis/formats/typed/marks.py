"""Dashes and arrows: whether they join names or belong to them, and what else a line with them holds."""

import re
from dataclasses import dataclass

from artemis.formats.draft import Draft
from artemis.formats.source import is_number, shown
from artemis.formats.typed.headings import end_columns
from artemis.formats.typed.table import is_short

_ARROW = r"<-{1,3}>|-{1,3}>|<-{1,3}|=>|[→←↔⇒⟶⟷]|-{2,3}|(?<=\s)[-–—−~](?=\s)"
_BARE_DASH = r"(?<=[^\s,;])[-–—−]|[-–—−](?=[^\W\d])"
# A strong mark is an arrow or a dash between spaces. A bare dash may also be a hyphen.
STRONG = re.compile(_ARROW)
ANY_MARK = re.compile(f"{_ARROW}|{_BARE_DASH}")
WEIGHT = re.compile(r"(?:[:=]\s*+[-+]?[\d.]++|\((?:\w++ ?[=:] ?)?[-+]?[\d.]++\)|\[[^\[\]]*+\])\s*+$")
BULLET = re.compile(r"^\s*+(?:[-*•]|\d++[.)])\s++")
_ITEM = re.compile(r"[^,;\t]+")


@dataclass(frozen=True)
class Style:
    mark: re.Pattern[str]
    spaces_in_names: bool
    numbers_are_weights: bool


def is_joined(sample: list[str], draft: Draft) -> bool:
    if draft.format in ("edgelist-joined", "edgelist-columns"):
        return draft.format == "edgelist-joined"
    sample = [BULLET.sub("", content) for content in sample]
    joined = [content for content in sample if _is_joined_line(content)]
    others = [c for c in sample if c not in joined and re.search(r"[\s,;]", c.strip())]
    if not joined or any(end_columns(tuple(_ITEM.findall(content))) for content in others[:3]):
        return False
    if len(joined) < len(others):  # a plain edge list, to which someone may have added `c-d`
        is_plain = all(len(c.split()) == 2 and not re.search("[-,;|]", c) for c in others)
        return is_plain and (joined != sample[:1] or _has_short_names(joined[0]))
    hyphens_elsewhere = any(ANY_MARK.search(c) and not STRONG.search(c) for c in others)
    if hyphens_elsewhere and not any(map(STRONG.search, joined)) and len(joined) <= 2 * len(others):
        return False
    return not _are_hyphenated_names(joined, draft)


def _has_short_names(content: str) -> bool:
    return all(map(is_short, re.findall(r"\w+", content)))


def _is_joined_line(content: str) -> bool:
    spaced = content.replace("\t-", " -").replace(">\t", "> ")
    items = [item for item in _ITEM.findall(spaced) if item.strip()]
    marked_items = sum(ANY_MARK.search(item) is not None for item in items)
    if not items or not ANY_MARK.search(items[0]) or is_number(items[0].strip()):
        return 2 * marked_items > max(len(items), 2)
    if STRONG.search(items[0]):
        # `Paris - Nord,Lyon` is two cells of a table.
        is_two_cells = len(items) == 2 and not STRONG.search(items[1]) and not _has_short_names(content)
        return not is_two_cells or re.search("[<>→↔]|--", items[0]) is not None
    if re.search(r"\s-[\d.]|\d[eE]-\d", content):  # the sign of a number or of its exponent
        return False
    if marked_items == len(items) > 1:
        return True
    words = [word for item in items for word in re.sub(r" ?- ?", "-", WEIGHT.sub("", item)).split()]
    marked = sum(ANY_MARK.search(word) is not None for word in words)
    if len(words) == 2 and is_number(words[1]):
        return _has_short_names(words[0])
    ends_in_lone_vertex = marked == 2 and is_short(words[-1]) and not is_number(words[-1])
    return marked == len(words) or 2 * marked >= len(words) > 3 or ends_in_lone_vertex


def _are_hyphenated_names(joined: list[str], draft: Draft) -> bool:
    """With exactly two to a line, `a-b c-d` may be two edges or one."""
    rows = [_ITEM.findall(c) if re.search("[,;\t]", c.strip()) else c.split() for c in joined]
    if not all(len(row) == 2 and all(map(ANY_MARK.search, row)) for row in rows):
        return False
    cells = [cell.strip() for row in rows for cell in row]
    if all(re.search("[<>→←↔]|--", cell) for cell in cells):
        return False
    stems = {ANY_MARK.split(cell)[0].strip() for cell in cells}
    same_stem = len(stems) == 1 and not is_short(min(stems))
    long = len(rows) > 1 and not all(map(_has_short_names, cells))
    if len(set(cells)) < len(cells) or same_stem or long or draft.format == "csv":
        draft.offer(f"{shown(cells[0])} was read as one name, not as an edge.", ["edgelist-joined"])
        return True
    draft.offer(f"{shown(cells[0])} was read as an edge, not as one name.", ["edgelist-columns"])
    return False


def find_style(sample: list[str], draft: Draft) -> Style:
    items = [WEIGHT.sub("", item) for content in sample for item in _ITEM.findall(BULLET.sub("", content))]
    mark = STRONG if _hyphens_are_in_names(items) else ANY_MARK
    sides = [[part.split() for part in mark.split(item)] for item in items if mark.search(item)]
    heads = {parts[0][0] for parts in sides if parts[0]}
    # In `a -> b c` the c is a second neighbor; in `a -> New York` the York is not.
    later_words = [word for parts in sides if len(parts) == 2 for word in parts[1][1:]]
    spaces = any(len(parts[0]) > 1 for parts in sides) or not all(
        is_short(word) or is_number(word) or word in heads for word in later_words
    )
    if spaces or not any(map(is_number, heads)):
        return Style(mark, spaces, not spaces)
    one_number_each = all(len(parts[-1]) == 2 and is_number(parts[-1][1]) for parts in sides)
    weights = one_number_each and draft.format != "adjlist"
    if weights:
        draft.offer("The last number of each edge was read as its weight, not as a neighbor.", ["adjlist"])
    return Style(mark, False, weights)


def _hyphens_are_in_names(items: list[str]) -> bool:
    """They are where strong marks do the joining, unless the two are mixed as in `a-b, b -> c`."""
    bare = [item for item in items if ANY_MARK.search(item) and not STRONG.search(item)]
    return any(map(STRONG.search, items)) and not (bare and all(map(_has_short_names, bare)))
