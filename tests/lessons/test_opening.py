from artemis.lessons.opening import open_bytes
from artemis.services.export import export


def test_a_file_name_that_is_not_unicode_still_makes_a_title():
    lesson = open_bytes(b"a-b, b-c", "caf\udce9.txt").lesson
    assert "caf\ufffd.txt" in export(lesson, ".html").decode()
