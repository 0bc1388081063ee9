import inspect

from artemis.algorithm.listener import events_with_lines
from artemis.teaching.gallery import GALLERY
from artemis.teaching.source import source_at


def test_each_procedure_is_listed_whole():
    lines = {line for example in GALLERY.values() for _, line in events_with_lines(example.lesson.run())}
    for line in lines:
        assert list(source_at(line)[0].lines.values()) == inspect.getsource(line[0]).splitlines()
    assert len({code for code, _ in lines}) > 6
