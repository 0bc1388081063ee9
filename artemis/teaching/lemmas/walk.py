"""A lemma or a definition at one place, as a story: its claims lit one by one, then the verdict."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from artemis.lessons.lesson import Lesson
from artemis.teaching.lemmas import drawings
from artemis.teaching.lemmas.definitions import Definition
from artemis.teaching.lemmas.parts import PARTS
from artemis.teaching.lemmas.scene import Scene
from artemis.teaching.lemmas.statements import STATEMENTS
from artemis.teaching.prose import cite
from artemis.teaching.story import Frame, Listing, Story
from artemis.theory.budget import Budget, OutOfBudget
from artemis.theory.lemmas.catalog import LEMMAS, Claim, Status, is_hypothesis
from artemis.theory.lemmas.place import Place

_MARKS = {True: "✓", False: "✗", None: "○"}
_TOO_LARGE = (
    "This check is too large: its time ran out, so nothing is claimed about it.",
    "Checking a definition can mean going through exponentially many paths. Try a smaller graph.",
)


@dataclass(frozen=True)
class Walk:
    """For a definition, "holds" and "fails" say whether it is met. `decisive` is the step that settles it."""

    story: Story
    status: Status
    decisive: int = 0


class _Checklist:
    """The frames so far, each beside the claims as they stood when it was shown."""

    def __init__(self, title: str, lines: dict[Claim, str]) -> None:
        self.title, self.lines = title, lines
        self.settled: dict[Claim, bool] = {}
        self.frames: list[Frame] = []

    def add(self, frame: Frame, heading: str, lit: Claim | None = None) -> None:
        lines = {
            claim.__name__: f"{_MARKS[self.settled.get(claim)]}\t{line}" for claim, line in self.lines.items()
        }
        code = frame.code or (Listing(self.title, lines), lit.__name__ if lit else "")
        self.frames.append(replace(frame, heading=frame.heading or heading, code=code))

    def settle(self, claim: Claim, holds: bool, frames: list[Frame], heading: str, last_heading: str) -> None:
        for frame in frames[:-1]:
            self.add(frame, heading, claim)
        self.settled[claim] = holds
        self.add(frames[-1], last_heading, claim)


def _drawing(key: str, lesson: Lesson, place: Place, budget: Budget) -> drawings.Drawing:
    if key.startswith("6."):
        return drawings.beside_complement(lesson, place)
    if key in ("2.4", "5.1") and place.path:
        try:
            return drawings.beside_orders(lesson, place, budget)
        except OutOfBudget:
            pass  # The budget is spent, so the walk stops at its first claim and says so.
    return drawings.alone(lesson)


def lemma_walk(key: str, lesson: Lesson, place: Place, budget: Budget, opening: Sequence[Frame]) -> Walk:
    """The lemma at a place of the lesson's graph, which must have positions, after the `opening` frames."""
    lemma = LEMMAS[key]
    story, copy = _drawing(key, lesson, place, budget)
    scene = Scene(place, lesson.names, budget, copy)
    sheet = _Checklist(cite(key), _lemma_lines(lemma.claims))
    for frame in opening:
        sheet.add(frame, "The setting")
    status: Status = "holds"
    telling: Frame | None = None
    for claim in lemma.claims:
        if not (scene.sound or lemma.makes_sense_at(place)):
            break
        try:
            budget.tick()
            holds = claim(place, budget)
            frames = list(PARTS[claim].show(scene, holds))
        except OutOfBudget:
            sheet.add(scene.frame(*_TOO_LARGE), "Too large", claim)
            return Walk(replace(story, frames=sheet.frames), "too large" if scene.sound else status)
        if is_hypothesis(claim):
            headings = "Hypothesis", "Hypothesis: it holds" if holds else "Hypothesis: it fails"
        else:
            argument = STATEMENTS[key].argument if scene.sound else "Checking it anyway"
            headings = argument, "Conclusion: it holds" if holds else "Conclusion: it fails"
        sheet.settle(claim, holds, frames, *headings)
        if not holds:
            if telling is None or not is_hypothesis(claim):
                telling = next(frame for frame in reversed(frames) if frame.heading != "The repair")
            if scene.sound:
                status, scene.sound = "not applicable" if is_hypothesis(claim) else "fails", False
    text, why = _verdict(key, sheet.settled, status)
    sheet.add(
        replace(telling or frames[-1], text=text, why=why, heading="", lemma="", code=None), "The verdict"
    )
    return Walk(replace(story, frames=sheet.frames), status)


def _lemma_lines(claims: Sequence[Claim]) -> dict[Claim, str]:
    lines: dict[Claim, str] = {}
    before = None
    for claim in claims:
        kind = is_hypothesis(claim)
        word = "and " if kind == before else "If " if kind else "" if before is None else "then "
        line = PARTS[claim].line
        lines[claim], before = line if line[0].isdigit() else word + line, kind
    return lines


def _verdict(key: str, settled: dict[Claim, bool], status: Status) -> tuple[str, str]:
    subject = "the theorem" if key == "fonlupt-uhry" else "the lemma"
    if status == "holds":
        return f"Here {subject} applies, and all that it says is true.", STATEMENTS[key].need
    if status == "fails":
        return f"Here the hypotheses hold and the conclusion does not: {subject} fails.", ""
    broken = [claim for claim, holds in settled.items() if is_hypothesis(claim) and not holds]
    text = f"Here {subject} does not apply: the hypothesis “{PARTS[broken[0]].line}” is not met."
    if len(broken) < list(settled.values()).count(False):
        return text, "Its conclusion is false here too." + " So that hypothesis cannot be dropped." * (
            len(broken) == 1
        )
    checked_all = len(settled) == len(LEMMAS[key].claims)
    return text, "Its conclusion happens to be true here, but nothing promised that." if checked_all else ""


def definition_walk(
    term: Definition, lesson: Lesson, place: Place, picked: Sequence[Any], budget: Budget, question: str = ""
) -> Walk:
    """Whether the picked vertices meet the definition, condition by condition, up to the first that fails.

    With a `question`, the answer is kept for the last step. Without, it heads the steps that settle it.
    """
    story, copy = (
        drawings.beside_complement(lesson, place) if term.beside_complement else drawings.alone(lesson)
    )
    scene = Scene(place, lesson.names, budget, copy)
    sheet = _Checklist(term.title, {claim: PARTS[claim].line for claim in term.claims})
    if len(picked) < term.fewest:
        sheet.add(scene.mark_T().frame(term.prompt, "The buttons under the graph do the same."), "Try it")
        return Walk(replace(story, frames=sheet.frames), "not applicable")
    try:
        scene.place = term.place(place, picked, budget)
        if copy:
            scene.roles["focus"] = scene.copies(picked)
        else:
            scene.mark_T()
        if question:
            sheet.add(scene.frame(question, "Step on with → to check each condition below."), "The question")
        holds, decisive = _check_conditions(term, scene, sheet, question)
    except OutOfBudget:
        sheet.add(scene.frame(*_TOO_LARGE), "Too large")
        return Walk(replace(story, frames=sheet.frames), "too large", len(sheet.frames) - 1)
    return Walk(replace(story, frames=sheet.frames), "holds" if holds else "fails", decisive)


def _check_conditions(term: Definition, scene: Scene, sheet: _Checklist, question: str) -> tuple[bool, int]:
    for claim in term.claims:
        decisive, holds = len(sheet.frames), claim(scene.place, scene.budget)
        frames = list(PARTS[claim].show(scene, holds))
        verdict = f"{_MARKS[holds]} {term.yes if holds else term.no}"
        heading = "Checking"
        if not question and (not holds or claim is term.claims[-1]):
            sheet.settled[claim], heading = holds, verdict
        sheet.settle(claim, holds, frames, heading, heading)
        if not holds:
            break
    if question:
        telling = next((frame for frame in frames if frame.lines.get("flaw")), frames[-1])
        why = "Every condition is met." if holds else f"It does not meet the condition “{PARTS[claim].line}”."
        why += " Now click vertices, and try one of your own." * bool(term.most)
        sheet.add(
            replace(telling, text=f"{question} {'Yes' if holds else 'No'}.", why=why, heading=""), verdict
        )
    return holds, decisive
