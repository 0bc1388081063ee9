"""Users' text inside Streamlit's Markdown."""

import re

from artemis.teaching.prose import plain

_JOINER = "\u2060"


def escape(text: str) -> str:
    """Markdown that shows `text` as typed, on one line.

    Streamlit finds emoji codes, addresses and arrows after it has removed backslashes, so those are
    also broken up with an invisible word joiner.
    """
    broken = re.sub(r"(:(?=\S)|@|www(?=\.)|[-<>](?=[->=]))", rf"\1{_JOINER}", " ".join(plain(text).split()))
    return re.sub(r"([!-/:-@\[-`{-~])", r"\\\1", broken)


def sentence(message: str) -> str:
    """A message with a capital and a full stop."""
    first, _, rest = message.partition(" ")
    return f"{first.capitalize() if first.isalpha() and first.islower() else first} {rest}".rstrip(". ") + "."
