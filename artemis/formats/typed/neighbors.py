"""Adjacency lists with a colon: `a: b c`, `a: b, c` or `a: [b, c]`. One file may hold many."""

import re
from collections.abc import Iterable, Iterator

from artemis.formats.draft import Draft
from artemis.formats.limits import MAX_VERTICES, check_edges, check_vertices
from artemis.formats.source import Line, check_index, is_number, refusal, shown
from artemis.formats.typed import prose
from artemis.formats.typed.quoting import check_closed, hide, restore
from artemis.formats.typed.table import SAMPLE, collect, is_short

# A colon inside a time or a web address is part of the name.
_HEAD = re.compile(r"\s*+([^:,;\t\[{]++)(?:\t*+:(?!//|\d\d[\s,;:]+\d\d?:)|(?<=\s)(?<![->]\s)(?=\[.*\]\s*$))")
_WEIGHTED = re.compile(r"\(([^(),]++),\s*+[-+\d.]++\s*+\)|(?<=\S) ?\([-+\d.]+\)")


def has_colons(sample: list[str]) -> bool:
    found = [head for content in sample if (head := _HEAD.match(content))]
    rests = [head.string[head.end() :] for head in found]
    # In `chr1:5 chr2:7` both names have a colon, with no list between them.
    in_names = all(
        re.fullmatch(r"[^\s,;:]+[\s,;]+[^\s,;:]+:[^\s,;:]+(?:[\s,;]+[\d.]+)?\s*", r) for r in rests
    )
    # In `Math: I,Art` the comma comes first in rank, as a line without a colon shows.
    if len(found) < len(sample) and {content.count(",") for content in sample} in ({1}, {2}):
        return False
    several = [content for content in sample if re.search(r"[\s,;:]", content.strip())]
    return 2 * len(found) > len(several) and not in_names


def read_neighbors(lines: Iterable[Line], sample: list[str], index: int, draft: Draft) -> None:
    heads = [head[1].strip() for content in sample if (head := _HEAD.match(content))]
    listed = [content[head.end() :] for content in sample if (head := _HEAD.match(content))]
    words = [word for rest in listed for word in rest.split()]
    spaces_in_names = any(" " in head for head in heads) and not all(map(is_short, words))
    spaces_in_names |= any("," in rest for rest in listed) and not all(
        is_short(w.strip(",[]")) for w in words
    )
    chosen = _one_graph(lines, index, draft)
    table = collect(_rows(chosen, spaces_in_names, draft), ":")
    check_index(index, draft.count)
    if not draft.format and table.rows:
        prose.check_names([(" ".join(row[1:4]), *row) for row in table.rows[:SAMPLE]], table.lines)
    draft.format = draft.format or "adjlist"
    draft.neighbors(_drop_repeated_word(table.rows), table.lines)


def _drop_repeated_word(rows: list[tuple[str, ...]]) -> list[tuple[str, ...]]:
    """In `Vertex 1: 2 3` the vertex is 1."""
    heads = [re.fullmatch(r"(?i)(?:vertex|node) (\S+)", row[0]) for row in rows]
    if all(heads) and not any(" " in name for row in rows for name in row[1:]):
        return [(head[1], *row[1:]) for head, row in zip(heads, rows, strict=True) if head]
    return rows


def _one_graph(lines: Iterable[Line], index: int, draft: Draft) -> Iterator[Line]:
    """A new graph starts where, after a gap, the first vertex heads a line again."""
    first = None
    previous = 0
    for line, content in lines:
        if head := _HEAD.match(content):
            after_gap = line > previous + 1
            if first is None:
                first = head[1].strip()
            elif after_gap and head[1].strip() == first:
                draft.count += 1
            previous = line
        if draft.count == index + 1:
            yield line, content


def _rows(lines: Iterable[Line], spaces_in_names: bool, draft: Draft) -> Iterator[tuple[int, list[str]]]:
    listed = 0
    for line, content in lines:
        masked, names = hide(content)
        masked = re.sub(r"\s#\s.*", "", masked)
        check_closed(masked, line)
        for statement in masked.split(";") if masked.count(":") > 1 else [masked]:
            head = _HEAD.match(statement)
            if head:
                row = [head[1], *_listed(statement[head.end() :], spaces_in_names, line, draft)]
                listed += len(row) - 1
                check_edges((listed + 1) // 2, line)
                yield line, [restore(name, names) for name in row] if names else list(map(str.strip, row))
            elif len(statement.split()) == 1 and (listed or not is_number(statement.strip())):
                yield line, [restore(statement, names)]
            elif statement.strip() and listed:
                raise refusal(line, f"expected a vertex, a colon and its neighbors, found {shown(content)}")
            elif statement.strip():
                draft.notes.append(f"Line {line}, {shown(content)}, was taken as a heading.")


def _listed(text: str, spaces_in_names: bool, line: int, draft: Draft) -> list[str]:
    text = text.strip().rstrip(",;").removesuffix(".")
    if text[:1] + text[-1:] in ("[]", "{}"):
        text = text[1:-1]
    text, weights = _WEIGHTED.subn(r"\1 ", text) if "(" in text else (text, 0)
    draft.weighted |= weights > 0
    if text[:1] + text[-1:] == "()":
        text = text[1:-1]
    if ":" in text:
        raise refusal(line, "a second colon; give each vertex its own line, and quote names that have one")
    text = text.replace("->", ",").replace(";", ",")
    cells = (
        text.split(",", MAX_VERTICES + 1)
        if spaces_in_names
        else text.replace(",", " ").split(None, MAX_VERTICES + 1)
    )
    check_vertices(len(cells) - 1, line)
    return [cell for cell in cells if cell.strip() not in ("", "-", "∅")]
