// Bytes as text: gzipped, and in base 64.

import { gunzipSync, gzipSync } from "fflate";

export function unpack(packed: string): Uint8Array<ArrayBuffer> {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let k = 0; k < text.length; k++) {
    bytes[k] = text.charCodeAt(k);
  }
  return gunzipSync(bytes);
}

export function pack(bytes: Uint8Array): string {
  const zipped = gzipSync(bytes, { level: 1 });
  let text = "";
  for (let first = 0; first < zipped.length; first += 0x4000) {
    text += String.fromCharCode(...zipped.subarray(first, first + 0x4000));
  }
  return btoa(text);
}
