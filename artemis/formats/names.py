"""Visible vertex names: one line of text each, and no two alike."""

import re
import unicodedata
from collections.abc import Iterable

_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\xa0\u2028\u2029]+")
_UNWRITABLE = re.compile(r"[\ud800-\udfff\u200b\ufeff\ufffe\uffff]")
_TYPESETTING = "ﬀﬁﬂﬃﬄﬅﬆ\xad\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2060\u2066\u2067\u2068\u2069"
_UNSEEN = re.compile(r"[\u034f\u061c\u180e\u200c\u200d\u2061-\u2064\ufe00-\ufe0f]")
_SAME_SHAPE = str.maketrans(
    "АВЕКМНОРСТХаеорсухіјѕΑΒΕΖΗΙΚΜΝΟΡΤΥΧο’‘ʼ‐‑–−", "ABEKMHOPCTXaeopcyxijsABEZHIKMNOPTYXo'''----"
) | {wide: wide - 0xFEE0 for wide in range(0xFF01, 0xFF5F)}


def normalized(text: str) -> str:
    """One spelling for accents, without the ligatures, soft hyphens and direction marks of typeset text."""
    if text.isascii():
        return text
    for mark in filter(text.__contains__, _TYPESETTING):
        text = text.replace(mark, unicodedata.normalize("NFKC", mark) if mark.isalpha() else "")
    return unicodedata.normalize("NFC", text)


def look(name: str) -> str:
    """The same for two names that the eye cannot tell apart."""
    return " ".join(_UNSEEN.sub("", normalized(name)).translate(_SAME_SHAPE).split()).removesuffix(".")


def visible(name: object) -> str:
    """The name as typed, less what no page or file can show."""
    return _UNWRITABLE.sub("\ufffd", _CONTROLS.sub(" ", str(name))).strip()


def distinct(names: Iterable[str]) -> list[str]:
    """Number the later bearers of a name, without taking a name that another vertex has."""
    wanted = [name or "unnamed" for name in names]
    taken = set(wanted)
    last: dict[str, int] = {}
    result = []
    for name in wanted:
        if name not in last:
            last[name] = 1
            result.append(name)
            continue
        free = name
        while free in taken:
            last[name] += 1
            free = f"{name} ({last[name]})"
        taken.add(free)
        result.append(free)
    return result
