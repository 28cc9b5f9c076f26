/** The outline on one side of a node, up to the next place that a corner must not pass. */
import { type Bezier, pointOn } from "../base/bezier.js";
import type { Point } from "../base/types.js";
import { advance, direction, distance, unit } from "../base/vector.js";
import { type Course, type Cut, inLine } from "./course.js";
import { isCubic, motionOfSegment, pointOnSegment } from "./segment.js";

/** A place on a leg, heading for its node. */
export interface Bearing extends Cut {
  /** The unit tangent. */
  ahead: Point;
  curvature: number;
}

export class Leg {
  readonly node: Point;
  /** For how far it is one line, however many nodes that has. Infinity if all of it is. */
  readonly straight: number;
  /** Along that line, toward the node. */
  readonly ahead: Point;
  readonly length: number;
  #motion: { index: number; at: ReturnType<typeof motionOfSegment> } | undefined;

  /**
   * @param index Of its node.
   * @param end Of the node at its far end, which is less for the leg before a corner.
   * @param taken How much of that end another corner has.
   */
  constructor(
    readonly course: Course,
    readonly index: number,
    readonly end: number,
    taken = 0,
  ) {
    this.node = course.point(index);
    const way = Math.sign(end - index);
    let [last, far] = [index, this.node];
    while (last !== end && course.straight[course.wrap(way > 0 ? last : last - 1)]) {
      const next = course.point(last + way);
      if (last !== index && !inLine([this.node, far, next], course.noise)) break;
      [last, far] = [last + way, next];
    }
    this.ahead = direction(far, this.node);
    this.straight = last === end ? Infinity : distance(far, this.node);
    this.length = course.lengthBetween(Math.min(index, end), Math.max(index, end)) - taken;
  }

  /** How many segments lie between its node and a cut. */
  stepsTo({ index }: Cut): number {
    return this.end > this.index ? index - this.index : this.index - 1 - index;
  }

  /** About the reach that lies some distance from its node. From a short handle a curve sets out as the square of its reach. */
  reachTo(length: number): number {
    return (
      length * Math.sqrt(Math.max(length / distance(this.at(length).point, this.node), 1) || 1)
    );
  }

  /** @param steps It keeps to no nearer segment than this, which is drawn on backwards if need be. */
  at(reach: number, steps = 0): Bearing {
    const { course } = this;
    const way = Math.sign(this.end - this.index);
    const last = way > 0 ? this.end - 1 : this.end;
    let index = way > 0 ? this.index : this.index - 1;
    let rest = reach;
    let length = course.lengths[course.wrap(index)];
    for (; index !== last && (rest > length || steps > 0); steps--) {
      rest -= length;
      index += way;
      length = course.lengths[course.wrap(index)];
    }
    const t = way > 0 ? rest / length : 1 - rest / length;
    if (course.straight[course.wrap(index)]) {
      const [near, far] = way > 0 ? [index, index + 1] : [index + 1, index];
      const isFirstLine = reach - rest < this.straight - course.noise;
      const ahead = isFirstLine ? this.ahead : direction(course.point(far), course.point(near));
      const point = isFirstLine
        ? advance(this.node, ahead, -reach)
        : advance(course.point(near), ahead, -rest);
      return { index, t, point, ahead, curvature: 0 };
    }
    const segment = course.segment(index);
    const quick = isCubic(segment) && onCubic(segment, index, t, way);
    if (quick) return quick;
    if (this.#motion?.index !== index) this.#motion = { index, at: motionOfSegment(segment) };
    const { velocity, curvature } = this.#motion.at(t);
    const ahead = unit({ x: -way * velocity.x, y: -way * velocity.y });
    return { index, t, point: pointOnSegment(segment, t), ahead, curvature: -way * curvature };
  }
}

/** Written out, since the search for a corner spends most of its time here. Undefined where the cubic stands still. */
function onCubic(p: Bezier, index: number, t: number, way: number): Bearing | undefined {
  const u = 1 - t;
  const ax = u * (p[2] - p[0]) + t * (p[4] - p[2]);
  const ay = u * (p[3] - p[1]) + t * (p[5] - p[3]);
  const bx = u * (p[4] - p[2]) + t * (p[6] - p[4]);
  const by = u * (p[5] - p[3]) + t * (p[7] - p[5]);
  const vx = u * ax + t * bx;
  const vy = u * ay + t * by;
  const speed = Math.sqrt(vx * vx + vy * vy);
  if (!(speed > 0)) return undefined;
  const curvature = (-way * (2 / 3) * (ax * by - ay * bx)) / (speed * speed * speed);
  return {
    index,
    t,
    point: pointOn(p, t),
    ahead: { x: (-way * vx) / speed, y: (-way * vy) / speed },
    curvature,
  };
}
