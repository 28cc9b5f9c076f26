/** An outline as a polygon that knows its true tangents, with points where it bends. */
import type { Point } from "../base/types.js";
import { advance, angleBetween, cross, direction, distance, dot, unit } from "../base/vector.js";
import { distanceToLine } from "../outline/box.js";
import {
  isLine,
  motionOfSegment,
  pointOnSegment,
  type Segment,
  startOf,
  tangentAt,
} from "../outline/segment.js";
import { checkVertexCount } from "./mesh.js";
import { single } from "./polygons.js";
import { WIDEST_STEP } from "./quarter.js";

export interface RimPoint extends Point {
  /** The tangents that arrive and leave: the same object where the outline is smooth. */
  before: Point;
  after: Point;
  /** The curve that leaves it, and its parameter there. None for a line. */
  curve: Segment | undefined;
  t: number;
}

/** How closely a rim follows an outline. */
interface Closeness {
  tolerance: number;
  /** How far inside the outline the tolerance must hold too. */
  reach: number;
  /** Points that are nearer than this are one, unless they are the end of a hairline. */
  speck: number;
  /** Those nearer than this always are. */
  grain: number;
}

/** A lesser turn at a joint is no corner. On a font's grid, smooth nodes turn by up to 2.7°. */
const LEAST_CORNER = (3 * Math.PI) / 180;
/** A tangent that is further than this from its chord belongs to a detail that has been left out. */
const ASTRAY = Math.cos(1.5 * WIDEST_STEP);
const CHORD_PROBES = 4;
/** Probes can miss the top of an error by this much. */
const PROBE_MARGIN = 1.1;
/** An interval that needs more parts than this is halved, since its bend may lie in one half. */
const MOST_CHORDS = 6;

export function rimOf(segments: Segment[], closeness: Closeness): RimPoint[] {
  const points: RimPoint[] = [];
  for (const [i, segment] of segments.entries()) {
    const curve = isLine(segment) ? undefined : segment;
    const before = tangentAt(segments.at(i - 1) as Segment, 1);
    const { x, y } = single(startOf(segment));
    points.push({ x, y, before, after: tangentAt(segment, 0), curve, t: 0 });
    if (curve) addCurve(points, curve, closeness);
  }
  return settled(points, closeness.grain, closeness.speck);
}

function pointsOn(curve: Segment): (t: number) => RimPoint {
  const motion = motionOfSegment(curve);
  return (t) => {
    const { x, y } = pointOnSegment(curve, t);
    const tangent = t === 0 || t === 1 ? tangentAt(curve, t) : unit(motion(t).velocity);
    return { x, y, before: tangent, after: tangent, curve, t };
  };
}

/** The point of the outline that is halfway along a chord. None if that is a line. */
export function halfway({ curve, t }: RimPoint, next: RimPoint): RimPoint | undefined {
  const middle =
    curve && pointsOn(curve)((t + (next.curve === curve && next.t > t ? next.t : 1)) / 2);
  return middle && Object.assign(middle, single(middle));
}

/** Adds the points between a curve's ends. */
function addCurve(
  points: RimPoint[],
  curve: Segment,
  { tolerance, reach, speck }: Closeness,
): void {
  const at = pointsOn(curve);
  const divide = (from: RimPoint, to: RimPoint) => {
    let [last, turn, sag, length] = [from, 0, 0, 0];
    for (let i = 1; i <= CHORD_PROBES; i++) {
      const next = i < CHORD_PROBES ? at(from.t + ((to.t - from.t) * i) / CHORD_PROBES) : to;
      turn += Math.abs(angleBetween(last.after, next.after));
      sag = Math.max(sag, distanceToLine(next, from, to));
      length += distance(last, next);
      last = next;
    }
    // Inside a concave bend, the same turn is spread over a wider circle.
    const spread = cross(from.after, to.after) < 0 ? (reach * turn ** 2) / 8 : 0;
    const needed = Math.max(
      Math.sqrt((PROBE_MARGIN * (sag + spread)) / tolerance),
      turn / WIDEST_STEP,
    );
    if (needed <= 1 || length <= 2 * speck) return;
    checkVertexCount(points.length + needed);
    const parts = needed > MOST_CHORDS ? 2 : Math.ceil(needed);
    last = from;
    for (let i = 1; i < parts; i++) {
      const next = at(from.t + ((to.t - from.t) * i) / parts);
      divide(last, next);
      points.push({ ...next, x: Math.fround(next.x), y: Math.fround(next.y) });
      last = next;
    }
    divide(last, to);
  };
  divide(at(0), at(1));
}

/** Without specks, and with tangents that suit the chords. It is empty if no area is left. */
export function settled(given: RimPoint[], grain: number, speck = grain): RimPoint[] {
  const areOne = (from: RimPoint, to: RimPoint) =>
    distance(from, to) <= (dot(from.before, to.after) < -ASTRAY ? grain : speck);
  const points: RimPoint[] = [];
  for (const point of given) {
    const last = points[points.length - 1];
    if (!last || !areOne(last, point)) points.push({ ...point });
    else Object.assign(last, { after: point.after, curve: point.curve, t: point.t });
  }
  while (points.length > 1 && areOne(points[points.length - 1], points[0])) {
    points[0].before = (points.pop() as RimPoint).before;
  }
  if (points.length < 3) return [];

  for (const [i, point] of points.entries()) {
    const [previous, next] = [points.at(i - 1) as RimPoint, points[(i + 1) % points.length]];
    const suited = (tangent: Point, from: RimPoint, to: Point) => {
      const chord = direction(from, to);
      return dot(tangent, chord) > ASTRAY ? tangent : chord;
    };
    point.before = suited(point.before, previous, point);
    point.after = suited(point.after, point, next);
    if (point.before === point.after) continue;
    if (Math.abs(angleBetween(point.before, point.after)) > LEAST_CORNER) continue;
    // The longer side has more say, so that a flat wall stays flat.
    const weight = (distance(point, next) / distance(previous, point)) ** 2;
    point.before = point.after = unit(advance(point.before, point.after, weight));
  }
  return points;
}
