// The examples and the chapters of the page. The programs that were just compiled write them.

import { execFileSync } from "node:child_process";
import { globSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { starters } from "../page/keys.ts";
import type { Example } from "../page/library.ts";
import { root, textOf } from "./places.ts";

/** Runs one of the programs, by its name, with these arguments. */
type Run = (program: string, args: string[]) => void;

function newProblems(run: Run, scratch: string): Example[] {
  return Object.entries(starters).map(([analysis, words]) => {
    run("longhand", ["new", join(scratch, analysis), "--analysis", analysis]);
    const title = `A new problem: ${words}`;
    return { group: "Starters", name: analysis, title, text: textOf(scratch, `${analysis}.toml`) };
  });
}

function exercises(): Example[] {
  return globSync(join(root, "exercises/*/problem.toml"))
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
    .map((file) => {
      const text = textOf(file);
      return {
        group: "Exercises",
        name: basename(dirname(file)),
        title: /^title = "(.*)"/m.exec(text)?.[1] ?? "",
        text,
      };
    });
}

/** `launcherOf` gives the script that runs a program. The chapters come back as their articles, by their names. */
export function gatherExamples(launcherOf: (program: string) => string): {
  examples: Example[];
  chapters: Record<string, string>;
} {
  const run: Run = (program, args) =>
    execFileSync(process.execPath, [launcherOf(program), ...args], { encoding: "utf8" });
  const scratch = mkdtempSync(join(tmpdir(), "longhand-"));
  try {
    const chapters: Record<string, string> = {};
    const problems = globSync(join(root, "chapters/ch[0-9][0-9]_*.cpp"))
      .sort()
      .map((source): Example => {
        const name = basename(source, ".cpp");
        run(name, ["-o", join(scratch, name), "--format", "html"]);
        const html = textOf(scratch, name, "report.html");
        chapters[name] = html.slice(html.indexOf("<article"), html.indexOf("</main>"));
        // The first line warns that the chapter will overwrite the file.
        const invitation = "# Change anything: the solution follows.";
        const text = textOf(scratch, name, "problem.toml")
          .replace(/^#.*/, invitation)
          .replace(/^symbols = \[\].*\n/m, ""); // The page has no exact values, and would open with a warning.
        return { group: "Chapters' problems", name, title: /<title>(.*?)<\/title>/.exec(html)?.[1] ?? name, text };
      });
    return { examples: [...newProblems(run, scratch), ...problems, ...exercises()], chapters };
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
