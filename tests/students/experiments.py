"""The experiments on `check`. Whether a mistake shows is judged on exact work; what is handed in is rounded work."""

from random import Random

from assignment import DIGITS, Assignment
from figures import Figures
from mistakes import blames_method, draw_slip, name_of
from paper import EXACT

TRIES = 8  # the slips, or pairs of mistakes, that are drawn for each problem


def rounded(task: Assignment, rng: Random, figures: Figures) -> None:
    """Right work, rounded at every step."""
    for digits in 4, 3:
        answers, done, kind = task.work(digits), f"right work at {digits} digits", task.problem.kind
        for title, sheet in task.sheets.items():
            marking = task.hand_in(answers, sheet, digits)
            blamed = any(map(blames_method, marking.all_names))
            figures.unwanted(f"{digits} digits, {title}: has a `wrong`", kind, bool(marking.wrong), marking, done)
            figures.unwanted(f"{digits} digits, {title}: a mistake of method named", kind, blamed, marking, done)


def named(task: Assignment, rng: Random, figures: Figures) -> None:
    """Each catalogued mistake. Where a mistake has several forms, one is drawn."""
    for habit in {name_of(habit): habit for habit in rng.sample(task.catalogued, len(task.catalogued))}.values():
        exact = task.work(EXACT, habit)
        sheets = {title: sheet for title, sheet in task.sheets.items() if task.moved(exact, sheet)}
        answers = task.work(DIGITS, habit) if sheets else {}
        for title, sheet in sheets.items():
            marking = task.hand_in(answers, sheet)
            figures.wanted(f"{title}: named", habit, name_of(habit) in marking.all_names, marking, habit)
            first = task.moved(exact, sheet, by=1)[:1]
            figures.add(f"{title}: first `wrong` at the first answer moved", habit, marking.wrong[:1] == first)
            figures.unwanted(f"{title}: more than one `wrong`", habit, len(marking.wrong) > 1, marking, habit)


def one_slip(task: Assignment, rng: Random, figures: Figures) -> None:
    """A slip at a step that is not on the default sheet."""
    hidden = [step for step in task.truth if step not in task.default]
    tried = 0
    for step in rng.sample(hidden, len(hidden)):
        done, slip = draw_slip(rng, step, task.truth[step])
        exact = task.work(EXACT, changes={step: slip})
        if not task.moved(exact, task.default):
            continue
        first, group = task.moved(exact, task.default, by=1)[0], step.rpartition(".")[2]
        marking = task.hand_in(task.work(DIGITS, changes={step: slip}), task.default)
        figures.add("exactly one `wrong`", group, len(marking.wrong) == 1)
        done += f", which first moves {first}"
        figures.wanted("exactly one `wrong`, at the first answer moved", group, marking.wrong == [first], marking, done)
        tried += 1
        if tried == TRIES:
            return


def two_slips(task: Assignment, rng: Random, figures: Figures) -> None:
    """Slips in two answers of the default sheet. Each shows, with the other or without it."""
    for _ in range(TRIES):
        steps = sorted(rng.sample(task.default, 2), key=task.default.index)
        slips = {step: draw_slip(rng, step, task.truth[step]) for step in steps}
        changes = {step: slip for step, (_, slip) in slips.items()}
        both, earlier = task.work(EXACT, changes=changes), task.work(EXACT, changes={steps[0]: changes[steps[0]]})
        if task.moved(both, steps) == steps and task.moved(both, steps[1:], base=earlier):
            marking = task.hand_in(task.work(DIGITS, changes=changes), task.default)
            done = " and ".join(description for description, _ in slips.values())
            figures.wanted("two `wrong`, at the two slips", steps[1], marking.wrong == steps, marking, done)


def two(task: Assignment, rng: Random, figures: Figures) -> None:
    """Two catalogued mistakes. Each shows, with the other or without it."""
    alone = {habit: task.work(EXACT, habit) for habit in task.catalogued}
    showing = [habit for habit, answers in alone.items() if task.moved(answers, task.default)]
    for _ in range(TRIES if len(showing) > 1 else 0):
        pair = rng.sample(showing, 2)
        names, both = {name_of(habit) for habit in pair}, task.work(EXACT, *pair)
        for title, sheet in task.sheets.items():
            each = all(task.moved(alone[habit], sheet) and task.moved(both, sheet, base=alone[habit]) for habit in pair)
            if len(names) == 2 and each and task.moved(both, sheet):
                marking = task.hand_in(task.work(DIGITS, *pair), sheet)
                found = names <= marking.all_names
                figures.wanted(f"{title}: both named", task.problem.kind, found, marking, " and ".join(pair))


def unknown(task: Assignment, rng: Random, figures: Figures) -> None:
    """Each mistake that Longhand does not know."""
    for habit in task.unknown:
        exact = task.work(EXACT, habit)
        for title, sheet in task.sheets.items():
            if task.moved(exact, sheet):
                marking = task.hand_in(task.work(DIGITS, habit), sheet)
                blamed = any(map(blames_method, marking.all_names))
                figures.unwanted(f"{title}: a false name", habit, blamed, marking, habit)
                figures.wanted(f"{title}: has a `wrong`", habit, bool(marking.wrong), marking, habit)


def convention(task: Assignment, rng: Random, figures: Figures) -> None:
    """Right work in each other convention, on the default sheet."""
    for habit in task.conventions:
        if task.moved(task.problem.work_in(habit, EXACT), task.default):
            marking = task.hand_in(task.problem.work_in(habit, DIGITS), task.default)
            unexplained = any(not marking.names[step] for step in marking.wrong)
            figures.unwanted("a `wrong` with no name", habit, unexplained, marking, habit)
            figures.unwanted("refused", habit, marking.refused, marking, habit)
            figures.add("a mistake of method named", habit, any(map(blames_method, marking.all_names)))
