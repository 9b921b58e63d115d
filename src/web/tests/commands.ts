// The native command, and folders for it to work in.

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root, textOf } from "../tools/places.ts";

export const panel = textOf(root, "tests/cases/panel.toml");

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

/** With an empty PATH it finds no gnuplot, and so draws as the WebAssembly builds do. Those have no GiNaC either. */
export function native(folder: string, ...args: string[]): Outcome {
  const options = {
    cwd: folder,
    encoding: "utf8",
    env: { PATH: "", LONGHAND_NO_GINAC: "1" },
    maxBuffer: 1 << 28,
  } as const;
  const { status, stdout, stderr } = spawnSync(join(root, "build/bin/longhand"), args, options);
  return { status, stdout, stderr };
}

/** A new folder with these files, which goes when the tests end. */
export function scratch(files: Record<string, string | Uint8Array> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), "longhand-test-"));
  process.setMaxListeners(0).on("exit", () => {
    rmSync(folder, { recursive: true, force: true });
  });
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** The verdict of `longhand check` on each answer that is not blank. */
export function verdicts(problem: string, sheet: string | Uint8Array): Record<string, string> {
  const { stdout, stderr } = native(scratch({ p: problem, a: sheet }), "check", "p", "a", "--json");
  const { items } = JSON.parse(stdout || JSON.stringify({ items: [{ id: "error", verdict: stderr }] })) as {
    items: { id: string; verdict: string }[];
  };
  return Object.fromEntries(items.filter(({ verdict }) => verdict !== "blank").map(({ id, verdict }) => [id, verdict]));
}

/** What MATLAB prints for the panel's D, had the student taken plane strain. */
export const planeStrainD = `D =

   1.0e+07 *

    4.0385    1.7308         0
    1.7308    4.0385         0
         0         0    1.1538
`;
