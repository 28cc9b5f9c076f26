/** A point or a vector in the plane. */
export interface Point {
  x: number;
  y: number;
}

export type Pair<T> = [T, T];

/** An affine map in the order of SVG and Canvas: x′ = a·x + c·y + e, y′ = b·x + d·y + f. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

/** Which curves replace an arc, and how many. Every adapter takes these. */
export interface Options {
  /** 3 by default. */
  degree?: 2 | 3 | 4;
  /** The order of contact with the arc at each piece's ends: 1 by default, and 2 for degree 4. */
  continuity?: 0 | 1 | 2;
  /** `"curvature"` by default. It has no effect on quadratic G1 and cubic G2, which are fixed. */
  minimize?: "curvature" | "distance";
  /** The greatest distance from the arc, in the caller's units. */
  tolerance?: number;
  /** The greatest relative curvature error: 0.01 is 1%. */
  curvatureTolerance?: number;
  /** An exact count, for morphing and font masters. */
  pieces?: number;
}

/** How far curves are from an arc. */
export interface Errors {
  /** The greatest relative error of the curvature: 0.01 is 1%. */
  curvatureError: number;
  /** The greatest distance, in the caller's units. For an ellipse, an upper bound. */
  distanceError: number;
}

/** Bézier curves of one degree, end to end. */
export interface Beziers {
  degree: number;
  /** x0, y0, x1, y1, …: `degree` points for each curve and one more, with the joints shared. */
  points: readonly number[];
}

/** The curves that replace an arc, and how close they come. */
export interface Spline extends Beziers, Errors {
  pieces: number;
  /** x0, y0, x1, y1, …: `pieces * degree + 1` points, with the joints shared. */
  points: number[];
}
