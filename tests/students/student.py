"""The student's whole calculation: the elements, the assembly, the solve, and what follows from it."""

import numpy as np

from homework import Problem, sides_of
from loads import body_vector, edge_terms, point_vector
from paper import Answers, Paper
from shapes import MASTERS, Array
from stiffness import material, stiffness_sum


def work(problem: Problem, paper: Paper) -> Answers:
    """Every step under Longhand's id. The work ends early where the student cannot go on, as at a singular K_F."""
    elements = {f"e{number}": nodes for number, nodes in enumerate(problem.elements, 1)}
    if paper.does("clockwise-nodes"):
        elements = {name: MASTERS[len(nodes)].reordered(nodes, 0, -1) for name, nodes in elements.items()}
    try:
        with np.errstate(divide="raise", invalid="raise", over="raise"):
            material(paper, problem)
            assemble(paper, problem, elements)
            solve(paper, problem)
            for name, nodes in elements.items():
                element_results(paper, problem, name, nodes)
    except (ArithmeticError, np.linalg.LinAlgError):
        pass
    return paper.steps


def element_terms(paper: Paper, problem: Problem, name: str, nodes: list[int]) -> tuple[Array, Array]:
    """An element's stiffness matrix and load vector."""
    xy = problem.nodes[nodes]
    matrix = stiffness_sum(paper, problem, name, xy)
    on_edges = np.zeros(len(matrix))
    for number, side in enumerate(sides_of(nodes), 1):
        for edge in problem.edges:
            if set(edge.nodes) == set(side):
                convection, load = edge_terms(paper, problem, f"{name}.edge{number}", nodes, edge)
                matrix, on_edges = matrix + convection, on_edges + load
    matrix = paper.write(f"{name}.K", matrix)
    vector = body_vector(paper, problem, name, xy) if problem.body else np.zeros(len(matrix))
    if on_edges.any():
        vector = vector + paper.write(f"{name}.f_edge", on_edges)
    return matrix, paper.write(f"{name}.f", vector) if vector.any() else vector


def assemble(paper: Paper, problem: Problem, elements: dict[str, list[int]]) -> None:
    size = problem.width * len(problem.nodes)
    matrix, vector, sharers = np.zeros((size, size)), np.zeros(size), np.zeros((size, size))
    for name, nodes in elements.items():
        own_matrix, own_vector = element_terms(paper, problem, name, nodes)
        places = problem.dofs(sorted(nodes) if paper.does("assembled-in-global-order") else nodes)
        block = np.ix_(places, places)
        matrix[block] = own_matrix + (0 if paper.does("assembly-overwritten") else matrix[block])
        sharers[block] += 1
        if paper.does("assembled-in-global-order/K"):
            places = problem.dofs(nodes)
        vector[places] = own_vector + (0 if paper.does("assembly-overwritten/both") else vector[places])
    paper.write("K", matrix / np.maximum(sharers, 1) if paper.does("shared-entries-averaged") else matrix)
    paper.write("f", vector + point_vector(paper, problem))


def solve(paper: Paper, problem: Problem) -> None:
    """By partition; then the reactions and the energy."""
    matrix, vector, free = paper.steps["K"], paper.steps["f"], problem.free
    values = np.array([problem.fixed.get(dof, 0.0) for dof in range(len(vector))])
    reduced = paper.write("K_F", matrix[np.ix_(free, free)])
    sign = 0 if paper.does("prescribed-omitted") else 1 if paper.does("prescribed-sign") else -1
    right = paper.write("rhs_F", (vector + sign * matrix @ values)[free])
    if np.linalg.matrix_rank(reduced, tol=1e-9 * np.abs(reduced).max()) < len(free):
        raise np.linalg.LinAlgError("K_F is singular")
    unknowns = right / np.diag(reduced) if paper.does("diagonal-solve") else np.linalg.solve(reduced, right)
    values[free] = paper.write("d_F", unknowns)
    values = paper.write("d", values)
    sign = 0 if paper.does("reaction-load-omitted") else 1 if paper.does("reaction-load-added") else -1
    reactions = matrix @ values + sign * vector
    if not paper.does("reaction-load-omitted/everywhere", "reaction-load-added/everywhere"):
        reactions[free] = 0
    paper.write("r", reactions)
    paper.write("energy", values @ matrix @ values / (1 if paper.does("energy-doubled") else 2))


def element_results(paper: Paper, problem: Problem, name: str, nodes: list[int]) -> None:
    places = problem.dofs(sorted(nodes) if paper.does("gathered-in-global-order") else nodes)
    values, matrix = paper.write(f"{name}.d", paper.steps["d"][places]), paper.steps[f"{name}.D"]
    for point in [step[:-2] for step in paper.steps if step.startswith(f"{name}.") and step.endswith(".B")]:
        gradient = paper.steps[f"{point}.B"] @ values
        if problem.elastic:
            stresses(paper, problem, point, matrix, gradient)
            continue
        gradient = paper.write(f"{point}.grad", gradient)
        flux = -gradient if paper.does("conductivity-omitted") else -matrix @ gradient
        paper.write(f"{point}.flux", -flux if paper.does("fourier-sign") else flux)


def stresses(paper: Paper, problem: Problem, point: str, matrix: Array, strain: Array) -> None:
    strain = paper.write(f"{point}.strain", strain * [1, 1, 0.5 if paper.does("shear-strain-halved") else 1])
    stress = problem.modulus * strain if paper.does("stress-by-e-alone") else matrix @ strain
    xx, yy, xy = paper.write(f"{point}.stress", stress * (problem.thickness if paper.does("stress-times-t") else 1))
    zz = 0.0
    if (problem.analysis == "plane-strain") != paper.does("plane-swapped/throughout"):
        zz = paper.number(f"{point}.stress_zz", problem.nu * (xx + yy))
    radius = np.hypot((xx - yy) / (1 if paper.does("mohr-radius") else 2), xy)
    paper.write(f"{point}.principal", [(xx + yy) / 2 + radius, (xx + yy) / 2 - radius])
    angle = np.arctan2(2 * xy, xx - yy) / (1 if paper.does("angle-doubled") else 2)
    paper.write(f"{point}.angle", angle if paper.does("angle-in-radians") else np.degrees(angle))
    square = xx**2 - xx * yy + yy**2 + (1 if paper.does("von-mises-no-3") else 3) * xy**2
    if paper.does("von-mises-cross-term") and problem.analysis == "plane-stress":
        square = (xx - yy) ** 2 + 4 * xy**2  # the square of the difference of the principal stresses
    if not paper.does("stress-zz-omitted"):
        square += zz**2 - zz * (xx + yy)
    paper.write(f"{point}.von_mises", square if paper.does("von-mises-root-omitted") else np.sqrt(square))
