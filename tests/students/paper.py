"""The student's paper: each step is rounded and written down, and the work goes on from what was written."""

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from shapes import Array

Answers = dict[str, Array]
Change = Callable[[Array], Array]

EXACT = 13  # digits that leave only round-off


@dataclass
class Paper:
    digits: int = EXACT
    habits: tuple[str, ...] = ()  # mistakes and conventions, each as `name` or `name/form`
    changes: dict[str, Change] = field(default_factory=dict)  # slips and junk, by id
    steps: Answers = field(default_factory=dict)

    def does(self, *habits: str) -> bool:
        """Whether the student has any of these habits. A bare name stands for all its forms."""
        return any(own in habits or own.partition("/")[0] in habits for own in self.habits)

    def write(self, step: str, value: ArrayLike) -> Array:
        written = rounded(np.array(value, dtype=float), self.digits)
        if step in self.changes:
            written = rounded(self.changes[step](written), self.digits)
        self.steps[step] = written
        return written

    def kept(self, value: ArrayLike) -> Array:
        """A value that is rounded like the steps, but has no id."""
        return rounded(np.array(value, dtype=float), self.digits)

    def number(self, step: str, value: float) -> float:
        return float(self.write(step, value))


def last_digit(value: Array, digits: int) -> Array:
    """One unit of each entry's last significant digit; 1 for a zero."""
    return 10.0 ** np.floor(np.log10(np.where(value == 0, 10.0 ** (digits - 1), np.abs(value))) - digits + 1)


def rounded(value: Array, digits: int) -> Array:
    """To so many significant digits, with round-off as 0."""
    value = np.where(np.abs(value) < 1e-11 * np.abs(value).max(), 0.0, value)
    if digits >= EXACT:
        return value
    unit = last_digit(value, digits)
    return np.asarray(np.round(value / unit) * unit)


def distance(given: Array, true: Array, digits: int, sizes: Array) -> float:
    """How far the worst entry is from its true value, in the allowances of docs/checking.md."""
    if given.shape != true.shape:
        return float("inf")
    largest = np.maximum(sizes, 1e-300)
    allowance = np.maximum(0.01 * np.abs(true), np.clip(last_digit(given, digits), 0.001 * largest, 0.01 * largest))
    return float((np.minimum(np.abs(given - true), 1e6 * largest) / allowance).max())


def sheet_text(answers: Answers, digits: int) -> str:
    def typed(value: Array) -> str:
        if value.ndim:
            return "[" + ", ".join(typed(entry) for entry in value) + "]"
        return f"{value:.{digits - 1}e}" if value else "0"

    return "".join(f"{step} = {typed(value)}\n" for step, value in answers.items())
