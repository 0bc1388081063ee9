"""What stands around the edges: `n = 4`, `V = {1, ..., 8}`, and words such as “Edges:”."""

import re
from itertools import islice

from artemis.formats.draft import Draft
from artemis.formats.limits import check_vertices
from artemis.formats.source import is_whole, line_at, refusal, shown
from artemis.formats.typed.quoting import hide, restore
from artemis.formats.typed.table import is_short
from artemis.formats.typed.vocabulary import EDGES, VERTICES

_START, _HEAD = 1 << 13, 1 << 18
_INDEX = r"(?:_?[\d₀-₉]|_[A-Z]|['′]|[ ]?\([A-Z]_?[\d₀-₉]?\))?"
_LABEL = re.compile(
    rf"""(?mx) (?: ^[ \t]*+ (?:\#+[ ](?=\w+:?$))? | [,;.][ ]*+ | (?<=[}}\]\d])[ ]++(?=(?:and[ ])?[\w()]+[ ]?=)
      | ^[\w ,]{{1,60}}?[ ](?=[VE]{_INDEX}[ ]?=) )
    (?i:(?:and|where|with|the|let|const|var|int)[ ]+)*
    (?: (?P<count> [nN] | \|V\| | (?i:(?:number[ ]of[ ]|num_?|n_)(?:vertices|nodes|courses)) ) (?=[ ]*=[ ]*\d|(?<=s):[ ]*\d)
      | (?P<size> m | \|E\| | (?i:(?:number[ ]of[ ]|num_?)edges) ) (?=[ ]*=[ ]*\d|(?<=s):[ ]*\d)
      | (?P<vertices> V{_INDEX}(?=[ ]*[=:]) | (?i:{VERTICES})(?:[ ]V)? )
      | (?P<edges> E{_INDEX}(?=[ ]*[=:]) | (?i:{EDGES})(?:[ ]E)? | [Gg]raph(?=:.*\w[ ]?[-–]+>?[ ]?\w,) ) )
    (?:[ ]\(\d+\))? (?:[ ]*+[=:]|[ ]are\b:?|[,;\t ]*$)[ \t]*+"""
)
_PAIR = re.compile(
    r"(?m)^[^{}\n]{0,60}?(?:Graph\[|(?<![\w(])\() *(?:V *= *)?(\{[^][(){}]*\}) *,(\s*)(?:E *= *)?(\{[^=]*\}|∅) *[)\]][.;]?$"
)
_NAMING = re.compile(
    rf"(?m)^[\w ]{{0,40}}?\b[A-Z]{_INDEX} *=? *\(V{_INDEX}, *E{_INDEX}\)[\w ,]*?(?:[:.,]? *$|:|(?=\bV))"
)
_RANGE = re.compile(r"(?:(\D*?)(\d+|[a-zA-Z]),)?(\D*?)(\d+|[a-zA-Z]),\.\.\.,\3(\d+|[a-zA-Z])")
_DOTS = re.compile(r"[ ,]*(?:(?:[.·] ?){2,}|[…⋯]|(?<=\d) to (?=\d))[ ,]*|(?<=^[01])[-–](?=\d+$)")
_COUNT = re.compile(r"\s*\[?(\d{1,12})\]?(?: *[,;.](?! ?[\d.·…⋯])| *(?=\n|\Z))")
_IN_BRACKETS = r"\s*[\[{(]([^][(){}]*)[\]})][ ,;.]*"
_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")


def take_sections(text: str, draft: Draft) -> str:
    """Declare the vertices and their number, and leave the edges. A second V and E make a second graph."""
    text = _NAMING.sub("", _PAIR.sub(r"V = \1,\2E = \3", text[:_START])) + text[_START:]
    found = islice(_LABEL.finditer(text, 0, _HEAD), 200) if _LABEL.search(text, 0, _START) else ()
    if not (labels := list(filter(_is_label, found))):
        return text
    kinds = "".join((label.lastgroup or " ")[0] for label in labels)
    starts = [0, *(labels[again.end()].start() for again in re.finditer("(?<=.)e(?=[cs]*v[cs]*e)", kinds))]
    chosen = draft.choose(len(starts))
    start, stop = [*starts, len(text)][chosen : chosen + 2]
    labels = [label for label in labels if start <= label.start() < stop]
    kept = "\n" * text.count("\n", 0, start) + text[start : labels[0].start()]
    for label, end in zip(labels, [*(label.start() for label in labels[1:]), stop], strict=True):
        kept += _take(label, text[label.end() : end], end < stop, draft)
    return kept


def _is_label(label: re.Match[str]) -> bool:
    """Not within brackets, nor a comment, nor the vertex E of an adjacency list, nor a name in the last column."""
    text, word = label.string, label[label.lastgroup or 0]
    before = text[: label.start() + 1]
    is_inside = sum(map(before.count, "([{")) > sum(map(before.count, ")]}"))
    if is_inside or re.search(r"(?:#|//|%).*.\Z", before[-200:]):
        return False
    if label[0].lstrip().startswith("#"):
        return len(re.findall(rf"(?im)^#+ (?:{VERTICES}|{EDGES}):?$", text)) > 1
    if word[0] in "VE" and len(word) < 4 and ":" in label[0]:
        return sorted(re.findall(r"(?m)^ *(\w)\w? *:", text)) == ["E", "V"]
    return bool(re.search("[=:]| are", label[0])) or not before[-2:-1].strip() or label.start() == 0


def _take(label: re.Match[str], after: str, is_closed: bool, draft: Draft) -> str:
    """What is left for the notations, of a label and the text up to the next one."""
    kind, line, number = label.lastgroup, line_at(label.string, label.start()), _COUNT.match(after)
    is_list = kind == "vertices" and re.match(r"\s*\d+\n *\d+ *(?:\n|\Z)", after)
    if number and not is_list and (kind != "edges" or re.match(r"(?i)\W*edges *[:=] *\d", label[0] + after)):
        draft.announced = (int(number[1]), line) if kind in ("count", "vertices") else draft.announced
        return "\n" * number[0].count("\n") + after[number.end() :].lstrip(" ")
    if kind == "edges":
        after, name = re.sub(r"\A(?:∅|\{ *\})", "", after), re.sub(r"\W", "", label[kind])
        return f" {name} = {after}" if after.startswith(("[", "{", "(")) else after
    block = r"\s*[^:=]*?(?=\s*\Z|\n.*[:=])|" if is_closed and after.startswith("\n") else ""
    listed = re.match(rf"{_IN_BRACKETS}|(?!\s*[\[{{(]|(?:\w+\()?range\()(?:{block}\s*(?:.*, *\n)*.*)", after)
    if not listed or kind != "vertices":
        return label[0] + after
    for name in _names(listed[0] if listed[1] is None else listed[1], line, draft):
        draft.vertex(name, line)
    return "\n" * listed[0].count("\n") + after[listed.end() :]


def _names(listed: str, line: int, draft: Draft) -> list[str]:
    masked, quoted = hide(re.sub(r"\s#\s.*", "", listed).strip())
    masked = _DOTS.sub(",...,", re.sub(r"(?<!\.)\.\Z|(?<=,) *and |(?<=\w) and (?=\w+\.?\Z)", ",", masked))
    are_short = all(map(is_short, re.findall(r"\w+", masked))) and not re.search(r"[a-zA-Z] \d", masked)
    spaced = are_short or not re.search("[,;\t\n]", masked.strip(","))
    names = [name.strip() for name in re.split(r"[,;\s]" if spaced else "[,;\t\n]", masked) if name.strip()]
    while "..." in names:
        at = names.index("...")
        if names[at + 1 : at + 2] and names[at + 1].endswith("n") and draft.announced:
            names[at + 1] = names[at + 1][:-1] + str(draft.announced[0])
        names[at : at + 1] = _between(names[max(at - 2, 0) : at + 2], line)
    return [restore(name, quoted) for name in names]


def _between(names: list[str], line: int) -> list[str]:
    """What the dots stand for in `1, 2, ..., 8`, in `v1, ..., v8` or in `a, ..., h`."""
    typed = ",".join(names)
    found = _RANGE.fullmatch(typed.translate(_DIGITS)) or _RANGE.fullmatch(",".join(names[1:]))
    if not found or found[4].isdigit() != found[5].isdigit():
        raise refusal(line, f"it is not clear what the dots stand for in {shown(typed)}; write {{1, ..., 8}}")
    ends = found[2] or found[4], found[4], found[5]
    before, first, last = (int(end) if is_whole(end) else ord(end[0]) for end in ends)
    step = first - before if found[1] == found[3] and first > before else 1
    check_vertices((last - first) // step, line)
    digits = {plain: low for low, plain in _DIGITS.items()} if typed != typed.translate(_DIGITS) else {}
    spell = (lambda v: f"{v:0{len(found[4])}}") if found[4].isdigit() else chr
    return [found[3] + spell(v).translate(digits) for v in range(first + step, last, step)]
