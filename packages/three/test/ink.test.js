import { expectNear } from "@bezarc/testing/helpers";
import { Path, Shape, ShapePath, ShapeUtils, Vector2 } from "three";
import { expect, test } from "vitest";
import { filletCorners, roundedPolyline, unite } from "../src/index.ts";

const box = (x, y, w, h) =>
  [
    [x, y],
    [x + w, y],
    [x + w, y + h],
    [x, y + h],
  ].map((xy) => new Vector2(...xy));

/** The area of three's own triangles. */
function areaOf(given) {
  const { shape, holes } = given.extractPoints(64);
  const faces = ShapeUtils.triangulateShape(shape, holes);
  const points = [shape, ...holes].flat();
  return faces.reduce(
    (sum, face) => sum + Math.abs(ShapeUtils.area(face.map((i) => points[i]))),
    0,
  );
}

const CORNER = 1 - Math.PI / 4;

test("a shape is rounded as its ink, with a hole that bites into its outline", () => {
  const shape = new Shape(box(0, 0, 20, 20));
  shape.holes = [new Path(box(15, 8, 10, 4)), new Path(box(4, 4, 4, 4)), new Path(box(6, 6, 4, 4))];
  const radii = [];
  const rounded = filletCorners(shape, {
    radius: 1,
    tolerance: 1e-6,
    onCorner: ({ radius }) => radii.push(radius),
  });
  expect([rounded.holes.length, radii]).toEqual([1, Array(16).fill(1)]);
  expectNear(areaOf(rounded), 400 - 20 - 28, 0.01);
});

test("a ShapePath is filled as SVGLoader says, and a stroked one keeps its lines", () => {
  const subPathsOf = (style) => {
    const path = Object.assign(new ShapePath(), { userData: { style } });
    path.subPaths = [box(0, 8, 20, 4), box(8, 0, 4, 20)].map((points) => new Path(points));
    return filletCorners(path, { radius: 1 }).subPaths.length;
  };
  const styles = [
    { fill: "#000" },
    { fill: "#000", fillRule: "evenodd" },
    { fill: "#000", stroke: "red" },
  ];
  expect(styles.map(subPathsOf)).toEqual([1, 4, 2]);
});

test("unite gives the islands of a whole list, each with its holes", () => {
  const bars = [
    box(0, 0, 9, 2),
    box(0, 7, 9, 2).reverse(),
    box(0, 0, 2, 9),
    box(7, 0, 2, 9),
    box(4, 4, 1, 1),
  ];
  const shapes = unite(
    [...bars.map((points) => new Shape(points)), new Shape().absarc(30, 0, 1, 0, 2 * Math.PI)],
    { tolerance: 1e-6 },
  );
  expect(shapes.map(({ holes }) => holes.length)).toEqual([1, 0, 0]);
  expectNear(shapes.map(areaOf), [56, 1, 4 - 4 * CORNER], 1e-3);
});

test("a polyline that is a rectangle has the shape of any other, and takes options beside its points", () => {
  const pill = { points: box(0, 0, 100, 40), radius: 50, smoothing: 0.6, closed: true };
  const expected = filletCorners(new Shape(pill.points), pill);
  expectNear(roundedPolyline(pill).getLength(), expected.getLength(), 1e-6);
  expect(roundedPolyline({ ...pill, tolerance: 1e-6 }).distanceError).toBeLessThan(1e-6);
  expect(() => roundedPolyline({ ...pill, tolerance: 1 }, { tolerance: 2 })).toThrow(
    /tolerance is given twice/,
  );
  expect(() => roundedPolyline({ ...pill, cornerSmoothing: 1 })).toThrow(/calls it smoothing/);
});
