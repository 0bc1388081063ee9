"""Paths, encodings, and the Reading itself."""

import pickle

import pytest

from artemis.errors import InputError
from artemis.formats import FORMATS, read_bytes, read_file, read_graph

TEXT = "Géométrie Algèbre\nAlgèbre Logique\n"


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n", "\n\n"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_a_file_reads_the_same_however_it_was_saved(encoding, line_end):
    graph = read_bytes(TEXT.replace("\n", line_end).encode(encoding)).graph
    assert list(graph.edges) == [("Géométrie", "Algèbre"), ("Algèbre", "Logique")]


@pytest.mark.parametrize(("name", "page"), [("Łódź", "cp1250"), ("Москва", "cp1251"), ("東京", "cp932")])
def test_a_guessed_code_page_is_said_and_the_right_one_can_be_reached(name, page):
    data = f"a {name}\nb a".encode(page)
    guess = read_bytes(data)
    assert "not UTF-8" in guess.notes[0]
    assert name in guess.graph or page in guess.alternatives
    assert set(guess.alternatives) <= set(FORMATS)
    assert name in read_bytes(data, format=page).graph


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b"\xef\xbb\xbf \r\n", "empty"),
        (b"\x89PNG\r\n\x1a\n", "picture"),
        (b"%PDF-1.7", "PDF"),
        (b"\x1f\x8b\x08", "unpack"),
        (b"{\\rtf1 a b}", "plain text"),
        (b"a b\nc \x01d", "Line 2: this is binary"),
        (b"\xff\xfea\x00b", "damaged"),
    ],
)
def test_what_is_not_text_is_named(data, cause):
    with pytest.raises(InputError, match=cause):
        read_bytes(data)


def test_paths(tmp_path):
    file = tmp_path / "g.txt"
    file.write_text("b a\n")
    assert list(read_graph(file)) == list(read_graph(str(file))) == ["b", "a"]
    with pytest.raises(InputError, match="no such file"):
        read_file(tmp_path / "missing")
    with pytest.raises(InputError, match="folder"):
        read_file(tmp_path)
    with pytest.raises(InputError, match=r"Unknown format.*edgelist"):
        read_file(file, format="png")
    with pytest.raises(InputError, match="holds 1 graph,"):
        read_file(file, index=1)


def test_a_reading_says_what_was_simplified_and_can_be_pickled():
    reading = pickle.loads(pickle.dumps(read_bytes(b"a b\nb a\nb b\nc\n")))
    assert (list(reading.graph), list(reading.graph.edges)) == (["a", "b", "c"], [("a", "b")])
    assert reading.notes == ("Dropped 1 loop.", "Merged 1 repeated edge.")


@pytest.mark.parametrize(
    ("name", "page"),
    [("Москва", "cp1251"), ("東京タワー", "cp932"), ("서울역", "cp949"), ("北京大学图书馆", "cp936")],
)
def test_other_scripts_are_recognized(name, page):
    assert name in read_bytes(f"a,{name}".encode(page)).graph


def test_a_stray_byte_leaves_the_rest_as_utf8():
    reading = read_bytes("Géométrie Algèbre\n".encode() + b"Zo\xeb Alg\xc3\xa8bre")
    assert list(reading.graph) == ["Géométrie", "Algèbre", "Zoë"]
    assert reading.notes[0].startswith("Line 2 has a byte")
