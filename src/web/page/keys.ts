// The keys of a problem file, for completion. A test compares them with those that the reader takes.

/** What `longhand new` can start, with a few words for each. "poisson-1d" is "poisson" with a mesh on a line. */
export const starters: Record<string, string> = {
  bar: "springs and bars",
  truss: "truss",
  beam: "beam",
  frame: "frame",
  "poisson-1d": "heat flow along a line",
  "plane-stress": "plane stress",
  "plane-strain": "plane strain",
  poisson: "heat flow in the plane (Poisson)",
  axisymmetric: "axisymmetric solid",
  "axisymmetric-poisson": "axisymmetric heat flow",
};

export const analyses = Object.keys(starters).filter((name) => name !== "poisson-1d");

export interface Key {
  meaning: string;
  /** The words that it may be set to. */
  choices?: string[];
  /** The starters whose problems take it, if not all do. */
  only?: string[];
}

export interface Table extends Key {
  /** Whether it is written `[[so]]`. */
  repeats?: boolean;
  keys: Record<string, Key>;
}

const elastic = ["plane-stress", "plane-strain", "axisymmetric"];
const planeHeat = ["poisson", "axisymmetric-poisson"];
const plane = [...elastic, ...planeHeat];
const plates = ["plane-stress", "plane-strain", "poisson"];
const heat = [...planeHeat, "poisson-1d"];
const stretching = ["bar", "truss", "frame"];
const bending = ["beam", "frame"];
const members = [...stretching, "beam"];
const lines = [...members, "poisson-1d"];
const onAxis = ["bar", "beam", "poisson-1d"];
const alongX = [...elastic, ...stretching];
const alongY = [...elastic, "truss", ...bending];
const alongBoth = [...elastic, "truss", "frame"];

const place: Record<string, Key> = {
  nodes: { meaning: "a place: [1, 2]" },
  edges: { meaning: "a place: [[1, 2], [2, 3]]", only: plane },
  group: { meaning: 'a place: "left"' },
  on: { meaning: 'a place: "x = 0"' },
};
const elements: Key = { meaning: "only in these elements" };
const region: Record<string, Key> = { elements, group: { meaning: "only in this group" } };
const unknowns: Record<string, Key> = {
  ux: { meaning: "displacement along x", only: alongX },
  uy: { meaning: "displacement along y", only: alongY },
  rz: { meaning: "rotation, counter-clockwise, in radians", only: bending },
  u: { meaning: "the solution, such as a temperature", only: heat },
};

export const topKeys: Record<string, Key> = {
  title: { meaning: "plain text" },
  analysis: { meaning: "the equation to solve", choices: analyses },
  thickness: { meaning: "1 by default", only: plates },
  symbols: { meaning: 'the parameters that stay letters, as in ["E", "L"]' },
  sector: { meaning: 'radians of the ring: "2*pi" by default', only: ["axisymmetric", "axisymmetric-poisson"] },
};

export const tables: Record<string, Table> = {
  parameters: { meaning: "names for formulas", keys: {} },
  material: {
    meaning: "its constants",
    keys: {
      E: { meaning: "Young's modulus", only: [...elastic, ...members] },
      nu: { meaning: "Poisson's ratio", only: elastic },
      D: { meaning: "the matrix, in place of E and nu", only: elastic },
      yield: { meaning: "yield stress, for a safety factor", only: elastic },
      A: { meaning: "area of the section", only: lines },
      I: { meaning: "second moment of area", only: bending },
      stiffness: { meaning: "of a spring, in place of E and A", only: stretching },
      alpha: { meaning: "coefficient of thermal expansion", only: alongX },
      k: { meaning: "conductivity; in the plane, a number or 2 × 2", only: heat },
      c: { meaning: "the factor of the term c u", only: heat },
      thickness: { meaning: "this material's own", only: plates },
      ...region,
    },
  },
  mesh: {
    meaning: "nodes and elements",
    keys: {
      nodes: { meaning: "[[x, y], ...]; on a line, [x, ...]" },
      elements: { meaning: "each one's nodes; in the plane, counter-clockwise" },
      element: {
        meaning: "the elements of a block",
        choices: ["T3", "Q4", "T6", "Q8", "Q9", "L2", "L3"],
        only: [...plane, ...onAxis],
      },
      divisions: { meaning: "the cells of a block: [4, 2]; on a line, [4]", only: [...plane, ...onAxis] },
      ends: { meaning: "a divided line's: [0, 1]", only: onAxis },
      corners: { meaning: "a block's four, counter-clockwise", only: plane },
      map: { meaning: "a block's x and y, in s and t", only: plane },
      file: { meaning: "a .msh file from Gmsh", only: plane },
    },
  },
  fixed: {
    meaning: "prescribed values",
    repeats: true,
    keys: {
      ...unknowns,
      angle: { meaning: "an inclined roller's track, in degrees from x", only: alongBoth },
      un: { meaning: "its displacement across the track", only: alongBoth },
      ...place,
    },
  },
  spring: {
    meaning: "a spring from each node to the ground",
    repeats: true,
    only: [...elastic, ...members],
    keys: {
      kx: { meaning: "along x", only: alongX },
      ky: { meaning: "along y", only: alongY },
      kr: { meaning: "against turning", only: bending },
      ...place,
    },
  },
  hinge: {
    meaning: "members' ends that carry no moment",
    repeats: true,
    only: bending,
    keys: { nodes: { meaning: "where: [2]" }, on: { meaning: 'where: "x = 4"' }, elements },
  },
  force: {
    meaning: "a load at each node of a place, or at a point",
    repeats: true,
    keys: {
      fx: { meaning: "force along x", only: alongX },
      fy: { meaning: "force along y", only: alongY },
      m: { meaning: "moment, counter-clockwise", only: bending },
      q: { meaning: "point source", only: heat },
      ...place,
      at: { meaning: "a point within an element" },
    },
  },
  distributed: {
    meaning: "a load per unit length",
    repeats: true,
    only: lines,
    keys: {
      axial: { meaning: "along the member", only: stretching },
      transverse: { meaning: "across it, along its own y", only: ["truss", ...bending] },
      qx: { meaning: "along the global x", only: stretching },
      qy: { meaning: "along the global y", only: ["truss", ...bending] },
      q: { meaning: "what flows in", only: heat },
      elements,
    },
  },
  temperature: {
    meaning: "a change of temperature",
    repeats: true,
    only: alongX,
    keys: { change: { meaning: "positive warms" }, ...region },
  },
  traction: {
    meaning: "a load per unit area of an edge",
    repeats: true,
    only: elastic,
    keys: {
      tx: { meaning: "along x" },
      ty: { meaning: "along y" },
      pressure: { meaning: "positive pushes on the body" },
      ...place,
    },
  },
  flux: {
    meaning: "a flow through an edge or an end",
    repeats: true,
    only: heat,
    keys: { g: { meaning: "positive flows in" }, ...place },
  },
  convection: {
    meaning: "a flow of h (ambient − u) into an edge, an end or a fin",
    repeats: true,
    only: heat,
    keys: {
      h: { meaning: "convection coefficient" },
      ambient: { meaning: "u of the surroundings" },
      perimeter: { meaning: "of a fin, which convects all along", only: lines },
      elements: { meaning: "those of the fin", only: lines },
      ...place,
    },
  },
  body: {
    meaning: "a load per unit volume",
    repeats: true,
    keys: {
      bx: { meaning: "along x", only: alongX },
      by: { meaning: "along y", only: alongY },
      source: { meaning: "such as heat generated", only: heat },
      interpolate: { meaning: "true: from its nodal values" },
      ...region,
    },
  },
  quadrature: {
    meaning: "the Gauss rule",
    keys: {
      quad: { meaning: "points each way: 1 to 5", only: plane },
      triangle: { meaning: "points: 1, 3, 4, 6 or 7", only: plane },
      line: { meaning: "points, 1 to 5, in place of exact integrals", only: lines },
    },
  },
  solver: {
    meaning: "how values are imposed",
    keys: {
      method: { meaning: "partition by default", choices: ["partition", "row-replacement", "penalty"] },
      penalty: { meaning: "the penalty number" },
    },
  },
  probe: {
    meaning: "the results at a point",
    repeats: true,
    keys: { at: { meaning: "[x, y]; on a line, x" }, elements: { meaning: "the one to look in", only: lines } },
  },
  exact: { meaning: "the exact solution, for the errors", only: [...plane, ...onAxis], keys: unknowns },
  notation: {
    meaning: "your course's conventions",
    keys: {
      jacobian: { meaning: "the layout of J", choices: ["standard", "transposed"] },
      gauss_order: { meaning: "of the Gauss points", choices: ["eta-fastest", "xi-fastest", "counter-clockwise"] },
      numbering: { meaning: "of an element's nodes", choices: ["corners-first", "perimeter"] },
      material: { meaning: "the material matrix's letter", choices: ["D", "C", "E"] },
      unknowns: { meaning: "the nodal values' letter", choices: ["d", "a", "u", "alpha"] },
      load: { meaning: "the load vector's letter", choices: ["f", "F"] },
      length_unit: { meaning: 'a label, such as "mm"' },
      force_unit: { meaning: 'a label, such as "kN"' },
    },
  },
  exercise: {
    meaning: "what is asked",
    keys: {
      ask: { meaning: 'ids or entries: ["e1.K", "d(3)"]' },
      weights: { meaning: "points: { e1.K = 3 }" },
      carried: { meaning: "the share that a carried answer earns" },
      tolerance: { meaning: "scales the allowance of about 1%" },
      digits: { meaning: "the significant digits that earn full credit, 3 to 15" },
    },
  },
  variants: { meaning: "each student's numbers, for a handout", keys: {} },
  page: {
    meaning: "the look of the report",
    keys: {
      statement: { meaning: "paragraphs at the top" },
      course: { meaning: "under the title" },
      author: { meaning: "under the title" },
      date: { meaning: "under the title" },
      paper: { meaning: "for LaTeX", choices: ["a4", "letter"] },
      detail: { meaning: "how much working", choices: ["full", "brief", "answers"] },
      blanks: { meaning: "ids to leave as boxes" },
    },
  },
};

/** The starter that a problem's text is most like. */
export function starterOf(problem: string): string {
  const analysis = /^\s*analysis\s*=\s*["']([\w-]+)/m.exec(problem)?.[1] ?? "";
  const mesh = /^\s*\[mesh\]([^]*?)(?=^\s*\[+[a-z]|$(?![^]))/m.exec(problem)?.[1] ?? "";
  const isOnLine = /^\s*(nodes\s*=\s*\[\s*[^\s[\]]|ends\s*=|element\s*=\s*["']L)/m.test(mesh);
  return analysis === "poisson" && isOnLine ? "poisson-1d" : analysis;
}

/** The entries that a problem like this starter takes; all, if there is no such starter. */
export function takenBy<Entry extends Key>(starter: string, entries: Record<string, Entry>): [string, Entry][] {
  return Object.entries(entries).filter(([, { only }]) => !only || only.includes(starter) || !(starter in starters));
}

export function isExercise(problem: string): boolean {
  return /^\s*\[exercise\]/m.test(problem);
}

/** The name, without its folders, of the mesh file that a problem's text calls for. */
export function meshNamedIn(problem: string): string | undefined {
  return /^[^#\n]*\bfile\s*=\s*["'“](?:[^"'”\n]*[\\/])?([^"'”\n]*)/m.exec(problem)?.[1];
}
