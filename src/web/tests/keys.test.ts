// The editor's keys against the reader's: it lists those of a table when it meets one that it does not know.

import assert from "node:assert/strict";
import { test } from "node:test";
import { analyses, tables, takenBy, topKeys } from "../page/keys.ts";
import { native, scratch } from "./commands.ts";

/** The words of the message's "use a, b or c". */
function offeredFor(problem: string): string[] {
  const { stderr } = native(scratch({ p: problem }), "solve", "p", "--format", "json");
  return (/help: use (.*)/.exec(stderr)?.[1] ?? stderr).split(/, | or /).sort();
}

function problemWith(analysis: string, name: string, line: string): string {
  const base: Record<string, string> = {
    material: analysis === "poisson" ? "k = 1" : "E = 1\nnu = 0",
    mesh: "nodes = [[0, 0], [1, 0], [0, 1]]\nelements = [[1, 2, 3]]",
    [name]: line,
  };
  return [`analysis = "${analysis}"`, ...Object.entries(base).map(([table, body]) => `[${table}]\n${body}`)].join("\n");
}

test("the editor offers the analyses, tables, keys and words that the reader takes", () => {
  assert.deepEqual(offeredFor('analysis = "zzzzzzzz"'), analyses.toSorted());
  assert.deepEqual(offeredFor("zzzzzzzz = 1"), [...Object.keys(topKeys), ...Object.keys(tables)].sort());
  for (const analysis of analyses) {
    for (const [name, table] of takenBy(analysis, tables).filter(([, { keys }]) => Object.keys(keys).length > 0)) {
      const keys = takenBy(analysis, table.keys);
      assert.deepEqual(offeredFor(problemWith(analysis, name, "zzzzzzzz = 1")), keys.map(([key]) => key).sort(), name);
      for (const [key, { choices = [] }] of keys.filter(([, entry]) => entry.choices)) {
        const taken = offeredFor(problemWith(analysis, name, `${key} = "zzzzzzzz"`));
        assert.deepEqual(
          choices.filter((choice) => !taken.includes(choice)),
          [],
          key,
        );
      }
    }
  }
});
