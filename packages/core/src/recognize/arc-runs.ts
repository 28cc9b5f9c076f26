/** The arcs of an outline, whether they are given as arcs or drawn with Béziers. */
import { bulgeArc } from "../arc/chord-arcs.js";
import { angleOf, type Frame, frameOf } from "../arc/frame.js";
import { merged } from "../arc/split.js";
import { transformArc } from "../arc/transform.js";
import { type Bezier, controls, joined } from "../base/bezier.js";
import { curvatureAtEnd } from "../base/end.js";
import { cross, distance, dot, lengthOf, minus } from "../base/vector.js";
import { type Course, NEARLY_STRAIGHT, turnBetween } from "../outline/course.js";
import { isBezier } from "../outline/segment.js";
import { findArcs, type RecognizeOptions } from "./recognize.js";

/** The segments between two nodes, which draw one arc. */
export interface DrawnArc {
  arc: Frame;
  from: number;
  to: number;
}

/** No arc that meets a line at a wider angle is tangent to it, however it was rounded. */
export const WIDEST_TANGENT = 5 * NEARLY_STRAIGHT;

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

/** Whether a curve can run into the segment beyond one end with a jump: smoothly, and still bending. */
function mayJump(course: Course, index: number, end: 0 | 1): boolean {
  const beyond = end ? index + 1 : index - 1;
  if (!course.straight[course.wrap(beyond)]) return true;
  const curve = course.segment(index) as Bezier;
  const kink = turnBetween(course.segment(index + end - 1), course.segment(index + end));
  const flat =
    Math.abs(curvatureAtEnd(curve, end)) <= Math.abs(curvatureAtEnd(curve, end ? 0 : 1)) / 8;
  return Math.abs(kink) <= WIDEST_TANGENT && !flat;
}

/** The arcs among curves of one degree that follow one another. */
function recognized(
  course: Course,
  from: number,
  to: number,
  options: RecognizeOptions,
): DrawnArc[] {
  // Recognising is most of the work, and curves between two corners have nothing to ease.
  if (!mayJump(course, from, 0) && !mayJump(course, to - 1, 1)) return [];
  const curves = Array.from({ length: to - from }, (_, i) => course.segment(from + i) as Bezier);
  const arcs: DrawnArc[] = [];
  let done = 0;
  const upTo = (end: number) => {
    for (; done < end; done++) {
      const arc = quarterEllipse(curves[done], options.grid ?? 0);
      if (arc) arcs.push({ arc, from: from + done, to: from + done + 1 });
    }
  };
  for (const { arc, first, count } of findArcs(joined(curves), options)) {
    upTo(first);
    arcs.push({ arc: frameOf(arc), from: from + first, to: from + first + count });
    done += count;
  }
  upTo(curves.length);
  return arcs;
}

/** In order, for an outline that has a line. Neighbours on one circle or ellipse are one arc. */
export function arcsIn(course: Course, options: RecognizeOptions): DrawnArc[] {
  const line = course.straight.indexOf(true);
  if (line < 0) return [];
  // Starting at a line keeps an arc whole that spans the start of a closed outline.
  const first = course.outline.closed ? line : 0;
  const kindOf = (index: number) => {
    const segment = course.segment(index);
    return isBezier(segment) && !course.straight[course.wrap(index)] && segment.length <= 8
      ? segment.length
      : 0;
  };
  const arcs: DrawnArc[] = [];
  const add = (found: DrawnArc) => {
    const last = arcs.at(-1);
    if (last?.to === found.from && onOneEllipse(last.arc, found.arc, options.grid ?? 0)) {
      Object.assign(last, { arc: merged(last.arc, found.arc), to: found.to });
    } else arcs.push(found);
  };
  for (let from = first, to = first + 1; from < first + course.count; from = to++) {
    const [kind, segment] = [kindOf(from), course.segment(from)];
    while (kind > 0 && to < first + course.count && kindOf(to) === kind) to++;
    if (kind > 0) recognized(course, from, to, options).forEach(add);
    else if (!isBezier(segment)) add({ arc: frameOf(segment), from, to });
  }
  return arcs;
}
