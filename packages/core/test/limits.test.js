/** Arcs at the edge of what doubles can say, and callers at the edge of good manners. */
import { execFileSync } from "node:child_process";
import { pairsOf } from "@bezarc/testing/corners";
import { at, between, expectRelative, forAll, recorder } from "@bezarc/testing/helpers";
import { curvatureOn } from "@bezarc/testing/oracle";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  approximate,
  approximateInto,
  arcThrough,
  centerArc,
  endpointArc,
  errorProfile,
  measure,
  Pen,
  tangentArc,
} from "../src/index.ts";

const QUARTER = { center: at(0, 0), radius: 100, start: 0, sweep: Math.PI / 2 };

test("a half circle in rounded numbers is one piece, wherever it lies", () => {
  for (const offset of [0, 1000, 1e6]) {
    for (let tenths = 1; tenths <= 60; tenths++) {
      for (const r of [0.1, 0.3, 0.7]) {
        const [x0, x, x1] = [0, r, 2 * r].map((each) => +(offset + tenths / 10 + each).toFixed(1));
        const [from, to] = [at(x0, 0.3), at(x1, 0.3)];
        const arcs = [
          endpointArc({ from, to, radius: r, largeArc: true }),
          arcThrough(from, at(x, 0.3 + r), to),
          tangentArc(at(x0, x0), at(-1, 1), at(x1, x1)),
          centerArc({ ...QUARTER, start: x0, sweep: x0 + Math.PI - x0 }),
        ];
        expect(arcs.map((arc) => approximate(arc, { pieces: 1 }).pieces)).toEqual([1, 1, 1, 1]);
      }
    }
  }
  const sink = recorder();
  new Pen(sink, { pieces: 1 }).arc(0, 0, 1, 100, 100 + Math.PI);
  expect(sink.calls).toHaveLength(2);
});

test("a getter among the options may call approximate", () => {
  const arc = endpointArc({ from: at(1, 0), to: at(0, 1), radius: 1 });
  const options = {
    get degree() {
      approximate(endpointArc({ from: at(50, 0), to: at(0, 50), radius: 70 }));
      return 3;
    },
  };
  expect(approximate(arc, options)).toEqual(approximate(arc));
});

test("measure finds a narrow peak of curvature", () => {
  const check = (inner) => {
    const points = [100, 0, ...inner, 0, 100];
    let sampled = 0;
    for (let t = 0; t <= 1; t += 1 / 2048) {
      sampled = Math.max(sampled, Math.abs(100 * curvatureOn(pairsOf(points), t)) - 1);
    }
    const { curvatureError } = measure({ degree: 3, points }, centerArc(QUARTER));
    expect(curvatureError).toBeGreaterThanOrEqual(sampled * (1 - 1e-5));
    return curvatureError;
  };
  expect(check([141, -40, -37, 170])).toBeGreaterThan(971);
  forAll(
    { inner: fc.array(between(-100, 200), { minLength: 4, maxLength: 4 }) },
    ({ inner }) => check(inner),
    60,
  );
});

test.each([1e160, 1e-160])("errors scale with radii of %f", (scale) => {
  const profile = (k) => {
    const arc = centerArc({ ...QUARTER, radius: at(2 * k, k) });
    return errorProfile(approximate(arc), arc, 4)[1];
  };
  expectRelative(profile(scale).distanceError / scale, profile(1).distanceError, 1e-9);
  expectRelative(profile(scale).curvatureError, profile(1).curvatureError, 1e-9);
  const bowed = (k) =>
    measure(
      { degree: 2, points: [0, 0, k, k, 2 * k, 0] },
      endpointArc({ from: at(0, 0), to: at(2 * k, 0), radius: 0 }),
    );
  expectRelative(bowed(scale).curvatureError, bowed(1).curvatureError, 1e-9);
});

test("an arc past the limit is refused when it is made", () => {
  const ends = { from: at(0, 0), to: at(1e10, 1e10) };
  for (const radius of [1e300, at(1e-290, 1)])
    expect(() => endpointArc({ ...ends, radius })).toThrow(/below 1e290/);
});

test("the bulk form names the arc that it cannot plan", () => {
  const buffers = { points: new Float64Array(99), pieces: new Uint32Array(2) };
  const arcs = (radius) =>
    Float64Array.of(1, 0, 1, 1, 0, 0, 1, 0, 1, 1, 0, radius, radius, 0, 1, 1, 0, 1);
  expect(() => approximateInto(arcs(1), buffers, { pieces: 1 })).toThrow(
    /^arc 1: pieces must be at least 2/,
  );
  expect(() => approximateInto(arcs(1e295), buffers)).toThrow(/^arc 1: .* too large/);
});

test("the bulk form allocates nothing for an arc, once it is compiled", () => {
  const script = `
    import { approximateInto } from "${new URL("../dist/index.js", import.meta.url)}";
    const count = 20000;
    const arcs = new Float64Array(9 * count);
    for (let i = 0; i < count; i++) arcs.set([0.5, i % 7, 3 + (i % 5), 4.5, i % 3, i & 1, i & 2, 5.5, 2], 9 * i);
    const output = { points: new Float64Array(26 * count), pieces: new Uint32Array(count), errors: new Float64Array(2 * count) };
    let least = Infinity;
    for (let round = 0; round < 12; round++) {
      gc();
      const before = process.memoryUsage().heapUsed;
      approximateInto(arcs, output);
      least = Math.min(least, Math.abs(process.memoryUsage().heapUsed - before));
    }
    console.log(least / count);`;
  // Room enough that no collection can hide what a round allocates.
  const flags = [
    "--expose-gc",
    "--no-concurrent-recompilation",
    "--min-semi-space-size=64",
    "--max-semi-space-size=64",
  ];
  const bytes = execFileSync(process.execPath, [...flags, "--input-type=module", "-e", script], {
    encoding: "utf8",
  });
  expect(Number.parseFloat(bytes)).toBeLessThan(0.5);
});
