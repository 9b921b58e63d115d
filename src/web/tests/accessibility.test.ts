import assert from "node:assert/strict";
import { after, test } from "node:test";
import { barriers, checkWork, goTo, launch, laptop, pageAddress, paste, phone } from "./browsing.ts";
import { press, retype, shows, visit } from "./browsing.ts";
import { planeStrainD } from "./commands.ts";

const browser = await launch();
after(() => browser.close());

for (const viewport of [laptop, phone]) {
  test(`axe-core finds no fault with any view at a width of ${viewport.width}`, () =>
    visit(
      browser,
      pageAddress,
      async (page) => {
        const inspect = async (view: string): Promise<void> => {
          assert.deepEqual(await barriers(page), [], view);
        };
        await shows(page, "32.03");
        await page.waitForFunction(() => !document.querySelector("span.tex"));
        await inspect("the solution");
        await press(page, "Check my work");
        await paste(page, "D", planeStrainD);
        await paste(page, "e1.gp1.detJ", "2m");
        await checkWork(page);
        await shows(page, "plane-swapped");
        await page.getByText("The question, its data").click();
        await page.locator("#problems summary").click();
        await inspect("the check, and a menu");
        await page.keyboard.press("Escape");
        await press(page, "Solution");
        await goTo(page, "n1.stress");
        await page.locator("#value").waitFor();
        await inspect("a value");
        await page.keyboard.press("Escape");
        await press(page, "Chapters");
        await page.getByLabel("Read").selectOption({ index: 6 });
        await page.waitForFunction(() => !document.querySelector("span.tex"));
        await inspect("a chapter");
        await press(page, "Help");
        await inspect("the help");
        await page.keyboard.press("Escape");
        await press(page, viewport === phone ? "Problem" : "Solution");
        await retype(page, "elements =", "elements = [[1, 3, 2, 4]]");
        await page.locator("#mesh.fault").waitFor();
        await inspect("an error");
      },
      { viewport },
    ));
}

test("the keyboard alone reaches the editor, leaves it, and follows the mesh to an element's steps", () =>
  visit(browser, pageAddress, async (page) => {
    await shows(page, "32.03");
    const stops: string[] = [];
    while (stops.length < 30 && !stops.at(-1)?.includes("element 1")) {
      await page.keyboard.press("Tab");
      stops.push(
        await page.evaluate(() => document.activeElement?.ariaLabel ?? document.activeElement?.textContent ?? ""),
      );
    }
    assert.deepEqual(stops.slice(-2), ["The problem file", "The steps of element 1"]);
    await page.keyboard.press("Enter");
    await page.locator("#e1:focus").waitFor();
  }));
