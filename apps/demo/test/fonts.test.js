import { buildIconFont } from "@bezarc/iconfont";
import { audit, auditProof } from "@bezarc/opentype";
import { parse } from "@bezarc/testing/fonts";
import { expect, test } from "vitest";
import { downloaded, drop, eventually, icon, messages, open } from "./site.js";

const DOT = icon('<circle cx="12" cy="12" r="9"/>');
const MARKUP = "<img src=x id=made>";

const opacitiesOf = (page, name) =>
  page
    .locator(`.specimen [title=${name}] span`)
    .evaluateAll((all) => all.map((span) => getComputedStyle(span).opacity));

test.each(["otf", "ttf", "woff", "woff2"])(
  "builds %s from dropped icons, and loses none to a bad one",
  async (format) => {
    const page = await open(`#font?format=${format}`);
    await drop(page, "SVG icons", { "dot.svg": DOT, "moon.svg": icon("<text>A</text>") });
    await eventually(() => page.textContent(".built")).toMatch(/dot.*moon.*search/);
    expect(await messages(page)).toMatch(/moon is left out: line 1: <text> is text/);
    expect(await page.evaluate(() => [...document.fonts].map(({ status }) => status))).toEqual([
      "loaded",
    ]);
    // .notdef, eight samples, the clock's faint part and the dot.
    expect((await parse(await downloaded(page, "Download font"))).glyphs.length).toBe(11);
  },
);

test("a stroke becomes a glyph of its width", async () => {
  const page = await open("#font");
  await drop(page, "SVG icons", {
    "bar.svg": icon('<path d="M4 12h16" stroke="#000" stroke-width="2" stroke-linecap="round"/>'),
  });
  await eventually(() => page.textContent(".built")).toMatch(/bar/);
  const font = await parse(await downloaded(page, "Download font"));
  const { x1, y1, x2, y2 } = font
    .charToGlyph(await page.textContent("[title=bar]"))
    .getBoundingBox();
  expect([x2 - x1, y2 - y1]).toEqual([900, 100]);
  expect(await messages(page)).toBe("");
});

test("two tones are stacked, until the icon is replaced by one of one tone", async () => {
  const page = await open("#font");
  await eventually(() => opacitiesOf(page, "clock")).toEqual(["1", "0.3"]);
  const [main, faint] = await page.locator("[title=clock] span").all();
  expect(await faint.boundingBox()).toEqual(await main.boundingBox());
  await drop(page, "SVG icons", { "clock.svg": DOT });
  await eventually(() => opacitiesOf(page, "clock")).toEqual(["1"]);
});

test("refusals of one cause share their advice, and names stay text", async () => {
  const page = await open("#font");
  const text = icon("<text>A</text>");
  await drop(page, "SVG icons", {
    [`${MARKUP}.svg`]: text,
    "b.svg": text,
    [`${MARKUP}2.svg`]: DOT,
  });
  await eventually(() => messages(page)).toMatch(
    /^<img src=x id=made> is left out: .*\nb is left out: .*\n→ Convert the text to outlines.*$/,
  );
  expect(await page.textContent(".built")).toContain(`${MARKUP}2`);
  expect(await page.locator("#made").count()).toBe(0);
});

test("shows a dropped font's proof, and keeps it past a bad one", async () => {
  const page = await open("#font");
  const proof = page.frameLocator(".audit iframe");
  await eventually(() => proof.locator("h1").textContent()).toBe("icons.otf");

  const kinked = icon('<path d="M2 20V12C2 7 7 4 12 4C17 4.4 22 7 22 12V20Z"/>');
  const { font } = await buildIconFont([{ name: "arch", svg: kinked }], {
    format: "woff2",
    outline: "cff",
  });
  const title = `${MARKUP}.woff2`;
  await drop(page, "a font", { [title]: font });
  await eventually(() => page.getAttribute(".audit iframe", "title")).toContain(title);
  expect(await proof.locator("h1").textContent()).toBe(title);
  // The handle rises by 0.4 in 5.
  expect(await proof.locator("li .kink").textContent()).toBe("Kink of 4.57°");
  expect(await proof.locator("figure .comb").count()).toBe(1);
  expect(await page.getAttribute(".audit iframe", "sandbox")).toBe("allow-same-origin");

  await drop(page, "a font", { "junk.otf": "junk" });
  await eventually(() => messages(page)).toMatch(/junk.otf is not an OTF/);
  const parsed = await parse(font);
  expect(String(await downloaded(page, "Download proof"))).toBe(
    auditProof(parsed, audit(parsed), { title }),
  );
});
