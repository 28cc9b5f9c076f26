import { invalid } from "./check.js";
import type { Frame } from "./frame.js";
import type { Point } from "./types.js";

/**
 * A circular or elliptical arc. It never changes. Make one with `centerArc`, `endpointArc`,
 * `arcThrough`, `bulgeArc` or `tangentArc`.
 */
export interface Arc {
  /** A straight or empty arc has radius and sweep 0, and its centre halfway between its ends. */
  readonly kind: "circular" | "elliptical" | "straight" | "empty";
  /** The first point. */
  readonly from: Point;
  /** The last point. */
  readonly to: Point;
  /** The centre of the circle or ellipse. */
  readonly center: Point;
  /** The radii along the ellipse's own axes. */
  readonly radius: Point;
  /** The angle of the ellipse's x axis, in radians. */
  readonly rotation: number;
  /** The angle of the first point from the ellipse's x axis, as `centerArc` takes it. */
  readonly start: number;
  /** In radians. A positive sweep turns from +x toward +y. */
  readonly sweep: number;
  /** @internal Its inner form, which it may work out in `spare` to save making one. */
  frame(spare?: Frame): Frame;
}

/** Goes by shape and not by class, since an application may hold two copies of this package. */
export function frameOf(arc: Arc, spare?: Frame): Frame {
  if (typeof arc?.frame !== "function") throw notAnArc(arc);
  return arc.frame(spare);
}

const notAnArc = (value: unknown) =>
  invalid("arc", "made by centerArc, endpointArc or the like", value);
