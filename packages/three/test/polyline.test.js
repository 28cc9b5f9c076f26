import { idealCorner } from "@bezarc/testing/corners";
import { between, expectNear, forAll } from "@bezarc/testing/helpers";
import { pointOn } from "@bezarc/testing/oracle";
import fc from "fast-check";
import * as THREE from "three";
import { expect, test } from "vitest";
import { roundedPolyline } from "../src/index.ts";
import { controls, expectJoined, types, v } from "./helpers.js";

const { PI } = Math;
const square = [v(0, 0), v(8, 0), v(8, 8), v(0, 8)];

/** The unit tangent and the curvature vector, from the measurer's derivatives of two shadows. */
function frameOf(curve, t) {
  const points = controls(curve);
  const [velocity, acceleration] = [1, 2].map((order) =>
    v(
      ...pointOn(points, t, order),
      pointOn(
        points.map(([, , z]) => [z, 0]),
        t,
        order,
      )[0],
    ),
  );
  const bend = acceleration.projectOnPlane(velocity).divideScalar(velocity.lengthSq());
  return [...velocity.normalize(), ...bend];
}

test("with smoothing, the curvature vector is continuous in space", () => {
  const coordinate = between(-9, 9);
  forAll(
    {
      rows: fc.array(fc.tuple(coordinate, coordinate, coordinate, between(0.3, 6)), {
        minLength: 3,
        maxLength: 6,
      }),
      smoothing: fc.oneof(fc.constant(1), between(0.05, 1)),
      degree: fc.constantFrom(3, 4),
      closed: fc.boolean(),
    },
    ({ rows, smoothing, degree, closed }) => {
      const points = rows.map(([x, y, z]) => v(x, y, z));
      const path = roundedPolyline(
        { points, radius: rows.map((row) => row[3]), smoothing, closed },
        { degree },
      );
      expectJoined(path, closed);
      const frames = path.curves.map((curve) => [frameOf(curve, 0), frameOf(curve, 1)]);
      const tightest = Math.max(1, ...frames.flat(2).map(Math.abs));
      for (let i = closed ? 0 : 1; i < frames.length; i++) {
        expectNear(frames[i][0], frames.at(i - 1)[1], 1e-9 * tightest);
      }
      expect(path.curvatureError).toBeLessThanOrEqual(degree === 3 ? 0.0125 : 0.00012);
    },
    15,
  );
});

test("a tilted corner is the ideal one, within the errors that it states", () => {
  const tilt = new THREE.Matrix4().makeRotationAxis(v(1, 2, 3).normalize(), 1).setPosition(4, 5, 6);
  const points = [v(-9, 0, 0), v(0, 0, 0), v(0, 9, 0)].map((point) => point.applyMatrix4(tilt));
  const path = roundedPolyline({ points, radius: 1, smoothing: 0.6 });
  expect(types(path)).toBe("LCCCL");
  const bend = path.applyMatrix4(tilt.invert()).curves.slice(1, -1).map(controls);
  const ideal = idealCorner(PI / 2, 0.6);
  const { curvature, distance } = ideal.errorsOf(bend);
  expectNear(bend[0][0], [-ideal.reach, 0, 0], 1e-9);
  expectNear([path.curvatureError / curvature, path.distanceError / distance], [1, 1], 0.03);
});

test("each point has its own radius, and those of skipped points are skipped", () => {
  const points = [square[0], v(4, 0), ...square.slice(1), square[0]];
  const path = roundedPolyline({ points, radius: [1, 9, 2, 0, 3, 9], closed: true });
  expect(types(path)).toBe("CLCLLCL");
  expectNear(path.getLength(), 32 - (2 - PI / 2) * (1 + 2 + 3), 0.01);
});

test("the same point and straight on go by the size of the whole shape", () => {
  const hexagon = Array.from({ length: 7 }, (_, i) =>
    v(Math.cos((i * PI) / 3) - 1, Math.sin((i * PI) / 3)),
  );
  expect(types(roundedPolyline({ points: hexagon, radius: 0.2, closed: true }))).toBe(
    "CL".repeat(6),
  );

  const along = [0, 0.3, 0.9, 1].flatMap((t) => [1.1 * t, 0.7 * t, 0.9 * t]);
  const attribute = new THREE.Float32BufferAttribute([...along, 1.8, -0.4, 0.9], 3);
  const points = [0, 1, 2, 3, 4].map((i) => v(0, 0, 0).fromBufferAttribute(attribute, i));
  const path = roundedPolyline({ points, radius: 0.5 });
  expect(types(path)).toBe("LCL");
  expectNear(path.curves[1].getLength(), (0.5 * PI) / 2, 1e-3);
});

test.each([0, 0.6, 1])(
  "`pieces` gives every radius the same curves, at smoothing %d",
  (smoothing) => {
    const kinds = [1, 0, 4, 99].map((radius) =>
      types(roundedPolyline({ points: square, radius, smoothing, closed: true }, { pieces: 2 })),
    );
    expect(new Set(kinds).size).toBe(1);
  },
);

test.each([
  [{ radius: [1, 2] }, {}, /radius.length .* 4/],
  [{ radius: [1, 1, -1, 1] }, {}, /radius\[2\] .* -1/],
  [{ radius: 1, smoothing: 1.5 }, {}, /smoothing .* 1.5/],
  [{ radius: 1 }, { smoothing: 0.6 }, /smoothing goes beside points/],
])("bad input gets a clear error (%#)", (init, options, message) => {
  expect(() => roundedPolyline({ points: square, ...init }, options)).toThrow(message);
});
