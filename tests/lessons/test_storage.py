import base64
import json
import tracemalloc
import zlib
from contextlib import suppress
from dataclasses import replace
from itertools import combinations, islice
from urllib.parse import parse_qs, urlsplit

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from artemis.algorithm.listener import events_of
from artemis.algorithm.replay import Replay
from artemis.errors import InputError
from artemis.formats.names import visible
from artemis.lessons.lesson import Lesson, pack_edges
from artemis.lessons.opening import open_bytes
from artemis.lessons.storage import is_lesson_file, lesson_file, link_token, read_lesson_file, read_link
from tests.fixtures.v1.states import FOLDER, STATES, link_of

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=120)
FILE = (FOLDER / "scripted.json").read_bytes()
TOKEN = link_of("scripted").partition("g=")[2]
IN_TOKEN = json.loads(zlib.decompress(base64.urlsafe_b64decode(TOKEN[2:] + "==")))


def token_of(data):
    data = data if isinstance(data, bytes) else json.dumps(data).encode()
    return "1." + base64.urlsafe_b64encode(zlib.compress(data)).decode().rstrip("=")


def file_with(**fields):
    return json.dumps(json.loads(FILE) | fields).encode()


def from_link(name):
    query = parse_qs(urlsplit(link_of(name)).query)
    return replace(read_link(query["g"][0]), step=int(query["step"][0]))


def from_file(name):
    return open_bytes((FOLDER / f"{name}.json").read_bytes(), f"{name}.json").lesson


@pytest.mark.parametrize("opened", [from_link, from_file])
@pytest.mark.parametrize("name", STATES)
def test_version_1_opens_at_the_same_state(name, opened):
    lesson = opened(name)
    state = Replay(lesson.graph())
    for event in islice(lesson.events(), lesson.step + 1):
        state.apply(event)
    keys = ["scope", "T", "C", "U", "Z", "M", "A", "B", "K", "L", "marked", "path", "pair", "clique"]
    assert {
        "title": lesson.title,
        "step": lesson.step,
        "event": event.kind,
        "sets": {key: {lesson.names[v] for v in getattr(state, key)} for key in keys if getattr(state, key)},
        "merged": [[lesson.names[v] for v in group] for group in state.merged.values() if len(group) > 1],
        "third vertex at": lesson.positions[2],
    } == STATES[name]


@st.composite
def lessons(draw):
    words = st.text(min_size=1, max_size=6).map(visible).filter(bool)
    names = draw(st.lists(words, max_size=8, unique=True))
    pairs = list(combinations(range(len(names)), 2))
    edges = draw(st.sets(st.sampled_from(pairs))) if pairs else ()
    coordinate = st.floats(allow_nan=False, allow_infinity=False)
    positions = draw(st.none() | st.tuples(*[st.tuples(coordinate, coordinate)] * len(names))) or None
    lesson = Lesson(draw(words), tuple(names), pack_edges(edges), positions, draw(st.none() | st.integers()))
    picks, run = [], lesson.run()
    run.chooser = lambda choice: picks.append(choice.candidates[-1]) or picks[-1]
    list(events_of(run))
    return replace(lesson, choices=tuple(picks[: draw(st.integers(0, 9))]), step=draw(st.integers(0, 10**6)))


@seeded
@given(lessons())
def test_links_and_files_give_back_the_lesson(lesson):
    assert read_link(link_token(lesson)) == lesson
    for encoding in ("utf-8", "utf-8-sig", "utf-16"):
        assert open_bytes(lesson_file(lesson).encode(encoding), "saved.txt").lesson == lesson


def usable_or_refused(read, data):
    with suppress(InputError):
        lesson = read(data)
        assert read_lesson_file(lesson_file(lesson).encode()) == lesson
        assert list(lesson.events())[-1].kind == "finished"


@seeded
@given(st.integers(0, len(TOKEN)), st.integers(0, 3), st.text(max_size=3))
def test_a_mangled_link_is_the_same_lesson_or_refused(at, cut, inserted):
    with suppress(InputError):
        assert read_link(TOKEN[:at] + inserted + TOKEN[at + cut :]) == read_link(TOKEN)


def test_a_link_cut_short_anywhere_is_called_damaged():
    for length in range(len(TOKEN)):
        with pytest.raises(InputError, match="link is damaged"):
            read_link(TOKEN[:length])


@seeded
@given(st.integers(0, len(FILE)), st.integers(0, 3), st.binary(max_size=2) | st.from_regex(rb"\A[-0-9.,e]\Z"))
def test_a_mangled_file_is_a_lesson_or_refused(at, cut, inserted):
    usable_or_refused(read_lesson_file, FILE[:at] + inserted + FILE[at + cut :])


SCALARS = st.none() | st.booleans() | st.integers(-1, 9) | st.integers() | st.floats() | st.text(max_size=2)


@seeded
@given(st.sampled_from([*IN_TOKEN, "edges", "version"]), st.recursive(SCALARS, st.lists, max_leaves=9))
def test_any_value_in_any_field_is_a_lesson_or_refused(key, value):
    usable_or_refused(read_lesson_file, file_with(**{key: value}))
    usable_or_refused(read_link, token_of(IN_TOKEN | {key: value}))


def test_a_link_that_swells_is_refused_before_it_is_unpacked():
    token = token_of(b'{"title":"' + b"a" * 5_000_000 + b'"}')
    assert len(token) < 7_500
    tracemalloc.start()
    with pytest.raises(InputError, match="unpacks to more than 300,000 bytes"):
        read_link(token)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 1_500_000


@pytest.mark.parametrize(
    ("read", "data", "message"),
    [
        (read_link, "3" + TOKEN[1:], "has version 3"),
        (
            read_link,
            token_of(IN_TOKEN | {"choices": [0, 0, 0]}),
            "link is damaged: one of the recorded choices",
        ),
        (read_link, token_of(IN_TOKEN | {"gaps": [81]}), "link is damaged"),
        (read_link, token_of(b"[" * 100_000), "stops being JSON"),
        (read_lesson_file, file_with(version=3), "has version 3"),
        (read_lesson_file, file_with(choices=[0, 0, 0]), "file is damaged: one of the recorded choices"),
        (read_lesson_file, file_with(vertices=list(map(str, range(5001)))), "more than 5,000 vertices"),
        (read_lesson_file, file_with(edges=[[0, 9]]), '"edges" should be pairs of vertex numbers'),
        (read_lesson_file, file_with(positions=[[0, 0]]), '"positions" should be one'),
        (read_lesson_file, FILE[:60], "stops being JSON at line 1"),
    ],
    ids=lambda value: value if isinstance(value, str) and " " in value else "",
)
def test_a_refusal_names_its_cause(read, data, message):
    with pytest.raises(InputError, match=message):
        read(data)


def test_names_in_a_file_are_cleaned_like_those_of_any_graph():
    names = ["a\nb", "a b", "", "\x1b[31m", *"56789"]
    assert read_lesson_file(file_with(vertices=names)).names[:4] == ("a b", "a b (2)", "unnamed", "[31m")


def test_a_graph_that_only_mentions_the_format_is_not_a_lesson_file():
    assert not is_lesson_file(b'{"nodes": [{"id": "artemis-lesson"}], "links": []}')


def test_a_large_graph_has_no_link_but_has_a_file():
    lesson = Lesson.of(nx.gnp_random_graph(400, 0.3, seed=1), "Large")
    assert link_token(lesson) is None
    assert read_lesson_file(lesson_file(lesson).encode()) == lesson
