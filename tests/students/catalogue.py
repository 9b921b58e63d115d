"""The quick test: each mistake of method, worked exactly and typed to four digits, is named where it first shows."""

import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from random import Random

import first_course
from assignment import Assignment
from figures import Figures
from mistakes import CATALOGUED, name_of
from paper import EXACT, Answers

MANUAL = Path(__file__).resolve().parents[2] / "docs" / "mistakes.md"
PROBLEMS = 40
SHEETS = 3  # for each form of each mistake

# The steps that a mistake concerns, where the default sheet lacks them.
EXTRA_STEPS = {
    "energy-doubled": ["energy"],
    "mohr-radius": ["e1.gp1.principal"],
    "angle-doubled": ["e1.gp1.angle"],
    "angle-in-radians": ["e1.gp1.angle"],
}


def documented() -> set[str]:
    """The mistakes of method that the manual lists."""
    methods = MANUAL.read_text(encoding="utf-8").partition("## Plain slips")[0]
    return set(re.findall(r"^\| *`([^`]+)` *\|", methods, re.MULTILINE))


def clear_cases(tasks: list[Assignment], habit: str) -> Iterator[tuple[Assignment, Answers, list[str]]]:
    """The problems where the first answer that the mistake moves is well past the allowance."""
    for task in Random(habit).sample(tasks, len(tasks)):
        answers = task.work(EXACT, habit)
        wanted = task.default + EXTRA_STEPS.get(habit, [])
        sheet = [step for step in task.truth if step in wanted] if habit in EXTRA_STEPS else wanted
        moved = task.moved(answers, sheet)
        if moved and moved[0] == task.moved(answers, sheet, by=0.5)[0]:
            yield task, answers, sheet


def catalogue(tasks: list[Assignment], figures: Figures) -> list[str]:
    """The failures, one a line."""
    listed = documented()
    failures = [] if listed else [f"{MANUAL.name} lists no mistake"]
    taught = set(map(name_of, CATALOGUED + first_course.CATALOGUED))
    failures += [f"{name}: the student cannot commit it" for name in sorted(listed - taught)]
    for habit in tasks[0].catalogued:
        cases = list(islice(clear_cases(tasks, habit), SHEETS))
        if not cases:
            failures.append(f"{habit}: it shows on no problem")
        for task, answers, sheet in cases:
            marking, first = task.hand_in(answers, sheet), task.moved(answers, sheet)[0]
            passed = marking.wrong == [first] and name_of(habit) in marking.names[first]
            figures.wanted("named at the first wrong answer, with no second `wrong`", habit, passed, marking, habit)
            if not passed:
                found = {step: marking.names[step] for step in marking.wrong}
                failures.append(f"{habit}: on a {task.problem.kind} it shows at {first}; marked wrong: {found}")
    return failures
