"""Heat along a fin or a rod, on two or three nodes to an element: random problems, and the student's work."""

from dataclasses import dataclass
from random import Random

import numpy as np

from paper import Paper
from shapes import Array
from structures import about
from system import Joints, Part, solve, table

INNER, OUTER = np.sqrt(3 / 7 + np.array([-2, 2]) / 7 * np.sqrt(1.2))  # the Gauss rule of four points
POINTS = np.array([-OUTER, -INNER, INNER, OUTER])
WEIGHTS = (18 + np.sqrt(30) * np.array([-1, 1, 1, -1])) / 36


@dataclass
class Rod:
    length: float  # of each of its two elements
    width: int  # their nodes
    conductivity: float
    area: tuple[float, float]  # a + b x
    source: tuple[float, float]  # likewise
    reaction: float
    side: float  # h P
    end: float  # h, at the right end
    ambient: float
    joints: Joints
    kind: str = "rod"

    def elements(self) -> list[list[int]]:
        return [[0, 1], [1, 2]] if self.width == 2 else [[0, 2, 1], [2, 4, 3]]

    def text(self) -> str:
        nodes = np.linspace(0, 2 * self.length, self.joints.count).tolist()
        elements = [[node + 1 for node in element] for element in self.elements()]
        area, source = (f"{a} + {b}*x" if b else a for a, b in (self.area, self.source))
        text = f"analysis = 'poisson'\n\n[mesh]\nnodes = {nodes}\nelements = {elements}\n"
        text += table("material", k=self.conductivity, A=area, c=self.reaction) + table("body", source=source)
        text += table("convection", h=self.side / 0.1, perimeter=0.1, ambient=self.ambient) if self.side else ""
        return text + table("convection", nodes=[len(nodes)], h=self.end, ambient=self.ambient) + self.joints.text()


def draw_rod(rng: Random) -> Rod:
    width, length, area = rng.choice([2, 2, 3]), about(rng, 0.04, 0.09), about(rng, 3e-4, 8e-4)
    is_fin = rng.random() < 0.5
    taper = rng.choice([0, about(rng, area / length, 2 * area / length)])
    source = about(rng, 2e5, 8e5), about(rng, 2e7, 6e7)
    reaction, side = (0, about(rng, 4, 12)) if is_fin else (about(rng, 8e3, 2e4), 0)
    joints = Joints(["u"], 2 * width - 1, fixed={0: about(rng, 90, 250)})
    conductivity, end = about(rng, 40, 200), about(rng, 300, 900)
    return Rod(length, width, conductivity, (area, taper), source, reaction, side, end, 25, joints)


def shape(width: int, xi: Array) -> tuple[Array, Array]:
    """N and dN/dxi, with a row for each node."""
    if width == 2:
        return np.array([1 - xi, 1 + xi]) / 2, np.array([0 * xi - 0.5, 0 * xi + 0.5])
    return np.array([xi * (xi - 1) / 2, xi * (xi + 1) / 2, 1 - xi * xi]), np.array([xi - 0.5, xi + 0.5, -2 * xi])


def as_taught(matrix: Array, term: str, paper: Paper) -> Array:
    if paper.does(f"{term}-matrix-lumped"):
        return np.diag(matrix.sum(axis=1))
    return matrix * (0 if paper.does(f"{term}-matrix-omitted") else -1 if paper.does(f"{term}-matrix-sign") else 1)


def shared_out(load: Array, paper: Paper) -> Array:
    """A load along the element, from its consistent shares."""
    if paper.does("line-load-unshared"):
        return np.full(len(load), load.sum())
    if paper.does("line-load-halved" if len(load) == 2 else "quadratic-line-shares/thirds"):
        return np.full(len(load), load.mean())
    if len(load) == 3 and paper.does("quadratic-line-shares/quarters"):
        return np.asarray(load.sum() * np.array([0.25, 0.25, 0.5]))
    return load


def work_element(rod: Rod, e: int, paper: Paper) -> Part:
    name, half = f"e{e + 1}", rod.length / 2
    x, dx, (values, slopes) = (2 * e + 1 + POINTS) * half, WEIGHTS * half, shape(rod.width, POINTS)

    def area_at(places: Array) -> Array:
        share = 0 if paper.does("section-at-one-point/first") else 1 if paper.does("section-at-one-point") else None
        return rod.area[0] + rod.area[1] * (places if share is None else 0 * places + (e + share) * rod.length)

    area = area_at(x)
    length = rod.length if paper.does("length-omitted") and not rod.area[1] else 1
    matrix = paper.write(f"{name}.K_conduction", length * rod.conductivity * (slopes * area * dx) @ slopes.T / half**2)
    if rod.reaction:
        reaction = rod.reaction * (values * area * dx) @ values.T
        matrix = matrix + paper.write(f"{name}.K_reaction", as_taught(reaction, "reaction", paper))
    source = (rod.source[0] + rod.source[1] * x) * (-1 if paper.does("body-load-sign") else 1)
    source /= rod.length if paper.does("line-load-length-omitted") else 1
    source /= area_at(x).mean() if paper.does("line-load-area-omitted") else 1
    load = paper.write(f"{name}.f_body", shared_out(values @ (source * area * dx), paper))
    if rod.side:
        matrix = matrix + paper.write(f"{name}.K_fin", as_taught(rod.side * (values * dx) @ values.T, "fin", paper))
        ambient = 0 if paper.does("fin-load-omitted") else rod.ambient
        load = load + paper.write(f"{name}.f_fin", shared_out(rod.side * ambient * values @ dx, paper))
    if e == 1:
        tip = np.eye(rod.width)[1]
        film = rod.end * (1 if paper.does("end-area-omitted") else float(area_at(np.array(2 * rod.length))))
        matrix = matrix + (0 if paper.does("convection-matrix-omitted") else film) * np.diag(tip)
        load = load + (0 if paper.does("end-ambient-omitted") else film) * rod.ambient * tip
    return rod.elements()[e], paper.write(f"{name}.K", matrix), paper.write(f"{name}.f", load)


def work_rod(rod: Rod, paper: Paper) -> None:
    d = solve(rod.joints, [work_element(rod, e, paper) for e in range(2)], paper)
    gradient = paper.number("e1.grad", (d[rod.width - 1] - d[0]) / rod.length)
    conductivity = 1 if paper.does("conductivity-omitted") else rod.conductivity
    paper.write("e1.flux", (1 if paper.does("fourier-sign") else -1) * conductivity * gradient)
