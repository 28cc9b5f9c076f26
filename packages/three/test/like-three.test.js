/** Wherever one of three's own curves or shapes works, ours must, and give the same. */
import { centerArc, Pen } from "@bezarc/core";
import { at, expectNear, forAll } from "@bezarc/testing/helpers";
import fc from "fast-check";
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
  inSpace,
  replaceArcs,
  roundedPolyline,
} from "../src/index.ts";
import {
  areaOf,
  card,
  controls,
  expectFinite,
  expectJoined,
  shares,
  types,
  v,
  viaText,
  Wave,
} from "./helpers.js";

const { PI } = Math;
const one = fc.constantFrom;
const radius = one(0, 1e-200, 1e-9, 1, 2, -2);
const ellipse = fc
  .tuple(
    one(0, 5),
    radius,
    radius,
    one(0, 1, -PI),
    one(0, 1e-17, 1e-9, -1e-9, 1, PI, -4, 2 * PI, 9),
    fc.boolean(),
    one(0, 0.4),
  )
  .map(([x, rx, ry, start, sweep, clockwise, rotation]) => [
    x,
    1,
    rx,
    ry,
    start,
    start + sweep,
    clockwise,
    rotation,
  ]);
const options = one({}, { degree: 2 }, { degree: 4 }, { pieces: 8 }, { tolerance: 1e-4 });
const numbers = (value) => [value].flat().map((part) => part.toArray?.() ?? part);

describe("degenerate arcs", () => {
  test("answer every call as the EllipseCurve does", () => {
    forAll(
      { ellipse, options },
      ({ ellipse, options }) => {
        const theirs = new THREE.EllipseCurve(...ellipse);
        const ours = arcCurve(theirs, options);
        const calls = [
          (curve) => curve.getLength(),
          (curve) => [0, 1].map((t) => curve.getPoint(t)),
          (curve) => [0, 0.3, 1].map((t) => curve.getPointAt(t, v(9, 9))),
          (curve) => curve.getSpacedPoints(3),
          (curve) => [curve.getPoints()[0], curve.getPoints().at(-1)],
          (curve) => curve.getPoint(curve.getUtoTmapping(0, curve.getLength())),
        ];
        const parents = [ours, theirs].map((curve) => {
          const parent = new THREE.CurvePath();
          parent.curves = [new THREE.LineCurve(v(-3, 0), theirs.getPoint(0)), curve];
          return parent;
        });
        for (const call of calls) {
          for (const curve of [ours, ours.clone(), curveFromJSON(viaText(ours))]) {
            expectNear(numbers(call(curve)), numbers(call(theirs)), 0.06);
          }
        }
        expectNear(parents[0].getLength(), parents[1].getLength(), 0.06);
        expectNear(
          numbers(parents[0].getSpacedPoints(3)),
          numbers(parents[1].getSpacedPoints(3)),
          0.06,
        );
        const rest = [0, 0.5, 1].flatMap((t) => [...ours.getTangentAt(t), ours.getCurvature(t)]);
        expect(rest.every(Number.isFinite)).toBe(true);
      },
      40,
    );
  });

  test("fill and extrude in shapes and holes as three's do", () => {
    const rims = [
      (ellipse) => new THREE.Shape().absellipse(...ellipse),
      (ellipse) =>
        new THREE.Shape()
          .moveTo(-9, 1)
          .lineTo(0, -9)
          .absellipse(...ellipse),
      (ellipse) =>
        new THREE.Shape()
          .absellipse(...ellipse)
          .lineTo(ellipse[0], 1)
          .closePath(),
      (ellipse) => {
        const plate = new THREE.Shape([v(-9, -9), v(9, -9), v(9, 9), v(-9, 9)]);
        plate.holes.push(new THREE.Path().absellipse(...ellipse));
        return plate;
      },
    ];
    const works = (make) => {
      try {
        return make().attributes.position.array.every(Number.isFinite);
      } catch {
        return false;
      }
    };
    forAll(
      { ellipse, options, rim: one(...rims) },
      ({ ellipse, options, rim }) => {
        const theirs = rim(ellipse);
        const ours = replaceArcs(theirs, options);
        expectNear(ours.getLength(), theirs.getLength(), 0.06);
        expectNear(numbers(ours.getSpacedPoints(4)), numbers(theirs.getSpacedPoints(4)), 0.06);
        for (const Geometry of [THREE.ShapeGeometry, THREE.ExtrudeGeometry]) {
          if (works(() => new Geometry(theirs))) expect(works(() => new Geometry(ours))).toBe(true);
        }
        const area = (shape) => THREE.ShapeUtils.area((shape.holes[0] ?? shape).getPoints(40));
        expectNear(area(ours), area(theirs), 0.1);
      },
      40,
    );
  });

  test("grow from one point, in the plane and in space", () => {
    const flat = arcCurve(centerArc({ center: at(1, 2), radius: 3, start: 0, sweep: 0 }));
    const around = arcCurveAround({
      center: v(0, 0, 0),
      axis: v(0, 1, 0),
      from: v(2, 0, 0),
      sweep: 0,
    });
    expect([flat.getLength(), flat.getPoints(), flat.getCurvature(1)]).toEqual([0, [v(4, 2)], 0]);
    expect([around.getLength(), around.getPoint(0.5)]).toEqual([0, v(2, 0, 0)]);
    expectFinite(new THREE.TubeGeometry(around));
  });

  test("do not hide the direction of the curves beside them", () => {
    const still = () => arcCurve(new THREE.ArcCurve(0.1, 0.3, 1, 0, 0), { pieces: 2 });
    const path = still();
    path.add(new THREE.LineCurve(v(1.1, 0.3), v(1.1, 5)));
    path.add(new ArcPath());
    expect([path.getTangent(0), path.getTangent(1)]).toEqual([v(0, 1), v(0, 1)]);
  });

  test("get the same curves as any other when `pieces` is given", () => {
    forAll({ ellipse }, ({ ellipse }) => {
      expect(types(arcCurve(new THREE.EllipseCurve(...ellipse), { pieces: 2 }))).toBe("CC");
    });
    for (const r of [0, 0.3, 1, 2]) {
      expect(types(replaceArcs(card(r), { pieces: 1 }))).toBe("LCLCLCLC");
    }
    expect(types(replaceArcs(card(0)))).toBe("LLLL");
  });
});

describe("paths joined with add()", () => {
  const join = () => {
    const path = arcCurveThrough(v(1, 0, 0), v(0, 1, 0), v(-1, 0, 0), { degree: 4 });
    const inner = new THREE.CurvePath();
    inner.add(arcCurveThrough(v(-1, 0, 0), v(-3, -2, 0), v(-5, 0, 0)));
    path.add(inner.curves[0]);
    inner.curves = [new THREE.LineCurve3(v(-5, 0, 0), v(-5, PI, 0))];
    path.add(inner);
    return path;
  };

  test("know their tangents, curvature and errors", () => {
    const path = join();
    expectNear(
      [0.1, 0.5, 0.9].map((t) => path.getCurvature(t)),
      [1, 0.5, 0],
      0.006,
    );
    expectNear(numbers([path.getTangent(0), path.getTangent(1)]), [0, 1, 0, 0, 1, 0]);
    expectNear(path.curvatureError, 0.01164, 1e-5);
  });

  test("take a matrix", () => {
    const [before, path] = [join(), join()];
    const matrix = new THREE.Matrix4().makeRotationY(1).scale(v(2, 2, 2));
    expect(path.getLength()).toBe(before.getLength());
    path.applyMatrix4(matrix);
    expectNear(
      [path.getLength(), path.distanceError],
      [2 * before.getLength(), 2 * before.distanceError],
    );
    expectNear(path.curves[2].distanceError, path.distanceError);
    for (const t of shares) {
      expectNear(numbers(path.getPoint(t)), numbers(before.getPoint(t).applyMatrix4(matrix)));
    }
  });

  test("are restored from JSON", () => {
    const json = viaText(join());
    for (const path of [curveFromJSON(json), new ArcPath().fromJSON(json), join().clone()]) {
      expect(viaText(path)).toEqual(json);
      expect(path.getCurvature(0.5)).toBe(join().getCurvature(0.5));
    }
  });

  test("give the curvature of three's other curves too", () => {
    const path = new ArcPath();
    path.add(new THREE.EllipseCurve(0, 0, 2, 1, 0, PI, true, 0.3));
    expectNear([path.getCurvature(0), path.getCurvature(0.5)], [-2, -0.25], 1e-9);
    expectNear(numbers(path.getTangent(0)), [Math.sin(0.3), -Math.cos(0.3)]);
    const wave = new ArcPath();
    wave.add(new Wave(1));
    expectNear(wave.getCurvature(1 / 8), -((PI / 2) ** 2), 1e-5);
    const restored = curveFromJSON(viaText(new THREE.ArcCurve(0, 0, 4)));
    expect([restored, restored.getCurvature(0)]).toEqual([new THREE.ArcCurve(0, 0, 4), 0.25]);
  });
});

test("a 2D arc is a Path: it can be drawn on, be a hole, and load with its shape", () => {
  const hole = arcCurve(new THREE.ArcCurve(0, 0, 1, 0, PI))
    .lineTo(0, -1)
    .closePath();
  expect([hole instanceof ArcPath, types(hole.clone())]).toEqual([true, "CCLL"]);
  expectJoined(hole, true);
  const plate = new THREE.Shape([v(-2, -2), v(2, -2), v(2, 2), v(-2, 2)]);
  plate.holes.push(hole);
  for (const shape of [
    plate,
    new THREE.Shape().fromJSON(viaText(plate)),
    curveFromJSON(viaText(plate)),
  ]) {
    expectNear(areaOf(new THREE.ShapeGeometry(shape, 32)), 15 - PI / 2, 0.01);
    expect(shape.holes[0].currentPoint).toEqual(v(0, -1));
  }
});

test("core's Pen draws into a ShapePath, which has no closePath", () => {
  const sink = new THREE.ShapePath();
  const pen = new Pen(sink, { smoothing: 0.6 });
  pen.roundRect(0, 0, 10, 6, 1);
  pen.rect(20, 0, 2, 2);
  expect(sink.subPaths.map(types)).toEqual(["LCCC".repeat(4), "LLLL"]);
  for (const path of sink.subPaths) expectJoined(path, true);
});

describe("replaceArcs", () => {
  const load = () => {
    vi.stubGlobal("DOMParser", DOMParser);
    const ring = "M5 0A5 5 0 0 1 -5 0A5 5 0 0 1 5 0ZM2 0A2 2 0 0 0 -2 0A2 2 0 0 0 2 0Z";
    const svg = `<svg xmlns="http://www.w3.org/2000/svg"><path fill="red" d="${ring}"/><circle r="1"/></svg>`;
    return new SVGLoader().parse(svg).paths;
  };

  test("copies SVGLoader's ShapePath, with its style", () => {
    const [given] = load();
    const before = viaText(given.subPaths);
    const ring = replaceArcs(given);
    expect(viaText(given.subPaths)).toEqual(before);
    expect(ring).toBeInstanceOf(THREE.ShapePath);
    expect([ring.color.getHex(), ring.userData.style.fill]).toEqual([0xff0000, "red"]);
    expect(ring.subPaths.map(types)).toEqual(["CCCC", "CCCC"]);
    expectNear(ring.curvatureError, 0.01164, 1e-5);
    const [ours, theirs] = [ring, given].map(
      (path) => new THREE.ShapeGeometry(path.toShapes(), 64),
    );
    expectNear(areaOf(ours), areaOf(theirs), 0.1);
    ring.lineTo(9, 9);
    expect([types(ring.subPaths[1]), viaText(given.subPaths)]).toEqual(["CCCCL", before]);
  });

  test("takes lists of either, and names an entry that is neither", () => {
    const paths = load();
    expect(replaceArcs(paths).map(({ subPaths }) => subPaths.length)).toEqual([2, 1]);
    const shapes = replaceArcs(
      paths.flatMap((path) => path.toShapes()),
      { degree: 4 },
    );
    expect(shapes.map(types)).toEqual(["QQQQ", "QQQQ"]);
    expect(shapes[0].distanceError).toBeGreaterThan(shapes[1].distanceError);
    expect(() => replaceArcs([paths[0], null])).toThrow(/paths\[1\] must be/);
  });

  test("keeps a user's own kind of curve as it was", () => {
    const path = new THREE.Path();
    path.add(new Wave(2));
    expect(replaceArcs(path).getPoints()).toEqual(path.getPoints());
  });

  test("drops slivers by the size of the whole shape", () => {
    const path = new THREE.Path()
      .moveTo(-1000, 0)
      .lineTo(Math.fround(1e-9), 0)
      .absarc(0, 1e-3, 1e-3, -PI / 2, 0);
    expect(types(replaceArcs(path))).toBe("LC");
    expectJoined(replaceArcs(path));
  });
});

test("three points from a float32 attribute are judged as such", () => {
  const single = (k) => v(...new Float32Array([0.1 * k, 0.7 * k, 0.3 * k]));
  expect(types(arcCurveThrough(single(1), single(7), single(3)))).toBe("L");
  expect(() => arcCurveThrough(v(0, 0, 0), v(1, 1, 0), v(0, 2e-16, 0))).toThrow(/same point/);
});

test("options are read once", () => {
  const circle = new THREE.Shape().absarc(0, 0, 1, 0, PI).absarc(0, 0, 1, PI, 2 * PI);
  const points = [v(0, 0), v(4, 0), v(4, 4), v(0, 4)];
  for (const call of [
    (options) => arcCurve(circle.curves[0], options),
    (options) => replaceArcs(circle, options),
    (options) => inSpace(circle, undefined, options),
    (options) => arcCurveThrough(v(1, 0, 0), v(0, 1, 0), v(0, 0, 1), options),
    (options) => roundedPolyline({ points, radius: 1 }, options),
  ]) {
    const degrees = [4];
    const fickle = Object.create({
      get degree() {
        return degrees.pop() ?? 2;
      },
    });
    expect(call(fickle).curves.map(controls)).toEqual(call({ degree: 4 }).curves.map(controls));
  }
});
