"""Version 2 of links and lesson files. Never edit the files in fixtures/v2: people keep such files."""

import json
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from artemis.errors import InputError
from artemis.lessons.storage import lesson_file, link_token, read_lesson_file, read_link
from artemis.player.notes import notes_data, with_notes_data
from artemis.teaching.gallery import GALLERY
from tests.fixtures.v1.states import FOLDER as V1
from tests.fixtures.v1.states import STATES, link_of

V2 = Path(__file__).parents[1] / "fixtures/v2"
FILE = (V2 / "noted.json").read_bytes()
TOKEN = (V2 / "noted.link").read_text("ascii").strip().partition("g=")[2]
TOUR = GALLERY["tour"].lesson


def file_with(**fields):
    return json.dumps(json.loads(FILE) | fields).encode()


@pytest.mark.parametrize(
    ("read", "stored"), [(read_link, TOKEN), (read_lesson_file, FILE)], ids=["link", "file"]
)
def test_version_2_opens_with_its_notes_on_the_same_steps(read, stored):
    lesson = read(stored)
    assert lesson.title == "Week 5: <i>even</i> pairs"
    assert dict(lesson.notes) == {
        0: "</script> $x_1$ **Граф** 图",
        12: 'Why not vertex 1?\nAsk the room: 50% say "it sees 6".',
    }
    events = list(lesson.events())
    assert [events[step].kind for step in lesson.marked] == [
        "interesting_set_found",
        "outer_path_found",
        "pair_chosen",
        "pair_contracted",
    ]


@pytest.mark.parametrize("name", STATES)
def test_a_lesson_without_notes_is_still_written_as_the_release_wrote_it(name):
    stored, token = (V1 / f"{name}.json").read_bytes(), link_of(name).partition("g=")[2]
    assert json.loads(lesson_file(read_lesson_file(stored))) == json.loads(stored)
    assert link_token(read_link(token)).startswith("1.")


def test_version_1_still_ignores_fields_of_the_new_names():
    lesson = read_lesson_file(file_with(version=1, notes="mine", marked=True))
    assert (lesson.notes, lesson.marked) == ((), ())


@settings(derandomize=True, database=None, deadline=None, max_examples=80)
@given(st.dictionaries(st.integers(0, 99), st.text(max_size=12), max_size=4), st.lists(st.integers(0, 99)))
def test_any_notes_come_back_from_a_link_a_file_and_the_browser(notes, marked):
    lesson = TOUR.with_notes(notes, marked)
    assert read_link(link_token(lesson)) == read_lesson_file(lesson_file(lesson).encode()) == lesson
    assert with_notes_data(TOUR, json.loads(json.dumps(notes_data(lesson)))) == lesson
    assert link_token(lesson)[0] == ("2" if lesson.notes or marked else "1")
    assert hash(lesson.without_notes()) == hash(TOUR)


def test_a_note_keeps_its_lines_and_loses_its_control_characters():
    assert TOUR.with_notes({3: " a\r\n\x1b[31mb\n", 1: " \n"}, [4, 2, 4]) == replace(
        TOUR, notes=((3, "a\n[31mb"),), marked=(2, 4)
    )


@pytest.mark.parametrize(
    "fields",
    [
        {"notes": ["a"]},
        {"notes": {"-1": "a"}},
        {"notes": {"01": "a"}},
        {"notes": {"9" * 5000: "a"}},
        {"notes": {"1": 2}},
        {"notes": {"1": "\ud800"}},
        {"marked": [-1]},
        {"marked": [True]},
        {"marked": "1-4"},
    ],
)
def test_bad_notes_and_marks_are_refused_by_name(fields):
    with pytest.raises(InputError, match=f'"{next(iter(fields))}" should be'):
        read_lesson_file(file_with(**fields))


@pytest.mark.parametrize("seed", [None, *range(6)])
def test_another_run_keeps_just_the_notes_on_the_steps_before_it_differs(seed):
    events = list(TOUR.events())
    lesson = TOUR.with_notes({step: f"on {step}" for step in range(len(events))}, range(0, len(events), 2))
    other = lesson.with_run(seed)
    theirs, kept = list(other.events()), len(other.notes)
    assert (other.seed, other.notes) == (seed, lesson.notes[:kept])
    assert other.marked == tuple(range(0, kept, 2))
    assert theirs[:kept] == events[:kept]
    assert kept == len(events) if seed is None else theirs[kept] != events[kept]
