// What is asked, and what a student has typed. Every entry stays text: only the C++ library reads it as a number.

export interface Label {
  name: string;
  html: string;
}

/** One quantity or single entry to find, from the C++ library's `answer_grids`. */
export interface Question {
  id: string;
  meaning: string;
  unit: string;
  shape: string;
  points: number;
  rows: number;
  columns: number;
  symmetric: boolean;
  /** The letters that an answer may use. Missing if the problem has none. */
  symbols?: string[];
  /** Missing if the answer is too large for a box for each entry. */
  labels?: { rows: Label[]; columns: Label[] };
}

/** Entries, and what multiplies them all. A vector is one row. */
export interface Answer {
  factor: string;
  cells: string[][];
  /** A factor that came with one paste goes with the next; one that was typed stays. */
  factorWasPasted?: boolean;
}

/** By their ids. */
export type Answers = Record<string, Answer | undefined>;

/** The rows and columns of a question's boxes. */
export function boxesOf(question: Question): [rows: number, columns: number] {
  return question.columns === 1 ? [1, question.rows] : [question.rows, question.columns];
}

/** Whether it asks for one entry of a larger quantity, as "K(5,2)" does. */
export function isSingleEntry(question: Question): boolean {
  return question.id.endsWith(")");
}

export function isBlank(answer: Answer | undefined): boolean {
  return !answer?.cells.some((row) => row.some((cell) => cell.trim() !== ""));
}

/** So many rows and columns, each entry given by its place. */
export function table<Entry>([rows, columns]: [number, number], entry: (i: number, j: number) => Entry): Entry[][] {
  return Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => entry(i, j)));
}
