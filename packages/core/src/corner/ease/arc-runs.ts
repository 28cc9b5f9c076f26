/** The arcs of a contour, whether they are given as arcs or drawn with Béziers. */

import { bulgeArc } from "../../arc/chord-arcs.js";
import { angleOf, type Frame, frameOf } from "../../arc/frame.js";
import { transformArc } from "../../arc/transform.js";
import { type Bezier, controls, joined } from "../../base/bezier.js";
import { curvatureAtEnd } from "../../base/end.js";
import {
  angleBetween,
  cross,
  direction,
  distance,
  dot,
  lengthOf,
  minus,
} from "../../base/vector.js";
import { isBezier, tangentAt } from "../../outline/segment.js";
import { findArcs, type RecognizeOptions } from "../../recognize/recognize.js";
import { type Leg, legEnd, legStart, NEARLY_STRAIGHT } from "../legs.js";
import { merged } from "./rounds.js";

/** A leg that may be one arc. */
export interface Run extends Leg {
  arc?: Frame;
}

/** No arc that meets a line at a wider angle is tangent to it, however it was rounded. */
export const WIDEST_KINK = 5 * NEARLY_STRAIGHT;

const QUARTER = /* @__PURE__ */ bulgeArc({ x: 1, y: 0 }, { x: 0, y: 1 }, Math.SQRT2 - 1);

/** The elliptical corner that editors export: perpendicular handles of about 0.55 of each radius. */
function quarterEllipse(curve: Bezier, grid: number): Frame | undefined {
  if (curve.length !== 8) return undefined;
  const [from, first, last, to] = controls(curve);
  const [u, v] = [minus(first, from), minus(to, last)];
  const chord = minus(to, from);
  const [a, b] = [cross(chord, v) / cross(u, v), cross(u, chord) / cross(u, v)];
  const usual = (reach: number, length: number) =>
    Math.abs(1 / reach - 0.552) <= 0.004 + grid / length / reach;
  const square = Math.abs(dot(u, v)) <= 1e-3 * lengthOf(u) * lengthOf(v);
  if (!(square && usual(a, lengthOf(u)) && usual(b, lengthOf(v)))) return undefined;
  const [x, y] = [from.x + b * v.x, from.y + b * v.y];
  return frameOf(transformArc(QUARTER, [-b * v.x, -b * v.y, a * u.x, a * u.y, x, y]));
}

function onOneEllipse(a: Frame, b: Frame, grid: number): boolean {
  const margin = 0.004 * Math.min(a.rx, Math.abs(a.ry)) + 2 * grid;
  // The radii along x and y, and the skew, tell an ellipse whichever way its axes are named.
  const shape = ({ cos, sin, rx, ry }: Frame) => [
    Math.hypot(cos * rx, sin * ry),
    Math.hypot(sin * rx, cos * ry),
    cos * sin * (rx - Math.abs(ry)),
  ];
  const [first, second] = [shape(a), shape(b)];
  return (
    a.ry * b.ry > 0 &&
    angleOf(a) + angleOf(b) < 2 * Math.PI &&
    distance(a.center, b.center) <= margin &&
    first.every((value, i) => Math.abs(value - second[i]) <= margin)
  );
}

const withArc = ({ pieces, gap, straight }: Leg, arc: Frame | undefined): Run => ({
  pieces,
  gap,
  straight,
  arc,
});

const together = (legs: Leg[], arc: Frame): Run => ({
  pieces: legs.flatMap(({ pieces, gap }, i) =>
    i < legs.length - 1 ? [...pieces, ...gap] : pieces,
  ),
  gap: legs[legs.length - 1].gap,
  straight: false,
  arc,
});

/** The runs among curved legs of one degree that follow one another. */
function recognized(legs: Leg[], options: RecognizeOptions): Run[] {
  const curves = legs.map(({ pieces }) => pieces[0].part as Bezier);
  const runs: Run[] = [];
  let done = 0;
  const upTo = (end: number) => {
    for (; done < end; done++) {
      runs.push(withArc(legs[done], quarterEllipse(curves[done], options.grid ?? 0)));
    }
  };
  for (const { arc, first, count } of findArcs(joined(curves), options)) {
    upTo(first);
    runs.push(together(legs.slice(first, first + count), frameOf(arc)));
    done += count;
  }
  upTo(legs.length);
  return runs;
}

/** Whether curves can run into a line with a jump: smoothly, and still bending where they meet it. */
function mayJump(line: Leg, curve: Leg, end: 0 | 1): boolean {
  const { part } = curve.pieces[0];
  const kink = angleBetween(direction(legStart(line), legEnd(line)), tangentAt(part, end));
  const flat =
    isBezier(part) &&
    Math.abs(curvatureAtEnd(part, end)) <= Math.abs(curvatureAtEnd(part, end ? 0 : 1)) / 8;
  return !line.straight || (Math.abs(kink) <= WIDEST_KINK && !flat);
}

/** Takes lines, and curves one to a leg. Neighbours on one circle or ellipse become one run. */
export function arcRuns(legs: Leg[], options: RecognizeOptions): Run[] {
  const kindOf = ({ straight, pieces: [{ part }] }: Leg) =>
    !straight && isBezier(part) && part.length <= 8 ? part.length : 0;
  const runs: Run[] = [];
  const add = (run: Run) => {
    const last = runs.at(-1);
    if (last?.arc && run.arc && onOneEllipse(last.arc, run.arc, options.grid ?? 0)) {
      runs[runs.length - 1] = together([last, run], merged(last.arc, run.arc));
    } else {
      runs.push(run);
    }
  };
  for (let first = 0, end = 1; first < legs.length; first = end++) {
    const kind = kindOf(legs[first]);
    const { part } = legs[first].pieces[0];
    while (kind > 0 && end < legs.length && kindOf(legs[end]) === kind) end++;
    const group = legs.slice(first, end);
    // Recognising is most of the work, and curves between two corners have nothing to ease.
    const idle =
      !mayJump(legs.at(first - 1) as Leg, group[0], 0) &&
      !mayJump(legs[end] ?? legs[0], legs[end - 1], 1);
    if (kind > 0) (idle ? group : recognized(group, options)).forEach(add);
    else add(withArc(legs[first], isBezier(part) ? undefined : frameOf(part)));
  }
  return runs;
}
