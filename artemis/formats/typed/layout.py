"""What the rows of a table mean: a matrix, one edge each, or a vertex and its neighbors each."""

import re
from dataclasses import replace

from artemis.formats.draft import Draft
from artemis.formats.limits import check_edges
from artemis.formats.source import is_number, refusal, shown
from artemis.formats.typed import prose
from artemis.formats.typed.counts import by_degree, by_position, take_counts
from artemis.formats.typed.headings import Heading, find_heading, plain_word
from artemis.formats.typed.matrix import find_shape, read_matrix
from artemis.formats.typed.table import SAMPLE, Row, Table, collect, is_mutual

_UNDECIDED = ("", "csv", "xlsx", "json")


def read_table(table: Table, draft: Draft) -> None:
    """Fill the draft as its format asks, and settle that format where it was left open."""
    if not table.rows:
        raise refusal(None, "there are no vertices or edges to read")
    asked = draft.format
    undecided = asked in _UNDECIDED
    if undecided or asked == "matrix":
        table = _spread_bits(table)
        if shape := find_shape(table, forced=not undecided):
            draft.format = asked or "matrix"
            return read_matrix(table, shape, draft)
    if (undecided or asked == "adjlist-numbered") and (lists := by_position(table, not undecided)):
        draft.format = asked or "adjlist-numbered"
        draft.offer("Row i was read as the neighbors of vertex i.", ["edgelist"])
        return draft.neighbors(*lists)
    if (undecided or asked == "adjlist") and (lists := by_degree(table)):
        draft.format = asked or "adjlist"
        draft.offer("The rows were read as a vertex and its degree, then its neighbors.", ["edgelist"])
        return draft.neighbors(*lists)
    heading = Heading() if table.separator == "[" else find_heading(table, draft)
    body = _without_total(_without_repeated_heading(table, heading), draft)
    if not body.rows:
        raise refusal(table.lines[0], "there is a heading, but no edges below it")
    if heading.lists_neighbors:
        body = collect(zip(body.lines, map(_split_neighbors, body.rows), strict=True), body.separator)
    if asked == "adjlist" or (heading.lists_neighbors and not asked.startswith("edgelist")):
        return _read_lists(body, draft)
    if not heading.columns:
        body = _paired_off(body, draft) if undecided or asked == "edgelist" else body
        if table.separator != "[":
            body = take_counts(body, draft)
        if undecided and not draft.places and _are_lists(body, draft):
            return _read_lists(body, draft)
    _read_edges(body, heading.columns, draft)
    draft.format = asked or ("edgelist" if table.separator in " [" else "csv")


def _spread_bits(table: Table) -> Table:
    """Rows typed without spaces, as in 0110."""
    n = len(table.rows)
    if n > 1 and all(len(row) == 1 and len(row[0]) == n and not row[0].strip("01") for row in table.rows):
        return replace(table, rows=[tuple(row[0]) for row in table.rows])
    return table


def _without_repeated_heading(table: Table, heading: Heading) -> Table:
    """Files that were joined end to end repeat their heading."""
    body = table.below(heading.top)
    if not heading.columns or (again := table.rows[heading.top - 1]) not in body.rows or not again[0]:
        return body
    kept = ((line, row) for line, row in zip(body.lines, body.rows, strict=True) if row != again)
    return collect(kept, body.separator)


def _without_total(body: Table, draft: Draft) -> Table:
    """Spreadsheets often end in a row of sums, which has no second name."""
    last = body.rows[-1] if body.rows else ()
    if len(last) < 3 or last[1] or plain_word(last[0]) not in ("total", "totals", "sum", "grandtotal"):
        return body
    draft.notes.append(f"Line {body.lines[-1]}, {shown(last[0])}, was skipped as a row of totals.")
    return replace(body, rows=body.rows[:-1], lines=body.lines[:-1])


def _split_neighbors(row: Row) -> Row:
    listed = ",".join(row[1:]).strip("[]{}()")
    names = re.split(r"[,;|]", listed) if re.search(r"[,;|]", listed) else listed.split()
    return (row[0], *(name.strip(" '") for name in names))


def _paired_off(body: Table, draft: Draft) -> Table:
    """An edge list that lost its line ends. No list of neighbors repeats a name."""
    row = body.rows[0]
    if len(body.rows) > 1 or len(row) < 4 or len(row) % 2 or len(set(row)) == len(row):
        return body
    prose.check_words(body.rows, body.lines)
    draft.offer("The names were paired off into edges.", ["adjlist"])
    return collect(((body.lines[0], row[i : i + 2]) for i in range(0, len(row), 2)), body.separator)


def _are_lists(body: Table, draft: Draft) -> bool:
    """Decide what a third cell is: a neighbor, or something said about the edge."""
    wide = [row for row in body.rows if len(row) > 2]
    if body.separator != "[":
        prose.check_names(body.rows, body.lines)
    if not wide:
        return False
    heads = {row[0] for row in body.rows}
    one_row_each = len(heads) == len(body.rows)
    even = len({len(row) for row in body.rows if len(row) > 1}) == 1
    thirds = {row[2] for row in wide}
    ends = heads | {row[1] for row in body.rows if len(row) > 1}
    numeric = all(is_number(cell) for cell in thirds if cell)
    could_be_names = (all(cell.isdigit() for cell in thirds) and all(map(str.isdigit, ends))) or not numeric
    if one_row_each and is_mutual([(row[0], *filter(None, row[1:])) for row in body.rows]):
        lists = True
    elif not could_be_names:
        return False
    elif numeric:
        # networkx lists each edge once, so its rows are ragged and every neighbor heads a row.
        lone = any(len(row) == 1 for row in body.rows)
        lists = one_row_each and ((lone and thirds <= heads) or not even or len(wide) == 1 < len(wide[0]) - 2)
    else:
        lists = not even or len(body.rows) == 1 or 2 * len(thirds & ends) > len(thirds)
        lists &= one_row_each or bool(thirds & ends)
        if body.separator == " " and (lists or len(ends) > 1.5 * len(body.rows) or not even):
            prose.check_words(body.rows, body.lines)
    if lists:
        draft.offer("Each row was read as a vertex followed by its neighbors.", ["edgelist"])
    else:
        rest = "a weight" if numeric else "a label"
        draft.offer(f"Each row was read as one edge and {rest}, not as a list of neighbors.", ["adjlist"])
    if len(wide) == len(body.rows) and all(len(row) == len(wide) for row in wide) and numeric:
        draft.alternatives.append("matrix")
    return lists


def _read_lists(body: Table, draft: Draft) -> None:
    draft.format = draft.format or "adjlist"
    for row, line in zip(body.rows, body.lines, strict=True):
        if not row[0]:
            raise refusal(line, "the first cell, which names the vertex, is empty")
    draft.neighbors([tuple(filter(None, row)) for row in body.rows], body.lines)


def _read_edges(body: Table, columns: tuple[int, int] | None, draft: Draft) -> None:
    rows = body.rows
    check_edges(sum(len(row) > 1 for row in rows))
    if not columns and any("" in row for row in rows) and all(len(row) - row.count("") < 3 for row in rows):
        rows = [tuple(filter(None, row)) for row in rows]  # tabs or empty columns that only align
    a, b = columns or (0, 1)
    last = max(a, b)
    for row, line in zip(rows, body.lines, strict=True):
        if len(row) > last and row[a] and row[b]:
            draft.edge(row[a], row[b], line)
        elif len(row) > a and row[a] and (columns or len(row) == 1):
            draft.vertex(row[a], line)
        else:
            raise refusal(line, f"an end of the edge is missing in {shown(', '.join(row))}")
    if not draft.listed and draft.format != "edgelist-no-heading":
        draft.notes.append("No edges were found: each line was read as the name of one vertex.")
    _note_the_rest(rows, body.lines, (a, b), draft)


def _note_the_rest(rows: list[Row], lines: list[int], columns: tuple[int, int], draft: Draft) -> None:
    last = max(columns)
    wide = [row for row in rows if len(row) > last + 1][:SAMPLE]
    rest = [cell for row in wide for cell in row[last + 1 :] if cell]
    draft.weighted |= any(map(is_number, rest))
    if not all(map(is_number, rest)) or columns not in ((0, 1), (1, 0)):
        draft.notes.append(f"Only columns {min(columns) + 1} and {last + 1} were used.")
    words = [name for name in draft.places if not is_number(name)]
    if 0 < 3 * len(words) <= len(draft.places) and len(words) < 4:
        line = next((line for row, line in zip(rows, lines, strict=True) if words[0] in row), None)
        if line:
            draft.notes.append(f"Line {line} has a vertex {shown(words[0])}, where most are numbers.")
