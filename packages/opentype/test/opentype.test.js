import { createRequire } from "node:module";
import { between, curvesIn, expectNear, forAll, radians } from "@bezarc/testing/helpers";
import { errorsOf, pointOn, tangentOn } from "@bezarc/testing/oracle";
import { describe, expect, test } from "vitest";
import { audit, fromPathData, GlyphPen, refit } from "../src/index.ts";

const require = createRequire(import.meta.url);
const opentype = require("opentype.js");
const { PI } = Math;

const numbersOf = ({ x1, y1, x2, y2, x, y }) =>
  [x1, y1, x2, y2, x, y].filter((n) => n !== undefined);
const curvesOf = ({ commands }) => curvesIn(commands.map((c) => [c.type, ...numbersOf(c)]));
const types = ({ commands }) => commands.map(({ type }) => type).join("");
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const RADII = Array.from({ length: 381 }, (_, i) => i + 20);

function drawn(options, ...arc) {
  const pen = new GlyphPen(options);
  pen.arc(...arc);
  const path = pen.toPath();
  const curves = curvesOf(path);
  return { pen, path, curves, errors: errorsOf(curves, { cx: arc[0], cy: arc[1], rx: arc[2] }) };
}
const circle = (radius, options) => drawn(options, 0, 0, radius, 0, 2 * PI);

/** A circle with the classic handles, rounded. */
function classic(r) {
  const k = Math.round(0.5522847498 * r);
  const path = new opentype.Path();
  path.moveTo(r, 0);
  path.curveTo(r, k, k, r, 0, r);
  path.curveTo(-k, r, -r, k, -r, 0);
  path.curveTo(-r, -k, -k, -r, 0, -r);
  path.curveTo(k, -r, r, -k, r, 0);
  path.close();
  return path;
}

function written(path) {
  const glyphs = [new opentype.Path(), path].map(
    (each, i) =>
      new opentype.Glyph({
        name: i ? "o" : ".notdef",
        unicode: i ? 111 : 0,
        advanceWidth: 500,
        path: each,
      }),
  );
  const metrics = { unitsPerEm: 1000, ascender: 800, descender: -200 };
  return opentype.parse(
    new opentype.Font({ familyName: "T", styleName: "R", ...metrics, glyphs }).toArrayBuffer(),
  );
}

describe("CFF", () => {
  test("circles of radius 20 to 400 have a mean error of at most 1.72%", () => {
    const errors = RADII.map((radius) => {
      const { pen, path, errors } = circle(radius);
      expect(types(path)).toBe("MCCCC");
      // Every quarter is a mirror image of the first.
      const xs = curvesOf(path).map((curve) =>
        curve
          .map(([x]) => Math.abs(x))
          .sort()
          .join(),
      );
      expect(new Set(xs).size).toBe(1);
      expect(errors.distance).toBeLessThanOrEqual(1);
      expectNear(
        [pen.curvatureError, pen.distanceError],
        [errors.curvature, errors.distance],
        1e-5,
      );
      return errors.curvature;
    });
    expect(mean(errors)).toBeLessThanOrEqual(0.0172);
    expectNear(
      mean(RADII.map((rx) => errorsOf(curvesOf(classic(rx)), { rx }).curvature)),
      0.0253,
      1e-4,
    );
  });

  test("any arc is on the grid, within a unit, split at its extremes and smooth", () => {
    const place = between(-50, 50);
    forAll(
      { x: place, y: place, r: between(30, 3000), start: between(0, 7), sweep: between(1, 6) },
      (arc) => {
        const { path, curves, errors } = drawn(
          {},
          arc.x,
          arc.y,
          arc.r,
          arc.start,
          arc.start + arc.sweep,
        );
        expect(path.commands.flatMap(numbersOf).every(Number.isInteger)).toBe(true);
        expect(errors.distance).toBeLessThanOrEqual(1);
        const [xs, box] = [path.commands.map(({ x }) => x), path.getBoundingBox()];
        expectNear([box.x1, box.x2], [Math.min(...xs), Math.max(...xs)], 1.01);
        for (const [i, after] of curves.entries()) {
          if (i === 0) continue;
          const [a, b] = [tangentOn(curves[i - 1], 1), tangentOn(after, 0)];
          const [la, lb] = [a, b].map((v) => Math.hypot(...v));
          const kink = Math.abs(a[0] * b[1] - a[1] * b[0]) / (la * lb);
          // Each handle is a third of its tangent, and misses the true one by half a unit at most.
          expect(kink).toBeLessThanOrEqual([...a, ...b].includes(0) ? 0 : 1.5 / la + 1.5 / lb);
        }
      },
    );
  });

  test("an extreme just inside an end leaves no sliver", () => {
    expect(types(drawn({}, 0, 0, 100, radians(-2), radians(92)).path)).toBe("MC");
  });

  test("without a grid the handles are the optimum", () => {
    expectNear(circle(10, { grid: 0 }).errors.curvature, 0.01164, 1e-5);
  });

  test("a coarser grid, a tolerance and an exact count are honoured", () => {
    expect(
      circle(333, { grid: 4 })
        .path.commands.flatMap(numbersOf)
        .every((n) => n % 4 === 0),
    ).toBe(true);
    expect(circle(4000, { curvatureTolerance: 0.005 }).errors.curvature).toBeLessThan(0.005);
    expect(types(circle(500, { curvatureTolerance: 0.015 }).path)).toBe("MCCCC");
    for (const radius of [0.3, 5, 500])
      expect(types(circle(radius, { pieces: 3 }).path)).toBe("MCCC");
  });

  test("a font that opentype.js writes holds the very same points", () => {
    const pen = new GlyphPen();
    pen.roundRect(10.4, -20.6, 400.3, 300.3, [50.5, 20.2]);
    pen.moveTo(0.4, 0.4);
    for (let i = 1; i < 20; i++) pen.quadraticCurveTo(i * 10.4 - 5, 9.4, i * 10.4, 0.4);
    pen.closePath();
    const path = pen.toPath();
    expect(path).toBeInstanceOf(opentype.Path);
    expect(curvesOf(written(path).glyphs.get(1).path)).toEqual(curvesOf(path));
  });
});

describe("TrueType", () => {
  test("circles keep within a unit, and store on-curve points only at their extremes", () => {
    for (const radius of RADII.filter((r) => r % 7 === 0)) {
      const { pen, path, curves, errors } = circle(radius, { outline: "truetype" });
      expect(types(path)).toMatch(/^MQ+$/);
      expect(errors.distance).toBeLessThanOrEqual(1);
      expectNear(pen.distanceError, errors.distance, 1e-5);
      for (const [i, [joint, control]] of curves.entries()) {
        expect(control.every(Number.isInteger)).toBe(true);
        if (joint.includes(0)) expect(control.map(Math.abs)).toContain(radius);
        else expect(joint).toEqual(pointOn([curves[i - 1][1], control], 0.5));
      }
    }
  });

  test("the default tolerance follows the em", () => {
    const count = (unitsPerEm) => circle(900, { outline: "truetype", unitsPerEm }).curves.length;
    expect([count(1000), count(4000)]).toEqual([12, 8]);
  });

  test("other cubics become quadratics within the tolerance", () => {
    const cubic = [
      [0, 0],
      [300, 900],
      [700, -400],
      [900, 500],
    ];
    const pen = new GlyphPen({ outline: "truetype" });
    pen.moveTo(0, 0);
    pen.bezierCurveTo(...cubic.slice(1).flat());
    const curves = curvesOf(pen.toPath());
    for (const [i, curve] of curves.entries()) {
      for (const t of [0, 0.3, 0.7, 1])
        expectNear(pointOn(curve, t), pointOn(cubic, (i + t) / curves.length), 1);
    }
  });
});

test("path data is transformed, flipped about the baseline, and then fitted", () => {
  const path = fromPathData("M2 8a6 6 0 1 1 12 0z", {
    transform: [50, 0, 0, 50, 0, 0],
    baseline: 700,
  });
  expect(types(path)).toBe("MCCZ");
  expect(path.getBoundingBox()).toMatchObject({ x1: 100, y1: 300, x2: 700, y2: 600 });
  expectNear(
    path.curvatureError,
    errorsOf(curvesOf(path), { cx: 400, cy: 300, rx: 300 }).curvature,
    1e-6,
  );
});

test.each([
  [{ degree: 4 }, /no font format has quartic/],
  [{ outline: "type1" }, /outline .* "type1"/],
  [{ outline: "truetype", degree: 3 }, /degree must be 2/],
  [{ grid: -1 }, /grid .* -1/],
])("%o is refused", (options, message) => {
  expect(() => new GlyphPen(options)).toThrow(message);
});

describe("refit and audit", () => {
  test("classic circles get better, never worse, and keep their on-curve points", () => {
    const errors = RADII.map((rx) => {
      const path = classic(rx);
      const before = errorsOf(curvesOf(path), { rx }).curvature;
      const changes = refit(path);
      const after = errorsOf(curvesOf(path), { rx }).curvature;
      expect(after).toBeLessThanOrEqual(before);
      expect(changes).toHaveLength(after < before ? 1 : 0);
      expect(curvesOf(path).map(([start]) => start)).toEqual([
        [rx, 0],
        [0, rx],
        [-rx, 0],
        [0, -rx],
      ]);
      expect(refit(path)).toEqual([]);
      return after;
    });
    expect(mean(errors)).toBeLessThanOrEqual(0.0172);
  });

  test("an audit gives the error now and after a refit, and changes nothing", () => {
    const font = written(classic(50));
    const before = curvesOf(font.glyphs.get(1).path);
    const { glyphs, ...totals } = audit(font);
    expect(totals).toMatchObject({ outline: "cff", glyphCount: 2, arcCount: 1 });
    expect(glyphs).toMatchObject([{ name: "o", unicode: 111 }]);
    const [{ radius, sweep, curvatureError, attainable }] = glyphs[0].arcs;
    expectNear([radius, sweep, curvatureError, attainable], [50, 2 * PI, 0.0646, 0.0221], 1e-4);
    expect(curvesOf(font.glyphs.get(1).path)).toEqual(before);
  });
});
