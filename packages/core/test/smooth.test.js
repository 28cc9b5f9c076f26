import {
  apart,
  bendOf,
  crossingsIn,
  jointsOf,
  nearestOn,
  pairsOf,
  roughness,
  samplesOf,
} from "@bezarc/testing/corners";
import { between, expectNear, forAll, recorder } from "@bezarc/testing/helpers";
import { runs } from "@bezarc/testing/mutate";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fitContour, harmonizeContours, smoothAndFit, transformContour } from "../src/adapter.ts";
import { easeRounds } from "../src/corner/ease/rounds.ts";
import { roundRectContour } from "../src/corner/rect/round-rect.ts";
import { fitRoundRect } from "../src/corner/rect/round-rect-fit.ts";
import { centerArc, Pen } from "../src/index.ts";
import { contoursOf, drawn, filletContours, polygon, reverseContour } from "./support/outlines.js";

const smoothContours = (contours, options) => smoothAndFit(contours, options).contours;
const smooth = (contours, options) => drawn(smoothContours(contours, options)[0], options);
const rect = (width, height, radius, smoothing = 0) =>
  roundRectContour({ x: 0, y: 0, width, height, radius, smoothing });
const distanceTo = (curves, point) => nearestOn(samplesOf(curves, 256), point).distance;
const FINE = { degree: 4, tolerance: 1e-7 };

/** A convex polygon with plain corners. */
const rounded = fc
  .record({
    shifts: fc.array(between(-0.15, 0.15), { minLength: 3, maxLength: 6 }),
    radius: between(0.2, 2.5),
  })
  .map(({ shifts, radius }) => {
    const points = shifts.map((shift, i) =>
      [Math.cos, Math.sin].map((f) => 10 * f((2 * Math.PI * (i + shift)) / shifts.length)),
    );
    return { radius, contours: filletContours(polygon(points), { radius }) };
  });

describe("smoothContours", () => {
  test("with room, gives the corner that a smooth fillet does", () => {
    const sharp = polygon([
      [0, 0],
      [30, 0],
      [38, 20],
      [14, 35],
      [-6, 18],
    ]);
    const expected = drawn(filletContours(sharp, { radius: 2, smoothing: 0.6 })[0]);
    expectNear(smooth(filletContours(sharp, { radius: 2 })), expected, 1e-12);
  });

  test("is G2, keeps each middle point, and changes nothing the second time", () => {
    forAll(
      { shape: rounded, smoothing: between(0.1, 0.95), asCubics: fc.boolean() },
      ({ shape: { contours, radius }, smoothing, asCubics }) => {
        const given = asCubics ? [fitContour(contours[0], { minimize: "distance" })] : contours;
        const [eased] = smoothContours(given, { smoothing });
        expect(roughness(drawn(eased), true, radius)).toBeLessThan(1e-9);
        const fine = smooth(given, { smoothing, ...FINE });
        for (const { center, start, sweep } of contours[0].segments.filter((part) => part.sweep)) {
          const middle = [
            center.x + radius * Math.cos(start + sweep / 2),
            center.y + radius * Math.sin(start + sweep / 2),
          ];
          expect(distanceTo(fine, middle)).toBeLessThan(2e-5);
        }
        for (const degree of [2, 3]) {
          const [once] = smoothContours(given, { smoothing, degree });
          expect(smoothContours([once], { smoothing })[0]).toBe(once);
        }
      },
      runs(20),
    );
  });

  test("turns, scales and reverses with the outline", () => {
    forAll(
      { shape: rounded, angle: between(0, 6), k: between(0.01, 100) },
      ({ shape: { contours }, angle, k }) => {
        const [c, s] = [k * Math.cos(angle), k * Math.sin(angle)];
        const curves = smooth(contours, { smoothing: 0.9 });
        expect(
          apart(curves, smooth(contours.map(reverseContour), { smoothing: 0.9 }), 8),
        ).toBeLessThan(1e-9);
        const moved = smooth(
          contours.map((each) => transformContour(each, [c, s, -s, c, 0, 0])),
          { smoothing: 0.9 },
        );
        expectNear(
          moved,
          curves.map((curve) => curve.map(([x, y]) => [c * x - s * y, s * x + c * y])),
          1e-9 * k,
        );
      },
      15,
    );
  });

  test("an elliptical corner is the image of a circular one, also as a cubic", () => {
    const wide = rect(60, 20, { x: 9, y: 3 });
    const expected = drawn(rect(20, 20, 3, 0.6)).map((curve) => curve.map(([x, y]) => [3 * x, y]));
    expect(apart(smooth([wide]), expected, 8)).toBeLessThan(1e-9);
    expect(apart(smooth([fitContour(wide, {})]), expected, 8)).toBeLessThan(1e-9);
  });

  test("an arc with a line on one side keeps its far end and its tangent there", () => {
    const curves = smooth(contoursOf("M-9 0L0 0A2 1 2 2L9 2"));
    const joints = jointsOf(curves);
    expect(joints.at(-1).point).toEqual([2, 2]);
    expectNear(joints.at(-1).kink, Math.PI / 2);
    expect(roughness(curves.slice(0, -1), false)).toBeLessThan(1e-9);
  });

  test("neighbours on one circle are one arc, across the start too", () => {
    const pill = contoursOf("M12 2A2 1 10 4L0 4A2 1 -2 2A2 1 0 0L10 0A2 1 12 2Z");
    const expected = drawn(
      transformContour(fitContour(rect(14, 4, 2, 0.6), {}), [1, 0, 0, 1, -2, 0]),
    );
    expect(apart(smooth(pill), expected, 8)).toBeLessThan(1e-9);
    expect(roughness(smooth([fitContour(pill[0], {})]), true)).toBeLessThan(1e-9);
  });

  test("a loop of three quarters is eased, with room on one side short", () => {
    for (const x of [-9, -0.2]) {
      const curves = smooth(contoursOf(`M${x} 0L0 0A2 1 2 2A2 1 0 4A2 1 -2 2L-2 1`));
      expect(roughness(curves, false)).toBeLessThan(1e-9);
      expect(curves[0][0]).toEqual([x, 0]);
    }
  });

  test("an arc of almost a full circle keeps its size, though it meets only one line", () => {
    const contours = contoursOf("M-9 0L0 0A5 1 0 10A5 1 -3 1");
    const curves = smooth(contours);
    expect(roughness(curves, false)).toBeLessThan(1e-9);
    expect(apart(curves, drawn(contours[0]))).toBeLessThan(0.15 * 5);
  });

  test("an arc of almost a full circle is eased between a short line and a long one", () => {
    const sweep = 6.18;
    const arc = centerArc({ center: { x: 0, y: 0 }, radius: 1, start: 0, sweep }).frame();
    for (const line of [0.16, 0.17, 0.23]) {
      const ends = [
        { point: arc.from, ahead: { x: 0, y: 1 }, line },
        { point: arc.to, ahead: { x: Math.sin(sweep), y: -Math.cos(sweep) }, line: 9 },
      ];
      const [{ shape }] = easeRounds([{ arc, ends, smoothing: 1, linked: false }]);
      expectNear(shape.takes[0], 0.95 * line, 0.05 * line);
    }
  });

  test("takes the rounding of the coordinates from their decimals", () => {
    const contours = contoursOf("M0 0L20 0C20.16 0.01 20.3 0.14 20.3 0.3L20.3 20");
    expect(smoothContours(contours, { grid: 0 })[0]).toBe(contours[0]);
    expect(roughness(smooth(contours), false)).toBeLessThan(1e-9);
  });

  test("leaves circles, arcs that meet lines at an angle, and other curves", () => {
    for (const d of ["M1 0A1 1 -1 0A1 1 1 0Z", "M0 0L4 0A3 1 0 0Z", "M-5 0L0 0C4 0 5 1 5 9L5 12"]) {
      const contours = contoursOf(d);
      expect(smoothContours(contours)[0]).toBe(contours[0]);
    }
    const plain = [rect(9, 9, 2)];
    expect(smoothContours(plain, { smoothing: 0 })[0]).toBe(plain[0]);
  });

  test("gives way to an outline that runs close inside", () => {
    const inner = contoursOf("M3 0.02L17 0.02L17 5L3 5Z");
    const results = smoothContours([rect(20, 20, 3), ...inner], { smoothing: 1 });
    expect(crossingsIn(results.map((each) => drawn(each)))).toBe(0);
    expect(roughness(drawn(results[0]), true)).toBeLessThan(1e-9);
  });
});

describe("a rounded rectangle", () => {
  const forPages = (given) => fitRoundRect(given, {}).curves.slice(1).map(pairsOf);

  test("for pages has the very curves of any other, however its corners crowd one another", () => {
    const radius = fc.oneof(fc.constantFrom(0, 10, 10.005, 20), between(0.5, 30));
    const side = fc.oneof(fc.constantFrom(20, 20.2, 30, 40), between(12, 90));
    const withoutClosing = (curves) => (curves.at(-1).length > 2 ? curves : curves.slice(0, -1));
    forAll(
      {
        width: side,
        height: side,
        radius: fc.array(radius, { minLength: 4, maxLength: 4 }).filter(([a, b]) => a !== b),
        smoothing: fc.oneof(fc.constantFrom(0, 0.6, 1), between(0.01, 1)),
      },
      (size) => {
        const given = { x: -7.5, y: 3, ...size };
        expectNear(forPages(given), withoutClosing(drawn(roundRectContour(given))), 1e-9);
      },
      runs(150),
    );
  });

  test("for pages is the same as any other, whatever was drawn before it", () => {
    const radius = fc.oneof(fc.constant(0), between(0.5, 9));
    forAll(
      {
        width: between(12, 60),
        height: between(12, 60),
        radius: fc.oneof(radius, fc.array(radius, { minLength: 2, maxLength: 4 })),
        smoothing: fc.oneof(fc.constantFrom(0, 0.6), between(0.05, 0.95)),
      },
      (size) => {
        const given = { x: -7.5, y: 3, ...size };
        const curves = forPages(given);
        const [end, start] = [curves.at(-1).at(-1), curves[0][0]];
        if (Math.hypot(end[0] - start[0], end[1] - start[1]) > 1e-9) curves.push([end, start]);
        expect(Math.max(...jointsOf(curves, true).map(({ gap }) => gap))).toBeLessThan(1e-9);
        expect(apart(curves, drawn(roundRectContour(given)), 12)).toBeLessThan(0.03);
      },
      runs(60),
    );
  });

  test("that is a pill is eased on a line of any length", () => {
    for (let width = 21; width < 41; width += 0.11) {
      expect(
        roughness(forPages({ x: 0, y: 0, width, height: 20, radius: 10, smoothing: 1 }), true),
      ).toBeLessThan(1e-8);
    }
  });

  test("has no sliver at a sharp corner that a transition reaches", () => {
    for (let height = 10; height < 30; height += 0.37) {
      const curves = drawn(rect(40, height, [0, 20], 0.8));
      const chords = curves.map(([from, ...rest]) =>
        Math.hypot(...rest.at(-1).map((v, i) => v - from[i])),
      );
      expect(Math.min(...chords)).toBeGreaterThan(1e-9);
    }
  });

  test("is G2 and fills its box, at any size and with any radii", () => {
    forAll(
      {
        width: between(8, 30),
        height: between(8, 30),
        radius: fc.oneof(
          between(0.5, 30),
          fc.array(between(0.5, 3.9), { minLength: 4, maxLength: 4 }),
        ),
        smoothing: between(0.2, 1),
      },
      ({ width, height, radius, smoothing }) => {
        const curves = drawn(rect(width, height, radius, smoothing));
        expect(roughness(curves, true)).toBeLessThan(1e-8);
        const points = samplesOf(curves, 64);
        const box = [0, 1].flatMap((axis) =>
          [Math.min, Math.max].map((f) => f(...points.map((p) => p[axis]))),
        );
        expectNear(box, [0, width, 0, height], 0.015);
      },
      runs(100),
    );
  });

  test("leaves no sliver of a line that its corners use up", () => {
    for (const [width, height, radius] of [
      [16.237, 24.364, 8.009],
      [12.729, 9.523, 4.704],
      [15.452, 16.219, 11],
    ]) {
      for (let smoothing = 0.3; smoothing < 1; smoothing += 0.05) {
        const given = { x: 0, y: 0, width, height, radius, smoothing };
        const ways = [
          drawn(roundRectContour(given)),
          forPages(given),
          smooth([rect(width, height, radius)], { smoothing }),
        ];
        for (const curves of ways) {
          expect(roughness(curves, true)).toBeLessThan(1e-9);
          expect(apart(curves, ways[0], 8)).toBeLessThan(0.03);
        }
      }
    }
  });

  test("changes continuously on its way to a pill and to a circle", () => {
    const heights = [30, 26, 23, 21, 20.6, 20.5, 20.4, 20.3, 20.2, 20.1, 20.01, 20.001, 20];
    for (const width of [() => 60, (height) => height]) {
      const shapes = heights.map((h) => drawn(rect(width(h), h, 10, 0.6), { tolerance: 1e-4 }));
      for (let i = 1; i < heights.length; i++) {
        expect(apart(shapes[i - 1], shapes[i], 24)).toBeLessThan(
          2 * (heights[i - 1] - heights[i]) + 0.003,
        );
      }
    }
  });

  test.each([1e-3, 1e-5, 1e-7, 1e-9, 1e-12])(
    "that is %f short of a pill is smooth, and all but one",
    (line) => {
      const given = { x: 0, y: 0, width: 60, height: 20 + line, radius: 10, smoothing: 0.6 };
      const pill = drawn(rect(60, 20, 10, 0.6));
      const eased = smooth([rect(60, 20 + line, 10)]);
      for (const curves of [drawn(roundRectContour(given)), forPages(given), eased]) {
        expect(apart(curves, pill, 12)).toBeLessThan(0.02);
        expect(roughness(curves, true)).toBeLessThan(1e-8);
      }
    },
  );

  test("with three corners on one circle eases them as one", () => {
    const joints = jointsOf(drawn(rect(20, 20, [0, 10, 10, 10], 0.6)), true);
    expect(joints.filter(({ jump, kink }) => jump + kink > 1e-9).map(({ point }) => point)).toEqual(
      [[0, 0]],
    );
  });
});

describe("the pen", () => {
  const draw = (options, call) => {
    const sink = recorder();
    const pen = new Pen(sink, options);
    call(pen);
    const { calls } = sink;
    const curves = calls
      .slice(1)
      .filter(([name]) => name !== "Z")
      .map((c, i) => pairsOf([...calls[i].slice(-2), ...c.slice(1)]));
    return { pen, curves, letters: calls.map(([name]) => name).join("") };
  };

  test("smooths roundRect, flipped or not", () => {
    for (const [width, height] of [
      [30, 20],
      [-30, 20],
      [30, -20],
    ]) {
      const { pen, curves, letters } = draw({ smoothing: 0.6 }, (p) =>
        p.roundRect(1, 2, width, height, 4),
      );
      expect(letters).toBe("MLCCCLCCCLCCCLCCCZ");
      expect(roughness(curves, true)).toBeLessThan(1e-9);
      expectNear(pen.curvatureError, 0.0117, 2e-4);
    }
  });

  test("smooths arcTo, and never runs back along a leg that a smooth corner took", () => {
    for (const height of [30, 9]) {
      const { curves } = draw({ smoothing: 0.6 }, (pen) => {
        pen.moveTo(0, 0);
        pen.arcTo(20, 0, 20, height, 4);
        pen.arcTo(20, height, 0, height, 4);
        pen.lineTo(0, height);
      });
      expect(roughness(curves, false)).toBeLessThan(1e-9);
      expectNear(curves[0][1], [20 - 4 * 1.3369, 0], 1e-3);
    }
  });

  test.each([0, 0.6, 1])(
    "with pieces and smoothing %f draws the same commands for any radius",
    (smoothing) => {
      const options = { pieces: 2, smoothing };
      const calls = [
        (pen, r) => pen.roundRect(10, 10, 500, 200, r),
        (pen, r) => pen.roundRect(10, 10, 200, 200, [r, 100]),
        (pen, r) => pen.arc(0, 0, r, 0, 2),
        (pen, r) => {
          pen.moveTo(0, 0);
          pen.arcTo(100, 0, 100, 100, r);
        },
      ];
      for (const call of calls) {
        const results = [0, 50, 95, 100].map((r) => draw(options, (pen) => call(pen, r)).letters);
        expect(new Set(results).size).toBe(1);
      }
    },
  );

  test("forgets its point at beginPath, and closes with a line where the sink cannot", () => {
    const { calls, closePath: _, ...methods } = recorder();
    const pen = new Pen({ ...methods, beginPath: () => calls.push(["B"]) });
    pen.rect(0, 0, 2, 2);
    pen.beginPath();
    pen.arc(9, 9, 1, 0, 1);
    expect(calls.map(([name]) => name).join("")).toBe("MLLLLBMC");
  });

  test("keeps its own copy of the options", () => {
    const options = { degree: 3 };
    const { letters } = draw(options, (pen) => {
      options.degree = 2;
      pen.arc(0, 0, 1, 0, 1);
    });
    expect(letters).toBe("MC");
  });
});

describe("harmonizeContours", () => {
  const egg = fc.tuple(...Array(8).fill(between(0.4, 0.7)), between(5, 15)).map((k) => {
    const [w, h] = [10, k[8]];
    return contoursOf(
      `M${w} 0C${w} ${k[0] * h} ${k[1] * w} ${h} 0 ${h}C${-k[2] * w} ${h} ${-w} ${k[3] * h} ${-w} 0C${-w} ${-k[4] * w} ${-k[5] * w} ${-w} 0 ${-w}C${k[6] * w} ${-w} ${w} ${-k[7] * w} ${w} 0Z`,
    );
  });

  test("makes every smooth joint G2, moves no handle, and settles at once", () => {
    forAll(
      { contours: egg },
      ({ contours }) => {
        const results = harmonizeContours(contours);
        const curves = drawn(results[0]);
        expect(roughness(curves, true, 10)).toBeLessThan(1e-9);
        expect(curves.map((c) => c.slice(1, 3))).toEqual(
          drawn(contours[0]).map((c) => c.slice(1, 3)),
        );
        expect(harmonizeContours(results)[0]).toBe(results[0]);
      },
      50,
    );
  });

  test("moves no outline further than a tolerance, and does what it can within it", () => {
    let moved = 0;
    forAll(
      { contours: egg },
      ({ contours }) => {
        const [result] = harmonizeContours(contours, { tolerance: 0.1 });
        expect(apart(drawn(result), drawn(contours[0]), 64)).toBeLessThan(0.102);
        moved += result.segments.filter((curve, i) => curve !== contours[0].segments[i]).length;
      },
      20,
    );
    expect(moved).toBeGreaterThan(20);
  });

  test("leaves inflections, corners, open ends and joints with lines", () => {
    const contours = contoursOf("M-5 0L0 0C2 0 4 1 4 4C4 6 5 9 9 9C9 11 8 13 5 13");
    expect(bendOf(drawn(contours[0])[1], 1) * bendOf(drawn(contours[0])[2], 0)).toBeLessThan(0);
    expect(harmonizeContours(contours)[0]).toBe(contours[0]);
  });

  test("refuses options that it cannot use", () => {
    expect(() => harmonizeContours([], { pieces: 2 })).toThrow(/pieces has no effect/);
    expect(() => harmonizeContours([], { tolerance: 0 })).toThrow(/tolerance/);
  });
});
