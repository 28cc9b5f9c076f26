import { expectNear } from "@bezarc/testing/helpers";
import paper from "paper";
import { expect, test } from "vitest";
import { paperArcs } from "../src/index.ts";

const scope = new paper.PaperScope();
scope.setup([1, 1]);
const arcs = paperArcs(scope);
const made = (Kind, pathData, style) => new Kind({ pathData, project: scope.project, ...style });
const PLUS = "M10 38H90V62H10ZM38 10H62V90H38Z";

test("a filled item is rounded as its ink, and a stroked one keeps its lines", () => {
  const [filled, stroked] = [{}, { strokeColor: "red" }].map((style) =>
    made(scope.CompoundPath, PLUS, { fillColor: "#00f", ...style }),
  );
  const expected = made(scope.CompoundPath, PLUS).resolveCrossings().reorient(true, true).area;
  for (const item of [filled, stroked]) arcs.filletCorners(item, { radius: 6, tolerance: 1e-6 });
  expect([filled.children.length, stroked.children.length]).toEqual([1, 2]);
  expectNear(filled.area, expected - 4 * 36 * (1 - Math.PI / 4), 0.01);
});

test("a path whose ink has several outlines moves into a compound path", () => {
  const path = made(scope.Path, "M0 0L40 40V0L0 40", { fillColor: "#00f", name: "bow" });
  const { parent, index } = path;
  const changes = arcs.filletCorners(path, { radius: 2 });
  expect(parent.children.bow).toBe(path.parent);
  expect([path.parent.index, path.parent.fillColor.blue]).toEqual([index, 1]);
  expect(changes.map((change) => [change.path.parent === path.parent, change.path.closed])).toEqual(
    [
      [true, true],
      [true, true],
    ],
  );
});

test("a polygon that is a rectangle has the shape of any other", () => {
  const points = [
    [0, 0],
    [100, 0],
    [100, 40],
    [0, 40],
  ];
  const pill = arcs.rectangle([0, 0, 100, 40], 20, { smoothing: 0.6 });
  expectNear(arcs.roundedPolygon({ points, radius: 50, smoothing: 0.6 }).area, pill.area, 1e-6);
});
