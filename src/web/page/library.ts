// What tools/pack.ts has put into the page: the solver, the examples and the chapters.

import { required } from "../common/dom.ts";
import { unpack } from "./packing.ts";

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

export function packed(name: string): string {
  return required(`script[data-packed="${name}"]`).textContent;
}

export function packedText(name: string): string {
  return new TextDecoder().decode(unpack(packed(name)));
}

export const catalogue = JSON.parse(packedText("catalogue")) as Catalogue;
