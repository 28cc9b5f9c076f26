/** Hooks and spikes: where an outline turns back within a speck, in the middle of a curve or between two. */
import { type Bezier, derivative, motionOf, partOf, pointOn } from "../base/bezier.js";
import { newton } from "../base/root.js";
import { angleBetween, distance, dot, lengthOf } from "../base/vector.js";
import { type Node, nodeLike, type Outline, redrawn } from "../outline/outline.js";
import {
  chordOf,
  endOf,
  footOn,
  isBezier,
  movedTo,
  pointOnSegment,
  type Segment,
  sliceSegment,
  startOf,
  tangentAt,
} from "../outline/segment.js";

/** A curve hooks if it turns by more than this within a speck. */
const HOOK = (25 * Math.PI) / 180;

/** The parameters between which a curve turns sharply within a speck, if it does. */
function hookIn(curve: Bezier, speck: number): [number, number] | undefined {
  const velocity = derivative(curve);
  const [dx, dy] = [curve[curve.length - 2] - curve[0], curve[curve.length - 1] - curve[1]];
  let [slowest, fastest] = [Infinity, 0];
  for (let i = 0; i < velocity.length; i += 2) {
    slowest = Math.min(slowest, velocity[i] * dx + velocity[i + 1] * dy);
    fastest = Math.max(fastest, Math.abs(velocity[i]) + Math.abs(velocity[i + 1]));
  }
  // The radius of curvature is at least the speed squared over the acceleration.
  if (slowest > 0 && slowest ** 2 > 4 * speck * fastest * (dx * dx + dy * dy)) return undefined;

  const acceleration = derivative(velocity);
  const speedAt = (t: number) => lengthOf(pointOn(velocity, t));
  const samples = Array.from({ length: 17 }, (_, i) => i / 16);
  const next = (t: number) => {
    const change = pointOn(acceleration, t);
    return Math.min(Math.max(t - dot(pointOn(velocity, t), change) / dot(change, change), 0), 1);
  };
  const motion = motionOf(curve);
  for (const [i, guess] of samples.entries()) {
    if ([samples[i - 1], samples[i + 1]].some((t) => speedAt(t) < speedAt(guess))) continue;
    const apex = newton(next, guess, 1e-9);
    const [speed, rate] = [speedAt(apex), lengthOf(pointOn(acceleration, apex))];
    // How long it takes to get a third of a speck away.
    const time = (Math.sqrt(speed * speed + (2 / 3) * rate * speck) - speed) / rate;
    const [t0, t1] = [Math.max(apex - time, 0), Math.min(apex + time, 1)];
    const turn = angleBetween(motion(t0).velocity, motion(t1).velocity);
    if (Math.abs(turn) > HOOK && t1 - t0 < 1) return [t0, t1];
  }
  return undefined;
}

/** With each hook cut out as a segment of its own, which is then a speck. */
export function unhooked(outline: Outline, speck: number): Outline {
  const segments: Segment[] = [];
  const nodes: Node[] = [];
  const add = (segment: Segment, node: Node, depth: number) => {
    const isCurve = isBezier(segment) && segment.length > 4 && segment.length < 10;
    const hook = isCurve && depth > 0 ? hookIn(segment, speck) : undefined;
    if (!isCurve || !hook) {
      segments.push(segment);
      nodes.push(node);
      return;
    }
    const stops = [0, ...hook, 1];
    for (let i = 0; i < 3; i++) {
      if (stops[i] === stops[i + 1]) continue;
      const part = partOf(segment, stops[i], stops[i + 1]);
      add(part, stops[i] === 0 ? node : nodeLike(node, "crossing"), i === 1 ? 0 : depth - 1);
    }
  };
  // A cubic slows down at most twice.
  for (const [i, segment] of outline.segments.entries()) add(segment, outline.nodes[i], 2);
  return segments.length > outline.segments.length ? { ...outline, segments, nodes } : outline;
}

/**
 * Where two segments double back, and one runs along the other for all its length: the other's
 * parameter beside its far end.
 * @param end The end of the other at which they meet.
 */
function runsAlong(
  one: Segment,
  other: Segment,
  end: 0 | 1,
  width: number,
  share: number,
): number | undefined {
  if (dot(tangentAt(other, end), tangentAt(one, end ? 0 : 1)) > -0.9) return undefined;
  let foot: number = end;
  for (let step = 1; step <= 4; step++) {
    const along = (share * step) / 4;
    const point = pointOnSegment(one, end ? along : 1 - along);
    foot = footOn(
      other,
      point,
      foot + ((0.5 - end) * share * chordOf(one)) / chordOf(other) / 2 || 0.5,
    );
    if (!(foot > -1e-3 && foot < 1 + 1e-3 && distance(point, pointOnSegment(other, foot)) <= width))
      return undefined;
  }
  return foot;
}

/**
 * What is left of the longer of two segments that double back within some width of each other.
 * @param share Of the shorter one, for which they must.
 */
export function foldOf(before: Segment, after: Segment, width: number, share = 1) {
  const onBefore = runsAlong(after, before, 1, width, share);
  if (onBefore !== undefined) return sliceSegment(before, 0, onBefore);
  const onAfter = runsAlong(before, after, 0, width, share);
  return onAfter === undefined ? undefined : sliceSegment(after, onAfter, 1);
}

/** A filled outline without the spikes and slits that are no wider than a hair, and so cannot be seen. */
export function unspiked(outline: Outline, hair: number): Outline {
  const segments: Segment[] = [];
  const nodes: Node[] = [];
  const add = (segment: Segment, node: Node): void => {
    const rest = segments.length > 0 && foldOf(segments[segments.length - 1], segment, hair);
    if (rest) {
      add(movedTo(rest, startOf(segments.pop() as Segment), endOf(segment)), nodes.pop() as Node);
    } else {
      segments.push(segment);
      nodes.push(node);
    }
  };
  for (const [i, segment] of outline.segments.entries()) add(segment, outline.nodes[i]);
  if (segments.length > 2 && foldOf(segments[segments.length - 1], segments[0], hair))
    add(segments.shift() as Segment, nodes.shift() as Node);
  const isSame = segments.length === outline.segments.length || segments.length < 2;
  return isSame ? outline : redrawn(outline, segments, nodes);
}
