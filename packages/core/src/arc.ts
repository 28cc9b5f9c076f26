import { invalid } from "./check.js";
import type { Point } from "./types.js";

/**
 * A circular or elliptical arc. It never changes. Make one with `centerArc`, `endpointArc`,
 * `arcThrough`, `bulgeArc` or `tangentArc`.
 */
export class Arc {
  // Inside, an arc is the image of an arc of the unit circle that runs counter-clockwise from
  // (p, q). Angles are kept as cosine and sine, so that most arcs need no trigonometry.

  /** @internal */ x0 = 0;
  /** @internal */ y0 = 0;
  /** @internal */ x1 = 0;
  /** @internal */ y1 = 0;
  /** @internal */ cx = 0;
  /** @internal */ cy = 0;
  /** @internal Zero on a straight or empty arc. */ rx = 0;
  /** @internal Negative where the sweep is: the map then mirrors. */ ry = 0;
  /** @internal Of the rotation. */ cos = 1;
  /** @internal */ sin = 0;
  /** @internal */ p = 1;
  /** @internal */ q = 0;
  /** @internal The cosine of half the sweep. */ c = 1;
  /** @internal The sine of half the absolute sweep. */ s = 0;
  /** @internal The absolute sweep if it was given, else 0. It may exceed a turn. */ given = 0;

  /** Keeps TypeScript from taking a plain object for an arc. */
  declare private readonly brand: never;

  /** A straight or empty arc has radius and sweep 0, and its centre halfway between its ends. */
  get kind(): "circular" | "elliptical" | "straight" | "empty" {
    if (this.rx !== 0) return this.rx === Math.abs(this.ry) ? "circular" : "elliptical";
    return this.x0 === this.x1 && this.y0 === this.y1 ? "empty" : "straight";
  }

  /** The first point. */
  get from(): Point {
    return { x: this.x0, y: this.y0 };
  }

  /** The last point. */
  get to(): Point {
    return { x: this.x1, y: this.y1 };
  }

  /** The centre of the circle or ellipse. */
  get center(): Point {
    return { x: this.cx, y: this.cy };
  }

  /** The radii along the ellipse's own axes. */
  get radius(): Point {
    return { x: this.rx, y: Math.abs(this.ry) };
  }

  /** The angle of the ellipse's x axis, in radians. */
  get rotation(): number {
    return Math.atan2(this.sin, this.cos);
  }

  /** The angle of the first point from the ellipse's x axis, as `centerArc` takes it. */
  get start(): number {
    return Math.atan2((this.ry < 0 ? -this.q : this.q) + 0, this.p);
  }

  /** In radians. A positive sweep turns from +x toward +y. */
  get sweep(): number {
    return this.ry < 0 ? -angleOf(this) : angleOf(this);
  }
}

/** The absolute sweep. */
export const angleOf = (arc: Arc): number => arc.given || 2 * Math.atan2(arc.s, arc.c);

/** A new arc between two points, straight until it is bent. */
export function between(from: Point, to: Point): Arc {
  const arc = new Arc();
  arc.x0 = from.x;
  arc.y0 = from.y;
  arc.x1 = to.x;
  arc.y1 = to.y;
  return arc;
}

export function straighten(arc: Arc): Arc {
  arc.rx = arc.ry = arc.s = arc.given = 0;
  arc.c = 1;
  arc.cx = arc.x0 / 2 + arc.x1 / 2;
  arc.cy = arc.y0 / 2 + arc.y1 / 2;
  return arc;
}

/** Refuses an arc whose control points could overflow, so that NaN never comes out. */
export function checkSize(arc: Arc): Arc {
  const size = Math.abs(arc.cx) + Math.abs(arc.cy) + arc.rx + Math.abs(arc.ry);
  if (size < 1e290) return arc;
  throw new RangeError(
    `The arc from (${arc.x0}, ${arc.y0}) is too large: its radius and centre must be below 1e290`,
  );
}

/** Goes by shape and not by class, since an application may hold two copies of this package. */
export function checkArc(arc: Arc): void {
  if (typeof arc?.given !== "number") {
    throw invalid("arc", "made by centerArc, endpointArc or the like", arc);
  }
}
