// To set and lay out a whole chapter takes seconds, so what is in view comes first.

import { markScrollers, typeset } from "./typeset.ts";

/**
 * Sets the blocks of a document as they come into view, and the others while nothing else goes on. Until then a block
 * has the class `waiting`, and the browser keeps only a space for it.
 */
export class Typesetter {
  private readonly waiting: Set<Element>;
  private readonly article: Element;
  private readonly scroller: Element;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(article: Element, scroller: Element) {
    this.article = article;
    this.scroller = scroller;
    this.waiting = new Set(article.querySelectorAll(":scope > :not(nav, details), :scope > details > :not(summary)"));
    for (const block of this.waiting) {
      block.classList.add("waiting");
    }
    for (const always of article.querySelectorAll("nav, summary")) {
      typeset(always);
    }
  }

  /** Sets what is in view now, and later the rest. */
  setVisible(): void {
    // A block may take less room than was kept for it, and so bring more into view.
    for (let visible = this.visible(); visible.length > 0; visible = this.visible()) {
      this.set(visible, Infinity);
    }
    markScrollers(this.article);
    this.goOnAfter(1000);
  }

  setAll(): void {
    this.set([...this.waiting], Infinity);
  }

  /** Puts off the blocks that are out of view, as while someone types. */
  goOnAfter(milliseconds: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      if (this.article.isConnected && this.waiting.size > 0) {
        this.set([...this.waiting], 8);
        this.goOnAfter(10);
        if (this.waiting.size === 0) {
          markScrollers(this.article);
        }
      }
    }, milliseconds);
  }

  private visible(): Element[] {
    return [...this.waiting].filter((block) => {
      const box = block.matches("details:not([open]) > *") ? undefined : block.getBoundingClientRect();
      return box && box.height > 0 && box.bottom > 0 && box.top < window.innerHeight + 100;
    });
  }

  /** Blocks change their height, and what is being read must not move. Safari would not see to that by itself. */
  private set(blocks: Element[], milliseconds: number): void {
    const top = Math.max(this.scroller.getBoundingClientRect().top, 0) + 40;
    const all = [...this.article.querySelectorAll(":scope > :not(nav, details), :scope > details[open] > *")];
    const first = all.findIndex((block) => block.getBoundingClientRect().top >= top);
    const near = first < 0 ? all.slice(-1) : all.slice(first, first + 10);
    const isRead = (block: Element): boolean =>
      !this.waiting.has(block) && block.getBoundingClientRect().top < window.innerHeight;
    const read = near.find(isRead) ?? near[0];
    const before = read?.getBoundingClientRect().top ?? 0;
    const deadline = performance.now() + milliseconds;
    for (const block of blocks) {
      typeset(block);
      block.classList.remove("waiting");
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
