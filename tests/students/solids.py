"""Two heated triangles, as a plate or as a ring: random problems, and the student's work at their centroids."""

from dataclasses import dataclass
from math import pi
from random import Random

import numpy as np

from paper import Paper
from shapes import Array
from structures import EXPANSION, MODULUS, about, either_way
from system import Joints, solve, table

ELEMENTS = [[0, 1, 3], [1, 2, 3]]


@dataclass
class Solid:
    kind: str
    nodes: Array
    nu: float
    warming: float
    traction: float  # along x, on the side from node 4 to node 1
    joints: Joints

    @property
    def is_ring(self) -> bool:
        return self.kind == "axisymmetric"

    def text(self) -> str:
        elements = [[node + 1 for node in element] for element in ELEMENTS]
        text = f"analysis = '{self.kind}'\n\n[mesh]\nnodes = {self.nodes.tolist()}\nelements = {elements}\n"
        text += table("material", E=MODULUS, nu=self.nu, alpha=EXPANSION) + table("temperature", change=self.warming)
        return text + table("traction", edges=[[4, 1]], tx=self.traction) + self.joints.text()


def draw_solid(rng: Random, kind: str) -> Solid:
    inner, width, height = about(rng, 0.2, 0.6), about(rng, 0.1, 0.3), about(rng, 0.1, 0.3)
    nodes = np.array([[inner, 0], [inner + width, 0], [inner + 0.8 * width, 1.2 * height], [inner, height]]).round(3)
    joints = Joints(["ux", "uy"], 4, fixed={1: 0, 2: 0, 3: 0, 4: 0}, forces={7: -about(rng, 5e6, 2e7)})
    return Solid(kind, nodes, about(rng, 0.2, 0.35), either_way(rng, 20, 60), about(rng, 4e7, 9e7), joints)


def hookes_law(solid: Solid) -> Array:
    nu, shear = solid.nu, MODULUS / (2 + 2 * solid.nu)
    lame = 2 * shear * nu / (1 - (nu if solid.kind == "plane-stress" else 2 * nu))
    normal = np.array([1, 1, 0, 1][: 4 if solid.is_ring else 3])
    return np.asarray(lame * np.outer(normal, normal) + shear * np.diag(1 + normal))


def thermal_strain(solid: Solid, paper: Paper) -> Array:
    is_confined = solid.kind == "plane-strain"
    has_factor = not paper.does("one-plus-nu-dropped") if is_confined else paper.does("one-plus-nu-added")
    pattern = [1, 1, paper.does("thermal-shear"), not paper.does("thermal-hoop-omitted")][: 4 if solid.is_ring else 3]
    return EXPANSION * solid.warming * (1 + has_factor * solid.nu) * np.array(pattern)


def girth(solid: Solid, radius: float, paper: Paper, *, use: str) -> float:
    """The thickness of a plate, or the way round a ring, for one of its uses: K or f."""
    turn = 1 if paper.does(f"two-pi-dropped/{use}", "two-pi-dropped/throughout", "per-radian") else 2 * pi
    return turn * (1 if paper.does("radius-omitted") and use == "K" else radius) if solid.is_ring else 1


def strain_matrix(solid: Solid, xy: Array, area: float, paper: Paper) -> Array:
    b, c = np.roll(xy[:, 1], -1) - np.roll(xy[:, 1], -2), np.roll(xy[:, 0], -2) - np.roll(xy[:, 0], -1)
    rows = np.array([np.kron(b, [1, 0]), np.kron(c, [0, 1]), np.kron(c, [1, 0]) + np.kron(b, [0, 1])]) / (2 * area)
    hoop = 0 if paper.does("hoop-strain-dropped") else 1 if paper.does("hoop-radius-omitted") else 1 / xy[:, 0].mean()
    return np.vstack([rows, hoop / 3 * np.array([1, 0] * 3)]) if solid.is_ring else rows


def work_solid(solid: Solid, paper: Paper) -> None:
    law, parts, kept = paper.write("D", hookes_law(solid)), [], []
    for e, nodes in enumerate(ELEMENTS):
        name, xy = f"e{e + 1}", solid.nodes[nodes]
        area, radius = paper.number(f"{name}.area", np.linalg.det(xy[1:] - xy[0]) / 2), xy[:, 0].mean()
        B = paper.write(f"{name}.gp1.B", strain_matrix(solid, xy, area, paper))
        matrix = paper.write(f"{name}.K", girth(solid, radius, paper, use="K") * area * B.T @ law @ B)
        initial = paper.write(f"{name}.gp1.thermal_strain", thermal_strain(solid, paper))
        volume = girth(solid, radius, paper, use="f") * area * (-1 if paper.does("thermal-load-sign") else 1)
        load = paper.write(f"{name}.f_thermal", volume * B.T @ law @ initial)
        if e == 0:
            side = girth(solid, xy[0, 0], paper, use="f") * xy[2, 1]
            load = load + solid.traction * side / 2 * np.array([1, 0, 0, 0, 1, 0])
        parts.append((solid.joints.dofs(nodes), matrix, paper.write(f"{name}.f", load)))
        kept.append((B, initial))
    share = 1 / (2 * pi) if solid.is_ring and paper.does("per-radian") else 1
    joints = Joints(["ux", "uy"], 4, solid.joints.fixed, {dof: share * P for dof, P in solid.joints.forces.items()})
    d = solve(joints, parts, paper)
    strain = paper.write("e1.gp1.strain", kept[0][0] @ d[parts[0][0]])
    share = 0 if paper.does("thermal-strain-in-stress") else -1 if paper.does("thermal-strain-added") else 1
    paper.write("e1.gp1.stress", law @ (strain - share * kept[0][1]))
