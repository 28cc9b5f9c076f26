/** Lines, Béziers and arcs under one type. A parameter t runs from 0 to 1 along each. */
import type { Arc } from "../arc/arc.js";
import { chordArc } from "../arc/chord-arcs.js";
import { angleOf, Frame, frameOf } from "../arc/frame.js";
import { motionAt, pointAt, reversed, slice } from "../arc/split.js";
import { transformArc } from "../arc/transform.js";
import {
  type Bezier,
  control,
  controls,
  degreeOf,
  derivative,
  fromControls,
  motionOf,
  partOf,
  pointOn,
  tangentAlong,
} from "../base/bezier.js";
import { transformPoint } from "../base/matrix.js";
import { newton } from "../base/root.js";
import type { Matrix, Point } from "../base/types.js";
import { cross, distance, dot, lengthOf, minus, unit } from "../base/vector.js";

/** A curved arc, or the control points x0, y0, x1, y1, … of a line or a Bézier curve. */
export type Segment = Arc | readonly number[];

/** Lines count as Béziers, of degree 1. */
export const isBezier = (segment: object): segment is Bezier => Array.isArray(segment);

export const isLine = (
  segment: Segment | undefined,
): segment is readonly [number, number, number, number] =>
  Array.isArray(segment) && segment.length === 4;

export const isCubic = (segment: Segment | undefined): segment is Bezier & { length: 8 } =>
  Array.isArray(segment) && segment.length === 8;

export const startOf = (segment: Bezier | { from: Point }): Point =>
  isBezier(segment) ? control(segment, 0) : segment.from;

export const endOf = (segment: Bezier | { to: Point }): Point =>
  isBezier(segment) ? control(segment, -1) : segment.to;

export const chordOf = (segment: Segment): number => distance(startOf(segment), endOf(segment));

export const lineBetween = (from: Point, to: Point): Bezier => [from.x, from.y, to.x, to.y];

export function pointOnSegment(segment: Segment, t: number): Point {
  if (t === 0) return startOf(segment);
  if (t === 1) return endOf(segment);
  if (isBezier(segment)) return pointOn(segment, t);
  const arc = frameOf(segment);
  return pointAt(arc, t * angleOf(arc));
}

/** The velocity and the signed curvature along a segment. */
export function motionOfSegment(segment: Segment): ReturnType<typeof motionOf> {
  if (isBezier(segment)) return motionOf(segment);
  const arc = frameOf(segment);
  return (t) => motionAt(arc, t);
}

/** The exact unit tangent at the start (0) or end (1). Zero on a segment that is one point. */
export function tangentAt(segment: Segment, end: 0 | 1): Point {
  if (!isBezier(segment)) return unit(motionAt(frameOf(segment), end).velocity);
  const at = end * (segment.length - 4);
  const handle = { x: segment[at + 2] - segment[at], y: segment[at + 3] - segment[at + 1] };
  return handle.x !== 0 || handle.y !== 0 ? unit(handle) : tangentAlong(controls(segment), end);
}

/** The parameter, near a guess, of a segment's point that is nearest to another point. */
export function footOn(segment: Segment, point: Point, guess: number): number {
  const motion = motionOfSegment(segment);
  const next = (t: number) => {
    const { velocity } = motion(t);
    return t + dot(minus(point, pointOnSegment(segment, t)), velocity) / dot(velocity, velocity);
  };
  return newton(next, guess, 1e-15);
}

export const reverseSegment = (segment: Segment): Segment =>
  isBezier(segment) ? fromControls(controls(segment).reverse()) : reversed(frameOf(segment));

/** The image of a segment under an affine map. */
export function transformSegment(segment: Segment, matrix: Matrix): Segment {
  if (isBezier(segment)) {
    return fromControls(controls(segment).map((point) => transformPoint(point, matrix)));
  }
  const arc = transformArc(segment, matrix);
  return arc.sweep === 0 ? fromControls([arc.from, arc.to]) : arc;
}

/** The part between two parameters, backwards if they fall. */
export function sliceSegment(segment: Segment, t0: number, t1: number): Segment {
  if (isBezier(segment)) return partOf(segment, t0, t1);
  const arc = frameOf(segment);
  const sweep = angleOf(arc);
  const part = slice(arc, Math.min(t0, t1) * sweep, Math.max(t0, t1) * sweep);
  return t0 < t1 ? part : reversed(part);
}

const MOST_FLAT_STEPS = 4096;

/**
 * Points evenly spread in a segment's parameter, ends included, whose polyline stays within a
 * tolerance of it as far as 4,096 steps allow.
 */
export function flattenSegment(segment: Segment, tolerance: number): Point[] {
  // A chord strays by at most an eighth of the second derivative times the step squared.
  const sample = (bend: number, from: Point, to: Point, at: (t: number) => Point) => {
    const steps = Math.min(Math.ceil(Math.sqrt(bend / (8 * tolerance))), MOST_FLAT_STEPS);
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

/** The same segment with its ends set to points that differ from its own only by rounding. */
export function withEnds(segment: Segment, from: Point, to: Point): Segment {
  if (isBezier(segment)) return [from.x, from.y, ...segment.slice(2, -2), to.x, to.y];
  return Object.assign(new Frame(), frameOf(segment), {
    x0: from.x,
    y0: from.y,
    x1: to.x,
    y1: to.y,
  });
}

/** A like segment between ends that lie near its own. A cubic keeps its tangents, and an arc its sweep. */
export function movedTo(segment: Segment, from: Point, to: Point): Segment {
  const [start, end] = [startOf(segment), endOf(segment)];
  const [first, last] = [minus(from, start), minus(to, end)];
  const move = lengthOf(first) + lengthOf(last);
  if (move === 0) return segment;
  if (isBezier(segment)) {
    if (segment.length !== 8) return withEnds(segment, from, to);
    const moved = (handle: Point, node: Point, target: Point) => ({
      x: target.x + (handle.x - node.x),
      y: target.y + (handle.y - node.y),
    });
    const handles = [moved(control(segment, 1), start, from), moved(control(segment, 2), end, to)];
    return fromControls([from, ...handles, to]);
  }
  // The ends of what is nearly a whole ellipse say too little of its size.
  const { sweep } = segment;
  const [old, chord] = [minus(end, start), minus(to, from)];
  if (Math.abs(sweep) > 1.5 * Math.PI || move <= 1e-12 * lengthOf(old)) {
    return withEnds(segment, from, to);
  }
  if (segment.kind === "circular") {
    const arc = chordArc(from, to, Math.cos(sweep / 2), Math.sin(sweep / 2));
    return arc.sweep === 0 ? lineBetween(from, to) : arc;
  }
  const [a, b] = [dot(old, chord) / dot(old, old), cross(old, chord) / dot(old, old)];
  const turned = transformPoint(start, [a, b, -b, a, 0, 0]);
  const similar = transformSegment(segment, [a, b, -b, a, from.x - turned.x, from.y - turned.y]);
  return withEnds(similar, from, to);
}
