"""A problem with its true answers and its sheets, on which the student and Longhand are known to agree."""

from collections.abc import Iterator
from dataclasses import dataclass
from random import Random

import numpy as np

import conventions
import first_course
import mistakes
from command import Longhand, Marking
from first_course import CourseHomework, course_homework
from homework import Problem, draw_problem
from paper import EXACT, Answers, Change, Paper, distance, sheet_text
from shapes import Array
from student import work

DIGITS = 4  # what the student works to, unless an experiment says otherwise
WORST_CONDITION = 2000  # of K_F; beyond it, four digits leave little of the solution


@dataclass
class PlaneHomework:
    """A plane problem, with the methods of a CourseHomework."""

    problem: Problem

    @property
    def kind(self) -> str:
        return self.problem.kind

    def text(self, varied: bool = False) -> str:
        return self.problem.text(varied=varied)

    def final(self, default: list[str]) -> list[str]:
        return ["d_F", "r", *(["e1.gp1.stress", "e1.gp1.von_mises"] if self.problem.elastic else ["e1.gp1.flux"])]

    def work(self, paper: Paper) -> Answers:
        return work(self.problem, paper)

    def work_in(self, convention: str, digits: int) -> Answers:
        return conventions.work_in(convention, self.problem, digits)

    def sizes(self, step: str, true: Array) -> Array:
        return np.full(true.shape, np.abs(true).max())


class Assignment:
    def __init__(self, longhand: Longhand, problem: PlaneHomework | CourseHomework, truth: Answers) -> None:
        self.longhand, self.problem, self.truth = longhand, problem, truth
        self.text = problem.text()
        is_plane = isinstance(problem, PlaneHomework)
        self.catalogued = mistakes.CATALOGUED if is_plane else first_course.CATALOGUED
        self.unknown = mistakes.UNKNOWN if is_plane else first_course.UNKNOWN
        self.conventions = list(conventions.CONVENTIONS if is_plane else first_course.CONVENTIONS)
        self.default = [step for step in longhand.default_sheet(self.text) if is_plane or "von_mises" not in step]
        self.final = problem.final(self.default)
        self.sheets = {"default sheet": self.default, "final answers": self.final}
        marking = self.hand_in(truth, [*truth], EXACT)
        faults = [step for step in [*truth, *self.default] if marking.verdicts.get(step) != "right"]
        assert not faults, f"Exact work is not right at {faults[:5]}:\n{self.text}\n{marking.output[:500]}"

    def work(self, digits: int, *habits: str, changes: dict[str, Change] | None = None) -> Answers:
        return self.problem.work(Paper(digits, habits, changes or {}))

    def moved(self, answers: Answers, sheet: list[str], by: float = 2, base: Answers | None = None) -> list[str]:
        """The answers of a sheet that lie more than `by` allowances from the truth, or from `base`."""
        base = base or self.truth
        shared = [step for step in sheet if step in answers and step in base]
        sizes = {step: self.problem.sizes(step, base[step]) for step in shared}
        return [step for step in shared if distance(answers[step], base[step], DIGITS, sizes[step]) > by]

    def hand_in(self, answers: Answers, sheet: list[str], digits: int = DIGITS) -> Marking:
        return self.longhand.check(self.text, filled_in(answers, sheet, digits))


def filled_in(answers: Answers, sheet: list[str], digits: int = DIGITS) -> str:
    return sheet_text({step: answers[step] for step in sheet if step in answers}, digits)


def worth_setting(truth: Answers) -> bool:
    """Whether it can be solved by hand, with reactions, no idle element, and no angle that round-off could flip."""
    if "energy" not in truth or np.linalg.cond(truth["K_F"]) > WORST_CONDITION:
        return False
    sizes = [np.abs(value).max() for step, value in truth.items() if step.endswith((".stress", ".flux"))]
    scale = max(np.abs(truth["f"]).max(), np.abs(truth["K"]).max() * np.abs(truth["d"]).max())
    angles = [abs(value) for step, value in truth.items() if step.endswith(".angle")]
    loaded = min(sizes) > 1e-6 * max(sizes) and np.abs(truth["r"]).max() > 1e-7 * scale
    return bool(loaded and all(1e-6 < angle < 90 - 1e-6 for angle in angles))


def assignments(longhand: Longhand, seed: int) -> Iterator[Assignment]:
    rng = Random(f"homework {seed}")
    while True:
        problem = draw_problem(rng)
        truth = work(problem, Paper())
        if worth_setting(truth):
            yield Assignment(longhand, PlaneHomework(problem), truth)


def course_assignments(longhand: Longhand, seed: int) -> Iterator[Assignment]:
    for problem in course_homework(Random(f"first course {seed}")):
        yield Assignment(longhand, problem, problem.work(Paper()))
