"""Adjacency matrices, with names above, beside, both or neither."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import compress

from artemis.formats.draft import Draft
from artemis.formats.limits import MAX_VERTICES, check_edges, check_vertices
from artemis.formats.source import is_number, is_whole, refusal, shown
from artemis.formats.typed.headings import end_columns
from artemis.formats.typed.table import PREAMBLE, SAMPLE, Row, Table, is_counting
from artemis.words import counted

_ABSENT = frozenset(["", "-", "–", ".", "inf", "infinity", "∞", "nan", "na", "n/a", "none", "false", "no"])
_PRESENT = frozenset(["true", "yes", "x", "✓"])
_SAME_NAMES = "the columns of an adjacency matrix need the same names as its rows, one each"
LEFT_OUT = "“...” stands for entries that were left out in printing; save the graph to a file instead"


@dataclass(frozen=True)
class Shape:
    """The entries start at row `top`, after a name on each row if `row_names`."""

    top: int
    column_names: Row | None
    row_names: bool


@lru_cache(maxsize=4096)
def entry(cell: str) -> int | None:
    """0 for no edge, 1 for a plain edge, 2 for another weight; None when the cell is no entry."""
    if not is_number(cell):
        word = cell.lower()
        return 0 if word in _ABSENT else 1 if word in _PRESENT else None
    if not re.search("[1-9]", cell.lower().partition("e")[0]):
        return 0
    return 1 if re.fullmatch(r"1(?:[.,]0*)?(?:[eE][-+]?0+)?", cell) else 2


def find_shape(table: Table, forced: bool) -> Shape | None:
    """Where the matrix lies, if the table is one. A near miss is returned too, to be refused by line."""
    rows = table.rows
    tops = [top for top in range(min(PREAMBLE, len(rows))) if not any(map(_is_data, rows[:top]))]
    if len(rows) <= MAX_VERTICES + PREAMBLE:
        for top in tops:
            for shape in _shapes(rows, top):
                if _fits(rows, shape, forced):
                    return shape
    return _near_miss(rows, tops, forced)


def _is_data(row: Row) -> bool:
    """False for a title, and for a line that gives only the size."""
    return len(row) > 1 and all(map(is_number, row[:2])) and not (len(row) == 2 and row[0] == row[1] > "1")


def _shapes(rows: list[Row], top: int) -> Iterator[Shape]:
    n, first = len(rows) - top - 1, rows[top]
    beside = {row[0].casefold() for row in rows[top + 1 :]}
    are_entries = None not in map(entry, beside) and (
        len(beside) < n or (n < 3 and first[0] != "" and entry(first[0]) is not None)
    )
    if n and len(first) in (n, n + 1) and beside == set(map(str.casefold, first[-n:])) and not are_entries:
        yield Shape(top + 1, first[-n:], True)
    yield Shape(top, None, False)
    are_names = (is_counting(first) and n > 2) or not any(map(is_number, first))
    if len(first) == n and are_names:
        yield Shape(top + 1, first, False)
    names = [row[0] for row in rows[top:]]
    if (is_counting(names) and n > 1) or not any(map(is_number, names)):
        yield Shape(top, None, True)


def _fits(rows: list[Row], shape: Shape, forced: bool) -> bool:
    n = len(rows) - shape.top
    both = shape.row_names and shape.column_names is not None
    if both and not rows[shape.top - 1][0] and rows[shape.top - 1][1:] != ("0", "1"):
        return True
    if any(len(row) != n + shape.row_names for row in rows[shape.top :]):
        return False
    body = [row[shape.row_names :] for row in rows[shape.top : shape.top + SAMPLE // 10]]
    cells = {cell for row in body for cell in row}
    kinds = set(map(entry, cells))
    if None in kinds or forced:
        return None not in kinds
    if not any(map(is_number, cells)) and not cells <= {"True", "False", "TRUE", "FALSE", "true", "false"}:
        return False
    if n == 1:
        return both and not is_number(rows[shape.top - 1][0]) and kinds == {0}
    if both and not is_number(rows[shape.top - 1][0]):
        return True
    if kinds <= {0, 1}:
        return True
    zero_diagonal = all(entry(row[i]) == 0 for i, row in enumerate(body))
    symmetric = all(row[j] == body[j][i] for i, row in enumerate(body) for j in range(i))
    if n <= 3:
        return zero_diagonal and (n == 3 or symmetric)
    return zero_diagonal or symmetric or (shape.column_names is None and _full_of_zeros(body))


def _full_of_zeros(rows: Sequence[Row]) -> bool:
    """No list of neighbors has the same vertex twice."""
    return 2 * sum(sum(entry(cell) == 0 for cell in row if cell) > 1 for row in rows) > len(rows)


def _near_miss(rows: list[Row], tops: list[int], forced: bool) -> Shape | None:
    top = next((t for t in tops if len(rows[t]) > 1 and all(map(is_number, rows[t][1:3]))), 0)
    if any("..." in row and is_number(row[1]) for row in rows[top : top + 2] if len(row) > 3):
        return Shape(top, None, False)
    if not rows[top][0] and top + 1 < len(rows):
        top += 1
    body = rows[top : top + SAMPLE // 10]
    above = rows[top - 1] if top and len(rows[top - 1]) > 2 else None
    row_names = not any(is_number(row[0]) for row in body) or bool(above and not above[0])
    entries = [row[row_names:] for row in body]
    width = max(map(len, entries))
    binary = all(entry(cell) in (0, 1) and is_number(cell) for row in entries for cell in row)
    if above and (end_columns(above) or above[:3] == ("", "0", "1")) and not forced:
        return None
    if forced or (len(body) > 1 and width > 2 and binary and len(rows) < 20 * width):
        return Shape(top, above and above[row_names and not above[0] :], row_names)
    if width > 3 and abs(len(rows) - top - width) <= 2 < len(body) and _full_of_zeros(entries):
        return Shape(top, None, row_names)
    return None


def read_matrix(table: Table, shape: Shape, draft: Draft) -> None:
    body = table.below(shape.top)
    n = len(body.rows)
    check_vertices(max(n, len(body.rows[0]) - shape.row_names), body.lines[0])
    keys = _name_vertices(table, shape, draft)
    entries = _entries(table, shape)
    columns = keys
    if shape.row_names and shape.column_names:
        columns = _match_columns(shape.column_names, body, keys, table.lines[shape.top - 1])
    draft.from_both_ends = True
    lists, listed = [], 0
    for row, line in zip(entries, body.lines, strict=True):
        kinds = {cell: entry(cell) for cell in set(row)}
        if None in kinds.values():
            stray = next(cell for cell in row if kinds[cell] is None)
            raise refusal(line, f"the matrix entry {shown(stray)} is not a number")
        draft.weighted |= 2 in kinds.values()
        lists.append(list(compress(columns, map(kinds.__getitem__, row))))
        listed += len(lists[-1])
        check_edges((listed + 1) // 2, line)
    for key, others in zip(keys, lists, strict=True):
        for other in others:
            draft.edge(key, other)
    if n == 2 == len(table.rows) or (n == 3 == len(table.rows) and draft.weighted):
        draft.offer("The rows were read as an adjacency matrix, not as edges.", ["edgelist"])


def _match_columns(names: Row, body: Table, keys: list[str], line: int) -> list[str]:
    """Columns may come in another order than the rows, or in another letter case."""
    for fold in (str, str.casefold):
        above, beside = [fold(name) for name in names], [fold(row[0]) for row in body.rows]
        if above == beside:
            return keys
        if len(set(above)) == len(above) == len(beside) and set(above) == set(beside):
            key_of = dict(zip(beside, keys, strict=True))
            return [key_of[name] for name in above]
    raise refusal(line, _SAME_NAMES)


def _entries(table: Table, shape: Shape) -> Iterator[Row]:
    body = table.below(shape.top)
    n = len(body.rows)
    may_end_blank = shape.row_names and shape.column_names is not None and table.separator != " "
    for row, line in zip(body.rows, body.lines, strict=True):
        width = len(row) - shape.row_names
        if "..." in row:
            raise refusal(line, LEFT_OUT)
        if width > n or (width < n and not may_end_blank):
            size = f"this row has {counted(width, 'entry', 'entries')} and there are {counted(n, 'row')}"
            raise refusal(line, f"an adjacency matrix is square, but {size}")
        yield row[shape.row_names :]


def _name_vertices(table: Table, shape: Shape, draft: Draft) -> list[str]:
    body = table.below(shape.top)
    n = len(body.rows)
    names = [row[0] for row in body.rows] if shape.row_names else shape.column_names
    if names and (len(names) != n or not all(names)):
        raise refusal(table.lines[max(shape.top - 1, 0)], _SAME_NAMES)
    for row, line in zip(table.rows[: shape.top - bool(shape.column_names)], table.lines, strict=False):
        if len(row) > 2 and not row[0]:
            raise refusal(line, _SAME_NAMES)
        if not all(map(is_whole, row)):
            draft.notes.append(f"Line {line}, {shown(' '.join(row))}, was taken as a title.")
        elif int(row[0]) != n:
            check_vertices(int(row[0]), line)
            raise refusal(line, f"{int(row[0]):,} rows are announced, but the matrix has {n:,}")
    first = 0 if table.separator == "[" else 1
    keys = [str(v) for v in range(first, first + n)]
    for key, name in zip(keys, names or keys, strict=True):
        draft.declare(key, None, name)
    return keys
