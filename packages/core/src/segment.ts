/** Lines, Béziers and arcs under one type, for code that cuts outlines apart. */
import { type Arc, frameOf } from "./arc.js";
import {
  type Bezier,
  control,
  controls,
  degreeOf,
  derivative,
  fromControls,
  partOf,
  pointOn,
} from "./bezier.js";
import { angleOf } from "./frame.js";
import { pointAt, reversed, slice } from "./split.js";
import { transformArc, transformPoint } from "./transform.js";
import type { Matrix, Point } from "./types.js";
import { lengthOf } from "./vector.js";

/** A curved arc, or the control points x0, y0, x1, y1, … of a line or a Bézier curve. */
export type Segment = Arc | readonly number[];

const isBezier = (segment: Segment): segment is Bezier => Array.isArray(segment);

/** The image of a segment under an affine map. */
export function transformSegment(segment: Segment, matrix: Matrix): Segment {
  if (isBezier(segment)) {
    return fromControls(controls(segment).map((point) => transformPoint(point, matrix)));
  }
  const arc = transformArc(segment, matrix);
  return arc.sweep === 0 ? fromControls([arc.from, arc.to]) : arc;
}

/** The part between two parameters in [0, 1], backwards if they fall. */
export function sliceSegment(segment: Segment, t0: number, t1: number): Segment {
  if (isBezier(segment)) return partOf(segment, t0, t1);
  const arc = frameOf(segment);
  const sweep = angleOf(arc);
  const part = slice(arc, Math.min(t0, t1) * sweep, Math.max(t0, t1) * sweep);
  return t0 < t1 ? part : reversed(part);
}

const MOST_STEPS = 4096;

/**
 * Points evenly spread in a segment's parameter, ends included, whose polyline stays within a
 * tolerance of it as far as 4,096 steps allow.
 */
export function flattenSegment(segment: Segment, tolerance: number): Point[] {
  // A chord strays by at most an eighth of the second derivative times the step squared.
  const sample = (bend: number, from: Point, to: Point, at: (t: number) => Point) => {
    const steps = Math.min(Math.ceil(Math.sqrt(bend / (8 * tolerance))), MOST_STEPS);
    const points = [from];
    for (let i = 1; i < steps; i++) points.push(at(i / steps));
    points.push(to);
    return points;
  };
  if (isBezier(segment)) {
    const second = degreeOf(segment) > 1 ? controls(derivative(derivative(segment))) : [];
    const bend = Math.max(0, ...second.map(lengthOf));
    return sample(bend, control(segment, 0), control(segment, -1), (t) => pointOn(segment, t));
  }
  const arc = frameOf(segment);
  const sweep = angleOf(arc);
  const bend = Math.max(arc.rx, Math.abs(arc.ry)) * sweep ** 2;
  return sample(bend, segment.from, segment.to, (t) => pointAt(arc, t * sweep));
}
