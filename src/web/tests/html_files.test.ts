// The HTML files that the native command writes, in a browser.

import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { textOf } from "../tools/places.ts";
import { barriers, download, goTo, grid, isInView, launch, paste, phone, press, shows, visit } from "./browsing.ts";
import { native, panel, scratch } from "./commands.ts";

const browser = await launch();
after(() => browser.close());

const addressOf = (...path: string[]): string => pathToFileURL(join(...path)).href;

test("a report sets its formulas, lines its matrices up, and opens at an id", async () => {
  const folder = scratch({ p: panel });
  native(folder, "solve", "p", "-o", ".", "--format", "html");
  await visit(browser, `${addressOf(folder, "report.html")}#e1.gp2.B`, async (page) => {
    const B = page.locator('[id="e1.gp2.B"]');
    assert.ok(await isInView(B));
    const edges = await B.locator("td:nth-child(3)").evaluateAll((cells) =>
      cells.map((cell) => Math.round(cell.firstElementChild?.getBoundingClientRect().right ?? NaN)),
    );
    assert.deepEqual(edges, [edges[0], edges[0], edges[0]]);
    await goTo(page, "d_F");
    assert.ok(await isInView(page.locator("#d_F.arrived .katex").first()));
    await page.waitForFunction(() => !document.querySelector("span.tex"));
    assert.equal(await page.locator(".katex-error").count(), 0);
  });
});

test("a student's question holds no answer, and saves a sheet that `mark` gives its points", async () => {
  const folder = scratch({
    p: `${panel.replace("-20", '"-q"')}\n[parameters]\nq = 20\n[variants]\nq = [24, 36]\n[exercise]\nask = ["D", "e1.gp1.detJ", "rhs_F", "d_F"]`,
    roster: "name,id\n</script> Student One,1\nStudent Two,2\n",
  });
  native(folder, "handout", "p", "--roster", "roster", "-o", "set", "--format", "json");
  const { students } = JSON.parse(textOf(folder, "set/handout.json")) as {
    students: { file: string; values: { q: string } }[];
  };
  const [one, two] = students;
  assert.ok(one && two);
  const html = textOf(folder, "set/students", one.file, "question.html");
  assert.doesNotMatch(html.slice(html.indexOf("<main"), html.indexOf("</main>")), /0\.4472|3\.?297|3296/);
  assert.doesNotMatch(html, /WebAssembly/);

  await visit(
    browser,
    addressOf(folder, "set/students", one.file, "question.html"),
    async (page) => {
      await shows(page, "</script> Student One");
      await paste(page, "D", "32967033\t9890110\t0\n\t32967033\t0\n\t\t11538462\n");
      const secondTab = await page.context().newPage();
      await secondTab.goto(page.url());
      await grid(secondTab, "e1.gp1.detJ").locator("input").fill("0,4472");
      await page.waitForFunction(() => document.querySelector<HTMLInputElement>(".single input")?.value);
      await page.getByLabel("rhs_F, entry 4 (uy4)").fill(`-${one.values.q}`);
      await page.reload();
      assert.deepEqual(await barriers(page), []);
      const sheet = await download(page, () => press(page, "Save my answers"));
      await shows(page, "3 of 4 questions answered");
      assert.equal(sheet.name, `${one.file}.toml`);
      mkdirSync(join(folder, "in"));
      writeFileSync(join(folder, "in", sheet.name), sheet.bytes);
    },
    { viewport: phone },
  );
  native(folder, "mark", "set", "in", "--no-plots");
  assert.match(textOf(folder, "marks.csv"), /Student One.*,marked,3,4,75,right,right,right,blank/);
});

test("a question for a whole class asks for the student's name", async () => {
  const folder = scratch({ p: panel });
  native(folder, "handout", "p", "-o", ".", "--format", "html");
  await visit(browser, addressOf(folder, "students/all/question.html"), async (page) => {
    await press(page, "Save my answers");
    await shows(page, "Type your name first");
    await page.keyboard.type("Student / Ünø");
    await grid(page, "e1.gp1.detJ").locator("input").fill("0.4472 m");
    assert.equal((await download(page, () => press(page, "Save my answers"))).name, "Student_Ünø.toml");
    await shows(page, "look again at question 3");
  });
});

test("a question states its digits, and has one box for a single entry", async () => {
  const folder = scratch({ p: `${panel}\n[exercise]\nask = ["K(5,2)"]\ndigits = 6` });
  native(folder, "handout", "p", "-o", ".", "--format", "json");
  await visit(browser, addressOf(folder, "students/all/question.html"), async (page) => {
    await shows(page, "Keep at least 6 significant digits");
    await shows(page, "row ux3, column uy1");
    await grid(page, "K(5,2)").locator("input").fill("1.5");
    await page.getByLabel("Your name").fill("One");
    const sheet = await download(page, () => press(page, "Save my answers"));
    assert.match(sheet.bytes.toString(), /^"K\(5,2\)" = 1.5$/m);
  });
});
