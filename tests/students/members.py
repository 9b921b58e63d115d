"""The direct stiffness method as textbooks tabulate it: closed forms, fixed-end forces, and N from the elongation."""

from dataclasses import dataclass
from math import atan2, cos, degrees, hypot, sin

import numpy as np

from paper import Paper
from shapes import Array
from structures import EXPANSION, MODULUS, Member, Structure
from system import solve

BENDING = [1, 2, 4, 5]  # where v and theta stand among (u, v, theta) of both ends
LOCAL = {"bar": [0, 3], "truss": [0, 3], "beam": BENDING, "frame": list(range(6))}
GLOBAL = {"bar": [0, 3], "truss": [0, 1, 3, 4], "beam": BENDING, "frame": list(range(6))}


@dataclass
class Worked:
    """What is kept of a member until the displacements are known."""

    length: float
    direction: Array
    stiffness: Array  # in its own axes, like the next two
    loads: Array
    thermal: Array
    matrix: Array  # in the global axes, like the next
    load: Array


def direction_of(dx: float, dy: float, paper: Paper) -> list[float]:
    c, s, angle = dx, dy, degrees(atan2(dy, dx))
    others = {
        "sin-cos-swapped": [s, c],
        "angle-from-wrong-end": [-c, -s],
        "direction-sign/acute": [abs(c), abs(s)],
        "direction-sign/clockwise": [c, -s],
        "degrees-as-radians": [cos(angle), sin(angle)],
        "tangent-for-sine": [c, s / c if abs(c) > 0.1 else s],
    }
    return next((other for habit, other in others.items() if paper.does(habit)), [c, s])


def rotation(kind: str, direction: Array, paper: Paper, *, use: str) -> Array:
    """T, for one of its uses: K, f or d."""
    is_skipped = paper.does("global-for-local") if use == "d" else paper.does("rotation-omitted")
    c, s = np.eye(2)[0] if is_skipped else direction
    whole = np.kron(np.eye(2), np.array([[c, s, 0], [-s, c, 0], [0, 0, 1]]))
    if paper.does("rotation-transposed/everywhere", f"rotation-transposed/{use}"):
        whole = whole.T
    return np.asarray(whole[np.ix_(LOCAL[kind], GLOBAL[kind])])


def bending_matrix(name: str, member: Member, length: float, paper: Paper) -> Array:
    power = 2 if paper.does("bending-length-power/square") else 1 if paper.does("bending-length-power/first") else 3
    factor = paper.number(f"{name}.bending_stiffness", MODULUS * member.inertia / length**power)
    L = 1 if paper.does("bending-lengths-dropped") else length
    far = 4 if paper.does("carry-over-whole") else 2
    rigid = np.array([[12, 6 * L, -12, 6 * L], [6 * L, 4 * L * L, -6 * L, far * L * L]])
    rigid = np.vstack([rigid, -rigid[0], [6 * L, far * L * L, -6 * L, 4 * L * L]])
    if member.hinge is None or paper.does("hinge-ignored"):
        return factor * rigid
    if paper.does("hinge-not-condensed"):
        kept = np.arange(4) != 2 * member.hinge + 1
        return factor * rigid * np.outer(kept, kept)
    propped = np.array([1, 0, -1, L] if member.hinge == 0 else [1, L, -1, 0])
    return 3 * factor * np.outer(propped, propped)


def span_loads(member: Member, L: float, paper: Paper) -> Array:
    """The equivalent nodal loads (F1, M1, F2, M2)."""
    q, divisor = member.across, 8 if paper.does("fixed-end-moment-eighth") else 12
    arm = L if paper.does("moment-length-unsquared") else L * L
    loads = np.array([q * L / 2, q * arm / divisor, q * L / 2, -q * arm / divisor])
    levered = np.zeros(4)
    if member.point:
        share, P = member.point
        a, b = (L - share * L, share * L) if paper.does("point-from-far-end") else (share * L, L - share * L)
        if paper.does("lever-rule"):
            levered = P / L * np.array([b, 0, a, 0])
        else:
            loads += P / L**3 * np.array([b * b * (3 * a + b), a * b * b * L, a * a * (a + 3 * b), -a * a * b * L])
    if member.hinge is not None and not paper.does("hinge-ignored"):
        moment = loads[2 * member.hinge + 1]
        released = [1.5 / L, 1, -1.5 / L, 0.5] if member.hinge == 0 else [1.5 / L, 0.5, -1.5 / L, 1]
        struck = np.eye(4)[2 * member.hinge + 1]
        loads -= moment * (struck if paper.does("hinge-load-not-condensed") else np.array(released))
    factors = {
        "fixed-end-moments-dropped": [1, 0, 1, 0],
        "fixed-end-moment-sign/both": [1, -1, 1, -1],
        "fixed-end-moment-sign/second": [1, 1, 1, -1],
        "span-load-sign": [-1, -1, -1, -1],
    }
    return (loads + levered) * next((factor for habit, factor in factors.items() if paper.does(habit)), [1] * 4)


def work_member(structure: Structure, e: int, paper: Paper) -> Worked:
    kind, member, name = structure.kind, structure.members[e], f"e{e + 1}"
    dx, dy = structure.nodes[member.nodes[1]] - structure.nodes[member.nodes[0]]
    length = paper.number(f"{name}.length", hypot(dx, dy))
    is_turned = kind in ("truss", "frame")
    run = length if dx * dy else hypot(dx, dy)  # Along an axis, c and s are read off the drawing.
    direction = paper.write(f"{name}.cs", direction_of(dx / run, dy / run, paper)) if is_turned else np.eye(2)[0]
    stiffness, loads, thermal = np.zeros((6, 6)), np.zeros(6), np.zeros(6)
    if kind != "beam":
        divisor = 1 if paper.does("length-omitted") else length**2 if paper.does("axial-length-squared") else length
        k = paper.number(f"{name}.axial_stiffness", member.spring or MODULUS * member.area / divisor)
        stiffness[np.ix_([0, 3], [0, 3])] = [[k, -k], [-k, k]]
        push = MODULUS * member.area * EXPANSION * member.warming
        push *= length if paper.does("thermal-times-length") else 1
        thermal[[0, 3]] = [push, -push] if paper.does("thermal-load-sign") else [-push, push]
    if member.inertia:
        stiffness[np.ix_(BENDING, BENDING)] = bending_matrix(name, member, length, paper)
        loads[BENDING] = span_loads(member, length, paper)
    own = LOCAL[kind]
    stiffness, loads = stiffness[np.ix_(own, own)], (loads + thermal)[own]
    if not is_turned:  # Along x there is only the one pair of axes.
        stiffness, loads = paper.write(f"{name}.K", stiffness), paper.write(f"{name}.f", loads)
        return Worked(length, direction, stiffness, loads, thermal[own], stiffness, loads)
    stiffness, turn = paper.write(f"{name}.K_local", stiffness), rotation(kind, direction, paper, use="K")
    matrix = paper.write(f"{name}.K", turn.T @ stiffness @ turn)
    loads = paper.write(f"{name}.f_local", loads)
    load = paper.write(f"{name}.f", rotation(kind, direction, paper, use="f").T @ loads)
    return Worked(length, direction, stiffness, loads, thermal[own], matrix, load)


def axial_results(name: str, member: Member, worked: Worked, local: Array, paper: Paper) -> None:
    """N = k times the elongation, less what the temperature alone would give; and then the stress N/A."""
    elongation = (local[0] - local[1] if paper.does("axial-sign") else local[1] - local[0]) * (
        worked.length if paper.does("elongation-for-strain") and not member.spring else 1
    )
    share = 0 if paper.does("thermal-strain-in-stress") else -1 if paper.does("thermal-strain-added") else 1
    force = worked.stiffness[0, 0] * elongation - share * MODULUS * member.area * EXPANSION * member.warming
    if member.spring:
        paper.write(f"{name}.axial", force)
    else:
        stress = paper.number(f"{name}.stress", force / member.area)
        paper.write(f"{name}.axial", stress if paper.does("stress-for-force") else stress * member.area)


def work_structure(structure: Structure, paper: Paper) -> None:
    kind, joints = structure.kind, structure.joints
    worked = [work_member(structure, e, paper) for e in range(len(structure.members))]
    dofs = [joints.dofs(member.nodes) for member in structure.members]
    d = solve(joints, [(own, w.matrix, w.load) for own, w in zip(dofs, worked)], paper)
    for e, (member, w) in enumerate(zip(structure.members, worked)):
        name = f"e{e + 1}"
        local = paper.write(f"{name}.d", d[sorted(dofs[e]) if paper.does("gathered-in-global-order") else dofs[e]])
        if kind in ("truss", "frame"):
            local = paper.write(f"{name}.d_local", rotation(kind, w.direction, paper, use="d") @ local)
        if member.inertia:
            share = 0 if paper.does("end-forces-without-loads") else -1 if paper.does("end-forces-loads-added") else 1
            forces = w.stiffness @ local - share * w.loads
            if paper.does("end-forces-in-global-axes"):
                forces = rotation(kind, w.direction, paper, use="K").T @ forces
            paper.write(f"{name}.end_forces", forces)
        else:
            axial_results(name, member, w, local, paper)
