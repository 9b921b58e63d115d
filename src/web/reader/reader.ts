// Brings an article from the C++ library's `to_html` to life: formulas, the box "Go to", links and printing.

import { closestTo, element } from "../common/dom.ts";
import { addEntryNotes } from "./entry_notes.ts";
import { Typesetter } from "./typesetter.ts";

/** Where someone is reading, in terms that outlast a new solve. */
export interface Place {
  anchor?: string;
  offset: number;
  folds: Map<string, boolean>;
}

export interface ReaderOptions {
  /** What to offer under "Go to"; by default, the ids that the article prints. */
  ids?: string[];
  /** Takes over every link and "Go to". It returns what to say if there is no such place. */
  goTo?: (id: string) => Promise<string | undefined>;
}

/** Room for the bar that stays at the top. */
const barHeight = 56;

export class Reader {
  readonly article: HTMLElement;
  private readonly scroller: Element;
  private readonly typesetter: Typesetter;
  private readonly listening = new AbortController();

  constructor(article: HTMLElement, scroller: Element, options: ReaderOptions = {}) {
    this.article = article;
    this.scroller = scroller;
    addEntryNotes(article);
    this.typesetter = new Typesetter(article, scroller);
    const goTo =
      options.goTo ??
      ((id: string) => Promise.resolve(this.jump(id) ? undefined : `This document does not print "${id}".`));
    const printed = [...article.querySelectorAll(".equation[id]:not([id^=equation-])")].map((equation) => equation.id);
    article.querySelector("nav")?.append(goToForm(options.ids ?? printed, goTo));
    article.addEventListener("click", (event) => {
      const id = linkedId(event);
      if (id !== undefined) {
        void goTo(id);
      }
    });
    this.listen();
  }

  /** To be called when the article has come into view. */
  refresh(): void {
    if (this.article.isConnected) {
      this.typesetter.setVisible();
    }
  }

  /** To be called when it will not be shown again. */
  close(): void {
    this.listening.abort();
  }

  /**
   * Scrolls to an anchor, or to the last sentence that names this id. A single entry, such as "K(5,2)", leads to its
   * quantity. Returns whether there is such a place.
   */
  jump(name: string, takesFocus = true): boolean {
    const id = this.anchor(name) ? name : name.replace(/\s*\(.*/, "");
    const named = [...this.article.querySelectorAll(":is(p, li) > code")].filter((code) => code.textContent === id);
    const target = this.anchor(id) ?? named.at(-1)?.parentElement;
    if (!target) {
      return false;
    }
    target.closest("details")?.setAttribute("open", "");
    this.scrollTo(target, barHeight);
    if (takesFocus) {
      this.article.querySelector(".arrived")?.classList.remove("arrived");
      target.classList.add("arrived");
      target.tabIndex = -1;
      target.focus({ preventScroll: true });
    }
    return true;
  }

  place(): Place {
    const anchors = [...this.article.querySelectorAll("[id]:is(.equation, [class^=level])")].filter(
      (anchor) => !anchor.matches("details:not([open]) > *"),
    );
    const next = this.scroller.scrollTop > 0 ? anchors.find((anchor) => this.topOf(anchor) >= 0) : undefined;
    return {
      anchor: next?.id,
      offset: next ? this.topOf(next) : 0,
      folds: new Map(this.folds().map((fold) => [fold.querySelector("[id]")?.id ?? "", fold.open])),
    };
  }

  returnTo(place: Place): void {
    for (const fold of this.folds()) {
      fold.open = place.folds.get(fold.querySelector("[id]")?.id ?? "") ?? fold.open;
    }
    const anchor = place.anchor === undefined ? null : this.anchor(place.anchor);
    if (anchor) {
      this.scrollTo(anchor, place.offset);
    } else {
      this.scroller.scrollTop = 0;
      this.refresh();
    }
  }

  /** The heading or the formula that has this id. */
  anchor(id: string): HTMLElement | null {
    return this.article.querySelector(`[id="${CSS.escape(id)}"]`);
  }

  private folds(): HTMLDetailsElement[] {
    return [...this.article.querySelectorAll<HTMLDetailsElement>(":scope > details")];
  }

  private topOf(block: Element): number {
    const origin = this.scroller === document.scrollingElement ? 0 : this.scroller.getBoundingClientRect().top;
    return block.getBoundingClientRect().top - origin;
  }

  /** Setting the formulas that come into view may move the block again. */
  private scrollTo(block: Element, offset: number): void {
    for (let pass = 0; pass < 3; pass++) {
      this.scroller.scrollTop += this.topOf(block) - offset;
      this.refresh();
      if (Math.abs(this.topOf(block) - offset) < 2) {
        break;
      }
    }
  }

  private listen(): void {
    const options = { signal: this.listening.signal, capture: true };
    let frame = 0;
    for (const type of ["scroll", "resize", "toggle"]) {
      const refreshSoon = (): void => {
        cancelAnimationFrame(frame);
        frame = requestAnimationFrame(() => {
          this.refresh();
        });
      };
      window.addEventListener(type, refreshSoon, options);
    }
    window.addEventListener("keydown", this.typesetter.goOnAfter.bind(this.typesetter, 1500), options);
    let folded: HTMLDetailsElement[] = [];
    const unfold = (open: boolean): void => {
      for (const fold of folded) {
        fold.open = open;
      }
    };
    const beforePrint = (): void => {
      folded = this.folds().filter((fold) => !fold.open);
      unfold(true);
      if (this.article.isConnected) {
        this.typesetter.setAll();
      }
    };
    window.addEventListener("beforeprint", beforePrint, options);
    window.addEventListener("afterprint", unfold.bind(null, false), options);
  }
}

/** If a click is on a link to `#ID`, takes the click and returns the id. */
export function linkedId(event: Event): string | undefined {
  const id = closestTo(event, 'a[href^="#"]')?.getAttribute("href")?.slice(1);
  if (id !== undefined) {
    event.preventDefault();
  }
  return id;
}

function goToForm(ids: string[], goTo: (id: string) => Promise<string | undefined>): HTMLElement {
  const list = element("datalist", { id: "go-to-ids" });
  const input = element("input", {
    list: list.id,
    placeholder: `an id: ${ids.find((id) => id.endsWith(".B")) ?? ids[0] ?? "K"}`,
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
  });
  const complaint = element("p", { role: "alert" });
  const form = element("form", { hidden: ids.length === 0 }, element("label", {}, "Go to ", input), list);
  form.append(element("button", {}, "Go"), complaint);
  const offerIds = (): void => {
    list.append(...ids.map((value) => element("option", { value })));
  };
  input.addEventListener("focus", offerIds, { once: true });
  input.addEventListener("input", () => {
    complaint.textContent = "";
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    if (input.value.trim() !== "") {
      void goTo(input.value.trim()).then((message) => {
        complaint.textContent = message ?? "";
      });
    }
  });
  return form;
}
