"""What every reader starts from: the text, its numbered lines, and the wording of a refusal."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from artemis.errors import InputError
from artemis.words import counted

Line = tuple[int, str]

_BLOCK = 1 << 16
_NUMBER = re.compile(r"[-+−]?(?:\d+(?:[.,' \xa0\u202f]\d+)*\.?|[.,]\d+)(?:[eE][-+]?\d+)?")


@dataclass(frozen=True)
class Source:
    """Decoded text with LF line ends, the format to read it in, and which of its graphs is wanted."""

    text: str
    format: str = ""
    index: int = 0


def numbered_lines(text: str, comments: tuple[str, ...] = (), indent: bool = False) -> Iterator[Line]:
    """Lines that are neither blank nor comments, split a block at a time so that a refusal is cheap."""
    start = number = 0
    while start < len(text):
        end = text.find("\n", start + _BLOCK)
        end = len(text) if end < 0 else end
        for line in text[start:end].split("\n"):
            number += 1
            content = line.strip()
            if content and not content.startswith(comments):
                yield number, line if indent else content
        start = end + 1


def line_at(text: str, offset: int) -> int:
    return text.count("\n", 0, offset) + 1


def count_matches(pattern: str, text: str, limit: int) -> int:
    """How often the pattern occurs, counted no further than one past the limit."""
    return sum(1 for _ in islice(re.finditer(pattern, text), limit + 1))


def refusal(line: int | None, cause: str) -> InputError:
    return InputError(f"Line {line}: {cause}." if line else f"{cause[0].upper()}{cause[1:]}.")


def shown(value: object, width: int = 40) -> str:
    """A piece of the user's text, short and printable enough for a one-line message."""
    text = str(value)
    short = "".join(c if c.isprintable() else " " for c in text[:width])
    return f"“{short}…”" if len(text) > width else f"“{short}”"


def is_whole(word: str) -> bool:
    """Whether int() takes it: isdigit alone lets in superscripts and thousands of digits."""
    return word.isascii() and word.isdigit() and len(word) <= 100


def is_number(word: str) -> bool:
    """Any way of writing a weight, with a decimal point or comma. Only its being zero ever matters."""
    return len(word) <= 100 and _NUMBER.fullmatch(word) is not None


def whole_number(word: str, line: int | None, what: str) -> int:
    if not is_whole(word):
        raise refusal(line, f"{what} should be a whole number, not {shown(word)}")
    return int(word)


def check_index(index: int, count: int) -> None:
    if not 0 <= index < count:
        holds = counted(count, "graph")
        raise refusal(None, f"there is no graph at index {index}: the file holds {holds}, counted from 0")
