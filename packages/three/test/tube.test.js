import { between, expectNear, forAll } from "@bezarc/testing/helpers";
import fc from "fast-check";
import * as THREE from "three";
import { expect, test } from "vitest";
import { arcCurveAround, roundedPolyline, tubeAlong } from "../src/index.ts";
import { expectFinite, v, viaText } from "./helpers.js";

const { PI } = Math;
const elbow = [v(0, 0, 0), v(100, 0, 0), v(100, 100, 0)];
const knot = [v(0, 0, 0), v(4, 0, 1), v(4, 5, -2), v(1, 2, 6), v(-3, 4, 1)];

/** Each ring's vertices, its centre and its u. */
function ringsOf({ attributes, parameters: { radialSegments: sides, tubularSegments } }) {
  return Array.from({ length: tubularSegments + 1 }, (_, i) => {
    const first = i * (sides + 1);
    const vertices = Array.from({ length: sides }, (_, j) =>
      v(0, 0, 0).fromBufferAttribute(attributes.position, first + j),
    );
    const center = vertices.reduce(
      (sum, vertex) => sum.addScaledVector(vertex, 1 / sides),
      v(0, 0, 0),
    );
    return { vertices, center, u: attributes.uv.getX(first) };
  });
}

/** The furthest that the middle of a lengthwise edge is from the true wall, by brute force. */
function wallError(tube) {
  const { path, radius } = tube.parameters;
  const rings = ringsOf(tube);
  const [line, foot] = [new THREE.Line3(), v(0, 0, 0)];
  const errors = rings.slice(1).flatMap((ring, i) => {
    // The rings of an elbow share their centre, and old three has no answer for a line of no length.
    if (ring.u === rings[i].u) return [];
    const along = Array.from({ length: 33 }, (_, k) =>
      path.getPointAt(THREE.MathUtils.lerp(rings[i].u, ring.u, k / 32)),
    );
    return ring.vertices.map((vertex, j) => {
      const middle = vertex.clone().lerp(rings[i].vertices[j], 0.5);
      const gaps = along
        .slice(1)
        .map((end, k) =>
          line.set(along[k], end).closestPointToPoint(middle, true, foot).distanceTo(middle),
        );
      return Math.abs(Math.min(...gaps) - radius);
    });
  });
  return Math.max(...errors);
}

test("the rings of a long pipe stand in its bend, with u by length", () => {
  const path = roundedPolyline({ points: elbow, radius: 1 });
  const tube = tubeAlong(path, { radius: 0.2 });
  expect(tube).toBeInstanceOf(THREE.TubeGeometry);
  expect(tube.parameters).toMatchObject({ path, radius: 0.2, radialSegments: 8, closed: false });
  const rings = ringsOf(tube);
  const outside = rings.filter(({ center }) => center.distanceTo(elbow[1]) > 1.001);
  expect([outside.length, rings.length > 12, rings.length < 24]).toEqual([2, true, true]);
  for (const { center, u } of rings)
    expectNear(center.toArray(), path.getPointAt(u).toArray(), 1e-4);
  expect([rings[0].u, rings.at(-1).u, tube.normals.length]).toEqual([0, 1, rings.length]);
});

test("the wall keeps its tolerance, and does not waste rings on it", () => {
  const coordinate = between(-9, 9);
  const points = fc.array(fc.tuple(coordinate, coordinate, coordinate), {
    minLength: 4,
    maxLength: 5,
  });
  forAll(
    { points, closed: fc.boolean(), exponent: between(-3, -1.5), spline: fc.boolean() },
    ({ points, closed, exponent, spline }) => {
      const vectors = points.map((point) => v(...point));
      const path = spline
        ? new THREE.CatmullRomCurve3(vectors, closed)
        : roundedPolyline({ points: vectors, radius: 1, closed });
      path.arcLengthDivisions = 2000;
      const tolerance = 10 ** exponent;
      const tube = tubeAlong(path, { radius: 0.1, tolerance, radialSegments: 4 });
      expect(tube.parameters.closed).toBe(closed);
      const error = wallError(tube);
      expect(error).toBeLessThanOrEqual(tolerance);
      expect(error).toBeGreaterThan(tolerance / 4);
    },
    4,
  );
});

test("a closed tube meets itself without a twist, though its path is not flat", () => {
  const path = roundedPolyline({ points: knot, radius: 1, closed: true });
  const twists = ({ normals, tangents }) =>
    normals.slice(1).map((normal, i) => {
      const carry = new THREE.Quaternion().setFromUnitVectors(tangents[i], tangents[i + 1]);
      return normals[i].clone().applyQuaternion(carry).distanceTo(normal);
    });
  const [open, closed] = [false, true].map((closed) => tubeAlong(path, { radius: 0.3, closed }));
  expect(open.normals[0].angleTo(open.normals.at(-1))).toBeGreaterThan(0.5);
  expect(Math.max(...twists(open))).toBeLessThan(1e-9);
  expectNear(closed.normals[0].toArray(), closed.normals.at(-1).toArray());
  expect(Math.max(...twists(closed))).toBeLessThan(0.05);
  const rings = ringsOf(closed);
  expect(rings.at(-1)).toEqual({ ...rings[0], u: 1 });
});

test("faces and normals point outward, as on three's own tube", () => {
  const line = new THREE.LineCurve3(v(0, 0, 0), v(1, 2, 3));
  const [ours, theirs] = [tubeAlong(line, { radius: 0.5 }), new THREE.TubeGeometry(line, 1, 0.5)];
  expect(ours.index.array).toEqual(theirs.index.array);
  for (const name of ["position", "normal", "uv"]) {
    expectNear([...ours.attributes[name].array], [...theirs.attributes[name].array], 1e-6);
  }
});

const gapped = new THREE.Path().moveTo(0, 0).lineTo(3, 0).moveTo(5, 2).lineTo(9, 2);
test.each([
  ["a sharp corner", roundedPolyline({ points: knot, radius: 0, closed: true })],
  ["a path that doubles back", roundedPolyline({ points: [knot[0], knot[1], knot[0]], radius: 1 })],
  ["a cusp", new THREE.CubicBezierCurve(v(0, 0), v(4, 4), v(0, 4), v(4, 0))],
  ["a gap", gapped],
  ["a spline that stands still", new THREE.SplineCurve([v(0, 0), v(0, 0), v(0, 0), v(2, 1)])],
  ["one point", arcCurveAround({ center: knot[0], axis: knot[1], from: knot[2], sweep: 0 })],
])("round %s, rings keep their size and turn in small steps", (_, path) => {
  const tube = tubeAlong(path, { radius: 0.5 });
  expectFinite(tube);
  const rings = ringsOf(tube);
  expect(rings.length).toBeLessThan(120);
  for (const [i, { center, vertices, u }] of rings.entries()) {
    expectNear(vertices[1].distanceTo(center), 0.5, 1e-5);
    if (i === 0) continue;
    expect(u).toBeGreaterThanOrEqual(rings[i - 1].u);
    expect(tube.normals[i].angleTo(tube.normals[i - 1])).toBeLessThan(0.29);
  }
  const end = path.getPoint(1);
  expectNear(rings.at(-1).center.toArray(), [end.x, end.y, end.z ?? 0], 1e-5);
});

test("a line that only joins rounded ends makes no elbow", () => {
  const [rounded, exact] = [1.5708, PI / 2].map((angle) =>
    tubeAlong(new THREE.Path().moveTo(0, -2).lineTo(6, -2).absarc(6, 0, 2, -angle, angle), {
      radius: 0.4,
    }),
  );
  expectNear(
    rounded.tangents.map((tangent) => tangent.toArray()),
    exact.tangents.map((tangent) => tangent.toArray()),
    1e-4,
  );
});

test("a tube clones, and ObjectLoader restores it as it was", () => {
  const tube = tubeAlong(roundedPolyline({ points: knot, radius: 1 }, { degree: 4 }), {
    radius: 0.2,
  });
  const loaded = new THREE.ObjectLoader().parse(viaText(new THREE.Mesh(tube))).geometry;
  for (const same of [loaded, tube.clone()]) {
    expect(same.attributes.position.array).toEqual(tube.attributes.position.array);
  }
});

const circle = new THREE.ArcCurve();
test.each([
  [() => tubeAlong(circle), /settings/],
  [() => tubeAlong(circle, {}), /radius .* undefined/],
  [() => tubeAlong(circle, { radius: -1 }), /radius .* -1/],
  [() => tubeAlong(circle, { radius: 1, tolerance: 0 }), /tolerance .* 0/],
  [() => tubeAlong(circle, { radius: 1, tolerance: 1e-30 }), /65,536 rings/],
  [() => tubeAlong(circle, { radius: 1, radialSegments: 2.5 }), /radialSegments .* 2.5/],
  [() => tubeAlong(circle, { radius: 1, tolerance: 1e-4, radialSegments: 60000 }), /vertices/],
  [() => tubeAlong(circle, { radius: 1, closed: 1 }), /closed/],
  [() => tubeAlong(new THREE.CurvePath(), { radius: 1 }), /empty/],
  [() => tubeAlong(new THREE.LineCurve3(v(0, Number.NaN, 0)), { radius: 1 }), /NaN/],
])("bad input gets a clear error (%#)", (call, message) => {
  expect(call).toThrow(message);
});
