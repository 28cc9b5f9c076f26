import paper from "paper";
import { expect, test } from "vitest";
import { paperArcs } from "../src/index.ts";

test("options may share their object with an application's other settings", () => {
  const scope = new paper.PaperScope();
  scope.setup([1, 1]);
  const settings = { pieces: 6, name: "dial", radius: 9, strokeWidth: 2 };
  const circle = paperArcs(scope).circle([0, 0], 3, settings);
  expect([circle.segments.length, circle.firstSegment.point.x]).toEqual([6, -3]);
});
