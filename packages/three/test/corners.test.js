import { jointsOf, roughness } from "@bezarc/testing/corners";
import { between, expectNear, forAll } from "@bezarc/testing/helpers";
import { DOMParser } from "linkedom";
import * as THREE from "three";
import { SVGLoader } from "three/examples/jsm/loaders/SVGLoader.js";
import { describe, expect, test, vi } from "vitest";
import {
  ArcPath,
  arcCurve,
  curveFromJSON,
  filletCorners,
  harmonize,
  inSpace,
  replaceArcs,
  smoothCorners,
  smoothJoints,
  unite,
} from "../src/index.ts";
import {
  areaOf,
  card,
  controls,
  expectFinite,
  expectJoined,
  types,
  v,
  viaText,
  Wave,
} from "./helpers.js";

const { PI } = Math;
const curvesOf = (path) => path.curves.map(controls);
const square = (half) => [v(-half, -half), v(half, -half), v(half, half), v(-half, half)];
const ell = [v(0, 0), v(8, 0), v(8, 3), v(3, 3), v(3, 8), v(0, 8)];
const filled = (shape) => areaOf(new THREE.ShapeGeometry(shape, 32));
/** What a right angle loses to a fillet. */
const loss = (radius) => (1 - PI / 4) * radius ** 2;

describe("filletCorners", () => {
  test("closes a shape as three does, and leaves an open path open", () => {
    const given = new THREE.Shape(square(4));
    const before = viaText(given);
    const shape = filletCorners(given, { radius: 1 });
    expect(viaText(given)).toEqual(before);
    expect([shape.constructor, types(shape)]).toEqual([THREE.Shape, "LCLCLCLC"]);
    expectJoined(shape, true);
    expect(shape.currentPoint).toEqual(shape.getPoint(1));
    expectNear([filled(shape), shape.curvatureError], [64 - 4 * loss(1), 0.01164], 0.005);

    const path = new THREE.Path(square(4));
    expect(types(filletCorners(path, { radius: 1 }))).toBe("LCLCL");
    expect(types(filletCorners(path.clone().closePath(), { radius: 1 }))).toBe("LCLCLCLC");
    path.autoClose = true;
    expect(types(filletCorners(path, { radius: 1 }))).toBe("LCLCLCLC");
  });

  test("takes the corners of a hole for concave, whichever way either runs", () => {
    for (const outer of [square(5), square(5).reverse()]) {
      for (const inner of [square(3), square(3).reverse()]) {
        const frame = new THREE.Shape(outer);
        frame.holes.push(new THREE.Path(inner), new THREE.Path());
        const shape = filletCorners(frame, { radius: 0.5, innerRadius: 2 });
        expect(shape.holes.pop().curves).toEqual([]);
        expectNear(filled(shape), 64 - 4 * loss(0.5) + 4 * loss(2), 0.02);
      }
    }
  });

  test("asks a function for each corner's radius", () => {
    const asked = [];
    const radius = ({ point }, turn, index) => {
      asked.push([point.x, point.y, turn, index]);
      return index === 1 ? 1 : 0;
    };
    const shape = filletCorners(new THREE.Shape(ell), { radius });
    expectNear(
      asked,
      ell.map(({ x, y }, i) => [x, y, i === 3 ? -PI / 2 : PI / 2, i]),
    );
    expectNear(filled(shape), 39 - loss(1), 0.002);
  });

  test.each([3, 4])("with smoothing leaves no jump, at degree %d", (degree) => {
    forAll(
      { smoothing: between(0.05, 1), radius: between(0.1, 9) },
      (settings) => {
        const given = new THREE.Shape(ell);
        given.holes.push(new THREE.Path([v(1, 1), v(6, 1), v(1, 2.5)]));
        const shape = filletCorners(given, { ...settings, degree });
        for (const path of [shape, ...shape.holes]) {
          expect(roughness(curvesOf(path), true, 0.1)).toBeLessThan(1e-9);
          expect(types(path)).toMatch(degree === 3 ? /^[LC]+$/ : /^[LQ]+$/);
        }
        expect(shape.curvatureError).toBeLessThanOrEqual(degree === 3 ? 0.0125 : 0.00012);
      },
      10,
    );
  });

  test("rounds corners beside arcs and Béziers", () => {
    const given = new THREE.Shape()
      .moveTo(0, 0)
      .absarc(0, 0, 8, 0, 1)
      .quadraticCurveTo(-3, 6, 0, 0);
    const shape = filletCorners(given, { radius: 0.5, smoothing: 0.6 });
    expect(roughness(curvesOf(shape), true)).toBeLessThan(1e-9);
    expectFinite(new THREE.ExtrudeGeometry(curveFromJSON(viaText(shape))));
    const rail = inSpace(shape);
    expectNear(rail.getTangent(0).toArray(), rail.getTangent(1).toArray());
  });

  test("starts anew after a gap in a path, and bridges one in a shape", () => {
    const draw = (path) =>
      path.moveTo(0, 0).lineTo(4, 0).lineTo(4, 4).moveTo(2, 6).lineTo(0, 6).lineTo(0, 0);
    expect(types(filletCorners(draw(new THREE.Path()), { radius: 0.5 }))).toBe("LCLLCL");
    expect(types(filletCorners(draw(new THREE.Shape()), { radius: 0.5 }))).toBe("LC".repeat(5));
  });

  test("finds the holes of SVGLoader's ShapePath, and takes lists", () => {
    vi.stubGlobal("DOMParser", DOMParser);
    const d = "M-5 -5H5V5H-5ZM-3 -3V3H3V-3Z";
    const { paths } = new SVGLoader().parse(
      `<svg xmlns="http://www.w3.org/2000/svg"><path d="${d}"/></svg>`,
    );
    const [{ subPaths }] = filletCorners(paths, { radius: 1, innerRadius: 0 });
    expect(subPaths.map(types)).toEqual(["LCLCLCLC", "LLL"]);
  });
});

describe("smoothCorners", () => {
  test.each([1, 1.4])(
    "eases three's arcs of radius %d, and its cubics for them, once",
    (radius) => {
      for (const given of [card(radius), replaceArcs(card(radius))]) {
        const shape = smoothCorners(given);
        expectJoined(shape, true);
        expect(roughness(curvesOf(shape), true)).toBeLessThan(1e-9);
        expect(curvesOf(smoothCorners(shape))).toEqual(curvesOf(shape));
      }
    },
  );

  test("eases a pill in a hole with quartics, and at 0 only fits the arcs", () => {
    const plate = new THREE.Shape(square(20));
    plate.holes.push(card(2));
    const [hole] = smoothCorners(plate, { degree: 4, smoothing: 0.5 }).holes;
    expect(types(hole)).toMatch(/^(LQ+){2}$/);
    expect(roughness(curvesOf(hole), true)).toBeLessThan(1e-9);
    expectNear(curvesOf(smoothCorners(card(1), { smoothing: 0 })), curvesOf(replaceArcs(card(1))));
  });
});

test("harmonize slides a joint of cubics, and leaves arcs exact", () => {
  const given = new THREE.Shape()
    .moveTo(0, 0)
    .bezierCurveTo(0, 2, 1, 4, 3, 4)
    .bezierCurveTo(6, 4, 8, 3, 8, 0)
    .absarc(4, 0, 4, 0, PI, true);
  const joint = (shape) => jointsOf(curvesOf(shape).slice(0, 2))[0];
  const shape = harmonize(given);
  expect([joint(given).jump > 0.1, joint(shape).jump < 1e-12]).toEqual([true, true]);
  expect([viaText(shape.curves[2]), shape.distanceError]).toEqual([viaText(given.curves[2]), 0]);
  expect(curvesOf(harmonize(given, { tolerance: 1e-3 }))[0]).toEqual(curvesOf(given)[0]);
});

test.each([
  ["filletCorners", (shape) => filletCorners(shape, { radius: 0.5, smoothing: 0.6 }), 2],
  ["smoothCorners", smoothCorners, 0],
  ["harmonize", harmonize, 0],
])("%s keeps splines and a user's own curves", (_, operation, rounded) => {
  const given = new THREE.Shape();
  given.add(new Wave(0.5));
  given
    .moveTo(8, 0)
    .lineTo(9, 4)
    .lineTo(8, 8)
    .splineThru([v(6, 7), v(4, 9), v(2, 8)])
    .lineTo(-1, 5)
    .lineTo(0, 0);
  const shape = operation(given);
  expect(shape.curves[0].getPoints()).toEqual(new Wave(0.5).getPoints());
  const spline = (path) => path.curves.find((curve) => curve.isSplineCurve).points;
  expect(spline(shape)).toEqual(spline(given));
  expect(shape.curves.length).toBe(given.curves.length + 3 * rounded);
  expectJoined(shape, true);
});

test("an arc that is one point stays where it is", () => {
  for (const operation of [
    smoothCorners,
    harmonize,
    (path) => filletCorners(path, { radius: 1 }),
  ]) {
    const shape = operation(new THREE.Shape().absarc(1, 2, 3, 0, 0));
    expect([shape.getLength(), shape.getPoints()]).toEqual([0, [v(4, 2)]]);
  }
});

const triangle = new THREE.Shape(ell.slice(0, 3));
test.each([
  [() => filletCorners(triangle), /options/],
  [() => filletCorners(triangle, {}), /radius .* undefined/],
  [() => filletCorners(triangle, { radius: () => -1 }), /radius of corner 0 .* -1/],
  [() => filletCorners(new THREE.LineCurve(), { radius: 1 }), /a Path, a Shape/],
  [() => filletCorners(inSpace(triangle), { radius: 1 }), /must be 2D/],
  [() => smoothCorners([], { smoothing: 2 }), /smoothing .* 2/],
  [() => harmonize(triangle.clone().lineTo(Number.NaN, 0)), /NaN/],
])("bad input gets a clear error (%#)", (call, message) => {
  expect(call).toThrow(message);
});

test("a path that ends a hair from its start is closed, and one that ends further away is not", () => {
  const square = (gap) =>
    new THREE.Path().moveTo(0, 0).lineTo(100, 0).lineTo(100, 100).lineTo(0, 100).lineTo(0, gap);
  const [near, far] = [0.01, 1].map((gap) => filletCorners(square(gap), { radius: 10 }));
  const cubicsIn = ({ curves }) => curves.filter(({ type }) => type === "CubicBezierCurve").length;
  expect([near, far].map(cubicsIn)).toEqual([4, 3]);
  expect(near.getPoint(1)).toEqual(near.getPoint(0));
  expect(smoothCorners(square(0.01)).curves).toEqual(square(0.01).curves);
});

function added(path) {
  const outer = new ArcPath();
  outer.add(path);
  return outer;
}

test.each([
  ["replaceArcs", replaceArcs],
  ["inSpace", inSpace],
  ["filletCorners", (path) => filletCorners(path, { radius: 0 })],
  ["smoothCorners", smoothCorners],
  ["harmonize", harmonize],
  ["smoothJoints", smoothJoints],
  ["unite", (path) => unite(path)[0]],
  ["ArcPath.add", added],
])("%s keeps the errors of an arc that was added to a plain path", (_, operation) => {
  const arc = arcCurve(new THREE.EllipseCurve(0, 0, 5, 5, 0, 1.5));
  const path = new THREE.Path();
  path.add(arc);
  path.add(new THREE.LineCurve(arc.getPoint(1), v(0, 0)));
  const { curvatureError, distanceError } = operation(path);
  expect(distanceError).toBeGreaterThan(0);
  expect([curvatureError, distanceError]).toEqual([arc.curvatureError, arc.distanceError]);
});
