// Runs the C++ program on the real file system. It gives it what longhand/platform/node/host.cpp calls.

import { fstatSync } from "node:fs";
import { join } from "node:path";
import { parentPort, workerData } from "node:worker_threads";
import start, { type Program, type Stream } from "longhand:command";
import { interrupted, shields, type Output, type Start } from "./shared.ts";

const { args, state, wantsColour } = workerData as Start;

function post(output: Output): void {
  parentPort?.postMessage(output);
}

/** Only Node's own streams show UTF-8 in a Windows console, and wait for a pipe that is full. */
function sendOutputToLauncher({ FS }: Program): void {
  const writeToFile = FS.write;
  FS.write = (stream, memory, first, length, position): number => {
    if (stream.fd > 2) {
      return writeToFile(stream, memory, first, length, position);
    }
    post({ descriptor: stream.fd, bytes: new Uint8Array(memory.slice(first, first + length).buffer) });
    return length;
  };
  // Emscripten takes both for terminals. The line of progress would need a thread, so the second never is one.
  FS.getStream(1).tty = wantsColour;
  FS.getStream(2).tty = false;
}

/** Emscripten would read a pipe, such as /dev/stdin, at an offset. */
function allowPipes({ FS }: Program): void {
  const open = FS.open;
  FS.open = (...request): Stream => {
    const stream = open(...request);
    const kind = fstatSync(stream.nfd);
    stream.seekable = kind.isFile() || kind.isDirectory();
    return stream;
  };
}

void start({
  thisProgram: "longhand",
  locateFile: () => join(__dirname, "longhand.wasm"),
  countShield: (change) => Atomics.add(state, shields, change),
  isInterrupted: () => Atomics.load(state, interrupted),
}).then((program) => {
  sendOutputToLauncher(program);
  allowPipes(program);
  const status = program.callMain(args);
  program._fflush(0);
  post({ status });
  process.exitCode = 0; // This thread's own, which Emscripten has set.
});
