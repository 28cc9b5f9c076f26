import { readdirSync, readFileSync } from "node:fs";
import { contourAreas, glyphOf, mismatch, parse } from "@bezarc/testing/fonts";
import { curvesIn } from "@bezarc/testing/helpers";
import { errorsOf } from "@bezarc/testing/oracle";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { buildIconFont } from "../src/index.ts";

const folder = new URL("./fixtures/icons/", import.meta.url);
const fixture = (name) => readFileSync(new URL(`${name}.svg`, folder), "utf8");
const icon = (body, root = 'viewBox="0 0 24 24"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${root}>${body}</svg>`;
const DISC = '<circle cx="12" cy="12" r="8"/>';

async function build(svg, format = "otf") {
  const { font, codePoints, warnings } = await buildIconFont([{ name: "a", svg }], { format });
  const parsed = await parse(font);
  return {
    glyph: glyphOf(parsed, codePoints.a),
    warnings,
    differs: (other) => mismatch(other, parsed, codePoints.a),
  };
}

/** The right results in plain terms, where resvg's own reading is not to be leant on. */
const PLAIN = {
  "ellipse-auto-radius": icon('<circle cx="6" cy="12" r="5"/><circle cx="18" cy="12" r="4"/>'),
  "negative-shape-radii": icon('<path d="M2 2h20v8H2z"/>'),
  "size-differs-from-viewbox": icon('<circle cx="24" cy="12" r="9.6"/>', 'viewBox="0 0 48 24"'),
  "unit-lengths": icon(
    '<circle cx="24" cy="24" r="18.898"/><ellipse cx="64" cy="68" rx="26.457" ry="12"/>',
    'viewBox="0 0 96 96"',
  ),
  "invisible-shapes": icon('<circle cx="12" cy="12" r="6"/>'),
};

describe.each(["otf", "ttf"])("%s", (format) => {
  const names = readdirSync(folder).map((file) => file.slice(0, -4));
  test.each(names.filter((name) => name !== "stroke-only"))(
    "%s looks as it should",
    async (name) => {
      const { differs, warnings } = await build(fixture(name), format);
      expect(differs(PLAIN[name] ?? fixture(name))).toBeLessThan(0.005);
      expect(warnings).toEqual([]);
    },
  );

  test("contours run the way the format wants, and overlaps are merged", async () => {
    const outer = format === "otf" ? 1 : -1;
    const areas = contourAreas((await build(fixture("evenodd-ring"), format)).glyph);
    expect(areas.sort((a, b) => Math.abs(b) - Math.abs(a)).map(Math.sign)).toEqual([
      outer,
      -outer,
      outer,
    ]);
    expect(
      contourAreas((await build(fixture("overlap-opposite-winding"), format)).glyph).map(Math.sign),
    ).toEqual([outer]);
  });

  test.each([
    '<path d="M13.8 0v19.9a4.2 4.2 0 0 0 4.2 4.1h4.2V4.1A4.2 4.2 0 0 0 18 0H13.799z"/>',
    '<polygon fill-rule="evenodd" points="12,1 19,22 1,9 23,9 5,22"/>',
    '<path d="M2 2C40 30-16 30 22 2T9 20Q0 9 9 9z"/>',
    '<path d="M2 2h9v20H2zm9 0v20h9V2z"/><circle cx="22" cy="12" r="7"/>',
    `${DISC}${DISC}<path d="M4 12a8 8 0 0 0 16 0L12 0z"/>`,
    '<symbol id="s" viewBox="0 0 4 2" preserveAspectRatio="xMinYMax slice"><circle cx="2" cy="1" r="1"/></symbol><use href="#s" x="2" y="3" width="12" height="12"/>',
    '<svg x="25%" width="50%" height="12"><rect x="-3" width="200%" height="80%" rx="5"/></svg>',
    `<style>#a {fill:red} g > circle, .b {fill:none}</style><g>${DISC}<circle id="a" class="b" cx="4" cy="4" r="3"/></g>`,
    `<g visibility="hidden">${DISC}<rect visibility="visible" width="9" height="9"/></g><g opacity="0">${DISC}</g>`,
    `<switch><foreignObject requiredExtensions="x"/>${DISC}<rect width="24" height="24"/></switch>`,
    `<clipPath id="c" transform="rotate(30 12 12)"><rect x="9" width="6" height="24"/><circle cx="5" cy="12" r="3"/></clipPath><g clip-path="url('#c')" transform="scale(.9)">${DISC}</g>`,
    `<g fill="#fff" stroke="red" stroke-width="0">${DISC}</g>`,
  ])("%s looks as in resvg", async (body) => {
    const { differs, warnings } = await build(icon(body), format);
    expect(differs(icon(body).replace("url('#c')", "url(#c)"))).toBeLessThan(0.005);
    expect(warnings).toEqual([]);
  });
});

test("what exporters leave behind changes nothing", async () => {
  const root = 'width="1em" height="1em" viewBox="0 0 24 24" style="transform: rotate(360deg)"';
  const body = `<g stroke="transparent" fill="var(--ink, rgb(0%, 0%, 0%))" style="mix-blend-mode: normal">${DISC}</g>`;
  const { differs, warnings } = await build(icon(body, root));
  expect([differs(icon(DISC)), warnings]).toEqual([0, []]);
});

test("an important declaration beats a style attribute", async () => {
  const { differs } = await build(
    icon(
      `<style>rect{fill:none!important}</style>${DISC}<rect width="9" height="9" style="fill:red"/>`,
    ),
  );
  expect(differs(icon(DISC))).toBe(0);
});

test("tangles on a coarse grid, full of touching and coincident edges, look as in resvg", async () => {
  const n = fc.noBias(fc.integer({ min: 0, max: 6 })).map((i) => 4 * i);
  const nudged = fc.tuple(n, fc.constantFrom(0, 0, 0, 0.001)).map(([a, b]) => a + b);
  const flag = fc.constantFrom(0, 1);
  // Never zero: resvg draws a large arc between equal points, which SVG omits.
  const step = fc.constantFrom(-16, -8, -4, 4, 8, 16);
  const command = (letter, ...numbers) =>
    fc.tuple(...numbers).map((values) => letter + values.join(" "));
  const segment = fc.oneof(
    command("L", nudged, nudged),
    command("H", nudged),
    command("V", nudged),
    command("M", n, n),
    command("C", n, n, n, n, n, n),
    command("a", n, n, n, flag, flag, step, step),
    command("a8 8 0 ", flag, flag, step, step),
  );
  const path = fc
    .tuple(
      fc.constantFrom("nonzero", "evenodd"),
      fc.array(segment, { minLength: 4, maxLength: 12 }),
    )
    .map(([rule, segments]) => `<path fill-rule="${rule}" d="M4 8${segments.join("")}"/>`);
  for (const paths of fc.sample(fc.array(path, { minLength: 1, maxLength: 3 }), {
    seed: 7,
    numRuns: 300,
  })) {
    const svg = icon(`<path d="M0 0h24v4H0z"/>${paths.join("")}`);
    expect.soft((await build(svg)).differs(svg), svg).toBeLessThan(0.01);
  }
});

test("the viewport spans the em, and arcs are still fitted as arcs after a merge", async () => {
  const { glyph } = await build(
    icon(`${DISC}<rect x="12" y="11" width="36" height="2"/>`, 'viewBox="0 0 48 24"'),
  );
  expect(glyph.advanceWidth).toBe(2400);
  const calls = glyph.path.commands.map(({ type, x1, y1, x2, y2, x, y }) =>
    [type, x1, y1, x2, y2, x, y].filter((n) => n !== undefined),
  );
  expect(curvesIn(calls)).toHaveLength(4);
  expect(errorsOf(curvesIn(calls), { cx: 600, cy: 450, rx: 400 }).curvature).toBeLessThan(0.0172);
});

test.each([
  [fixture("stroke-only"), /has a stroke/],
  [icon('<line x2="9" stroke="currentColor"/>'), /has a stroke/],
  [icon(`<mask id="m"/><g mask="url(#m)">${DISC}</g>`), /has a mask/],
  [icon(`<g style="filter: blur(1px)">${DISC}</g>`), /has a filter/],
  [icon("<text>A</text>"), /is text/],
  [icon('<image href="a.png"/>'), /is an image/],
  [icon('<path d="M0 0h9v9z" fill="url(#g)"/>'), /gradient or pattern/],
  [
    icon(`${DISC}<circle cx="12" cy="12" r="3" fill="white"/>`),
    /white or light shape is painted over/,
  ],
  [icon('<use href="other.svg#a"/>'), /another file/],
  [icon('<g id="a"><use href="#a"/></g>'), /refers to itself/],
  [icon('<circle r="2ex"/>'), /r="2ex" cannot be resolved/],
  [icon(`<g transform="spin(3)">${DISC}</g>`), /unknown transform/],
  [icon(`<style>@import "a.css";</style>${DISC}`), /external style sheet/],
  [icon(DISC, ""), /no size/],
  [icon("\n<g>"), /a, line 2: Not well-formed/],
])("what a glyph cannot hold is an error (%#)", async (svg, message) => {
  await expect(build(svg)).rejects.toThrow(message);
});

test.each([
  [`<g opacity=".5">${DISC}</g>`, /opacity is drawn solid/],
  [`<rect width="24" height="24" fill="#FFF"/>${DISC}`, /taken for the background/],
  [`${DISC}<circle cx="12" cy="12" r="1" fill="navy"/>`, /several colours/],
  [`<style>@media (prefers-color-scheme:dark){circle{fill:none}}</style>${DISC}`, /@media/],
  [`${DISC}<path d="M0 0 L"/>`, /up to an error/],
])("%s is drawn, with a warning", async (body, message) => {
  const { differs, warnings } = await build(icon(body));
  expect(differs(icon(DISC))).toBeLessThan(0.005);
  expect(warnings).toMatchObject([{ icon: "a", line: 1, message: expect.stringMatching(message) }]);
});
