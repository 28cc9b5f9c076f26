import type { Arc, Matrix } from "@bezarc/core";
import type { ArcSink } from "@bezarc/core/adapter";
import { type Segment, transformSegment } from "@bezarc/core/adapter";
import { drawPathData } from "../path/draw.js";
import { isPathDataError } from "../path/scanner.js";

/** Collects closed contours, with arcs kept as arcs. */
class Collector implements ArcSink {
  readonly contours: Segment[][] = [];
  #open: Segment[] = [];
  #first = [0, 0];
  #current = [0, 0];
  readonly #count: () => void;

  constructor(count: () => void) {
    this.#count = count;
  }

  moveTo(x: number, y: number): void {
    this.closePath();
    this.#first = this.#current = [x, y];
  }

  lineTo(...points: number[]): void {
    this.#add([...this.#current, ...points], points.slice(-2));
  }

  quadraticCurveTo = this.lineTo;
  bezierCurveTo = this.lineTo;

  addArc(arc: Arc): void {
    const { x, y } = arc.to;
    if (arc.sweep === 0) this.lineTo(x, y);
    else this.#add(arc, [x, y]);
  }

  closePath(): void {
    if (this.#open.length === 0) return;
    this.lineTo(...this.#first);
    this.contours.push(this.#open);
    this.#open = [];
  }

  #add(segment: Segment, end: number[]): void {
    this.#count();
    this.#open.push(segment);
    this.#current = end;
  }
}

/**
 * The contours of path data, as far as it is valid.
 * @param count Called for each segment, so that the caller can keep to a limit.
 */
export function contoursOf(
  d: string,
  matrix: Matrix,
  count: () => void,
  onError: (error: Error) => void,
): Segment[][] {
  const collector = new Collector(count);
  try {
    drawPathData(d, collector);
  } catch (error) {
    if (!isPathDataError(error)) throw error;
    onError(error);
  }
  collector.closePath();
  return collector.contours.map((contour) =>
    contour.map((segment) => transformSegment(segment, matrix)),
  );
}
