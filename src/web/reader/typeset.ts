// Hands formulas to KaTeX.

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
  const boxes = [...within.querySelectorAll(".scrolls:not(.waiting, .waiting *)")];
  const overflows = boxes.map((box) => box.scrollWidth > box.clientWidth + 2);
  boxes.forEach((box, k) => {
    if (overflows[k]) {
      box.setAttribute("tabindex", "0");
    } else {
      box.removeAttribute("tabindex");
    }
  });
}

/** A font would otherwise load when it is first used, and move the lines that are being read. */
export async function loadFonts(): Promise<void> {
  await Promise.allSettled([...document.fonts].map((font) => font.load()));
}
