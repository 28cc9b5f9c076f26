/** Rounding an element as it is seen, and writing it in its own coordinates. */
import type { Matrix, Point } from "@bezarc/core";
import { type Contour, transformContour } from "@bezarc/core/adapter";
import { inverseOf, stretchOf } from "@bezarc/core/internal";
import { exactDecimals } from "../path/decimals.js";
import { round } from "../path/numbers.js";
import type { ContourEdit } from "./operations.js";

/** Does an edit on the image of the contours, and takes the result back. */
export const under =
  (matrix: Matrix, edit: ContourEdit): ContourEdit =>
  (contours, numbers) => {
    const images = contours.map((contour) => transformContour(contour, matrix));
    const outcome = edit(images, numbers);
    const inverse = inverseOf(matrix);
    // Coordinates that were there get their own digits back, without the dust of the round trip.
    let size = stretchOf(inverse) * Math.hypot(matrix[4], matrix[5]);
    for (const value of numbers) size = Math.max(size, Math.abs(value));
    const decimals = exactDecimals(1e4 * size);
    const known = new Map([...numbers].map((value) => [round(value, decimals), value]));
    const own = (value: number) => known.get(round(value, decimals)) ?? value;
    const ownPoint = ({ x, y }: Point) => ({ x: own(x), y: own(y) });
    const back = (result: Contour): Contour => {
      const { start, segments, closed } = transformContour(result, inverse);
      const curves = (segments as number[][]).map((curve) => curve.map(own));
      // Its errors stay those of the image, and unmeasured until they are read.
      return Object.assign(Object.create(result), {
        start: ownPoint(start),
        segments: curves,
        closed,
      });
    };
    const replacements = outcome.replacements.map((results, i) =>
      results.map((result) => (result === images[i] ? contours[i] : back(result))),
    );
    return { ...outcome, replacements, contours: replacements.flat() };
  };

/** Whether two maps give every length the same size, so that they differ only by a turn or a move. */
export function scaleAlike(first: Matrix, second: Matrix): boolean {
  const [a, b] = [first, second].map(([p, q, r, s]) => [
    p * p + q * q,
    r * r + s * s,
    p * r + q * s,
  ]);
  return a.every((value, i) => Math.abs(value - b[i]) <= 1e-3 * (a[0] + a[1]));
}
