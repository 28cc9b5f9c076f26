/** The built demo in Chromium. A test fails if its page logs an error or asks for anything outside. */
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { serve } from "@bezarc/testing/browser";
import { afterAll, afterEach, beforeAll, expect } from "vitest";

let site;
let opened;
beforeAll(async () => {
  site = await serve(fileURLToPath(new URL("..", import.meta.url)));
});
afterAll(() => site.close());
afterEach(async () => {
  await opened.page.close();
  expect(opened.problems).toEqual([]);
});

export async function open(...args) {
  opened = await site.open(...args);
  await opened.page.waitForSelector("main:not([aria-busy]) pre");
  return opened.page;
}

/** A view is fetched after the page has loaded, so it has to be waited for again. */
export async function reload(page) {
  await page.reload();
  await page.waitForSelector("main:not([aria-busy]) pre");
}

export const eventually = (read) => expect.poll(read, { timeout: 30_000 });

/** The numbers in a row of a table. */
export async function numbersIn(page, row) {
  const numbers = (await page.locator(row).first().locator("td").allTextContents()).map(
    Number.parseFloat,
  );
  expect(numbers.map(Number.isFinite)).toEqual([true, true]);
  return numbers;
}

export const errorOf = async (page, row = "ours") => (await numbersIn(page, `.readout .${row}`))[0];

/** The points of a path that the demo drew as a polyline. */
export async function pointsOf(page, selector) {
  const d = await page.locator(selector).first().getAttribute("d");
  return [...d.matchAll(/[ML]([^ ]+) ([^ML]+)/g)].map(([, x, y]) => [Number(x), Number(y)]);
}

export const gap = ([x0, y0], [x1, y1]) => Math.hypot(x1 - x0, y1 - y0);

/** A plot's line, from 0 to 1 along it, and from 0 at its lowest to 1 on the dashed level. */
export async function plotted(page, side) {
  const points = await pointsOf(page, `.plot .${side}`);
  const level = Number(/ (.*)H/.exec(await page.getAttribute(".plot .guide", "d"))[1]);
  const floor = Math.max(...points.map(([, y]) => y));
  const [[left], [right]] = [points[0], points.at(-1)];
  return points.map(([x, y]) => [(x - left) / (right - left), (floor - y) / (floor - level)]);
}

/** The heights of a plot's upright steps. */
export const stepsIn = (points) =>
  points.slice(1).flatMap(([x, y], i) => {
    const step = Math.abs(y - points[i][1]);
    return x - points[i][0] < 1e-6 && step > 0.002 ? [step] : [];
  });

export const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };
export const messages = async (page) => (await page.locator(".message").allTextContents()).join("");
export const icon = (body) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24">${body}</svg>`;

export async function drag(page, [x, y], [dx, dy]) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, { steps: 4 });
  await page.mouse.up();
}

export async function drop(page, label, files) {
  const entries = Object.entries(files).map(([name, content]) => [name, [...Buffer.from(content)]]);
  const dataTransfer = await page.evaluateHandle((all) => {
    const transfer = new DataTransfer();
    for (const [name, bytes] of all) transfer.items.add(new File([new Uint8Array(bytes)], name));
    return transfer;
  }, entries);
  await page.locator(".drop", { hasText: label }).dispatchEvent("drop", { dataTransfer });
}

export async function downloaded(page, name) {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name, exact: true }).click(),
  ]);
  return readFileSync(await file.path());
}
