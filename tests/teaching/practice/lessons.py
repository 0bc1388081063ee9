"""Lessons to practice on: the gallery, exercises, and random graphs in and out of the class."""

from dataclasses import replace

import networkx as nx

from artemis.lessons.lesson import Lesson
from artemis.teaching.gallery import GALLERY
from artemis.teaching.practice.exercises import exercise
from artemis.theory.generators import FAMILIES

LESSONS = [
    *(replace(example.lesson, seed=seed) for example in GALLERY.values() for seed in (None, 1)),
    *(exercise(level, str(seed)) for level in (1, 2, 3) for seed in range(4)),
    *(Lesson.of(FAMILIES["hole_rich"].make(12, seed), "holes") for seed in range(6)),
    *(Lesson.of(nx.gnp_random_graph(9, 0.25 + seed / 100, seed), "random") for seed in range(40)),
    Lesson.of(nx.join_trees([(nx.path_graph(3), 1)] * 2), "tree"),
    Lesson.of(nx.full_join(nx.empty_graph(["hub"]), GALLERY["k-and-l"].lesson.graph()), "one level down"),
]
