// "Check my work": the question, a grid for each answer, and the marks.

import { button, element, fromMarkup } from "../common/dom.ts";
import { markScrollers, typeset } from "../reader/typeset.ts";
import { Grid, howToFillIn } from "../sheet/grid.ts";
import { withPaste } from "../sheet/placing.ts";
import { isBlank, type Question } from "../sheet/question.ts";
import { sheetText } from "../sheet/sheet_text.ts";
import type { Desk } from "./desk.ts";
import { feedbackOn, summaryOf, type Destinations } from "./feedback.ts";
import { isExercise } from "./keys.ts";
import { inWords, type Marks, type Tasks } from "./protocol.ts";
import { keepCopy } from "./works.ts";

export class CheckView {
  readonly element = element("div");
  private readonly desk: Desk;
  private readonly destinations: Destinations;
  private readonly paper = element("div");
  private readonly fold = element("details", { class: "paper" });
  private readonly instructions = element("p", { class: "instructions" });
  private readonly list = element("div");
  private readonly summary = element("p", { role: "status" });
  private readonly form = element("form", { class: "answers", hidden: true });
  private grids: Grid[] = [];
  private asked?: Tasks["ask"][1];
  private scrollTop = 0;

  constructor(desk: Desk, destinations: Destinations) {
    this.desk = desk;
    this.destinations = destinations;
    this.form.append(
      element("h2", {}, "Your answers"),
      this.instructions,
      this.list,
      this.stepAdder(),
      element("div", { class: "actions" }, element("button", { class: "main" }, "Check my work"), this.summary),
    );
    this.form.addEventListener("submit", (event) => {
      event.preventDefault();
      desk.attempt("Your work cannot be checked.", this.check.bind(this));
    });
    this.fold.append(element("summary", {}, "The question, its data and its conventions"), this.paper);
    this.fold.addEventListener("toggle", markScrollers.bind(null, this.paper));
    this.element.append(this.fold, this.form);
  }

  /** Empties the view, for another work. */
  clear(): void {
    this.asked = undefined;
    this.scrollTop = 0;
    this.paper.replaceChildren();
    this.fold.open = isExercise(this.desk.work.text); // Whoever typed the problem knows it.
    this.fold.hidden = this.form.hidden = true;
  }

  enter(): void {
    this.desk.pane.scrollTop = this.scrollTop;
  }

  leave(): void {
    this.scrollTop = this.desk.pane.scrollTop;
  }

  /** Marks are for one problem and one sheet, and go when either changes. */
  dropMarks(): void {
    this.showMarks(undefined);
  }

  /** Fetches the questions of the problem as it now stands, and rebuilds what has changed. */
  async refresh(): Promise<Tasks["ask"][1]> {
    const { work } = this.desk;
    const asked = await this.desk.solver.ask("ask", { problem: this.desk.source(), more: work.more });
    if (work !== this.desk.work) {
      return asked;
    }
    this.fold.hidden = this.form.hidden = false;
    this.instructions.textContent = `${howToFillIn(asked.adviceOnDigits)} The check names your first wrong step, and shows no answer.`;
    if (asked.paper !== this.asked?.paper) {
      this.paper.replaceChildren(fromMarkup(asked.paper));
      this.paper.querySelector("nav")?.remove();
      typeset(this.paper);
      markScrollers(this.paper);
    }
    if (JSON.stringify(asked.questions) !== JSON.stringify(this.asked?.questions)) {
      this.build(asked.questions);
    }
    this.asked = asked;
    return asked;
  }

  /** The sheet as `longhand check` reads it. It is of the last questions known, if the problem now has none. */
  async sheet(): Promise<string> {
    const { questions } = await this.refresh().catch((error: unknown) => this.asked ?? Promise.reject(error as Error));
    return sheetText(this.desk.work.title, questions, this.desk.work.answers);
  }

  /** Fills the grids from a sheet's text. Answers that it does not give stay. Returns what to tell the student. */
  async takeSheet(sheet: string): Promise<string> {
    const { work } = this.desk;
    const { answers, unread } = await this.desk.solver.ask("readSheet", { problem: this.desk.source(), sheet });
    work.more = [...new Set([...work.more, ...answers.map(({ id }) => id)])];
    const { questions } = await this.refresh();
    const overwrites = answers.some(({ id }) => !isBlank(work.answers[id]));
    if (overwrites) {
      keepCopy(work, `${work.title || work.name}, before a sheet was opened`);
    }
    for (const { id, factor, rows } of answers) {
      const question = questions.find((asked) => asked.id === id);
      const typed = {
        factor: factor === "1" ? "" : factor.replace(/^\(([^()]*)\)$/, "$1"),
        rows: rows.map((row) => row.map((entry) => entry.replace(/^[?\s]*$/, ""))),
      };
      work.answers[id] = question && withPaste(question, { factor: "", cells: [] }, typed, [0, 0]);
    }
    this.desk.keep();
    this.build(questions);
    const faults = unread.map(({ id, message }) => ` ${id} was left out, from ${inWords(message)}`);
    return [
      `Read ${answers.length} answer${answers.length === 1 ? "" : "s"}.`,
      ...faults.slice(0, 3),
      faults.length > 3 ? ` ${faults.length - 3} more were left out.` : "",
      overwrites ? " The answers that you had before are kept under Examples." : "",
    ].join("");
  }

  private build(questions: Question[]): void {
    const { work } = this.desk;
    this.grids = questions.map(
      (question, k) =>
        new Grid(question, `${k + 1}.`, work.answers[question.id], (answer) => {
          work.answers[question.id] = answer;
          this.desk.keep();
          this.outdateMarksFrom(k);
        }),
    );
    this.list.replaceChildren(...this.grids.map((grid) => grid.element));
    this.summary.textContent = "";
  }

  /** The remarks stay while an answer is mended, but say that they are old. */
  private outdateMarksFrom(first: number): void {
    for (const grid of this.grids.slice(first)) {
      const feedback = grid.element.querySelector(".feedback:not(.outdated)");
      feedback?.classList.add("outdated");
      feedback?.querySelector("strong")?.append(", before your last change");
    }
    this.summary.textContent = "";
  }

  private async check(): Promise<void> {
    const { work, solver } = this.desk;
    const problem = this.desk.source();
    const sheet = await this.sheet();
    const marks = await solver.ask("check", { problem, sheet });
    if (work !== this.desk.work || problem.text !== work.text) {
      return;
    }
    this.showMarks(marks);
    const first = this.list.querySelector<HTMLElement>(".feedback.wrong") ?? this.list.querySelector(".unread");
    first?.focus({ preventScroll: true });
    first?.parentElement?.scrollIntoView({ block: "nearest" });
    first?.scrollIntoView({ block: "nearest" });
  }

  private showMarks(marks: Marks | undefined): void {
    for (const grid of this.grids) {
      grid.element.querySelector(".feedback")?.remove();
      const feedback = marks && feedbackOn(grid.question, marks, this.destinations);
      if (feedback) {
        grid.element.append(feedback);
      }
      grid.pickOut(marks?.marks.find(({ id }) => id === grid.question.id)?.differing ?? []);
    }
    this.summary.textContent = marks ? summaryOf(marks) : "";
  }

  /** Any id may be answered, and an earlier step narrows the search. */
  private stepAdder(): HTMLElement {
    const input = element("input", { placeholder: "such as e1.gp1.dNdx or K(5,2)", autocapitalize: "off" });
    const complaint = element("span", { class: "complaint", role: "alert" });
    const add = async (): Promise<void> => {
      const { work } = this.desk;
      const name = input.value.replace(/\s/g, "");
      work.more = [...work.more.filter((id) => id !== name), name];
      const fault = (await this.refresh()).unknown.find(({ id }) => id === name);
      complaint.textContent = fault ? inWords(fault.message) : "";
      work.more = work.more.filter((id) => !(fault && id === name && isBlank(work.answers[id])));
      this.desk.keep();
      const added = this.grids.find(({ question }) => `${question.id}.`.startsWith(`${name}.`));
      added?.element.querySelector<HTMLElement>(".boxes input, td input, textarea")?.focus();
      input.value = fault ? name : "";
    };
    const attempt = (): void => {
      if (input.value.trim() !== "") {
        this.desk.attempt("The step cannot be added.", add);
      }
    };
    const removeBlank = async (): Promise<void> => {
      const { work } = this.desk;
      work.more = Object.keys(work.answers).filter((id) => !isBlank(work.answers[id]));
      this.desk.keep();
      await this.refresh();
    };
    input.addEventListener("keydown", (event) => {
      if (event.key === "Enter") {
        event.preventDefault();
        attempt();
      }
    });
    return element(
      "p",
      { class: "adder" },
      element("label", {}, "Answer another step ", input),
      button("Add", attempt),
      button(
        "Remove added steps that are blank",
        this.desk.attempt.bind(this.desk, "Nothing was removed.", removeBlank),
      ),
      complaint,
    );
  }
}
