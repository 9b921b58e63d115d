// Runs the C++ library away from the page, which so stays alive and can stop it. See src/browser_main.cpp.

import start, { type Library } from "longhand:browser";
import { unpack } from "./packing.ts";
import type { FromWorker, ToWorker } from "./protocol.ts";

let library: Library | undefined;
let earlier: Promise<void> = Promise.resolve();

function deliver(to: Library, ...pieces: Uint8Array[]): void {
  let address = to._longhand_inbox(pieces.reduce((size, piece) => size + piece.length, 0));
  for (const piece of pieces) {
    to.HEAPU8.set(piece, address);
    address += piece.length;
  }
}

function post(message: FromWorker): void {
  postMessage(message);
}

async function take(message: ToWorker): Promise<void> {
  const encoder = new TextEncoder();
  if ("packedProgram" in message) {
    // It would look for a file beside a script that has no folder.
    library = await start({ wasmBinary: unpack(message.packedProgram), locateFile: (name) => name });
  } else if (library && "bytes" in message) {
    deliver(library, encoder.encode(`${message.name}\0`), message.bytes);
    library._longhand_hold();
  } else if (library && "request" in message) {
    deliver(library, encoder.encode(message.request));
    const first = library._longhand_answer();
    post({ reply: new TextDecoder().decode(library.HEAPU8.subarray(first, library.HEAPU8.indexOf(0, first))) });
  }
}

addEventListener("message", (event: MessageEvent<ToWorker>) => {
  earlier = earlier
    .then(() => take(event.data))
    .catch((error: unknown) => {
      post({ crash: String(error) });
    });
});
