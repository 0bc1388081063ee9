"""Dashes and arrows: whether they join names or belong to them, and what else a line with them holds."""

import re

from artemis.formats.draft import Draft
from artemis.formats.source import is_number, shown
from artemis.formats.typed.headings import end_columns
from artemis.formats.typed.table import is_short

_PHRASE = "(?:is )?(?:(?:adjacent|connected|joined|linked) (?:to|with)|(?:conflicts|clashes) with)"
_ARROW = rf"<-{{1,3}}>|-{{1,3}}>|<-{{1,3}}|=>|[→←↔⇒⟶⟷]|-{{2,3}}|(?<=\s)(?:[-–—−~]|{_PHRASE})(?=\s)"
_BARE_DASH = r"(?<=[^\s,;])[-–—−]|[-–—−](?=[^\W\d])"
# A strong mark is an arrow or a dash between spaces. A bare dash may also be a hyphen.
STRONG = re.compile(_ARROW)
ANY_MARK = re.compile(f"{_ARROW}|{_BARE_DASH}")
WEIGHT = re.compile(
    r"(?:[:=]\s*+[-+]?[\d.]++|\((?:\w++ ?[=:] ?)?[-+]?[\d.]++\)|\(weight [\d.]++\)|\[[^\[\]]*+\])\s*+$"
)
ITEM = re.compile(r"[^,;\t]+")


def is_joined(sample: list[str], draft: Draft) -> bool:
    if draft.format in ("edgelist-joined", "edgelist-columns"):
        return draft.format == "edgelist-joined"
    if not any(map(ANY_MARK.search, sample)) or re.search(r"\S\s+\S+\s+[-–—]\s*$", sample[-1][-50:]):
        return False  # no dashes, or only the diagonal of a matrix
    sides = [ANY_MARK.split(content.strip()) for content in sample if not re.search("[,;|\t]", content)]
    pairs = [side for side in sides if len(side) == 2]
    if len(pairs) == len(sample) and {u for u, _ in pairs} & {v for _, v in pairs}:
        return True  # `New York-Boston`, and then `Boston-Salem`
    joined = [content for content in sample if _is_joined_line(content)]
    others = [c for c in sample if c not in joined and re.search(r"[\s,;]", c.strip())]
    if not joined or any(end_columns(tuple(ITEM.findall(content))) for content in others[:3]):
        return False
    if len(joined) < len(others):  # a plain edge list, to which someone may have added `c-d`
        is_plain = all(len(c.split()) == 2 and not re.search("[-,;|]", c) for c in others)
        return is_plain and (joined != sample[:1] or has_short_names(joined[0]))
    hyphens_elsewhere = any(ANY_MARK.search(c) and not STRONG.search(c) for c in others)
    if hyphens_elsewhere and not any(map(STRONG.search, joined)) and len(joined) <= 2 * len(others):
        return False
    return not _are_hyphenated_names(joined, draft)


def has_short_names(content: str) -> bool:
    return all(map(is_short, re.findall(r"\w+", content)))


def _is_joined_line(content: str) -> bool:
    spaced = content.replace("\t-", " -").replace(">\t", "> ")
    items = [item for item in ITEM.findall(spaced) if item.strip()]
    marked_items = sum(ANY_MARK.search(item) is not None for item in items)
    if not items or not ANY_MARK.search(items[0]) or is_number(items[0].strip()):
        return 2 * marked_items > max(len(items), 2)
    if STRONG.search(items[0]):
        # `Paris - Nord,Lyon` is two cells of a table.
        is_two_cells = len(items) == 2 and not STRONG.search(items[1]) and not has_short_names(content)
        return not is_two_cells or re.search("[<>→↔]|--", items[0]) is not None
    if re.search(r"\s-[\d.]|\d[eE]-\d", content):  # the sign of a number or of its exponent
        return False
    if marked_items == len(items) > 1:
        return True
    words = [word for item in items for word in re.sub(r" ?- ?", "-", WEIGHT.sub("", item)).split()]
    marked = sum(ANY_MARK.search(word) is not None for word in words)
    if len(words) == 2 and is_number(words[1]):
        return has_short_names(words[0])
    ends_in_lone_vertex = marked == 2 and is_short(words[-1]) and not is_number(words[-1])
    return marked == len(words) or 2 * marked >= len(words) > 3 or ends_in_lone_vertex


def _are_hyphenated_names(joined: list[str], draft: Draft) -> bool:
    """With exactly two to a line, `a-b c-d` may be two edges or one."""
    rows = [ITEM.findall(c) if re.search("[,;\t]", c.strip()) else c.split() for c in joined]
    if not all(len(row) == 2 and all(map(ANY_MARK.search, row)) for row in rows):
        return False
    cells = [cell.strip() for row in rows for cell in row]
    if all(re.search("[<>→←↔]|--", cell) for cell in cells):
        return False
    stems = {ANY_MARK.split(cell)[0].strip() for cell in cells}
    same_stem = len(stems) == 1 and not is_short(min(stems))
    long = len(rows) > 1 and not all(map(has_short_names, cells))
    if len(set(cells)) < len(cells) or same_stem or long or draft.format == "csv":
        draft.offer(f"{shown(cells[0])} was read as one name, not as an edge.", ["edgelist-joined"])
        return True
    draft.offer(f"{shown(cells[0])} was read as an edge, not as one name.", ["edgelist-columns"])
    return False
