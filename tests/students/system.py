"""What every problem of the first course shares: its supports, its file, and the way from the elements to d and r."""

from dataclasses import dataclass, field
from math import cos, radians, sin

import numpy as np

from paper import Paper
from shapes import Array

Part = tuple[list[int], Array, Array]  # an element's degrees of freedom, matrix and load


def table(name: str, **keys: object) -> str:
    """One [[name]] of a problem file. Python writes numbers, lists and plain strings as TOML does."""
    return f"\n[[{name}]]\n" + "".join(f"{key} = {value!r}\n" for key, value in keys.items())


@dataclass
class Joints:
    """What acts at the nodes, by degree of freedom."""

    unknowns: list[str]
    count: int  # of nodes
    fixed: dict[int, float] = field(default_factory=dict)
    forces: dict[int, float] = field(default_factory=dict)
    springs: dict[int, float] = field(default_factory=dict)
    roller: tuple[int, float] | None = None  # a node, and the angle at which it slides
    idle: list[int] = field(default_factory=list)  # rotations that nothing resists

    @property
    def size(self) -> int:
        return self.count * len(self.unknowns)

    @property
    def held(self) -> list[int]:
        return sorted([*self.fixed, *([self.dofs([self.roller[0]])[1]] if self.roller else [])])

    @property
    def free(self) -> list[int]:
        return [dof for dof in range(self.size) if dof not in self.held + self.idle]

    def dofs(self, nodes: list[int]) -> list[int]:
        width = len(self.unknowns)
        return [width * node + k for node in nodes for k in range(width)]

    def turns(self, dof: int) -> bool:
        return self.unknowns[dof % len(self.unknowns)] == "rz"

    def text(self) -> str:
        force_keys = {"u": "q", "ux": "fx", "uy": "fy", "rz": "m"}
        spring_keys = {"ux": "kx", "uy": "ky", "rz": "kr"}
        own_keys = {key: key for key in self.unknowns}
        kinds = zip(["fixed", "force", "spring"], [self.fixed, self.forces, self.springs])
        text = table("fixed", nodes=[self.roller[0] + 1], angle=self.roller[1], un=0) if self.roller else ""
        for (name, values), keys in zip(kinds, [own_keys, force_keys, spring_keys]):
            for dof, value in values.items():
                node, k = divmod(dof, len(self.unknowns))
                text += table(name, nodes=[node + 1], **{keys[self.unknowns[k]]: value})
        return text


def assemble(joints: Joints, parts: list[Part], paper: Paper) -> tuple[Array, Array]:
    stiffness, loads = np.zeros((joints.size, joints.size)), np.zeros(joints.size)
    for dofs, matrix, load in parts:
        block = np.ix_(dofs, dofs)
        stiffness[block] = matrix + (0 if paper.does("assembly-overwritten") else stiffness[block])
        loads[dofs] += load
    for dof, spring in joints.springs.items():
        stiffness[dof, dof] += 0 if paper.does("spring-omitted") else -spring if paper.does("spring-sign") else spring
    for dof, force in joints.forces.items():
        loads[dof] += -force if joints.turns(dof) and paper.does("applied-moment-sign") else force
    return paper.write("K", stiffness), paper.write("f", loads)


def roller_rotation(joints: Joints, paper: Paper) -> Array:
    rotation = np.eye(joints.size)
    if joints.roller:
        node, angle = joints.roller
        others = {"roller-taken-level": 0, "roller-angle/clockwise": -angle, "roller-angle/from-y": 90 - angle}
        turn = radians(next((other for habit, other in others.items() if paper.does(habit)), angle))
        pair = joints.dofs([node])[:2]
        rotation[np.ix_(pair, pair)] = paper.kept([[cos(turn), sin(turn)], [-sin(turn), cos(turn)]])
    return rotation


def solve(joints: Joints, parts: list[Part], paper: Paper) -> Array:
    """Writes K to r, and gives d. Raises LinAlgError where the work breaks down."""
    stiffness, loads = assemble(joints, parts, paper)
    rotation, free, held = roller_rotation(joints, paper), joints.free, joints.held
    if joints.roller:
        stiffness = paper.write("K_rotated", rotation @ stiffness @ rotation.T)
        loads = paper.write("f_rotated", rotation @ loads)
    values = np.array([joints.fixed.get(dof, 0.0) for dof in range(joints.size)])
    moved = 0 if paper.does("prescribed-omitted") else -1 if paper.does("prescribed-sign") else 1
    reduced = paper.write("K_F", stiffness[np.ix_(free, free)])
    right_side = paper.write("rhs_F", (loads - moved * stiffness @ values)[free])
    if np.linalg.cond(reduced) > 1e12:
        raise np.linalg.LinAlgError
    values[free] = paper.write("d_F", np.linalg.solve(reduced, right_side))
    d = paper.write("d", rotation.T @ values)
    reactions = np.zeros(joints.size)
    applied = 0 if paper.does("reaction-load-omitted") else loads
    reactions[held] = (stiffness @ (values if joints.roller else d) - applied)[held]
    paper.write("r", reactions if paper.does("in-roller-axes") else rotation.T @ reactions)
    if joints.springs:
        paper.write("spring_forces", [-joints.springs.get(dof, 0) * d[dof] for dof in range(joints.size)])
    return d
