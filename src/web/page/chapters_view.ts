// The chapters, as their programs wrote them when the page was built.

import { button, element, fromMarkup, required } from "../common/dom.ts";
import { Reader, type Place } from "../reader/reader.ts";
import type { Desk } from "./desk.ts";
import { catalogue, packedText, type Example } from "./library.ts";

const aboutCommands =
  'In this page, "Open its problem" opens the chapter\'s problem.toml. "Solution" stands for longhand solve, ' +
  '"Go to" for longhand show, and "Check my work" for longhand sheet and check. To converge, raise the divisions.';

export class ChaptersView {
  readonly element = element("div");
  private readonly desk: Desk;
  private readonly chapters = catalogue.examples.filter(({ group }) => group === "Chapters' problems");
  private readonly chooser = element("select", {}, ...this.chapters.map(({ name, title }) => new Option(title, name)));
  private readonly body = element("div");
  private reader?: Reader;
  private place?: Place;

  constructor(desk: Desk, open: (example: Example) => void) {
    this.desk = desk;
    const openProblem = (): void => {
      const chapter = this.chapters[this.chooser.selectedIndex];
      if (chapter) {
        open(chapter);
      }
    };
    this.chooser.addEventListener("change", () => {
      this.choose(this.chooser.value);
    });
    const chooser = element("label", {}, "Read ", this.chooser);
    this.element.append(
      element("p", { class: "chooser" }, chooser, button("Open its problem", openProblem)),
      this.body,
      element("p", { class: "chooser" }, aboutCommands),
    );
  }

  /** The view must be in the pane. */
  choose(name: string): void {
    this.chooser.value = name;
    this.reader?.close();
    this.body.replaceChildren(fromMarkup(packedText(name)));
    this.reader = new Reader(required("article", this.body), this.desk.pane);
    this.reader.returnTo({ offset: 0, folds: new Map() });
  }

  enter(): void {
    if (this.reader && this.place) {
      this.reader.returnTo(this.place);
    } else {
      this.choose(this.chooser.value);
    }
  }

  leave(): void {
    this.place = this.reader?.place();
  }
}
