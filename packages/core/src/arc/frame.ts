import { invalid } from "../base/check.js";
import type { Point } from "../base/types.js";
import type { Arc } from "./arc.js";

/**
 * The inner form of every arc: the image of an arc of the unit circle that runs counter-clockwise
 * from (p, q). Angles are kept as cosine and sine, so that most arcs need no trigonometry.
 */
export class Frame implements Arc {
  x0 = 0;
  y0 = 0;
  x1 = 0;
  y1 = 0;
  cx = 0;
  cy = 0;
  /** Zero on a straight or empty arc. */
  rx = 0;
  /** Negative where the sweep is: the map then mirrors. */
  ry = 0;
  /** Of the rotation. */
  cos = 1;
  sin = 0;
  p = 1;
  q = 0;
  /** The cosine and sine of half the absolute sweep. */
  c = 1;
  s = 0;
  /** The absolute sweep if it was given, else 0. It may exceed a turn. */
  given = 0;

  frame(): Frame {
    return this;
  }

  get kind(): Arc["kind"] {
    if (this.rx !== 0) return this.rx === Math.abs(this.ry) ? "circular" : "elliptical";
    return this.x0 === this.x1 && this.y0 === this.y1 ? "empty" : "straight";
  }

  get from(): Point {
    return { x: this.x0, y: this.y0 };
  }

  get to(): Point {
    return { x: this.x1, y: this.y1 };
  }

  get center(): Point {
    return { x: this.cx, y: this.cy };
  }

  get radius(): Point {
    return { x: this.rx, y: Math.abs(this.ry) };
  }

  get rotation(): number {
    return Math.atan2(this.sin, this.cos);
  }

  get start(): number {
    return Math.atan2((this.ry < 0 ? -this.q : this.q) + 0, this.p);
  }

  get sweep(): number {
    return this.ry < 0 ? -angleOf(this) : angleOf(this);
  }
}

/** What every arc has beside its public face. It may work in `spare`, to save making a frame. */
interface Framed extends Arc {
  frame(spare?: Frame): Frame;
}

/** Goes by shape and not by class, since an application may hold two copies of this package. */
export function frameOf(arc: Arc, spare?: Frame): Frame {
  if (typeof (arc as Framed)?.frame !== "function") throw notAnArc(arc);
  return (arc as Framed).frame(spare);
}

const notAnArc = (value: unknown) =>
  invalid("arc", "made by centerArc, endpointArc or the like, and not a copy of one", value);

/** The absolute sweep. */
export const angleOf = (arc: Frame): number => arc.given || 2 * Math.atan2(arc.s, arc.c);

/** A new arc between two points, straight until it is bent. */
export function between(from: Point, to: Point): Frame {
  const arc = new Frame();
  arc.x0 = from.x;
  arc.y0 = from.y;
  arc.x1 = to.x;
  arc.y1 = to.y;
  return arc;
}

export function straighten(arc: Frame): Frame {
  arc.rx = arc.ry = arc.s = arc.given = 0;
  arc.c = 1;
  arc.cx = arc.x0 / 2 + arc.x1 / 2;
  arc.cy = arc.y0 / 2 + arc.y1 / 2;
  return arc;
}

/** Refuses an arc whose control points could overflow, so that NaN never comes out. */
export function checkSize(arc: Frame): Frame {
  const size = Math.abs(arc.cx) + Math.abs(arc.cy) + arc.rx + Math.abs(arc.ry);
  if (size < 1e290) return arc;
  throw new RangeError(
    `The arc from (${arc.x0}, ${arc.y0}) is too large: its radius and centre must be below 1e290`,
  );
}
