import { piecesOf } from "./bezier.js";
import type { Spline } from "./types.js";

/** Anything with Canvas's methods for lines and Béziers: a context, a Path2D, an opentype.Path. */
export interface PathSink {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  quadraticCurveTo(x1: number, y1: number, x: number, y: number): void;
  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void;
  closePath(): void;
}

/** Draws a quadratic or cubic spline on from the sink's current point. */
export function drawSpline(sink: PathSink, spline: Spline): void {
  for (const p of piecesOf(spline)) {
    if (spline.degree === 2) sink.quadraticCurveTo(p[2], p[3], p[4], p[5]);
    else sink.bezierCurveTo(p[2], p[3], p[4], p[5], p[6], p[7]);
  }
}
