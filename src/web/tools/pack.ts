// Writes build/web/longhand.html and build/web/longhand-VERSION.tgz from what Emscripten has compiled.

import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Catalogue } from "../page/library.ts";
import { gatherExamples } from "./examples.ts";
import { licences } from "./licences.ts";
import { bundle, objects, output, root, textOf, web } from "./places.ts";

const version = /project\(longhand VERSION (\S+)/.exec(textOf(root, "CMakeLists.txt"))?.[1] ?? "";
const notices = licences();

/** Puts a compiled program into a folder, with the scripts that run it under Node. Returns the launcher. */
function layOutProgram(program: string): string {
  const folder = join(objects, "node", program);
  const options = { platform: "node", format: "cjs", target: "node18", minify: false } as const;
  const alias = { "longhand:command": join(objects, "bin", `${program}.js`) };
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "longhand.js"), `#!/usr/bin/env node\n${bundle("command/launcher.ts", options)}`);
  writeFileSync(join(folder, "thread.js"), bundle("command/thread.ts", { ...options, alias, minify: true }));
  copyFileSync(join(objects, "bin", `${program}.wasm`), join(folder, "longhand.wasm"));
  return join(folder, "longhand.js");
}

function writePackage(): void {
  const folder = join(layOutProgram("longhand"), "..");
  const manifest = {
    name: "longhand",
    version,
    description: "Finite element problems, worked out in full",
    license: "MIT",
    type: "commonjs",
    bin: { longhand: "longhand.js" },
    engines: { node: ">=18" },
  };
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest, null, 2));
  writeFileSync(join(folder, "LICENSE"), notices);
  copyFileSync(join(web, "command/README.md"), join(folder, "README.md"));
  execFileSync("npm", ["pack", "--loglevel=error", "--pack-destination", output], { cwd: folder });
}

function writePage(): number {
  const { examples, chapters } = gatherExamples(layOutProgram);
  const catalogue: Catalogue = { version, examples, first: "ch03_q4_panel" };
  const packed = Object.entries({
    catalogue: JSON.stringify(catalogue),
    worker: bundle("page/worker.ts"),
    program: readFileSync(join(objects, "bin/longhand_browser.wasm")),
    licences: notices,
    ...chapters,
  }).map(([name, data]) => {
    const text = gzipSync(data, { level: 9 }).toString("base64");
    return `<script type="application/octet-stream" data-packed="${name}">${text}</script>`;
  });
  const styles = ["reader/report.css", "sheet/sheet.css", "page/page.css"].map((file) => textOf(web, file));
  const scripts = [textOf(web, "node_modules/katex/dist/katex.min.js"), bundle("page/main.ts")];
  const page = textOf(web, "page/page.html")
    .replace("<!-- styles -->", () => `<style>${textOf(objects, "katex.css")}${styles.join("")}</style>`)
    .replace("<!-- scripts -->", () =>
      [...packed, ...scripts.map((script) => `<script>${script}</script>`)].join("\n"),
    );
  writeFileSync(join(output, "longhand.html"), page);
  return Buffer.byteLength(page);
}

rmSync(output, { recursive: true, force: true });
mkdirSync(output, { recursive: true });
writePackage();
const megabytes = (writePage() / 1e6).toFixed(2);
console.log(`Wrote build/web/longhand.html (${megabytes} MB) and build/web/longhand-${version}.tgz.`);
