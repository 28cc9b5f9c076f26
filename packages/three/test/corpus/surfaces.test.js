/** Meshes against the surfaces that they stand for. */
import { between, expectNear, expectRelative, forAll } from "@bezarc/testing/helpers";
import {
  creasesOf,
  extentOf,
  faultsOf,
  idealBox,
  idealQuarter,
  valuesOf,
  verticesOf,
  worstOn,
} from "@bezarc/testing/mesh";
import fc from "fast-check";
import { CatmullRomCurve3 } from "three";
import { expect, test } from "vitest";
import { framesAlong, roundedBox, roundedExtrusion, sweepAlong } from "../../src/index.ts";
import { disc, rectangle, v, withHoles } from "../helpers.js";
import { knot, line, plank, route, UP } from "../routes.js";

const { PI } = Math;

test.each([
  {
    width: 7,
    height: 14,
    depth: 0.8,
    radius: 1.1,
    edgeRadius: 0.25,
    smoothing: 0.6,
    tolerance: 0.01,
  },
  { width: 2, height: 3, depth: 4, radius: 0.5, smoothing: 1, tolerance: 0.02 },
  { width: 2, height: 3, depth: 4, radius: 0.5, smoothing: 0, tolerance: 0.01 },
])(
  "a box keeps its tolerance from the ideal surface, and has that one's normals (%#)",
  (settings) => {
    const [box, ideal] = [roundedBox(settings), idealBox(settings)];
    expect([faultsOf(box), creasesOf(box)]).toEqual([{}, []]);
    const error = worstOn(box, ideal.distance, 2);
    expect([error <= settings.tolerance, error > settings.tolerance / 4]).toEqual([true, true]);
    for (const [point, normal] of verticesOf(box, 2).filter((_, i) => i % 7 === 0)) {
      expectNear(normal, ideal.normal(point), 2e-3);
    }
  },
);

test("a ring's edge is the smooth corner, within the tolerance, and its outline the widest", () => {
  const ring = roundedExtrusion(withHoles(disc(0, 0, 3), disc(0, 0, 1)), {
    depth: 2,
    edgeRadius: 0.3,
    tolerance: 0.02,
  });
  const { gauge, reach: share } = idealQuarter(0.6);
  const reach = 0.3 * share;
  const off = ([x, y, z]) =>
    gauge(Math.abs(Math.hypot(x, y) - 2) - 1 + reach, Math.abs(z - 1) - 1 + reach) - reach;
  expect(worstOn(ring, off, 2)).toBeLessThan(0.02);
  expect(Math.max(...verticesOf(ring, 2).map(([point]) => Math.abs(off(point))))).toBeLessThan(
    1e-5,
  );
  expect([creasesOf(ring), ring.userData]).toEqual([[], { edgeRadius: 0.3, thinPlaces: [] }]);
});

test("a closed, banked road is watertight, and lies on the frames", () => {
  const how = { up: UP, bank: 1 };
  const road = sweepAlong(knot, plank, { ...how, tolerance: 0.03 });
  expect([faultsOf(road), road.groups]).toEqual([{}, []]);
  expectRelative(extentOf(road).volume, 0.2 * knot.getLength(), 0.02);
  const frames = framesAlong(knot, how);
  const [points, uvs] = [road.attributes.position, road.attributes.uv].map(valuesOf);
  for (let i = 0; i < points.length; i += 31) {
    const { point, side, up } = frames.at(uvs[i][0]);
    const offset = v(...points[i]).sub(point);
    expectNear([offset.dot(side), offset.dot(up)].map(Math.abs), [0.5, 0.1], 5e-3);
  }
});

test("a taper gets rings within the tolerance, and normals that lean with it", () => {
  const scale = (u) => 1 + 0.5 * Math.sin(2 * PI * u);
  const vase = sweepAlong(line, disc(0, 0, 1), { scale, tolerance: 0.03 });
  expect(faultsOf(vase)).toEqual({});
  expect(worstOn(vase, ([x, y, z]) => Math.hypot(x, y) - scale(-z / 10), 0)).toBeLessThan(0.03);
  const cone = sweepAlong(line, disc(0, 0, 5), { scale: (u) => 1 - u });
  expect([faultsOf(cone), cone.groups[2].count]).toEqual([{}, 0]);
  expectNear(cone.attributes.normal.getZ(0), -1 / Math.sqrt(5), 1e-6);
});

test("a twisted wall has the normals of a helicoid", () => {
  const shaft = route([
    [0, 0, 0],
    [6, 0, 0],
    [6, 9, 0],
    [6, 9, 6],
  ]);
  const band = sweepAlong(shaft, rectangle(-1, -0.01, 2, 0.02), { up: UP, tolerance: 0.05 });
  const frames = framesAlong(shaft, { up: UP });
  const [points, normals, uvs] = ["position", "normal", "uv"].map((name) =>
    valuesOf(band.attributes[name]),
  );
  const middle = [...points.keys()].filter((i) => Math.abs(points[i][1] - 4.5) < 1);
  expect(middle.length).toBeGreaterThan(8);
  for (const i of middle) {
    const { point, side } = frames.at(uvs[i][0]);
    const x = v(...points[i])
      .sub(point)
      .dot(side);
    const [from, to] = [-1e-4, 1e-4].map((step) => frames.at(uvs[i][0] + step));
    const along = to.point.sub(from.point).addScaledVector(to.side.sub(from.side), x);
    expectNear(along.normalize().dot(v(...normals[i])), 0, 0.01);
  }
});

test("roads do not fold where their bank jumps, on plain arcs and on splines", () => {
  const shifts = fc.array(fc.tuple(between(0, 4), between(0, 12), between(0, 4)), {
    minLength: 6,
    maxLength: 6,
  });
  forAll(
    { shifts, spline: fc.boolean(), closed: fc.boolean(), bank: fc.constantFrom(0, 3) },
    ({ shifts, spline, closed, bank }) => {
      const points = shifts.map(([x, y, z], i) => [
        x + 14 * Math.cos((i * PI) / 3),
        y,
        z + 14 * Math.sin((i * PI) / 3),
      ]);
      const path = spline
        ? new CatmullRomCurve3(
            points.map((point) => v(...point)),
            closed,
          )
        : route(points, { radius: 4, smoothing: 0, closed });
      expect(faultsOf(sweepAlong(path, plank, { up: UP, bank }))).toEqual({});
    },
    30,
  );
});
