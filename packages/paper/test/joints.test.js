import { moved, worstJoint } from "@bezarc/testing/joints";
import { expect, test } from "vitest";
import { builds, controlsOf } from "./builds.js";

const curvesOf = (path) =>
  controlsOf(path.curves).map((c, i) => (path.curves[i].hasHandles() ? c : [c[0], c[3]]));

test.each(builds)("$name: smoothJoints blends in place, and keeps corners", ({ paper, arcs }) => {
  const drop = new paper.Path("M0 0H100C100 0 200 0 200 80C200 120 150 130 90 130Z");
  const square = new paper.Path.Rectangle([300, 0], [50, 50]);
  const group = new paper.Group([drop, square]);
  const [before, corner] = [curvesOf(drop), drop.firstSegment];
  const joints = [];
  const changes = arcs.smoothJoints(group, { tolerance: 0.1, onJoint: (j) => joints.push(j) });

  expect(changes.map(({ path }) => path.id)).toEqual([drop.id]);
  expect(joints).toEqual([{ point: { x: 100, y: 0 } }, { point: { x: 200, y: 80 } }]);
  expect(drop.firstSegment).toBe(corner);
  expect(worstJoint(curvesOf(drop), true)).toBeLessThan(1e-9);
  expect(moved(before, curvesOf(drop), 1)).toBeLessThanOrEqual(changes[0].distanceError);
  expect(changes[0].distanceError).toBeLessThanOrEqual(0.1);
  expect(arcs.smoothJoints(group, { tolerance: 0.1 })).toEqual([]);
});
