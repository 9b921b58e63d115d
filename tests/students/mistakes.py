"""What the student can get wrong: mistakes of method, slips of one number, and junk."""

from random import Random

import numpy as np

from paper import Change
from shapes import Array

# The mistakes of docs/mistakes.md, as `name` or `name/form`.
CATALOGUED = """
    plane-swapped/throughout plane-swapped/D tensor-shear material-factor-dropped material-denominator-dropped
    d33-one-plus-nu nu-not-squared thickness-omitted/throughout thickness-omitted/K thickness-twice

    jacobian-transposed inverse-jacobian-omitted jacobian-not-inverted inverse-undivided inverse-signs-kept
    inverse-diagonal-kept a-for-2a area-doubled clockwise-nodes shear-row-swapped shear-row-halved

    detj-omitted detj-twice triangle-weights weights-omitted one-gauss-point gauss-half
    gauss-root-omitted/K gauss-root-omitted/throughout first-point-reused/B first-point-reused/term

    edge-load-unshared/ends edge-load-unshared/nodes edge-jacobian-doubled edge-length-omitted edge-projected
    edge-on-one-end/first edge-on-one-end/second quadratic-edge-shares/thirds quadratic-edge-shares/quarters
    flux-sign pressure-sign convection-matrix-omitted body-load-unweighted/tA body-load-unweighted/A
    body-load-unshared body-quarter-third body-load-sign load-thickness-omitted point-load-thickness

    assembly-overwritten/K assembly-overwritten/both assembled-in-global-order/K assembled-in-global-order/both
    prescribed-omitted prescribed-sign diagonal-solve reaction-load-omitted/supports reaction-load-omitted/everywhere
    reaction-load-added/supports reaction-load-added/everywhere energy-doubled

    gathered-in-global-order shear-strain-halved stress-times-t von-mises-cross-term von-mises-no-3 stress-zz-omitted
    mohr-radius angle-doubled angle-in-radians fourier-sign conductivity-omitted
""".split()

# Mistakes that Longhand does not know, so that any mistake of method that it names for them is false.
UNKNOWN = [
    "coupling-negative",  # -nu off the diagonal of D, as in the compliance
    "coupling-omitted",  # 0 there
    "determinant-added",  # det J = ad + bc
    "x-and-y-swapped",  # b for c and c for b, throughout B
    "last-term-omitted",  # the last Gauss point left out of the sum
    "length-root-omitted",  # an edge's length taken as dx^2 + dy^2
    "traction-turned",  # tx for ty and ty for tx
    "pressure-along-edge",  # the tangent for the normal
    "ambient-without-h",  # the ambient temperature taken as a flux
    "convection-lumped",  # a diagonal convection matrix
    "force-on-next-node",  # a point load put in the next node's rows
    "shared-entries-averaged",  # in assembly, the mean for the sum
    "stress-by-e-alone",  # E times each strain
    "von-mises-root-omitted",  # its square
]


def name_of(habit: str) -> str:
    return habit.partition("/")[0]


def blames_method(name: str) -> bool:
    plain = ("sign", "power-of-ten", "transposed", "one-entry", "too-few-digits")
    return name not in plain and not name.startswith("other-")


def draw_slip(rng: Random, step: str, true: Array) -> tuple[str, Change]:
    """A slip in one number of a step, and its description. In a symmetric matrix the mirror image follows."""
    kind = rng.choice(["sign", "swapped digits"] + ["neighbour copied"] * (true.size > 1))
    entry = rng.choice(np.flatnonzero(true).tolist() or [0])

    def slip(value: Array) -> Array:
        value = value.copy()
        if kind == "sign":
            value.flat[entry] *= -1
        elif kind == "swapped digits":
            text = f"{abs(value.flat[entry]):.12e}"
            value.flat[entry] = np.sign(value.flat[entry]) * float(f"{text[2]}.{text[0]}{text[3:]}")
        else:
            value.flat[entry] = value.flat[entry - 1 if entry else 1]
        if step.rpartition(".")[2].startswith(("K", "D")):
            value.T.flat[entry] = value.flat[entry]
        return value

    return f"{kind} at entry {entry + 1} of {step}", slip


def draw_junk(rng: Random, kind: str, true: Array) -> Change:
    """An invention in place of a step: `cheap` small whole numbers, or `random` ones of about the right size."""
    if kind == "cheap":
        junk = 1.0 + np.arange(true.size).reshape(true.shape) % 3
    else:
        junk = np.array([rng.uniform(-1, 1) for _ in range(true.size)]).reshape(true.shape)
    if true.ndim == 2 and true.shape[0] == true.shape[1]:  # positive definite, so that the work can go on
        junk = np.diag(2.0 + np.arange(len(true))) if kind == "cheap" else junk @ junk.T + np.eye(len(true))
    if kind == "random":
        junk *= np.abs(true).max() / np.abs(junk).max()
    return lambda _: junk
