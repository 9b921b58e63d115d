// An entry of the global K tells which entries of the elements were added into it.

import { closestTo, element } from "../common/dom.ts";
import { typeset } from "./typeset.ts";

const arrows: Record<string, [rows: number, columns: number] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Tab stops once in each block of the matrix, and the arrow keys move within it. */
function explainOnChoice(matrix: HTMLTableElement, note: HTMLElement): void {
  const entries = [...matrix.querySelectorAll("tbody tr")].map((row) => [...row.querySelectorAll("button")]);
  const choose = (entry: HTMLElement): void => {
    for (const other of entries.flat()) {
      other.tabIndex = other === entry ? 0 : -1;
    }
    matrix.closest(".equation")?.querySelector(".chosen")?.classList.remove("chosen");
    entry.classList.add("chosen");
    matrix.closest(".line")?.after(note);
    note.replaceChildren(entry.parentElement?.querySelector("template")?.content.cloneNode(true) ?? "");
    typeset(note);
    note.scrollIntoView({ block: "nearest" });
  };
  entries[0]?.[0]?.setAttribute("tabindex", "0");
  matrix.addEventListener("click", (event) => {
    const entry = closestTo(event, "button");
    if (entry) {
      choose(entry);
    }
  });
  matrix.addEventListener("keydown", (event) => {
    const i = entries.findIndex((row) => row.some((entry) => entry === event.target));
    const j = entries[i]?.findIndex((entry) => entry === event.target) ?? 0;
    const step = arrows[event.key];
    const next = step && entries[i + step[0]]?.[j + step[1]];
    if (next) {
      event.preventDefault();
      next.focus();
      choose(next);
    }
  });
}

export function addEntryNotes(article: Element): void {
  for (const equation of article.querySelectorAll(".equation")) {
    if (equation.querySelector("template")) {
      const hint = "Choose an entry of this matrix to see which entries of the elements were added into it.";
      const note = element("p", { class: "entry-note", "aria-live": "polite" }, hint);
      equation.append(note);
      for (const matrix of equation.querySelectorAll("table")) {
        explainOnChoice(matrix, note);
      }
    }
  }
}
