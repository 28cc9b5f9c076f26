import { createRequire } from "node:module";
import { dirname } from "node:path";
import { paperArcs } from "../src/index.ts";

const require = createRequire(import.meta.url);

/** The newest Paper and the oldest that is supported, each with the adapter bound to it. */
export const builds = ["paper", "paper-0.12"].map((name) => {
  const file = require.resolve(`${name}/dist/paper-core.js`);
  const paper = require(file);
  paper.setup([1, 1]);
  return { name, paper, arcs: paperArcs(paper), dist: dirname(file) };
});

export const anchors = (path) => path.segments.map(({ point }) => [point.x, point.y]);

export const handles = (path) =>
  path.segments.map((s) => [s.handleIn.x, s.handleIn.y, s.handleOut.x, s.handleOut.y]);

/** Curves as the independent measurer takes them. */
export const controlsOf = (curves) => curves.map(({ points }) => points.map(({ x, y }) => [x, y]));

/** The pairs of curves that meet, without those of no length. */
export function jointsOf(path) {
  const curves = path.curves.filter((curve) => curve.length > 0);
  const pairs = curves.map((curve, i) => [curves.at(i - 1), curve]);
  return path.closed ? pairs : pairs.slice(1);
}

/** The turn at each joint, in degrees. */
export const kinksOf = (path) =>
  jointsOf(path).map(([a, b]) =>
    Math.abs(a.getTangentAtTime(1).getDirectedAngle(b.getTangentAtTime(0))),
  );
