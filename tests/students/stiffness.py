"""The student's work on the material and on an element's stiffness, with the mistakes that can be made there."""

import numpy as np

from homework import Problem
from paper import Paper
from shapes import MASTERS, Array, Master, Rule

# A student who makes one of these on a T3 goes through J, and not through b and c.
JACOBIAN_MISTAKES = (
    "jacobian-transposed", "inverse-jacobian-omitted", "jacobian-not-inverted", "inverse-signs-kept",
    "inverse-diagonal-kept", "determinant-added",
)


def material(paper: Paper, problem: Problem) -> Array:
    modulus, nu = problem.modulus, problem.nu
    if not problem.elastic:
        return paper.write("D", modulus * np.eye(2))
    if (problem.analysis == "plane-strain") != paper.does("plane-swapped"):
        factor, direct = modulus / ((1 + nu) * (1 - 2 * nu)), 1 - nu
    else:
        factor, direct = modulus / (1 - nu if paper.does("nu-not-squared") else 1 - nu**2), 1
    shear = (direct + nu if paper.does("d33-one-plus-nu") else direct - nu) / 2
    if paper.does("tensor-shear"):
        shear *= 2
    if paper.does("material-factor-dropped"):
        factor = 1
    if paper.does("material-denominator-dropped"):
        factor = modulus
    coupling = -nu if paper.does("coupling-negative") else 0 if paper.does("coupling-omitted") else nu
    return paper.write("D", factor * np.array([[direct, coupling, 0], [coupling, direct, 0], [0, 0, shear]]))


def geometry(paper: Paper, name: str, xy: Array) -> None:
    """Writes the area, which is negative if the corners run clockwise, and a T3's a, b and c."""
    corners = xy[: MASTERS[len(xy)].corners]
    (x, y), (xj, yj), (xk, yk) = (np.roll(corners, -shift, axis=0).T for shift in range(3))
    twice = float(np.sum(x * yj - xj * y))
    if len(xy) == 3:
        paper.write(f"{name}.a", xj * yk - xk * yj)
        paper.write(f"{name}.b", yj - yk)
        paper.write(f"{name}.c", xk - xj)
    paper.write(f"{name}.area", twice if len(xy) == 3 and paper.does("area-doubled") else twice / 2)


def gauss_rule(paper: Paper, master: Master) -> Rule:
    rule = master.rule(root=1 if paper.does("gauss-root-omitted") else 0.5)
    if paper.does("one-gauss-point"):
        rule = master.centre_rule()
    if paper.does("gauss-half") and master.nodes == 4:
        rule = [(np.sign(xi) / 2, np.sign(eta) / 2, w) for xi, eta, w in rule]
    if paper.does("triangle-weights") and master.corners == 3:
        rule = [(xi, eta, 2 * w) for xi, eta, w in rule]
    if paper.does("last-point-first"):
        rule = rule[::-1]
    if paper.does("second-point-first"):
        rule = rule[1:] + rule[:1]
    return rule


def inverse(paper: Paper, jacobian: Array, determinant: float) -> Array:
    if paper.does("jacobian-not-inverted"):
        return jacobian
    (a, b), (c, d) = jacobian.T if paper.does("jacobian-transposed") else jacobian
    if not paper.does("inverse-diagonal-kept"):
        a, d = d, a
    if not paper.does("inverse-signs-kept"):
        b, c = -b, -c
    return np.array([[a, b], [c, d]]) / (1 if paper.does("inverse-undivided") else determinant)


def mapped_derivatives(paper: Paper, point: str, xy: Array, xi: float, eta: float) -> tuple[Array, float]:
    """The shape functions' derivatives in x and y, and det J."""
    master = MASTERS[len(xy)]
    paper.write(f"{point}.xy", paper.write(f"{point}.N", master.values(xi, eta)) @ xy)
    local = paper.write(f"{point}.dNdxi", master.derivatives(xi, eta))
    jacobian = paper.write(f"{point}.J", local @ xy)
    (a, b), (c, d) = jacobian
    determinant = paper.number(f"{point}.detJ", a * d + b * c if paper.does("determinant-added") else a * d - b * c)
    inverted = paper.write(f"{point}.invJ", inverse(paper, jacobian, determinant))
    return local if paper.does("inverse-jacobian-omitted") else inverted @ local, determinant


def triangle_derivatives(paper: Paper, name: str) -> tuple[Array, float]:
    """The same for a T3, from its b, c and area."""
    twice = 2 * float(paper.steps[f"{name}.area"])
    divisor = 1 if paper.does("inverse-undivided") else twice / 2 if paper.does("a-for-2a") else twice
    return np.array([paper.steps[f"{name}.b"], paper.steps[f"{name}.c"]]) / divisor, twice


def strain_matrix(paper: Paper, derivatives: Array, elastic: bool) -> Array:
    by_x, by_y = derivatives[::-1] if paper.does("x-and-y-swapped") else derivatives
    if not elastic:
        return np.array([by_x, by_y])
    matrix = np.zeros((3, 2 * len(by_x)))
    matrix[0, 0::2], matrix[1, 1::2] = by_x, by_y
    matrix[2, 0::2], matrix[2, 1::2] = (by_x, by_y) if paper.does("shear-row-swapped") else (by_y, by_x)
    if paper.does("shear-row-halved"):
        matrix[2] /= 2
    return matrix


def term_factor(paper: Paper, thickness: float, weight: float, determinant: float) -> float:
    """t w det J."""
    thickness **= 0 if paper.does("thickness-omitted") else 2 if paper.does("thickness-twice") else 1
    determinant **= 0 if paper.does("detj-omitted") else 2 if paper.does("detj-twice") else 1
    return thickness * determinant * (1 if paper.does("weights-omitted") else weight)


def stiffness_sum(paper: Paper, problem: Problem, name: str, xy: Array) -> Array:
    """The sum of t w det J B'DB over the Gauss points."""
    matrix = paper.write(f"{name}.D", paper.steps["D"])
    geometry(paper, name, xy)
    terms: list[Array] = []
    for number, (xi, eta, weight) in enumerate(gauss_rule(paper, MASTERS[len(xy)]), 1):
        point = f"{name}.gp{number}"
        xi, eta = paper.write(f"{point}.xi", [xi, eta])
        weight = paper.number(f"{point}.w", weight)
        derivatives, determinant = mapped_derivatives(paper, point, xy, xi, eta)
        if len(xy) == 3 and not paper.does(*JACOBIAN_MISTAKES):
            derivatives, determinant = triangle_derivatives(paper, name)
        b = strain_matrix(paper, paper.write(f"{point}.dNdx", derivatives), problem.elastic)
        if terms and paper.does("first-point-reused/B"):
            b = paper.steps[f"{name}.gp1.B"]
        b = paper.write(f"{point}.B", b)
        term = term_factor(paper, problem.thickness, weight, determinant) * b.T @ matrix @ b
        terms.append(paper.write(f"{point}.K", terms[0] if terms and paper.does("first-point-reused/term") else term))
    return np.sum(terms[:-1] if len(terms) > 1 and paper.does("last-term-omitted") else terms, axis=0)
