// Offers the tables, the keys of the table that the cursor is in, and the words that a key takes.

import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { starterOf, tables, takenBy, topKeys } from "./keys.ts";

const heading = /^\s*\[+\s*([a-z_]+)\s*\]/;

export function completeKeys(context: CompletionContext): CompletionResult | null {
  const { doc } = context.state;
  const line = doc.lineAt(context.pos);
  const typed = line.text.slice(0, context.pos - line.from);
  const rest = line.text.slice(context.pos - line.from);
  const lines = doc.toString().split("\n");
  const starter = starterOf(lines.join("\n"));
  const first = lines.slice(0, line.number - 1).findLastIndex((text) => heading.test(text));
  const after = lines.findIndex((text, k) => k >= line.number && heading.test(text));
  const keys = first < 0 ? topKeys : (tables[heading.exec(lines[first] ?? "")?.[1] ?? ""]?.keys ?? {});
  /** The choice replaces so many characters before the cursor, and what the pattern finds after it. */
  const offer = (length: number, beyond: RegExp, options: Completion[]): CompletionResult => ({
    from: context.pos - length,
    options: options.map((option) => ({
      ...option,
      apply: (view, _, from, to): void => {
        const insert = typeof option.apply === "string" ? option.apply : option.label;
        const end = to + (beyond.exec(rest)?.[0].length ?? 0);
        view.dispatch({ changes: { from, to: end, insert }, selection: { anchor: from + insert.length } });
      },
    })),
  });

  const table = /^\[\[?[a-z]*$/.exec(typed);
  if (table) {
    const options = takenBy(starter, tables).map(([name, { repeats, meaning }]) => ({
      label: repeats ? `[[${name}]]` : `[${name}]`,
      detail: meaning,
    }));
    return offer(typed.length, /^\w*\]*/, options);
  }
  const word = /^\s*([A-Za-z_]*)$/.exec(typed)?.[1];
  if (word !== undefined && (word !== "" || context.explicit)) {
    const others = lines
      .slice(first + 1, after < 0 ? undefined : after)
      .filter((_, k) => first + k + 2 !== line.number);
    const given = new Set(others.map((text) => /^\s*(\w+)\s*=/.exec(text)?.[1]));
    const options = takenBy(starter, keys)
      .filter(([name]) => !given.has(name))
      .map(([name, { meaning }]) => ({ label: name, detail: meaning, apply: `${name} = ` }));
    return offer(word.length, /^\w*( *= *)?/, options);
  }
  const [, key = "", value = ""] = /^\s*(\w+)\s*=\s*("?[\w-]*)$/.exec(typed) ?? [];
  const choices = keys[key]?.choices?.map((choice) => ({ label: `"${choice}"` }));
  return choices ? offer(value.length, /^"?[\w-]*"?/, choices) : null;
}
