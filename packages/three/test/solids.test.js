import { expectNear, expectRelative } from "@bezarc/testing/helpers";
import { creasesOf, extentOf, faultsOf, idealQuarter, verticesOf } from "@bezarc/testing/mesh";
import * as THREE from "three";
import { describe, expect, test } from "vitest";
import { roundedBox, roundedExtrusion, smoothCorners } from "../src/index.ts";
import { extrude } from "./extrude.js";
import { card, polygon, rectangle, v, viaText } from "./helpers.js";

const { reach: REACH } = idealQuarter(0.6);
const PHONE = { width: 7, height: 14, depth: 0.8, radius: 1.1, edgeRadius: 0.25 };

function boundsOf(geometry) {
  geometry.computeBoundingBox();
  return [...geometry.boundingBox.min, ...geometry.boundingBox.max];
}

describe("roundedBox", () => {
  test("radii that are too large are held to the box, which says to what", () => {
    const box = roundedBox({ width: 2, height: 3, depth: 1, radius: 9, tolerance: 0.02 });
    expect([faultsOf(box), boundsOf(box)]).toEqual([{}, [-1, -1.5, -0.5, 1, 1.5, 0.5]]);
    expectNear([box.userData.radius, box.userData.edgeRadius], [1 / REACH, 0.5 / REACH], 1e-6);
    expect(roundedBox(PHONE).userData).toEqual({ radius: 1.1, edgeRadius: 0.25 });
  });

  test.each([
    [0, 0, true],
    [0, 0.3, true],
    [0.1, 0.5, false],
    [9, 9, false],
  ])(
    "radius %d with an edge of %d is creased only where it is sharp",
    (radius, edgeRadius, sharp) => {
      const box = roundedBox({ width: 2, height: 2, depth: 2, radius, edgeRadius, tolerance: 0.1 });
      expect([faultsOf(box), creasesOf(box).length > 0]).toEqual([{}, sharp]);
    },
  );
});

test.each([
  ["a box", () => roundedBox({ ...PHONE, tolerance: 0.02 }), [0.4, -0.4]],
  ["an extrusion", () => roundedExtrusion(card(1), { depth: 2, tolerance: 0.02 }), [2, 0]],
])("%s has flat faces with UVs from 0 to 1, and a side with UVs by length", (_, make, levels) => {
  const solid = make();
  expect(solid.groups.map(({ materialIndex }) => materialIndex)).toEqual([0, 1, 2]);
  for (const [group, sign] of [1, -1].entries()) {
    const vertices = verticesOf(solid, group);
    const flat = vertices.map(([point, normal]) => [point[2], ...normal].join());
    expect([...new Set(flat)]).toEqual([`${Math.fround(levels[group])},0,0,${sign}`]);
    const box = new THREE.Box2().setFromPoints(vertices.map(([[x, y]]) => v(sign * x, y)));
    expectNear(
      vertices.map(([, , uv]) => uv),
      vertices.map(([[x, y]]) => box.getParameter(v(sign * x, y), v(0, 0)).toArray()),
      1e-6,
    );
  }
  const wall = verticesOf(solid, 2).filter(([, normal, uv]) => normal[2] === 0 && uv[1] > 0.5);
  wall.sort((a, b) => a[2][0] - b[2][0]);
  let length = 0;
  const lengths = wall.map(([point], i) => {
    length += v(...point).distanceTo(v(...wall[Math.max(i - 1, 0)][0]));
    return length;
  });
  expectNear(
    wall.map(([, , [u]]) => u),
    lengths.map((each) => each / length),
    1e-3,
  );
  const loaded = new THREE.ObjectLoader().parse(viaText(new THREE.Mesh(solid))).geometry;
  expect([loaded.groups, loaded.userData]).toEqual([solid.groups, solid.userData]);
});

describe("roundedExtrusion", () => {
  test("sharp corners get a mitre and split normals, and a line needs no vertex along it", () => {
    const solid = extrude(polygon([0, 0], [8, 0], [8, 3], [3, 3], [3, 8], [0, 8]));
    const d = 0.3 * REACH;
    const corners = verticesOf(solid, 0).map(([[x, y]]) => [x, y]);
    const wanted = [d, d, d, 8 - d, 3 - d, 3 - d, 3 - d, 8 - d, 8 - d, d, 8 - d, 3 - d];
    expectNear(
      corners.sort((a, b) => a[0] - b[0] || a[1] - b[1]),
      wanted,
      1e-5,
    );
    const onWall = creasesOf(solid, 1.41).filter(([, , z]) => Math.abs(z - 2 + d) < 1e-5);
    expect(onWall.length).toBe(6);
  });

  test("an outline that is tighter than the edge neither folds, creases nor shrinks it", () => {
    for (const edgeRadius of [0.45, 0.7]) {
      const solid = extrude(smoothCorners(card(0.5), { smoothing: 0.6 }), { edgeRadius });
      expect([creasesOf(solid), solid.userData.edgeRadius]).toEqual([[], edgeRadius]);
    }
  });

  test("a slight corner between two curves keeps the whole edge", () => {
    const shape = polygon([9, 9], [-9, 9], [-9, -2]).quadraticCurveTo(-4, 0.2, 0, 0);
    shape.quadraticCurveTo(4, 0.1, 9, -2);
    expect(extrude(shape).userData.edgeRadius).toBe(0.3);
  });

  test("the edge shrinks along a thin stem alone, and the result says where and to what", () => {
    const solid = extrude([rectangle(0, 0, 6, 6), rectangle(5, 2.9, 9, 0.2)]);
    const { edgeRadius, thinPlaces } = solid.userData;
    expectRelative(edgeRadius * REACH, 0.095, 1e-4);
    expect(thinPlaces).toEqual([{ x: expect.any(Number), y: expect.closeTo(3, 0), edgeRadius }]);
    expect(thinPlaces[0].x).toBeGreaterThanOrEqual(6);
    expectNear(Math.min(...verticesOf(solid, 0).map(([[x]]) => x)), 0.3 * REACH, 1e-5);
    expectNear(extrude(card(1), { depth: 0.2 }).userData.edgeRadius, 0.1 / REACH, 1e-6);
  });

  test("a hairline keeps its width to its end", () => {
    const solid = extrude([rectangle(0, 0, 2, 2), rectangle(1, 1, 5, 0.001)]);
    expectRelative(solid.userData.edgeRadius * REACH, 0.000475, 0.01);
  });

  const square = () => rectangle(0, 0, 6, 6);
  test("a ShapePath is filled by its own rule, and nothing gives an empty geometry", () => {
    const path = Object.assign(new THREE.ShapePath(), {
      subPaths: [square(), rectangle(2, 2, 2, 2)],
    });
    expectNear(extentOf(extrude(path)).shadow, 36, 1e-4);
    path.userData = { style: { fillRule: "evenodd" } };
    expectNear(extentOf(extrude(path)).shadow, 32, 1e-4);
    expect(extrude([new THREE.Shape()]).index.count).toBe(0);
  });
});

test.each([
  [() => roundedBox(), /settings/],
  [() => roundedBox({ ...PHONE, width: 0 }), /width .* 0/],
  [() => roundedBox({ ...PHONE, depth: 1e39 }), /depth .* limits .* 1e\+39/],
  [() => roundedBox({ ...PHONE, radius: undefined }), /radius .* undefined/],
  [() => roundedBox({ ...PHONE, edgeRadius: -1 }), /edgeRadius .* -1/],
  [() => roundedBox({ ...PHONE, smoothing: 2 }), /smoothing .* 2/],
  [() => roundedBox({ ...PHONE, tolerance: 1e-6 }), /4,194,304 vertices/],
  [() => roundedExtrusion(card(1), {}), /depth .* undefined/],
  [() => roundedExtrusion(card(1), { depth: 1, tolerance: 0 }), /tolerance .* 0/],
  [() => roundedExtrusion(card(1), { depth: 1, tolerance: 1e-12 }), /4,096 steps/],
  [() => roundedExtrusion([card(1), "M0 0"], { depth: 1 }), /shapes\[1\]/],
  [() => roundedExtrusion(polygon([0, 0], [1, Number.NaN]), { depth: 1 }), /shapes .* NaN/],
  [() => roundedExtrusion(rectangle(1e7, 0, 1, 1), { depth: 1 }), /far from the origin/],
])("bad input gets a clear error (%#)", (call, message) => {
  expect(call).toThrow(message);
});
