import type { Arc } from "../arc/arc.js";
import type { Point } from "../base/types.js";
import { samePoint } from "../base/vector.js";
import type { Contour } from "./contour.js";
import { lineBetween, type Segment } from "./segment.js";
import type { ArcSink } from "./sink.js";

/** A sink that keeps what is drawn into it as contours, with arcs as arcs. */
export class ContourRecorder implements ArcSink {
  readonly contours: Contour[] = [];
  #open: Contour | undefined;
  #current: Point = { x: 0, y: 0 };

  moveTo(x: number, y: number): void {
    this.#current = { x, y };
    this.#open = undefined;
    this.#contour();
  }

  lineTo(x: number, y: number): void {
    this.#add(lineBetween(this.#current, { x, y }), { x, y });
  }

  quadraticCurveTo(x1: number, y1: number, x: number, y: number): void {
    this.#add([this.#current.x, this.#current.y, x1, y1, x, y], { x, y });
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    this.#add([this.#current.x, this.#current.y, x1, y1, x2, y2, x, y], { x, y });
  }

  /** Takes an arc that starts at the current point. A straight or empty one becomes a line. */
  addArc(arc: Arc): void {
    const { to } = arc;
    this.#add(arc.sweep === 0 ? lineBetween(this.#current, to) : arc, to);
  }

  /** Adds a line back to the start, unless the contour is there already. */
  closePath(): void {
    if (!this.#open) return;
    const { start } = this.#open;
    if (!samePoint(start, this.#current)) this.lineTo(start.x, start.y);
    this.#open.closed = true;
    this.#open = undefined;
  }

  #add(segment: Segment, end: Point): void {
    this.#contour().segments.push(segment);
    this.#current = end;
  }

  /** What is drawn after `closePath` starts a new contour at the same point. */
  #contour(): Contour {
    if (!this.#open) {
      this.#open = { start: this.#current, segments: [], closed: false };
      this.contours.push(this.#open);
    }
    return this.#open;
  }
}
