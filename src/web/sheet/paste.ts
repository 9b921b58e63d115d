// Cuts what MATLAB, Octave, NumPy, Mathematica or a spreadsheet puts on the clipboard into entries.

import { hasDecimalComma, looksLikeNumber, plainEntry } from "./entry_text.ts";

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

/** As in MATLAB, "1 -2" is two entries, and "1 - 2" is one. */
function entriesOf(row: string): string[] {
  const entries = [""];
  let depth = 0;
  const joined = row.trim().replace(/\s*([*/^×·])\s*|\s+([-+])\s+/g, "$1$2");
  if (/\d,\d/.test(joined) && /[^,\s]\s+[^,\s]/.test(joined)) {
    return joined.split(/\s+/); // Spaces part the entries, so the commas lie within them.
  }
  for (const character of joined.replace(/\s*,\s*|\s+/g, ",").replace(/,$/, "")) {
    depth += character === "(" ? 1 : character === ")" ? -1 : 0;
    entries.push(...(character === "," && depth === 0 ? [""] : [`${entries.pop() ?? ""}${character}`]));
  }
  return entries;
}

function linesOf(text: string, ending: RegExp): string[] {
  return text.split(ending).filter((line) => line.trim() !== "");
}

/** The rows without the words that stand above them and at their left. */
function withoutHeadings(all: string[][]): string[][] {
  const isWord = (cell = ""): boolean =>
    /^\s*\p{L}/u.test(cell) && !/^\s*(nan|inf)/i.test(cell) && !looksLikeNumber(cell);
  const first = all.findIndex((row) => !row.some(isWord) || row.some((cell) => cell.trim() !== "" && !isWord(cell)));
  const rows = all.slice(Math.max(first, 0));
  return rows.every((row) => row.length > 1 && isWord(row[0])) ? rows.map((row) => row.slice(1)) : rows;
}

/** "[1 2; 3 4]", or "[[1, 2], [3, 4]]", whose rows may run over several lines. Sym matrices have no outer brackets. */
function bracketed(text: string): Pasted {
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
  const rows = (inner.length > 1 || /^\[\s*\[/.test(body) ? inner : linesOf(inner.join(""), /[;\n]/)).map(entriesOf);
  const opening = before.trim().replace(/\s*[*×x]$/, "");
  const first = opening === "-" ? "-1" : opening === "" && !ending.startsWith("/") ? "" : opening || "1";
  return {
    factor: first === "" ? ending.slice(1).trim() : ending === "" ? first : `(${first})${ending}`,
    rows: mark === "" ? rows : (rows[0] ?? []).map((_, j) => rows.map((row) => row[j] ?? "")),
  };
}

/** MATLAB's and Octave's display: a common factor on a line of its own, and a wide matrix in blocks of columns. */
function displayed(text: string): Pasted {
  const [, factor = "", body = text] = /^\s*(\S+) *\* *\n([^]*)$/.exec(text) ?? [];
  const blocks = linesOf(body, /^ *Columns? \d+.*$/m).map((block) =>
    withoutHeadings(linesOf(block, /[;\n]/).map(entriesOf)),
  );
  const [first = []] = blocks;
  if (blocks.some((block) => block.length !== first.length)) {
    throw new PasteError("Its blocks of columns differ in height. Copy the whole matrix.");
  }
  return { factor, rows: first.map((_, i) => blocks.flatMap((block) => block[i] ?? [])) };
}

/** A spreadsheet's cells. Empty ones keep their places, and (5) is an accountant's −5. */
function fromSpreadsheet(text: string): Pasted {
  const lines = text.replace(/^\n+|\n+$/g, "").split("\n");
  const cells = (line: string): string[] =>
    line.split("\t").map((cell) => cell.replace(/^"(.*)"$/, "$1").replace(/^ *\(([\d.,]+)\) *$/, "-$1"));
  return { factor: "", rows: withoutHeadings(lines.map(cells)) };
}

/** One number on each line. If they are too few, an empty line is an empty cell; but a program indents its numbers. */
function fromColumn(text: string, size: number): Pasted {
  const filled = linesOf(text, /\n/);
  const keepsGaps = filled.length < size && size > 1 && !/^ /m.test(text);
  return { factor: "", rows: (keepsGaps ? text.replace(/\n$/, "").split("\n") : filled).map((line) => [line]) };
}

/** The answer's shape tells a column with decimal commas from pairs of numbers. Throws PasteError. */
export function readPaste(clipboard: string, shape: { rows: number; columns: number }): Pasted {
  let text = wrappings.reduce((cleaned, [wrapping, rest]) => cleaned.replace(wrapping, rest), clipboard);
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
    ? bracketed(text.trim())
    : isColumn
      ? fromColumn(text, shape.rows)
      : text.includes("\t") && !/^ *Columns? \d|\* *\n/m.test(text)
        ? fromSpreadsheet(text)
        : displayed(text);
  const entries = rows.flat().map((entry) => entry.trim());
  const mark = entries.some(hasDecimalComma) ? "," : entries.some((entry) => /\d\.\d/.test(entry)) ? "." : undefined;
  const plain = rows.map((row) => row.map((entry) => plainEntry(entry, mark)));
  if (entries.length !== 1 && !plain.flat().some((entry) => entry !== "" && looksLikeNumber(entry))) {
    throw new PasteError("It holds no numbers.");
  }
  return { factor: factor.replace(/^1\.0e\+?(-?)0*(\d)/i, "1e$1$2"), rows: plain };
}
