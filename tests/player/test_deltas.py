"""What the frames say and draw must be true of the graph at that step."""

import json
import math
import re
from itertools import combinations

import networkx as nx
import pytest

from artemis.drawing.layout import layout
from artemis.drawing.obstruction_story import witness_story
from artemis.drawing.run_story import run_story
from artemis.lessons.lesson import Lesson
from artemis.player import deltas
from artemis.player.network import story_json
from artemis.teaching.gallery import GALLERY
from artemis.teaching.prose import plain
from artemis.theory import definitions
from artemis.theory.generators import FAMILIES
from artemis.theory.recognition import recognize

RANDOM = [Lesson.of(nx.gnp_random_graph(10, 0.3 + k % 3 / 10, k), f"random {k}") for k in range(60)]
TINY = [Lesson.of(G, "tiny") for G in (nx.Graph(), nx.empty_graph(1), nx.complete_graph(4))]
LESSONS = [example.lesson for example in GALLERY.values()] + RANDOM + TINY


def drawn_graph(lesson, frame):
    G = lesson.graph()
    for a, members in frame.merged.items():
        for b in members[1:]:
            G = definitions.contract(G, a, b)
    return G


def test_claims_of_evenness_and_of_chi_have_grounds():
    odd_pairs = 0
    for lesson in LESSONS:
        for event, frame in zip(lesson.events(), run_story(lesson).frames, strict=True):
            words = plain(f"{frame.text} {frame.why}")
            if event.kind == "pair_chosen":
                is_even = definitions.is_even_pair(drawn_graph(lesson, frame), event.a, event.b)
                assert ("are an even pair" in words or "these two has even length" in words) == is_even
                assert ("they are not even" in words) != is_even
                odd_pairs += not is_even
            if claim := re.search(r"χ = (\d+)", words):
                assert int(claim[1]) == definitions.chromatic_number(lesson.graph())
    assert odd_pairs


def test_a_pair_that_was_not_checked_is_not_called_even(monkeypatch):
    monkeypatch.setattr("artemis.drawing.run_story._PAIR_CHECK_TICKS", 0)
    whys = [frame.why for frame in run_story(GALLERY["even-prism"].lesson).frames]
    assert any("not known to be even" in why for why in whys) and not any(
        "has even length" in why for why in whys
    )


def test_lines_and_colors_are_true_of_the_drawn_graph():
    for lesson in LESSONS:
        for frame in run_story(lesson).frames:
            G = drawn_graph(lesson, frame)
            for kind, lines in frame.lines.items():
                assert all(G.has_edge(*line) != (kind in ("missing", "pair")) for line in lines)
            assert all(vertices <= set(G) for vertices in frame.roles.values())
            assert not frame.colors or definitions.is_proper(G, frame.colors)
            assert definitions.is_clique(G, frame.roles.get("clique", ()))
            assert frame.code[1] in frame.code[0].lines


def test_deltas_lead_to_each_picture_and_back():
    story = run_story(Lesson.of(FAMILIES["hole_rich"].make(20, 1), "G"))
    pictures = [{k: v for k, v in deltas.picture(frame, story.labels).items() if v} for frame in story.frames]
    steps, now = json.loads(story_json(story))["steps"], {}

    def toggled(delta):
        return {k: v for k in {*now, *delta} if (v := now.get(k, frozenset()) ^ set(delta.get(k, ())))}

    for step, picture in zip(steps, pictures, strict=True):
        now = toggled(step["delta"])
        assert now == picture
    for step, picture in zip(steps[:0:-1], pictures[-2::-1], strict=True):
        now = toggled(step["delta"])
        assert now == picture


@pytest.mark.parametrize("key", ["odd-hole", "antihole", "even-prism", "odd-prism"])
def test_the_witness_is_redrawn_as_itself(key):
    lesson = GALLERY[key].lesson
    story = witness_story(lesson, recognize(lesson.graph()))
    copy = nx.Graph((story.labels[u], story.labels[v]) for u, v in story.edges if u >= len(lesson.names))
    assert nx.utils.edges_equal(copy.edges, lesson.named_graph().edges)


@pytest.mark.parametrize("G", [nx.star_graph(30), nx.complete_graph(12), FAMILIES["interval"].make(60, 1)])
def test_the_layout_is_stable_keeps_vertices_apart_and_components_side_by_side(G):
    both = nx.disjoint_union(G, G)
    points = layout(both)
    assert points == layout(both) and min(math.dist(p, q) for p, q in combinations(points, 2)) > 0.6
    one, other = points[: len(G)], points[len(G) :]
    assert any(max(p[k] * s for p in one) < min(p[k] * s for p in other) for k in (0, 1) for s in (1, -1))
