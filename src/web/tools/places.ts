// Where the tools find things, and how they bundle a script.

import { buildSync, type BuildOptions } from "esbuild";
import { readFileSync } from "node:fs";
import { join } from "node:path";

export const web = join(import.meta.dirname, "..");
export const root = join(web, "../..");
/** What CMake and Emscripten write. */
export const objects = join(root, "build/wasm/objects");
export const output = join(root, "build/web");

export function textOf(...path: string[]): string {
  return readFileSync(join(...path), "utf8");
}

/** One script of a source and all that it imports; by default, small and for a browser from 2023 or later. */
export function bundle(entry: string, options: BuildOptions = {}): string {
  const { outputFiles } = buildSync({
    absWorkingDir: web,
    entryPoints: [entry],
    bundle: true,
    minify: true,
    format: "iife",
    target: ["es2022", "safari16.4"],
    legalComments: "none",
    logLevel: "warning",
    alias: {
      "longhand:browser": join(objects, "bin/longhand_browser.js"),
      "longhand:command": join(objects, "bin/longhand.js"),
    },
    ...options,
    write: false,
  });
  return outputFiles.map((file) => file.text).join("");
}
