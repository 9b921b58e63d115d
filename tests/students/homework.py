"""Random problems of homework size, and their problem files. Nodes count from 0 here, and from 1 in a file."""

from dataclasses import dataclass, field
from random import Random

import numpy as np

from shapes import KINDS, MASTERS, Array

Point = tuple[float, float]


@dataclass
class EdgeLoad:
    """A uniform load on a straight side, whose nodes are its ends, counter-clockwise, then any mid-side node."""

    nodes: list[int]
    kind: str  # traction, pressure, flux or convection
    values: list[float]  # (tx, ty), (pressure), (g) or (h, ambient)


@dataclass
class Problem:
    analysis: str
    nodes: Array
    elements: list[list[int]]
    thickness: float
    modulus: float  # E, or the conductivity
    nu: float
    fixed: dict[int, float] = field(default_factory=dict)  # by degree of freedom
    forces: dict[int, list[float]] = field(default_factory=dict)  # by node
    edges: list[EdgeLoad] = field(default_factory=list)
    body: list[float] = field(default_factory=list)

    @property
    def elastic(self) -> bool:
        return self.analysis != "poisson"

    @property
    def width(self) -> int:
        """The degrees of freedom of a node."""
        return 2 if self.elastic else 1

    @property
    def kind(self) -> str:
        return KINDS[len(self.elements[0])]

    @property
    def free(self) -> list[int]:
        return [dof for dof in range(self.width * len(self.nodes)) if dof not in self.fixed]

    def dofs(self, nodes: list[int]) -> list[int]:
        return [self.width * node + i for node in nodes for i in range(self.width)]

    def text(self, varied: bool = False) -> str:
        """The problem file. If `varied`, each student of a class gets another material or other loads."""

        def pairs(keys: str, values: list[float], factor: str = "load") -> list[str]:
            return [f'{key} = "{value}{"*" + factor if varied else ""}"' for key, value in zip(keys.split(), values)]

        lines = [f'analysis = "{self.analysis}"', f"thickness = {self.thickness}"]
        if varied:
            lines += ["[parameters]", "stiff = 1", "load = 1", "[variants]", "stiff = [1, 1.25]", "load = [1, 1.5, 2]"]
        lines += ["[material]", *pairs("E" if self.elastic else "k", [self.modulus], "stiff")]
        lines += [f"nu = {self.nu}"] if self.elastic else []
        lines += ["[mesh]", f"nodes = {self.nodes.tolist()}", f"elements = {(np.array(self.elements) + 1).tolist()}"]
        for dof, value in self.fixed.items():
            key = ("ux", "uy")[dof % 2] if self.elastic else "u"
            lines += ["[[fixed]]", f"nodes = [{dof // self.width + 1}]", f"{key} = {value}"]
        for node, force in self.forces.items():
            lines += ["[[force]]", f"nodes = [{node + 1}]", *pairs("fx fy" if self.elastic else "q", force)]
        for edge in self.edges:
            keys = {"traction": "tx ty", "pressure": "pressure", "flux": "g", "convection": "h ambient"}[edge.kind]
            lines += [f"[[{edge.kind.replace('pressure', 'traction')}]]"]
            lines += [f"edges = [[{edge.nodes[0] + 1}, {edge.nodes[1] + 1}]]", *pairs(keys, edge.values)]
        if self.body:
            lines += ["[[body]]", *pairs("bx by" if self.elastic else "source", self.body)]
        return "\n".join(lines) + "\n"


def draw_problem(rng: Random) -> Problem:
    """A problem that is usually, but not always, held by its supports."""
    size = rng.choice([0.1, 1, 1, 1, 10])
    nodes, elements = draw_mesh(rng, rng.choice([3, 3, 3, 4, 4, 4, 6, 8, 9]), size)
    analysis = rng.choice(["plane-stress", "plane-strain", "poisson"])
    modulus = rng.choice([0.8, 5, 15, 45, 237] if analysis == "poisson" else [2500, 7.2e4, 3e7, 69e9, 205e9])
    thickness = rng.choice([1, 1, 0.012, 0.04, 0.15, 0.3, 0.6, 2.5])
    problem = Problem(analysis, nodes, elements, thickness, modulus, rng.choice([0.15, 0.2, 0.25, 0.3, 0.33, 0.4]))
    sides = outer_sides(elements)
    rng.shuffle(sides)
    add_supports(rng, problem, sides[0], size)
    add_loads(rng, problem, sides[1:], size)
    return problem


def draw_mesh(rng: Random, nodes: int, size: float) -> tuple[Array, list[list[int]]]:
    """Cells of a skewed grid, or their halves, with straight sides and shuffled node numbers."""
    master = MASTERS[nodes]
    across = rng.choice([2, 2, 2, 4])
    wide, high = rng.choice([(1, 1), (2, 1), (1.5, 2), (2, 1.5), (3, 2), (2, 0.4)])
    jitter, lean = rng.choice([(0, 0), (0, 0.25), (0.2, 0), (0.2, 0), (0.2, 0.25)])

    def corner(i: int, j: int) -> Point:
        x, y = i + lean * j + rng.uniform(-jitter, jitter), j + rng.uniform(-jitter, jitter)
        step = 0.1 if high >= 1 else 0.02
        return round(x * wide, 1), round(y * high / step) * step

    grid = {(i, j): corner(i, j) for i in range(5) for j in range(3)}
    shapes: list[list[Point]] = []
    for j, i in (divmod(cell, across) for cell in range(4)):
        a, b, c, d = grid[i, j], grid[i + 1, j], grid[i + 1, j + 1], grid[i, j + 1]
        halves = rng.choice([[[a, c, d], [a, b, c]], [[a, b, d], [b, c, d]]])
        shapes += halves if master.corners == 3 else [[a, b, c, d]]
    shapes = shapes[: rng.choice([1, 2, 2, 3, 4] if nodes <= 4 else [1, 1, 2])]
    rng.shuffle(shapes)

    def all_nodes(shape: list[Point]) -> list[Point]:
        corners = np.array(shape)
        points = np.vstack([corners, (corners + np.roll(corners, -1, axis=0)) / 2, corners.mean(axis=0)])
        return [(x, y) for x, y in np.round(size * points[:nodes], 8).tolist()]

    shapes = [all_nodes(shape) for shape in shapes]
    points = sorted({point for shape in shapes for point in shape})
    rng.shuffle(points)
    elements = [[points.index(point) for point in shape] for shape in shapes]
    return np.array(points), [master.reordered(element, rng.randrange(master.corners)) for element in elements]


def sides_of(element: list[int]) -> list[list[int]]:
    """The nodes of each side: its ends, then any mid-side node."""
    corners = MASTERS[len(element)].corners
    return [[element[i], element[(i + 1) % corners], *element[corners + i :][:1]] for i in range(corners)]


def outer_sides(elements: list[list[int]]) -> list[list[int]]:
    sides = [side for element in elements for side in sides_of(element)]
    return [side for side in sides if not any(other[:2] == side[1::-1] for other in sides)]


def about(rng: Random, size: float, signed: bool = True) -> float:
    """A number of two digits, within a factor of three of `size`."""
    return float(f"{size * 3 ** rng.uniform(-1, 1) * (rng.choice([-1, 1]) if signed else 1):.1e}")


def add_supports(rng: Random, problem: Problem, side: list[int], size: float) -> None:
    """Holds one side: clamped, on rollers, or by a pin and a roller."""
    held = problem.dofs(side)
    if problem.elastic:
        direction = int(np.argmin(np.ptp(problem.nodes[side], axis=0)))
        rollers = [2 * node + direction for node in side[1:]]
        held = rng.choice([held, held, held[:2] + rollers, held[:2] + rollers[:1]])
    problem.fixed = dict.fromkeys(held, 0.0)
    if not problem.elastic and rng.random() < 0.4:
        problem.fixed = dict.fromkeys(held, about(rng, 40, signed=False))
    elif rng.random() < 0.4:
        problem.fixed[rng.choice(held)] = about(rng, 5e-4 * size if problem.elastic else 30)


def add_loads(rng: Random, problem: Problem, sides: list[list[int]], size: float) -> None:
    """Loads of each kind, of sizes that matter about equally."""
    intensity = problem.modulus * (1e-4 if problem.elastic else 20 / size)

    def vector(scale: float) -> list[float]:
        values = [about(rng, scale) for _ in range(problem.width)]
        if problem.elastic and rng.random() < 0.5:
            values[rng.randrange(2)] = 0
        return values

    for side in sides[: rng.choice([0, 1, 1, 1, 2, 2])]:
        kind = rng.choice(["traction", "pressure"] if problem.elastic else ["flux", "convection"])
        values = vector(intensity) if kind == "traction" else [about(rng, intensity)]
        if kind == "convection":
            values = [about(rng, problem.modulus / size, signed=False), about(rng, 30, signed=False)]
        problem.edges.append(EdgeLoad(side, kind, values))
    if rng.random() < 0.5:
        problem.body = vector(intensity / size)
    if rng.random() < 0.35 or not (problem.edges or problem.body):
        problem.forces[rng.choice(problem.free) // problem.width] = vector(intensity * size * problem.thickness)
