// The `longhand` command under Node. The program runs in a thread, so that this one is free to hear Ctrl-C.

import { constants } from "node:os";
import { join } from "node:path";
import { isatty } from "node:tty";
import { Worker } from "node:worker_threads";
import { interrupted, shields, type Output, type Start } from "./shared.ts";

/** The program knows only / between folders. A formula after --set has no backslash either. */
function withSlashes(argument: string): string {
  return process.platform === "win32" ? argument.replaceAll("\\", "/") : argument;
}

const start: Start = {
  args: process.argv.slice(2).map(withSlashes),
  state: new Int32Array(new SharedArrayBuffer(8)),
  wantsColour: isatty(1) && process.env.NO_COLOR === undefined,
};
const worker = new Worker(join(__dirname, "thread.js"), { workerData: start, resourceLimits: { stackSizeMb: 16 } });
let statusOfSignal: number | undefined;

function fail(cause: string, remedy: string): void {
  process.stderr.write(`longhand: error: ${cause}\n  help: ${remedy}\n`);
  process.exitCode = 3;
}

/** While files are half written, the program is asked to clear up first. */
function interrupt(signal: "SIGINT" | "SIGTERM" | "SIGHUP" | "SIGPIPE"): void {
  statusOfSignal = 128 + constants.signals[signal];
  Atomics.store(start.state, interrupted, 1);
  if (Atomics.load(start.state, shields) === 0) {
    process.exit(statusOfSignal);
  }
}

for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
  process.on(signal, interrupt);
}
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") {
    interrupt("SIGPIPE");
  } else if (process.exitCode !== 3) {
    fail("cannot write to standard output", "make room on the disk");
  }
});
worker.on("message", (output: Output) => {
  if ("status" in output) {
    process.exitCode ??= statusOfSignal ?? output.status;
  } else if (statusOfSignal === undefined) {
    (output.descriptor === 1 ? process.stdout : process.stderr).write(output.bytes);
  }
});
worker.on("error", (error) => {
  fail(
    `the program failed: ${String(error)}`,
    "use Node 18 or later; if the problem is very large, use a coarser mesh",
  );
});
