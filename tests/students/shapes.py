"""The five master elements: their shape functions and Gauss rules."""

from itertools import product

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Rule = list[tuple[float, float, float]]  # xi, eta and the weight of each point

KINDS = {3: "T3", 4: "Q4", 6: "T6", 8: "Q8", 9: "Q9"}
TRIANGLE: list[tuple[float, float]] = [(0, 0), (1, 0), (0, 1), (0.5, 0), (0.5, 0.5), (0, 0.5)]
SQUARE: list[tuple[float, float]] = [(-1, -1), (1, -1), (1, 1), (-1, 1), (0, -1), (1, 0), (0, 1), (-1, 0), (0, 0)]
TRIANGLE_POWERS = [(0, 0), (1, 0), (0, 1), (2, 0), (1, 1), (0, 2)]
SQUARE_POWERS = [(0, 0), (1, 0), (0, 1), (1, 1), (2, 0), (0, 2), (2, 1), (1, 2), (2, 2)]


class Master:
    """An element of so many nodes. Each shape function is the polynomial that is 1 at its node and 0 at the rest."""

    def __init__(self, nodes: int) -> None:
        self.corners = 3 if nodes in (3, 6) else 4
        self.nodes = nodes
        places, powers = (TRIANGLE, TRIANGLE_POWERS) if self.corners == 3 else (SQUARE, SQUARE_POWERS)
        self.powers = powers[:nodes]
        self.coefficients = np.linalg.inv([[x**i * y**j for i, j in self.powers] for x, y in places[:nodes]])

    def values(self, xi: float, eta: float) -> Array:
        return np.array([xi**i * eta**j for i, j in self.powers]) @ self.coefficients

    def derivatives(self, xi: float, eta: float) -> Array:
        by_xi = [i * xi ** max(i - 1, 0) * eta**j for i, j in self.powers]
        by_eta = [j * xi**i * eta ** max(j - 1, 0) for i, j in self.powers]
        return np.array([by_xi, by_eta]) @ self.coefficients

    def centre_rule(self) -> Rule:
        return [(1 / 3, 1 / 3, 1 / 2)] if self.corners == 3 else [(0, 0, 4)]

    def rule(self, root: float = 0.5) -> Rule:
        """The default rule. On a square the abscissae are 1/3 or 3/5 to the power `root`."""
        if self.nodes == 3:
            return self.centre_rule()
        if self.nodes == 6:
            return [(1 / 6, 1 / 6, 1 / 6), (2 / 3, 1 / 6, 1 / 6), (1 / 6, 2 / 3, 1 / 6)]
        two, three = (1 / 3) ** root, (3 / 5) ** root
        line = [(-two, 1.0), (two, 1.0)] if self.nodes == 4 else [(-three, 5 / 9), (0, 8 / 9), (three, 5 / 9)]
        return [(xi, eta, v * w) for (xi, v), (eta, w) in product(line, line)]

    def reordered(self, nodes: list[int], first: int, step: int = 1) -> list[int]:
        """An element's list of nodes begun at corner `first`, and run clockwise if `step` is -1."""
        order = [(first + step * i) % self.corners for i in range(self.corners)]
        if self.nodes > self.corners:
            order += [self.corners + (i if step == 1 else i - 1) % self.corners for i in order]
        return [nodes[i] for i in order] + nodes[len(order) :]


MASTERS = {nodes: Master(nodes) for nodes in KINDS}
