"""Edges written with a mark between the names: `a-b, b-c`, `A -> B`, chains, and `A -> B, C`."""

import re
from collections.abc import Iterable, Iterator
from itertools import pairwise

from artemis.formats.draft import Draft
from artemis.formats.limits import MAX_EDGES, check_edges, check_vertices
from artemis.formats.source import Line, is_number, refusal, shown
from artemis.formats.typed import prose
from artemis.formats.typed.counts import take_counts
from artemis.formats.typed.headings import end_columns
from artemis.formats.typed.marks import ANY_MARK, BULLET, STRONG, WEIGHT, Style, find_style
from artemis.formats.typed.quoting import check_closed, hide, restore
from artemis.formats.typed.table import SAMPLE, Table, collect, is_mutual, is_short

_DIRECTED = re.compile(r"(?<![<-])-{1,3}>|<-{1,3}+(?!>)|=>|[→←⇒⟶]")


def read_joined(lines: Iterable[Line], sample: list[str], draft: Draft) -> None:
    asked = draft.format
    fans: set[int] = set()
    table = collect(_rows(lines, find_style(sample, draft), fans, draft), " ")
    table = _below_heading(table, ANY_MARK.search(sample[0]) is not None, draft)
    rows, numbers = table.rows, table.lines
    if not asked:
        prose.check_names(rows, numbers)
    chains = any(len(row) > 2 and line not in fans for row, line in zip(rows, numbers, strict=True))
    if asked == "adjlist" or (fans and not chains) or (chains and not asked and is_mutual(rows)):
        if chains:
            draft.offer("Each line was read as a vertex and its neighbors, not as a path.", ["edgelist"])
        draft.format = asked or "adjlist"
        draft.directed &= not is_mutual(rows)
        return draft.neighbors(rows, numbers)
    check_edges(sum(map(len, rows)) - len(rows))
    check_vertices(len({name for row in rows for name in row}))
    for row, line in zip(rows, numbers, strict=True):
        draft.vertex(row[0], line)
        for u, v in ((row[0], other) for other in row[1:]) if line in fans else pairwise(row):
            draft.edge(u, v, line)
    if chains and (len(rows) > 1 or not all(map(is_short, rows[0]))):
        draft.offer(f"{shown(' - '.join(max(rows, key=len)[:20]))} was read as a path.", ["adjlist"])
    draft.format = asked or "edgelist"


def _below_heading(table: Table, starts_with_mark: bool, draft: Draft) -> Table:
    """Skip a title, a line of counts, or “from -> to”."""
    if len(table.rows) < 2 or table.lines[0] == table.lines[1] or draft.format == "edgelist-no-heading":
        return table
    first = table.rows[0]
    names = {name for row in table.rows[1:SAMPLE] for name in row}
    if not names.isdisjoint(first) or all(map(is_short, first)):
        return table if starts_with_mark else take_counts(table, draft)
    if starts_with_mark:
        is_heading = bool(end_columns(first)) and not first[0][-1].isdigit()
    else:
        is_heading = first[-1].endswith(":") or all(map(is_short, names))
    if is_heading:
        note = f"Line {table.lines[0]}, {shown(' '.join(first))}, was taken as a heading."
        draft.offer(note, ["edgelist-no-heading"])
    return table.below(is_heading)


def _rows(
    lines: Iterable[Line], style: Style, fans: set[int], draft: Draft
) -> Iterator[tuple[int, list[str]]]:
    """One row for each path, or for a vertex and its neighbors, whose line then goes into `fans`."""
    dash = "-" if style.mark is ANY_MARK else " - "
    usual = re.compile(rf"(\w++)(?:{dash}| ?-- ?| ?-(>) ?)(\w++)")
    for line, content in lines:
        if edge := usual.fullmatch(content):
            u, arrow, v = edge.groups()
            draft.directed |= arrow is not None
            yield line, [u, v]
            continue
        masked, names = hide(BULLET.sub("", content).replace("\t", " "))
        masked = re.sub(r"\s#\s.*", "", masked).strip().removesuffix(".")
        check_closed(masked, line)
        if masked.count(",") > MAX_EDGES:
            check_edges(masked.count(","), line)
        draft.directed = draft.directed or _DIRECTED.search(masked) is not None
        for statement in masked.split(";"):
            fan = _fan(statement, style, line, draft)
            if fan and len(fan) != 2:
                fans.add(line)
            paths = (path for item in statement.split(",") for path in _paths(item, style, line, draft))
            for row in [fan] if fan else paths:
                yield line, [restore(name, names) for name in row]


def _fan(statement: str, style: Style, line: int, draft: Draft) -> list[str] | None:
    """The vertex before a lone strong mark, and all those listed after it."""
    sides = style.mark.split(statement, 2)
    if len(sides) != 2 or "," in sides[0] or not STRONG.search(statement):
        return None
    if not sides[0].strip():
        raise _missing_name(statement, line)
    listed = sides[1].strip()
    listed = listed[1:-1] if listed[:1] + listed[-1:] in ("[]", "{}") else listed
    others = [name for item in listed.split(",") for name in _names(item, style, draft)]
    if style.numbers_are_weights and len(others) == 2 and is_number(others[1]):
        draft.weighted = True
        others.pop()
    return [sides[0], *others]


def _names(item: str, style: Style, draft: Draft) -> list[str]:
    item, weights = WEIGHT.subn("", item)
    words = item.split()
    if style.numbers_are_weights and len(words) == 2 and is_number(words[1]):
        words, weights = words[:1], 1
    draft.weighted |= weights > 0
    return [item.strip()] if style.spaces_in_names and words else words


def _paths(item: str, style: Style, line: int, draft: Draft) -> Iterator[list[str]]:
    """`a-b c-d` is two paths: a space ends one, unless names have spaces."""
    parts = style.mark.split(item)
    if len(parts) == 1:
        words = item.split()
        if len(words) == 1 and is_number(words[0]) and style.numbers_are_weights:
            draft.weighted = True
        else:
            yield words if len(words) < 3 and not style.spaces_in_names else [item.strip()]
        return
    path: list[str] = []
    for part in parts:
        words = _names(part, style, draft)
        if not words or len(words) > (2 if path else 1):
            raise _missing_name(item, line)
        path.append(words[0])
        if len(words) == 2:
            yield path
            path = [words[1]]
    # A linked list of neighbors is printed with its null pointer.
    yield path[:-1] if len(path) > 2 and path[-1] in ("NULL", "null", "None") else path


def _missing_name(item: str, line: int) -> Exception:
    return refusal(line, f"expected one name on each side of the dash or arrow in {shown(item.strip())}")
