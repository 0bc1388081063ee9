"""The programs that check the figures from outside."""

import shutil
import subprocess

from tests.needs import require


def run(program, *arguments, **options):
    require(
        shutil.which(program), f"no {program}: install Poppler's utilities, and TeX with TikZ and standalone"
    )
    done = subprocess.run([program, *arguments], capture_output=True, timeout=120, **options)
    assert done.returncode == 0, (done.stdout + done.stderr)[-1500:]
    return done.stdout.decode(errors="replace")


def pages_of(pdf):
    """The text of each page."""
    text = run("pdftotext", "-raw", "-enc", "UTF-8", "-", "-", input=pdf)
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]


def compiled(tex, folder):
    (folder / "figure.tex").write_bytes(tex)
    run(
        "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "figure.tex", cwd=folder
    )
    assert "Missing character" not in (folder / "figure.log").read_text("latin-1")
    return (folder / "figure.pdf").read_bytes()
