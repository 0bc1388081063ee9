"""JSON, and lists or dictionaries pasted with the lines of code around them."""

import json
import re
from typing import Any

from artemis.errors import InputError
from artemis.formats.brackets import name_of, top_level
from artemis.formats.draft import Draft, point
from artemis.formats.limits import (
    MAX_DEPTH,
    MAX_EDGES,
    MAX_VERTICES,
    check_depth,
    check_edges,
    check_vertices,
)
from artemis.formats.source import Source, check_index, count_matches, is_number, line_at, refusal, shown
from artemis.formats.typed.marks import ANY_MARK
from artemis.formats.typed.text import read_text
from artemis.formats.values import graphs_in, read_value

_NO_DATA = re.compile(
    r"(?m)^(?:>>> |In \[\d+\]: )?(?:import |from \S+ import |print\(|plt\.|nx\.draw|pos = nx\.).*"
)
_PROMPT = re.compile(r"(?m)^(?:>>>|\.\.\.|In \[\d+\]:|Out\[\d+\]:) ")
_FLAT = re.compile(r"""(?:(?<=[=:])|^) *[\[{]([^][(){}"':=]*+)[\]}][ ,;.]*$""", re.MULTILINE)
_VERTICES = re.compile(
    r"(?i)(?:^|[\s,;.])(?:V|nodes|vertices|(?:node|vertex)_?list|add_nodes_from|add_node)\W*$"
)
_CALL = re.compile(r"(\w+)$")
_HOLDS_DATA = re.compile(r"(?i)array|matrix|\w*graph|\w*View|add_\w*edges?\w*|from_\w+|list|set|dict|tensor")
_NAMED = re.compile(r"(\w+)\s*=")
_PAIR = re.compile(r"[(\[](\w++|'\w++'), ?(\w++|'\w++')[)\]]")
_LINK = re.compile(r'"source": ?("[^"]*+"|\d++),\s*+"target": ?("[^"]*+"|\d++)')
_LONG = 1 << 20


def read_literal(source: Source) -> Draft:
    _check_size(source.text)
    _check_ends(source.text)
    try:
        # Numbers stay as typed, so that 1 and 1.0 are the names they look like.
        value = json.loads(source.text, parse_int=str, parse_float=str, parse_constant=str)
    except RecursionError:
        check_depth(MAX_DEPTH + 1)
    except ValueError:
        return _read_code(source)
    if not isinstance(value, list | dict):
        raise refusal(1, "expected a list or an object")
    _check_nesting(value)
    try:
        return _read_one(graphs_in(value), source, Draft(source.format))
    except InputError:
        if len(source.text) > _LONG:
            raise
        return _read_code(source)  # slower, but it knows the line of the fault


def _check_size(text: str) -> None:
    check_edges(max(text.count('"source"'), text.count("'source'"), text.count('"from"')))
    if sum(map(text.count, "([{")) > MAX_EDGES:
        check_edges(
            count_matches(r"[\[({][^][(){},:]*+,[^][(){},:]*+[\])},]", text, 2 * MAX_EDGES) - MAX_VERTICES
        )
        check_edges(text.count("), (") + text.count("),(") + text.count(")\n(") + 1)
        check_edges(sum(map(text.count, "([{")) // 4)


def _check_ends(text: str) -> None:
    """In a long list of pairs or of links, the vertices can be counted without parsing it."""
    if len(text) <= _LONG:
        return
    names: set[str] = set()
    for edge in (_LINK if re.search("[:={]", text[100:]) else _PAIR).finditer(text):
        names.update(edge.groups())
        if len(names) > MAX_VERTICES:
            check_vertices(len(names), line_at(text, edge.start()))


def _check_nesting(value: Any) -> None:
    level, depth = [value], 0
    while level:
        depth += 1
        check_depth(depth)
        inside = (item for held in level for item in (held.values() if type(held) is dict else held))
        level = [item for item in inside if type(item) is not str and isinstance(item, list | dict)]


def _read_one(graphs: list[Any], source: Source, draft: Draft) -> Draft:
    draft.count = len(graphs)
    check_index(source.index, draft.count)
    read_value(graphs[source.index], draft)
    return draft


def _without_noise(text: str) -> str:
    """Drop prompts and lines that hold no data, and spell the textbook's notations alike. Lines stay put."""
    text = _PROMPT.sub("", _NO_DATA.sub("", text))
    text = re.sub(r"\b([VE])\([A-Z]\)", r"\1", text).replace("\\{", "{").replace("\\}", "}")
    text = re.sub(r"defaultdict\((?:<class '\w+'>|\w+),", "dict(", text)
    return re.sub(r"(?im)^ *+(vertices|nodes) *+:([^][(){}\n]++)$", r"\1 = {\2}", text)


def _read_code(source: Source) -> Draft:
    text = _without_noise(source.text)
    if loop := re.search(r"""(?m)^[^'"#\n]{0,200}?\bfor [\w, ()]{1,40} in .*""", text[:_LONG]):
        raise _not_run(line_at(text, loop.start()), loop[0])
    if flat := _without_flat_brackets(text):
        are_digit_pairs = re.search(r"\bE *+= *+\{(?:\d\d[, ]*+){2,}+\}", text) is not None
        key = source.format or ("edgelist-letters" if are_digit_pairs else "")
        return read_text(Source(flat, key, source.index))
    draft = Draft(source.format)
    named: dict[str, Any] = {}
    for line, before, value in top_level(text):
        _take_statement(line, before, value, named, draft)
    positions = named.pop("pos", None) if len(named) > 1 else None
    if (
        isinstance(loose := named.get(""), list)
        and len(loose) == 1
        and getattr(loose[0], "bracket", "") == "["
    ):
        named[""] = loose[0] if all(isinstance(item, str) for item in loose[0]) else loose
    graphs = [graph for value in named.values() for graph in graphs_in(value)]
    if not graphs and not draft.places:
        raise refusal(None, "there is no list of edges here, and code is not run")
    _read_one(graphs or [[]], source, draft)
    for key, at in positions.items() if isinstance(positions, dict) else ():
        draft.points[key] = point(*at) if isinstance(at, list) and len(at) == 2 else None
    return draft


def _without_flat_brackets(text: str) -> str | None:
    """One bracket around `ab, bc` or `1-2, 2-3` or `0 1; 1 0` adds nothing to typed text."""
    if sum(map(text.count, "([{")) > 2:
        return None
    text = re.sub(r"(?<=\})[ ,;]*(?:and )?(?=E *=)", "\n", text)
    bare, found = _FLAT.subn(lambda inside: inside[1], text)
    if not found or re.search(r"[\[({]", bare) or not bare.strip():
        return None
    if (found > 1 and not re.search("[=:]", bare)) or re.fullmatch(r"\s*+(?:\d++, *+){3,}+\d++\s*+", bare):
        return None
    return re.sub(r"(?im)^ *(?!V\b|vertices|nodes)\w+ *=", "", bare)


def _take_statement(line: int, before: str, value: Any, named: dict[str, Any], draft: Draft) -> None:
    """File one outermost bracket under the name it is assigned to. Loose pairs go together under ""."""
    leftover = before.strip(" ,;.:=")
    if re.fullmatch(r"[-+]?\d+(?:[.,]\d+)?", leftover) and named:
        draft.weighted, before, leftover = True, "", ""
    if value is None:
        if leftover and named and not re.fullmatch(r"\w+ *= *\d+|[\w.]+\.edges|edges?:?", leftover, re.I):
            raise refusal(line, f"expected edges in brackets, found {shown(before)}")
        if leftover:
            draft.notes.append(f"Line {line}, {shown(before)}, was skipped.")
        return
    call = found[1] if (found := _CALL.search(before)) and getattr(value, "bracket", "") == "(" else ""
    if before.endswith("Graph") and value and isinstance(value, list):  # Mathematica's Graph[{…}]
        call = "Graph"
    if call and not value:
        draft.directed |= "DiGraph" in call
        return
    if call and len(value) >= 1 and not isinstance(value[0], str) and call != "add_edge":
        value = value[0]
    if _VERTICES.search(before):
        for name in value[:1] if call == "add_node" else value:
            draft.vertex(name_of(name), line)
    elif (call and call != "and" and not _HOLDS_DATA.fullmatch(call)) or call.endswith("_graph"):
        raise _not_run(line, before)
    else:
        assigned = _NAMED.search(before)
        _file(assigned[1] if assigned else "", value, call, named)


def _not_run(line: int, code: str) -> InputError:
    return refusal(line, f"code such as {shown(code.strip())} is not run; paste the edges that it gives")


def _file(name: str, value: Any, call: str, named: dict[str, Any]) -> None:
    is_flat = isinstance(value, list) and all(isinstance(item, str) for item in value)
    if is_flat and value and (set(value) <= {*named, "V", "E"}) and (name or call):
        return  # G = (V, E), or add_edges_from(edges)
    if call.lower() in ("add_edge", "addedge"):
        value, name = [value[:2]], ""
    elif not name and isinstance(value, list) and value and isinstance(value[0], str):
        value = value if ANY_MARK.search(value[0]) and not is_number(value[0]) else [value]
    if isinstance(named.get(name), list) and isinstance(value, list) and not name:
        named[name].extend(value)
    else:
        named[name if name not in named else f"{name} {len(named)}"] = value
