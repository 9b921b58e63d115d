"""Right work, done or written down as another course would."""

from dataclasses import replace

import numpy as np

from homework import Problem
from paper import Answers, Paper
from shapes import MASTERS, Array
from student import work

CONVENTIONS = [
    "ux-before-uy", "second-corner-first", "last-corner-first", "second-point-first", "last-point-first",
    "j-transposed", "millimetres", "kilonewtons", "displacements-in-millimetres", "per-unit-thickness",
    "reactions-at-supports", "without-boundary-terms",
]


def work_in(convention: str, problem: Problem, digits: int) -> Answers:
    steps = work(restated(convention, problem), Paper(digits, (convention,)))
    if convention == "without-boundary-terms":
        interior = work(replace(problem, edges=[]), Paper(digits))
        return steps | {step: value for step, value in interior.items() if step.rpartition(".")[2] in ("K", "f")}
    return {step: rewritten(convention, problem, step, value) for step, value in steps.items()}


def restated(convention: str, problem: Problem) -> Problem:
    """The problem as the student sets it up."""
    if convention.endswith("corner-first"):
        first = 1 if convention == "second-corner-first" else -1
        return replace(problem, elements=[MASTERS[len(nodes)].reordered(nodes, first) for nodes in problem.elements])
    if convention == "millimetres":
        return in_units(problem, length=1000, force=1)
    if convention == "kilonewtons":
        return in_units(problem, length=1, force=0.001)
    return problem


def in_units(problem: Problem, length: float, force: float) -> Problem:
    """With every length and every force (or power) multiplied by these factors."""
    per_area = force / length**2
    edges = [replace(edge, values=[per_area * value for value in edge.values]) for edge in problem.edges]
    for edge, given in zip(edges, problem.edges):
        if edge.kind == "convection":
            edge.values[1] = given.values[1]
    return replace(
        problem,
        nodes=problem.nodes * length,
        thickness=problem.thickness * length,
        modulus=problem.modulus * (per_area if problem.elastic else force / length),
        fixed={dof: value * (length if problem.elastic else 1) for dof, value in problem.fixed.items()},
        forces={node: [force * value for value in values] for node, values in problem.forces.items()},
        edges=edges,
        body=[value * per_area / length for value in problem.body],
    )


def rewritten(convention: str, problem: Problem, step: str, value: Array) -> Array:
    """A step as the student hands it in."""
    quantity = step.rpartition(".")[2]
    if convention == "j-transposed" and quantity in ("J", "invJ"):
        return value.T
    if convention == "displacements-in-millimetres" and problem.elastic and quantity in ("d", "d_F"):
        return 1000 * value
    if convention == "per-unit-thickness" and quantity in ("K", "f", "K_F", "rhs_F"):
        return value / problem.thickness
    if convention == "reactions-at-supports" and step == "r":
        return value[sorted(problem.fixed)]
    if convention == "ux-before-uy" and problem.elastic and quantity in "B K f d r K_F rhs_F d_F".split():
        dofs = np.array(problem.free) if quantity.endswith("_F") else np.arange(value.shape[-1])
        order = np.argsort(dofs % 2, kind="stable")
        return value[np.ix_(order, order)] if quantity.startswith("K") else value[..., order]
    return value
