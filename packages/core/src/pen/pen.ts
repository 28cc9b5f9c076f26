import type { Arc } from "../arc/arc.js";
import { centerArc } from "../arc/center-arc.js";
import { between, frameOf, straighten } from "../arc/frame.js";
import { canvasSweep } from "../arc/sweep.js";
import { DUST } from "../base/angle.js";
import { checkAllFinite, checkLength, checkShare } from "../base/check.js";
import type { Errors, Options, Point } from "../base/types.js";
import { distance } from "../base/vector.js";
import type { CornerRadii } from "../corner/rect/rect-arcs.js";
import { roundRectContour } from "../corner/rect/round-rect.js";
import { copyOptions } from "../fit/settings.js";
import { type Bend, type Fit, isBend, type Part } from "../outline/bend.js";
import { fitArc } from "../outline/fit.js";
import { fitEllipse } from "../outline/fit-ellipse.js";
import { endOf, isBezier, startOf } from "../outline/segment.js";
import { drawBezier, type PathSink } from "../outline/sink.js";
import { cornerAt } from "./arc-to.js";

/** Core's options, and the kind of corner. */
export interface PenOptions extends Options {
  /** For `roundRect` and `arcTo`: from 0, the default, for plain arcs, to 1 for all transition. */
  smoothing?: number;
}

/** A sink that cannot close a subpath, such as three's ShapePath, gets a line back to its start. */
type PenSink = Omit<PathSink, "closePath"> & { closePath?(): void; beginPath?(): void };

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

  readonly #sink: PenSink;
  readonly #options: Options;
  readonly #smoothing: number;
  #first: Point | undefined;
  #current: Point | undefined;
  /** Whether the sink has a subpath to draw on. Not every sink starts one after `closePath`. */
  #open = false;
  /** Where the last smooth corner ended. */
  #eased: Point | undefined;
  /** How far the subpath has been from the origin, which sets how much rounding it can carry. */
  #extent = 0;

  /** @throws RangeError for bad options, and for degree 4, which no Canvas method draws. */
  constructor(sink: PenSink, options: PenOptions = {}) {
    this.#options = copyOptions(options);
    if (this.#options.degree === 4) {
      throw new RangeError("degree must be 2 or 3, not 4: a Canvas path has no quartic curves");
    }
    const { smoothing = 0 } = options;
    checkShare("smoothing", smoothing);
    this.#sink = sink;
    this.#smoothing = smoothing;
  }

  /** Forgets the current point, and begins a new path in the sink too if it has that method. */
  beginPath(): void {
    this.#sink.beginPath?.();
    this.#first = this.#current = undefined;
    this.#open = false;
  }

  /** Starts a subpath. */
  moveTo(x: number, y: number): void {
    checkAllFinite({ x, y });
    this.#sink.moveTo(x, y);
    this.#first = this.#current = { x, y };
    this.#open = true;
    this.#extent = 0;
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
    if (this.#open && this.#sink.closePath) this.#sink.closePath();
    else if (this.#open && this.#first) this.#reach(this.#first, 0);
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
    const ellipse = {
      center: { x, y },
      radius: { x: radiusX, y: radiusY },
      rotation,
      start: startAngle,
      sweep: canvasSweep(startAngle, endAngle, counterclockwise),
    };
    const arc = centerArc(ellipse);
    if (arc.sweep !== 0) {
      this.addArc(arc);
      return;
    }
    const flat = fitEllipse(ellipse, this.#options);
    this.#reach(arc.from, 0);
    for (const curve of flat.curves) this.#draw(curve);
  }

  /** Rounds the corner at (x1, y1) between the current point and (x2, y2). */
  arcTo(x1: number, y1: number, x2: number, y2: number, radius: number): void {
    checkAllFinite({ x1, y1, x2, y2 });
    checkLength("radius", radius);
    const vertex = { x: x1, y: y1 };
    const points = [this.#begin(vertex), vertex, { x: x2, y: y2 }];
    const smooth = cornerAt(points, radius, this.#smoothing, points[0] === this.#eased);
    const hidden = smooth && isBend(smooth) && !this.canDraw(smooth);
    const corner = hidden ? cornerAt(points, radius, 0, false) : smooth;
    const from = corner ? startOf(corner) : vertex;
    // Masters must have the line even where one of them gives it no length.
    if (this.#options.pieces) this.lineTo(from.x, from.y);
    else this.#reach(from, corner ? Math.min(radius, distance(from, endOf(corner))) : 0);
    if (corner) {
      this.#draw(corner);
    } else {
      // With `pieces`, a corner of no size still gets the curves of its arc and its transitions.
      const parts = this.#smoothing === 0 ? 1 : this.#smoothing === 1 ? 2 : 3;
      for (let i = 0; i < parts; i++) this.#drawFlat(straighten(between(vertex, vertex)));
    }
  }

  /** Draws a rectangle as a closed subpath. */
  rect(x: number, y: number, width: number, height: number): void {
    checkAllFinite({ x, y, width, height });
    this.moveTo(x, y);
    // Canvas draws nothing here, where lines of no length would get round caps.
    if (width === 0 && height === 0 && !this.#options.pieces) return;
    this.lineTo(x + width, y);
    this.lineTo(x + width, y + height);
    this.lineTo(x, y + height);
    this.closePath();
  }

  /** Draws a rounded rectangle as a closed subpath. Radii that overlap shrink in proportion. */
  roundRect(x: number, y: number, width: number, height: number, radii: CornerRadii = 0): void {
    checkAllFinite({ x, y, width, height });
    const { start, segments } = roundRectContour(
      { x, y, width, height, radius: radii, smoothing: this.#smoothing },
      { keepEmpty: this.#options.pieces !== undefined, accepts: (bend) => this.canDraw(bend) },
    );
    this.moveTo(start.x, start.y);
    for (const part of segments) this.#draw(part);
    this.closePath();
    this.#first = this.#current = { x, y };
  }

  /** Draws any `Arc`, and a line to its start. */
  addArc(given: Arc): void {
    const arc = frameOf(given);
    this.#reach(arc.from, Math.min(arc.rx, distance(arc.from, arc.to) || arc.rx));
    if (arc.kind !== "empty") this.#draw(arc);
  }

  /** Draws a curved arc on from its start. A subclass can fit it in its own way. */
  protected drawArc(arc: Arc): Errors {
    return this.#drawFit(fitArc(arc, this.#options));
  }

  /** The same for a smooth corner. */
  protected drawBend(bend: Bend): Errors {
    return this.#drawFit(bend.fit(this.#options));
  }

  /** A subclass says no to a smooth corner that it cannot show, and gets the plain arc instead. */
  protected canDraw(_bend: Bend): boolean {
    return true;
  }

  #drawFit(fit: Fit): Errors {
    for (const curve of fit.curves) drawBezier(this.#sink, curve);
    return fit;
  }

  /** An arc that is not curved: a line or nothing, or as many curves as `pieces` asks for. */
  #drawFlat(arc: Arc): void {
    this.#drawFit(fitArc(arc, this.#options));
  }

  /** Draws on from the current point. */
  #draw(part: Part): void {
    if (isBezier(part)) {
      drawBezier(this.#sink, part);
    } else if (!isBend(part) && part.sweep === 0) {
      this.#drawFlat(part);
    } else {
      const errors = isBend(part) ? this.drawBend(part) : this.drawArc(part);
      this.curvatureError = Math.max(this.curvatureError, errors.curvatureError);
      this.distanceError = Math.max(this.distanceError, errors.distanceError);
    }
    this.#current = endOf(part);
    if (isBend(part)) this.#eased = this.#current;
  }

  /** Makes sure of a subpath, at `fallback` if there has been none, and gives the current point. */
  #begin(fallback: Point): Point {
    const point = this.#current ?? fallback;
    if (!this.#open) this.moveTo(point.x, point.y);
    this.#extent = Math.max(this.#extent, Math.abs(point.x) + Math.abs(point.y));
    return point;
  }

  /** Draws a line to a point, unless only rounding at that size parts it from the current one. */
  #reach(point: Point, size: number): void {
    const gap = distance(this.#begin(point), point);
    if (gap > 8 * DUST * (size + this.#extent)) this.lineTo(point.x, point.y);
  }
}
