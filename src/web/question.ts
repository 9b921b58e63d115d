// The script of a student's question.html. It has no solver: it keeps what is typed, and saves it as a sheet.

import { button, element, required } from "./common/dom.ts";
import { cannotKeep, fileStem, recall, remember, saveFile } from "./common/keeping.ts";
import { Reader } from "./reader/reader.ts";
import { Grid, howToFillIn } from "./sheet/grid.ts";
import { isBlank, type Answers, type Question } from "./sheet/question.ts";
import { sheetText } from "./sheet/sheet_text.ts";

/** From the C++ library's `html_question`. */
interface Form {
  heading: string;
  /** The sheet's name without its extension. It is empty if a whole class has this page, and each gives their name. */
  file: string;
  adviceOnDigits: string;
  questions: Question[];
}

/** All files on a disk may share one storage, so the key must tell every question from every other. */
function storageKey(text: string): string {
  let hash = 0x811c9dc5;
  for (let k = 0; k < text.length; k++) {
    hash = Math.imul(hash ^ text.charCodeAt(k), 0x01000193);
  }
  return `longhand:question:${(hash >>> 0).toString(16)}`;
}

const article = required("article");
const section = required("#answer-form");
const form = JSON.parse(section.dataset.form ?? "") as Form;
const key = storageKey(article.textContent + form.file);
const kept = (recall(key) ?? { name: "", answers: {} }) as { name: string; answers: Answers };
const status = element("p", { role: "status" });
const name = element("input", { type: "text", autocomplete: "name", value: kept.name });

function keep(): void {
  kept.name = name.value;
  status.textContent = remember(key, kept) ? "" : cannotKeep;
}

const grids = form.questions.map((question, k) => {
  const title = `${k + 1}. (${question.points} point${question.points === 1 ? "" : "s"})`;
  return new Grid(question, title, kept.answers[question.id], (answer) => {
    kept.answers[question.id] = answer;
    keep();
  });
});

function save(): void {
  const stem = form.file || fileStem(name.value);
  if (stem === "") {
    status.textContent = "Type your name first, since the file is named after you.";
    name.focus();
    return;
  }
  const heading = form.file ? form.heading : [form.heading, name.value].filter(Boolean).join(", for ");
  saveFile(`${stem}.toml`, sheetText(heading, form.questions, kept.answers));
  const answered = form.questions.filter((question) => !isBlank(kept.answers[question.id])).length;
  const doubtful = grids.flatMap((grid, k) => (grid.hasSlips() ? [k + 1] : []));
  status.textContent =
    `Saved ${stem}.toml, with ${answered} of ${grids.length} questions answered. ` +
    (doubtful.length > 0
      ? `But look again at question ${doubtful.join(" and ")}, where an entry may not be read as a number.`
      : "Hand it in under exactly that name: a browser adds a number to a second copy.");
}

name.addEventListener("input", keep);
// Another tab may have this question open. This one follows it, so that it cannot write old answers back.
window.addEventListener("storage", (event) => {
  if (event.key === key) {
    Object.assign(kept, recall(key));
    name.value = kept.name;
    for (const grid of grids) {
      grid.show(kept.answers[grid.question.id] ?? { factor: "", cells: [] });
    }
  }
});
section.className = "answers";
section.append(
  element("h2", {}, "Find"),
  element(
    "p",
    { class: "instructions" },
    `${howToFillIn(form.adviceOnDigits)} This page marks nothing, and sends nothing anywhere.`,
  ),
  ...grids.map((grid) => grid.element),
  element(
    "div",
    { class: "actions" },
    form.file === "" && element("label", {}, "Your name ", name),
    button("Save my answers", save, { class: "main" }),
    status,
  ),
);
new Reader(article, document.documentElement).refresh();
