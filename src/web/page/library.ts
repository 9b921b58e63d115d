// What tools/pack.ts has put into the page: the solver, the examples and the chapters.

import { gunzipSync, gzipSync, strFromU8 } from "fflate";
import { required } from "../common/dom.ts";

export interface Example {
  group: "Starters" | "Chapters' problems" | "Exercises";
  /** For the files that are saved. A chapter's problem has the chapter's. */
  name: string;
  title: string;
  text: string;
}

export interface Catalogue {
  version: string;
  examples: Example[];
  /** The name of the example on which the page opens. */
  first: string;
}

/** The bytes of gzipped data in base 64. */
export function unpack(packed: string): Uint8Array<ArrayBuffer> {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let k = 0; k < text.length; k++) {
    bytes[k] = text.charCodeAt(k);
  }
  return gunzipSync(bytes);
}

/** The reverse. */
export function pack(bytes: Uint8Array): string {
  const zipped = gzipSync(bytes, { level: 1 });
  let text = "";
  for (let first = 0; first < zipped.length; first += 0x4000) {
    text += String.fromCharCode(...zipped.subarray(first, first + 0x4000));
  }
  return btoa(text);
}

export function packedBytes(name: string): Uint8Array<ArrayBuffer> {
  return unpack(required(`script[data-packed="${name}"]`).textContent);
}

export function packedText(name: string): string {
  return strFromU8(packedBytes(name));
}

export const catalogue = JSON.parse(packedText("catalogue")) as Catalogue;
