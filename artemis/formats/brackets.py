"""Nested brackets as Python, JSON, numpy or a textbook writes them. Nothing is ever evaluated.

`ast.literal_eval` would refuse bare names and numpy's missing commas, turn 1.0 and 1 into one vertex,
and take gigabytes on a large list. Here every scalar stays the text it was typed as.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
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
_ESCAPE = re.compile(r"\\(u[0-9a-fA-F]{4}|x[0-9a-fA-F]{2}|.)")
_CLOSING = {"(": ")", "[": "]", "{": "}"}
_WRAPPER = re.compile(
    r"(?i)(?:[\w.]+\.|new )?(?:u?int\d*|float\d*|str_?|array|matrix|(?:frozen)?set|list|tuple|dict|\w*View|\w*Edge)"
)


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


def name_of(value: Any) -> str:
    """A tuple used as a vertex is named as Python prints it."""
    if isinstance(value, str):
        return value
    if isinstance(value, list):
        return f"({', '.join(map(name_of, value))})"
    if isinstance(value, bool):
        return str(value).lower()
    raise refusal(
        line_of(value), f"expected the name of a vertex, found {shown('null' if value is None else value)}"
    )


def not_run(line: int, code: str) -> InputError:
    return refusal(line, f"code such as {shown(code.strip())} is not run; paste the edges that it gives")


def _items(values: Any, bracket: str, line: int) -> Items:
    items = Items(values)
    items.bracket, items.line = bracket, line
    return items


@dataclass
class _Open:
    bracket: str
    line: int
    wrapped: bool = False
    values: list[Any] = field(default_factory=list)
    # The places in `values` of what stood before a colon, and before an equals sign.
    keys: list[int] = field(default_factory=list)
    keywords: list[int] = field(default_factory=list)


def top_level(text: str) -> Iterator[tuple[int, str, Any]]:
    """(line, the text before it, value) for each outermost bracket. Leftover text has the value None."""
    stack: list[_Open] = []
    line, before, word = 1, "", ""
    for token in _TOKEN.finditer(text):
        kind, content = token.lastgroup, token[0]
        if kind in ("flat", "open"):
            check_depth(len(stack) + 1, line)
            wrapped = bool(stack) and word[-1:].isalnum() and not is_number(word)
            if wrapped and not _WRAPPER.fullmatch(word):
                raise not_run(line, word + content)
            if wrapped:
                stack[-1].values.pop()
            stack.append(_Open(content[0], line, wrapped))
        if kind in ("flat", "close"):
            value = _close(stack, content, line)
            line += content.count("\n")
            if stack:
                stack[-1].values.append(value)
            else:
                yield line_of(value) or line, before.strip(), value
                before = ""
        elif kind == "newline":
            if not stack and before.strip() and not before.rstrip().endswith("="):
                yield line, before.strip(), None
                before = ""
            line += 1
        elif not stack:
            before += content if kind and len(before) < 200 else ""
        elif kind and kind != "open":
            _add(stack[-1], kind, content, line)
        word = content if kind == "word" else ""
    if stack:
        raise refusal(stack[-1].line, f"the bracket “{stack[-1].bracket}” is never closed")
    if before.strip():
        yield line, before.strip(), None


def _add(group: _Open, kind: str, content: str, line: int) -> None:
    if kind == "word":
        group.values.extend(_words(content) if group.bracket == "[" else [content.strip()])
    elif kind == "string":
        group.values.append(intern(_unescape(content[1:-1])))
    elif kind in ("colon", "equals"):
        (group.keys if kind == "colon" else group.keywords).append(len(group.values) - 1)
    elif kind == "stray":
        raise refusal(line, "a quotation mark is opened and never closed")


def _words(content: str) -> list[str]:
    words = content.split()
    return words if all(is_number(word) or word == "..." for word in words) else [content.strip()]


def _unescape(content: str) -> str:
    if "\\" not in content:
        return content

    def character(escape: re.Match[str]) -> str:
        code = escape[1]
        if len(code) > 1:
            return chr(int(code[1:], 16))
        return " " if code in "ntr" else code if code in "\\/'\"" else escape[0]

    return _ESCAPE.sub(character, content).encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def _close(stack: list[_Open], content: str, line: int) -> Any:
    if not stack or content[-1] != _CLOSING[stack[-1].bracket]:
        raise refusal(line, f"the bracket “{content[-1]}” closes nothing that is open")
    group = stack.pop()
    if len(content) > 1:
        cells = content[1:-1].split("," if "," in content else None)
        group.values = list(map(intern, filter(None, map(str.strip, cells))))
    if group.keys or (group.bracket == "{" and not group.values):
        return _entries(group)
    values = group.values[: max(group.keywords[0], 0)] if group.keywords else group.values
    if group.wrapped and len(values) == 1:
        return values[0]
    return _items(values, group.bracket, group.line)


def _entries(group: _Open) -> Entries:
    values = group.values
    if group.keys != list(range(0, len(values), 2)) or len(values) % 2:
        raise refusal(group.line, "each entry of a dictionary needs one key, a colon and one value")
    entries = Entries()
    entries.line = group.line
    for key, value in zip(values[::2], values[1::2], strict=True):
        name = name_of(key)
        earlier = entries.setdefault(name, value)
        if earlier is not value and isinstance(earlier, list) and isinstance(value, list):
            earlier.extend(value)  # a vertex typed twice keeps both lists
    return entries
