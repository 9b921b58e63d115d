// The editor's keys against the reader's: it lists those of a table when it meets one that it does not know.

import assert from "node:assert/strict";
import { test } from "node:test";
import { analyses, starterOf, starters, tables, takenBy, topKeys } from "../page/keys.ts";
import { native, scratch } from "./commands.ts";

/** The words of the message's "use a, b or c". */
function offeredFor(problem: string): string[] {
  const { stderr } = native(scratch({ p: problem }), "solve", "p", "--format", "json");
  return (/help: use (.*)/.exec(stderr)?.[1] ?? stderr).split(/, | or /).sort();
}

const materials: Record<string, string> = {
  bar: "E = 1\nA = 1",
  truss: "E = 1\nA = 1",
  beam: "E = 1\nI = 1",
  frame: "E = 1\nA = 1\nI = 1",
};

function problemWith(starter: string, name: string, line: string): string {
  const base: Record<string, string> = {
    material: materials[starter] ?? (starter.includes("poisson") ? "k = 1" : "E = 1\nnu = 0"),
    mesh: ["bar", "beam", "poisson-1d"].includes(starter)
      ? "nodes = [0, 1]\nelements = [[1, 2]]"
      : `nodes = [[0, 0], [1, 0], [0, 1]]\nelements = ${starter in materials ? "[[1, 2]]" : "[[1, 2, 3]]"}`,
    [name]: line,
  };
  const body = Object.entries(base).map(([table, keys]) => `[${table}]\n${keys}`);
  return [`analysis = "${starter.replace("-1d", "")}"`, ...body].join("\n");
}

test("the editor offers the analyses, tables, keys and words that the reader takes", () => {
  assert.deepEqual(offeredFor('analysis = "zzzzzzzz"'), analyses.toSorted());
  assert.deepEqual(offeredFor("zzzzzzzz = 1"), [...Object.keys(topKeys), ...Object.keys(tables)].sort());
  for (const starter of Object.keys(starters)) {
    assert.equal(starterOf(problemWith(starter, "solver", "")), starter);
    for (const [name, table] of takenBy(starter, tables).filter(([, { keys }]) => Object.keys(keys).length > 0)) {
      // The reader names every key of a mesh, and then says why one does not suit the analysis.
      const keys = name === "mesh" ? Object.entries(table.keys) : takenBy(starter, table.keys);
      const offered = offeredFor(problemWith(starter, name, "zzzzzzzz = 1"));
      assert.deepEqual(offered, keys.map(([key]) => key).sort(), `${starter}: ${name}`);
    }
  }
  for (const [name, table] of Object.entries(tables)) {
    for (const [key, { choices = [] }] of Object.entries(table.keys).filter(([, entry]) => entry.choices)) {
      const taken = ["poisson", "bar"].flatMap((starter) =>
        offeredFor(problemWith(starter, name, `${key} = "zzzzzzzz"`)),
      );
      assert.deepEqual(
        choices.filter((choice) => !taken.includes(choice)),
        [],
        key,
      );
    }
  }
});
