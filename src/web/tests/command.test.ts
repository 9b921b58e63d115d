// The npm package, installed as a user would, against the native command.

import { zipSync } from "fflate";
import assert from "node:assert/strict";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, globSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { output, root, textOf } from "../tools/places.ts";
import { native, panel, scratch, type Outcome } from "./commands.ts";

const prefix = scratch();
execFileSync("npm", ["install", "--global", "--offline", "--prefix", prefix, ...globSync(join(output, "*.tgz"))], {
  stdio: "ignore",
});
const installed = join(prefix, "bin/longhand");
/** LONGHAND_NODE names another Node to try it under. */
const node = process.env.LONGHAND_NODE ?? process.execPath;

function underNode(folder: string, ...args: string[]): Outcome {
  const options = { cwd: folder, encoding: "utf8", timeout: 90_000, killSignal: "SIGKILL" } as const;
  const { status, stdout, stderr } = spawnSync(node, [installed, ...args], options);
  return { status, stdout, stderr };
}

/** The digits of a colour are none. */
const number = /(?<!#\w*)-?\d+(?:\.\d+)?(?:e[-+]?\d+)?/g;

/** The same words, and numbers that differ by round-off at most, beside the largest on their line or in their list. */
function assertAlike(ours: string, theirs: string, name: string): void {
  assert.equal(ours.replace(number, "#"), theirs.replace(number, "#"), name);
  const parts = (text: string): number[][] =>
    text.split(/"|<DataArray/).map((part) => (part.match(number) ?? []).map(Number));
  const expected = parts(theirs);
  const lastDigit = /\.(svg|pdf)$/.test(name) ? 0.011 : 1e-9; // A figure has its points to two decimals.
  parts(ours).forEach((values, k) => {
    const scale = (expected[k] ?? []).reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
    values.forEach((value, i) => {
      assert.ok(Math.abs(value - (expected[k]?.[i] ?? NaN)) <= 1e-7 * scale + lastDigit, `${name}: ${value}`);
    });
  });
}

/** Runs the same commands with both programs, each in its own copy of a folder, and compares all that they leave. */
function assertSame(source: string, ...commands: string[][]): void {
  const [ours, theirs] = [scratch(), scratch()];
  for (const folder of [ours, theirs]) {
    cpSync(source, folder, { recursive: true });
  }
  for (const args of commands) {
    assert.deepEqual(underNode(ours, ...args), native(theirs, ...args), args.join(" "));
  }
  const files = (folder: string): string[] => readdirSync(folder, { recursive: true }).map(String).sort();
  assert.deepEqual(files(ours), files(theirs));
  for (const file of files(ours).filter((name) => statSync(join(ours, name)).isFile())) {
    // The two builds have their KaTeX from different places. The figures are compared as files.
    const [a = "", b = ""] = [ours, theirs].map((folder) => {
      const text = textOf(folder, file);
      return file.endsWith(".html")
        ? text.slice(text.indexOf("<main"), text.indexOf("</main>")).replace(/<svg.*<\/svg>/g, "")
        : text;
    });
    if (a !== b) {
      assert.match(file, /\.(json|vtu|svg|pdf)$/, `${file} differs`);
      assertAlike(a, b, file);
    }
  }
}

test("the package has no dependencies, and its command is on the PATH", () => {
  const manifest = JSON.parse(textOf(prefix, "lib/node_modules/longhand/package.json")) as Record<string, unknown>;
  assert.equal(manifest.dependencies, undefined);
  assert.equal(execFileSync(installed, ["--version"]).toString(), `longhand ${String(manifest.version)}\n`);
});

const problems = ["exercises/*/problem.toml", "tests/{cases,reports,faults}/*.toml"];
for (const file of globSync(problems.map((pattern) => join(root, pattern))).sort()) {
  test(`both commands write the same for ${relative(root, file)}`, () => {
    const solve = ["solve", basename(file), "-o", "out", "--format", "md,tex,html,json,vtu"];
    const check = existsSync(join(dirname(file), "key.toml")) ? [["check", "problem.toml", "key.toml"]] : [];
    assertSame(dirname(file), solve, ...check);
  });
}

test("both commands do the same in every other command, and on bad input", () => {
  const folder = scratch({
    "pänel 1.toml": panel,
    "varied.toml": `${panel.replace("-20", '"-q"')}\n[parameters]\nq = 20\n[variants]\nq = {from = 10, to = 90, step = 1}`,
    "class.csv": "name,id\nStudent Øne,1\nStudent Two,2\n",
    "download.zip": zipSync({
      "Student Øne_7001_assignsubmission_file/work.zip": zipSync({ "a.toml": Buffer.from("d_F = [1, 2, 3, 4]") }),
      "twostudent_LATE_502_88002_work.zip": Buffer.from("damaged"),
    }),
  });
  for (const file of ["verification/cook.toml", "sheets/panel-plane-swapped.toml"]) {
    cpSync(join(root, "tests", file), join(folder, basename(file)));
  }
  cpSync(join(folder, "panel-plane-swapped.toml"), join(folder, "in/Student_Two.toml"));
  assertSame(
    folder,
    ["--help"],
    ["slove"],
    ["new", "a b/start", "--analysis", "plane-strain"],
    ["new", "a b/start"],
    ["show", "pänel 1.toml", "e1.gp2", "K"],
    ["sheet", "pänel 1.toml", "-o", "sheet.toml"],
    ["check", "pänel 1.toml", "panel-plane-swapped.toml", "--reveal"],
    ["converge", "cook.toml", "--levels", "3", "--format", "md,html,json"],
    ["handout", "varied.toml", "--roster", "class.csv", "--seed", "7", "-o", "set", "--moodle", "--format", "md,html"],
    ["mark", "set", "in", "--format", "md,html"],
    ["mark", "set", "download.zip", "-o", "zipped.csv"],
    ["solve", "missing.toml"],
    ["solve", "class.csv"],
  );
  const piped = execFileSync("sh", ["-c", 'cat cook.toml | "$0" "$1" show /dev/stdin p1.u', node, installed], {
    cwd: folder,
  });
  assert.equal(piped.toString(), native(folder, "show", "cook.toml", "p1.u").stdout);
  const pdf = underNode(folder, "solve", "cook.toml", "--format", "pdf");
  assert.equal(pdf.status, 3);
  assert.match(pdf.stderr, /--format html/);
});

test("Ctrl-C leaves no half-written class set", async () => {
  const folder = scratch({
    p: `${panel.replace("-20", '"-q"')}\n[parameters]\nq = 1\n[variants]\nq = {from = 1, to = 999, step = 1}`,
  });
  const running = spawn(node, [installed, "handout", "p", "--count", "100", "-o", "set"], { cwd: folder });
  const ended = once(running, "exit");
  while (running.exitCode === null && globSync(join(folder, "set/.longhand-staging-*/students")).length === 0) {
    await setTimeout(10);
  }
  running.kill("SIGINT");
  assert.deepEqual(await ended, [130, null]);
  assert.deepEqual(readdirSync(folder), ["p"]);
});
