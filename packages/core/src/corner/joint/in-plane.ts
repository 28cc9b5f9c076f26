/** `smoothJoints` on the contours of a shape. */
import { type Bezier, controls, fromControls, pointOn } from "../../base/bezier.js";
import { curvatureAtEnd } from "../../base/end.js";
import { sizeOf } from "../../base/noise.js";
import type { Pair, Point } from "../../base/types.js";
import { distance, unit } from "../../base/vector.js";
import type { Bend } from "../../outline/bend.js";
import { hullPointsOf } from "../../outline/box.js";
import { Course, type Cut } from "../../outline/course.js";
import { type Node, nodeLike } from "../../outline/outline.js";
import {
  isBezier,
  isLine,
  lineBetween,
  motionOfSegment,
  pointOnSegment,
} from "../../outline/segment.js";
import { Clearance } from "../clearance.js";
import { draftOf } from "../draft.js";
import type { Host } from "../host.js";
import { type Outcome, outcomeOf } from "../operations.js";
import { type Fitted, outlinesOf } from "../pipeline.js";
import { type Digits, exactPlacing } from "../placing.js";
import { REASONS, type Reason } from "../report.js";
import { type Change, type CornerSite, eachAlone, stay } from "../site.js";
import type { Blend, Span } from "./blend.js";
import { type JointOptions, usualTolerance } from "./options.js";
import { type Seam, type Spans, seamSidesOf, seamsOf } from "./seams.js";

/** Rounding to a step can change the curvature at a blend's joints by this many steps over its length squared. */
const BLUR = 300;

/** The step at which rounding would spoil as much as a blend mends, or blur its shape. */
const coarsestFor = ({ length, flaw }: Blend) => (length * Math.min(flaw * length, 1)) / BLUR;

/** The longest blend that is clear touches its neighbour, so this share of it is taken. */
const SHY = 0.75;

/** A handle that only noise gives a length has no direction. */
function withoutDust(curve: Bezier, noise: number): Bezier {
  const points = controls(curve);
  const ends = [points[0], points[points.length - 1]];
  const snapped = (point: Point) => ends.find((end) => distance(end, point) <= noise) ?? point;
  return fromControls([ends[0], ...points.slice(1, -1).map(snapped), ends[1]]);
}

function spanIn(course: Course, index: number): Span {
  let segment = course.segment(index);
  if (course.straight[index]) segment = lineBetween(course.point(index), course.point(index + 1));
  else if (isBezier(segment)) segment = withoutDust(segment, course.noise);
  const motion = motionOfSegment(segment);
  return (t) => {
    const [{ x, y }, { velocity, curvature }] = [pointOnSegment(segment, t), motion(t)];
    const ahead = unit(velocity);
    return {
      point: { x, y, z: 0 },
      ahead: { x: ahead.x, y: ahead.y, z: 0 },
      bend: { x: -curvature * ahead.y, y: curvature * ahead.x, z: 0 },
      isStill:
        (t === 0 || t === 1) && isBezier(segment) && !Number.isFinite(curvatureAtEnd(segment, t)),
    };
  };
}

function changeOf({ cuts, cubics, distance: depth }: Blend, indices: Pair<number>): Change {
  const curves = cubics.map(fromControls);
  const cutAt = (side: number): Cut => {
    const { x, y } = cubics[2 * side][3 * side];
    return { index: indices[side], t: cuts[side], point: { x, y } };
  };
  const make = (from: Point, to: Point): Bend => ({
    from,
    to,
    fit: () => ({ curves, curvatureError: 0, distanceError: depth }),
    pointAt(share) {
      const piece = Math.min(Math.floor(3 * share), 2);
      return pointOn(curves[piece], 3 * share - piece);
    },
  });
  return { cuts: [cutAt(0), cutAt(1)], make, radius: 0, depth, margin: { x: 0, y: 0 } };
}

class JointSite implements CornerSite {
  readonly node: Node;
  readonly point: Point;
  readonly ends: Pair<Node>;
  readonly asked = 1;
  readonly isNew = true;
  change: Change | undefined;
  reason: Reason | undefined;

  /** @param step The last decimal that will be written, or 0. */
  constructor(
    readonly course: Course,
    private readonly seam: Seam,
    private readonly step: number,
  ) {
    this.node = course.outline.nodes[seam.indices[1]];
    this.point = { x: seam.point.x, y: seam.point.y };
    this.ends = [nodeLike(this.node, "added"), nodeLike(this.node, "added")];
    this.#take(seam.blend);
  }

  giveWay(isClear: (change: Change) => boolean): void {
    const { shorter, indices } = this.seam;
    const clearUpTo = (most: number) =>
      shorter((blend) => blend.length <= most && isClear(changeOf(blend, indices)));
    const grazing = clearUpTo(Infinity);
    this.#take(grazing ? (clearUpTo(SHY * grazing.length) ?? grazing) : REASONS.crossing);
  }

  #take(blend: Blend | Reason): void {
    if (typeof blend === "string") stay(this, blend);
    else if (this.step > coarsestFor(blend)) stay(this, REASONS.coarse);
    else this.change = changeOf(blend, this.seam.indices);
  }
}

function survey(contours: readonly Fitted[], { tolerance }: JointOptions, host: Host) {
  const size = sizeOf(contours.flatMap(({ segments }) => hullPointsOf(segments)));
  const courses = outlinesOf([contours])[0].map((outline) => new Course(outline, false));
  const tracks = courses.map((course): Spans => {
    const { segments, closed, nodes } = course.outline;
    return {
      spans: segments.map((_, i) => spanIn(course, i)),
      lengths: course.lengths.map((length) => (length > course.noise ? length : 0)),
      lines: segments.map(isLine),
      closed,
      size,
      isFixed: (i) => host.holds?.(nodes[i], 0) === "fixed",
    };
  });
  return { courses, tracks, asked: tolerance ?? usualTolerance(size) };
}

/** Whether `blendShape` would find anything to do. */
export function needsBlending(contours: readonly Fitted[], options: JointOptions): boolean {
  const { tracks, asked } = survey(contours, options, {});
  return tracks.some((track) => seamSidesOf(track, asked).length > 0);
}

/**
 * Makes every smooth joint G2, by checked options. The arcs of a contour that changes become cubics
 * with their own curvature at both ends. What does not change comes back as the same object.
 */
export function blendShape(
  contours: readonly Fitted[],
  options: JointOptions,
  host: Host = {},
  digits?: Digits,
): Outcome {
  const step = digits?.step ?? 0;
  const { courses, tracks, asked } = survey(contours, options, host);
  // Digits that could use up the tolerance leave every joint as it is.
  const tolerance = asked - Math.SQRT1_2 * step;
  const [within, coarseness] = tolerance > 0 ? [tolerance, step] : [asked, Infinity];
  const sites = tracks.map((track, i) =>
    seamsOf(track, within).map((seam) => new JointSite(courses[i], seam, coarseness)),
  );
  const clearance = new Clearance(courses);
  clearance.settle(sites.flat());

  const results = courses.map((course, i) => {
    const changes = eachAlone(sites[i]);
    if (changes.length === 0) return undefined;
    const placing = exactPlacing({ continuity: 2, tolerance }, digits);
    return placing.place([draftOf(course, changes, false)], [clearance]);
  });
  for (const { point, reason } of sites.flat())
    options.onJoint?.(reason ? { point, reason } : { point });
  const count = sites.flat().filter(({ change }) => change).length;
  return { ...outcomeOf(contours, { masters: [results], findings: [] }), count };
}
