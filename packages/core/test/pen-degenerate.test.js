import { expectNear, recorder } from "@bezarc/testing/helpers";
import { expect, test } from "vitest";
import { Pen } from "../src/index.ts";

function callsOf(draw, options) {
  const sink = recorder();
  draw(new Pen(sink, options));
  return sink.calls;
}

const namesOf = (draw, options) =>
  callsOf(draw, options)
    .map(([name]) => name)
    .join("");

test("a rectangle of no size is only a move, unless masters need its lines", () => {
  const draw = (pen) => pen.rect(1, 2, 0, 0);
  expect([namesOf(draw), namesOf(draw, { pieces: 1 })]).toEqual(["M", "MLLLZ"]);
});

test.each([
  [3, 2, 4],
  [3, 0, 4],
  [0, 2, 4],
  [0, 0, 4],
  [3, 2, 0],
])("with `pieces`, radii of %d and %d and a sweep of %d give the same curves", (rx, ry, sweep) => {
  const draw = (pen) => pen.ellipse(1, 1, rx, ry, 0, 0, sweep);
  expect(namesOf(draw, { pieces: 2 })).toBe("MCC");
  const end = callsOf(draw, { pieces: 2 })[2].slice(-2);
  expectNear(end, [1 + rx * Math.cos(sweep), 1 + ry * Math.sin(sweep)]);
});
