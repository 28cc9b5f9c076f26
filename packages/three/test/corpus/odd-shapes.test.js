import { expectNear, expectRelative } from "@bezarc/testing/helpers";
import { extentOf } from "@bezarc/testing/mesh";
import { test } from "vitest";
import { extrude } from "../extrude.js";
import { disc, polygon, rectangle, withHoles } from "../helpers.js";

const square = () => rectangle(0, 0, 6, 6);
const grid = [1, 4].flatMap((x) => [1, 4].map((y) => rectangle(x, y, 1, 1)));
test.each([
  ["overlapping shapes", [square(), rectangle(3, 3, 6, 6)], 63],
  ["shapes that touch at a corner", [square(), rectangle(6, 6, 6, 6)], 72],
  ["holes in line", withHoles(square(), ...grid), 32],
  ["a hole that runs backward", withHoles(square(), rectangle(4, 2, -2, 2)), 32],
  ["a hole that touches", withHoles(square(), polygon([3, 0], [5, 2], [1, 2])), 32],
  ["a hole that sticks out", withHoles(square(), rectangle(4, 2, 4, 2)), 32],
  ["a round hole that touches", withHoles(disc(0, 0, 3), disc(1, 0, 2)), 5 * Math.PI],
  ["an island in a hole", [withHoles(square(), rectangle(1, 1, 4, 4)), rectangle(2, 2, 2, 2)], 24],
  ["a bow tie", polygon([0, 0], [6, 6], [6, 0], [0, 6]), 18],
  ["repeated points", polygon([0, 0], [0, 0], [3, 0], [6, 0], [6, 0], [6, 6], [0, 0]), 18],
  ["a stray speck", [square(), rectangle(9, 9, 1e-5, 1e-5)], 36],
  ["a hairline", rectangle(0, 0, 6, 0.001), 0.006],
  ["cusps", polygon([0, 0], [6, 0], [6, 6]).quadraticCurveTo(6, 0, 0, 0), 6],
])("%s: sound, and the ink is all there", (_, shapes, area) => {
  for (const edgeRadius of [0, 0.3]) {
    expectRelative(extentOf(extrude(shapes, { edgeRadius })).shadow, area, 0.02);
  }
});

test.each([2 ** -60, 2 ** 60])("scaling by %d scales the mesh", (scale) => {
  const [usual, scaled] = [1, scale].map((k) =>
    extrude(withHoles(rectangle(0, 0, 6 * k, 6 * k), disc(2 * k, 2 * k, 1.8 * k)), {
      depth: 2 * k,
      edgeRadius: 0.3 * k,
      tolerance: 0.05 * k,
    }),
  );
  const points = (solid, k) => [...solid.attributes.position.array].map((value) => value / k);
  expectNear(points(scaled, scale), points(usual, 1), 1e-5);
});
