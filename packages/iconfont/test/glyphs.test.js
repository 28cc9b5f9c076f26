import { readdirSync } from "node:fs";
import { errorsOf } from "@bezarc/testing/oracle";
import { describe, expect, test } from "vitest";
import { drawIcon } from "../src/glyph.ts";
import { areaOf, curvesOf, DISC, differs, draw, fixture, icon, pointsOf } from "./drawing.js";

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

const STROKE =
  'fill="none" stroke="#000" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"';

describe.each(["cff", "truetype"])("%s", (outline) => {
  const expectLike = (svg, right = svg) => {
    const { glyph, notes } = draw(svg, outline);
    expect(notes).toEqual([]);
    expect(differs(right, glyph, outline)).toBeLessThan(0.005);
  };

  const names = readdirSync(new URL("fixtures/icons/", import.meta.url)).map((file) =>
    file.slice(0, -4),
  );
  test.each(names)("%s looks as it should", (name) =>
    expectLike(fixture(`icons/${name}`), PLAIN[name]),
  );

  test("contours run the way the format wants, and overlaps are merged", () => {
    const outer = outline === "cff" ? 1 : -1;
    const signs = (name) =>
      draw(fixture(`icons/${name}`), outline)
        .glyph.contours.map(areaOf)
        .sort((a, b) => Math.abs(b) - Math.abs(a))
        .map(Math.sign);
    expect(signs("evenodd-ring")).toEqual([outer, -outer, outer]);
    expect(signs("overlap-opposite-winding")).toEqual([outer]);
  });

  test.each([
    '<path d="M13.8 0v19.9a4.2 4.2 0 0 0 4.2 4.1h4.2V4.1A4.2 4.2 0 0 0 18 0H13.799z"/>',
    '<polygon fill-rule="evenodd" points="12,1 19,22 1,9 23,9 5,22"/>',
    '<path d="M2 2C40 30-16 30 22 2T9 20Q0 9 9 9z"/>',
    '<path d="M2 2h9v20H2zm9 0v20h9V2z"/><circle cx="17" cy="12" r="7"/>',
    `${DISC}${DISC}<path d="M4 12a8 8 0 0 0 16 0L12 0z"/>`,
    '<symbol id="s" viewBox="0 0 4 2" preserveAspectRatio="xMinYMax slice"><circle cx="2" cy="1" r="1"/></symbol><use href="#s" x="2" y="3" width="12" height="12"/>',
    '<svg x="25%" width="50%" height="12"><rect x="-3" width="200%" height="80%" rx="5"/></svg>',
    `<style>#a {fill:red} g > circle, .b {fill:none}</style><g>${DISC}<circle id="a" class="b" cx="4" cy="4" r="3"/></g>`,
    `<g visibility="hidden">${DISC}<rect visibility="visible" width="9" height="9"/></g><g opacity="0">${DISC}</g>`,
    `<switch><foreignObject requiredExtensions="x"/>${DISC}<rect width="24" height="24"/></switch>`,
    `<clipPath id="c" transform="rotate(30 12 12)"><rect x="9" width="6" height="24"/><circle cx="5" cy="12" r="3"/></clipPath><g clip-path="url('#c')" transform="scale(.9)">${DISC}</g>`,
    `<g fill="#fff" stroke="red" stroke-width="0">${DISC}</g>`,
    `<path ${STROKE} d="M4 4h16L6 20m12-4h0M4 12a3 3 0 0 1 6 0c0 9 9-9 9-2"/>`,
    '<path fill="none" stroke="red" stroke-dasharray="3 1" transform="skewX(20) scale(.5 1)" d="M4 4h20v16H4z"/>',
  ])("%s looks as in resvg", (body) =>
    expectLike(icon(body), icon(body).replace("url('#c')", "url(#c)")),
  );
});

test("what exporters leave behind changes nothing", () => {
  const root = 'width="1em" height="1em" viewBox="0 0 24 24" style="transform: rotate(360deg)"';
  const body = `<g stroke="transparent" fill="var(--ink, rgb(0%, 0%, 0%))" style="mix-blend-mode: normal">${DISC}</g>`;
  expect(draw(icon(body, root))).toEqual(draw(icon(DISC)));
});

test("an important declaration beats a style attribute", () => {
  const body = `<style>rect{fill:none!important}</style>${DISC}<rect width="9" height="9" style="fill:red"/>`;
  expect(draw(icon(body))).toEqual(draw(icon(DISC)));
});

test("the viewport spans the em, and arcs are still fitted as arcs after a merge", () => {
  const body = `${DISC}<rect x="12" y="11" width="36" height="2"/>`;
  const { glyph } = draw(icon(body, 'viewBox="0 0 48 24"'), "cff");
  expect(glyph.advance).toBe(2400);
  const cubics = curvesOf(glyph.contours[0], "cff").filter(({ length }) => length === 8);
  expect(cubics).toHaveLength(4);
  const { curvature } = errorsOf(
    cubics.map((cubic) => [0, 2, 4, 6].map((at) => cubic.slice(at, at + 2))),
    { cx: 600, cy: 450, rx: 400 },
  );
  expect(curvature).toBeLessThan(0.0172);
  expect(glyph.curvatureError).toBeCloseTo(curvature, 4);
});

test.each([
  ["a line and its continuation", '<path d="M4 12h16"/>', '<path d="M4 12h9M11 12h9"/>'],
  ["a circle and an arc of it", DISC, `${DISC}<path d="M12 4a8 8 0 0 1 6.4 3.2"/>`],
  ["a circle and its halves", DISC, '<path d="M7.2 5.6a8 8 0 0 1 9.6 12.8A8 8 0 0 1 7.2 5.6"/>'],
  ["a line and a cap that grazes it", '<path d="M4 12h16"/>', '<path d="M4 12h16M9 12.002h0"/>'],
])("%s cost no more points than one shape", (_, one, several) => {
  const count = (body) => draw(icon(`<g ${STROKE}>${body}</g>`)).glyph.contours.flat().length;
  expect(count(several)).toBe(count(one));
});

test("shapes that touch at a corner keep their own contours", () => {
  const { glyph } = draw(icon('<path d="M4 4h8v8H4zM12 12h8v8h-8z"/>'));
  expect(glyph.contours.map(areaOf)).toEqual([-160_000, -160_000]);
});

test("a shape that reaches far off the page is cut where it leaves it", () => {
  const { glyph } = draw(icon('<path d="M-1e5-1e5L1e5 1e5H-1e5z"/>'));
  const corners = pointsOf(glyph.contours[0]).map(String).sort();
  expect(corners).toEqual(["0,-150,1", "0,1050,1", "1200,-150,1"]);
});

test("a glyph does not hang on the icons that were drawn before it", () => {
  const discs = [0, 1e-7, 2e-6].map((nudge) =>
    icon(`<circle cx="9.01" cy="9" r="${3.33 + nudge}"/>`),
  );
  const drawAll = (icons) => {
    drawIcon(icon(DISC), { outline: "cff", tolerance: 9 });
    return icons.map((svg) => draw(svg, "cff"));
  };
  expect(drawAll(discs)).toEqual(drawAll(discs.toReversed()).reverse());
});

test("pieces sets the number of curves for each arc of the icon", () => {
  const { glyph } = drawIcon(icon(DISC), { outline: "cff", pieces: 3 });
  expect(curvesOf(glyph.contours[0], "cff")).toHaveLength(12);
});

test("handles of no length leave no kink at smooth nodes in TrueType", () => {
  const curves = curvesOf(draw(fixture("editor-icons/zero-handles")).glyph.contours[0], "truetype");
  for (const [i, [x0, y0, x1, y1]] of curves.entries()) {
    const [x2, y2, x3, y3] = curves.at(i - 1).slice(-4);
    const [u, v] = [Math.atan2(y1 - y0, x1 - x0), Math.atan2(y3 - y2, x3 - x2)];
    expect(Math.hypot(x1 - x0, y1 - y0) * Math.hypot(x3 - x2, y3 - y2)).toBeGreaterThan(0);
    expect(Math.cos(u - v)).toBeGreaterThan(Math.cos(0.002));
  }
});
