import { between, expectNear, forAll } from "@bezarc/testing/helpers";
import { curvatureOn } from "@bezarc/testing/oracle";
import fc from "fast-check";
import { afterEach, describe, expect, test } from "vitest";
import { anchors, builds, controlsOf, handles, jointsOf, kinksOf } from "./builds.js";

/** The step in curvature at each joint: the worse by Paper's measure and by the independent one. */
const jumpsOf = (path) =>
  jointsOf(path).map(([a, b]) => {
    const measured = (curve, t) =>
      curve.hasHandles() ? curvatureOn(controlsOf([curve])[0], t) : 0;
    return Math.max(
      Math.abs(a.getCurvatureAtTime(1) - b.getCurvatureAtTime(0)),
      Math.abs(measured(a, 1) - measured(b, 0)),
    );
  });

function expectG2(path, radius) {
  expect(jointsOf(path).length).toBeGreaterThan(1);
  expect(Math.max(...kinksOf(path))).toBeLessThan(1e-5);
  expect(Math.max(...jumpsOf(path)) * radius).toBeLessThan(1e-8);
}

/** The radius in the middle of each curve that is no line. */
const radiiOf = ({ curves }) =>
  curves
    .filter((curve) => curve.hasHandles())
    .map((curve) => Math.round(1 / Math.abs(curve.getCurvatureAtTime(0.5))));

const jsonOf = (item) => item.exportJSON({ precision: 16 });

describe.each(builds)("$name", ({ paper, arcs }) => {
  const { CompoundPath, Group, Path, Point, Shape } = paper;
  afterEach(() => paper.project.clear());

  const box = { point: [10, 20], size: [200, 120] };
  const star = () => new Path.Star([0, 0], 5, 50, 120);
  const smoothing = fc.oneof(between(0.05, 1), fc.constant(1));

  describe("rectangle", () => {
    test("has no jump at any smoothing, and keeps its bounds and the middle of each corner", () => {
      forAll(
        { smoothing, radius: between(1, 30) },
        ({ smoothing, radius }) => {
          const path = arcs.rectangle({ ...box, radius, smoothing });
          expectG2(path, radius);
          expectNear(
            [path.bounds.x, path.bounds.y, path.bounds.right, path.bounds.bottom],
            [10, 20, 210, 140],
            1e-9,
          );
          const middle = new Point(10, 20).add(radius * (1 - Math.SQRT1_2));
          expect(path.getNearestPoint(middle).getDistance(middle)).toBeLessThan(0.002 * radius);
          expect(path.curvatureError).toBeLessThanOrEqual(0.0125);
        },
        15,
      );
    });

    test("starts at the bottom left and runs clockwise, with three curves a corner at 0.6", () => {
      const path = arcs.rectangle(new paper.Rectangle(box), 10, { smoothing: 0.6 });
      expect([path.curves.length, path.clockwise, path.smoothing]).toEqual([16, true, undefined]);
      expectNear(anchors(path)[0], [10 + 13.369, 140], 1e-3);
    });

    test.each([[[200, 40]], [[40, 200]]])("smooths the ends of a pill of %j", (size) => {
      expectG2(arcs.rectangle({ point: [0, 0], size, radius: 20, smoothing: 0.6 }), 20);
    });

    test("smooths elliptical corners", () => {
      expectG2(arcs.rectangle({ ...box, radius: [40, 15], smoothing: 0.6 }), 15);
    });
  });

  describe("roundedPolygon", () => {
    test("has no jump, however short its sides are", () => {
      forAll(
        { smoothing, radius: between(1, 200) },
        ({ smoothing, radius }) => {
          expectG2(arcs.roundedPolygon({ points: star().segments, radius, smoothing }), 1);
        },
        10,
      );
    });

    test("takes a radius for each point, open or closed", () => {
      const points = anchors(new Path.Rectangle(box));
      const radius = [5, 0, 15, 20];
      expect(radiiOf(arcs.roundedPolygon({ points, radius }))).toEqual([5, 15, 20]);
      const open = arcs.roundedPolygon({ points, radius, closed: false });
      expect([radiiOf(open), anchors(open)[0], anchors(open).at(-1)]).toEqual([
        [15],
        points[0],
        points[3],
      ]);
      expect(() => arcs.roundedPolygon({ points, radius: [1, 2] })).toThrow(/one for each point/);
    });

    test("rounds a hexagon that starts at the origin and repeats its first point", () => {
      const points = Array.from({ length: 7 }, (_, i) =>
        new Point({ angle: 60 * i, length: 10 }).subtract(10, 0),
      );
      expect(radiiOf(arcs.roundedPolygon({ points, radius: 2 }))).toEqual(Array(6).fill(2));
    });
  });

  test.each([0.6, 1])("pieces keeps the count of a shape with smoothing %d", (smoothing) => {
    const counts = (name, form) =>
      new Set(
        [0, 1e-9, 5, 50, 60, 1e4].map(
          (radius) => arcs[name]({ ...form, radius, smoothing, pieces: 2 }).segments.length,
        ),
      );
    expect([...counts("rectangle", box)]).toEqual([28]);
    expect([...counts("roundedPolygon", { points: star().segments })]).toEqual([70]);
  });

  describe("filletCorners", () => {
    test("rounds a path in place, as roundedPolygon draws it, and a second call finds nothing", () => {
      const path = star().set({ fillColor: "#f00", name: "star", data: { id: 1 } });
      const options = { radius: 8, smoothing: 0.6 };
      const drawn = arcs.roundedPolygon({ points: path.segments, ...options });
      const [change, ...more] = arcs.filletCorners(path, options);
      expect([
        change.path === path,
        more,
        path.fillColor.red,
        path.name,
        path.data,
        path.index,
      ]).toEqual([true, [], 1, "star", { id: 1 }, 0]);
      expectNear([path.area, change.curvatureError], [drawn.area, drawn.curvatureError], 1e-6);
      expectG2(path, 8);
      expect(arcs.filletCorners(path, options)).toEqual([]);
    });

    test("rounds corners between curves", () => {
      const path = new Path.Circle([0, 0], 50).unite(new Path.Rectangle([20, -20], [90, 40]));
      arcs.filletCorners(path, { radius: 6, smoothing: 0.6 });
      expect(Math.max(...kinksOf(path))).toBeLessThan(1e-5);
      expect(path.getCrossings(path)).toEqual([]);
    });

    test("keeps the segments that no corner touches, bit for bit", () => {
      const path = new Path("M.1.2c10.1 30.3 20.7 30.1 40.3 10.9s30.1-20.3 50.7.1l40 40v-90h60");
      path.firstSegment.handleIn = [-3, -4];
      const kept = path.segments.slice(0, 2);
      const [points, tips] = [anchors(path), handles(path)];
      kept[1].selected = true;
      arcs.filletCorners(path, { radius: (corner) => (corner.segment === 3 ? 5 : 0) });
      expect(kept.map(({ index }) => index)).toEqual([0, 1]);
      expect([anchors(path).slice(0, 3), handles(path).slice(0, 2)]).toEqual([
        points.slice(0, 3),
        tips.slice(0, 2),
      ]);
      expect([kept[1].selected, anchors(path).slice(-2), path.segments.length]).toEqual([
        true,
        points.slice(-2),
        8,
      ]);
    });

    test("leaves each corner's segment at that corner", () => {
      const path = star();
      const corners = path.segments.map((segment) => [segment, segment.point.clone()]);
      arcs.filletCorners(path, { radius: 3, smoothing: 0.6 });
      for (const [segment, point] of corners) {
        expect(segment.path).toBe(path);
        expect(segment.point.getDistance(point)).toBeLessThan(12);
      }
    });

    test.each([true, false])("gives a hole the inner radius (clockwise: %s)", (clockwise) => {
      const hole = new Path.Rectangle([50, 50], [60, 60]).set({ clockwise });
      const frame = new CompoundPath({
        children: [new Path.Rectangle(box), hole],
        fillRule: "evenodd",
      });
      arcs.filletCorners(frame, { radius: 12, innerRadius: 4 });
      expect(frame.children.map(radiiOf)).toEqual([Array(4).fill(12), Array(4).fill(4)]);
    });

    test("works in each shape's own coordinates, and a compound path's children in its", () => {
      const scaled = new Path.Rectangle({ ...box, applyMatrix: false, scaling: 3 });
      const hole = new Path.Rectangle({ point: [0.1, 0.7], size: [20, 20], applyMatrix: false });
      hole.scale(2).rotate(17).translate(100, 70);
      const frame = new CompoundPath([new Path.Rectangle(box), hole]);
      const matrices = [scaled, hole].map(({ matrix }) => matrix.values);
      const sharp = anchors(hole)[0];
      const innerRadius = ({ segment }) => (segment === 0 ? 0 : 4);
      arcs.filletCorners(new Group([scaled, frame]), { radius: 12, innerRadius });
      expect([scaled, hole].map(radiiOf)).toEqual([Array(4).fill(12), [2, 2, 2]]);
      expect([scaled, hole].map(({ matrix }) => matrix.values)).toEqual(matrices);
      expect(anchors(hole)[0]).toEqual(sharp);
    });

    test("tells a function for the radius of each corner", () => {
      const paths = [new Path("M0 0h9v9"), new Path("M0 0h9v-9")];
      const seen = [];
      const radius = ({ path, point }, turn, index) => seen.push([path.id, point, turn, index]);
      arcs.filletCorners(paper.project, { radius });
      expect(seen).toEqual(
        paths.map(({ id }, i) => [id, { x: 9, y: 0 }, ((-1) ** i * Math.PI) / 2, 0]),
      );
    });

    test("rounds the corner where rounded path data ends a hair off its start", () => {
      const path = new Path("M0 0h40v40h-40l.001-39.999z");
      arcs.filletCorners(path, { radius: 5 });
      expect(radiiOf(path)).toEqual([5, 5, 5, 5]);
    });
  });

  describe("smoothCorners", () => {
    test.each([
      ["a rounded rectangle", { ...box, radius: 15, rotation: 20 }],
      ["a pill", { ...box, size: [200, 30], radius: 15 }],
    ])("eases %s of Paper's, and a second call changes nothing", (_, form) => {
      const path = new Path.Rectangle(form);
      expect(Math.max(...jumpsOf(path)) * 15).toBeGreaterThan(0.97);
      expect(arcs.smoothCorners(path)).toHaveLength(1);
      expectG2(path, 15);
      expectNear(path.area, arcs.rectangle({ ...form, smoothing: 0.6 }).area, 1e-6);
      const json = jsonOf(path);
      expect([arcs.smoothCorners(path), jsonOf(path)]).toEqual([[], json]);
    });

    test("leaves sharp corners and circles", () => {
      const group = new Group([
        star(),
        new Path.Circle([0, 0], 9),
        new Shape.Circle([0, 0], 9),
        new Path(),
      ]);
      const json = jsonOf(group);
      expect([arcs.smoothCorners(group), jsonOf(group)]).toEqual([[], json]);
    });
  });

  describe("harmonize", () => {
    const egg = () =>
      new Path("M0 0C0-30 20-50 50-50C95-50 140-20 140 0S90 50 50 50C25 50 0 22 0 0z");

    test("slides the anchors between their handles until the joints are G2", () => {
      const path = egg();
      const segments = [...path.segments];
      const tips = () => controlsOf(path.curves).map(([, b, c]) => [b, c]);
      const before = tips();
      expect(Math.max(...jumpsOf(path)) * 50).toBeGreaterThan(0.3);
      expect(arcs.harmonize(path)).toHaveLength(1);
      expectG2(path, 50);
      expectNear(tips(), before, 1e-12);
      expect(path.segments.every((segment, i) => segment === segments[i])).toBe(true);
      expect(arcs.harmonize(path)).toEqual([]);
    });

    test("moves no outline further than a tolerance", () => {
      const [path, old] = [egg(), egg()];
      arcs.harmonize(path, { tolerance: 0.05 });
      const gaps = path.curves.flatMap((curve) =>
        [0, 0.2, 0.5, 0.8].map((t) => old.getNearestLocation(curve.getPointAtTime(t)).distance),
      );
      expect(Math.max(...gaps)).toBeLessThanOrEqual(0.05);
    });
  });

  test("a Shape that would change is refused before anything does, unless it is a mask", () => {
    const [shape, path] = [new Shape.Rectangle(box), star()];
    const group = new Group([path, shape]);
    const json = jsonOf(group);
    expect(() => arcs.filletCorners(group, { radius: 5 })).toThrow(/Shape .* toPath/);
    expect(jsonOf(group)).toBe(json);
    shape.clipMask = true;
    expect(arcs.filletCorners(group, { radius: 5 }).map((change) => change.path.id)).toEqual([
      path.id,
    ]);
  });

  test.each([
    [() => arcs.filletCorners(star()), /options must be an object/],
    [() => arcs.filletCorners(new Group(), {}), /radius must be/],
    [() => arcs.filletCorners(star(), { radius: () => Number.NaN }), /radius of corner 0 .* NaN/],
    [() => arcs.filletCorners(star(), { radius: 1, degree: 4 }), /cubics only/],
    [() => arcs.filletCorners(new paper.PointText(), { radius: 1 }), /PointText has no outline/],
    [() => arcs.smoothCorners(star(), { smoothing: 60 }), /smoothing .* 60/],
    [() => arcs.smoothCorners(star(), 0.6), /options must be an object/],
    [() => arcs.harmonize(star(), { pieces: 2 }), /pieces has no effect/],
    [() => arcs.harmonize(star(), { smoothing: 0.6 }), /smoothing has no effect/],
    [() => arcs.smoothCorners(star(), { radius: 4 }), /radius has no effect.*filletCorners/],
    [() => arcs.harmonize(star().segments), /item must be/],
    [() => arcs.rectangle({ ...box, smoothing: -1 }), /smoothing .* -1/],
  ])("bad input gets a clear error (%#)", (call, message) => {
    expect(call).toThrow(message);
  });
});

test("a stroke's profile keeps its stops where they were along the path", () => {
  const [{ paper, arcs }] = builds;
  const path = new paper.Path({ pathData: "M0 0h100v100h100", strokeColor: "black" });
  path.strokeProfile = [0, 75, 300].map((offset, i) => ({ offset, width: i + 1 }));
  arcs.filletCorners(path, { radius: 20, smoothing: 0.6 });
  const stops = path.strokeProfile.map(({ offset, width }) => [offset / path.length, width]);
  expectNear(
    stops,
    [
      [0, 1],
      [0.25, 2],
      [1, 3],
    ],
    1e-6,
  );
});
