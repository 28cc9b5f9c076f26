import type { Arc } from "../arc/arc.js";
import type { Bezier } from "../base/bezier.js";
import type { Contour } from "./contour.js";
import { isBezier } from "./segment.js";

/** Anything with Canvas's methods for lines and Béziers: a context, a Path2D, an opentype.Path. */
export interface PathSink {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  quadraticCurveTo(x1: number, y1: number, x: number, y: number): void;
  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void;
  closePath(): void;
}

/** Canvas's path methods and one for arcs. Core's `Pen` and the font adapter's `GlyphPen` fit. */
export interface ArcSink extends PathSink {
  addArc(arc: Arc): void;
}

/** Draws a line, a quadratic or a cubic on from the sink's current point. */
export function drawBezier(sink: Omit<PathSink, "closePath">, p: Bezier): void {
  if (p.length === 4) sink.lineTo(p[2], p[3]);
  else if (p.length === 6) sink.quadraticCurveTo(p[2], p[3], p[4], p[5]);
  else sink.bezierCurveTo(p[2], p[3], p[4], p[5], p[6], p[7]);
}

/** Draws a contour as one subpath. A pen fits its arcs, and a fitted contour suits any sink. */
export function drawContour(sink: ArcSink, contour: Contour): void;
export function drawContour(sink: PathSink, contour: Contour<Bezier>): void;
export function drawContour(sink: PathSink, { start, segments, closed }: Contour): void {
  sink.moveTo(start.x, start.y);
  for (const segment of segments) {
    if (isBezier(segment)) drawBezier(sink, segment);
    else (sink as ArcSink).addArc(segment);
  }
  if (closed) sink.closePath();
}
