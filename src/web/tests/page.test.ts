// The page, in the hands of a new user.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { after, test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import { output, root, textOf } from "../tools/places.ts";
import { checkWork, chooseFrom, download, goTo, grid, isInView, launch, linkTo } from "./browsing.ts";
import { pageAddress, paste, press, retype, shows, visit } from "./browsing.ts";
import { native, panel, planeStrainD, scratch, verdicts } from "./commands.ts";

const browser = await launch();
after(() => browser.close());

/** The published reaction at node 1 of the panel. */
const reaction = "32.03";
const block = (cells: number): string =>
  `analysis = "plane-stress"\nmaterial = {E = 1, nu = 0.3}\nfixed = [{on = "x = 0", ux = 0, uy = 0}]\n` +
  `body = [{by = -1}]\n[mesh]\nelement = "Q4"\ncorners = [[0, 0], [1, 0], [1, 1], [0, 1]]\n` +
  `divisions = [${cells}, ${cells}]\n`;

test("the page is one file of under 4 MB", () => {
  assert.ok(statSync(join(output, "longhand.html")).size < 4e6);
});

test("a new user types, breaks, mends, checks, saves, reloads and shares", () =>
  visit(browser, pageAddress, async (page) => {
    assert.ok(await isInView(page.getByRole("cell", { name: reaction }).first()));
    await retype(page, "ty = -20", "ty = -40");
    await shows(page, "64.06"); // Twice the load, twice the reaction.

    await retype(page, "nu = 0.3", "nuu = 0.3");
    await shows(page.locator("#messages"), /Error at line 7.*unknown key "nuu".*Did you mean "nu"/is);
    await page.locator(".cm-lintRange-error", { hasText: "nuu" }).waitFor();
    await shows(page, "is for an earlier version");
    await retype(page, "nuu", "n");
    await page.getByRole("option", { name: /Poisson's ratio/ }).click();
    await page.keyboard.type("0.3");
    await retype(page, "uy = 0", "");
    await shows(page.locator("#messages"), "free to translate along y");
    await page.locator("#mesh.fault path[stroke-dasharray]").first().waitFor({ state: "attached" });
    await page.keyboard.type("uy = 0");
    await page.locator("#trouble").waitFor({ state: "hidden" });
    assert.ok(await isInView(page.getByRole("cell", { name: "64.06" }).first()));

    await press(page, "Check my work");
    await paste(page, "D", planeStrainD);
    await paste(page, "rhs_F", "array([  0.,   0.,   0., -40.])");
    await checkWork(page);
    await shows(grid(page, "D"), /First wrong step/);
    await shows(grid(page, "D"), "plane-swapped");
    await shows(grid(page, "rhs_F"), /^Right$/);
    assert.equal(await grid(page, "D").locator(".differs").count(), 4);
    assert.doesNotMatch((await page.locator("body").textContent())?.split("Longhand works")[0] ?? "", /3\.297|64\.06/);

    const problem = await download(page, () => chooseFrom(page, "Save", /^The problem/));
    const sheet = await download(page, () => chooseFrom(page, "Save", /^My answer sheet/));
    assert.deepEqual(verdicts(problem.bytes.toString(), sheet.bytes), { D: "wrong", rhs_F: "right" });

    await page.reload();
    await shows(page, "ty = -40");
    assert.equal(await page.getByLabel("D, common factor", { exact: true }).inputValue(), "1e7");
    await checkWork(page);
    await press(page, "See this step worked, with its answer");
    assert.ok(await isInView(page.locator("#D.arrived")));
    await page.goBack();
    await shows(grid(page, "D"), "plane-swapped");

    await press(page, "Copy link");
    await shows(page, "The link is copied");
    const link = await page.evaluate(() => navigator.clipboard.readText());
    assert.equal(decodeURIComponent(link.split("#problem=")[1] ?? ""), problem.bytes.toString());
    await visit(browser, link, async (friend) => {
      assert.ok(await isInView(friend.getByRole("cell", { name: "64.06" }).first()));
      await retype(friend, "ty = -40", "ty = -10");
      await friend.reload();
      await shows(friend, "16.02");
    });
  }));

test("no answer is lost to a paste, to Clear, to an edit of the problem or to a sheet", () =>
  visit(browser, pageAddress, async (page) => {
    const boxes = grid(page, "d_F").locator(".boxes input");
    const typed = (): Promise<string> =>
      boxes.evaluateAll((all: HTMLInputElement[]) => all.map((box) => box.value).join());
    await press(page, "Check my work");
    await paste(page, "d_F", "1e-6 * [1 2 3 4]");
    await paste(page, "d_F", "[5 6 7 8]");
    await page.keyboard.press("ControlOrMeta+z");
    await press(page, "Clear d_F");
    await press(page, "Undo");
    await paste(page, "d_F", "ans =\n  9");
    await shows(grid(page, "d_F"), "The common factor 1e-6 multiplies what you pasted");
    await retype(page, "nodes = [1, 2]", "nodes = [1, 2, 3]");
    await boxes.nth(2).waitFor({ state: "detached" });
    await boxes.nth(1).fill("8");
    await retype(page, "nodes = [1, 2, 3]", "nodes = [1, 2]");
    await boxes.nth(3).waitFor();
    assert.equal(await typed(), "9,8,3,4");

    await page.locator("#picker").setInputFiles({ name: "a", mimeType: "", buffer: Buffer.from("d_F = [0, 0, 0, 1]") });
    await shows(page, "kept under Examples");
    await chooseFrom(page, "Examples", /before a sheet was opened/);
    await page.locator(".cm-content").waitFor();
    await page.waitForFunction(
      () => document.querySelector<HTMLInputElement>('[aria-label^="d_F, entry 4"]')?.value === "4",
    );
  }));

test("any step can be answered, and a long vector is pasted whole", () =>
  visit(browser, linkTo(block(19)), async (page) => {
    await press(page, "Check my work");
    for (const id of ["e7.area", "d", "e7.gp1.J", "e7.aera"]) {
      await page.getByLabel("Answer another step").fill(id);
      await press(page, "Add");
      await (id === "e7.aera" ? shows(page, /did you mean "e7.area"/i) : grid(page, id).waitFor());
    }
    await grid(page, "e7.area").locator("input").fill("1/19^2");
    const { stdout } = native(scratch({ p: block(19) }), "show", "p", "d", "--json");
    await paste(page, "d", (JSON.parse(stdout) as { quantities: { d: number[] } }).quantities.d.join("\n"));
    await press(page, "Remove added steps that are blank");
    await grid(page, "e7.gp1.J").waitFor({ state: "detached" });
    await checkWork(page);
    await shows(page, /2 right.*Every answer given is right/);
  }));

test("a single entry can be looked up and answered", () =>
  visit(browser, pageAddress, async (page) => {
    await shows(page, reaction);
    await goTo(page, "f(8)");
    await shows(page, "Entry 8 of the assembled load vector");
    await page.keyboard.press("Escape");
    await press(page, "Check my work");
    await shows(page, "Keep at least 4 significant digits");
    await page.getByLabel("Answer another step").fill("e1.xy(3, 2)");
    await press(page, "Add");
    await grid(page, "e1.xy(3,2)").locator("input").fill("0.5");
    await checkWork(page);
    await shows(page, /1 right.*Every answer given is right/);
  }));

test("two tabs on one problem lose nothing of each other's typing", () =>
  visit(browser, pageAddress, async (first) => {
    await shows(first, reaction);
    const second = await first.context().newPage();
    await second.goto(pageAddress);
    await retype(second, "ty = -20", "ty = -40");
    await shows(second, "64.06");
    await first.bringToFront();
    await first.locator("#bar h1").click();
    await retype(first, "yield", "yield = 777");
    await second.reload();
    await shows(second, "ty = -40");
    await shows(second, "yield = 777");
  }));

test("it works from a static host", async () => {
  const server = createServer((_, response) => {
    response.setHeader("Content-Type", "text/html").end(readFileSync(join(output, "longhand.html")));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/longhand.html`;
  await visit(browser, address, (page) => shows(page, reaction)).finally(() => server.close());
});

test("the saved reports are those of the command", () =>
  visit(browser, linkTo(panel), async (page) => {
    const folder = scratch({ p: panel });
    native(folder, "solve", "p", "-o", ".");
    for (const [choice, file] of [
      [/^Markdown/, "report.md"],
      [/^LaTeX/, "report.tex"],
    ] as const) {
      const files = unzipSync((await download(page, () => chooseFrom(page, "Save", choice))).bytes);
      assert.equal(strFromU8(files[file] ?? new Uint8Array()), textOf(folder, file));
      const figures = textOf(folder, file).match(/figures\/[\w-]+\.\w+/g) ?? [];
      assert.deepEqual(Object.keys(files).sort(), [...figures, file].sort());
    }
    const { bytes } = await download(page, () => chooseFrom(page, "Save", /JSON/));
    const { quantities } = JSON.parse(bytes.toString()) as { quantities: { r: number[] } };
    assert.equal(quantities.r[1]?.toFixed(2), reaction);
  }));

test("one finds one's way by the contents, by ids, by the mesh and by the entries of K", () =>
  visit(browser, linkTo(block(2)), async (page) => {
    await page.getByText("Contents", { exact: true }).click();
    await page.getByRole("link", { name: /^\d Reactions/ }).click();
    assert.ok(await isInView(page.locator("#section-reactions.arrived")));

    assert.ok(await page.locator('[id="e1.gp3.B"]').isHidden());
    await goTo(page, "e1.gp3.B");
    assert.ok(await isInView(page.locator('[id="e1.gp3.B"].arrived')));
    await goTo(page, "n3.stress");
    await shows(page.locator("#value"), /stress at node 3/);
    await page.keyboard.press("Escape");
    await goTo(page, "e1.gp1.detj");
    await shows(page, /did you mean "e1.gp1.detJ"/i);

    await page.locator("#mesh").getByRole("link", { name: "The steps of element 4" }).click();
    await page.locator('[id="e4.gp1.B"]').waitFor(); // At first it was only a shifted copy of element 1.
    assert.ok(await isInView(page.locator("#e4.arrived")));

    await goTo(page, "K");
    await page.locator("#K tbody tr").nth(8).locator("button").nth(7).click();
    await page.keyboard.press("ArrowRight"); // Row and column 9 are those of the middle node.
    await shows(page.locator(".entry-note"), /row 5, column 5 of e1.K; and row 7, column 7 of e2.K; and .*e3.K.*e4.K/);
  }));

test("an answer in symbols is marked, and the missing closed forms are explained", () =>
  visit(browser, linkTo(textOf(root, "tests/cases/cantilever-in-symbols.toml")), async (page) => {
    await shows(page.locator("#messages"), "GiNaC");
    await press(page, "Check my work");
    await paste(page, "d_F", "P*L^2/(48*E*I) * [-5*L; -18; -16*L; -24]");
    await checkWork(page);
    await shows(grid(page, "d_F"), /^Right$/);
  }));

test("every example opens without an error, and no typing is lost by opening one", () =>
  visit(browser, pageAddress, async (page) => {
    await retype(page, "ty = -20", "ty = -10");
    await page.locator("#problems summary").click();
    const titles = await page.locator("#problems button").allTextContents();
    await page.keyboard.press("Escape");
    assert.ok(titles.length >= 10 + 11 + 22);
    for (const title of titles) {
      await chooseFrom(page, "Examples", title);
      await page
        .locator(/^\d+[ab]\./.test(title) ? ".answer" : "#section-answers")
        .first()
        .waitFor();
      assert.equal(await page.locator("#messages .error, .katex-error").count(), 0, title);
      assert.equal(await page.locator("#messages").getByText("GiNaC").count(), 0, title);
    }
    await chooseFrom(page, "Examples", /^Trapezoidal panel.*\(/);
    await shows(page, "16.02");
  }));

test("every chapter is there, KaTeX sets all of it in the page's own fonts, and it prints", () =>
  visit(browser, pageAddress, async (page) => {
    await press(page, "Chapters");
    for (const title of await page.getByLabel("Read").locator("option").allTextContents()) {
      await page.getByLabel("Read").selectOption(title);
      await page.evaluate(() => ["beforeprint", "afterprint"].map((type) => window.dispatchEvent(new Event(type))));
      assert.ok((await page.locator(".katex").count()) > 50, title);
      assert.equal(await page.locator("span.tex, .katex-error").count(), 0, title);
    }
    assert.equal(await page.evaluate(async () => (await document.fonts.load("italic 1em KaTeX_Math")).length), 1);
    await press(page, "Solution");
    await shows(page, reaction);
    const text = execFileSync("pdftotext", ["-", "-"], { input: await page.pdf() }).toString();
    assert.match(text, /e1\.gp4\.B[^]*safety_factor/);
    assert.doesNotMatch(text, /Examples|Contents|analysis =|\\mathbf/);
  }));

test("a problem, its mesh and a sheet open by the picker, and by a drop", () =>
  visit(browser, pageAddress, async (page) => {
    const plate = `analysis = "poisson"\r\nmesh = {file = "in/q4.msh"}\r\nfixed = [{on = "x = 0", u = 7.25}]\r\n`;
    await page.locator("#picker").setInputFiles([
      { name: "q4.msh", mimeType: "text/plain", buffer: readFileSync(join(root, "tests/meshes/q4.msh")) },
      { name: "plate.toml", mimeType: "text/plain", buffer: Buffer.from(`\ufeff${plate}`, "utf16le") },
    ]);
    await page.getByRole("cell", { name: "7.25", exact: true }).first().waitFor();
    await page.reload();
    await page.getByRole("cell", { name: "7.25", exact: true }).first().waitFor();

    const drop = async (name: string, text: string): Promise<void> => {
      const dataTransfer = await page.evaluateHandle(
        (file) => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([file.text], file.name));
          return transfer;
        },
        { name, text },
      );
      await page.locator(".cm-content").dispatchEvent("drop", { dataTransfer });
    };
    await drop("panel.toml", panel);
    await shows(page, reaction);
    await drop(
      "mine.toml",
      `${native(scratch({ p: panel }), "sheet", "p", "--key").stdout}e1.gp2.detJ = 0.3028\nK = 1`,
    );
    await shows(page, /Read 14 answers. K was left out/);
    await checkWork(page);
    await shows(page, "14 right. Every answer given is right.");
    await drop("photo.jpg", "\xff\xd8\xff");
    await shows(page, "neither a problem");
  }));

test("what a link holds stays text, and a damaged link says so", async () => {
  const markup = `<img src=x onerror="document.title='run'"></script>`;
  const problem = panel.replace(/^title.*/m, `title = '''${markup} '''`) + `\n[page]\nstatement = '''${markup} '''`;
  await visit(browser, linkTo(problem), async (page) => {
    await page.getByRole("heading", { name: markup }).waitFor();
    await press(page, "Check my work");
    await grid(page, "e1.gp1.detJ").locator("input").fill(markup);
    await checkWork(page);
    await shows(page, "Not read");
    assert.equal(await page.locator("img:not(.cm-widgetBuffer)").count(), 0);
  });
  await visit(browser, `${pageAddress}#problem=title%2`, async (page) => {
    await shows(page, "link is damaged");
    await shows(page, reaction);
  });
});

test("too large a problem gets a message, a long solve can be stopped, and the typing stays", () =>
  visit(browser, linkTo(block(2000)), async (page) => {
    await shows(page.locator("#messages"), "the limit is 100000");
    await retype(page, "divisions", "divisions = [310, 310]");
    await press(page, "Stop");
    await shows(page, "was stopped");
    await shows(page, "divisions = [310, 310]");
    await press(page, "Solve again");
    await retype(page, "divisions", "divisions = [3, 3]"); // An edit does not wait for it.
    await shows(page.locator("#pane"), "9 Q4 elements");
  }));
