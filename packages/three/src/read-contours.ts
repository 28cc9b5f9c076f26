/** From three's 2D paths to core's contours. */
import { centerArc, type Options, type Point } from "@bezarc/core";
import { type Bezier, type Contour, isBezier, type Segment } from "@bezarc/core/adapter";
import { asRing, endOf, fromControls, lineBetween, startOf, withEnds } from "@bezarc/core/internal";
import { type Curve, type CurvePath, Vector2 } from "three";
import { isInSpace } from "./check.js";
import { cubicsOf } from "./cubics.js";
import { centerFormOf, ellipseFit } from "./ellipse.js";
import { controlsOf, isBezierCurve, isEllipse, leavesOf } from "./kinds.js";
import { slackOf, withoutSlivers } from "./weld.js";

/** Where a segment came from. A line that only fills a gap has no curve. */
interface CurveSource {
  curve?: Curve<Vector2>;
  /** How many segments stand for the curve. */
  count: number;
  /** Whether they only hold the place of a curve that core cannot read. */
  foreign: boolean;
}

/** A path as contours. */
export interface PathReading {
  contours: Contour[];
  sources: Map<object, CurveSource>;
}

/** The same cubic as a quartic, which core neither takes for an arc nor harmonises. */
function asQuartic(cubic: Bezier): Bezier {
  const [a, b, c, d] = [0, 2, 4, 6].map((at) => new Vector2().fromArray(cubic, at));
  const inner = [a.clone().lerp(b, 3 / 4), b.clone().lerp(c, 1 / 2), c.clone().lerp(d, 1 / 4)];
  return fromControls([a, ...inner, d]);
}

function segmentsOf(curve: Curve<Vector2>): Segment[] {
  if (isEllipse(curve)) {
    const arc = centerArc(centerFormOf(curve));
    // One that is flat, or one point, is lines.
    return arc.sweep === 0 ? ellipseFit(curve, {}).curves : [arc];
  }
  if (isBezierCurve(curve)) return [fromControls(controlsOf(curve))];
  return cubicsOf(curve).curves.map(asQuartic);
}

const gapBetween = (before: Segment, after: Segment): number =>
  new Vector2().copy(endOf(before)).distanceTo(startOf(after));

/** A handle of no length moves along, lest it gain a direction. */
function startingAt(curve: Bezier, { x, y }: Point): Bezier {
  const still = curve.length > 4 && curve[0] === curve[2] && curve[1] === curve[3];
  return still ? [x, y, x, y, ...curve.slice(4)] : [x, y, ...curve.slice(2)];
}

interface Sourced {
  segment: Segment;
  source: CurveSource;
}

const gapOf = (segment: Segment): Sourced => ({ segment, source: { count: 1, foreign: false } });

/** Closes a gap of rounding. An arc's ends are computed, so they give way to points that were given. */
function join(before: Sourced, after: Sourced): void {
  const [end, start] = [endOf(before.segment), startOf(after.segment)];
  if (!isBezier(after.segment)) after.segment = withEnds(after.segment, end, endOf(after.segment));
  else if (isBezier(before.segment)) after.segment = startingAt(after.segment, end);
  else before.segment = withEnds(before.segment, startOf(before.segment), start);
}

/**
 * @param filled Whether the path is a shape or a hole, which three closes, gaps and all, as it does
 * a path with `autoClose`. Any other path starts a new contour after a gap.
 */
export function readContours(
  path: CurvePath<Vector2>,
  filled: boolean,
  options: Options,
): PathReading {
  const curves = leavesOf(path);
  if (isInSpace("path", path)) {
    throw new TypeError("path must be 2D: roundedPolyline rounds corners in space");
  }
  const slack = slackOf(curves);
  const closes = filled || path.autoClose;
  const runs: Sourced[][] = [];
  const meets = (before: Sourced, after: Sourced, run: Sourced[]) => {
    const gap = gapBetween(before.segment, after.segment);
    if (gap > slack && !closes) return false;
    if (gap > slack) run.push(gapOf(lineBetween(endOf(before.segment), startOf(after.segment))));
    else if (gap > 0) join(before, after);
    return true;
  };
  for (const curve of withoutSlivers(curves, slack, options)) {
    const segments = segmentsOf(curve);
    const foreign = !isEllipse(curve) && !isBezierCurve(curve);
    const source = { curve, count: segments.length, foreign };
    for (const segment of segments) {
      const [entry, run] = [{ segment, source }, runs.at(-1)];
      if (run && meets(run[run.length - 1], entry, run)) run.push(entry);
      else runs.push([entry]);
    }
  }

  const contours = runs.map((run) => {
    const closed = meets(run[run.length - 1], run[0], run);
    const segments = run.map(({ segment }) => segment);
    const ring = asRing({ start: startOf(segments[0]), segments, closed });
    if (ring.segments.length > run.length) run.push(gapOf(ring.segments[run.length]));
    return ring;
  });
  const sources = new Map(runs.flat().map(({ segment, source }) => [segment, source]));
  return { contours, sources };
}
