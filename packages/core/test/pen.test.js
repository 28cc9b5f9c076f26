import { at, between, curvesIn, expectNear, forAll, recorder } from "@bezarc/testing/helpers";
import { errorsOf, pointOn, tangentOn } from "@bezarc/testing/oracle";
import { arc as d3Arc } from "d3-shape";
import { describe, expect, test } from "vitest";
import { Pen } from "../src/index.ts";

const { PI } = Math;

function draw(steps, options) {
  const sink = recorder();
  const pen = new Pen(sink, options);
  steps(pen);
  const { calls } = sink;
  const names = calls.map(([name]) => name).join("");
  return {
    pen,
    calls,
    names,
    curves: curvesIn(calls),
    ends: calls.map((c) => c.slice(1).slice(-2)),
  };
}

describe("arc and ellipse", () => {
  test.each([
    [0, PI / 2, false, "MC", [0, 1]],
    [0, PI / 2, true, "MCCC", [0, 1]],
    [PI / 2, 0, false, "MCCC", [1, 0]],
    [0, 2 * PI, false, "MCCCC", [1, 0]],
    [0, 2 * PI, true, "MCCCC", [1, 0]],
    [0, 7 * PI, false, "MCCCC", [1, 0]],
    [0, -7 * PI, true, "MCCCC", [1, 0]],
    [0, -2.5 * PI, false, "MCCC", [0, -1]],
    [PI, PI, false, "M", [-1, 0]],
  ])("from %d to %d, counterclockwise %s", (start, end, counterclockwise, expected, last) => {
    const { names, ends } = draw((pen) => pen.arc(0, 0, 1, start, end, counterclockwise));
    expect(names).toBe(expected);
    expectNear(ends.at(-1), last);
  });

  test("a + 2π closes from every whole degree", () => {
    for (let a = 0; a < 2 * PI; a += PI / 180) {
      const { names, ends } = draw((pen) => pen.arc(1, 2, 3, a, a + 2 * PI));
      expect([names, ends.at(-1)]).toEqual(["MCCCC", ends[0]]);
    }
  });

  test("a line leads to the start, and the errors are the measured ones", () => {
    const { pen, names, curves } = draw((pen) => {
      pen.moveTo(0, 0);
      pen.ellipse(5, 6, 4, 2, 0.5, 0.1, 3);
    });
    expect(names).toBe("MLCC");
    const measured = errorsOf(curves, { cx: 5, cy: 6, rx: 4, ry: 2, rotation: 0.5 });
    expectNear(pen.curvatureError, measured.curvature, 1e-7);
    expect(pen.distanceError).toBeGreaterThanOrEqual(measured.distance);
  });

  test("a flat ellipse reaches both its tips", () => {
    const { ends } = draw((pen) => pen.ellipse(0, 0, 0, 2, 0, 0, 2 * PI));
    expectNear(ends, [0, 0, 0, 2, 0, 0, 0, -2, 0, 0]);
  });

  test("degree 2 draws quadratics", () => {
    expect(draw((pen) => pen.arc(0, 0, 1, 0, PI), { degree: 2 }).names).toBe("MQQQQ");
  });
});

describe("arcTo", () => {
  const corner = (...args) =>
    draw((pen) => {
      pen.moveTo(0, 0);
      pen.arcTo(...args);
    });

  test("touches both legs with the given radius", () => {
    forAll({ turn: between(-3, 3), radius: between(0.1, 20) }, ({ turn, radius }) => {
      const { curves } = corner(10, 0, 10 + Math.cos(turn), Math.sin(turn), radius);
      const cx = 10 - radius * Math.tan(Math.abs(turn) / 2);
      const circle = { cx, cy: Math.sign(turn) * radius, rx: radius };
      expect(errorsOf(curves, circle).distance).toBeLessThan(1e-3 * radius);
      expectNear(curves[0][0], [cx, 0], 1e-9);
      expectNear(Math.atan2(...tangentOn(curves.at(-1), 1).reverse()), turn, 1e-9);
    });
  });

  test.each([
    ["straight on", 0.1, 0.3, 0.3, 0.9, 5],
    ["doubling back", 0.3, 0.9, 0.1, 0.3, 5],
    ["a repeated point", 4, 1, 4, 1, 5],
    ["a zero radius", 4, 1, 7, 7, 0],
  ])("%s gives a line to the corner", (_, x, y, ...rest) => {
    expect(corner(x, y, ...rest).calls.slice(1)).toEqual([["L", x, y]]);
  });

  test("starts a path at the corner", () => {
    expect(draw((pen) => pen.arcTo(1, 2, 3, 9, 1)).calls).toEqual([["M", 1, 2]]);
  });
});

describe("roundRect", () => {
  test.each([
    [[1], [1, 1, 1, 1]],
    [
      [1, 2],
      [1, 2, 1, 2],
    ],
    [
      [1, 2, 3],
      [1, 2, 3, 2],
    ],
    [new Set([1, 2, 3, 4]), [1, 2, 3, 4]],
  ])("spreads the radii %o as CSS does", (radii, [a, b, c, d]) => {
    const { names, curves } = draw((pen) => pen.roundRect(0, 0, 20, 10, radii));
    expect(names).toBe("MLCLCLCLCZ");
    const centres = [
      [20 - b, b, b],
      [20 - c, 10 - c, c],
      [d, 10 - d, d],
      [a, a, a],
    ];
    for (const [i, [cx, cy, rx]] of centres.entries()) {
      expectNear(errorsOf([curves[i]], { cx, cy, rx }).curvature, 0.01164, 1e-5);
    }
  });

  test("shrinks overlapping radii in proportion", () => {
    const { names, ends } = draw((pen) => pen.roundRect(0, 0, 20, 10, at(30, 20)));
    expect([names, ends[0]]).toEqual(["MLCCLCCZ", [7.5, 0]]);
  });

  test.each([
    [-1, 1],
    [1, -1],
    [-1, -1],
  ])("flips for sizes of sign %d, %d", (sx, sy) => {
    const shape = (w, h) => draw((pen) => pen.roundRect(0, 0, w, h, [1, at(2, 3), 3, 4])).curves;
    const flipped = shape(20, 10).map((curve) => curve.map(([x, y]) => [x * sx, y * sy]));
    expectNear(shape(20 * sx, 10 * sy), flipped);
  });

  test("leaves the current point at its corner", () => {
    const { calls } = draw((pen) => {
      pen.roundRect(1, 2, 20, 10, 3);
      pen.lineTo(5, 5);
    });
    expect(calls.slice(-3)).toEqual([["Z"], ["M", 1, 2], ["L", 5, 5]]);
  });
});

test.each([
  [(pen) => pen.arc(0, 0, -1, 0, 1), /radius .* -1/],
  [(pen) => pen.arcTo(0, 0, 1, 1, -1), /radius .* -1/],
  [(pen) => pen.lineTo(0, Number.NaN), /y .* NaN/],
  [(pen) => pen.roundRect(0, 0, 1, 1, []), /1 to 4 entries, not 0/],
  [(pen) => pen.roundRect(0, 0, 1, 1, [1, -1]), /radius .* -1/],
  [() => new Pen(recorder(), { degree: 4 }), /no quartic/],
])("bad input is named (%#)", (steps, message) => {
  expect(() => draw(steps)).toThrow(message);
});

test("d3-shape draws a padded, rounded sector into it", () => {
  const sector = {
    innerRadius: 50,
    outerRadius: 100,
    startAngle: 0.2,
    endAngle: 2.4,
    padAngle: 0.05,
  };
  const { names, curves } = draw((pen) => d3Arc().cornerRadius(8).context(pen)(sector));
  expect(names).toMatch(/^MC+LC+Z$/);
  for (const curve of curves) {
    const radius = Math.hypot(...pointOn(curve, 0.5));
    expect([radius > 49.9, radius < 100.1]).toEqual([true, true]);
  }
  const outer = curves.filter((curve) => errorsOf([curve], { rx: 100 }).curvature < 0.0117);
  expect(outer).toHaveLength(2);
});
