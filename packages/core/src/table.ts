/**
 * Polynomials for one family over a range of w = 1 − cos(sweep / 2), which begins where the span
 * before it ends. Their variable runs from −1 to 1 over that range. The highest power is first.
 */
interface Span {
  end: number;
  /** k, d or m. */
  parameter: number[];
  /** The curvature error over w to the power of the degree less one. */
  curvature: number[];
  /** The distance error over w to the power of the degree. */
  distance: number[];
}

export type Table = Span[];
