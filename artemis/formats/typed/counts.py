"""Numbered vertices under a line of counts, and lists whose position names the vertex."""

from artemis.formats.draft import Draft
from artemis.formats.limits import MAX_VERTICES, check_edges, check_vertices
from artemis.formats.source import is_whole, refusal, shown
from artemis.formats.typed.table import Row, Table, is_mutual

Lists = tuple[list[Row], list[int]]


def take_counts(table: Table, draft: Draft) -> Table:
    """If the first line is “n m” or “n”, number the vertices and return the rows below it."""
    forced = draft.format == "edgelist-counts"
    rows, line = table.rows, table.lines[0]
    top = 2 if len(rows) > 2 and len(rows[0]) == len(rows[1]) == 1 < len(rows[2]) else 1
    counts = [cell for row in rows[:top] for cell in row]
    if len(counts) > 2 or not all(map(is_whole, counts)):
        if forced:
            raise refusal(
                line, f"expected the numbers of vertices and edges, found {shown(' '.join(counts))}"
            )
        return table
    n, m = int(counts[0]), int(counts[-1]) if len(counts) == 2 else None
    body = table.below(top)
    check_edges(len(body.rows) - sum(len(row) == 1 for row in body.rows))
    names = {cell for row in body.rows for cell in row[:2]}
    check_vertices(len(names))
    first = 0 if "0" in names else 1
    numbered = all(is_whole(name) and str(int(name)) == name and int(name) < n + first for name in names)
    all_edges = bool(body.rows) and all(len(row) > 1 for row in body.rows)
    fits = all_edges and (numbered or (len(names) == n and not any(map(is_whole, names))))
    text = f"Line {line}, {shown(' '.join(counts))}, was read as"
    agrees = m == len(body.rows) or (m is None and counts[0] != "0")
    declined = draft.format in ("edgelist-no-heading", "edgelist-heading")
    if not forced and (declined or not fits or not agrees):
        if fits and (agrees or str(m) not in names):
            draft.offer(f"{text} data, not as the size of the graph.", ["edgelist-counts"])
        return table
    check_vertices(n, line)
    if numbered:
        draft.number(n, first, line)
    if m is not None and m != len(body.rows):
        draft.notes.append(f"Line {line} announces {m:,} edges, but the file lists {len(body.rows):,}.")
    what = "the number of vertices" if m is None else "the numbers of vertices and edges"
    draft.offer(f"{text} {what}.", ["edgelist-no-heading"])
    return body


def by_position(table: Table, forced: bool) -> Lists | None:
    """The adjacency list meant when row i holds the neighbors of vertex i, as METIS writes under “n m”."""
    counts = table.rows[0]
    if len(counts) == 2 and all(map(is_whole, counts)):
        n, m = map(int, counts)
        if len(table.rows) - 1 <= n <= MAX_VERTICES and sum(map(len, table.rows)) == 2 * m + 2:
            lists = _numbered_rows(table.below(1), table.lines[0], n)
            if lists and is_mutual(lists):
                return lists, [table.lines[0] + v for v in range(1, n + 1)]
    if not forced:
        return None
    first = 0 if any("0" in row for row in table.rows) else 1
    return [(str(v), *row) for v, row in enumerate(table.rows, first)], table.lines


def by_degree(table: Table) -> Lists | None:
    """networkx's multiline adjacency list: a vertex and its degree, then a line for each neighbor."""
    lists: list[Row] = []
    lines: list[int] = []
    start = 0
    while start < len(table.rows):
        head = table.rows[start]
        if len(head) != 2 or not is_whole(head[1]):
            return None
        below = table.rows[start + 1 : start + 1 + int(head[1])]
        if len(below) < int(head[1]) or any(len(row) > 1 for row in below):
            return None
        lists.append((head[0], *(row[0] for row in below)))
        lines.append(table.lines[start])
        start += 1 + len(below)
    heads = {row[0] for row in lists}
    is_complete = len(heads) == len(lists) < len(table.rows) and all(map(heads.issuperset, lists))
    return (lists, lines) if is_complete else None


def _numbered_rows(body: Table, top_line: int, n: int) -> list[Row] | None:
    """A blank line stands for an isolated vertex."""
    if not body.rows:
        return None
    if len(body.rows) == n:
        return [(str(v), *row) for v, row in enumerate(body.rows, 1)]
    at = {line - top_line: row for line, row in zip(body.lines, body.rows, strict=True)}
    return [(str(v), *at.get(v, ())) for v in range(1, n + 1)] if max(at) <= n else None
