// Times the page in Chromium, on the panel that it opens on: `src/web/tools/with-toolchain npm run measure`.
// Each time runs from the user's action to the frame that shows its result, by the page's own clock.

import type { Page } from "playwright-core";
import { checkWork, launch, pageAddress, paste, press, retype, visit } from "../tests/browsing.ts";
import { planeStrainD } from "../tests/commands.ts";

const repeats = 9;

/** Resolves with the time of the first frame that shows the text, since the last key or click, or since opening. */
function timeUntil(page: Page, text: string): Promise<number> {
  return page.evaluate(async (wanted) => {
    let start = 0;
    for (const type of ["keydown", "click"]) {
      window.addEventListener(type, (event) => (start = event.timeStamp), true);
    }
    while (!document.querySelector("#pane")?.textContent.includes(wanted)) {
      await new Promise(requestAnimationFrame);
    }
    await new Promise((resolve) => setTimeout(resolve)); // The frame has now been painted.
    return performance.now() - start;
  }, text);
}

const times = { opening: [] as number[], edit: [] as number[], check: [] as number[] };
for (let k = 0; k < repeats; k++) {
  const browser = await launch(); // A new one has nothing compiled or cached.
  await visit(browser, pageAddress, async (page) => {
    times.opening.push(await timeUntil(page, "32.03"));
    await page.waitForTimeout(1000);
    const edit = timeUntil(page, "320.3");
    await retype(page, "ty = -20", "ty = -200");
    times.edit.push(await edit);
    await press(page, "Check my work");
    await paste(page, "D", planeStrainD);
    await paste(page, "d_F", "1e-5 * [-1.1 -9.3 2.5 -9.6]"); // No known mistake gives these, so all are tried.
    const check = timeUntil(page, "First wrong step");
    await checkWork(page);
    times.check.push(await check);
  });
  await browser.close();
}
for (const [name, values] of Object.entries(times)) {
  const sorted = values.toSorted((a, b) => a - b).map(Math.round);
  console.log(`${name}: median ${sorted[repeats >> 1] ?? NaN} ms, from ${sorted[0] ?? NaN} to ${sorted.at(-1) ?? NaN}`);
}
