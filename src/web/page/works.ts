// A student's work, kept in the browser. Opening another problem never loses what was typed.

import { recall, remember } from "../common/keeping.ts";
import { isBlank, type Answers } from "../sheet/question.ts";
import { pack, unpack } from "./packing.ts";

export type View = "problem" | "solution" | "check" | "chapters";

/** A problem, with the answers to it. Later releases must read what this one stores. */
export interface Work {
  key: string;
  /** For the files that are saved. */
  name: string;
  title: string;
  text: string;
  isEdited: boolean;
  answers: Answers;
  /** The ids that the student has added to the questions. */
  more: string[];
  view: View;
  /** When it was last kept, in milliseconds since 1970. */
  time: number;
}

export interface MeshFile {
  name: string;
  bytes: Uint8Array;
}

const prefix = "longhand:work:";

function storedKeys(): string[] {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith("longhand:"));
  } catch {
    return [];
  }
}

function forget(isMeant: (key: string) => boolean): void {
  for (const key of storedKeys().filter(isMeant)) {
    localStorage.removeItem(key);
  }
}

export function storedWork(key: string): Work | undefined {
  const work = recall(key) as Partial<Work> | null | undefined;
  return typeof work?.text === "string" ? { ...newWork("problem", work.text), ...work } : undefined;
}

/** The latest first. */
export function storedWorks(): Work[] {
  return storedKeys()
    .flatMap((key) => (key.startsWith(prefix) ? (storedWork(key) ?? []) : []))
    .sort((a, b) => b.time - a.time);
}

export function holdsTyping(work: Work): boolean {
  return work.isEdited || !Object.values(work.answers).every(isBlank);
}

export function newWork(name: string, text: string): Work {
  const key = prefix + Date.now().toString(36) + Math.random().toString(36).slice(2, 8);
  return { key, name, title: "", text, isEdited: false, answers: {}, more: [], view: "solution", time: 0 };
}

/** Returns whether the browser took it. */
export function keepWork(work: Work): boolean {
  work.time = Date.now();
  return remember(work.key, work);
}

/** Keeps the work as it now is, beside the one that goes on. */
export function keepCopy(work: Work, title: string): void {
  const copy = { ...work, key: newWork("", "").key, title };
  const mesh = storedMesh(work);
  if (keepWork(copy) && mesh) {
    keepMesh(copy, mesh);
  }
}

/** One that holds no typing need not be kept, once another is open. */
export function leaveWork(work: Work): void {
  if (!holdsTyping(work)) {
    forget((key) => key === work.key || key === meshKey(work));
  }
}

export function forgetAllWork(): void {
  forget((key) => key.startsWith(prefix) || key.startsWith("longhand:mesh:"));
}

function meshKey(work: Work): string {
  return `longhand:mesh:${work.key}`;
}

/** Returns whether the browser took it. A mesh must leave room for typing. */
export function keepMesh(work: Work, { name, bytes }: MeshFile): boolean {
  forget((key) => key === meshKey(work));
  const packed = pack(bytes);
  const used = storedKeys().reduce((size, key) => size + (localStorage.getItem(key)?.length ?? 0), 0);
  return used + packed.length < 2_000_000 && remember(meshKey(work), { name, packed });
}

export function storedMesh(work: Work): MeshFile | undefined {
  const mesh = recall(meshKey(work)) as { name: string; packed: string } | undefined;
  return mesh && { name: mesh.name, bytes: unpack(mesh.packed) };
}
