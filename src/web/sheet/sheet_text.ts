// Writes the answer sheet that `longhand check` and `longhand mark` read.

import { plainEntry, plainFactor } from "./entry_text.ts";
import { boxesOf, isBlank, isSingleEntry, table, type Answer, type Answers, type Question } from "./question.ts";

function onOneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\u2028\u2029]+/gu, " ");
}

/** Whatever a box holds, it can spoil only its own answer. */
function inQuotes(text: string): string {
  // The reader of sheets takes curly quotes for straight ones.
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `"${onOneLine(text).replace(/["\\“”„‟«»]/g, escaped)}"`;
}

function keyAsToml(question: Question): string {
  return isSingleEntry(question) ? inQuotes(question.id) : question.id;
}

function entryAsToml(entry: string): string {
  return /^-?(0|[1-9]\d{0,14})(\.\d{1,20})?(e[-+]?\d{1,2})?$/i.test(entry) ? entry : inQuotes(entry);
}

function answerAsToml(question: Question, answer: Answer | undefined): string {
  if (!answer || isBlank(answer)) {
    return '"?"';
  }
  // An edit of the problem may have taken boxes away.
  const typed = question.labels ? table(boxesOf(question), (i, j) => answer.cells[i]?.[j] ?? "") : answer.cells;
  const rows = typed.map((row) => row.map((entry) => plainEntry(entry) || "?"));
  const factor = plainFactor(answer.factor);
  if (factor !== "") {
    return inQuotes(`${factor} * [${rows.map((row) => row.join(", ")).join("; ")}]`);
  }
  const lists = rows.map((row) => row.map(entryAsToml).join(", "));
  if (lists.length === 1) {
    return question.rows * question.columns === 1 ? lists.join("") : `[${lists.join("")}]`;
  }
  return `[\n${lists.map((list) => `  [${list}],\n`).join("")}]`;
}

export function sheetText(heading: string, questions: Question[], answers: Answers): string {
  const parts = questions.map(
    (question, k) =>
      `\n# ${k + 1}. Find ${question.meaning}.\n# Shape: ${question.shape}\n` +
      `${keyAsToml(question)} = ${answerAsToml(question, answers[question.id])}\n`,
  );
  return `# Answer sheet${heading === "" ? "" : ": "}${onOneLine(heading)}\n${parts.join("")}`;
}
