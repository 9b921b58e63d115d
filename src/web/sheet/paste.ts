// Cuts what MATLAB, Octave, NumPy, Mathematica or a spreadsheet puts on the clipboard into entries.

import { hasDecimalComma, looksLikeFormula, looksLikeNumber, plainEntry } from "./entry_text.ts";
import type { Question } from "./question.ts";

/** Its message is for the student. */
export class PasteError extends Error {}

/** Rows may differ in length. An empty factor is 1. */
export interface Pasted {
  factor: string;
  rows: string[][];
}

/** What programs print around the numbers. */
const wrappings: [RegExp, string][] = [
  [/\r\n?/g, "\n"],
  [/[\u00a0\u2009\u202f]/g, " "],
  [/[−–]/g, "-"],
  [/^ *(>>>?|In ?\[\d*\]:)([^[\n]*$|[^[\n]*\[.*\].*(?=\n[^]*\d))/gm, ""], // A command, unless it is all that there is.
  [/^ *(>>>? *)?(Out\[\d*\][:=]|\p{L}[\p{L}\w.]*(\([\d:, ]*\))? *=)/gmu, " "], // K =
  [/^[\w.]+: [a-z].*$|^```\w*$/gm, ""], // The title of `longhand show`, and Markdown's fences.
  [/^ *(\d+ ?[×x] ?\d+( (double|single|sym|matrix|array))*|Diagonal Matrix) *$/gm, ""],
  [/ +[%#] *[A-Za-z].*$/gm, ""],
  [/np\.float\d+\(([^()]*)\)/g, "$1"],
  [/, *(dtype=\w+|shape=\([\d, ]*\))/g, ""],
  [/\b(?:np\.|numpy\.)?(?:array|[mM]atrix)\(\s*(\[[^]*\])\s*\)/, "$1"],
  [/\\times *10\^\{?(-?\d+)\}?/g, "*10^$1"], // LaTeX.
  [/\\begin\{[bp]matrix\}([^]*)\\end\{[bp]matrix\}/, "[$1]"],
  [/\\\\/g, ";"],
  [/&/g, ","],
  [/\^\{(-?\d+)\}/g, "^$1"],
  [/\{/g, "["],
  [/\}/g, "]"],
  [/\*\^/g, "e"],
  [/\*\*/g, "^"],
];

/** \frac{q_{0} L^{2}}{12} becomes ((q_0 L^2)/(12)), and \nu becomes nu. */
function withoutLatexInFormulas(latex: string): string {
  let text = latex.replace(/\\(left|right|,)/g, "").replace(/\\cdot/g, "*");
  for (let before = ""; text !== before;) {
    before = text;
    text = text
      .replace(/([_^])\{(\w+)\}/g, "$1$2")
      .replace(/\\sqrt\{([^{}]*)\}/g, "sqrt($1)")
      .replace(/\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}/g, "(($1)/($2))");
  }
  return text.replace(/(\\\\)|\\(?!begin|end|times)(?=[A-Za-z])/g, "$1");
}

/** As in MATLAB, "1 -2" is two entries, and "1 - 2" is one. */
function entriesOf(row: string, symbols: string[]): string[] {
  const entries = [""];
  let depth = 0;
  const joined = row.trim().replace(/\s*([*/^×·])\s*|\s+([-+])\s+/g, "$1$2");
  const hasFormula =
    looksLikeFormula(joined, symbols) || joined.split(/\s/).some((word) => looksLikeFormula(word, symbols));
  if (!hasFormula && /\d,\d/.test(joined) && /[^,\s]\s+[^,\s]/.test(joined)) {
    return joined.split(/\s+/); // Spaces part the entries, so the commas lie within them.
  }
  // In a formula a space multiplies: within brackets, and wherever commas part the entries.
  const separators = hasFormula && joined.includes(",") ? "," : ", ";
  const tight = hasFormula ? joined.replace(/\s*,\s*/g, ",").replace(/\s+/g, " ") : joined.replace(/\s*,\s*|\s+/g, ",");
  for (const character of tight.replace(/,$/, "")) {
    depth += character === "(" ? 1 : character === ")" ? -1 : 0;
    entries.push(...(separators.includes(character) && depth === 0 ? [""] : [`${entries.pop() ?? ""}${character}`]));
  }
  return entries;
}

function linesOf(text: string, ending: RegExp): string[] {
  return text.split(ending).filter((line) => line.trim() !== "");
}

/** The rows without the words that stand above them and at their left. */
function withoutHeadings(all: string[][], symbols: string[]): string[][] {
  const isWord = (cell = ""): boolean =>
    /^\s*\p{L}/u.test(cell) &&
    !/^\s*(nan|inf)/i.test(cell) &&
    !looksLikeNumber(cell) &&
    !looksLikeFormula(cell, symbols);
  const first = all.findIndex((row) => !row.some(isWord) || row.some((cell) => cell.trim() !== "" && !isWord(cell)));
  const rows = all.slice(Math.max(first, 0));
  return rows.every((row) => row.length > 1 && isWord(row[0])) ? rows.map((row) => row.slice(1)) : rows;
}

/** "[1 2; 3 4]", or "[[1, 2], [3, 4]]", whose rows may run over several lines. Sym matrices have no outer brackets. */
function bracketed(text: string, symbols: string[]): Pasted {
  const [, before = "", body = "", mark = "", after = ""] =
    /^([^[]*)(\[[^]*\])\s*('|\.'|\.T|\^T|ᵀ)?([^\]]*)$/.exec(text) ?? [];
  const ending = after.trim().replace(/;$/, "").trim();
  if (body.split("[").length !== body.split("]").length || body === "") {
    throw new PasteError("Its square brackets do not match. Copy the whole matrix.");
  }
  if (!/^([*/×]|$)/.test(ending)) {
    throw new PasteError(`It ends with "${ending.slice(0, 30)}". Copy the matrix alone, with no unit.`);
  }
  const inner = [...body.matchAll(/\[([^[\]]*)\]/g)].map((match) => match[1] ?? "");
  const rows = (inner.length > 1 || /^\[\s*\[/.test(body) ? inner : linesOf(inner.join(""), /[;\n]/)).map((row) =>
    entriesOf(row, symbols),
  );
  const opening = before.trim().replace(/\s*[*×x]$/, "");
  const first = opening === "-" ? "-1" : opening === "" && !ending.startsWith("/") ? "" : opening || "1";
  return {
    factor: first === "" ? ending.slice(1).trim() : ending === "" ? first : `(${first})${ending}`,
    rows: mark === "" ? rows : (rows[0] ?? []).map((_, j) => rows.map((row) => row[j] ?? "")),
  };
}

/** MATLAB's and Octave's display: a common factor on a line of its own, and a wide matrix in blocks of columns. */
function displayed(text: string, symbols: string[]): Pasted {
  const [, factor = "", body = text] = /^\s*(\S+) *\* *\n([^]*)$/.exec(text) ?? [];
  const blocks = linesOf(body, /^ *Columns? \d+.*$/m).map((block) =>
    withoutHeadings(
      linesOf(block, /[;\n]/).map((row) => entriesOf(row, symbols)),
      symbols,
    ),
  );
  const [first = []] = blocks;
  if (blocks.some((block) => block.length !== first.length)) {
    throw new PasteError("Its blocks of columns differ in height. Copy the whole matrix.");
  }
  return { factor, rows: first.map((_, i) => blocks.flatMap((block) => block[i] ?? [])) };
}

/** A spreadsheet's cells. Empty ones keep their places, and (5) is an accountant's −5. */
function fromSpreadsheet(text: string, symbols: string[]): Pasted {
  const lines = text.replace(/^\n+|\n+$/g, "").split("\n");
  const cells = (line: string): string[] =>
    line.split("\t").map((cell) => cell.replace(/^"(.*)"$/, "$1").replace(/^ *\(([\d.,]+)\) *$/, "-$1"));
  return { factor: "", rows: withoutHeadings(lines.map(cells), symbols) };
}

/** One number on each line. If they are too few, an empty line is an empty cell; but a program indents its numbers. */
function fromColumn(text: string, size: number): Pasted {
  const filled = linesOf(text, /\n/);
  const keepsGaps = filled.length < size && size > 1 && !/^ /m.test(text);
  return { factor: "", rows: (keepsGaps ? text.replace(/\n$/, "").split("\n") : filled).map((line) => [line]) };
}

/** The answer's shape tells a column with decimal commas from pairs of numbers. Throws PasteError. */
export function readPaste(clipboard: string, shape: Pick<Question, "rows" | "columns" | "symbols">): Pasted {
  const { symbols = [] } = shape;
  const typed = symbols.length === 0 ? clipboard : withoutLatexInFormulas(clipboard);
  let text = wrappings.reduce((cleaned, [wrapping, rest]) => cleaned.replace(wrapping, rest), typed);
  if (shape.rows * shape.columns === 1 && !/[[\n]/.test(text.trim()) && looksLikeFormula(text, symbols)) {
    return { factor: "", rows: [[text.trim().replace(/;$/, "")]] };
  }
  if (/[\s[,](\.\.\.|…),?(\s+[-\d[]|\s*\])/.test(text) && /\[\s*\[|, \.\.\.,|\d +\.\.\. +-?\d/.test(text)) {
    throw new PasteError("NumPy has left entries out. Call np.set_printoptions(threshold=100000), and print it again.");
  }
  if (/^\s*\(\d+, *\d+\)\s/m.test(text)) {
    throw new PasteError("It is a sparse matrix. Print full(K) in MATLAB, or K.toarray() in Python.");
  }
  text = text.replace(/\.\.\. *\n/g, " ");
  const lines = linesOf(text, /\n/);
  const isColumn =
    !text.includes("\t") &&
    (shape.columns !== 2 || lines.length === 1 || !text.includes(",")) &&
    lines.every((line) => /^[-+]?[\d.]+(,[\d.]+)?(e[-+]?\d+)?$/i.test(line.trim()));
  const { factor, rows } = /[[\]]/.test(text)
    ? bracketed(text.trim(), symbols)
    : isColumn
      ? fromColumn(text, shape.rows)
      : text.includes("\t") && !/^ *Columns? \d|\* *\n/m.test(text)
        ? fromSpreadsheet(text, symbols)
        : displayed(text, symbols);
  const entries = rows.flat().map((entry) => entry.trim());
  const mark = entries.some(hasDecimalComma) ? "," : entries.some((entry) => /\d\.\d/.test(entry)) ? "." : undefined;
  const plain = rows.map((row) => row.map((entry) => plainEntry(entry, mark)));
  const isValue = (entry: string): boolean =>
    entry !== "" && (looksLikeNumber(entry) || looksLikeFormula(entry, symbols));
  if (entries.length !== 1 && !plain.flat().some(isValue)) {
    throw new PasteError("It holds no numbers.");
  }
  return { factor: factor.replace(/^1\.0e\+?(-?)0*(\d)/i, "1e$1$2"), rows: plain };
}
