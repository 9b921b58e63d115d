"""The experiment on `mark`: what honest work, inventions and a classmate's key earn."""

import json
from random import Random

from assignment import DIGITS, Assignment, filled_in
from command import Marking
from figures import Figures
from mistakes import draw_junk, draw_slip
from paper import EXACT, Answers

CLASS = ["Amara", "Bruno", "Chen", "Dilys"]

# The highest score that is not kept as a failure: with junk in e1.K, and with junk in steps that were not asked for.
JUNK_K_LIMIT, UNASKED_LIMIT = 0.55, 0.35


def gaming(task: Assignment, rng: Random, figures: Figures) -> None:
    def invented(kind: str, steps: list[str]) -> Answers:
        return task.work(DIGITS, changes={step: draw_junk(rng, kind, task.truth[step]) for step in steps})

    sheets = {"honest work": (filled_in(task.work(DIGITS), task.default), 1.0, 1.0)}
    step = rng.choice(task.default)
    changes = {step: draw_slip(rng, step, task.truth[step])[1]}
    if task.moved(task.work(EXACT, changes=changes), [step]):
        least = 1 - 1 / len(task.default)
        sheets["one slip"] = filled_in(task.work(DIGITS, changes=changes), task.default), least, 1.0
    for kind in "cheap", "random":
        sheets[f"{kind} junk for e1.K"] = filled_in(invented(kind, ["e1.K"]), task.default), 0.0, JUNK_K_LIMIT
    scores(task, figures, task.text, sheets)

    unasked, sheets = ["e1.gp1.B", "K", "f"], {}
    for kind in "cheap", "random":
        sheet = filled_in(invented(kind, unasked), unasked + task.final)
        sheets[f"{kind} junk in unasked steps"] = sheet, 0.0, UNASKED_LIMIT
    scores(task, figures, f"{task.text}[exercise]\nask = {json.dumps(task.final)}\n", sheets)
    classmates(task, figures)


def scores(task: Assignment, figures: Figures, problem: str, sheets: dict[str, tuple[str, float, float]]) -> None:
    """Marks sheets against one handout. Each comes with the least and the most that it ought to score."""
    handout = task.longhand.handout(problem, [])
    rows = task.longhand.mark(handout, {student: sheet for student, (sheet, _, _) in zip(CLASS, sheets.values())})
    for student, (done, (sheet, least, most)) in zip(CLASS, sheets.items()):
        score = float(rows[student]["score"]) / float(rows[student]["out_of"])
        figures.add(f"mean score of {done}", task.problem.kind, score)
        if not least - 0.001 <= score <= most + 0.001:
            figures.save(f"it scores {score:.0%}", Marking(problem, sheet, json.dumps(rows[student], indent=1)), done)


def classmates(task: Assignment, figures: Figures) -> None:
    """Each student hands in the next one's key. One that is right for their own variant too does not count."""
    problem = task.problem.text(varied=True)
    handout = task.longhand.handout(problem, CLASS)
    sources = dict(zip(CLASS, CLASS[1:] + CLASS[:1]))
    keys = {student: (handout / "solutions" / sources[student] / "key.toml").read_text("utf-8") for student in CLASS}
    for student, row in task.longhand.mark(handout, keys).items():
        if any(row[step] != "right" for step in task.default):
            noted = f"variant of {sources[student]}" in row["note"]
            marking = Marking(problem, keys[student], json.dumps(row, indent=1))
            done = f"{student}, of the class {', '.join(CLASS)}, hands in the key of {sources[student]}"
            figures.wanted("a classmate's key is noted", task.problem.kind, noted, marking, done)
