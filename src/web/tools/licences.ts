// The licences of all that the page and the package hold copies of.

import { existsSync, globSync } from "node:fs";
import { join } from "node:path";
import { root, textOf, web } from "./places.ts";

const wasm = join(root, "build/wasm");

/** A library, with its licence where Debian keeps it. */
function library(name: string, licence: string, debianPackage: string): [string, string] {
  const file = `/usr/share/doc/${debianPackage}/copyright`;
  return [`${name} (${licence})`, existsSync(file) ? textOf(file) : ""];
}

function npmPackages(): [string, string][] {
  const { packages } = JSON.parse(textOf(web, "package-lock.json")) as { packages: Record<string, { dev?: boolean }> };
  return Object.entries(packages).flatMap(([folder, { dev }]): [string, string][] => {
    const [file] = folder === "" || dev ? [] : globSync(join(web, folder, "LICENSE*"));
    return file === undefined ? [] : [[folder.replace("node_modules/", ""), textOf(file)]];
  });
}

export function licences(): string {
  const [emscripten = ""] = globSync(join(wasm, "toolchain/lib/emscripten-*"));
  const parts: [string, string][] = [
    ["Longhand", textOf(root, "LICENSE")],
    [
      "Eigen (MPL-2.0)",
      "Its source is at https://eigen.tuxfamily.org, and the licence at https://mozilla.org/MPL/2.0/.",
    ],
    library("fmt", "MIT", "libfmt-dev"),
    library("toml++", "MIT", "libtomlplusplus-dev"),
    library("nlohmann-json", "MIT", "nlohmann-json3-dev"),
    library("CLI11", "BSD-3-Clause", "libcli11-dev"),
    ["muParser", textOf(globSync(join(wasm, "libraries/muparser/[Ll][Ii][Cc]*"))[0] ?? "")],
    library("zlib", "Zlib", "zlib1g-dev"),
    library("minizip", "Zlib", "libminizip-dev"),
    ["Emscripten", textOf(emscripten, "LICENSE")],
    ["musl", textOf(emscripten, "system/lib/libc/musl/COPYRIGHT")],
    ["libc++", textOf(emscripten, "system/lib/libcxx/LICENSE.TXT")],
    ...npmPackages(),
  ];
  return parts.map(([name, text]) => `==== ${name} ====\n\n${text.trim()}\n`).join("\n");
}
