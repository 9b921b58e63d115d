// The two places where work is kept: the browser's storage, and a saved file.

import { element } from "./dom.ts";

export const cannotKeep = "This browser does not let the page keep your work. Save it before you leave or reload.";

/** What was stored under a key; undefined if there is nothing, or storage is forbidden. */
export function recall(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(key) ?? "");
  } catch {
    return undefined;
  }
}

/** Returns whether the browser took it. */
export function remember(key: string, value: unknown): boolean {
  try {
    localStorage.setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/** A name that every system takes for a file. */
export function fileStem(name: string): string {
  return name
    .replace(/[\p{C}\\/:*?"<>|\s]+/gu, "_")
    .slice(0, 80)
    .replace(/^[._]+|[._]+$/g, "");
}

export function saveFile(name: string, content: BlobPart): void {
  // With a type of its own, Safari and Firefox add no ".txt".
  const address = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  element("a", { href: address, download: name }).click();
  setTimeout(() => {
    URL.revokeObjectURL(address);
  }, 60_000);
}
