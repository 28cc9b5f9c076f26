/** Making the smooth joints of cubics G2, by sliding each node between its handles. */

import { type Bezier, control, motionOf, pointOn } from "../../base/bezier.js";
import { checkAbsent } from "../../base/check.js";
import { curvatureAtEnd } from "../../base/end.js";
import { stepsIn } from "../../base/list.js";
import { maximum } from "../../base/maximum.js";
import type { Options, Point } from "../../base/types.js";
import { distance, dot, minus } from "../../base/vector.js";
import { copyOptions } from "../../fit/settings.js";
import type { Contour } from "../../outline/contour.js";
import { endOf, isBezier, type Segment, startOf, withEnds } from "../../outline/segment.js";
import { type Change, type Drafter, withoutCrossings } from "../crossings.js";
import { harmonicNode } from "../ideal/slide.js";
import { NEARLY_STRAIGHT, turnBetween } from "../legs.js";
import { traceOf } from "../traces.js";

/** The settings of `harmonize` in every adapter. */
export interface HarmonizeOptions extends Options {
  /** A node stays if the outline would move further than this. */
  tolerance?: number;
}

/** What only an adapter knows: what is too little to survive being written down. */
interface HarmonizeContext {
  /** A jump, as a share of the greater curvature. */
  leastJump?: number;
  /** A move of the node. */
  leastMove?: number;
}

const UNUSED = [
  "continuity",
  "minimize",
  "curvatureTolerance",
  "pieces",
  "radius",
  "innerRadius",
  "smoothing",
];

/** A checked copy. Nothing is fitted here, so what would shape a fit or a corner is refused. */
export function copyHarmonizeOptions(options: HarmonizeOptions): HarmonizeOptions {
  const { tolerance, degree = 3 } = copyOptions(options);
  checkAbsent(options, degree === 3 ? UNUSED : ["degree"], "harmonize, which only moves nodes");
  return { tolerance };
}

/** The greatest distance from a curve to the nearest point of some others. */
function strayOf(curve: Bezier, others: Bezier[]): number {
  const motions = others.map(motionOf);
  const nearest = (point: Point, i: number, start: number) => {
    let [t, least] = [start, Infinity];
    for (let step = 0; step < 8; step++) {
      const offset = minus(point, pointOn(others[i], t));
      least = Math.min(least, Math.hypot(offset.x, offset.y));
      const { velocity } = motions[i](t);
      t = Math.min(Math.max(t + (dot(offset, velocity) / dot(velocity, velocity) || 0), 0), 1);
    }
    return least;
  };
  const middle = others.length >> 1;
  return maximum((t) => {
    const point = pointOn(curve, t);
    return Math.min(
      ...others.map((_, i) => nearest(point, i, i < middle ? 1 : i > middle ? 0 : t)),
    );
  });
}

/** How far apart two outlines of as many curves are at curve i. Their ends may have slid. */
function movedAt(i: number, before: Segment[], after: Segment[]): number {
  const around = (all: Segment[]) =>
    [i - 1, i, i + 1]
      .map((k) => all.at(k % all.length) as Segment)
      .map((each) => (isBezier(each) ? each : (all[i] as Bezier)));
  return Math.max(
    strayOf(before[i] as Bezier, around(after)),
    strayOf(after[i] as Bezier, around(before)),
  );
}

function targetOf(before: Segment, after: Segment, context: HarmonizeContext): Point | undefined {
  const { leastJump = 1e-10, leastMove = 0 } = context;
  if (!(isBezier(before) && isBezier(after) && before.length === 8 && after.length === 8))
    return undefined;
  const [a, b] = [curvatureAtEnd(before, 1), curvatureAtEnd(after, 0)];
  const jumps = a * b > 0 && Math.abs(a - b) > leastJump * Math.max(Math.abs(a), Math.abs(b));
  if (!jumps || Math.abs(turnBetween(before, after)) > NEARLY_STRAIGHT) return undefined;
  const node = harmonicNode(before, after);
  if (!node || distance(node, startOf(after)) <= leastMove) return undefined;
  // Beside a curve that is straight at its end, the node would slide onto the other's handle.
  const handles = [control(before, 2), control(after, 1)];
  const shorter = Math.min(distance(node, handles[0]), distance(node, handles[1]));
  return shorter > 0.02 * distance(handles[0], handles[1]) ? node : undefined;
}

function drafterOf(
  source: Contour,
  tolerance: number | undefined,
  context: HarmonizeContext,
): Drafter {
  const { segments, closed } = source;
  const { next } = stepsIn(segments);
  const targets = segments.map((segment, i) =>
    closed || i > 0 ? targetOf(segments.at(i - 1) as Segment, segment, context) : undefined,
  );
  const slid = (nodes: (Point | undefined)[]) =>
    segments.map((segment, i) =>
      nodes[i] || nodes[next(i)]
        ? withEnds(segment, nodes[i] ?? startOf(segment), nodes[next(i)] ?? endOf(segment))
        : segment,
    );
  const shift = (nodes: (Point | undefined)[], i: number) => {
    const node = nodes[i];
    return node ? distance(node, startOf(segments[i])) : 0;
  };

  return (strengthOf) => {
    const nodes = targets.map((node, i) => (strengthOf(i) === 1 ? node : undefined));
    // A curve moves by what both of its nodes do, and by no more than the further of them.
    const further = (i: number) => (shift(nodes, i) > shift(nodes, next(i)) ? i : next(i));
    let moved = slid(nodes);
    while (tolerance !== undefined) {
      const culprits = [...segments.keys()]
        .filter(
          (i) => shift(nodes, further(i)) > tolerance && movedAt(i, segments, moved) > tolerance,
        )
        .map(further);
      if (culprits.length === 0) break;
      for (const i of culprits) nodes[i] = undefined;
      moved = slid(nodes);
    }
    const changes = segments.flatMap((segment, i): Change[] => {
      if (moved[i] === segment) return [];
      const site = further(i);
      return [{ site, part: moved[i], replaced: traceOf(segment), depth: shift(nodes, site) }];
    });
    if (changes.length === 0) return { contour: source, changes };
    return { contour: { start: startOf(moved[0]), segments: moved, closed }, changes };
  };
}

/**
 * Makes the smooth joints of two cubics G2. Only nodes move, so every contour keeps its segments
 * one for one. What does not change comes back as the same object.
 * @throws RangeError or TypeError for bad options.
 */
export function harmonizeContours(
  contours: readonly Contour[],
  options: HarmonizeOptions = {},
  context: HarmonizeContext = {},
): Contour[] {
  const { tolerance } = copyHarmonizeOptions(options);
  const drafters = contours.map((contour) => drafterOf(contour, tolerance, context));
  return withoutCrossings(contours, drafters) as Contour[];
}
