// The loop of the page: an edit is drawn and solved, and the views show what came of it.

import { button, element, fromMarkup, required } from "../common/dom.ts";
import { linkedId } from "../reader/reader.ts";
import { typeset } from "../reader/typeset.ts";
import { ChaptersView } from "./chapters_view.ts";
import { CheckView } from "./check_view.ts";
import { Desk } from "./desk.ts";
import { Editor } from "./editor.ts";
import type { Example } from "./library.ts";
import { inWords, type Figure, type Message } from "./protocol.ts";
import { SolutionView } from "./solution_view.ts";
import { Refusal, Stopped } from "./solver.ts";
import { leaveWork, newWork, storedMesh, storedWork, storedWorks, type View, type Work } from "./works.ts";

/** An entry of the browser's history. */
interface Visit {
  work: string;
  view: View;
}

export class App {
  readonly desk = new Desk();
  readonly check: CheckView;
  private readonly editor = new Editor(this.edited.bind(this));
  private readonly solution = new SolutionView(this.desk, this.solve.bind(this));
  private readonly chapters = new ChaptersView(this.desk, this.openExample.bind(this));
  private current?: SolutionView | CheckView | ChaptersView;
  private shownFigure?: Figure;
  private latestSolve = 0;
  private pause?: ReturnType<typeof setTimeout>;

  constructor() {
    this.check = new CheckView(this.desk, {
      step: this.goToStep.bind(this),
      chapter: (name) => {
        this.show("chapters");
        this.chapters.choose(name);
      },
    });
    required("#mesh").addEventListener("click", (event) => {
      const id = linkedId(event);
      if (id !== undefined) {
        this.goToStep(id);
      }
    });
  }

  /** Opens a problem's text. If the student has answers to the very same, they come back with it. */
  openText(name: string, text: string, view: View): void {
    const work = [this.desk.work, ...storedWorks()].find((earlier) => earlier.text === text) ?? newWork(name, text);
    this.open(Object.assign(work, { view }));
  }

  /** An exercise opens on its questions, not on its answers. */
  openExample({ name, text, group }: Example): void {
    const view = group === "Exercises" ? "check" : group === "Starters" ? "problem" : "solution";
    this.openText(name, text, view);
  }

  open(work: Work): void {
    const { desk } = this;
    if (work.key !== desk.work.key) {
      leaveWork(desk.work);
      desk.solver.useMesh(storedMesh(work));
    }
    desk.work = work;
    desk.traced = [];
    desk.tell();
    this.editor.load(work.text);
    this.showFigure(undefined);
    this.showTrouble();
    this.solution.take(undefined);
    this.check.clear();
    this.show(work.view, false);
    void this.solve();
  }

  show(view: View, refreshes = true): void {
    const { desk } = this;
    // On a wide screen the problem is always in view, with the solution beside it.
    const next = view === "check" ? this.check : view === "chapters" ? this.chapters : this.solution;
    if (next !== this.current) {
      this.current?.leave();
      desk.pane.replaceChildren(next.element);
    }
    document.body.dataset.view = desk.work.view = view;
    this.noteInHistory({ work: desk.work.key, view });
    for (const tab of document.querySelectorAll<HTMLElement>("#views [data-view]")) {
      tab.setAttribute("aria-current", String(tab.dataset.view === view));
    }
    if (next !== this.current) {
      this.current = next;
      next.enter();
    }
    desk.keep();
    if (view === "check" && refreshes) {
      this.check.refresh().catch(() => undefined); // The solve has said what is wrong.
    }
  }

  /** Draws and solves the problem as it stands, and gives up on any earlier text. */
  async solve(): Promise<void> {
    const { desk } = this;
    const turn = ++this.latestSolve;
    const inTurn = async <Reply>(pending: Promise<Reply>): Promise<Reply> => {
      const reply = await pending;
      return turn === this.latestSolve ? reply : Promise.reject(new Stopped());
    };
    let figure: Figure | undefined;
    try {
      await inTurn(desk.solver.giveWay());
      const problem = desk.source();
      const drawn = await inTurn(desk.solver.ask("draw", { problem }));
      const { title } = drawn;
      figure = drawn.figure;
      if (title !== desk.work.title) {
        desk.work.title = title;
        desk.keep();
      }
      document.title = [title, "Longhand"].filter(Boolean).join(" – ");
      // The figure of a fault should not flicker while a model stays ill-posed.
      if (!required("#mesh").matches(".fault")) {
        this.showFigure(figure);
      }
      const solution = await inTurn(desk.solver.ask("solve", { problem }));
      this.showFigure(solution.fault ?? figure, solution.fault !== undefined);
      this.editor.show(solution.refusal, solution.warnings);
      this.showTrouble(...(solution.refusal ? this.troubleWith(solution.refusal, "The problem has no solution.") : []));
      this.solution.take(solution);
      if (this.current === this.check && !solution.refusal) {
        await this.check.refresh();
      }
    } catch (error) {
      if (turn === this.latestSolve) {
        if (figure) {
          this.showFigure(figure);
        }
        this.showFailure(error);
      }
    }
  }

  /** So Back returns to the view before, and each tab reloads its own work. */
  private noteInHistory(visit: Visit): void {
    const current = history.state as Visit | null;
    if (!current) {
      history.replaceState(visit, "");
    } else if (current.work !== visit.work || current.view !== visit.view) {
      history.pushState(visit, "");
    }
  }

  /** Goes where the browser's history says. Returns whether that work is still there. */
  followHistory(): boolean {
    const visit = history.state as Visit | null;
    const isOpen = visit?.work === this.desk.work.key;
    const work = visit && (isOpen ? this.desk.work : storedWork(visit.work));
    if (work && isOpen) {
      this.show(visit.view);
    } else if (work) {
      this.open({ ...work, view: visit.view });
    } else if (visit) {
      history.replaceState(null, "");
    }
    return Boolean(work);
  }

  private edited(text: string): void {
    const { work } = this.desk;
    work.text = text;
    work.isEdited = true;
    this.desk.keep();
    this.check.dropMarks();
    this.latestSolve++;
    clearTimeout(this.pause);
    this.pause = setTimeout(() => void this.solve(), 30);
  }

  private goToStep(id: string): void {
    this.show("solution");
    this.desk.attempt("That step cannot be shown.", async () => {
      const complaint = await this.solution.goTo(id);
      if (complaint !== undefined) {
        this.desk.tell(complaint);
      }
    });
  }

  private showFigure(figure: Figure | undefined, isFault = false): void {
    if (figure === this.shownFigure) {
      return;
    }
    this.shownFigure = figure;
    const mesh = required("#mesh");
    mesh.classList.toggle("fault", isFault);
    mesh.replaceChildren(
      ...(figure ? [fromMarkup(figure.svg), element("figcaption", {}, fromMarkup(figure.caption))] : []),
    );
    typeset(mesh);
  }

  private showFailure(error: unknown): void {
    const isOld = this.solution.hasReport() ? " Any solution that you see is for an earlier version of it." : "";
    if (error instanceof Refusal) {
      this.editor.show(error.about, []);
      this.showTrouble(...this.troubleWith(error.about, `The problem cannot be worked as it stands.${isOld}`));
    } else {
      const opening = `The solver ${error instanceof Stopped ? "was stopped" : `failed (${String(error)})`} on this problem.`;
      this.showTrouble(
        `${opening}${isOld} Your typing is kept. `,
        button("Solve again", () => void this.solve()),
      );
    }
  }

  /** On a narrow screen the editor's messages are out of sight, so the message is repeated. */
  private troubleWith(message: Message, opening: string): (string | Node)[] {
    const goToLine = (): void => {
      if (required("#problem").offsetWidth === 0) {
        this.show("problem");
      }
      this.editor.goTo(message);
    };
    const repeated = element("span", { class: "narrow" }, `${inWords(message)} `);
    return [`${opening} `, repeated, message.line > 0 ? button(`Go to line ${message.line}`, goToLine) : ""];
  }

  /** Says, above the view, why it does not show the problem in the editor solved. */
  private showTrouble(...parts: (string | Node)[]): void {
    required("#trouble").replaceChildren(...parts);
  }
}
