"""Column headings above the rows of a table."""

import re
from dataclasses import dataclass

from artemis.formats.draft import Draft
from artemis.formats.source import is_number, refusal, shown
from artemis.formats.typed.scraps import is_sentence
from artemis.formats.typed.table import PREAMBLE, SAMPLE, Row, Table, is_counting, is_short
from artemis.formats.typed.vocabulary import TITLE, is_heading

_SUFFIX = r"(?:node|vertex|name|label)?(?:id)?"
# Strongest first: a table with source, target, start and end has its dates in the last two.
_ENDS = [
    (re.compile(f"(?:{one}){_SUFFIX}"), re.compile(f"(?:{other}){_SUFFIX}"))
    for one, other in (
        ("source|src|from", "target|tgt|dst|dest|destination|to"),
        ("origin|origine|origen|von|quelle|de|sender|parent|tail|first", "dest|destination|destino|nach|ziel|"
         "cible|vers|receiver|recipient|child|head|second"),
        ("start|u", "end|v"),
    )
]  # fmt: skip
_NUMBERED = re.compile(r"(.+?)(?:1|a|one)")
_NEIGHBORS = re.compile("neighbou?rs|adjacent(?:to|vertices|nodes)?|adjacency(?:list)?|connections|conflicts")
_STYLES = (str.islower, str.isupper, re.compile(".*[a-z]").match, re.compile(r"\D*").fullmatch)


@dataclass(frozen=True)
class Heading:
    """`top` rows stand above the data. `columns` are an edge's two ends, where the heading tells them."""

    top: int = 0
    columns: tuple[int, int] | None = None
    lists_neighbors: bool = False


def plain_word(cell: str) -> str:
    return re.sub(r"[\W_]", "", cell[:100]).lower()


def find_heading(table: Table, draft: Draft) -> Heading:
    rows = table.rows
    if draft.format in ("edgelist-no-heading", "edgelist-counts"):
        return Heading()
    heading = _named(table) or Heading(_unlike_the_rest(table))
    if not heading.top and (draft.format == "edgelist-heading" or _is_plain_heading(table)):
        heading = Heading(1)
    if heading.top:
        _check_heads_edges(rows[heading.top - 1], table.lines[heading.top - 1])
        draft.offer(_skipped(table, heading.top), ["edgelist-no-heading"])
    elif _may_be_heading(rows):
        _check_heads_edges(rows[0], table.lines[0])
        note = f"Line {table.lines[0]}, {shown(' '.join(rows[0]))}, was read as data, not as a heading."
        draft.offer(note, ["edgelist-heading"])
    return heading


def _skipped(table: Table, top: int) -> str:
    last = f"{table.lines[top - 1]}, {shown(' '.join(table.rows[top - 1]).strip())},"
    return f"Line {last} was taken as a heading" + (", and the text above it as a title." if top > 1 else ".")


def _check_heads_edges(row: Row, line: int) -> None:
    words, heading = [plain_word(cell) for cell in row[:2]], f"the heading {shown(' '.join(row))}"
    if "weight" in words and not end_columns(row):
        raise refusal(line, f"{heading} lacks a column for one end of the edges")
    if words in (["id", "label"], ["id", "name"], ["vertex", "color"]) and not end_columns(row):
        raise refusal(line, f"{heading} belongs to a table of vertices, not of edges")


def end_columns(row: Row) -> tuple[int, int] | None:
    """The columns that a heading names as the two ends: source and target, or node 1 and node 2."""
    words = [plain_word(cell) for cell in row[:50]]
    for one, other in _ENDS:
        firsts = [i for i, word in enumerate(words) if one.fullmatch(word)]
        seconds = [i for i, word in enumerate(words) if other.fullmatch(word)]
        if firsts and seconds:
            return firsts[0], seconds[0]
    for i, word in enumerate(words):
        stem = _NUMBERED.fullmatch(word)
        for end in ("2", "b", "two") if stem and stem[1].isalpha() else ():
            if stem and stem[1] + end in words:
                return i, words.index(stem[1] + end)
    return None


def _named(table: Table) -> Heading | None:
    for i, row in enumerate(table.rows[:PREAMBLE]):
        others = [r for r in table.rows[: i + SAMPLE] if r != row]
        listing = [c for c, cell in enumerate(row[:4]) if c and _NEIGHBORS.fullmatch(plain_word(cell))]
        lists = bool(listing) and not end_columns(row) and (len(row) == 2 or table.separator != " ")
        columns = (0, listing[0]) if lists else end_columns(row)
        if len(row) > 2 and not row[0] and is_counting([r[0] for r in others[i:]]):
            return Heading(i + 1, columns or (1, 2))  # pandas and R leave the row numbers unnamed
        if columns and _heads_columns(row, columns, table.rows[:i], others[i:]):
            if table.separator == " " and not lists:
                return _among_spaces(i, row, columns, others[i:])
            return Heading(i + 1, columns, lists)
    return None


def _among_spaces(i: int, row: Row, columns: tuple[int, int], body: list[Row]) -> Heading:
    """Without separators a heading may have more words than columns, or none over the row numbers."""
    if body and all(len(r) < len(row) for r in body):
        return Heading(i + 1, (0, 1))
    if body and all(len(r) == len(row) + 1 for r in body) and is_counting([r[0] for r in body]):
        return Heading(i + 1, (columns[0] + 1, columns[1] + 1))
    return Heading(i + 1, columns)


def _heads_columns(row: Row, columns: tuple[int, int], above: list[Row], body: list[Row]) -> bool:
    """“u v” and “Room 1, Room 2” are data among their own kind, and so is any name that comes up again."""
    ends = [row[c] for c in columns]
    names = {r[c] for r in (*above, *body) for c in columns if c < len(r)}
    is_title = is_sentence(" ".join(row)) and any(end_columns(r) for r in body[:PREAMBLE])
    data_above = any(len(r) == len(row) and r[0] in {name for b in body for name in b} for r in above)
    if is_title or data_above or names & set(ends):
        return False
    words = [plain_word(end) for end in ends]
    if all(map(is_short, words)):
        return bool(body) and not any(is_short(name) and not name.isdigit() for name in names)
    if any(pattern.fullmatch(words[0]) for pattern, _ in _ENDS) or _NEIGHBORS.fullmatch(words[1]):
        return True
    return bool(body) and not any(plain_word(name)[:-1].startswith(words[0][:-1]) for name in names)


def _unlike_the_rest(table: Table) -> int:
    """How many rows at the top differ in kind from those below them."""
    rows = table.rows[:SAMPLE]
    for top in range(min(PREAMBLE, len(rows) - 1), 0, -1):
        body = rows[top:]
        names = {cell for row in body for cell in row}
        if all(_is_unlike(row, body, names, table.separator) for row in rows[:top]):
            return top
    return 0


def _is_unlike(row: Row, body: list[Row], names: set[str], separator: str) -> bool:
    text = " ".join(row[:50])
    words = [cell for cell in row if cell and not is_number(cell)]
    if not words or any(word in names for word in words if len(word) > 1 or len(row) < 3):
        return False
    if len(row) > 2 and not is_number(row[2]) and all(len(r) == len(row) and is_number(r[2]) for r in body):
        return True
    is_title = bool(TITLE.search(text)) or text.endswith(":") or is_sentence(text)
    if all(is_number(cell) for r in body for cell in r[:2]):
        return is_title or (not any(map(is_number, row[:2])) and (len(row) > 1 or not is_short(text)))
    if all(is_short(cell) for r in body for cell in r[:2]):
        return is_title or not any(map(is_short, row[:2]))
    if separator == " ":
        return is_title and all(len(r) < len(row) or len(r) <= 2 for r in body)
    if len(row) == 1:
        return is_title or all(len(r) > 1 for r in body)
    return is_title and not any(" " in name for name in names)


def _is_plain_heading(table: Table) -> bool:
    """Names that never come up again, and that are words for a kind of thing or are spelled unlike the rest."""
    first, body = table.rows[0][:2], table.rows[1:SAMPLE]
    if len(first) < 2 or len(body) < 2 or not all(set(first).isdisjoint(row[:2]) for row in body):
        return False
    names = {name for row in body for name in row[:2] if name}
    if first in (("0", "1"), ("V1", "V2"), ("X1", "X2")):  # pandas and R number unnamed columns
        return not any(re.fullmatch(first[0][:-1] + r"[-\d.]+", name) for name in names)
    if not _may_be_heading(table.rows):
        return False
    is_ruled = table.separator == "|" and table.lines[1] == table.lines[0] + 2
    is_unlike = len(body) > 2 and any(all(map(has, first)) and not any(map(has, names)) for has in _STYLES)
    return is_ruled or is_unlike or (any(map(is_heading, first)) and not any(map(is_heading, names)))


def _may_be_heading(rows: list[Row]) -> bool:
    if len(rows) < 2 or len(rows[0]) < 2 or any(is_short(cell) or is_number(cell) for cell in rows[0][:2]):
        return False
    first = set(rows[0][:2])
    return all(first.isdisjoint(row) for row in rows[1:])
