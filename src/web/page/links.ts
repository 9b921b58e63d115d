// A problem in the address: `#problem=` and the percent-encoded file.

import { element } from "../common/dom.ts";
import type { App } from "./app.ts";
import { meshNamedIn } from "./keys.ts";

const opening = "#problem=";

function addressWithoutProblem(): string {
  return location.href.replace(/#.*/s, "");
}

/**
 * Opens the problem that the address holds, if it holds one, and returns whether it did. Throws URIError if that is
 * damaged. The problem then leaves the address, or a reload would hide the student's changes.
 */
export function followLink(app: App): boolean {
  if (!location.hash.startsWith(opening)) {
    return false;
  }
  const text = decodeURIComponent(location.hash.slice(opening.length));
  history.replaceState(null, "", addressWithoutProblem());
  app.openText("problem", text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n"), "solution");
  return true;
}

function linkTo(text: string): string {
  // Mail and chat programs end a link at some characters that encodeURIComponent leaves alone.
  const encoded = encodeURIComponent(text.replace(/\p{Cs}/gu, "\ufffd")).replace(
    /[!'()*]|\.$/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  return addressWithoutProblem() + opening + encoded;
}

export async function copyLink({ desk }: App): Promise<void> {
  const link = linkTo(desk.work.text);
  const box = element("input", { readonly: true, value: link, "aria-label": "The link" });
  box.addEventListener("focus", box.select.bind(box));
  const remarks = [
    "It opens this problem, solved, and holds none of your answers.",
    location.protocol === "file:" &&
      "It names a file on this computer: to share it, use the page on your course's site.",
    meshNamedIn(desk.work.text) !== undefined && "Send the mesh file with it.",
  ];
  let isCopied = true;
  try {
    await navigator.clipboard.writeText(link);
  } catch {
    isCopied = false; // As on a site without https.
  }
  desk.tell(`${isCopied ? "The link is copied." : "Copy this link."} ${remarks.filter(Boolean).join(" ")} `, box);
  if (!isCopied) {
    box.focus();
  }
}
