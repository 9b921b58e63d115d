// Hands formulas to KaTeX. A whole chapter takes seconds, so what is in view comes first.

import type Katex from "katex";

/** A script of its own defines it, unless the build had no KaTeX. */
declare const katex: typeof Katex | undefined;

const typesetBefore = new Map<string, Node>();

/** Sets every formula within an element now. */
export function typeset(within: ParentNode): void {
  if (typeof katex === "undefined") {
    return;
  }
  for (const span of within.querySelectorAll<HTMLElement>("span.tex")) {
    const tex = span.textContent;
    const earlier = typesetBefore.get(tex);
    if (earlier) {
      span.replaceChildren(earlier.cloneNode(true));
    } else {
      katex.render(tex, span, { throwOnError: false, strict: false });
      // Labels and symbols come again and again. Long formulas hold numbers, which change with every edit.
      if (tex.length < 40 && span.firstChild) {
        typesetBefore.set(tex, span.firstChild.cloneNode(true));
      }
    }
    span.className = "math";
    if (span.closest("th")) {
      // A screen reader repeats a heading at every cell, and wants a word for that, not MathML.
      span.setAttribute("role", "img");
      span.ariaLabel = span.querySelector(".katex-html")?.textContent.replaceAll("\u200b", "") ?? tex;
    }
  }
}

/** Lets the keyboard reach whatever is too wide for its place, so that it can be scrolled. */
export function markScrollers(within: ParentNode): void {
  const boxes = [...within.querySelectorAll(".scrolls")];
  const overflows = boxes.map((box) => box.scrollWidth > box.clientWidth);
  boxes.forEach((box, k) => {
    if (overflows[k]) {
      box.setAttribute("tabindex", "0");
    } else {
      box.removeAttribute("tabindex");
    }
  });
}

/** Sets the blocks of a document as they come into view, and the others while nothing else goes on. */
export class Typesetter {
  private readonly waiting: Set<Element>;
  private readonly article: Element;
  private readonly scroller: Element;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(article: Element, scroller: Element) {
    this.article = article;
    this.scroller = scroller;
    this.waiting = new Set(this.blocks().filter((block) => block.querySelector("span.tex")));
  }

  /** Sets what is in view now, and then goes on with the rest. */
  setVisible(): void {
    // Set formulas may take less room than their TeX, and so bring more into view.
    for (let visible = this.visible(); visible.length > 0; visible = this.visible()) {
      this.set(visible, Infinity);
    }
    markScrollers(this.article);
    this.goOnAfter(500);
  }

  setAll(): void {
    this.set([...this.waiting], Infinity);
  }

  private blocks(): Element[] {
    return [...this.article.querySelectorAll(":scope > :not(details), :scope > details > *")];
  }

  private visible(): Element[] {
    return [...this.waiting].filter((block) => {
      const isFolded = block.matches("details:not([open]) > :not(summary)");
      const box = isFolded ? undefined : block.getBoundingClientRect();
      return box && box.height > 0 && box.bottom > 0 && box.top < window.innerHeight + 100;
    });
  }

  private goOnAfter(milliseconds: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      if (this.article.isConnected && this.waiting.size > 0) {
        this.set([...this.waiting], 15);
        this.goOnAfter(15);
      } else {
        markScrollers(this.article);
      }
    }, milliseconds);
  }

  /** Blocks change their height, and what is being read must not move. Safari would not see to that by itself. */
  private set(blocks: Element[], milliseconds: number): void {
    const top = Math.max(this.scroller.getBoundingClientRect().top, 0);
    const read = [...this.article.children].find((block) => block.getBoundingClientRect().top >= top + 40);
    const before = read?.getBoundingClientRect().top ?? 0;
    const deadline = performance.now() + milliseconds;
    for (const block of blocks) {
      typeset(block);
      this.waiting.delete(block);
      if (performance.now() > deadline) {
        break;
      }
    }
    const shift = (read?.getBoundingClientRect().top ?? 0) - before;
    if (this.scroller.scrollTop > 0 && Math.abs(shift) >= 1) {
      this.scroller.scrollTop += shift;
    }
  }
}
