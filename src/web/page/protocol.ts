// What the page asks of the C++ library's `Workbench`, and what it gets back. Every `html` is safe to insert.

import type { Question } from "../sheet/question.ts";

/** An error or a warning. */
export interface Message {
  cause: string;
  remedy: string;
  /** Another file that it is about; or empty. */
  place: string;
  /** In the editor, from 1; 0 if there is none. The column counts characters. */
  line: number;
  column: number;
}

export interface Source {
  text: string;
  digits: number;
  /** The elements to work in full, from 1. If there are none, the report chooses. */
  traced: number[];
}

export interface Figure {
  svg: string;
  caption: string;
}

export interface Solution {
  report: string;
  warnings: Message[];
  ids: string[];
  inFull: number[];
  /** Why an ill-posed model has no solution, and its free motion or its bad element. */
  refusal?: Message;
  fault?: Figure;
}

export interface AboutAnswer {
  id: string;
  message: Message;
}

export interface Mark {
  id: string;
  verdict: "right" | "wrong" | "carried" | "blank";
  remarks: string[];
  /** Rows and columns, from 0. */
  differing: [number, number][];
  chapter: string;
}

export interface Marks {
  /** In the order of the calculation. */
  marks: Mark[];
  tally: string;
  unread: AboutAnswer[];
  doubts: AboutAnswer[];
}

export type Format = "md" | "tex" | "json" | "vtu";

/** Each task's request and reply. */
export interface Tasks {
  open: [{ name: string }, { kind: "problem" | "sheet" | "mesh"; text: string }];
  draw: [{ problem: Source }, { title: string; figure?: Figure }];
  solve: [{ problem: Source }, Solution];
  show: [{ problem: Source; name: string }, { html: string }];
  save: [{ problem: Source; format: Format }, { files: Record<string, string> }];
  ask: [
    { problem: Source; more: string[] },
    { paper: string; adviceOnDigits: string; questions: Question[]; unknown: AboutAnswer[] },
  ];
  readSheet: [
    { problem: Source; sheet: string },
    { answers: { id: string; factor: string; rows: string[][] }[]; unread: AboutAnswer[] },
  ];
  check: [{ problem: Source; sheet: string }, Marks];
}

/** The Worker takes its program first. Only a request has a reply. */
export type ToWorker = { packedProgram: string } | { name: string; bytes: Uint8Array } | { request: string };
export type FromWorker = { reply: string } | { crash: string };

/** "The cause. To mend it: the remedy." */
export function inWords(message: Message): string {
  const { cause, place } = message;
  const remedy = message.remedy.replace("`longhand show PROBLEM` lists", 'the box "Go to" lists');
  const opening = place === "" ? cause.charAt(0).toUpperCase() + cause.slice(1) : `${place}: ${cause}`;
  const advice = remedy.startsWith("did you") ? ` D${remedy.slice(1)}` : ` To mend it: ${remedy}`;
  return `${opening}.${remedy === "" ? "" : advice.replace(/(?<![.?])$/, ".")}`;
}
