/** The one rounded rectangle, plain or smooth, that every adapter draws. */
import { between, type Frame, straighten } from "../arc/frame.js";
import { DUST } from "../base/angle.js";
import type { Point } from "../base/types.js";
import { distance } from "../base/vector.js";
import { type Bend, isBend, type Part } from "../outline/bend.js";
import type { Contour } from "../outline/contour.js";
import { endOf, lineBetween, startOf } from "../outline/segment.js";
import type { End, Pair } from "./ease.js";
import { type CornerRadii, roundRectCorners } from "./rect-arcs.js";
import { easeRounds, merged, type Round } from "./rounds.js";
import { BASIC_FAMILIES } from "./transition.js";

export interface RoundRect extends Point {
  /** A negative size flips the shape, corners and all. */
  width: number;
  height: number;
  radius: CornerRadii;
  smoothing: number;
}

export interface RoundRectContext {
  /** Whether sides and parts of no length stay, so that any two rectangles have the same parts. */
  keepEmpty?: boolean;
  /** Whether a smooth corner can be drawn. One that cannot stays a plain arc. */
  accepts?: (bend: Bend) => boolean;
}

const AXES = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

/** The arcs, each with the sides beside it. Neighbours on one ellipse are one arc, if `merging`. */
function roundsOf(rect: RoundRect, noise: number, merging: boolean): Round[] {
  const { width, height, smoothing } = rect;
  const arcs = roundRectCorners(rect, width, height, rect.radius);
  const sides = arcs.map((arc, i) => {
    const length = distance(arcs[(i + 3) % 4].to, arc.from);
    return length > noise ? length : 0;
  });
  const end = (point: Point, side: number, sign: number): End => {
    const [x, y] = AXES[side];
    const ahead = { x: sign * x * Math.sign(width), y: sign * y * Math.sign(height) };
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

const nothingAt = (point: Point): Frame => straighten(between(point, point));

/**
 * A closed contour that starts on the side at `y`, as Canvas's `roundRect` does, and has a line and
 * then a corner for each side. Its numbers must have been checked, but for the radius.
 */
export function roundRectContour(
  rect: RoundRect,
  { keepEmpty = false, accepts }: RoundRectContext = {},
): Contour<Part> {
  const { x, y, width, height, smoothing } = rect;
  const noise = 4 * DUST * (Math.abs(x) + Math.abs(y) + Math.abs(width) + Math.abs(height));
  const rounds = roundsOf(rect, noise, smoothing > 0 && !keepEmpty);
  const cornersOf = () => {
    const eased = easeRounds(rounds);
    const cuts = rounds.map(({ ends }, i) =>
      ends.map(({ point }, end) => eased[i]?.easing.cut(eased[i].shape, end) ?? point),
    );
    return rounds.map(({ arc, ends }, i): Part[] => {
      const [before, [start, to]] = [cuts[(i + cuts.length - 1) % cuts.length][1], cuts[i]];
      const from = distance(before, start) > noise + 1e-11 * ends[0].line ? start : before;
      const bend = eased[i]?.easing.corner(eased[i].shape, from, to, BASIC_FAMILIES);
      if (!bend) [arc.x0, arc.y0] = [from.x, from.y];
      if (!keepEmpty || smoothing === 0) return [bend ?? arc];
      // Under `pieces` a smooth corner is three parts, of which some may be missing.
      const [first, last] = bend?.sides.map(({ spiral }) => spiral.length > 0) ?? [];
      const missing = +!last + +(bend?.sweep === 0);
      return [
        ...(first ? [] : [nothingAt(from)]),
        bend ?? arc,
        ...Array(missing).fill(nothingAt(to)),
      ];
    });
  };
  let corners = cornersOf();
  for (const [i, round] of accepts ? rounds.entries() : []) {
    if (corners[i].every((part) => !isBend(part) || accepts?.(part))) continue;
    round.smoothing = 0;
    corners = cornersOf();
  }

  const segments: Part[] = [];
  const start = endOf(corners[corners.length - 1].at(-1) as Part);
  let current = start;
  for (const parts of corners) {
    const from = startOf(parts[0]);
    if (keepEmpty || distance(current, from) > 0) segments.push(lineBetween(current, from));
    segments.push(...parts);
    current = endOf(parts[parts.length - 1]);
  }
  return { start, segments, closed: true };
}
