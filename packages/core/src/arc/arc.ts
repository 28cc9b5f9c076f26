import type { Point } from "../base/types.js";

/**
 * A circular or elliptical arc. It never changes. Make one with `centerArc`, `endpointArc`,
 * `arcThrough`, `bulgeArc` or `tangentArc`.
 */
// Only a type. As a class, it tells the type checker that `{ ...arc }` copies none of this.
export declare abstract class Arc {
  /** A straight or empty arc has radius and sweep 0, and its centre halfway between its ends. */
  get kind(): "circular" | "elliptical" | "straight" | "empty";
  /** The first point. */
  get from(): Point;
  /** The last point. */
  get to(): Point;
  /** The centre of the circle or ellipse. */
  get center(): Point;
  /** The radii along the ellipse's own axes. */
  get radius(): Point;
  /** The angle of the ellipse's x axis, in radians. */
  get rotation(): number;
  /** The angle of the first point from the ellipse's x axis, as `centerArc` takes it. */
  get start(): number;
  /** In radians. A positive sweep turns from +x toward +y. */
  get sweep(): number;
}
