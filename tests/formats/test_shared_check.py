"""The script that compares real files with their expected counts."""

import runpy
from pathlib import Path

import pytest

main = runpy.run_path(str(Path(__file__).parents[2] / ".ci" / "check_shared_graphs.py"))["main"]


@pytest.mark.parametrize(
    ("row", "status"), [("g\t3\t2", 0), ("g\t3\t1", 1), ("g\t-\t-", 1), ("gone\t-\t-", 1)]
)
def test_only_matching_counts_pass(tmp_path, row, status):
    (tmp_path / "g").write_text("a b\nb c\n")
    (tmp_path / "expected.tsv").write_text(f"file\tvertices\tedges\n{row}\n")
    assert main(tmp_path) == status


def test_a_missing_folder_is_skipped(tmp_path, capsys):
    assert main(tmp_path / "absent") == 0
    assert "Skipped" in capsys.readouterr().out
