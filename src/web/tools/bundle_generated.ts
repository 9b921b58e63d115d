// Writes generated/: the two scripts that the C++ program puts into HTML files. They are committed, so that the native
// build needs no Node.

import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundle, textOf, web } from "./places.ts";

for (const name of ["report", "question"]) {
  const script = `// ./run web writes this from src/web/${name}.ts.\n${bundle(`${name}.ts`, { lineLimit: 120 })}`;
  const file = join(web, "generated", `${name}.js`);
  if (!existsSync(file) || textOf(file) !== script) {
    writeFileSync(file, script); // A newer date alone would have CMake configure again.
  }
}
