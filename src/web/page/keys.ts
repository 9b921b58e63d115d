// The keys of a problem file, for completion. A test compares them with those that the reader takes.

export const analyses = ["plane-stress", "plane-strain", "poisson"];

export interface Key {
  meaning: string;
  /** The words that it may be set to. */
  choices?: string[];
  /** The analyses that take it, if not all do. */
  only?: string[];
}

export interface Table extends Key {
  /** Whether it is written `[[so]]`. */
  repeats?: boolean;
  keys: Record<string, Key>;
}

const elastic = ["plane-stress", "plane-strain"];
const poisson = ["poisson"];

const place: Record<string, Key> = {
  nodes: { meaning: "a place: [1, 2]" },
  edges: { meaning: "a place: [[1, 2], [2, 3]]" },
  group: { meaning: 'a place: "left"' },
  on: { meaning: 'a place: "x = 0"' },
};
const region: Record<string, Key> = {
  elements: { meaning: "only in these elements" },
  group: { meaning: "only in this group" },
};
const unknowns: Record<string, Key> = {
  ux: { meaning: "displacement along x", only: elastic },
  uy: { meaning: "displacement along y", only: elastic },
  u: { meaning: "the solution, such as a temperature", only: poisson },
};

export const topKeys: Record<string, Key> = {
  title: { meaning: "plain text" },
  analysis: { meaning: "the equation to solve", choices: analyses },
  thickness: { meaning: "1 by default" },
};

export const tables: Record<string, Table> = {
  parameters: { meaning: "names for formulas", keys: {} },
  material: {
    meaning: "its constants",
    keys: {
      E: { meaning: "Young's modulus", only: elastic },
      nu: { meaning: "Poisson's ratio", only: elastic },
      D: { meaning: "3 × 3, in place of E and nu", only: elastic },
      yield: { meaning: "yield stress, for a safety factor", only: elastic },
      k: { meaning: "conductivity: a number or 2 × 2", only: poisson },
      ...region,
    },
  },
  mesh: {
    meaning: "nodes and elements",
    keys: {
      nodes: { meaning: "[[x, y], ...]" },
      elements: { meaning: "each one's nodes, counter-clockwise" },
      element: { meaning: "the elements of a block", choices: ["T3", "Q4", "T6", "Q8", "Q9"] },
      divisions: { meaning: "the cells of a block: [4, 2]" },
      corners: { meaning: "a block's four, counter-clockwise" },
      map: { meaning: "a block's x and y, in s and t" },
      file: { meaning: "a .msh file from Gmsh" },
    },
  },
  fixed: { meaning: "prescribed values", repeats: true, keys: { ...unknowns, ...place } },
  force: {
    meaning: "a load at each node of a place",
    repeats: true,
    keys: {
      fx: { meaning: "force along x", only: elastic },
      fy: { meaning: "force along y", only: elastic },
      q: { meaning: "point source", only: poisson },
      ...place,
    },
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
    meaning: "a flow through an edge",
    repeats: true,
    only: poisson,
    keys: { g: { meaning: "positive flows in" }, ...place },
  },
  convection: {
    meaning: "a flow of h (ambient − u) into an edge",
    repeats: true,
    only: poisson,
    keys: { h: { meaning: "convection coefficient" }, ambient: { meaning: "u of the surroundings" }, ...place },
  },
  body: {
    meaning: "a load per unit volume",
    repeats: true,
    keys: {
      bx: { meaning: "along x", only: elastic },
      by: { meaning: "along y", only: elastic },
      source: { meaning: "such as heat generated", only: poisson },
      interpolate: { meaning: "true: from its nodal values" },
      ...region,
    },
  },
  quadrature: {
    meaning: "the Gauss rule",
    keys: { quad: { meaning: "points each way: 1 to 5" }, triangle: { meaning: "points: 1, 3, 4, 6 or 7" } },
  },
  solver: {
    meaning: "how values are imposed",
    keys: {
      method: { meaning: "partition by default", choices: ["partition", "row-replacement", "penalty"] },
      penalty: { meaning: "the penalty number" },
    },
  },
  probe: { meaning: "the results at a point", repeats: true, keys: { at: { meaning: "[x, y]" } } },
  exact: { meaning: "the exact solution, for the errors", keys: unknowns },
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

/** The entries that this analysis takes; all, if there is no such analysis. */
export function takenBy<Entry extends Key>(analysis: string, entries: Record<string, Entry>): [string, Entry][] {
  return Object.entries(entries).filter(
    ([, { only }]) => !only || only.includes(analysis) || !analyses.includes(analysis),
  );
}

export function isExercise(problem: string): boolean {
  return /^\s*\[exercise\]/m.test(problem);
}

/** The name, without its folders, of the mesh file that a problem's text calls for. */
export function meshNamedIn(problem: string): string | undefined {
  return /^[^#\n]*\bfile\s*=\s*["'“](?:[^"'”\n]*[\\/])?([^"'”\n]*)/m.exec(problem)?.[1];
}
