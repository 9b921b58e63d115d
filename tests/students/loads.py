"""The student's work on loads and convection, with the mistakes that can be made there."""

import numpy as np

from homework import EdgeLoad, Problem
from paper import Paper
from shapes import MASTERS, Array

# The integrals of N and of N'N along a side of length 1, by its number of nodes: the ends, then the middle.
EDGE_SHARES = {2: np.array([1, 1]) / 2, 3: np.array([1, 1, 4]) / 6}
EDGE_PRODUCTS = {2: np.array([[2, 1], [1, 2]]) / 6, 3: np.array([[4, -1, 2], [-1, 4, 2], [2, 2, 16]]) / 30}


def load_thickness(paper: Paper, problem: Problem) -> float:
    return 1 if paper.does("thickness-omitted/throughout", "load-thickness-omitted") else problem.thickness


def edge_length(paper: Paper, side: str, along: Array) -> float:
    """Writes the length, and returns what the student's integrals along the side take for it."""
    length = float(np.hypot(*along))
    if paper.does("edge-projected"):
        length = float(np.abs(along).max())
    length = paper.number(f"{side}.length", length**2 if paper.does("length-root-omitted") else length)
    return 1 if paper.does("edge-length-omitted") else 2 * length if paper.does("edge-jacobian-doubled") else length


def edge_shares(paper: Paper, nodes: int) -> Array:
    if paper.does("edge-load-unshared/nodes"):
        return np.ones(nodes)
    if paper.does("edge-load-unshared/ends") and nodes == 2:
        return np.ones(nodes)
    if paper.does("edge-on-one-end"):
        return np.eye(nodes)[0 if paper.does("edge-on-one-end/first") else 1]
    if paper.does("quadratic-edge-shares") and nodes == 3:
        return np.ones(3) / 3 if paper.does("quadratic-edge-shares/thirds") else np.array([1, 1, 2]) / 4
    return EDGE_SHARES[nodes]


def edge_intensity(paper: Paper, edge: EdgeLoad, along: Array) -> Array:
    """The load per unit area."""
    values = np.array(edge.values, dtype=float)
    if edge.kind == "traction":
        return values[::-1] if paper.does("traction-turned") else values
    if edge.kind == "flux":
        return -values if paper.does("flux-sign") else values
    if edge.kind == "convection":
        return values[1:] * (1 if paper.does("ambient-without-h") else values[0])
    inward = along if paper.does("pressure-along-edge") else np.array([-along[1], along[0]])
    return (-values if paper.does("pressure-sign") else values) * inward / np.hypot(*along)


def edge_terms(paper: Paper, problem: Problem, side: str, element: list[int], edge: EdgeLoad) -> tuple[Array, Array]:
    """A loaded side's convection matrix and nodal loads, at the size of its element."""
    size = problem.width * len(element)
    matrix, vector = np.zeros((size, size)), np.zeros(size)
    places = problem.dofs([element.index(node) for node in edge.nodes])
    along = problem.nodes[edge.nodes[1]] - problem.nodes[edge.nodes[0]]
    length = edge_length(paper, side, along)
    if edge.kind == "convection" and not paper.does("convection-matrix-omitted"):
        products = EDGE_PRODUCTS[len(places)]
        if paper.does("convection-lumped"):
            products = np.diag(products.sum(axis=0))
        thickness = 1 if paper.does("thickness-omitted") else problem.thickness
        matrix[np.ix_(places, places)] = thickness * length * edge.values[0] * products
        matrix = paper.write(f"{side}.K", matrix)
    whole = load_thickness(paper, problem) * length * edge_intensity(paper, edge, along)
    vector[places] = np.kron(edge_shares(paper, len(edge.nodes)), whole)
    return matrix, paper.write(f"{side}.f", vector)


def body_vector(paper: Paper, problem: Problem, name: str, xy: Array) -> Array:
    master, thickness = MASTERS[len(xy)], load_thickness(paper, problem)
    area = float(paper.steps[f"{name}.area"])
    if len(xy) == 3:
        shares = np.ones(3) if paper.does("body-load-unweighted") else np.full(3, area / 3)
        thickness = 1 if paper.does("body-load-unweighted/tA") else thickness
    else:
        rule = master.rule(root=1 if paper.does("gauss-root-omitted/throughout") else 0.5)
        terms = [w * np.linalg.det(master.derivatives(s, t) @ xy) * master.values(s, t) for s, t, w in rule]
        shares = np.sum(terms, axis=0)
    if paper.does("body-load-unshared"):
        shares = np.full(len(xy), area)
    if paper.does("body-quarter-third"):
        shares = shares * {3: 3 / 4, 4: 4 / 3}.get(len(xy), 1)
    if paper.does("body-load-sign"):
        shares = -shares
    return paper.write(f"{name}.f_body", thickness * np.kron(shares, problem.body))


def point_vector(paper: Paper, problem: Problem) -> Array:
    vector = np.zeros(problem.width * len(problem.nodes))
    for node, force in problem.forces.items():
        vector[problem.dofs([(node + 1) % len(problem.nodes) if paper.does("force-on-next-node") else node])] = force
    if paper.does("point-load-thickness"):
        vector *= problem.thickness
    return paper.write("f_point", vector) if problem.forces else vector
