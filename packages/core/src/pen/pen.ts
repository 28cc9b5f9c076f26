import type { Arc } from "../arc/arc.js";
import { filletArc } from "../arc/canvas-arcs.js";
import { centerArc } from "../arc/center-arc.js";
import { frameOf } from "../arc/frame.js";
import { extremeAngles, pointAt } from "../arc/split.js";
import { canvasSweep } from "../arc/sweep.js";
import { DUST } from "../base/angle.js";
import { piecesOf } from "../base/bezier.js";
import { checkAllFinite, checkLength } from "../base/check.js";
import { transformPoint } from "../base/matrix.js";
import type { Errors, Options, Point } from "../base/types.js";
import { distance, lengthOf } from "../base/vector.js";
import { type CornerRadii, roundRectCorners } from "../corner/round-rect.js";
import { approximate } from "../fit/approximate.js";
import { checkOptions } from "../fit/settings.js";
import { drawBezier, type PathSink } from "../outline/sink.js";

/**
 * Takes Canvas's path methods, and draws only lines and Béziers into a sink.
 *
 * It follows the HTML standard, except that a number that is not finite throws a RangeError where
 * Canvas skips the call in silence.
 */
export class Pen implements PathSink, Errors {
  /** The greatest relative curvature error of any arc drawn so far. */
  curvatureError = 0;
  /** The greatest distance error of any arc drawn so far. */
  distanceError = 0;

  readonly #sink: PathSink;
  readonly #options: Options;
  #first: Point | undefined;
  #current: Point | undefined;
  /** Whether the sink has a subpath to draw on. Not every sink starts one after `closePath`. */
  #open = false;

  /** @throws RangeError for bad options, and for degree 4, which no Canvas method draws. */
  constructor(sink: PathSink, options: Options = {}) {
    checkOptions(options);
    if (options.degree === 4) {
      throw new RangeError("degree must be 2 or 3, not 4: a Canvas path has no quartic curves");
    }
    this.#sink = sink;
    this.#options = options;
  }

  /** Starts a subpath. */
  moveTo(x: number, y: number): void {
    checkAllFinite({ x, y });
    this.#sink.moveTo(x, y);
    this.#first = this.#current = { x, y };
    this.#open = true;
  }

  /** Draws a line. */
  lineTo(x: number, y: number): void {
    checkAllFinite({ x, y });
    const hadPoint = this.#current !== undefined;
    this.#begin({ x, y });
    if (hadPoint) this.#sink.lineTo(x, y);
    this.#current = { x, y };
  }

  /** Passes a quadratic on. */
  quadraticCurveTo(x1: number, y1: number, x: number, y: number): void {
    checkAllFinite({ x1, y1, x, y });
    this.#begin({ x: x1, y: y1 });
    this.#sink.quadraticCurveTo(x1, y1, x, y);
    this.#current = { x, y };
  }

  /** Passes a cubic on. */
  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    checkAllFinite({ x1, y1, x2, y2, x, y });
    this.#begin({ x: x1, y: y1 });
    this.#sink.bezierCurveTo(x1, y1, x2, y2, x, y);
    this.#current = { x, y };
  }

  /** Closes the subpath. What follows starts at its first point. */
  closePath(): void {
    if (this.#open) this.#sink.closePath();
    this.#open = false;
    this.#current = this.#first;
  }

  /** Draws a circular arc, and a line to its start. Angles are in radians. */
  arc(
    x: number,
    y: number,
    radius: number,
    startAngle: number,
    endAngle: number,
    counterclockwise = false,
  ): void {
    checkLength("radius", radius);
    this.ellipse(x, y, radius, radius, 0, startAngle, endAngle, counterclockwise);
  }

  /** Draws an elliptical arc, and a line to its start. Angles are in radians. */
  ellipse(
    x: number,
    y: number,
    radiusX: number,
    radiusY: number,
    rotation: number,
    startAngle: number,
    endAngle: number,
    counterclockwise = false,
  ): void {
    checkAllFinite({ x, y, rotation, startAngle, endAngle });
    checkLength("radiusX", radiusX);
    checkLength("radiusY", radiusY);
    const angles = {
      start: startAngle,
      sweep: canvasSweep(startAngle, endAngle, counterclockwise),
    };
    const radius = { x: radiusX, y: radiusY };
    const arc = centerArc({ center: { x, y }, radius, rotation, ...angles });
    if ((radiusX === 0) === (radiusY === 0) || angles.sweep === 0) {
      this.addArc(arc);
      return;
    }

    // A flat ellipse runs to and fro along its one axis.
    const circle = frameOf(centerArc({ center: { x: 0, y: 0 }, radius: 1, ...angles }));
    const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
    const matrix = [cos * radiusX, sin * radiusX, -sin * radiusY, cos * radiusY, x, y] as const;
    const turns = extremeAngles(circle).map((at) => transformPoint(pointAt(circle, at), matrix));
    for (const point of [arc.from, ...turns, arc.to]) this.#reach(point, 0);
  }

  /** Rounds the corner at (x1, y1) between the current point and (x2, y2). */
  arcTo(x1: number, y1: number, x2: number, y2: number, radius: number): void {
    checkAllFinite({ x1, y1, x2, y2 });
    checkLength("radius", radius);
    const corner = { x: x1, y: y1 };
    const arc = filletArc(this.#begin(corner), corner, { x: x2, y: y2 }, radius);
    if (arc) this.addArc(arc);
    else this.#reach(corner, 0);
  }

  /** Draws a rectangle as a closed subpath. */
  rect(x: number, y: number, width: number, height: number): void {
    checkAllFinite({ x, y, width, height });
    this.moveTo(x, y);
    this.lineTo(x + width, y);
    this.lineTo(x + width, y + height);
    this.lineTo(x, y + height);
    this.closePath();
  }

  /** Draws a rounded rectangle as a closed subpath. Radii that overlap shrink in proportion. */
  roundRect(x: number, y: number, width: number, height: number, radii: CornerRadii = 0): void {
    checkAllFinite({ x, y, width, height });
    const corners = roundRectCorners({ x, y }, width, height, radii);
    this.moveTo(corners[3].x1, corners[3].y1);
    for (const corner of corners) this.addArc(corner);
    this.closePath();
    this.#first = this.#current = { x, y };
  }

  /** Draws any `Arc`, and a line to its start. */
  addArc(given: Arc): void {
    const arc = frameOf(given);
    this.#reach(arc.from, Math.min(arc.rx, distance(arc.from, arc.to) || arc.rx));
    if (arc.kind === "straight") {
      this.lineTo(arc.x1, arc.y1);
    } else if (arc.kind !== "empty") {
      const { curvatureError, distanceError } = this.drawArc(arc);
      this.curvatureError = Math.max(this.curvatureError, curvatureError);
      this.distanceError = Math.max(this.distanceError, distanceError);
      this.#current = arc.to;
    }
  }

  /** Draws a curved arc on from its start. A subclass can fit it in its own way. */
  protected drawArc(arc: Arc): Errors {
    const spline = approximate(arc, this.#options);
    for (const curve of piecesOf(spline)) drawBezier(this.#sink, curve);
    return spline;
  }

  /** Makes sure of a subpath, at `fallback` if there has been none, and gives the current point. */
  #begin(fallback: Point): Point {
    const point = this.#current ?? fallback;
    if (!this.#open) this.moveTo(point.x, point.y);
    return point;
  }

  /** Draws a line to a point, unless only rounding at that size parts it from the current one. */
  #reach(point: Point, size: number): void {
    const noise = 8 * DUST * (size + lengthOf(point));
    if (distance(this.#begin(point), point) > noise) this.lineTo(point.x, point.y);
  }
}
