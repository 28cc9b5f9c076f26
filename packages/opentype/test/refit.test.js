import { refitOnGrid } from "@bezarc/core/adapter";
import { between, expectNear, forAll } from "@bezarc/testing/helpers";
import { curvatureOn, errorsOf } from "@bezarc/testing/oracle";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { audit, refit } from "../src/index.ts";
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

const arcsOf = (path, options) => audit(fontOf({ a: path }), options).glyphs[0]?.arcs ?? [];
const jointAt = (path, node) => jointsOf(contoursOf(path)[0])[node];

test("an arc whose circle moves with its handles settles", () => {
  const path = pathOf("M39 7C37 21 27 33 14 38");
  const [{ attainable }] = arcsOf(path);
  refit(path);
  expect(refit(path)).toEqual([]);
  expect(arcsOf(path)).toMatchObject([{ curvatureError: attainable, attainable }]);
});

test("a smooth node stays smooth", () => {
  const path = pathOf("M-30 -40L0 0C3 4 7 2 9 0");
  refit(path);
  expect(jointAt(path, 1).degrees).toBe(0);
});

test.each([
  ["inside a contour", "M50 0C50 29 29 50 0 50C-41 50 -70 8 -70 -50", 1],
  ["at its start", "M0 50C-41 50 -70 8 -70 -50L50 0C50 29 29 50 0 50Z", 0],
  ["at its start, with no Z", "M0 50C-41 50 -70 8 -70 -50L50 0C50 29 29 50 0 50", 0],
])("a G2 joint with a curve that is no arc stays, %s", (_, d, node) => {
  const path = pathOf(d);
  expect(arcsOf(path)).toHaveLength(1);
  refit(path);
  expect(jointAt(path, node).share).toBeLessThan(0.01);
});

test("the same arc between lines gets the best handles", () => {
  const [{ before, after }] = refit(pathOf("M50 0C50 29 29 50 0 50L-70 50Z"));
  expectNear([before.curvatureError, after.curvatureError], [0.1677, 0.0221], 1e-4);
});

test("refitting an accented glyph leaves its base alone, and the other way about", () => {
  for (const [refitted, other] of ["ÁA", "AÁ"]) {
    const { glyphs } = fixture("seac.otf");
    const paths = { A: glyphs.get(1).path, Á: glyphs.get(2).path };
    const before = contoursOf(paths[other]);
    const [{ commands }] = refit(paths[refitted]);
    expect(paths[refitted].commands.slice(1, 5)).toEqual(commands);
    expect(contoursOf(paths[refitted])[0]).not.toEqual(before[0]);
    expect(contoursOf(paths[other])).toEqual(before);
  }
});

test("a contour of one point, as old fonts have for anchors, is passed over", () => {
  const path = pathOf("M5 5ZM50 0C50 29 29 50 0 50Z");
  expect([arcsOf(path).map(({ contour }) => contour), refit(path).length]).toEqual([[1], 1]);
});

test("an arc that spans the start point is one change", () => {
  const [{ arc, commands }, ...others] = refit(
    pathOf("M50 0C50 29 29 50 0 50L0 -50C29 -50 50 -29 50 0Z"),
  );
  expect([commands.map(({ x, y }) => [x, y]).join(" "), others]).toEqual(["50,0 0,50", []]);
  expectNear(arc.sweep, Math.PI);
});

/** An arc in pieces, a G2 curve that is no arc after it, and a tangent line before it. */
function shape({ x, radius, start, sweep, pieces, tension, length, first }, grid) {
  const arcs = Array.from({ length: pieces }, (_, i) =>
    arcCubic([x, 0], radius, start + i * sweep, sweep, tension),
  );
  const [[from, leaving], [, , arriving, to]] = [arcs[0], arcs.at(-1)];
  const [dx, dy] = [to[0] - arriving[0], to[1] - arriving[1]];
  const beyond = (along, across) => [
    to[0] + along * dx - across * dy,
    to[1] + along * dy + across * dx,
  ];
  const height = 1.5 * curvatureOn(arcs.at(-1), 1) * length ** 2 * Math.hypot(dx, dy);
  const free = [to, beyond(length, 0), beyond(4 * length, height), beyond(4 * length, 3 + height)];
  const line = [from.map((value, i) => value + 3 * (value - leaving[i])), from];
  const ring = [line, ...arcs, free, [free[3], line[0]]];
  // Each curve starts exactly where the last one ends.
  for (const [i, curve] of ring.entries()) curve[0] = ring.at(i - 1).at(-1);
  const snapped = grid
    ? ring.map((c) => c.map((p) => p.map((v) => Math.round(v / grid) * grid + 0)))
    : ring;
  return turned(snapped, first);
}

describe.each([
  [{}, 150],
  [{ minimize: "distance" }, 30],
  [{ grid: 4, tolerance: 2 }, 30],
  [{ grid: 1 / 64 }, 30],
  [{ grid: 0 }, 30],
])("with %o", (options, runs) => {
  const { grid = 1 } = options;
  const kind = options.minimize === "distance" ? "distanceError" : "curvatureError";
  const shapes = {
    x: fc.oneof(fc.constant(0), between(0, 1)),
    radius: fc.oneof(between(12, 60), between(60, 900)).map((radius) => radius * Math.max(grid, 1)),
    start: fc.oneof(fc.constant(0), between(0, 7)),
    sweep: fc.oneof(fc.constant(Math.PI / 2), between(0.5, 1.7)),
    pieces: fc.integer({ min: 1, max: 3 }),
    tension: between(0.99, 1.01),
    length: between(1.3, 2),
    first: fc.nat(5),
  };

  test("a refit settles, tells the truth, and harms no joint", () => {
    let changed = 0;
    const check = (given) => {
      const curves = shape(given, grid);
      const path = pathOf(dataOf(curves));
      const [old, changes] = [arcsOf(path, { grid }), refit(path, options)];
      const [[fresh], found] = [contoursOf(path), arcsOf(path, { grid })];
      expect(refit(path, options)).toEqual([]);
      expect(fresh.map(([node]) => node)).toEqual(curves.map(([node]) => node));
      expect(found.map(({ point }) => point)).toEqual(old.map(({ point }) => point));

      for (const { arc, commands, before, after } of changes) {
        changed++;
        const i = found.findIndex(({ center }) => center.x === arc.center.x);
        expectNear(after.curvatureError, found[i].curvatureError, 1e-9);
        expectNear(before.curvatureError, old[i].curvatureError, 1e-9);
        expect(after[kind]).toBeLessThan(before[kind]);
        const own = commands.map((command) => fresh[path.commands.indexOf(command) - 1]);
        const circle = { cx: arc.center.x, cy: arc.center.y, rx: arc.radius.x };
        expectNear(after.curvatureError, errorsOf(own, circle).curvature, 1e-5);
        const limit = Math.max(options.tolerance ?? (grid || Infinity), before.distanceError);
        expect(after.distanceError).toBeLessThanOrEqual(limit + 1e-9);
        if (grid) expect(own.flat(2).every((value) => value % grid === 0)).toBe(true);
      }

      const free =
        (1 + given.pieces - (given.first % curves.length) + curves.length) % curves.length;
      const joints = jointsOf(fresh);
      for (const [i, { degrees, share }] of jointsOf(curves).entries()) {
        if (degrees > 10) continue;
        expect(joints[i].degrees).toBeLessThanOrEqual(degrees + 1e-9);
        if (!(share < 0.1)) continue;
        const most = Math.max(share, i === free ? 0.01 : 0.05);
        expect(joints[i].share).toBeLessThanOrEqual(most + 1e-9);
      }
    };
    forAll(shapes, check, runs);
    expect(changed).toBeGreaterThan(runs / 10);
  });
});

test("`attainable` is what a refit reaches, on circles at any angle", () => {
  const circles = { radius: between(15, 600), start: between(0, 7), tension: between(0.99, 1.01) };
  forAll(
    circles,
    ({ radius, start, tension }) => {
      const quarters = [0, 1, 2, 3].map((i) =>
        arcCubic([0, 0], radius, start + (i * Math.PI) / 2, Math.PI / 2, tension),
      );
      const path = pathOf(dataOf(rounded(quarters)));
      const promised = arcsOf(path).map(({ attainable }) => attainable);
      refit(path);
      expectNear(
        arcsOf(path).map(({ curvatureError }) => curvatureError),
        promised,
        1e-9,
      );
      expect(refit(path)).toEqual([]);
    },
    40,
  );
});

test("core's `refitOnGrid` takes cubics end to end", () => {
  const points = [50, -60, 50, -40, 50, -20, 50, 0, 50, 28, 28, 50, 0, 50];
  expect(refitOnGrid({ degree: 3, points }, { grid: 1 })).toMatchObject([
    { first: 1, replacements: [{ degree: 3, points: [50, 0, 50, 27, 28, 50, 0, 50] }] },
  ]);
});
