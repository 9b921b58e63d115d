// Has KaTeX set every formula of the Markdown files given, and fails on the first that it cannot.
// It also refuses what GitHub or MathJax is known to damage. It prints the number of formulas, and then the largest
// sum of a page's formulas and their opening braces, which GitHub limits.
const fs = require("fs");
const katex = require("katex");

/** @param {string} file @param {string} tex @param {boolean} displayMode */
function check(file, tex, displayMode) {
  const damaged = /\\[,;{}]|\\\\(?!\n)|\\operatorname|\\phantom/.exec(tex);
  if (damaged || tex.length > 5000) {
    throw new Error(`${file}: ${damaged ? damaged[0] : "more than 5 kB"} in ${tex}`);
  }
  katex.renderToString(tex, { displayMode, throwOnError: true, strict: "error" });
}

let formulas = 0;
let greatestCost = 0;
for (const file of process.argv.slice(2)) {
  let cost = 0;
  const pieces = /^```[^]*?^```|^\$\$\n([^]*?)\n\$\$$|\\.|`[^`\n]*`|\$([^$\n]+)\$/gm;
  for (const [, display, inline] of fs.readFileSync(file, "utf8").matchAll(pieces)) {
    if (display || inline) {
      check(file, display || inline, Boolean(display));
      formulas += 1;
      cost += (display || inline).split("{").length;
    }
  }
  greatestCost = Math.max(greatestCost, cost);
}
console.log(formulas, greatestCost);
