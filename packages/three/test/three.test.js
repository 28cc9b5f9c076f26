import { centerArc } from "@bezarc/core";
import { at, between, expectNear, forAll, radians } from "@bezarc/testing/helpers";
import { curvatureOn, errorsOf, pointOn, tangentOn } from "@bezarc/testing/oracle";
import { DOMParser } from "linkedom";
import * as THREE from "three";
import { SVGLoader } from "three/examples/jsm/loaders/SVGLoader.js";
import { describe, expect, test, vi } from "vitest";
import {
  ArcPath,
  arcCurve,
  arcCurveAround,
  arcCurveThrough,
  curveFromJSON,
  filletCorners,
  QuarticBezierCurve,
  QuarticBezierCurve3,
  replaceArcs,
  roundedPolyline,
} from "../src/index.ts";
import {
  areaOf,
  controls,
  expectFinite,
  expectJoined,
  shares,
  types,
  v,
  viaText,
} from "./helpers.js";

const { PI } = Math;

test("runs on the version of three that its project names", ({ task }) => {
  expect(THREE.REVISION === "160").toBe(task.file.projectName === "three-oldest");
});

describe.each([
  [QuarticBezierCurve, (x, y) => v(x, y)],
  [QuarticBezierCurve3, (x, y) => v(x, y, 0)],
])("%o", (Kind, make) => {
  const points = [
    [0, 0],
    [1, 2],
    [3, 3],
    [5, 1],
    [4, -1],
  ];
  const curve = new Kind(...points.map(([x, y]) => make(x, y)));

  test("fills its target with exact points and tangents, and knows its curvature", () => {
    const target = make(0, 0);
    for (const t of [0, 0.3, 1]) {
      expect(curve.getPoint(t, target)).toBe(target);
      expectNear([target.x, target.y], pointOn(points, t));
      expect(curve.getTangent(t, target)).toBe(target);
      expectNear(
        [target.x, target.y],
        v(...tangentOn(points, t))
          .normalize()
          .toArray(),
      );
      const signed = curvatureOn(points, t);
      expectNear(curve.getCurvature(t), Kind === QuarticBezierCurve ? signed : Math.abs(signed));
    }
    expect(curve.getPoint(0.5)).toStrictEqual(curve.getPoint(0.5, target));
    expect(curve.getCurvatureAt(1)).toBe(curve.getCurvature(1));
  });

  test("clones, copies and survives JSON", () => {
    const measured = new Kind();
    expect(measured.getLength()).toBe(0);
    const json = viaText(curve);
    for (const same of [
      curve.clone(),
      measured.copy(curve),
      new Kind().fromJSON(json),
      curveFromJSON(json),
    ]) {
      expect(same).toBeInstanceOf(Kind);
      expect(controls(same)).toEqual(controls(curve));
      expect(same.v2).not.toBe(curve.v2);
      expect(same.getLength()).toBe(curve.getLength());
    }
  });

  test("has a tangent where a handle has no length", () => {
    const still = new Kind(make(0, 0), make(0, 0), make(0, 1), make(1, 1), make(1, 1));
    expect([still.getTangent(0).y, still.getTangent(1).x]).toEqual([1, 1]);
  });
});

describe("arcCurve", () => {
  test.each([
    [2, THREE.QuadraticBezierCurve],
    [3, THREE.CubicBezierCurve],
    [4, QuarticBezierCurve],
  ])("of degree %d has exact joints and tangents, and the measured errors", (degree, Kind) => {
    const path = arcCurve(centerArc({ center: at(0, 0), radius: 2, start: 0, sweep: 2 * PI }), {
      degree,
    });
    expect(path).toBeInstanceOf(THREE.CurvePath);
    expect(new Set(path.curves.map((curve) => curve.constructor))).toEqual(new Set([Kind]));
    expectJoined(path, true);
    const { curvature, distance } = errorsOf(path.curves.map(controls), { rx: 2 });
    expectNear([path.curvatureError, path.distanceError], [curvature, distance], 1e-6);
    expectNear(
      [0, 0.25, 1].map((t) => path.getTangentAt(t).toArray()),
      [0, 1, -1, 0, 0, 1],
    );
    for (const t of shares) expectNear(path.getCurvature(t), 0.5, path.curvatureError / 2 + 1e-15);
  });

  const angles = [
    [0, PI / 2],
    [PI / 2, 0],
    [1, 1],
    [0, 2 * PI],
    [2 * PI, 0],
    [0, -2 * PI],
    [0, 4 * PI],
    [0, 3 * PI],
    [0, 2 * PI + 1e-9],
    [0, 1e-12],
  ];
  test.each(angles)("follows an EllipseCurve from %d to %d", (start, end) => {
    for (const clockwise of [false, true, 1]) {
      for (const [rx, ry] of [
        [3, 2],
        [-3, 2],
        [3, -2],
        [-3, -2],
      ]) {
        const ellipse = new THREE.EllipseCurve(1, 2, rx, ry, start, end, clockwise, 0.4);
        const { curves } = arcCurve(ellipse, { degree: 4 });
        expect(types({ curves })).toMatch(start === end ? /^L$/ : /^Q+$/);
        for (const [i, curve] of curves.entries()) {
          for (const t of [0, 0.5, 1]) {
            expectNear(
              curve.getPoint(t).toArray(),
              ellipse.getPoint((i + t) / curves.length).toArray(),
              2e-5,
            );
          }
        }
      }
    }
  });

  test("takes a + 2π for a full circle from every whole degree", () => {
    for (let degrees = 0; degrees < 360; degrees++) {
      const a = radians(degrees);
      expect(types(arcCurve(new THREE.ArcCurve(0, 0, 1, a, a + 2 * PI)))).toBe("CCCC");
    }
  });

  test("draws a flat ellipse as lines", () => {
    expect(arcCurve(new THREE.EllipseCurve(0, 0, 2, 0)).getLength()).toBe(8);
  });
});

describe("replaceArcs", () => {
  const plate = () => {
    const shape = new THREE.Shape().moveTo(0, -2).lineTo(6, -2);
    shape
      .absarc(6, 0, 2, -PI / 2, PI / 2)
      .lineTo(0, 2)
      .absarc(0, 0, 2, PI / 2, 1.5 * PI);
    shape.holes.push(new THREE.Path().absarc(3, 0, 1, 0, 2 * PI, true));
    return shape;
  };

  test.each([3, 4])("copies a shape with its holes, at degree %d", (degree) => {
    const original = plate();
    const before = viaText(original);
    const shape = replaceArcs(original, { degree });
    expect(viaText(original)).toEqual(before);
    expect(shape.constructor).toBe(THREE.Shape);
    expect([types(shape), types(shape.holes[0])].join().replaceAll("Q", "C")).toBe("LCCLCC,CCCC");
    expectJoined(shape, true);
    expectNear(shape.curvatureError, degree === 3 ? 0.01164 : 0.00012, 1e-5);

    expectNear(areaOf(new THREE.ShapeGeometry(shape, 64)), 24 + 3 * PI, 0.02);
    expectFinite(new THREE.ExtrudeGeometry(shape, { depth: 1 }));
    const restored = curveFromJSON(viaText(shape));
    expect([restored.constructor, restored.extractPoints(4)]).toEqual([
      THREE.Shape,
      shape.extractPoints(4),
    ]);
  });

  test("converts what SVGLoader yields, without its slivers", () => {
    vi.stubGlobal("DOMParser", DOMParser);
    forAll(
      { x: between(1, 9), y: between(1, 9), r: between(0.5, 9) },
      ({ x, y, r }) => {
        const d = `M0 0L${x} ${y}A${r} ${r} 0 0 0 ${x + 3} ${y - 1}L20 0Z`;
        const { paths } = new SVGLoader().parse(
          `<svg xmlns="http://www.w3.org/2000/svg"><path d="${d}"/></svg>`,
        );
        const path = replaceArcs(paths[0].subPaths[0]);
        expect(types(path)).toMatch(/^LC+L$/);
        expectJoined(path);
      },
      60,
    );
  });
});

describe("in space", () => {
  test("an arc passes through three points, on their circle", () => {
    const angle = between(0.1, 3);
    forAll(
      { first: angle, second: angle, tilt: angle },
      ({ first, second, tilt }) => {
        const [axis, center] = [v(1, 2, 3).normalize(), v(5, -1, 2)];
        const on = (t) =>
          v(2 * Math.cos(t), 2 * Math.sin(t), 0)
            .applyAxisAngle(axis, tilt)
            .add(center);
        const [a, b, c] = [0, first, first + second].map(on);
        const path = arcCurveThrough(a, b, c, { degree: 4 });
        expect([path.getPoint(0), path.getPoint(1)]).toEqual([a, c]);
        expectJoined(path);
        expectNear(path.getPointAt(first / (first + second)).toArray(), b.toArray(), 1e-4);
        for (const t of shares)
          expectNear(path.getPoint(t).distanceTo(center), 2, path.distanceError + 1e-12);
      },
      40,
    );
  });

  test("an arc turns about an axis by the right-hand rule", () => {
    const around = { center: v(0, 0, -5), axis: v(0, 0, 3), from: v(2, 0, 1) };
    expectNear(
      arcCurveAround({ ...around, sweep: PI / 2 })
        .getPoint(1)
        .toArray(),
      [0, 2, 1],
    );
    expectJoined(arcCurveAround({ ...around, axis: v(1, 2, 3) }), true);
  });

  const square = [v(0, 0, 0), v(4, 0, 0), v(4, 4, 0), v(0, 4, 0)];
  test.each([
    ["open", square, 1, false, "LCLCL", 12 - 4 + PI],
    ["closed", [...square, square[0]], 1, true, "CLCLCLCL", 8 + 2 * PI],
    ["clamped", square, 99, true, "CCCC", 4 * PI],
    ["sharp", square, 0, true, "LLLL", 16],
    ["straight on", [v(0, 0, 0), v(0.1, 0.2, 0.2), v(0.1, 0.2, 0.2), v(1, 2, 2)], 1, false, "L", 3],
    ["doubled back", [v(0, 0, 0), v(1, 2, 2), v(0, 0, 0)], 1, false, "LL", 6],
  ])("a polyline: %s", (_, points, radius, closed, expected, length) => {
    const path = roundedPolyline({ points, radius, closed });
    expect(types(path)).toBe(expected);
    expectNear(path.getLength(), length, 0.01);
    expectJoined(path, closed);
    expectFinite(new THREE.TubeGeometry(path, 64, 0.1, 6, closed));
  });

  test("a crooked polyline is smooth at every joint, and feeds every geometry", () => {
    const points = [v(0, 0, 0), v(3, 1, 0), v(3.5, 1, 1), v(-2, 4, 2), v(1, 1, 5)];
    const path = roundedPolyline({ points, radius: 1.5, closed: true }, { degree: 4 });
    for (const end of path.getCurveLengths().slice(0, -1)) {
      const [before, after] = [-1e-9, 1e-9].map((step) =>
        path.getTangent(end / path.getLength() + step),
      );
      expectNear(before.toArray(), after.toArray(), 1e-6);
    }
    const profile = replaceArcs(new THREE.Shape().absarc(0, 0, 0.1, 0, 2 * PI));
    expectFinite(new THREE.ExtrudeGeometry(profile, { extrudePath: path, steps: 50 }));
    const line = new THREE.BufferGeometry().setFromPoints(path.getPoints(4));
    const lines = types(path).split("L").length - 1;
    expect(line.attributes.position.count).toBe(4 * (path.curves.length - lines) + lines + 1);
  });

  test("a matrix moves the path, and scales its length and distance error", () => {
    const path = arcCurveThrough(v(1, 0, 0), v(0, 1, 0), v(-1, 0, 0));
    const [length, { distanceError }] = [path.getLength(), path];
    const matrix = new THREE.Matrix4()
      .makeRotationX(1)
      .scale(v(3, 3, 3))
      .setPosition(1, 2, 3);
    const moved = path.clone().applyMatrix4(matrix);
    expectNear(moved.getPoint(0.3).toArray(), path.getPoint(0.3).applyMatrix4(matrix).toArray());
    expectNear([moved.getLength(), moved.distanceError], [3 * length, 3 * distanceError]);
    expect(() => path.applyMatrix4(new THREE.PerspectiveCamera().projectionMatrix)).toThrow(
      /affine/,
    );
  });

  test("collinear points give a line", () => {
    for (const b of [v(0.2, 0.4, 0.6), v(0.1, 0.2, 0.3), v(0.7, 1.4, 2.1)]) {
      expect(types(arcCurveThrough(v(0.1, 0.2, 0.3), b, v(0.3, 0.6, 0.9)))).toBe("L");
    }
  });

  const [zero, one] = [v(0, 0, 0), v(1, 1, 1)];
  test.each([
    [() => arcCurveThrough(one, zero, one), /same point/],
    [() => arcCurveThrough(zero, v(1, Number.NaN, 0), one), /b.y .* NaN/],
    [() => arcCurveThrough(zero, v(1, 0), one), /b.z .* undefined/],
    [() => arcCurveAround({ center: zero, axis: zero, from: one }), /axis must not be/],
    [() => arcCurveAround({ center: zero, axis: one, from: one }), /on the axis/],
    [() => arcCurveAround(), /init must be/],
    [
      () =>
        filletCorners(Object.assign(new THREE.Path(), { curves: [new THREE.SplineCurve([])] }), {
          radius: 1,
        }),
      /has no points/,
    ],
    [() => roundedPolyline({ points: [one, one], radius: 1 }), /two distinct/],
    [() => roundedPolyline({ points: [zero, one], radius: -1 }), /radius .* -1/],
    [() => curveFromJSON({ type: "Spiral" }), /Spiral/],
  ])("bad input gets a clear error (%#)", (call, message) => {
    expect(call).toThrow(message);
  });
});

test("a path stored in format 1 opens whole, and a newer format is refused", () => {
  const common = { arcLengthDivisions: 200 };
  const quartic = { v0: [1, 0, 0], v1: [2, 0, 0], v2: [3, 1, 0], v3: [3, 2, 0], v4: [3, 3, 1] };
  const stored = {
    ...common,
    type: "ArcPath",
    autoClose: false,
    curves: [
      { ...common, type: "LineCurve3", v1: [0, 0, 0], v2: [1, 0, 0] },
      { ...common, type: "QuarticBezierCurve3", ...quartic },
    ],
    bezarc: { version: 1, curvatureError: 0.25, distanceError: 0.5 },
  };
  const path = curveFromJSON(stored);
  expect(path).toBeInstanceOf(ArcPath);
  expect(viaText(path.clone())).toMatchObject(stored);
  expect(() => curveFromJSON({ ...stored, bezarc: { version: 2 } })).toThrow(/version 2/);
});
