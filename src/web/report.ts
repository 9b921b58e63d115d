// The script of a report that `--format html` writes.

import { closeLikeMenu, required } from "./common/dom.ts";
import { Reader } from "./reader/reader.ts";
import { loadFonts } from "./reader/typeset.ts";

const reader = new Reader(required("article"), document.documentElement);
closeLikeMenu(".contents");
reader.refresh();

function followAddress(): void {
  if (location.hash.length > 1) {
    reader.jump(location.hash.slice(1));
  }
}
window.addEventListener("hashchange", followAddress);
void loadFonts().then(followAddress);
