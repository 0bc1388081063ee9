"""Each limit refuses what is past it, also when a small file only claims or swells to that size."""

import io
import zipfile

import pytest

from artemis.errors import InputError
from artemis.formats import read_bytes, read_file
from artemis.formats.limits import MAX_BYTES, MAX_DEPTH, MAX_EDGES, MAX_VERTICES

TOO_MANY = range(MAX_VERTICES + 1)
OVER = MAX_EDGES + 1
DEEP = MAX_DEPTH + 1
CLUMP = "{" + " ".join(map(str, range(1000))) + "}"

PAST = {
    "vertices": {
        "edgelist": lambda: "\n".join(f"0 {v}" for v in TOO_MANY),
        "one row": lambda: " ".join(map(str, TOO_MANY)),
        "counts": lambda: "1000000000 1\n1 2",
        "dimacs": lambda: "p edge 1000000000 0",
        "sparse6": lambda: ":~~~~~~~~",
        "pajek": lambda: "*Vertices 1000000000",
        "mtx": lambda: "%%MatrixMarket matrix coordinate pattern general\n1000000000 1000000000 0",
        "graphml": lambda: "<graphml><graph>" + "".join(f'<node id="{v}"/>' for v in TOO_MANY),
        "dictionary": lambda: str({v: [] for v in TOO_MANY}),
    },
    "edges": {
        "edgelist": lambda: "a b\n" * OVER,
        "dimacs": lambda: "p edge 10 1000000000",
        "graph6": lambda: "~?^?" + "~" * (1984 * 1983 // 12),
        "dot": lambda: f"graph {{ {CLUMP} -- {CLUMP} }}",
        "gml": lambda: "graph [" + "edge []" * OVER,
        "pairs": lambda: "[" + "(1, 2), " * OVER + "]",
        "matrix": lambda: ("1 " * 1100 + "\n") * 1100,
    },
    "nesting": {
        "brackets": lambda: "(" * DEEP + ")" * DEEP,
        "json": lambda: "[" * DEEP + "]" * DEEP,
        "json past Python's own limit": lambda: "[" * 100_000,
        "graphml": lambda: "<graphml>" + "<a>" * DEEP,
        "gml": lambda: "graph [" + " a [" * DEEP,
        "dot": lambda: "graph " + "{" * DEEP,
    },
}


@pytest.mark.parametrize(("limit", "case"), [(limit, case) for limit in PAST for case in PAST[limit]])
def test_past_a_limit(limit, case):
    with pytest.raises(InputError, match=f"{limit} .*limit"):
        read_bytes(PAST[limit][case]().encode())


def test_the_most_vertices_allowed():
    text = "\n".join(f"0 {v}" for v in range(1, MAX_VERTICES))
    assert len(read_bytes(text.encode()).graph) == MAX_VERTICES


def test_too_many_bytes(tmp_path):
    with (tmp_path / "big").open("wb") as stream:
        stream.truncate(MAX_BYTES + 1)
    with pytest.raises(InputError, match="20 MB"):
        read_file(tmp_path / "big")
    with pytest.raises(InputError, match="20 MB"):
        read_bytes(bytes(MAX_BYTES + 1))


ENTITY = '<!DOCTYPE graphml [<!ENTITY a "aaaa">]><graphml><graph><node id="&a;"/></graph></graphml>'


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_xml_entities(encoding):
    with pytest.raises(InputError, match="entities"):
        read_bytes(ENTITY.encode(encoding))


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("xl/sheet.xml", lambda: " " * (MAX_BYTES + 1), "Unpacked, the workbook is larger"),
        ("xl/sheet.xml", lambda: ENTITY, "entities"),
        ("word/document.xml", lambda: "<a/>", "not an .xlsx workbook"),
    ],
)
def test_archives(name, content, message):
    with zipfile.ZipFile(out := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(name, content())
    with pytest.raises(InputError, match=message):
        read_bytes(out.getvalue())
