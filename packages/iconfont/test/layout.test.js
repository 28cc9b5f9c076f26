import { glyphOf, mismatch, parse } from "@bezarc/testing/fonts";
import { expect, test } from "vitest";
import { buildIconFont } from "../src/index.ts";
import { DISC, fixture, icon } from "./drawing.js";

const square = (size, more = "") =>
  icon(`<path d="M0 0h${size}v${size}H0z"/>`, `viewBox="0 0 ${size} ${size}" ${more}`);
const [MINUS, DOTS, OVER] = ["minus", "dots", "over"].map((name) =>
  fixture(`browser-icons/${name}`),
);

/** The font, and each glyph's advance and box. */
async function build(svgs, options) {
  const built = await buildIconFont(
    svgs.map((svg, i) => ({ name: `${i}`, svg })),
    options,
  );
  const font = await parse(built.font);
  const boxes = svgs.map((_, i) => {
    const glyph = glyphOf(font, 0xe000 + i);
    const { x1, y1, x2, y2 } = glyph.getBoundingBox();
    return [glyph.advanceWidth, x1, y1, x2, y2];
  });
  return { font, boxes, warnings: built.warnings };
}

test.each([
  ...[16, 24, 32, 48, 512].map((size) => [[square(size)], {}, 150]),
  [[square(20)], {}, 180],
  [[square(20)], { format: "ttf" }, 180],
  [[square(15)], {}, 160],
  [[square(20, 'height="1em"')], {}, 180],
  [[square(20, 'height="800"')], {}, 180],
  [[square(960, 'height="20"')], {}, 180],
  [[square(5.2917, 'height="20"')], {}, 180],
  [[square(24, 'height="20"')], {}, 150],
  [[square(20), square(20), square(24)], {}, 180],
  [[square(20), square(24)], {}, 150],
  [[square(1)], {}, 150],
  [[square(20), square(16), square(16)], { height: 20 }, 180],
  [[square(20)], { descent: 0.25 }, 300],
  [[square(20)], { descent: 0 }, 0],
])(
  "the baseline is on the icons' grid, or where it is asked for (%#)",
  async (svgs, options, descent) => {
    const { font, boxes } = await build(svgs, options);
    const [top, bottom] = [1200 - descent, 0 - descent];
    expect(boxes[0]).toEqual([1200, 0, bottom, 1200, top]);
    expect(font.tables.hhea).toMatchObject({ ascender: top, descender: bottom });
    expect(font.tables.os2).toMatchObject({
      sTypoAscender: top,
      sTypoDescender: bottom,
      usWinDescent: descent,
    });
  },
);

test("a height gives all icons one scale, and centres them", async () => {
  const { boxes, warnings } = await build([MINUS, DOTS, square(24, 'height="96"'), square(30)], {
    height: 24,
  });
  expect(boxes).toEqual([
    [700, 0, 400, 700, 500],
    [1000, 0, 350, 1000, 550],
    [1200, 0, -150, 1200, 1050],
    [1500, 0, -300, 1500, 1200],
  ]);
  expect(warnings).toMatchObject([{ icon: "3", message: expect.stringMatching(/higher than/) }]);
});

test("without one, an icon whose height is far from the others' gets a warning", async () => {
  const { warnings } = await build([
    MINUS,
    DOTS,
    square(24),
    square(16),
    square(24),
    square(960, 'height="24"'),
  ]);
  const advice = expect.stringContaining("--height 24");
  expect(warnings).toMatchObject([
    { icon: "0", advice },
    { icon: "1", advice },
  ]);
});

test("overflowing ink is kept when that is asked for", async () => {
  expect(await build([OVER], { overflow: "visible" })).toMatchObject({
    boxes: [[1200, 0, -50, 1200, 1150]],
    warnings: [],
  });
});

test.each([
  "fill: none; stroke: currentColor; stroke-width: 2",
  "svg { fill: none } circle { stroke: #000; stroke-width: 2px }",
  ":root { --paint: none; stroke: black; stroke-width: 2 }",
])("the style %s applies to every icon", async (style) => {
  const { font, warnings } = await build([icon(`<g fill="var(--paint)">${DISC}</g>`)], { style });
  const ring = icon(`<g fill="none" stroke="#000" stroke-width="2">${DISC}</g>`);
  expect([mismatch(ring, font, 0xe000), warnings]).toEqual([expect.closeTo(0, 2), []]);
});

test.each([".elsewhere { fill: none }", "fill: nothing", "stroke-widht: 2"])(
  "the style %s gets a warning",
  async (style) => {
    const { warnings } = await build([icon(DISC)], { style });
    expect(warnings).toMatchObject([{ cause: "a style that does not apply" }]);
  },
);

test.each([
  { descent: 12.5 },
  { descent: "0.1" },
  { height: 0 },
  { overflow: true },
  { style: "icons" },
])("%o is refused", async (options) => {
  await expect(build([icon(DISC)], options)).rejects.toMatchObject({
    code: "BAD_OPTIONS",
    message: expect.stringMatching(`^${Object.keys(options)} must be`),
  });
});
