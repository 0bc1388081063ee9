"""Typed text: find its notation from the first lines, then read all of it that way."""

import re
from collections.abc import Iterator
from itertools import islice

from artemis.formats.draft import Draft
from artemis.formats.limits import check_edges
from artemis.formats.source import Line, Source, is_whole, numbered_lines, refusal, shown
from artemis.formats.typed.cells import has_hash_names, split_lines
from artemis.formats.typed.joined import read_joined
from artemis.formats.typed.layout import read_table
from artemis.formats.typed.marks import is_joined
from artemis.formats.typed.neighbors import has_colons, read_neighbors
from artemis.formats.typed.quoting import hide, restore
from artemis.formats.typed.table import SAMPLE, Table, check_rows, collect, is_short

# Written above an edge list whose first line could pass for a heading, for counts or for another format.
EDGE_LIST_MARK = "# edge list: every line is an edge or a vertex"

_LONGEST_SAMPLE = 1000
_STATED = re.compile(r'(?i)\s*"?sep=(.)"?[,;]* *$', re.MULTILINE)
_SECTION = re.compile(r"(?im)^ *(?:(vertices|nodes) *[:=]|(V) *=|edges *[:=]|E *=) *(.*)$")


def read_text(source: Source, draft: Draft | None = None) -> Draft:
    """`source.format` is empty when the layout is to be inferred."""
    draft = draft or Draft(source.format)
    text, stated = source.text, None
    if text.lstrip().startswith(EDGE_LIST_MARK) and source.format in ("", "edgelist"):
        return _read_marked(source)
    if hint := _STATED.match(text):  # Excel's way to name the separator
        text, stated = "\n" * hint[0].count("\n") + text[hint.end() :], hint[1]
    text = _take_sections(_without_ornament(text), draft)
    sample = _sample(text)
    if not sample:
        if not draft.places:
            raise refusal(None, "there is nothing to read but comments")
        draft.format = draft.format or "edgelist"
    elif draft.format not in ("matrix", "edgelist-columns") and not stated and _is_listing(sample):
        read_neighbors(_lines(text), sample, source.index, draft)
    elif draft.format != "matrix" and not stated and is_joined(sample, draft):
        check_edges(max(text.count(mark) for mark in ("->", "--", " - ", "→", "↔")))
        read_joined(_lines(text), sample, draft)
    else:
        check_rows(text)
        table = split_lines(_lines(text), sample, draft, stated)
        _note_doubtful_comments(text, table, draft)
        read_table(_letter_pairs(table, draft), draft)
    return draft


def _without_ornament(text: str) -> str:
    """Reduce a few notations, each known by its first lines, to names between spaces."""
    head = text[:_LONGEST_SAMPLE]
    if "[,1]" in head:  # R prints the row and column numbers of a matrix
        return re.sub(r"\[\d*+,\d*+\]", "", text)
    if re.search(r"\d *+& *+\d *+\\\\", head):  # a matrix in LaTeX
        return re.sub(r"&|\\\\|\\(?:begin|end)\{\w++\}", " ", text)
    if re.match(r"\s*+[<⟨]\w++, *+\w++[>⟩]", head):
        return re.sub("[<⟨]", "", re.sub("[>⟩],?", ";", text))
    if re.match(r"(?:\s*+\w++ (?:to|and) \w++ *+(?:\n|$)){2}", head):
        return re.sub(r"(?m)^( *+\w++) (?:to|and) ", r"\1 ", text)
    return text


def _read_marked(source: Source) -> Draft:
    draft = Draft("edgelist-no-heading")
    if _sample(source.text):
        read_text(Source(source.text, draft.format, source.index), draft)
    draft.format = "edgelist"
    draft.notes = [note for note in draft.notes if not note.startswith("Line ")]
    draft.alternatives.clear()
    return draft


def _is_listing(sample: list[str]) -> bool:
    """In `a-b: 5` the colon comes before a weight."""
    return has_colons(sample) and not all(re.fullmatch(r"[^:]*[->][^:]*:\s*[\d.]+\s*", c) for c in sample)


def _lines(text: str) -> Iterator[Line]:
    start = [content for _, content in islice(numbered_lines(text, ("# ",)), SAMPLE)]
    named = has_hash_names([hide(content[:_LONGEST_SAMPLE])[0] for content in start])
    return numbered_lines(text, ("# ", "##", "%", "//") if named else ("#", "%", "//"), indent=True)


def _sample(text: str) -> list[str]:
    """The first lines with their quoted names hidden, long ones cut at a separator."""
    sample = []
    for _, content in islice(_lines(text), SAMPLE):
        if len(content) > _LONGEST_SAMPLE:
            content = hide(content[: 20 * _LONGEST_SAMPLE])[0][:_LONGEST_SAMPLE]
            content = next((content.rpartition(mark)[0] for mark in ";, " if mark in content), content)
        sample.append(re.sub(r"\s#\s.*", "", hide(content)[0]))
    return sample


def _take_sections(text: str, draft: Draft) -> str:
    """Read a line “Vertices: a, b, c” and drop the word from “Edges: a-b”, keeping the line numbers."""
    cut = text.find("\n", 20 * _LONGEST_SAMPLE)
    head, tail = (text, "") if cut < 0 else (text[:cut], text[cut:])

    def section(found: re.Match[str]) -> str:
        rest = found[3].strip()
        if is_whole(rest):
            draft.notes.append(f"{shown(found[0].strip())} was skipped.")
        elif not (found[1] or found[2]):
            return rest
        else:
            masked, names = hide(rest.strip("{}[]"))
            for name in masked.split(",") if "," in masked else masked.split():
                if name.strip():
                    draft.vertex(restore(name, names))
        return ""

    return _SECTION.sub(section, head) + tail


def _note_doubtful_comments(text: str, table: Table, draft: Draft) -> None:
    """In a CSV file, a line that starts with “#1,” may well be data."""
    if table.separator in ",;":
        doubtful = re.search(rf"(?m)^[#%][^\s{table.separator}]+{table.separator}.*", text[: 1 << 20])
        line = text.count("\n", 0, doubtful.start()) + 1 if doubtful else 0
        if doubtful and line not in table.lines:
            draft.notes.append(f"Line {line}, {shown(doubtful[0])}, was skipped as a comment.")


def _letter_pairs(table: Table, draft: Draft) -> Table:
    """Textbooks write the edge between a and b as `ab`."""
    forced = draft.format == "edgelist-letters"
    may_guess = draft.format in ("", "edgelist") and sum(map(len, table.rows)) <= SAMPLE
    if not table.rows or not (forced or may_guess):
        return table
    cells = [(line, cell) for line, row in zip(table.lines, table.rows, strict=True) for cell in row]
    pairs = [(line, cell, _two_names(cell)) for line, cell in cells]
    for line, cell, pair in pairs:
        if not pair and forced:
            raise refusal(line, f"expected an edge such as “ab”, found {shown(cell)}")
        if not pair:
            return table
    one_a_line = all(len(row) == 1 for row in table.rows)
    no_edge_list = len(cells) > 2 and (len(table.rows) == 1 or one_a_line)
    ends = [name for _, _, pair in pairs for name in pair]
    declared = set(ends) <= set(draft.places)
    if not (forced or declared or (no_edge_list and len(set(ends)) < len(ends) and not ends[0].isdigit())):
        return table
    draft.offer(f"{shown(cells[0][1])} was read as an edge, not as one name.", ["edgelist-columns"])
    return collect(((line, pair) for line, _, pair in pairs), "[")


def _two_names(cell: str) -> list[str]:
    names = list(cell) if len(cell) == 2 else re.findall(r"[^\W\d]\d+|.", cell[:20])
    return names if len(names) == 2 and names[0] != names[1] and all(map(is_short, names)) else []
