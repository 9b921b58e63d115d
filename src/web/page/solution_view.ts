// The worked solution, and the way to any id in it.

import { element, fromMarkup, required } from "../common/dom.ts";
import { Reader, type Place } from "../reader/reader.ts";
import { markScrollers, typeset } from "../reader/typeset.ts";
import type { Desk } from "./desk.ts";
import type { Solution } from "./protocol.ts";
import { Refusal, Stopped } from "./solver.ts";

export class SolutionView {
  readonly element = element("div");
  private readonly desk: Desk;
  private readonly solveAgain: () => Promise<void>;
  private solution?: Solution;
  private reader?: Reader;
  /** Where the student was reading. Without one, the answers are brought into view. */
  private place?: Place;
  private isInView = false;

  constructor(desk: Desk, solveAgain: () => Promise<void>) {
    this.desk = desk;
    this.solveAgain = solveAgain;
  }

  /** Shows another solution of the same work, or none. */
  take(solution: Solution | undefined): void {
    if (solution && solution.report === this.solution?.report) {
      return;
    }
    const wasInView = this.isInView;
    this.leave();
    this.reader?.close();
    this.reader = undefined;
    this.solution = solution;
    this.place = solution && this.place;
    this.element.replaceChildren();
    if (wasInView) {
      this.enter();
    }
  }

  hasReport(): boolean {
    return this.solution !== undefined;
  }

  enter(): void {
    this.isInView = true;
    if (!this.solution) {
      return;
    }
    if (!this.reader) {
      this.element.append(fromMarkup(this.solution.report));
      const options = { ids: this.solution.ids, goTo: this.goTo.bind(this) };
      this.reader = new Reader(required("article", this.element), this.desk.pane, options);
    }
    this.reader.returnTo(this.place && !this.solution.refusal ? this.place : { offset: 0, folds: new Map() });
    const answers = this.element.querySelector("#section-answers + * + *");
    if (!this.place && answers && answers.getBoundingClientRect().bottom > window.innerHeight) {
      this.reader.jump("section-answers", false);
    }
  }

  leave(): void {
    // The report of an ill-posed model lacks most places, and the model is soon mended.
    if (this.isInView && this.reader && !this.solution?.refusal) {
      this.place = this.reader.place();
    }
    this.isInView = false;
  }

  /** Scrolls to an id, or shows its value if the report does not print it or it is one entry. Returns what to say if it is unknown. */
  async goTo(id: string): Promise<string | undefined> {
    const number = Number(/^e(\d+)(\.|$)/.exec(id)?.[1]);
    const inFull = this.solution?.inFull ?? [];
    try {
      // An element that is told in short may yet print what is wanted, but its heading asks for all its steps.
      if (number > 0 && !inFull.includes(number) && (id === `e${number}` || !this.reader?.anchor(id))) {
        await this.desk.solver.ask("show", { problem: this.desk.source(), name: id }); // It refuses an unknown id.
        this.desk.traced = [...inFull.slice(-5), number];
        await this.solveAgain();
      }
      this.reader?.jump(id);
      if (!this.reader?.anchor(id)) {
        await this.showValue(id);
      }
    } catch (error) {
      if (error instanceof Refusal) {
        return error.message;
      }
      if (!(error instanceof Stopped)) {
        throw error;
      }
    }
    return undefined;
  }

  private async showValue(name: string): Promise<void> {
    const { html } = await this.desk.solver.ask("show", { problem: this.desk.source(), name });
    const dialog = required("#value") as HTMLDialogElement;
    required("div", dialog).replaceChildren(fromMarkup(html));
    typeset(dialog);
    dialog.showModal();
    markScrollers(dialog);
  }
}
