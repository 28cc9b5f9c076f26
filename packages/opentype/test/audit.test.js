import { between, expectNear, forAll } from "@bezarc/testing/helpers";
import { pointOn, tangentOn } from "@bezarc/testing/oracle";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { audit, auditProof } from "../src/index.ts";
import {
  arcCubic,
  contoursOf,
  dataOf,
  fixture,
  fontOf,
  jointsOf,
  pathOf,
  rounded,
  turned,
} from "./audit-support.js";

const { PI } = Math;
const audited = (d, options) => audit(fontOf({ a: d }), options);
const names = (list) => list.map(({ glyph }) => glyph);
const circle = (radius, tension = 1, start = 0) =>
  [0, 1, 2, 3].map((i) => arcCubic([0, 0], radius, start + (i * PI) / 2, PI / 2, tension));
const stretched = (curves, by) => curves.map((curve) => curve.map(([x, y]) => [x * by, y]));

/** Two curves that meet at (0, 0), the second leaving toward (100, rise) with its own bend. */
const joint = (rise, drop = 100) =>
  `M-200 -200C-200 -100 -100 0 0 0C100 ${rise} 200 ${-drop} 200 -200Z`;

/** A cubic as `count` quadratics with implied joints, the way font compilers convert it. */
function converted(cubic, count) {
  const along = (t, by) => pointOn(cubic, t).map((value, i) => value + by * tangentOn(cubic, t)[i]);
  const controls = Array.from({ length: count }, (_, i) => {
    const [early, late] = [along(i / count, 0.5 / count), along((i + 1) / count, -0.5 / count)];
    return pointOn([early, late], i / (count - 1)).map(Math.round);
  });
  const node = (i) => (i % count ? pointOn(controls.slice(i - 1, i + 1), 0.5) : cubic[i && 3]);
  return controls.map((control, i) => [node(i), control, node(i + 1)]);
}
const asTrueType = (cubics, count, first = 0) =>
  audit(
    fontOf(
      {
        a: dataOf(
          turned(
            cubics.flatMap((cubic) => converted(cubic, count)),
            first,
          ),
        ),
      },
      "truetype",
    ),
  );

/** A source with one master, whose nodes are all marked alike. */
function sourceOf(d, smooth) {
  const contours = contoursOf(pathOf(d)).map((curves) => ({
    start: { x: curves[0][0][0], y: curves[0][0][1] },
    segments: curves.map((curve) => curve.flat()),
    closed: true,
    smooth: curves.map(([node]) => smooth && `${node}` === "0,0"),
  }));
  const glyph = () => ({ unicodes: [97], contours });
  return { masters: [{ name: "Bold.ufo", glyphNames: ["a"], glyph }] };
}

describe("kinks", () => {
  test("are listed with their place and angle", () => {
    const { kinks } = audit(
      fontOf({ straight: joint(0), bent: `M500 0L600 0L600 50Z${joint(5)}` }),
    );
    expect(kinks).toMatchObject([{ glyph: "bent", index: 1, contour: 1, point: { x: 0, y: 0 } }]);
    expectNear([kinks[0].degrees, kinks[0].shift], [(Math.atan(0.05) * 180) / PI, 2.5], 0.01);
  });

  test("are found at a contour's start, and at the line that closes it", () => {
    expect(audited("M0 0C100 5 200 100 200 200L-200 0").kinks).toMatchObject([
      { point: { x: 0, y: 0 } },
    ]);
  });

  test("are not corners, nor shallow turns between lines", () => {
    expect([audited(joint(30)).kinks, audited("M0 0L300 9L600 0L300 -90Z").kinks]).toEqual([
      [],
      [],
    ]);
  });

  test("in a source are where the designer marked a node as smooth", () => {
    const kinksOf = (d, smooth) => audit(sourceOf(d, smooth)).kinks;
    expect(kinksOf(joint(30), true)).toMatchObject([
      { glyph: "a", master: "Bold.ufo", unicode: 97 },
    ]);
    expect(kinksOf(joint(5), false)).toEqual([]);
    expect(kinksOf("M0 0L300 0L300 300Z", true)).toEqual([]);
  });

  test("include a short handle one unit off a long upright line", () => {
    expect(audited("M0 -200L0 0C1 20 50 60 100 60Z").kinks).toHaveLength(1);
  });
});

describe("jumps", () => {
  test("are listed with the share that the oracle measures", () => {
    const { jumps } = audited(joint(0, 50));
    expect(jumps).toMatchObject([{ glyph: "a", contour: 0, point: { x: 0, y: 0 } }]);
    expectNear(jumps[0].share, jointsOf(contoursOf(pathOf(joint(0, 50)))[0])[1].share);
  });

  test.each([
    ["a G2 joint", joint(0)],
    ["a line", "M-200 0L0 0C100 0 200 -100 200 -200Z"],
    ["a straight cubic", "M-300 0C-200 0 -100 0 0 0C100 0 200 -100 200 -200Z"],
    ["a cubic within a unit of straight", "M-300 -1C-200 -1 -100 0 0 0C100 0 200 -100 200 -200Z"],
    ["an inflection", "M-200 200C-200 100 -100 0 0 0C100 0 200 -50 200 -200Z"],
    ["a handle of no length", "M-200 -200C-200 0 0 0 0 0C100 0 200 -50 200 -200Z"],
    ["a corner", joint(60, 20)],
  ])("%s has none", (_, d) => {
    expect(audited(d).jumps).toEqual([]);
  });

  test("in TrueType are those of the cubics, and never at implied joints", () => {
    const [cubics] = contoursOf(pathOf(joint(0, 50)));
    for (const count of [2, 3, 5]) {
      for (const first of [0, 1]) {
        const quadratics = [
          ...cubics.slice(0, 2).flatMap((cubic) => converted(cubic, count)),
          cubics[2],
        ];
        const { jumps } = audited(dataOf(turned(quadratics, first)));
        expect(jumps).toMatchObject([{ point: { x: 0, y: 0 } }]);
        expectNear(jumps[0].share, 0.5, 0.03);
      }
    }
  });
});

describe("what the grid forces", () => {
  test("is left out: a rounded G2 oval has no kink and no jump", () => {
    const ovals = { radius: between(8, 500), start: between(0.1, 1.4), by: between(1, 1.6) };
    let worst = 0;
    forAll(ovals, ({ radius, start, by }) => {
      const curves = rounded(stretched(circle(radius, 1, start), by));
      const { kinks, jumps } = audited(dataOf(curves));
      expect([kinks, jumps]).toEqual([[], []]);
      worst = Math.max(worst, ...jointsOf(curves).map(({ degrees }) => degrees));
    });
    expect(worst).toBeGreaterThan(2);
  });

  test("is listed where there is no grid, node by node", () => {
    const kinksOf = (d, options) => audited(d, options).kinks.length;
    expect([kinksOf(joint(1)), kinksOf(joint(1), { grid: 0 }), kinksOf(joint(0.9))]).toEqual([
      0, 1, 1,
    ]);
    expect(kinksOf(joint(1).replace("Z", "L0.3 -400Z"))).toBe(0);
  });
});

test("what shows most comes first, and not the greatest angle or share", () => {
  const scaled = (d, by) => d.replace(/-?\d+/g, (value) => Math.round(value * by));
  const { kinks, jumps, glyphs } = audit(
    fontOf({
      smallKink: scaled(joint(15), 0.2),
      largeKink: scaled(joint(3), 3),
      smallJump: scaled(joint(0, 20), 0.3),
      largeJump: scaled(joint(0, 70), 3),
      dot: dataOf(rounded(circle(12))),
      ring: dataOf(rounded(circle(300, 1.015))),
    }),
  );
  expect(names(kinks)).toEqual(["largeKink", "smallKink"]);
  expect(names(jumps).filter((name) => name.endsWith("Jump"))).toEqual(["largeJump", "smallJump"]);
  expect(names(glyphs)).toEqual(["ring", "dot"]);
  expect(glyphs[1].curvatureError).toBeGreaterThan(glyphs[0].curvatureError);
});

describe("arcs", () => {
  const count = fc.integer({ min: 2, max: 4 });

  test("a rounded circle is one arc, at any angle", () => {
    forAll(
      { radius: between(30, 900), start: between(0, 7) },
      ({ radius, start }) => {
        const [{ arcs }] = audited(dataOf(rounded(circle(radius, 1, start)))).glyphs;
        expectNear(
          arcs.flatMap((arc) => [arc.radius, arc.sweep]),
          [radius, 2 * PI],
          1,
        );
      },
      60,
    );
  });

  test("a ring of two radii has the same arcs wherever it starts", () => {
    const quarters = (center, radius, from) =>
      [0, 1].map((i) => arcCubic(center, radius, from + (i * PI) / 2, PI / 2));
    const [wide, narrow] = [quarters([0, 0], 200, 0), quarters([-100, 0], 100, PI)];
    const ring = rounded([...wide, ...narrow, ...quarters([100, 0], 100, PI)]);
    for (const first of ring.keys()) {
      const [{ arcs }] = audited(dataOf(turned(ring, first))).glyphs;
      expect(arcs.map(({ point }) => point.x).sort()).toEqual([-200, 0, 200]);
    }
  });

  test("a flat curve that only lies near a circle is none", () => {
    expect(audited("M0 0C20 4 70 6 120 0Z").arcCount).toBe(0);
  });

  test("in TrueType a circle is one arc, wherever it starts", () => {
    forAll(
      { radius: fc.integer({ min: 60, max: 900 }), count, first: fc.nat(7) },
      (given) => {
        const { arcCount, glyphs } = asTrueType(
          rounded(circle(given.radius)),
          given.count,
          given.first,
        );
        expectNear([arcCount, glyphs[0].arcs[0].radius / given.radius], [1, 1], 0.01);
      },
      60,
    );
  });

  test("in TrueType an oval has none, though each quadratic is near a circle", () => {
    forAll(
      { radius: between(60, 500), by: between(1.15, 2), count },
      ({ radius, by, count }) => {
        expect(asTrueType(rounded(stretched(circle(radius), by)), count).arcCount).toBe(0);
      },
      60,
    );
  });

  test("coordinates off the grid can reach the optimum", () => {
    expectNear(audit(fixture("cff-fractional.otf")).median.attainable, 0.01164, 1e-5);
  });

  test.each([
    ["composites.ttf", { A: [2] }],
    ["seac.otf", { A: [2], acute: [2] }],
    ["start-point.otf", { A: [1], B: [1] }],
  ])("%s has these half turns, each once", (name, expected) => {
    const halfTurns = ({ sweep }) => Math.round(Math.abs(sweep) / PI);
    const found = audit(fixture(name)).glyphs.map(({ name, arcs }) => [name, arcs.map(halfTurns)]);
    expect(Object.fromEntries(found)).toEqual(expected);
  });
});

test("a variable font is said to be read at its default instance", () => {
  expect(audit(fixture("variable-circle-only-at-900.ttf"))).toMatchObject({
    arcCount: 0,
    notes: [expect.stringContaining("default instance")],
  });
  expect(audit(fixture("composites.ttf")).notes).toEqual([]);
});

test("a broken glyph is named, the rest are audited, and progress counts them all", () => {
  const steps = [];
  const font = fontOf({ broken: "M0 0L5 NaN", bent: joint(5) });
  const { unreadable, kinks } = audit(font, {
    onProgress: (...step) => steps.push(step.join("/")),
  });
  expect(unreadable).toMatchObject([{ glyph: "broken", reason: expect.stringContaining("NaN") }]);
  expect([names(kinks), steps]).toEqual([["bent"], ["1/2", "2/2"]]);
});

test("any tiny outline gives finite numbers, and a proof", () => {
  const point = fc.tuple(fc.integer({ min: -3, max: 3 }), fc.integer({ min: -3, max: 3 }));
  const segments = fc.array(fc.array(point, { minLength: 1, maxLength: 3 }), { minLength: 1 });
  let drawn = 0;
  forAll({ segments, scale: fc.constantFrom(1e-3, 1, 50) }, ({ segments, scale }) => {
    const curves = segments.map((rest) => [[0, 0], ...rest.map((p) => p.map((v) => v * scale))]);
    const source = sourceOf(`${dataOf(curves)}M0 0L9 9Z`, true);
    const report = audit(source);
    const text = JSON.stringify(report) + auditProof(source, report);
    expect(report.unreadable).toEqual([]);
    expect(text).not.toMatch(/null|NaN|Infinity/);
    drawn += text.includes("<svg");
  });
  expect(drawn).toBeGreaterThan(50);
});

describe("the proof", () => {
  const headings = (html) => [...html.matchAll(/<h2>(.*?) </g)].map(([, name]) => name);

  test("draws the worst glyphs first, and a repeated one once", () => {
    const font = fontOf({
      a: joint(4),
      e: joint(9),
      eacute: joint(9),
      o: joint(6),
      l: "M0 0L9 9Z",
    });
    const html = auditProof(font, audit(font), { top: 2 });
    expect(headings(html)).toEqual(["e", "o"]);
    expect(html).toContain("Kink of 5.14°</b> at (0, 0), contour 0");
    expect(html).toContain("also in eacute");
  });

  test("refuses the report of another font", () => {
    expect(() => auditProof(fontOf({}), audited(joint(5)))).toThrow(/audit of this font/);
  });
});

test.each([
  [() => audit({}), /font must be/],
  [() => audited(joint(0), null), /options must be/],
  [() => audited(joint(0), { grid: -1 }), /grid .* -1/],
  [() => audited(joint(0), { onProgress: 1 }), /onProgress/],
  [() => auditProof(fontOf({}), {}), /report must be/],
  [() => auditProof(fontOf({}), audit(fontOf({})), { top: 1.5 }), /top .* 1.5/],
])("%s is refused", (call, message) => {
  expect(call).toThrow(message);
});
