"""Nested brackets as Python, JSON, numpy or a textbook writes them. Nothing is ever evaluated.

`ast.literal_eval` would refuse bare names and numpy's missing commas, turn 1.0 and 1 into one vertex,
and take gigabytes on a large list. Here every scalar stays the text it was typed as.
"""

import re
from collections.abc import Iterable, Iterator
from sys import intern
from typing import Any

from artemis.errors import InputError
from artemis.formats.limits import check_depth
from artemis.formats.source import is_number, refusal, shown

_TOKEN = re.compile(
    r"""(?P<flat>\([^][(){}"'“‘\#:;=\n]*+\)|\[[^][(){}"'“‘\#:;=]*+\])
      | (?P<open>[\[({]) | (?P<close>[\])}]) | (?P<comma>[,;]) | (?P<colon>:) | (?P<equals>=(?!>))
      | (?P<newline>\n) | (?:\#|//)[^\n]* | [^\S\n]+
      | (?P<string>"(?:[^"\\\n]|\\.)*+"|'(?:[^'\\\n]|\\.)*+'|“[^“”\n]*+”|‘[^‘’\n]*+’)
      | (?P<word>[^][(){},;:="'“‘\s](?:[^][(){},;:=\#\n]|(?<!\s)\#)*+)
      | (?P<stray>.)""",
    re.VERBOSE,
)
_ESCAPE = re.compile(r"""\\(?:([\\/'"])|u([0-9a-fA-F]{4})|x([0-9a-fA-F]{2})|[ntr])""")
_CLOSING = {"(": ")", "[": "]", "{": "}"}
_UNOPENED = "the bracket “{}” closes nothing that is open"
_WRAPPER = re.compile(
    r"(?i)(?:[\w.]+\.|new )?(?:u?int\d*|float\d*|str_?|array|matrix|(?:frozen)?set|list|tuple|dict|\w*View|\w*Edge)"
)
Tokens = Iterator[tuple[str, str, int]]  # kind, text and line


class Items(list[Any]):
    """A list, tuple or set, and the line it starts on."""

    __slots__ = ("bracket", "line")
    bracket: str
    line: int


class Entries(dict[str, Any]):
    """A dictionary, and the line it starts on."""

    __slots__ = ("line",)
    line: int


def line_of(value: Any) -> int | None:
    return getattr(value, "line", None)


def is_list_of(value: Any, kind: type) -> bool:
    return isinstance(value, list) and bool(value) and all(isinstance(item, kind) for item in value)


def name_of(value: Any) -> str:
    """A tuple used as a vertex is named as Python prints it."""
    if isinstance(value, str):
        return value
    if isinstance(value, list):
        return f"({', '.join(map(name_of, value))})"
    if isinstance(value, bool):
        return str(value).lower()
    found = shown("null" if value is None else value)
    raise refusal(line_of(value), f"expected the name of a vertex, found {found}")


def not_run(line: int, code: str) -> InputError:
    return refusal(line, f"code such as {shown(code.strip())} is not run; paste the edges that it gives")


def _tokens(text: str) -> Tokens:
    line = 1
    for token in _TOKEN.finditer(text):
        if kind := token.lastgroup:
            yield kind, (content := token[0]), line
            line += content.count("\n") if "\n" in content else 0


def top_level(text: str) -> Iterator[tuple[int, str, Any]]:
    """(line, the text before it, value) for each outermost bracket. Leftover text has the value None."""
    before = ""
    for kind, content, line in (tokens := _tokens(text + "\n")):
        if kind in ("flat", "open"):
            yield line, before.strip(), _group(content, line, tokens, 1)
            before = ""
        elif kind == "close":
            raise refusal(line, _UNOPENED.format(content))
        elif kind != "newline":
            before += content if len(before) < 200 else ""
        elif before.strip() and not before.rstrip().endswith("="):
            yield line, before.strip(), None
            before = ""
    if before.strip():
        yield line, before.strip(), None


def _group(opening: str, line: int, tokens: Tokens, depth: int) -> Any:
    """What stands between this bracket and its partner. Keyword arguments are left out."""
    check_depth(depth, line)
    if len(opening) > 1:  # a bracket with no other inside is one token
        cells = opening[1:-1].split("," if "," in opening else None)
        return _items(map(intern, filter(None, map(str.strip, cells))), opening[0], line)
    values: list[Any] = []
    before: dict[str, list[int]] = {"colon": [], "equals": []}  # the places of what stood before these marks
    word = ""
    for kind, content, at in tokens:
        if kind == "close":
            if content != _CLOSING[opening]:
                raise refusal(at, _UNOPENED.format(content))
            if before["colon"] or (opening == "{" and not values):
                return _entries(values, before["colon"], line)
            return _items(
                values[: max(before["equals"][0], 0)] if before["equals"] else values, opening, line
            )
        if kind in ("flat", "open"):
            is_call = (word[-1:].isalnum() or word[-1:] == "_") and not is_number(word)
            if is_call and not _WRAPPER.fullmatch(values.pop()):
                raise not_run(at, word + content)
            value = _group(content, at, tokens, depth + 1)
            values.append(value[0] if is_call and isinstance(value, list) and len(value) == 1 else value)
        elif kind == "word":
            are_numbers = opening == "[" and all(is_number(w) or w == "..." for w in content.split())
            values.extend(content.split() if are_numbers else [content.strip()])
        elif kind == "string":
            values.append(intern(_unescape(content[1:-1]) if "\\" in content else content[1:-1]))
        elif kind in before:
            before[kind].append(len(values) - 1)
        elif kind == "stray":
            raise refusal(at, "a quotation mark is opened and never closed")
        word = content if kind == "word" else ""
    raise refusal(line, f"the bracket “{opening}” is never closed")


def _items(values: Iterable[Any], bracket: str, line: int) -> Items:
    items = Items(values)
    items.bracket, items.line = bracket, line
    return items


def _unescape(content: str) -> str:
    plain = _ESCAPE.sub(lambda code: code[1] or chr(int(code[2] or code[3] or "20", 16)), content)
    return plain.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def _entries(values: list[Any], keys: list[int], line: int) -> Entries:
    if keys != list(range(0, len(values), 2)) or len(values) % 2:
        raise refusal(line, "each entry of a dictionary needs one key, a colon and one value")
    entries = Entries()
    entries.line = line
    for key, value in zip(values[::2], values[1::2], strict=True):
        earlier = entries.setdefault(name_of(key), value)
        if earlier is not value and isinstance(earlier, list) and isinstance(value, list):
            earlier.extend(value)  # a vertex typed twice keeps both lists
    return entries
