"""Random springs, bars, trusses, beams and frames of homework size, in steel and in newtons and metres."""

from dataclasses import dataclass, field
from random import Random

import numpy as np

from shapes import Array
from system import Joints, table

UNKNOWNS = {"bar": ["ux"], "truss": ["ux", "uy"], "beam": ["uy", "rz"], "frame": ["ux", "uy", "rz"]}
MODULUS = 2.1e11
EXPANSION = 1.2e-5


@dataclass
class Member:
    nodes: list[int]
    area: float = 0
    inertia: float = 0
    spring: float = 0  # its stiffness, if it is a spring
    across: float = 0  # a uniform load
    point: tuple[float, float] | None = None  # a share of the length, and a force across the member there
    warming: float = 0
    hinge: int | None = None  # at its first end (0) or its second (1)


@dataclass
class Structure:
    kind: str
    nodes: Array  # (x, y) of each
    members: list[Member]
    joints: Joints = field(init=False)

    def __post_init__(self) -> None:
        self.joints = Joints(UNKNOWNS[self.kind], len(self.nodes))

    def hold(self, node: int, *components: int) -> None:
        self.joints.fixed.update({self.joints.dofs([node])[k]: 0.0 for k in components})

    def place(self, xy: Array) -> object:
        return xy.tolist() if self.kind in ("truss", "frame") else xy[..., 0].tolist()

    def text(self) -> str:
        elements = [[node + 1 for node in member.nodes] for member in self.members]
        text = f"analysis = '{self.kind}'\n\n[mesh]\nnodes = {self.place(self.nodes)}\nelements = {elements}\n"
        return text + "".join(self.member_text(e) for e in range(len(elements))) + self.joints.text()

    def member_text(self, e: int) -> str:
        member, own = self.members[e], [e + 1]
        data = {"E": MODULUS, "A": member.area, "I": member.inertia, "alpha": EXPANSION if member.warming else 0}
        given = {"stiffness": member.spring} if member.spring else {key: value for key, value in data.items() if value}
        text = table("material", elements=own, **given)
        text += table("distributed", elements=own, transverse=member.across) if member.across else ""
        text += table("temperature", elements=own, change=member.warming) if member.warming else ""
        if member.hinge is not None:
            text += table("hinge", elements=own, nodes=[member.nodes[member.hinge] + 1])
        if member.point:
            (share, force), (first, second) = member.point, self.nodes[member.nodes]
            c, s = ((second - first) / np.linalg.norm(second - first)).tolist()
            parts = {"fy": force * c, **({"fx": -force * s} if self.kind == "frame" else {})}
            text += table("force", elements=own, at=self.place(first + share * (second - first)), **parts)
        return text


def about(rng: Random, low: float, high: float) -> float:
    """A number of two digits, as a setter would choose."""
    return float(f"{rng.uniform(low, high):.2g}")


def either_way(rng: Random, low: float, high: float) -> float:
    return rng.choice([-1, 1]) * about(rng, low, high)


def along_x(rng: Random, spans: int, low: float, high: float) -> Array:
    return np.array([[x, 0] for x in np.cumsum([0] + [about(rng, low, high) for _ in range(spans)]).round(2)])


def draw_bars(rng: Random) -> Structure:
    members = [Member([e, e + 1], area=about(rng, 2e-4, 9e-4)) for e in range(3)]
    if rng.random() < 0.5:
        members = [Member(nodes, spring=about(rng, 2e4, 9e4)) for nodes in ([0, 1], [1, 2], [2, 3], [0, 2])]
    else:
        rng.choice(members).warming = either_way(rng, 15, 60)
    bars = Structure("bar", along_x(rng, 3, 0.3, 0.8), members)
    bars.hold(0, 0)
    bars.joints.forces = {rng.choice([1, 2]): either_way(rng, 1e4, 6e4)}
    stiffness = members[2].spring or MODULUS * members[2].area
    if rng.random() < 0.5:
        bars.joints.fixed[3] = rng.choice([0, about(rng, 1e4 / stiffness, 3e4 / stiffness)])
    else:
        bars.joints.springs[3] = about(rng, stiffness, 2 * stiffness)
    return bars


def draw_truss(rng: Random) -> Structure:
    width, height = about(rng, 3, 5), about(rng, 2, 4)
    right, left = about(rng, 0.6 * width, 1.2 * width), -about(rng, 0.5, 2)
    nodes = np.array([[0, 0], [width, 0], [right, height], [left, height]])
    is_fan = rng.random() < 0.4
    pairs = [[0, 2], [1, 2], [3, 2]] if is_fan else [[0, 1], [1, 2], [0, 2], [2, 3], [0, 3]]
    members = [Member(rng.sample(pair, 2), area=about(rng, 4e-4, 2e-3)) for pair in rng.sample(pairs, len(pairs))]
    truss = Structure("truss", nodes, members)
    for node in [0, 1, 3] if is_fan else [0]:
        truss.hold(node, 0, 1)
    if not is_fan:
        truss.joints.roller = 1, rng.choice([-35, -20, 25, 30, 40])
    if rng.random() < 0.4:
        rng.choice(members).warming = either_way(rng, 20, 50)
    truss.joints.forces = {4: either_way(rng, 1e4, 5e4), 5: -about(rng, 2e4, 9e4)}
    return truss


def load_span(rng: Random, member: Member) -> None:
    kinds = rng.choice(["q", "q", "P", "qP"])
    member.across = -about(rng, 4e3, 2e4) if "q" in kinds else 0
    member.point = (rng.choice([0.25, 0.4, 0.5, 0.7]), -about(rng, 2e4, 6e4)) if "P" in kinds else None


def draw_beam(rng: Random) -> Structure:
    spans = rng.choice([2, 2, 3])
    members = [Member([e, e + 1], inertia=about(rng, 4e-5, 2e-4)) for e in range(spans)]
    beam = Structure("beam", along_x(rng, spans, 2.5, 6), members)
    beam.hold(0, 0, 1)
    beam.hold(spans, 0)
    for member in rng.sample(members, rng.choice([1, 2])):
        load_span(rng, member)
    middle = rng.choice(["hinge", "hinge", "spring", "support", "settling"])
    if middle == "hinge":
        members[0].hinge = 1
        load_span(rng, members[0])
    elif middle == "spring":
        beam.joints.springs[2] = about(rng, 1e6, 6e6)
    else:
        beam.joints.fixed[2] = -about(rng, 4e-3, 1e-2) if middle == "settling" else 0
    if rng.random() < 0.5:
        beam.joints.forces[2 * spans + 1] = either_way(rng, 1e4, 4e4)
    return beam


def draw_frame(rng: Random) -> Structure:
    """A leg and a girder, and often a second leg, so that it sways. EA/L is 50 to 1000 times 12EI/L^3."""
    height, lean, span = about(rng, 3, 5), rng.choice([0, about(rng, 1, 3)]), about(rng, 4, 7)
    nodes = np.array([[0, 0], [lean, height], [round(lean + span, 1), height], [round(lean + span, 1), 0]])
    pairs = [[0, 1], [1, 2], rng.sample([2, 3], 2)][: rng.choice([2, 3])]
    members = [Member(pair, about(rng, 4e-3, 9e-3), about(rng, 4e-5, 1.5e-4)) for pair in pairs]
    frame = Structure("frame", nodes[: len(pairs) + 1], members)
    frame.hold(0, 0, 1, 2)
    frame.hold(len(pairs), *range(rng.choice([2, 3])))
    for member in rng.choice([members[1:2], members[:2]]):
        load_span(rng, member)
    members[1].hinge = rng.choice([None, None, None, 0])
    frame.joints.forces = {3: about(rng, 1e4, 4e4)}
    return frame
