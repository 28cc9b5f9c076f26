/**
 * Polynomials for one family over a range of w = 1 − cos(sweep / 2), which begins where the span
 * before it ends. Each is a unit, and then an even number of terms in that unit, the highest
 * power first.
 */
interface Regime {
  end: number;
  /** The polynomials' variable is (w − middle) · scale, which runs from about −1 to 1. */
  middle: number;
  scale: number;
  /** k, d or m. */
  parameter: number[];
  /** The curvature error over w to the power of the degree less one. */
  curvature: number[];
  /** The distance error over w to the power of the degree. */
  distance: number[];
}

export type Table = Regime[];
