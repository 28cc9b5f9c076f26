/** Making the smooth joints of cubics G2, by sliding each node between its handles, in every master or in none. */
import { type Bezier, control } from "../../base/bezier.js";
import { curvatureAtEnd } from "../../base/end.js";
import type { Point } from "../../base/types.js";
import { cross, distance, minus, unit } from "../../base/vector.js";
import { Course, NEARLY_STRAIGHT, turnBetween } from "../../outline/course.js";
import { type Outline, redrawn } from "../../outline/outline.js";
import { isCubic, type Segment, startOf, withEnds } from "../../outline/segment.js";
import { Clearance } from "../clearance.js";
import type { Host } from "../host.js";
import { harmonicNode } from "../ideal/slide.js";
import { type Fitted, outlinesOf, type Reshaped } from "../pipeline.js";
import { type Finding, REASONS, type Reason } from "../report.js";
import { type Change, partOfChange, type Site } from "../site.js";

/** Where a host can put a node. */
export interface Sliding {
  isSmooth(before: Bezier, after: Bezier, isMarkedSmooth: boolean): boolean;
  /** The best place near the ideal one, which may be where the node is. */
  place(ideal: Point, before: Bezier, after: Bezier): Point;
}

/** Beside a curve that is straight at its end, a node would slide to within this share of the other's handle. */
const ONTO_HANDLE = 0.02;

/**
 * Off a grid, but for what is too little to survive being written down.
 * @param leastJump As a share of the greater curvature.
 */
export const exactSliding = (leastJump = 1e-10, leastMove = 0): Sliding => ({
  isSmooth: (before, after) => Math.abs(turnBetween(before, after)) <= NEARLY_STRAIGHT,
  place(ideal, before, after) {
    const [a, b] = [curvatureAtEnd(before, 1), curvatureAtEnd(after, 0)];
    const [back, node, ahead] = [control(before, 2), control(after, 0), control(after, 1)];
    const jumps = a * b > 0 && Math.abs(a - b) > leastJump * Math.max(Math.abs(a), Math.abs(b));
    const isClear =
      Math.min(distance(ideal, back), distance(ideal, ahead)) > ONTO_HANDLE * distance(back, ahead);
    return jumps && isClear && distance(ideal, node) > leastMove ? ideal : node;
  },
});

/**
 * About how far a cubic moves across itself when its node does, over the share 1 − t of a tolerance
 * that this end has at t. The far node is left out, since it may move too, and that must not change the answer.
 */
function shiftOf(node: Point, moved: Point, handle: Point, far: Point): number {
  const [slide, middle] = [minus(moved, node), minus(far, handle)];
  let most = 0;
  for (const arm of [minus(handle, node), minus(handle, moved)]) {
    for (let t = 0; t < 1; t += 1 / 20) {
      const along = unit({
        x: (1 - t) * arm.x + 2 * t * middle.x,
        y: (1 - t) * arm.y + 2 * t * middle.y,
      });
      most = Math.max(most, (1 - t) ** 2 * Math.abs(cross(along, slide)));
    }
  }
  return most;
}

/** Where a node goes in one master, or why it cannot be harmonised there. */
function verdictOn(
  before: Bezier,
  after: Bezier,
  isMarked: boolean,
  sliding: Sliding,
  tolerance: number,
): Point | Reason {
  const [back, node, ahead] = [control(before, 2), control(after, 0), control(after, 1)];
  if (distance(back, node) === 0 || distance(node, ahead) === 0) return REASONS.noHandle;
  if (!sliding.isSmooth(before, after, isMarked)) return REASONS.corner;
  const ideal = harmonicNode(before, after);
  if (!ideal) return REASONS.inflection;
  const moved = sliding.place(ideal, before, after);
  if (distance(moved, node) <= tolerance) return moved;
  const shift = Math.max(
    shiftOf(node, moved, back, control(before, 1)),
    shiftOf(node, moved, ahead, control(after, 2)),
  );
  return shift <= tolerance ? moved : REASONS.tooFar;
}

/** A node that would move in some master. */
interface Slide {
  /** By master. */
  targets: Point[];
  obstacle: { master: number; reason: Reason } | undefined;
}

/** A curve, with the slides of the nodes at its ends. */
class SlidCurve implements Site {
  #known: { key: string; change: Change | undefined } | undefined;

  constructor(
    readonly course: Course,
    readonly index: number,
    readonly master: number,
    readonly slides: (Slide | undefined)[],
  ) {}

  get change(): Change | undefined {
    const key = this.slides.map((slide) => slide?.obstacle?.reason).join();
    if (this.#known?.key !== key) this.#known = { key, change: this.#changeNow() };
    return this.#known.change;
  }

  /** The node that moves further stays first. */
  giveWay(isClear: (change: Change) => boolean): void {
    for (const end of [0, 1].sort((a, b) => this.#shiftAt(b) - this.#shiftAt(a))) {
      const slide = this.slides[end];
      if (slide && this.change && !isClear(this.change))
        slide.obstacle ??= { master: this.master, reason: REASONS.crossing };
    }
  }

  #pointAt(end: number): Point {
    const slide = this.slides[end];
    return slide && !slide.obstacle
      ? slide.targets[this.master]
      : this.course.point(this.index + end);
  }

  #shiftAt(end: number): number {
    return distance(this.#pointAt(end), this.course.point(this.index + end));
  }

  #changeNow(): Change | undefined {
    const { course, index } = this;
    const depth = Math.max(this.#shiftAt(0), this.#shiftAt(1));
    if (depth === 0) return undefined;
    return {
      cuts: [
        { index, t: 0, point: this.#pointAt(0) },
        { index, t: 1, point: this.#pointAt(1) },
      ],
      make: (from, to) => withEnds(course.segment(index), from, to),
      radius: 0,
      depth,
      margin: { x: 0, y: 0 },
    };
  }
}

/** Only nodes move, so every contour keeps its segments one for one. */
export function harmonize(
  masters: readonly (readonly Fitted[])[],
  host: Host,
  sliding: Sliding,
  tolerance = Infinity,
): Reshaped {
  const sources = outlinesOf(masters);
  const slideAt = (contour: number, index: number): Slide | undefined => {
    const { segments, closed, nodes } = sources[0][contour];
    const before = closed ? segments.at(index - 1) : segments[index - 1];
    if (!isCubic(before) || !isCubic(segments[index])) return undefined;
    const verdicts = sources.map((own, m) => {
      const curveAt = (i: number) => own[contour].segments.at(i) as Bezier;
      const isMarked = host.isSmooth?.(nodes[index], m) === true;
      return verdictOn(curveAt(index - 1), curveAt(index), isMarked, sliding, tolerance);
    });
    const moves = (to: Point | Reason, m: number) =>
      typeof to === "string"
        ? to === REASONS.tooFar
        : distance(to, startOf(sources[m][contour].segments[index])) > 0;
    if (!verdicts.some(moves)) return undefined;
    const master = verdicts.findIndex((verdict) => typeof verdict === "string");
    return {
      targets: verdicts as Point[],
      obstacle: master < 0 ? undefined : { master, reason: verdicts[master] as Reason },
    };
  };
  const slides = sources[0].map(({ segments }, contour) =>
    segments.map((_, index) => slideAt(contour, index)),
  );
  if (!slides.flat().some(Boolean))
    return { masters: sources.map((own) => own.map(() => undefined)), findings: [] };

  const curves = sources.map((own, master) =>
    own.map((outline, i) => {
      const course = new Course(outline);
      const ends = (index: number) => [slides[i][index], slides[i][course.wrap(index + 1)]];
      return outline.segments.map((_, index) => new SlidCurve(course, index, master, ends(index)));
    }),
  );
  for (const own of curves)
    new Clearance(own.flatMap((each) => each[0]?.course ?? [])).settle(own.flat());

  const slid = (own: SlidCurve[]): Outline[] | undefined => {
    if (!own.some(({ change }) => change)) return undefined;
    const segments = own.map(({ change, course, index }) =>
      change ? (partOfChange(change) as Segment) : course.segment(index),
    );
    return [redrawn(own[0].course.outline, segments)];
  };
  const findings = slides.flatMap((own, contour) =>
    own.flatMap((slide, index): Finding[] => {
      if (!slide) return [];
      const { master = 0, reason } = slide.obstacle ?? {};
      const point = startOf(sources[master][contour].segments[index]);
      return [{ point, asked: 1, radius: reason ? 0 : 1, reason, master, contour }];
    }),
  );
  return { masters: curves.map((own) => own.map(slid)), findings };
}
