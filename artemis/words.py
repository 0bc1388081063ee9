"""Wording that messages and narration share."""


def counted(number: int, one: str, many: str = "") -> str:
    """A number with its noun: 1 color, 3 colors."""
    return f"{number:,} {one if number == 1 else many or one + 's'}"
