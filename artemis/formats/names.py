"""Visible vertex names: one line of text each, and no two alike."""

import re
from collections.abc import Iterable

_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\xa0\u2028\u2029]+")
_UNWRITABLE = re.compile(r"[\ud800-\udfff\u200b\ufeff\ufffe\uffff]")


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
