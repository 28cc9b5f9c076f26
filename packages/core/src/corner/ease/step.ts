/** Finds the arcs that meet lines, and eases them. */
import { angleOf } from "../../arc/frame.js";
import { pointAt } from "../../arc/split.js";
import { type Bezier, motionOf } from "../../base/bezier.js";
import { curvatureAtEnd } from "../../base/end.js";
import { stepsIn } from "../../base/list.js";
import type { Pair, Point } from "../../base/types.js";
import { angleBetween, distance, minus, opposite } from "../../base/vector.js";
import { type Course, type Cut, NEARLY_STRAIGHT, turnBetween } from "../../outline/course.js";
import { Leg } from "../../outline/leg.js";
import { type Node, nodeLike } from "../../outline/outline.js";
import { isBezier, isCubic, type Segment, tangentAt } from "../../outline/segment.js";
import { arcsIn, type DrawnArc, WIDEST_TANGENT } from "../../recognize/arc-runs.js";
import { gridOf } from "../../recognize/decimals.js";
import { GAP, withoutSpecks } from "../../region/specks.js";
import type { Host } from "../host.js";
import { SmoothCorner } from "../ideal/smooth-corner.js";
import type { Checked, SmoothOptions } from "../options.js";
import { REASONS, type Reason } from "../report.js";
import { type Change, type CornerSite, eachAlone, largestClear, type Step, stay } from "../site.js";
import type { End } from "./easing.js";
import { type Eased, easeRounds, type Round } from "./rounds.js";

/** As a share of its radius, how far inside an arc its usual curves may lie, with some to spare. */
const FIT_ERROR = 2e-3;

/** An arc, and on each side the line that it meets tangentially, if it does. */
class OldArc implements CornerSite {
  readonly isNew = false;
  readonly node: Node;
  readonly point: Point;
  readonly asked: number;
  change: Change | undefined = undefined;
  reason: Reason | undefined = undefined;
  ends!: Pair<Node>;
  #takes: Pair<number> = [0, 0];

  constructor(
    readonly course: Course,
    readonly found: DrawnArc,
    readonly lines: Pair<Leg | undefined>,
    readonly round: Round,
  ) {
    this.node = course.outline.nodes[course.wrap(found.from)];
    this.point = course.point(found.from);
    this.asked = Math.min(found.arc.rx, Math.abs(found.arc.ry));
  }

  take(eased: Eased | undefined): void {
    this.change = eased && this.#changeOf(eased);
    if (eased) this.#takes = eased.shape.takes;
    else this.reason = REASONS.room;
  }

  giveWay(isClear: (change: Change) => boolean): void {
    // It keeps within what it has of each line, so its neighbours need not know.
    const ends = this.round.ends.map((end, i) => ({
      ...end,
      line: end.line && Math.max(this.#takes[i], Number.MIN_VALUE),
    }));
    const make = (smoothing: number) => {
      const [eased] = easeRounds([
        { arc: this.found.arc, ends: ends as Pair<End>, smoothing, linked: false },
      ]);
      return eased && { ...this.#changeOf(eased), smoothing };
    };
    const made = largestClear(make, this.round.smoothing, isClear);
    this.round.smoothing = made?.smoothing ?? 0;
    this.change = made;
    this.reason = REASONS.crossing;
  }

  #changeOf({ easing, shape }: Eased): Change {
    const { course, found } = this;
    const cuts = this.lines.map((line, end): Cut => {
      if (line) return { ...line.at(shape.takes[end]), point: easing.cut(shape, end) };
      return {
        index: end ? found.to - 1 : found.from,
        t: end,
        point: course.point(end ? found.to : found.from),
      };
    });
    const inward = minus(found.arc.center, pointAt(found.arc, angleOf(found.arc) / 2));
    return {
      cuts: cuts as Pair<Cut>,
      make: (from, to) => new SmoothCorner(easing.layout(shape, from, to)),
      radius: this.asked,
      depth: this.asked,
      margin: { x: FIT_ERROR * inward.x, y: FIT_ERROR * inward.y },
    };
  }
}

/** On a coarse grid a transition can pass for an arc, but it leaves its line with no jump to remove. */
function isEased(
  course: Course,
  { arc, from, to }: DrawnArc,
  end: 0 | 1,
  isCoarse: boolean,
): boolean {
  const curve = course.segment(end ? to - 1 : from);
  if (!isBezier(curve)) return false;
  const curvature = Math.abs(curvatureAtEnd(curve, end));
  const widest = Math.max(arc.rx, Math.abs(arc.ry)) ** 2 / Math.min(arc.rx, Math.abs(arc.ry));
  if (!isCoarse || (to === from + 1 && curve.length === 6)) return curvature * widest < 1 / 4;
  const middles = Array.from({ length: to - from }, (_, i) =>
    motionOf(course.segment(from + i) as Bezier)(0.5),
  );
  return (
    curvature * widest < 1 / 4 ||
    middles.some((middle) => curvature <= Math.abs(middle.curvature) / 2)
  );
}

/** The line that runs on from the start (0) or end (1) of an arc, as far as it is straight. */
function lineBeside(
  course: Course,
  { from, to }: DrawnArc,
  end: 0 | 1,
  isStop: (index: number) => boolean,
) {
  const [index, way] = end ? [to, 1] : [from, -1];
  const last = course.outline.closed
    ? end
      ? from + course.count
      : to - course.count
    : end * course.count;
  if (index === last || isStop(index)) return undefined;
  const { straight } = new Leg(course, index, last);
  let far = index;
  const reachOf = (node: number) => distance(course.point(node), course.point(index));
  while (far !== last && (far === index || !isStop(far)) && reachOf(far) < straight) far += way;
  return far === index ? undefined : new Leg(course, index, far);
}

export function easeStep(options: Checked<SmoothOptions>, host: Host, isCoarse: boolean): Step {
  const { smoothing, pieces, roundness } = options;

  function arcsOf(course: Course, master: number): OldArc[] {
    const grid = options.grid ?? gridOf(course.outline);
    const isHeld = (index: number) =>
      host.holds?.(course.outline.nodes[course.wrap(index)], master) !== undefined;
    return arcsIn(course, { roundness, grid }).flatMap((found) => {
      const { arc, from, to } = found;
      for (let index = from + 1; index < to; index++) if (isHeld(index)) return [];
      const [radius, sweep] = [Math.min(arc.rx, Math.abs(arc.ry)), angleOf(arc)];
      const sides = ([0, 1] as const).map((end) => {
        const [index, curve] = end ? [to, course.segment(to - 1)] : [from, course.segment(from)];
        const ahead = end ? opposite(tangentAt(curve, 1)) : tangentAt(curve, 0);
        const own = { line: undefined, end: { point: course.point(index), ahead, line: 0 } };
        const line = lineBeside(
          course,
          found,
          end,
          (node) => isHeld(node) || (node !== index && pieces !== undefined),
        );
        if (!line || isEased(course, found, end, isCoarse)) return own;
        // A very short transition passes for a line, but it meets the arc with no jump.
        const beside = course.segment(end ? to : from - 1);
        const bend = isCubic(beside) ? curvatureAtEnd(beside, end ? 0 : 1) : 0;
        if (Math.abs(Math.abs(bend) * radius - 1) < 1 / 4) return own;
        // Rounding turns a short line, or a tight arc, by more. A kink must stay small beside the sweep,
        // and a shorter sweep must not allow more, or a second call would ease what the first one left.
        const rounding = grid / Math.min(line.length, radius / 2);
        const allowed = Math.min(NEARLY_STRAIGHT + rounding, sweep / 8, WIDEST_TANGENT);
        if (Math.abs(angleBetween(line.ahead, ahead)) > allowed) return own;
        return { line, end: { point: line.node, ahead: line.ahead, line: line.length } };
      });
      if (!sides[0].line && !sides[1].line) return [];
      const round: Round = { arc, ends: [sides[0].end, sides[1].end], smoothing, linked: false };
      return new OldArc(course, found, [sides[0].line, sides[1].line], round);
    });
  }

  function sitesOf(courses: Course[]): OldArc[][] {
    const masters = courses.map(arcsOf);
    const moved = new Map<Node, Node>();
    const endOf = ({ course, found, lines }: OldArc, end: number) => {
      const node = course.outline.nodes[course.wrap(end ? found.to : found.from)];
      if (lines[end] && !moved.has(node)) moved.set(node, nodeLike(node, "moved"));
      return lines[end] ? (moved.get(node) as Node) : node;
    };
    for (const arc of masters.flat()) arc.ends = [endOf(arc, 0), endOf(arc, 1)];
    for (const arcs of masters) {
      const { next } = stepsIn(arcs);
      for (const [i, { course, lines, round }] of arcs.entries()) {
        const other = arcs[next(i)];
        round.linked =
          !!lines[1] &&
          !!other.lines[0] &&
          course.wrap(lines[1].end) === course.wrap(other.found.from);
      }
      for (const [i, eased] of easeRounds(arcs.map(({ round }) => round)).entries())
        arcs[i].take(eased);
    }
    if (masters.length > 1) matchArcs(masters, courses);
    return masters;
  }

  const isSmooth = (before: Segment, after: Segment) =>
    Math.abs(turnBetween(before, after)) <= WIDEST_TANGENT;
  const specks = {
    sizeIn: (size: number) => (pieces ? 0 : GAP * size),
    matters: isSmooth,
    hooks: false,
  };
  return {
    cleaned: (outline) => ({ outline: withoutSpecks(outline, specks).outline, isMended: false }),
    sitesOf: (courses) => (smoothing > 0 ? sitesOf(courses) : courses.map(() => [])),
    drawn: eachAlone,
  };
}

/** Gives a master that lacks an arc of another a site that stays, which keeps the arc in all. */
function matchArcs(masters: OldArc[][], courses: Course[]): void {
  const all = masters.flat();
  for (const [m, arcs] of masters.entries()) {
    for (const { node, ends, found, round } of all) {
      const own = arcs.find((arc) => arc.node === node);
      if (own?.ends.every((end, i) => end === ends[i])) continue;
      const from = Math.max(courses[m].outline.nodes.indexOf(node), 0);
      const site =
        own ??
        Object.assign(new OldArc(courses[m], { ...found, from }, [undefined, undefined], round), {
          node,
          ends,
        });
      if (!own) arcs.push(site);
      stay(site, REASONS.noArc);
    }
  }
}
