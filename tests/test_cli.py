import json
import socket

import pytest

from artemis.cli import main

HEXAGON = "a b\nb c\nc d\nd e\ne f\nf a\n"


@pytest.fixture
def artemis(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "hexagon.txt").write_text(HEXAGON)
    (tmp_path / "pentagon.txt").write_text("a b\nb c\nc d\nd e\ne a\na a\n")
    (tmp_path / "broken.col").write_text("p edge 3 1\ne 1 x\n")
    return lambda line: (main(line.split()), *capsys.readouterr())


def test_color_as_json(artemis):
    status, out, err = artemis("color hexagon.txt --json")
    result = json.loads(out)
    assert (status, err) == (0, "") and len(result.pop("clique")) == 2
    colors = result.pop("colors")
    assert colors["a"] == colors["c"] == colors["e"] != colors["b"] == colors["d"] == colors["f"]
    assert result == {"vertices": 6, "edges": 6, "num_colors": 2, "optimal": True}


def test_an_uncertified_coloring_is_a_range_and_notes_go_to_stderr(artemis):
    status, out, err = artemis("color pentagon.txt")
    assert status == 0 and "between 2 and 3" in out and "loop" in err and "loop" not in out


def test_check(artemis):
    assert json.loads(artemis("check hexagon.txt --json")[1]) == {
        "verdict": "yes",
        "obstruction": None,
        "witness": [],
    }
    found = json.loads(artemis("check pentagon.txt --json")[1])
    assert (found["verdict"], found["obstruction"], sorted(found["witness"])) == (
        "no",
        "odd hole",
        list("abcde"),
    )


def test_trace_version_1(artemis):
    header, *events = map(json.loads, artemis("trace hexagon.txt")[1].splitlines())
    assert (header["format"], header["version"], header["vertices"]) == ("artemis-trace", 1, list("abcdef"))
    assert events[1] == {
        "step": 1, "kind": "non_simplicial_found", "scope": list("abcdef"), "t": "b", "u": "a", "v": "c", "C": ["a", "c"],
    }  # fmt: skip
    by_kind = {event["kind"]: event for event in reversed(events)}
    assert by_kind["outer_path_found"]["path"] == list("afedc")
    assert by_kind["interesting_set_found"]["depth"] == 0 and by_kind["contraction_undone"]["color"] in (1, 2)
    assert events[-1]["optimal"] is True and sorted(events[-1]["classes"]) == [list("ace"), list("bdf")]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("color missing.txt", "missing.txt"),
        ("color .", "folder"),
        ("trace broken.col", "line 2"),
        ("color hexagon.txt --format nope", "nope"),
        ("color hexagon.txt --index 3", "3"),
        ("color hexagon.txt --seed x", "--seed"),
        ("check hexagon.txt --budget nan", "--budget"),
        ("export hexagon.txt -o run.docx", ".docx"),
        ("export hexagon.txt -o nowhere/run.html", "cannot write"),
        ("export hexagon.txt -o hexagon.txt", "input"),
        ("serve --port 70000", "65535"),
        ("", "COMMAND"),
    ],
)
def test_bad_input_is_one_line_and_status_2(artemis, line, cause):
    status, out, err = artemis(line)
    assert (status, out, err.count("\n")) == (2, "", 1) and cause in err.replace("Line", "line")


def test_a_port_in_use_is_refused(artemis):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        status, _, err = artemis(f"serve --port {taken.getsockname()[1]}")
    assert status == 2 and "cannot serve" in err
