/**
 * The one test for crossings. A change may not cross the outline, as that now stands, more often
 * than what it replaces crossed the source. Nor may it cut a whole contour off.
 */
import type { Bezier } from "../base/bezier.js";
import type { Point } from "../base/types.js";
import { advance, direction, furthestFrom, lengthOf } from "../base/vector.js";
import { boxOf, bulgeOf, hullPointsOf, padded } from "../outline/box.js";
import { type Course, placeOf, slicesBetween } from "../outline/course.js";
import { endOf, lineBetween, type Segment, sliceSegment, startOf } from "../outline/segment.js";
import {
  crossingsOf,
  encloses,
  type Polyline,
  pointsOf,
  polylineThrough,
} from "../region/polyline.js";
import { stripAround } from "../region/strip.js";
import { type Index, indexOf, itemsNear, type Stick } from "../region/tree.js";
import { type Change, partOfChange, type Site } from "./site.js";

/** A segment of the source. */
interface Obstacle extends Stick {
  course: Course;
  contour: number;
  index: number;
  /** The sites that reach into it, each with the index that it knows the segment by. */
  covers: [Site, number][];
  polyline: Polyline | undefined;
}

/** As a share of its bulge, how far a curve may lie beyond the hull of five points on it. */
const BULGE = 1 / 4;

/** The part of a segment between two parameters, as a cut counts them. */
function sliceOf(course: Course, index: number, t0: number, t1: number): Segment {
  const segment = course.segment(index);
  if (!course.straight[course.wrap(index)]) return sliceSegment(segment, t0, t1);
  return sliceSegment(lineBetween(startOf(segment), endOf(segment)), t0, t1);
}

/** Whether some points all lie to one side of a segment, and further than `pad` from it. */
function lieBeside({ x0, y0, x1, y1, pad: own }: Stick, points: Point[], pad: number): boolean {
  const [dx, dy] = [x1 - x0, y1 - y0];
  let [least, most] = [Infinity, -Infinity];
  for (const { x, y } of points) {
    const side = dx * (y - y0) - dy * (x - x0);
    least = Math.min(least, side);
    most = Math.max(most, side);
  }
  return Math.max(least, -most) > (own + pad) * Math.sqrt(dx * dx + dy * dy);
}

const obstaclesOf = (course: Course, contour: number) =>
  course.outline.segments.map((segment, index): Obstacle => {
    const { x: x0, y: y0 } = startOf(segment);
    const { x: x1, y: y1 } = endOf(segment);
    const pad = bulgeOf(segment);
    return {
      x0,
      y0,
      x1,
      y1,
      pad,
      fresh: true,
      course,
      contour,
      index,
      covers: [],
      polyline: undefined,
    };
  });

export class Clearance {
  // These two wait until they are needed, since most passes of easing change nothing.
  #index: Index<Obstacle> | undefined;
  #items: Map<Course, Obstacle[]> | undefined;
  readonly #polylines = new Map<Change, Polyline>();

  constructor(private readonly courses: Course[]) {}

  /** Has each site give way where it is not clear, the deepest first. */
  settle(sites: Site[]): void {
    const crowded = sites.filter((site) => site.change && this.#near(site, site.change).length > 0);
    for (const site of crowded.length > 0 ? sites : []) {
      const items = this.#itemsOf(site.course);
      for (const { index } of site.change ? slicesBetween(...site.change.cuts) : [])
        items[site.course.wrap(index)].covers.push([site, index]);
    }
    const open = new Set(crowded.sort((a, b) => (b.change?.depth ?? 0) - (a.change?.depth ?? 0)));
    // A set's loop reaches what is added on the way.
    for (const site of open) {
      open.delete(site);
      if (!site.change) continue;
      const near = this.#near(site, site.change);
      const isClear = this.#testFor(site, near);
      if (isClear(site.change)) continue;
      site.giveWay(isClear);
      // It has put back some of the outline, which another corner may have counted on being gone.
      for (const { covers } of near)
        for (const [other] of covers) if (other !== site) open.add(other);
    }
  }

  /** Whether the curves that stand for an arc of the source cross more than the arc does. */
  grazes(course: Course, index: number, arc: Segment, curves: Bezier[]): boolean {
    const others = this.#within(
      hullPointsOf([arc]),
      bulgeOf(arc) / 3,
      (item) => item.course === course && item.index === index,
    );
    if (others.length === 0) return false;
    const count = (points: Point[]) => {
      const own = polylineThrough(points);
      return others.reduce((sum, item) => sum + crossingsOf(own, sourceOf(item)), 0);
    };
    const fitted = count(curves.flatMap((curve, i) => pointsOf(curve).slice(Number(i > 0))));
    return fitted > 0 && fitted > count(pointsOf(arc));
  }

  #itemsOf(course: Course): Obstacle[] {
    this.#items ??= new Map(this.courses.map((each, i) => [each, obstaclesOf(each, i)]));
    return this.#items.get(course) as Obstacle[];
  }

  /** The segments that may come within `pad` of the hull of some points. */
  #within(points: Point[], pad: number, isOwn: (item: Obstacle) => boolean): Obstacle[] {
    this.#index ??= indexOf(
      this.courses.flatMap((course) => this.#itemsOf(course)),
      ({ contour }) => contour,
    );
    const [first] = points;
    const far = furthestFrom(first, points);
    const { left, right, bottom, top } = padded(boxOf(points), pad);
    const bounds = {
      left,
      right,
      bottom,
      top,
      strip: stripAround(points, direction(first, far), pad),
    };
    return itemsNear(this.#index, bounds).filter(
      (item) => !isOwn(item) && !lieBeside(item, points, pad),
    );
  }

  /** The segments near a change, but for those that it takes any of. */
  #near({ course }: Site, change: Change): Obstacle[] {
    const items = this.#itemsOf(course);
    const slices = slicesBetween(...change.cuts);
    const points = [change.cuts[0].point];
    let bulge = 0;
    for (const slice of slices) {
      const { index, t0, t1 } = slice;
      if (slice !== slices[0]) points.push(course.point(index));
      for (const inner of course.pointsWithin(slice)) points.push(inner);
      bulge = Math.max(bulge, BULGE * items[course.wrap(index)].pad * (t1 - t0));
    }
    points.push(change.cuts[1].point);
    // What replaces whole segments may lie to either side of them.
    const pad = bulge + lengthOf(change.margin) + (change.radius > 0 ? 0 : change.depth);
    return this.#within(
      points,
      pad,
      (item) =>
        item.course === course && course.wrap(item.index - slices[0]?.index) < slices.length,
    );
  }

  #testFor(site: Site, near: Obstacle[]): (change: Change) => boolean {
    const others = new Set(near.flatMap(({ covers }) => covers.map(([other]) => other)));
    others.delete(site);
    const rests = near.map((item) => ({ course: item.course, now: restOf(item) }));
    return (change) => {
      const own = this.#polylineOf(change, change.margin);
      const old = replacedBy(site.course, change);
      const crossed = new Set<Course>();
      let count = 0;
      const add = (course: Course, crossings: number) => {
        count += crossings;
        if (crossings > 0) crossed.add(course);
      };
      for (const { course, now } of rests) if (now) add(course, crossingsOf(own, now));
      const samples = new Map(
        rests.flatMap(({ course, now }) => (now ? [[course, now] as const] : [])),
      );
      for (const { course, change: theirs } of others) {
        if (!theirs) continue;
        const now = this.#polylineOf(theirs);
        samples.set(course, now);
        const crossings = crossingsOf(own, now);
        // One that has cut into this corner, and not the other way round, is the one to give way.
        const intrudes =
          crossings > 0 &&
          crossingsOf(old, now) > 0 &&
          crossingsOf(own, replacedBy(course, theirs)) === 0;
        add(course, intrudes ? 0 : crossings);
        if (intrudes) crossed.add(course);
      }
      if (
        count > 0 &&
        count > near.reduce((sum, item) => sum + crossingsOf(old, sourceOf(item)), 0)
      )
        return false;

      const cutOff = [...own.points, ...old.points.toReversed()];
      const isCutOff = (course: Course, { points }: Polyline) =>
        encloses(cutOff, points[points.length >> 1]) &&
        !near.some((item) => item.course === course && crossingsOf(old, sourceOf(item)) > 0);
      return ![...samples].some(
        ([course, now]) => course !== site.course && !crossed.has(course) && isCutOff(course, now),
      );
    };
  }

  #polylineOf(change: Change, margin?: Point): Polyline {
    let polyline = this.#polylines.get(change);
    if (!polyline) {
      polyline = polylineThrough(pointsOf(partOfChange(change)));
      this.#polylines.set(change, polyline);
    }
    if (!margin) return polyline;
    const { points } = polyline;
    const pushed = (point: Point, i: number) =>
      advance(point, margin, Math.sin((Math.PI * i) / (points.length - 1)) ** 2);
    return polylineThrough(points.map(pushed));
  }
}

function sourceOf(item: Obstacle): Polyline {
  item.polyline ??= polylineThrough(pointsOf(item.course.segment(item.index)));
  return item.polyline;
}

/** What the changes at its ends leave of a segment. */
function restOf(item: Obstacle): Polyline | undefined {
  let [t0, t1] = [0, 1];
  for (const [{ change }, index] of item.covers) {
    if (!change) continue;
    const [from, to] = change.cuts.map(placeOf);
    if (from <= index) t0 = Math.max(t0, to - index);
    else t1 = Math.min(t1, from - index);
  }
  if (t0 === 0 && t1 === 1) return sourceOf(item);
  return t0 < t1 ? polylineThrough(pointsOf(sliceOf(item.course, item.index, t0, t1))) : undefined;
}

function replacedBy(course: Course, { cuts }: Change): Polyline {
  const points = slicesBetween(...cuts).flatMap(({ index, t0, t1 }) =>
    pointsOf(sliceOf(course, index, t0, t1)).slice(1),
  );
  return polylineThrough([cuts[0].point, ...points]);
}
