// What the views share: the solver, the work that is open, and the ways to tell the student something.

import { button, element, required } from "../common/dom.ts";
import { cannotKeep } from "../common/keeping.ts";
import { packed, packedText } from "./library.ts";
import type { Source } from "./protocol.ts";
import { Refusal, Solver, Stopped } from "./solver.ts";
import { keepWork, newWork, type Work } from "./works.ts";

export class Desk {
  readonly solver: Solver;
  /** Where the current view scrolls. */
  readonly pane = required("#pane");
  work: Work = newWork("problem", "");
  digits = 4;
  traced: number[] = [];
  private hasWarnedOfStorage = false;
  private busyTimer?: ReturnType<typeof setTimeout>;

  constructor() {
    this.solver = new Solver(packedText("worker"), packed("program"), this.showBusy.bind(this));
  }

  source(): Source {
    return { text: this.work.text, digits: this.digits, traced: this.traced };
  }

  keep(): void {
    if (!keepWork(this.work) && !this.hasWarnedOfStorage) {
      this.hasWarnedOfStorage = true;
      this.tell(cannotKeep);
    }
  }

  /** Shows a notice until it is dismissed or replaced. With no parts, takes it away. */
  tell(...parts: (string | Node)[]): void {
    const notice = required("#notice");
    const dismiss = (): void => {
      notice.replaceChildren();
    };
    notice.replaceChildren(...(parts.length > 0 ? [element("p", {}, ...parts), button("Dismiss", dismiss)] : []));
  }

  /** Starts some work. If the library refuses, says why after `opening`. */
  attempt(opening: string, work: () => Promise<void>): void {
    work().catch((error: unknown) => {
      if (!(error instanceof Stopped)) {
        this.tell(`${opening} ${error instanceof Refusal ? error.message : String(error)}`);
      }
    });
  }

  /** Quick work goes unremarked. */
  private showBusy(isBusy: boolean): void {
    const busy = required("#busy");
    if (isBusy) {
      this.busyTimer ??= setTimeout(() => (busy.hidden = false), busy.hidden ? 400 : 0);
    } else {
      clearTimeout(this.busyTimer);
      this.busyTimer = undefined;
      setTimeout(() => (busy.hidden ||= this.busyTimer === undefined), 0); // The next request may follow at once.
    }
  }
}
