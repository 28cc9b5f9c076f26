import { buildIconFont } from "@bezarc/iconfont";
import { audit, auditProof } from "@bezarc/opentype";
import { parse } from "@bezarc/testing/fonts";
import { oddFont } from "@bezarc/testing/odd-fonts";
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
  // Both at once, since the page above them is still filling.
  const [main, faint] = await page
    .locator("[title=clock] span")
    .evaluateAll((spans) => spans.map((span) => span.getBoundingClientRect().toJSON()));
  expect(faint).toEqual(main);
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

const outlinesOf = (page, side) =>
  page.locator(`svg.${side} path`).evaluateAll((all) => all.map((path) => path.getAttribute("d")));
const captionsOf = async (page) =>
  (await page.locator(".split figcaption").allTextContents()).join();

/** Whether the first glyph has ink at each of some points, in font units. */
const inkAt = (page, side, points) =>
  page
    .locator(`svg.${side} path`)
    .first()
    .evaluate((path, all) => all.map(([x, y]) => path.isPointInFill({ x, y })), points);

test("rounds typed text as the sliders say, where its strokes overlap too", async () => {
  const page = await open("#font?corner=40&smoothing=0");
  await page.fill("[name=text]", "T");
  await eventually(() => captionsOf(page)).toBe("Rounded corners: 8,Our own font, as it is drawn");
  // The bar's top left is at (45, 695), and its joint with the stem at (250, 585). An arc of 40 takes 11.7 on each axis.
  const points = [
    [56, 684],
    [58, 682],
    [239, 574],
    [237, 572],
  ];
  expect(await inkAt(page, "before", points)).toEqual([true, true, false, false]);
  expect(await inkAt(page, "after", points)).toEqual([false, true, true, false]);

  const curves = async () => (await outlinesOf(page, "after"))[0].split("C").length - 1;
  expect(await curves()).toBe(8);
  await page.fill("[name=smoothing]", "0.6");
  await eventually(curves).toBeGreaterThanOrEqual(16);
  await page.fill("[name=corner]", "0");
  await eventually(curves).toBe(0);
});

test("our own font has every letter and digit, and says what it lacks", async () => {
  const page = await open("#font");
  const text = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789.,-!?";
  await page.fill("[name=text]", `${text}<ж`);
  await eventually(() => page.textContent(".notes")).toContain("the font does not have it: < ж");
  const drawn = (await outlinesOf(page, "after")).filter(Boolean);
  expect(new Set(drawn).size).toBe(text.length);
  expect(await page.textContent(".notes")).not.toContain("Left");
});

test("rounds a dropped typeface, keeps it past a bad one, and gives it up", async () => {
  const page = await open("#font");
  const { font, codePoints } = await buildIconFont(
    [{ name: "box", svg: icon('<path d="M4 4H20V20H4Z"/>') }],
    { format: "woff2" },
  );
  await drop(page, "typeface", { [`${MARKUP}.woff2`]: font });
  await page.fill("[name=text]", String.fromCodePoint(codePoints.box));
  const captions = `Rounded corners: 4,${MARKUP}.woff2, as it is drawn`;
  await eventually(() => captionsOf(page)).toBe(captions);

  await drop(page, "typeface", { "cut.otf": oddFont("seac.otf").subarray(0, 300) });
  await eventually(() => messages(page)).toMatch(/^cut.otf is not an OTF.*\(.+\)$/);
  expect(await captionsOf(page)).toBe(captions);
  await page.getByRole("button", { name: "Use our own font" }).click();
  await eventually(() => captionsOf(page)).toBe("Rounded corners: 0,Our own font, as it is drawn");
});
