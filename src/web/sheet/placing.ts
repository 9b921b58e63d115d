// Puts pasted entries into an answer's boxes.

import { PasteError, type Pasted } from "./paste.ts";
import { boxesOf, table, type Answer, type Question } from "./question.ts";

function hasLengths(rows: string[][], count: number, length: (i: number) => number): boolean {
  return rows.length === count && rows.every((row, i) => row.length === length(i));
}

/** The entries in their places, if they are the whole answer: all of it, or a triangle of a symmetric matrix. */
function asWhole(question: Question, rows: string[][]): string[][] | undefined {
  const [m, n] = boxesOf(question);
  if (m === 1) {
    return rows.flat().length === n ? [rows.flat()] : undefined; // A long row may have been wrapped.
  }
  if (question.symmetric && hasLengths(rows, n, (i) => n - i)) {
    return table([n, n], (i, j) => rows[i]?.[j - i] ?? "");
  }
  const isLower = question.symmetric && hasLengths(rows, n, (i) => i + 1);
  return isLower || hasLengths(rows, m, () => n) ? table([m, n], (i, j) => rows[i]?.[j] ?? "") : undefined;
}

/** A selection in a spreadsheet is easily a little too large. */
function withoutEmptyMargins(all: string[][]): string[][] {
  const rows = all.filter((row) => row.some((entry) => entry !== ""));
  return rows.map((row) => row.filter((_, j) => rows.some((other) => other[j])));
}

function timesFactor(factor: string, entry: string): string {
  const operand = (text: string): string => (/^[-+]?[\d.]+(e[-+]?\d+)?$/i.test(text) ? text : `(${text})`);
  return factor === "" || entry === "" ? entry : `${operand(entry)}*${operand(factor)}`;
}

function refuseShape(question: Question, rows: string[][]): never {
  const [m, n] = boxesOf(question);
  const width = Math.max(...rows.map((row) => row.length));
  const size = (height: number, length: number): string =>
    height === 1 || length === 1
      ? `${height * length} number${height * length === 1 ? "" : "s"}`
      : `${height} × ${length}`;
  const advice = m > 1 && hasLengths(rows, n, () => m) ? " It looks transposed." : "";
  throw new PasteError(`It has ${size(rows.length, width)}, which do not fit the ${size(m, n)} here.${advice}`);
}

/** The answer after a paste at box (i, j): the whole if it has that shape, or else a block. Throws PasteError. */
export function withPaste(question: Question, answer: Answer, pasted: Pasted, [i, j]: [number, number]): Answer {
  const [m, n] = boxesOf(question);
  const whole = asWhole(question, pasted.rows) ?? asWhole(question, withoutEmptyMargins(pasted.rows));
  if (whole && m * n === 1) {
    return { factor: "", cells: [[timesFactor(pasted.factor, whole.flat().join(""))]] };
  }
  if (whole) {
    const keepsFactor = pasted.factor === "" && !answer.factorWasPasted;
    return { factor: keepsFactor ? answer.factor : pasted.factor, cells: whole, factorWasPasted: !keepsFactor };
  }
  const block = m === 1 && pasted.rows.every((row) => row.length === 1) ? [pasted.rows.flat()] : pasted.rows;
  if (i + block.length > m || block.some((row) => j + row.length > n)) {
    refuseShape(question, pasted.rows);
  }
  if (pasted.factor !== "" && answer.factor !== "" && pasted.factor !== answer.factor) {
    throw new PasteError(`Its factor, ${pasted.factor}, is not the one in front of the other entries.`);
  }
  const factor = answer.factor === "" ? pasted.factor : "";
  const cells = table([m, n], (row, column) => {
    const entry = block[row - i]?.[column - j];
    return entry === undefined ? (answer.cells[row]?.[column] ?? "") : timesFactor(factor, entry);
  });
  return { ...answer, cells };
}
