"""The homework of the first course: line elements, temperature and rings, with their mistakes and conventions."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import cycle
from random import Random

import numpy as np

from members import work_structure
from paper import Answers, Paper
from rods import Rod, draw_rod, work_rod
from shapes import Array
from solids import Solid, draw_solid, work_solid
from structures import Structure, draw_bars, draw_beam, draw_frame, draw_truss

# The mistakes of docs/mistakes.md that this student can make, as `name` or `name/form`.
CATALOGUED = """
    sin-cos-swapped angle-from-wrong-end direction-sign/acute direction-sign/clockwise degrees-as-radians
    rotation-transposed/everywhere rotation-transposed/K rotation-transposed/d rotation-omitted length-omitted
    section-at-one-point/first section-at-one-point/second bending-length-power/square bending-length-power/first
    bending-lengths-dropped hinge-ignored hinge-not-condensed

    line-load-unshared line-load-halved quadratic-line-shares/thirds quadratic-line-shares/quarters
    line-load-length-omitted line-load-area-omitted body-load-sign fixed-end-moments-dropped fixed-end-moment-sign/both
    fixed-end-moment-sign/second fixed-end-moment-eighth span-load-sign lever-rule hinge-load-not-condensed
    applied-moment-sign

    global-for-local end-forces-without-loads end-forces-loads-added axial-sign elongation-for-strain stress-for-force
    spring-omitted roller-taken-level roller-angle/clockwise roller-angle/from-y assembly-overwritten
    prescribed-omitted prescribed-sign reaction-load-omitted gathered-in-global-order

    reaction-matrix-omitted reaction-matrix-lumped reaction-matrix-sign fin-matrix-omitted fin-matrix-lumped
    fin-load-omitted end-area-omitted convection-matrix-omitted fourier-sign conductivity-omitted

    thermal-load-sign thermal-strain-in-stress thermal-strain-added one-plus-nu-dropped one-plus-nu-added thermal-shear
    two-pi-dropped/K two-pi-dropped/f two-pi-dropped/throughout radius-omitted hoop-strain-dropped hoop-radius-omitted
""".split()

# Mistakes that Longhand does not know.
UNKNOWN = [
    "tangent-for-sine",  # s = dy/dx
    "axial-length-squared",  # EA/L^2
    "carry-over-whole",  # 4L^2 for 2L^2
    "moment-length-unsquared",  # qL/12
    "point-from-far-end",  # a and b swapped in a point load's shares
    "thermal-times-length",  # E A alpha dT L
    "spring-sign",  # a spring to the ground subtracted from K
    "end-ambient-omitted",  # convection at the end put in K alone
    "thermal-hoop-omitted",  # no thermal strain round a ring
]

CONVENTIONS = """
    clockwise-moments fixed-end-forces internal-forces end-forces-in-global-axes in-roller-axes reactions-at-supports
    kilonewtons-and-millimetres displacements-in-millimetres per-radian hoop-third
""".split()

DRAWS: list[Callable[[Random], Structure | Rod]] = [draw_truss, draw_frame, draw_beam, draw_rod]
DRAWS += [*DRAWS, draw_bars]
SOLIDS = ["axisymmetric", "plane-strain", "axisymmetric", "plane-stress"]


@dataclass
class CourseHomework:
    problem: Structure | Rod | Solid

    @property
    def kind(self) -> str:
        return self.problem.kind

    def text(self, varied: bool = False) -> str:
        return self.problem.text()

    def final(self, default: list[str]) -> list[str]:
        return ["d_F", "r", default[-1]]

    def work(self, paper: Paper) -> Answers:
        with suppress(np.linalg.LinAlgError):  # The student hands in what there is.
            if isinstance(self.problem, Structure):
                work_structure(self.problem, paper)
            elif isinstance(self.problem, Rod):
                work_rod(self.problem, paper)
            else:
                work_solid(self.problem, paper)
        return paper.steps

    def turning(self, step: str, size: int) -> Array:
        """1 for each row that is a rotation or a moment."""
        joints = self.problem.joints
        dofs = joints.free if step.endswith("_F") else range(size)
        return np.array([joints.turns(dof) for dof in dofs], dtype=float)

    def sizes(self, step: str, true: Array) -> Array:
        """What docs/checking.md judges each entry beside, where it mixes units."""
        if step.endswith((".axial", ".stress")):  # A member with no force is judged beside the others.
            return np.full(true.shape, max(np.abs(true).max(), 1e4 if step.endswith("axial") else 1e7))
        if self.kind not in ("beam", "frame") or true.ndim == 0 or step.endswith("cs"):
            return np.full(true.shape, np.abs(true).max())
        if true.ndim == 2:
            diagonal = np.abs(np.diag(true))
            diagonal = np.where(diagonal > 0, diagonal, diagonal[diagonal > 0].min(initial=np.abs(true).max()))
            return np.asarray(np.sqrt(np.outer(diagonal, diagonal)))
        assert isinstance(self.problem, Structure)
        turning, extent = self.turning(step, len(true)), np.linalg.norm(np.ptp(self.problem.nodes, axis=0))
        arms = extent ** (-turning if step.rpartition(".")[2].startswith("d") else turning)
        tops = [np.abs(true / arms)[turning == kind].max(initial=0) for kind in (0, 1)]
        return np.asarray(arms * np.where(turning, max(tops[1], tops[0] / 10), max(tops[0], tops[1] / 10)))

    def work_in(self, convention: str, digits: int) -> Answers:
        answers = self.work(Paper(digits, (convention,)))
        return {step: self.rewritten(convention, step, value) for step, value in answers.items()}

    def rewritten(self, convention: str, step: str, value: Array) -> Array:
        """A step as the student hands it in."""
        owner, _, quantity = step.rpartition(".")
        is_stiffness, is_motion = quantity.startswith("K"), quantity.startswith("d")
        is_load = quantity.startswith(("f", "r", "end_forces", "spring")) and value.ndim > 0
        turning = self.turning(step, len(value)) if is_stiffness or is_motion or is_load else np.zeros(())
        powers = np.add.outer(turning, turning) if is_stiffness else -turning if is_motion else turning
        if convention == "clockwise-moments":
            return value * (-1) ** powers
        if convention == "displacements-in-millimetres" and is_motion and self.kind != "rod":
            return value * 1e3 ** (1 + powers)
        if convention == "kilonewtons-and-millimetres" and isinstance(self.problem, Structure):
            scalars = {"length": 1e3, "stress": 1e-9, "axial": 1e-3}
            factor = 1e-6 if is_stiffness else 1e3 if is_motion else 1e-3 if is_load else scalars.get(quantity, 1)
            return value * 1e3**powers * factor
        if convention == "fixed-end-forces" and isinstance(self.problem, Structure) and owner and quantity[0] == "f":
            return -value
        if convention == "internal-forces" and quantity == "end_forces":
            return value * ([-1, 1, -1, 1, -1, 1] if self.kind == "frame" else [1, -1, -1, 1])
        if convention == "reactions-at-supports" and step == "r" and not self.problem.joints.roller:
            return value[self.problem.joints.held]
        if convention == "hoop-third" and self.kind == "axisymmetric" and quantity in ("D", "B", "strain", "stress"):
            return value[np.ix_([0, 1, 3, 2], [0, 1, 3, 2])] if quantity == "D" else value[[0, 1, 3, 2]]
        return value


def course_homework(rng: Random) -> Iterator[CourseHomework]:
    """Nine problems of line elements, then two solids, and so on."""
    solids = cycle(SOLIDS)
    while True:
        yield from (CourseHomework(draw(rng)) for draw in DRAWS)
        yield from (CourseHomework(draw_solid(rng, next(solids))) for _ in range(2))
