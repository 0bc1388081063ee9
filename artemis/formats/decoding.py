"""Bytes to text, however the file was saved."""

import codecs
import re
from dataclasses import dataclass

from artemis.formats.source import line_at, refusal, shown

CODE_PAGES = {
    "cp1252": "Western European text (Windows-1252)",
    "cp1250": "Central European text (Windows-1250)",
    "cp1251": "Cyrillic text (Windows-1251)",
    "cp932": "Japanese text (Shift JIS)",
    "cp936": "Chinese text (GBK)",
    "cp949": "Korean text (Windows-949)",
    "cp850": "DOS text (code page 850)",
    "mac-roman": "Macintosh text (Mac Roman)",
}
# UTF-32 comes first: its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_TEXT = (
    (rb"%PDF-", "a PDF document, not a graph file"),
    (rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF....WEBP", "a picture, not a graph file"),
    (rb"\x1f\x8b|BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!\x1a", "a compressed file: unpack it first"),
    (rb"\xd0\xcf\x11\xe0", "an old or password-protected Office file: save it as .xlsx or .csv"),
    (rb"\x80[\x02-\x05]|\x93NUMPY", "binary Python data: save the graph as GraphML or an edge list"),
    (rb"\{\\rtf", "rich text (RTF): save it as plain text"),
    (rb"version https://git-lfs", "a Git LFS pointer: download the file it stands for"),
)
_DECLARED = re.compile(rb"""\s*<\?xml[^>]{0,200}encoding\s*=\s*["']([\w-]{1,30})""")
# What the letters outside ASCII look like when a code page is the right one.
_SCRIPTS = {
    "cp1251": r"\b[Ѐ-Я]?[а-џ]+\b|\b[Ѐ-Я]+\b",
    "cp932": r"[\u3000-\u30ff\u4e00-\u9fff]+",
    "cp949": r"[가-힣]+",
    "cp936": r"[\u3000-\u303f\u4e00-\u9fff]+",
}
_CONTROLS = bytes([*range(9), *range(14, 32)])


@dataclass(frozen=True)
class Decoded:
    text: str
    notes: tuple[str, ...] = ()
    alternatives: tuple[str, ...] = ()


def decode(data: bytes, code_page: str | None = None) -> Decoded:
    """Follow what the file marks or declares; guess a code page only when it is not UTF-8, and say so."""
    for signature, what in _NOT_TEXT:
        if re.match(signature, data, re.DOTALL):
            raise refusal(None, f"this is {what}")
    if wide := _wide_encoding(data):
        try:
            data, code_page = data.decode(wide).encode(), None
        except UnicodeError:
            raise refusal(None, f"this is binary data, or {wide.upper()} text that is damaged") from None
    data = data.rstrip(b"\x00\x1a").replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    _check_is_text(data)
    data = data.removeprefix(codecs.BOM_UTF8)
    for encoding in () if code_page else ("utf-8", _declared_encoding(data)):
        if (text := _attempt(data, encoding)) is not None:
            return Decoded(_tidy(text))
    return (None if code_page else _mostly_utf8(data)) or _from_code_page(data, code_page)


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[0:400:2].count(0), data[1:400:2].count(0)
    if max(even, odd) > min(len(data), 400) / 10 and min(even, odd) <= max(even, odd) / 8:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _check_is_text(data: bytes) -> None:
    offsets = [offset for byte in _CONTROLS if (offset := data.find(byte)) >= 0]
    if offsets:
        line = data.count(b"\n", 0, min(offsets)) + 1
        raise refusal(line, f"this is binary data, not text (it has the byte {data[min(offsets)]:#04x})")


def _declared_encoding(data: bytes) -> str:
    declared = _DECLARED.match(data)
    name = declared[1].decode().lower() if declared else ""
    return name if re.match(r"iso|latin|windows|cp|shift|euc|gb|big5|koi|mac", name) else "ascii"


def _attempt(data: bytes, encoding: str) -> str | None:
    try:
        return data.decode(encoding)
    except (UnicodeError, LookupError):
        return None


def _mostly_utf8(data: bytes) -> Decoded | None:
    """UTF-8 into which another program wrote a few bytes of its own."""
    text = data.decode("utf-8", "surrogateescape")
    letters = re.findall(r"[^\x00-\x7f]", text[: 1 << 20])
    if 3 * sum("\udc80" <= letter <= "\udcff" for letter in letters) > len(letters):
        return None
    stray = re.search(r"[\udc80-\udcff]", text)
    line = line_at(text, stray.start()) if stray else 1
    western = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}
    note = f"Line {line} has a byte that is not UTF-8; it was read as Windows-1252."
    return Decoded(_tidy(text.translate(western)), (note,))


def _likely_pages(data: bytes) -> list[str]:
    """Accents come one or two at a time; whole words of high bytes are another script."""
    start = re.search(rb"[\x80-\xff]", data)
    sample = data[start.start() : start.start() + 4000] if start else b""
    if not re.search(rb"[\x80-\xff]{4}|(?:[\x81-\x83][@-~]){2}", sample):
        return ["cp1252", "cp1250", "cp1251"]

    def misfits(page: str) -> float:
        text = sample.decode(page, "replace")
        foreign = re.compile(r"[^\x00-\x7f]").findall
        return len(foreign(re.sub(_SCRIPTS[page], "", text))) / max(1, len(foreign(text)))

    return [*sorted(_SCRIPTS, key=misfits), "cp1252"]


def _from_code_page(data: bytes, chosen: str | None) -> Decoded:
    possible = [page for page in _likely_pages(data) if _attempt(data, page) is not None]
    page = chosen or (possible[0] if possible else "cp850")
    text = _attempt(data, page)
    if text is None:
        raise refusal(None, f"the file is not {CODE_PAGES[page]}")
    letter = re.search(r"[^\x00-\x7f]", text)
    if not letter:
        return Decoded(text)
    before = re.split(r"\W", text[max(0, letter.start() - 15) : letter.start()])[-1]
    word = before + re.split(r"[^\w\x80-\uffff]", text[letter.start() : letter.start() + 15])[0]
    note = (
        f"The file was read as {CODE_PAGES[page]}, not UTF-8, "
        f"so line {line_at(text, letter.start())} has {shown(word)}."
    )
    return Decoded(_tidy(text), (note,), tuple(p for p in possible if _attempt(data, p) != text))


def _tidy(text: str) -> str:
    """Drop the invisible marks that joined files and web pages leave, which would split a vertex in two."""
    for mark in "\ufeff\u200b":
        text = text.replace(mark, "")
    for line_end in "\x85\u2028\u2029\x0b\x0c":
        text = text.replace(line_end, "\n")
    return text.replace("\xa0", " ")
