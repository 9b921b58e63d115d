// One question, with a labelled box for each entry of its answer.

import { button, capitalised, element, fromMarkup } from "../common/dom.ts";
import { typeset } from "../reader/typeset.ts";
import { doubtAbout } from "./entry_text.ts";
import { PasteError, readPaste } from "./paste.ts";
import { withPaste } from "./placing.ts";
import { boxesOf, isBlank, isSingleEntry, table, type Answer, type Label, type Question } from "./question.ts";

export function howToFillIn(adviceOnDigits: string): string {
  return (
    "Type a number such as 1.49e7 or 25/48 into each box, or paste a whole matrix from MATLAB, NumPy or a spreadsheet " +
    `into any of its boxes. ${adviceOnDigits} Any box may stay blank.`
  );
}

function textBox(name: string, attributes: Record<string, string> = {}): HTMLInputElement {
  const literal = { autocomplete: "off", autocapitalize: "off", spellcheck: "false" };
  return element("input", { type: "text", "aria-label": name, ...literal, ...attributes });
}

export class Grid {
  readonly question: Question;
  readonly element: HTMLFieldSetElement;
  private answer: Answer;
  /** What a paste or Clear has just replaced. */
  private replaced?: Answer;
  private readonly undoButton = button("Undo", this.undo.bind(this), { hidden: true });
  private readonly changed: (answer: Answer) => void;
  private readonly boxes: HTMLInputElement[][];
  private readonly factor: HTMLInputElement;
  private readonly wholeText: HTMLTextAreaElement;
  private readonly message = element("p", { class: "complaint", role: "status" });

  constructor(question: Question, title: string, answer: Answer | undefined, changed: (answer: Answer) => void) {
    this.question = question;
    this.answer = answer ?? { factor: "", cells: [] };
    this.changed = changed;
    this.factor = textBox(`${question.id}, common factor`, { placeholder: "1" });
    this.wholeText = element("textarea", { "aria-label": `${question.id}, all its entries`, rows: 5 });
    this.boxes = question.labels ? table(boxesOf(question), (i, j) => this.makeBox(i, j)) : [];
    const legend = element("legend", {}, `${title} ${capitalised(question.meaning)}`);
    legend.append(question.unit === "" ? " " : `, in ${question.unit} `, element("code", {}, question.id));
    this.element = element("fieldset", { class: "answer", "data-id": question.id }, legend, ...this.layOut());
    this.element.append(this.message);
    typeset(this.element);
    this.factor.addEventListener("input", () => {
      this.take({ ...this.answer, factor: this.factor.value, factorWasPasted: false });
    });
    this.factor.addEventListener("change", this.pointOutSlips.bind(this));
    this.wholeText.addEventListener("input", this.readWholeText.bind(this));
    this.element.addEventListener("keydown", (event) => {
      if (this.replaced && event.key === "z" && (event.ctrlKey || event.metaKey)) {
        event.preventDefault();
        this.undo();
      }
    });
    this.display();
  }

  /** Shows an answer that was changed elsewhere. */
  show(answer: Answer): void {
    this.answer = answer;
    this.display();
  }

  /** Whether some box does not look like a number. */
  hasSlips(): boolean {
    return this.element.querySelector(".slip") !== null;
  }

  /** Picks out these entries, by the row and column of the quantity, and no others. */
  pickOut(entries: [number, number][]): void {
    for (const box of this.element.querySelectorAll(".differs")) {
      box.classList.remove("differs");
    }
    for (const [i, j] of entries) {
      (this.question.columns === 1 ? this.boxes[0]?.[i] : this.boxes[i]?.[j])?.classList.add("differs");
    }
  }

  private makeBox(i: number, j: number): HTMLInputElement {
    const { id, rows, columns, labels } = this.question;
    const name = (axis: Label[] | undefined, k: number): string => `${k + 1} (${axis?.[k]?.name ?? ""})`;
    const box = textBox(
      columns > 1
        ? `${id}, row ${name(labels?.rows, i)}, column ${name(labels?.columns, j)}`
        : rows > 1
          ? `${id}, entry ${name(labels?.rows, j)}`
          : id,
    );
    box.addEventListener("input", () => {
      // An edit of the problem may have hidden some entries, and they are kept for when it is undone.
      const { cells } = this.answer;
      const size: [number, number] = [
        Math.max(cells.length, i + 1),
        Math.max(...cells.map((row) => row.length), j + 1),
      ];
      this.take({
        ...this.answer,
        cells: table(size, (r, c) => (r === i && c === j ? box.value : (cells[r]?.[c] ?? ""))),
      });
      this.dress();
    });
    box.addEventListener("change", this.pointOutSlips.bind(this));
    box.addEventListener("paste", (event) => {
      this.paste(event, i, j);
    });
    box.addEventListener("keydown", (event) => {
      const next = event.key === "ArrowDown" ? i + 1 : event.key === "ArrowUp" ? i - 1 : undefined;
      if (next !== undefined) {
        event.preventDefault();
        this.boxes[next]?.[j]?.focus();
      }
    });
    return box;
  }

  private layOut(): HTMLElement[] {
    const { labels, rows, columns, symmetric, shape, id } = this.question;
    if (!labels) {
      return [element("p", { class: "hint" }, `Paste the whole answer here. Its shape is ${shape}.`), this.wholeText];
    }
    if (rows * columns === 1) {
      const box = element("div", { class: "boxes single" }, ...this.boxes.flat());
      return isSingleEntry(this.question) ? [element("p", { class: "hint" }, `${capitalised(shape)}.`), box] : [box];
    }
    const clear = this.replaceWith.bind(this, { factor: "", cells: [] });
    const opening = element("p", { class: "hint" }, element("label", {}, "Common factor ", this.factor));
    opening.append(
      element("span", {}, symmetric ? "It is symmetric, so one triangle is enough." : ""),
      this.undoButton,
      button("Clear", clear, { "aria-label": `Clear ${id}` }),
    );
    const labelled = (tag: "th" | "span", label: Label | undefined, scope?: string): HTMLElement =>
      element(tag, { scope }, fromMarkup(label?.html ?? ""));
    if (columns === 1) {
      const entries = this.boxes.flat().map((box, k) => element("label", {}, labelled("span", labels.rows[k]), box));
      return [opening, element("div", { class: "boxes" }, ...entries)];
    }
    const header = element("tr", {}, element("td"), ...labels.columns.map((label) => labelled("th", label, "col")));
    const body = this.boxes.map((row, i) =>
      element("tr", {}, labelled("th", labels.rows[i], "row"), ...row.map((box) => element("td", {}, box))),
    );
    return [opening, element("div", { class: "wide" }, element("table", {}, header, ...body))];
  }

  private take(answer: Answer): void {
    this.answer = answer;
    this.replaced = undefined;
    this.undoButton.hidden = true;
    this.changed(answer);
  }

  /** The browser's own undo knows only what was typed. */
  private replaceWith(answer: Answer): void {
    const before = isBlank(this.answer) ? this.replaced : this.answer;
    this.take(answer);
    this.display();
    this.replaced = before;
    this.undoButton.hidden = !before;
  }

  private undo(): void {
    this.take(this.replaced ?? this.answer);
    this.display();
    this.boxes[0]?.[0]?.focus();
  }

  private display(): void {
    const { factor, cells } = this.answer;
    this.factor.value = factor;
    this.boxes.forEach((row, i) => {
      row.forEach((box, j) => (box.value = cells[i]?.[j] ?? ""));
    });
    if (!this.question.labels) {
      this.wholeText.value = (factor === "" ? "" : `${factor} *\n`) + cells.map((row) => row.join("\t")).join("\n");
    }
    this.dress();
    this.pointOutSlips();
  }

  /** Widens a box to show its exponent. A blank of a symmetric matrix shows the entry that will stand in for it. */
  private dress(): void {
    this.boxes.forEach((row, i) => {
      row.forEach((box, j) => {
        const mirrored = this.question.symmetric && i !== j ? (this.boxes[j]?.[i]?.value ?? "") : "";
        if (mirrored !== box.placeholder) {
          box.placeholder = mirrored;
        }
        box.style.setProperty("--length", String(Math.min((box.value || mirrored).length, 26)));
      });
    });
  }

  private pointOutSlips(): void {
    const doubts = [this.factor, ...this.boxes.flat()].flatMap((box) => {
      const doubt = doubtAbout(box.value, box === this.factor, this.question.symbols);
      box.classList.toggle("slip", doubt !== undefined);
      box.setAttribute("aria-invalid", String(doubt !== undefined));
      return doubt ?? [];
    });
    this.message.textContent = doubts[0] ?? "";
  }

  private paste(event: ClipboardEvent, i: number, j: number): void {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const { factor } = this.answer;
    const aboutFactor = ` The common factor ${factor} multiplies what you pasted too. If it should not, change either.`;
    if (/^(?!np\.)[^\s,;=[\]{}]*$/.test(text)) {
      this.message.textContent = factor === "" ? "" : aboutFactor;
      return; // One word goes in where the cursor stands.
    }
    event.preventDefault();
    this.explainFailure("Nothing was pasted. ", () => {
      const pasted = readPaste(text, this.question);
      this.replaceWith(withPaste(this.question, this.answer, pasted, [i, j]));
      const { rows, columns, symmetric } = this.question;
      const count = pasted.rows.flat().length;
      if (count > 1 && count < (symmetric ? (rows * (rows + 1)) / 2 : rows * columns)) {
        this.message.append(
          ` The paste held ${count} of the ${rows * columns} entries, which went in from this box on.`,
        );
      }
      this.message.append(pasted.factor === "" && this.answer.factor !== "" ? aboutFactor : "");
    });
  }

  private readWholeText(): void {
    this.message.textContent = "";
    if (this.wholeText.value.trim() === "") {
      this.take({ factor: "", cells: [] });
      return;
    }
    this.explainFailure("This cannot be read. ", () => {
      const { factor, rows } = readPaste(this.wholeText.value, this.question);
      this.take({ factor, cells: this.question.columns === 1 ? [rows.flat()] : rows });
    });
  }

  private explainFailure(opening: string, work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof PasteError)) {
        throw error;
      }
      this.message.textContent = opening + error.message;
    }
  }
}
