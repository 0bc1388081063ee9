"""Class lists as registries export them and lecturers type them."""

# ruff: noqa: E501

import pytest

from artemis.errors import InputError
from artemis.formats.class_list import read_class_list
from tests.formats.test_documents import workbook

CLASS = ["Zoë Müller", "José de la Cruz", "Ann O'Hara"]
LISTS = [
    "Zoë Müller\n\n  José  de la Cruz\nAnn O'Hara\nzoë müller\n", "1. Zoë Müller\n2. José de la Cruz\n3. Ann O'Hara", "Müller, Zoë\nde la Cruz, José\nO'Hara, Ann",
    "MATH 301, Fall 2026\nMüller, Zoë\nde la Cruz, José\nO'Hara, Ann", "Class list\nZoë Müller\nJosé de la Cruz\nAnn O'Hara\nTotal: 3", "Zoë Müller, José de la Cruz, Ann O'Hara",
    "Zoë Müller <z@example.org>; José de la Cruz <j@example.org>; Ann O'Hara <a@example.org>", "Name\nZoë Müller\nJosé de la Cruz\nAnn O'Hara",
    "Graph theory;;\n;;\nMatrikelnummer;Name;Vorname\n1001;Müller;Zoë\n1002;de la Cruz;José\n;;\n1003;O'Hara;Ann", "sep=;\nLast name;First name\nMüller;Zoë\nde la Cruz;José\nO'Hara;Ann",
    'Student,ID,SIS Login ID,Section\n    Points Possible,,,\n"Müller, Zoë",11,zm,A\n"de la Cruz, José",12,jc,A\n"O\'Hara, Ann",13,ao,B\n"Student, Test",14,t,A',
    "First name,Surname,Email address\nZoë,Müller,z@example.org\nJosé,de la Cruz,j@example.org\nAnn,O'Hara,a@example.org\nAnn,O'Hara,a@example.org",
    "s1001\tZoë Müller\tz@example.org\ns1002\tJosé de la Cruz\tj@example.org\ns1003\tAnn O'Hara\ta@example.org", "Zoë,Müller\nJosé,de la Cruz\nAnn,O'Hara",
    "Student,Name\n1001,Zoë Müller\n1002,José de la Cruz\n1003,Ann O'Hara", "Numero,Opiskelija\n1001,Zoë Müller\n1002,José de la Cruz\n1003,Ann O'Hara",
]  # fmt: skip


@pytest.mark.parametrize("text", LISTS)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_as_saved(text, encoding):
    assert read_class_list(text.replace("\n", "\r\n").encode(encoding), "class.csv") == CLASS


def test_a_workbook_with_a_cover_sheet():
    rows = [["MATH 301"], [], ["ID", "Surname", "Given name"], [1, "Müller", "Zoë"], [2, "de la Cruz", "José"], [3, "O'Hara", "Ann"]]  # fmt: skip
    assert read_class_list(workbook(Cover=[["Exported today"]], Class=rows), "class.xlsx") == CLASS


def test_namesakes_stay_two_students():
    assert read_class_list(b"ID,Name\n1,Li Wei\n2,Li Wei\n2,Li Wei", "a.csv") == ["Li Wei", "Li Wei (2)"]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"\n", "empty"), (b"Name,ID", "no name below"), (b"1001\n1002", "Line 1: found no column of names"), (b"%PDF-1.7", "PDF"),
        (b"Name\nAnn Lee\nBo Li\nbo@example.org", "Line 4: .*does not look like"), (b"PK\x03\x04", "damaged"),
    ],
)  # fmt: skip
def test_refusals(data, cause):
    with pytest.raises(InputError, match=cause):
        read_class_list(data, "class.txt")
