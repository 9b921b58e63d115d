// Opening files, and saving them.

import { strToU8, zipSync } from "fflate";
import { fileStem, saveFile } from "../common/keeping.ts";
import type { App } from "./app.ts";
import { isExercise, meshNamedIn } from "./keys.ts";
import type { Format } from "./protocol.ts";
import { keepMesh, type MeshFile } from "./works.ts";

const mostBytes = 64 << 20;

/** A mesh goes with the open problem if that names it, and otherwise gets a problem to start from. */
function openMesh(app: App, mesh: MeshFile, starter: string): string {
  const { desk } = app;
  if (meshNamedIn(desk.work.text) !== mesh.name) {
    app.openText(mesh.name.replace(/\.msh$/i, ""), starter, "problem");
  }
  desk.solver.useMesh(mesh);
  void app.solve();
  return keepMesh(desk.work, mesh)
    ? `Opened ${mesh.name}.`
    : `Opened ${mesh.name}. It is too large for the browser to keep, so open it again after a reload.`;
}

/** Takes a problem, its mesh and a sheet, or any of them. */
export async function openFiles(app: App, files: File[]): Promise<void> {
  const opened = [];
  for (const file of files) {
    if (file.size > mostBytes) {
      app.desk.tell(
        `${file.name} is larger than the ${mostBytes >> 20} MiB that the page opens. Use the longhand command.`,
      );
      return;
    }
    await app.desk.solver.giveWay();
    const bytes = new Uint8Array(await file.arrayBuffer());
    opened.push({ name: file.name, bytes, ...(await app.desk.solver.open(file.name, bytes)) });
  }
  const remarks = [];
  for (const kind of ["problem", "mesh", "sheet"]) {
    const [first, ...others] = opened.filter((file) => file.kind === kind);
    remarks.push(...others.map(({ name }) => `${name} was left out, since the page takes one ${kind} at a time.`));
    if (first?.kind === "problem") {
      app.openText(
        first.name.replace(/(\.toml|\.txt)+$/i, ""),
        first.text,
        isExercise(first.text) ? "check" : "solution",
      );
    } else if (first?.kind === "mesh") {
      remarks.push(openMesh(app, first, first.text));
    } else if (first) {
      app.show("check", false);
      remarks.push(`${first.name}: ${await app.check.takeSheet(first.text)}`);
    }
  }
  if (remarks.length > 0) {
    app.desk.tell(remarks.join(" "));
  }
}

/** A report is a zip file, which holds its figures too. */
export async function save(app: App, what: Format | "problem" | "sheet"): Promise<void> {
  const { desk } = app;
  const stem = fileStem(desk.work.name) || "problem";
  if (what === "problem") {
    saveFile(`${stem}.toml`, desk.work.text);
  } else if (what === "sheet") {
    saveFile(`${stem}-answers.toml`, await app.check.sheet());
  } else {
    const files = Object.entries((await desk.solver.ask("save", { problem: desk.source(), format: what })).files);
    if (what === "md" || what === "tex") {
      const zip = zipSync(Object.fromEntries(files.map(([name, text]) => [name, strToU8(text)])));
      saveFile(`${stem}-${what === "md" ? "markdown" : "latex"}.zip`, zip);
    } else {
      for (const [name, text] of files) {
        saveFile(`${stem}-${name}`, text);
      }
    }
  }
}
