"""Short labels: distinct, narrow, and made of the name's own letters."""

import random
import unicodedata

import pytest

from artemis.drawing.labels import merged_labels, short_labels

PIECES = [
    *["Computer", "Computational", "Theory", "of", "II", "007", "12", "Émile", "E\u0301mile", "Nguyễn", "C+"],
    *[
        "数据",
        "结构",
        "데이터",
        "الرياضيات",
        "الفيزياء",
        "מבוא",
        "हिन्दी",
        "👩‍🔬",
        "🇫🇷",
        "\u202e",
        "-",
        "?!",
        "",
        "ß",
    ],
]


@pytest.mark.parametrize(
    "expected",
    [
        {"a": "a", "A": "A", "1234": "1234", "x'": "x'", "": ""},
        {"Computer Graphics": "CGr", "Computational Geometry": "CGe", "Theory of Computation": "TC"},
        {"Calculus I": "Ca1", "Calculus II": "Ca2", "MmeThenardier": "MT", "Thenardier": "The"},
        {"student_0001": "st1", "student_0002": "st2", "student_0117": "s117"},
        {f"http://example.org/people/{name}": name[:3] for name in ("alice", "bruno", "chiara")},
        {"Maria": "Mara", "Marie": "Mare", "Val": "Val", "Valjean": "Valj"},
        {"E\u0301mile": "Émi", "q\u0323\u0307uartz": "q\u0323\u0307ua"},
        {"数据结构": "数结", "数据库": "数库", "线性代数": "线性", "算法": "算法"},
        {"אלגברה לינארית": "אלג", "الرياضيات": "الر", "الفيزياء": "الف"},
    ],
)
def test_labels_are_what_a_reader_would_guess(expected):
    assert dict(zip(expected, short_labels(list(expected)), strict=True)) == expected


@pytest.mark.parametrize("seed", range(30))
def test_labels_are_narrow_and_differ_just_where_the_names_do(seed):
    rng = random.Random(seed)
    names = [rng.choice([" ", "", "_"]).join(rng.choices(PIECES, k=rng.randint(1, 4))) for _ in range(120)]
    labels = short_labels(names)
    assert len(set(names)) == len(set(labels)) == len(set(zip(names, labels, strict=True)))
    assert len({*labels, *merged_labels(labels)}) == 2 * len(set(names))
    for label in labels:
        assert "\u202e" not in label
        spacing = [
            c for c in label.replace("👩‍🔬", "👩").replace("🇫🇷", "F") if unicodedata.category(c)[0] != "M"
        ]
        assert sum(1 + (unicodedata.east_asian_width(c) == "W") for c in spacing) <= 4


def test_huge_names_that_differ_only_in_the_middle_are_numbered():
    half = "x" * 1_000_000
    assert short_labels([half + "a" + half, half + "b" + half]) == ("xx1", "xx2")
