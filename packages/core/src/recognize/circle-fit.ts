/** The circular arc that some curves would be, if they were one. */

import { centerArc } from "../arc/center-arc.js";
import { chordArc } from "../arc/chord-arcs.js";
import { type Frame, frameOf } from "../arc/frame.js";
import { pointAt } from "../arc/split.js";
import { unwrap } from "../base/angle.js";
import { type Bezier, control, handlesOf } from "../base/bezier.js";
import type { Point } from "../base/types.js";
import { angleBetween, distance, dot, minus } from "../base/vector.js";

/** The angles from the first tangent to the chord, and from the chord to the last tangent. */
function chordAngles(curve: Bezier): [number, number] {
  const chord = minus(control(curve, -1), control(curve, 0));
  const [first, last] = handlesOf(curve);
  return [angleBetween(first, chord), angleBetween(chord, last)];
}

/**
 * The arc between a curve's ends that turns as far as its tangents do. It does not depend on the
 * handles' lengths, so it is exact for every library's cubic.
 */
export function arcOfCurve(curve: Bezier): Frame {
  const [first, last] = chordAngles(curve);
  const half = (first + last) / 2;
  return chordArc(control(curve, 0), control(curve, -1), Math.cos(half), Math.sin(half));
}

/** Kåsa's least-squares circle. */
function circleThrough(points: Point[]): { center: Point; radius: number } {
  const mean = (f: (point: Point) => number, of = points) =>
    of.reduce((sum, point) => sum + f(point), 0) / of.length;
  const centroid = { x: mean(({ x }) => x), y: mean(({ y }) => y) };
  const offsets = points.map((point) => minus(point, centroid));
  const xx = mean(({ x }) => x * x, offsets);
  const xy = mean(({ x, y }) => x * y, offsets);
  const yy = mean(({ y }) => y * y, offsets);
  const xr = mean((p) => p.x * dot(p, p), offsets);
  const yr = mean((p) => p.y * dot(p, p), offsets);
  const determinant = 2 * (xx * yy - xy * xy);
  const center = {
    x: centroid.x + (xr * yy - yr * xy) / determinant,
    y: centroid.y + (yr * xx - xr * xy) / determinant,
  };
  return { center, radius: mean((point) => distance(point, center)) };
}

/** Undefined if the curves do not all turn one way. */
export function arcOfRun(curves: Bezier[]): Frame | undefined {
  const arcs = curves.map(arcOfCurve);
  const sense = Math.sign(arcs[0].sweep);
  if (sense === 0 || arcs.some((arc) => Math.sign(arc.sweep) !== sense)) return undefined;
  if (arcs.length === 1) return arcs[0];

  const [from, to] = [arcs[0].from, arcs[arcs.length - 1].to];
  const points = arcs.flatMap((arc) => [pointAt(arc, Math.abs(arc.sweep) / 2), arc.to]);
  const { center, radius } = circleThrough([from, ...points]);
  if (!(radius < 1e150)) return undefined;

  // The ends fix the sweep but for whole turns, which the curves' own turning supplies.
  const start = minus(from, center);
  const between = angleBetween(start, minus(to, center));
  const turning = arcs.reduce((sum, arc) => sum + arc.sweep, 0);
  const sweep = unwrap(between, turning);
  if (Math.sign(sweep) !== sense) return undefined;
  return frameOf(centerArc({ center, radius, start: Math.atan2(start.y, start.x), sweep }));
}
