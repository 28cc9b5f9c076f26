import fc from "fast-check";
import { expect, test } from "vitest";
import { differs, draw, icon } from "../drawing.js";

test("tangles on a coarse grid, full of touching and coincident edges, look as in resvg", () => {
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
    expect.soft(differs(svg, draw(svg, "cff").glyph, "cff"), svg).toBeLessThan(0.01);
  }
});

const repeated = (count, make) =>
  Array.from({ length: count }, (_, i) => make((24 * i) / count)).join("");

test.each([
  [
    /200,000 segments/,
    `<g stroke="red"><path id="p" d="M0 0h40" stroke-dasharray=".002"/>${'<use href="#p"/>'.repeat(99)}</g>`,
  ],
  [
    /cross beyond the limit/,
    `<path d="${repeated(200, (at) => `M${at} 0v24h.05V0zM0 ${at}h24v.05H0z`)}"/>`,
  ],
  [/pairs of edges/, `<path d="${repeated(6000, (at) => `M0 0L${at} 24h.002`)}"/>`],
  [
    /bounding boxes/,
    `<mask id="m"/>${'<g mask="url(#m)">'.repeat(400)}${'<circle r="1e4"/>'.repeat(99)}${"</g>".repeat(400)}`,
  ],
  [
    /overlap beyond/,
    `<clipPath id="c">${repeated(60, (x) => repeated(60, (y) => `<path d="M${x} ${y}h.2v.2z"/>`))}</clipPath><path clip-path="url(#c)" d="M0 0h24v24H0z"/>`,
  ],
  [/500,000 points/, repeated(2000, (at) => `<circle cx="${at}" r="200"/>`)],
  [/limit of 3,400/, repeated(32, (x) => repeated(32, (y) => `<path d="M${x} ${y}h.5v.5h-.5z"/>`))],
])("an icon is refused by %s", (message, body) => {
  const { glyph, notes } = draw(icon(body));
  expect([glyph, notes]).toMatchObject([
    undefined,
    [{ message: expect.stringMatching(message), cause: "beyond a limit" }],
  ]);
});
