"""From a path or bytes to a Reading: decode, detect, read, simplify."""

import os
from collections.abc import Callable, Mapping
from pathlib import Path
from types import MappingProxyType

import networkx as nx

from artemis.formats.decoding import CODE_PAGES, decode
from artemis.formats.detect import detect
from artemis.formats.dimacs import read_dimacs
from artemis.formats.draft import Draft, Reading
from artemis.formats.edgelist import read_edgelist
from artemis.formats.graph6 import read_graph6
from artemis.formats.limits import MAX_BYTES, check_bytes
from artemis.formats.source import Source, check_index, refusal, shown

_READERS: dict[str, tuple[str, Callable[[Source], Draft]]] = {
    "edgelist": ("Edge list", read_edgelist),
    "dimacs": ("DIMACS", read_dimacs),
    "pace": ("PACE", read_dimacs),
    "graph6": ("graph6", read_graph6),
    "sparse6": ("sparse6", read_graph6),
}
FORMATS: Mapping[str, str] = MappingProxyType(
    {key: title for key, (title, _) in _READERS.items()} | CODE_PAGES
)


def read_graph(path: str | os.PathLike[str], format: str | None = None, index: int = 0) -> nx.Graph:
    """The simple undirected graph in a file, with its visible names as vertices.

    The format is detected unless given. `index` picks one of several graphs, from 0.
    Raises InputError when the file cannot be read as a graph.
    """
    return read_file(path, format, index).graph


def read_file(path: str | os.PathLike[str], format: str | None = None, index: int = 0) -> Reading:
    file = Path(path)
    try:
        with file.open("rb") as stream:
            check_bytes(os.fstat(stream.fileno()).st_size)
            data = stream.read(MAX_BYTES + 1)  # a pipe has no size to check beforehand
    except OSError as error:
        cause = "it is a folder" if os.path.isdir(file) else (error.strerror or "it cannot be opened").lower()
        raise refusal(None, f"cannot read {shown(file, 200)}: {cause}") from None
    return read_bytes(data, file.name, format, index)


def read_bytes(data: bytes, filename: str = "", format: str | None = None, index: int = 0) -> Reading:
    """Read an upload or pasted text. The file name only hints at the format."""
    key = format.lower() if format else None
    if key and key not in FORMATS:
        raise refusal(None, f"unknown format {shown(format)}; choose from {', '.join(FORMATS)}")
    check_bytes(len(data))
    draft = _read_text(data, filename, key, index)
    check_index(index, draft.count)
    return draft.finish(index)


def _read_text(data: bytes, filename: str, key: str | None, index: int) -> Draft:
    decoded = decode(data, key if key in CODE_PAGES else None)
    if not decoded.text or decoded.text.isspace():
        raise refusal(None, "there is nothing to read: the text is empty")
    if key not in _READERS:
        key = detect(decoded.text, filename)
    draft = _READERS[key][1](Source(decoded.text, key, index))
    draft.notes[:0] = decoded.notes
    draft.alternatives.extend(decoded.alternatives)
    return draft
