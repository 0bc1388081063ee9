"""The names of the students in a class list: plain text, CSV or a workbook, as a registry or a lecturer saves it."""

import csv
import re
from collections import Counter
from itertools import islice, zip_longest

from artemis.formats.decoding import decode
from artemis.formats.limits import check_bytes
from artemis.formats.names import distinct, normalized, visible
from artemis.formats.source import is_number, refusal, shown
from artemis.formats.typed.table import PREAMBLE, Row, Table, collect
from artemis.formats.typed.tidy import without_markers
from artemis.formats.workbook import is_archive, sheets

MAX_STUDENTS = 2_000
_LONGEST_NAME = 100
_OF = r"(?:student'?s?)?"
_HEADINGS = {
    "first": rf"{_OF}(?:(?:first|given|fore|christian)names?|first|vorname|prénom|nombres?|imię|имя|名)",
    "last": rf"{_OF}(?:(?:last|family|sur)names?|last|nachname|familienname|nomdefamille|apellidos?|cognome|nazwisko|фамилия|姓)",
    "name": rf"{_OF}(?:full|display|legal)?names?(?:ofstudent|lastfirst)?|(?:student|pupil|participant|learner)s?"
    r"|nome?|nomcomplet|nomprénom|naam|étudiante?s?|élèves?|alumn[oa]s?|studierender?|teilnehmer|фио|姓名|氏名",
    "id": r"(?:student|sis|user|sisuser|login)?(?:id|no|nr|number|idnumber)|matrikel\w*|e?mail\w*|username|学号",
}
_NO_STUDENT = re.compile(
    r"(?i)(?:total|count|average|mean|points possible)\b.*|\d+ students|student, test|test student"
)
_TITLE = re.compile(
    r"(?i).*(?:\b(?:class|course|list|roster|students|semester|term|section|group)\b|\w\w ?\d{3}|:$)"
)


def read_class_list(data: bytes, filename: str) -> list[str]:
    """Each student once, given name first, in the order of the file. Raises InputError with the cause.

    A row that is there twice is one student. Namesakes whose ID or e-mail address differs are numbered.
    """
    check_bytes(len(data))
    tables = sheets(data) if is_archive(data) else [_text_table(decode(data).text, filename)]
    tables = [table for table in tables if table.rows]
    if not tables:
        raise refusal(None, "the class list is empty; write one name a line")
    table = next(
        (table for table in tables if _heading(table)), max(tables, key=lambda table: len(table.rows))
    )
    top, columns = _heading(table) or _unheaded(table)
    students: dict[tuple[str, ...], str] = {}
    for row, line in zip(table.rows[top:], table.lines[top:], strict=True):
        cells = {role: row[i] for role, i in columns.items() if i < len(row)}
        name = _name(cells)
        if not name or _NO_STUDENT.fullmatch(cells.get("name") or name) or row in table.rows[:top]:
            continue
        if len(name) > _LONGEST_NAME or not _is_name(name):
            raise refusal(line, f"{shown(name)} does not look like a student's name")
        students.setdefault((name.casefold(), cells.get("id", "")), name)
    if not students:
        raise refusal(table.lines[0], "there is a heading, but no name below it")
    if len(students) > MAX_STUDENTS:
        raise refusal(None, f"the list has more students than the limit of {MAX_STUDENTS:,}")
    return distinct(students.values())


def _text_table(text: str, filename: str) -> Table:
    stated = re.match(r'(?i)"?sep=(.)"?[,;]* *(?=\n)', text)
    text = without_markers(normalized(text[stated.end() :] if stated else text))
    text = re.sub(r"(?m)^#(?: .*)?$| *<[^<>\s]+@[^<>\s]+>", "", text)
    sample = [line for line in re.sub(r'"[^"]*"', "", text[:20_000]).split("\n") if line.strip()]
    found = {mark: sum(mark in line for line in sample) for mark in "\t;|,"}
    mark = stated[1] if stated else next((m for m in found if 2 * found[m] >= len(sample) > 0), "\t")
    reader = csv.reader(text.splitlines(keepends=True), delimiter=mark, skipinitialspace=True)
    try:
        rows = [(reader.line_num, list(map(visible, row))) for row in islice(reader, 10 * MAX_STUDENTS)]
    except csv.Error:
        raise refusal(reader.line_num, "a quotation mark is opened and never closed") from None
    table = collect((numbered for numbered in rows if re.search(r"\w", "".join(numbered[1]))), mark)
    if (
        len(table.rows) == 1
        and all(" " in cell and _is_name(cell) for cell in table.rows[0])
        and not _heading(table)
    ):
        return collect(
            ((table.lines[0], [cell]) for cell in table.rows[0]), mark
        )  # a whole class on one line
    is_typed = not filename.lower().endswith(".csv") or all(", " in line for line in sample if "," in line)
    are_halves = max(map(len, table.rows), default=0) == 2 and all(
        _is_name(row[-1]) for row in table.rows[1:]
    )
    if mark == "," and is_typed and are_halves and not _heading(table):  # Last, First
        return Table([(", ".join(row),) for row in table.rows], table.lines, mark)
    return table


def _heading(table: Table) -> tuple[int, dict[str, int]] | None:
    """How many rows stand above the names, and the column of each part of a name."""
    for top, row in enumerate(table.rows[: 2 * PREAMBLE], 1):
        words = [re.sub(r"[\W_]", "", cell).lower() for cell in row]
        columns = {
            role: i
            for role, pattern in _HEADINGS.items()
            for i, word in reversed(list(enumerate(words)))
            if re.fullmatch(pattern, word) and (role == "id" or not _holds_numbers(table.rows[top:], i))
        }
        if "name" in columns and ("first" in columns) != ("last" in columns):  # Name, Vorname
            below = [row[columns["name"]] for row in table.rows[top:] if columns["name"] < len(row)]
            if not all(" " in cell for cell in below):
                columns["last" if "first" in columns else "first"] = columns.pop("name")
        if columns.keys() - {"id"}:
            return top, columns
    return None


def _holds_numbers(rows: list[Row], i: int) -> bool:
    cells = [row[i] for row in rows if i < len(row) and row[i]]
    return 2 * sum(map(_is_name, cells)) < len(cells)


def _unheaded(table: Table) -> tuple[int, dict[str, int]]:
    """The first column of names holds whole names, unless it and the next are single words for the most part."""
    rows = table.rows
    width = Counter(map(len, rows)).most_common(1)[0][0]
    titles = [
        i
        for i, row in enumerate(rows[: min(PREAMBLE, len(rows) - 1)], 1)
        if len(row) == 1 and (width > 1 or _TITLE.match(row[0]))
    ]
    top = sum(i == place for place, i in enumerate(titles, 1))
    cells = [[cell for cell in column if cell] for column in zip_longest(*rows[top:])]
    named = [i for i, column in enumerate(cells) if 2 * sum(map(_is_name, column)) > len(rows) - top]
    if not named:
        raise refusal(
            table.lines[top], f"found no column of names in {shown(', '.join(rows[top]))}; head one “Name”"
        )
    ids = [
        i for i, column in enumerate(cells) if i not in named and not all(len(cell) < 4 for cell in column)
    ]
    first, columns = named[0], {"id": ids[0]} if ids else {}
    if any(_is_name(rows[top][i]) for i in ids[:1] if i < len(rows[top])):
        top += 1  # a heading in another language, over a column of numbers or addresses
    if first + 1 in named and 2 * sum(" " in cell for cell in cells[first]) < len(cells[first]):
        return top, columns | {"first": first, "last": first + 1}
    return top, columns | {"name": first}


def _is_name(cell: str) -> bool:
    """Not a number, a code such as s1234567, an address or a grade."""
    return (
        not is_number(cell)
        and len(re.findall(r"[^\W\d_]", cell)) > cell.isascii()
        and not re.search(r"@|\d{3}|[=<>{}]", cell)
    )


def _name(cells: dict[str, str]) -> str:
    if "name" in cells and not {"first", "last"} <= cells.keys():
        last, _, first = cells["name"].partition(",")
        is_suffix = re.fullmatch(r"(?:Jr|Sr|II|III|IV)\.?", first.strip())
        return " ".join((cells["name"] if is_suffix else f"{first} {last}").split())
    return " ".join(f"{cells.get('first', '')} {cells.get('last', '')}".split())
