"""What the figures show, read back from their scenes."""

from dataclasses import replace
from itertools import combinations

import networkx as nx
import pytest

from artemis.algorithm.replay import Replay
from artemis.drawing.run_story import run_story
from artemis.figures import fonts
from artemis.figures.panel import Panels
from artemis.figures.scene import Circle, Polygon, Strokes, Text
from artemis.figures.thinning import select
from artemis.figures.worksheet import exercises
from artemis.lessons.lesson import Lesson, pack_edges
from artemis.teaching.gallery import GALLERY
from artemis.teaching.practice.questions import predict_questions
from artemis.teaching.roles import ROLES
from artemis.teaching.story import Frame, Story, Stride

TOUR = GALLERY["tour"].lesson


def drawn(lesson):
    story = run_story(lesson)
    panels = Panels(story, 400, 250)
    return panels, panels.step(lesson.step, story.frame(lesson.step))


def of_kind(scene, kind):
    return [mark for mark in scene.marks if isinstance(mark, kind)]


def words(scene):
    return [text.text for text in of_kind(scene, Text)]


@pytest.mark.parametrize("key", ["tour", "wheel", "odd-prism"])
def test_every_step_draws_the_edges_of_the_contracted_graph_once(key):
    lesson = GALLERY[key].lesson
    story, state = run_story(lesson), Replay(lesson.graph())
    panels = Panels(story, 400, 250)
    vertex = panels.placement.places.index
    for event, frame in zip(lesson.events(), story.frames, strict=True):
        state.apply(event)
        strokes = [
            s for mark in of_kind(panels.graph(replace(frame, lines={})), Strokes) for s in mark.strokes
        ]
        edges = sorted(sorted([vertex(s[0]), vertex(s[-1])]) for s in strokes)
        assert edges == sorted(map(sorted, state.graph.edges))


def test_an_edge_and_its_band_bend_together_round_a_vertex_in_the_way():
    story = Story("", ("a", "b", "c"), ((0, 0), (1, 0), (2, 0)), ((0, 2),), ())
    panels = Panels(story, 400, 250)
    band, _, edge = of_kind(panels.graph(Frame("", lines={"path": [(2, 0)]})), Strokes)
    [(p, control, q)] = edge.strokes
    assert band.strokes == ((q, control, p),)
    curve = [(1 - t) ** 2 * p + 2 * t * (1 - t) * control + t**2 * q for t in (i / 50 for i in range(51))]
    assert min(abs(point - panels.placement.places[1]) for point in curve) > 1.3 * panels.placement.radius


def test_positions_are_kept_to_scale_with_y_upward():
    panels, _ = drawn(TOUR)
    given, places = [complex(x, -y) for x, y in TOUR.positions], panels.placement.places
    scale = abs(places[1] - places[0]) / abs(given[1] - given[0])
    for u, v in combinations(range(len(given)), 2):
        assert places[u] - places[v] == pytest.approx((given[u] - given[v]) * scale, abs=0.6)


def test_a_merged_vertex_carries_both_names():
    shown = words(drawn(replace(TOUR, step=13))[1])
    assert "2+5" in shown
    assert not {"2", "5"} & set(shown)


def test_roles_are_told_apart_without_color_and_explained():
    panels, scene = drawn(replace(TOUR, step=12))
    graph = panels.graph(panels.story.frame(12))
    bodies = [shape for shape in of_kind(graph, Polygon) if shape.style.stroke]
    assert sorted(len(shape.corners) for shape in bodies) == [4, 4, 6, 6, 6]
    assert sorted(word for word in words(graph) if word in "ABKL") == list("ABBKLL")
    assert {f"{ROLES[key].name}: {ROLES[key].meaning}" for key in "TCABKL"} <= set(words(scene))
    assert "2 sees all of K and 5 sees all of L" in " ".join(words(scene))


def test_final_colors_carry_their_numbers():
    lesson = replace(TOUR, names=tuple("abcdefghi"))
    story = run_story(lesson)
    *_, last = story.frames
    numbers = [int(word) for word in words(Panels(story, 400, 250).graph(last)) if word.isdigit()]
    assert numbers == [last.colors[v] for v in range(9)]


@pytest.mark.parametrize(
    "lesson",
    [
        Lesson("Empty", (), b""),
        Lesson("One", ("a",), b""),
        Lesson("Far", ("a", "b"), pack_edges([(0, 1)]), ((-1e308, 0), (1e308, 1e-300))),
        replace(TOUR, names=tuple(f"{i}{'W' * 500}" for i in range(9)), step=12),
    ],
    ids=lambda lesson: lesson.title,
)
def test_nothing_leaves_the_figure(lesson):
    _, scene = drawn(lesson)
    assert scene.height < 600
    for text in of_kind(scene, Text):
        width = fonts.width_of(text.text, text.size, text.face)
        left = text.at.real - width / 2 * text.centered
        assert -0.01 <= left <= left + width <= scene.width + 0.01
    for circle in of_kind(scene, Circle):
        assert circle.radius <= circle.center.real <= scene.width - circle.radius


def test_a_character_that_no_font_has_is_spelled_out(monkeypatch):
    monkeypatch.setattr(fonts, "_installed", list)
    monkeypatch.setattr(fonts, "_source", fonts._source.__wrapped__)
    assert fonts.printable("\u2068Граф\u2069 e\u0301\t图\x00") == "Граф é [U+56FE][U+0000]"


def test_a_long_run_is_thinned_but_keeps_its_start_its_coloring_and_its_end():
    story = run_story(Lesson.of(nx.cycle_graph(70), "Ring"))
    frames = list(story.frames)
    phases = [step for step, frame in enumerate(frames) if frame.stride >= Stride.PHASE]
    chosen = select(story, 60)
    assert len(chosen.steps) == 24
    assert list(chosen.steps[:6]) == phases[:6]
    assert {next(i for i, frame in enumerate(frames) if frame.colors), len(frames) - 1} < set(chosen.steps)
    assert set(chosen.steps) < set(phases)
    assert f"24 of the {len(phases)} phases" in chosen.note()


@pytest.mark.parametrize("key", GALLERY)
def test_no_picture_of_a_worksheet_shows_what_is_asked(key):
    lesson = GALLERY[key].lesson
    chosen = exercises(run_story(lesson), predict_questions(lesson))
    assert len({exercise.round for exercise in chosen}) == len(chosen) > 0
    for exercise in chosen:
        picture = exercise.picture
        assert not picture.text + picture.why + picture.heading
        assert set(picture.lines) == {"path"}
        for prompt in (question.prompt for question in exercise.questions):
            assert not any(f"Select {letter}:" in prompt and picture.roles[letter] for letter in "ABKL")
            assert not ("have an outer path" in prompt and picture.lines["path"])
            assert "pick any one" not in prompt.lower() or exercise is chosen[-1]
            assert "Which pair" not in prompt or exercise is chosen[-1]
