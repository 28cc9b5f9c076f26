import type { Beziers, Spline } from "@bezarc/core";

/**
 * The same family's curves, with the free parameter moved by `step`. The formulas are those of
 * docs/mathematics.md, in the frame where each piece's chord runs from (−1, 0) to (1, 0).
 */
export function detune({ degree, pieces, points }: Spline, sweep: number, step: number): Beziers {
  const [c, s] = [Math.cos(sweep / pieces / 2), -Math.sin(sweep / pieces / 2)];
  const moved = points.slice(0, 2);
  for (let at = 0; at + 2 < points.length; at += 2 * degree) {
    const piece = points.slice(at, at + 2 * degree + 2);
    const [endX, endY] = piece.slice(-2);
    const [hx, hy] = [(endX - piece[0]) / 2, (endY - piece[1]) / 2];
    const [mx, my] = [piece[0] + hx, piece[1] + hy];
    const place = (u: number, v: number) => [mx + u * hx - v * hy, my + u * hy + v * hx];

    // In every family, one control point stands the parameter times s above the chord.
    const [x, y] = piece.slice(degree === 4 ? 4 : 2);
    const parameter = (hx * (y - my) - hy * (x - mx)) / (hx * hx + hy * hy) / s + step;
    const d = degree === 4 ? Math.sqrt(3 * Math.max(0, 1 - c * parameter)) / 2 : parameter;
    if (degree > 2) moved.push(...place(d * c - 1, d * s));
    if (degree !== 3) moved.push(...place(0, parameter * s));
    if (degree > 2) moved.push(...place(1 - d * c, d * s));
    moved.push(endX, endY);
  }
  return { degree, points: moved };
}
