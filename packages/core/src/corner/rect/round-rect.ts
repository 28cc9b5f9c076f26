/** The one rounded rectangle, plain or smooth, that every adapter draws. */

import { between, straighten } from "../../arc/frame.js";
import { merged } from "../../arc/split.js";
import { DUST } from "../../base/angle.js";
import { USED_UP } from "../../base/noise.js";
import type { Pair, Point } from "../../base/types.js";
import { distance } from "../../base/vector.js";
import { type Bend, isBend, type Part } from "../../outline/bend.js";
import type { Contour } from "../../outline/contour.js";
import { lineBetween, type Segment } from "../../outline/segment.js";
import type { End } from "../ease/easing.js";
import { easeRounds, type Round } from "../ease/rounds.js";
import type { Layout } from "../ideal/layout.js";
import { SmoothCorner } from "../ideal/smooth-corner.js";
import { type CornerRadii, roundRectCorners } from "./rect-arcs.js";

export interface RoundRect extends Point {
  /** A negative size flips the shape, corners and all. */
  width: number;
  height: number;
  radius: CornerRadii;
  smoothing: number;
}

interface RoundRectContext {
  /** Whether sides and parts of no length stay, so that any two rectangles have the same parts. */
  keepEmpty?: boolean;
  /** Whether a smooth corner can be drawn. One that cannot stays a plain arc. */
  accepts?: (bend: Bend) => boolean;
}

/** How far rounding may move a point of a rectangle. */
export const noiseIn = ({ x, y, width, height }: RoundRect): number =>
  4 * DUST * (Math.abs(x) + Math.abs(y) + Math.abs(width) + Math.abs(height));

/** The arcs, each with the sides beside it. Neighbours on one ellipse are one arc, if `merging`. */
function roundsOf(rect: RoundRect, noise: number, merging: boolean): Round[] {
  const { width, height, smoothing } = rect;
  const arcs = roundRectCorners(rect, width, height, rect.radius);
  const sides = arcs.map((arc, i) => {
    const length = distance(arcs[(i + 3) % 4].to, arc.from);
    return length > noise ? length : 0;
  });
  const end = (point: Point, side: number, sign: number): End => {
    const way = (side > 1 ? -sign : sign) * Math.sign(side % 2 ? height : width);
    const ahead = side % 2 ? { x: 0, y: way } : { x: way, y: 0 };
    return { point, ahead, line: sides[side] };
  };
  const rounds = arcs.map((arc, i) => ({
    arc,
    ends: [end(arc.from, i, 1), end(arc.to, (i + 1) % 4, -1)] as Pair<End>,
    smoothing: arc.rx && smoothing,
    linked: true,
  }));
  for (let i = 3; merging && i >= 0 && sides.some(Boolean); i--) {
    const at = (i + 1) % rounds.length;
    const [a, b] = [rounds[i], rounds[at]];
    if (a.ends[1].line || !a.arc.rx || !b.arc.rx) continue;
    if (distance(a.arc.center, b.arc.center) > noise) continue;
    rounds[i] = { ...a, arc: merged(a.arc, b.arc), ends: [a.ends[0], b.ends[1]] };
    rounds.splice(at, 1);
    if (at === 0) i--;
  }
  return rounds;
}

/**
 * A closed contour that starts on the side at `y`, as Canvas's `roundRect` does, and has a line and
 * then a corner for each side. Its numbers must have been checked, but for the radius.
 */
export function roundRectContour(rect: RoundRect, context: RoundRectContext = {}): Contour<Part> {
  const { keepEmpty = false, accepts } = context;
  const plain: number[] = [];
  for (;;) {
    const { start, segments, corners } = roundRectOf(rect, keepEmpty, plain);
    const parts = segments.map((part) => ("sides" in part ? new SmoothCorner(part) : part));
    const isRefused = (part: Part) => isBend(part) && accepts?.(part) === false;
    const refused = corners.findIndex((at) => isRefused(parts[at]));
    if (refused < 0) return { start, segments: parts, closed: true };
    plain.push(refused);
  }
}

/**
 * The segments, and the index among them of each corner.
 * @param plain The corners that are not to be smoothed.
 */
export function roundRectOf(rect: RoundRect, keepEmpty: boolean, plain: number[] = []) {
  const { smoothing } = rect;
  const noise = noiseIn(rect);
  const rounds = roundsOf(rect, noise, smoothing > 0 && !keepEmpty);
  for (const i of plain) rounds[i].smoothing = 0;
  const eased = easeRounds(rounds);
  const cut = (i: number, end: number) =>
    eased[i]?.easing.cut(eased[i].shape, end) ?? rounds[i].ends[end].point;

  const segments: (Segment | Layout)[] = [];
  const start = cut(rounds.length - 1, 1);
  let current = start;
  const corners = rounds.map(({ arc, ends }, i) => {
    const from =
      distance(current, cut(i, 0)) > noise + USED_UP * (ends[0].line + arc.rx)
        ? cut(i, 0)
        : current;
    if (keepEmpty || from !== current) segments.push(lineBetween(current, from));
    // A sharp corner stays one point, even where rounding has moved it.
    current = arc.kind === "empty" ? from : cut(i, 1);
    const bend = eased[i]?.easing.layout(eased[i].shape, from, current);
    arc.x0 = from.x;
    arc.y0 = from.y;
    arc.x1 = current.x;
    arc.y1 = current.y;
    // Under `pieces` a smooth corner is three parts, of which some may be missing.
    const pad = (point: Point, present: number | undefined) => {
      if (keepEmpty && smoothing > 0 && !present) segments.push(straighten(between(point, point)));
    };
    pad(from, bend?.sides[0].spiral.length);
    const at = segments.push(bend ?? arc) - 1;
    pad(current, bend?.sweep ?? 1);
    pad(current, bend?.sides[1].spiral.length);
    return at;
  });
  return { start, segments, corners };
}
