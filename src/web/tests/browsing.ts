// Drives the built page in Chromium, as a student would.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium, type Browser, type BrowserContextOptions, type Locator, type Page } from "playwright-core";
import { output } from "../tools/places.ts";

export const pageAddress = pathToFileURL(join(output, "longhand.html")).href;
export const laptop = { width: 1366, height: 768 };
export const phone = { width: 360, height: 700 };

/** The one on the PATH, or the one that LONGHAND_CHROMIUM names. */
export function launch(): Promise<Browser> {
  const executablePath = process.env.LONGHAND_CHROMIUM ?? execFileSync("which", ["chromium"]).toString().trim();
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/** Runs a visit by a new user. It fails if the page throws, logs an error, or asks for anything but itself. */
export async function visit(
  browser: Browser,
  address: string,
  steps: (page: Page) => Promise<void>,
  options: BrowserContextOptions = {},
): Promise<void> {
  const context = await browser.newContext({ viewport: laptop, ...options });
  const faults: string[] = [];
  context.setDefaultTimeout(30_000);
  context.on("weberror", (error) => faults.push(String(error.error().stack)));
  context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  context.on("request", (request) => {
    if (!/^(data|blob):/.test(request.url()) && request.url() !== address.replace(/#.*/s, "")) {
      faults.push(`a request for ${request.url()}`);
    }
  });
  try {
    const page = await context.newPage();
    await page.goto(address);
    await steps(page);
    assert.deepEqual(faults, []);
  } finally {
    await context.close();
  }
}

export function linkTo(problem: string): string {
  return `${pageAddress}#problem=${encodeURIComponent(problem)}`;
}

/** Waits until the text is there. */
export async function shows(within: Page | Locator, text: string | RegExp): Promise<void> {
  await within.getByText(text).filter({ visible: true }).first().waitFor();
}

export async function isInView(target: Locator): Promise<boolean> {
  await target.waitFor();
  return target.evaluate((element) => {
    const { top, height } = element.getBoundingClientRect();
    return top >= 0 && top + Math.min(height, 100) <= window.innerHeight;
  });
}

export async function press(page: Page, name: string | RegExp): Promise<void> {
  await page.getByRole("button", { name, exact: true }).first().click();
}

export async function chooseFrom(page: Page, menu: string, name: string | RegExp): Promise<void> {
  await page.locator("summary", { hasText: menu }).first().click();
  await press(page, name);
}

/** Types over the line of the editor that holds `old`. */
export async function retype(page: Page, old: string, text: string): Promise<void> {
  await page.locator(".cm-line", { hasText: old }).first().click();
  await page.keyboard.press("End");
  await page.keyboard.press("Shift+Home");
  await page.keyboard.press("Backspace");
  await page.keyboard.type(text);
}

export function grid(page: Page, id: string): Locator {
  return page.locator(`.answer[data-id="${id}"]`);
}

/** Pastes into a grid's first box, through the clipboard. */
export async function paste(page: Page, id: string, text: string): Promise<void> {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await grid(page, id).locator("td input, .boxes input, textarea").first().click();
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press("ControlOrMeta+v");
}

export async function checkWork(page: Page): Promise<void> {
  await page.locator(".actions button").click();
}

export async function goTo(page: Page, id: string): Promise<void> {
  await page.getByLabel("Go to").fill(id);
  await page.keyboard.press("Enter");
}

export async function download(page: Page, action: () => Promise<void>): Promise<{ name: string; bytes: Buffer }> {
  const [saved] = await Promise.all([page.waitForEvent("download"), action()]);
  return { name: saved.suggestedFilename(), bytes: readFileSync(await saved.path()) };
}

/** What axe-core finds fault with, by all its rules, and whether the page is wider than its window. */
export async function barriers(page: Page): Promise<string[]> {
  await page.evaluate(readFileSync(join(import.meta.dirname, "../node_modules/axe-core/axe.min.js"), "utf8"));
  return page.evaluate(async () => {
    const { axe } = window as unknown as { axe: typeof import("axe-core") };
    const { violations } = await axe.run({ resultTypes: ["violations"], preload: false });
    const found = violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html.slice(0, 150) ?? ""}`);
    const boxes = [document.documentElement, ...document.querySelectorAll("#pane")];
    return boxes.some((box) => box.scrollWidth > box.clientWidth) ? [...found, "it scrolls sideways"] : found;
  });
}
