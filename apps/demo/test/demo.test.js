import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildIconFont } from "@bezarc/iconfont";
import { unarcDocument } from "@bezarc/svg";
import { serve } from "@bezarc/testing/browser";
import { parse } from "@bezarc/testing/fonts";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";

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

async function open(...args) {
  opened = await site.open(...args);
  await opened.page.waitForSelector("main pre");
  return opened.page;
}

const eventually = (read) => expect.poll(read, { timeout: 30_000 });
const errorOf = async (page, row = "ours") =>
  Number.parseFloat(await page.textContent(`.readout .${row} td`));
const messages = async (page) => (await page.locator(".message").allTextContents()).join("");
const icon = (body) => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24">${body}</svg>`;

async function drag(page, [x, y], [dx, dy]) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, { steps: 4 });
  await page.mouse.up();
}

async function drop(page, label, files) {
  const entries = Object.entries(files).map(([name, content]) => [name, [...Buffer.from(content)]]);
  const dataTransfer = await page.evaluateHandle((all) => {
    const transfer = new DataTransfer();
    for (const [name, bytes] of all) transfer.items.add(new File([new Uint8Array(bytes)], name));
    return transfer;
  }, entries);
  await page.locator(".drop", { hasText: label }).dispatchEvent("drop", { dataTransfer });
}

async function downloaded(page, name) {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name, exact: true }).click(),
  ]);
  return readFileSync(await file.path());
}

test.each(["arc", "three", "paper", "font", "svg"])(
  "#%s shows both errors and its code, and fits a dark phone",
  async (view) => {
    const page = await open(`#${view}`, {
      viewport: { width: 360, height: 700 },
      colorScheme: "dark",
    });
    expect(await errorOf(page)).toBeLessThan(await errorOf(page, "classic"));
    expect(await page.textContent("pre")).toMatch(/import .* from "@bezarc\//);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
      360,
    );
    expect(await messages(page)).toBe("");
  },
);

test("views load on demand, and keep their settings when left", async () => {
  const page = await open("");
  const loaded = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType("resource")
        .reduce((sum, { decodedBodySize }) => sum + decodedBodySize, 0),
    );
  expect(await loaded()).toBeLessThan(100_000);
  await page.selectOption("[name=family]", "4-2");
  await page.waitForURL(/family=4-2/);
  for (const name of ["three.js", "Paper.js", "Fonts", "SVG", "Arc"]) {
    const title = await page.title();
    await page.getByRole("link", { name, exact: true }).press("Enter");
    await eventually(() => page.title()).not.toBe(title);
  }
  expect(await page.inputValue("[name=family]")).toBe("4-2");
});

describe("#arc", () => {
  test("a drag and the arrow keys move the arc, and the address restores it", async () => {
    const page = await open("#arc");
    const before = await errorOf(page);
    const { x, y } = await page.locator(".handle").nth(1).boundingBox();
    await drag(page, [x + 9, y + 9], [0, 40]);
    const dragged = await errorOf(page);
    expect(dragged).toBeLessThan(before);
    await page.locator(".handle").first().press("Shift+ArrowRight");
    await page.waitForURL(/from=135/);
    const moved = await errorOf(page);
    await page.reload();
    expect([moved === dragged, await errorOf(page)]).toEqual([false, moved]);
  });

  test.each(["2-0", "3-1", "4-2"])(
    "the slider makes family %s worse either way",
    async (family) => {
      const page = await open(`#arc?family=${family}&through=380,280`);
      const best = await errorOf(page);
      for (const offset of ["-0.2", "0.2"]) {
        await page.fill("[name=offset]", offset);
        expect(await errorOf(page)).toBeGreaterThan(best);
        expect(await errorOf(page)).toBeLessThan(4 * best);
      }
    },
  );

  test("a bad value gets a message, and the drawing stays", async () => {
    const page = await open("#arc");
    await page.fill("[name=tolerance]", "-1");
    expect(await messages(page)).toMatch(/tolerance must be .* not -1/);
    expect(await page.locator("figure .ours .envelope").count()).toBe(1);
    expect(await page.textContent("main")).toContain("1.272056");
  });
});

describe("#three", () => {
  test("draws a scene that orbits", async () => {
    const page = await open("#three?degree=3", { reducedMotion: "reduce" });
    expect(await errorOf(page)).toBe(1.16);
    const canvas = page.locator("canvas");
    const before = await canvas.screenshot();
    const { x, y } = await canvas.boundingBox();
    await drag(page, [x + 200, y + 200], [120, 0]);
    expect((await canvas.screenshot()).equals(before)).toBe(false);
  });

  test("says so without WebGL", async () => {
    const page = await open("#three", {}, () => {
      HTMLCanvasElement.prototype.getContext = () => null;
    });
    expect(await messages(page)).toMatch(/no WebGL/);
    expect(await errorOf(page)).toBe(0.0118);
  });
});

test("#paper draws, drags, refits and exports", async () => {
  const page = await open("#paper?shapes=&tool=stock&combs=true");
  const { x, y } = await page.locator("canvas").boundingBox();
  await drag(page, [x + 200, y + 200], [60, 0]);
  const drawn = await page.textContent("pre");
  expect(drawn).toMatch(/new Path.Circle/);
  await drag(page, [x + 260, y + 200], [40, 0]);
  await page.keyboard.press("ArrowRight");
  expect(await page.textContent("pre")).not.toBe(drawn);
  await page.getByRole("button", { name: /Refit/ }).click();
  expect([await errorOf(page, "classic"), await errorOf(page)]).toEqual([2.14, 1.16]);
  const svg = String(await downloaded(page, "Export as SVG"));
  expect(unarcDocument(svg)).toMatch(/<path d="M[^"]*c/);
});

test.each(["otf", "ttf", "woff2"])(
  "#font builds %s from dropped icons, and loses none to a bad one",
  async (format) => {
    const page = await open(`#font?format=${format}`);
    await drop(page, "SVG icons", {
      "dot.svg": icon('<circle cx="12" cy="12" r="9"/>'),
      "moon.svg": icon("<text>A</text>"),
    });
    await eventually(() => page.textContent(".built")).toMatch(/dot.*moon/);
    expect(await messages(page)).toMatch(/moon: <text> is text/);
    expect(await page.evaluate(() => [...document.fonts].map(({ status }) => status))).toEqual([
      "loaded",
    ]);
    expect((await parse(await downloaded(page, "Download font"))).glyphs.length).toBe(8);
  },
);

test("#font audits a dropped font, and keeps the result past a bad one", async () => {
  const page = await open("#font");
  const { font } = await buildIconFont(
    [{ name: "dot", svg: icon('<circle cx="12" cy="12" r="9"/>') }],
    { format: "woff2" },
  );
  await drop(page, "a font", { "dot.woff2": font });
  await eventually(() => page.textContent(".audit")).toMatch(/dot.woff2: 1 circular arc/);
  await drop(page, "a font", { "junk.otf": "junk" });
  await eventually(() => messages(page)).toMatch(/junk.otf is not/);
  expect(await page.textContent(".audit")).toMatch(/dot.woff2/);
});

test("#svg converts a dropped file without running it, and keeps it past a bad one", async () => {
  const page = await open("#svg", { permissions: ["clipboard-read", "clipboard-write"] });
  const svg = icon(
    '<script>document.title = "ran"</script><circle id="dropped" cx="12" cy="12" r="9"/>',
  );
  await drop(page, "SVG file", { "a.svg": Buffer.from(`\ufeff${svg}`, "utf16le") });
  await eventually(() =>
    page.locator("img").evaluateAll((all) => all.map(({ naturalWidth }) => naturalWidth > 0)),
  ).toEqual([true, true]);
  expect([await page.locator("#dropped").count(), await page.title()]).toEqual([
    0,
    expect.stringMatching(/bezarc/),
  ]);

  await drop(page, "SVG file", { "b.svg": "<svg><g></svg>" });
  await eventually(() => messages(page)).toMatch(/line 1: Not well-formed/);
  const expected = unarcDocument(svg, { shapes: true });
  expect(String(await downloaded(page, "Download"))).toBe(expected);
  await page.getByRole("button", { name: "Copy" }).click();
  await eventually(() => page.evaluate(() => navigator.clipboard.readText())).toBe(expected);
});
