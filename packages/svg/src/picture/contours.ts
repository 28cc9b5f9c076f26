import type { Matrix } from "@bezarc/core";
import {
  type Contour,
  ContourRecorder,
  endOf,
  type Segment,
  type Stroke,
  strokeContours,
  transformSegment,
} from "@bezarc/core/adapter";
import { drawPathData } from "../path/draw.js";
import { isPathDataError } from "../path/scanner.js";

/** Both count each copy that <use> or a clip makes. */
const MOST_SEGMENTS = 20_000;
const MOST_STROKED = 200_000;

/** Stops in the middle of a path that is too long, before it takes time and memory. */
class BoundedRecorder extends ContourRecorder {
  constructor(private readonly count: () => void) {
    super();
  }

  override lineTo(x: number, y: number): void {
    this.count();
    super.lineTo(x, y);
  }

  override quadraticCurveTo(...points: Parameters<ContourRecorder["quadraticCurveTo"]>): void {
    this.count();
    super.quadraticCurveTo(...points);
  }

  override bezierCurveTo(...points: Parameters<ContourRecorder["bezierCurveTo"]>): void {
    this.count();
    super.bezierCurveTo(...points);
  }

  override addArc(...arc: Parameters<ContourRecorder["addArc"]>): void {
    this.count();
    super.addArc(...arc);
  }

  /** Every outline of a picture ends in its closing line, even one of no length. */
  override closePath(): void {
    const last = this.contours.at(-1);
    if (last?.segments.length && !last.closed) this.lineTo(last.start.x, last.start.y);
    super.closePath();
  }
}

/** Reads the path data of one picture, within a limit on all of it. */
export class ContourReader {
  #segments = 0;
  #stroked = 0;

  /** The contours of path data, as far as it is valid. */
  read(d: string, onError: (error: Error) => void): Contour[] {
    const recorder = new BoundedRecorder(() => {
      if (++this.#segments > MOST_SEGMENTS) {
        throw new RangeError("The picture exceeds the limit of 20,000 segments");
      }
    });
    try {
      drawPathData(d, recorder);
    } catch (error) {
      if (!isPathDataError(error)) throw error;
      onError(error);
    }
    return recorder.contours;
  }

  /** The outlines of a stroke. */
  stroke(contours: Contour[], stroke: Stroke): Contour[] {
    const outlines = strokeContours(contours, stroke);
    for (const { segments } of outlines) this.#stroked += segments.length;
    if (this.#stroked <= MOST_STROKED) return outlines;
    throw new RangeError("The picture's strokes exceed the limit of 200,000 segments");
  }
}

/** Contours as a fill sees them, each closed by a line, under a transform. */
export const outlinesOf = (contours: Contour[], matrix: Matrix): Segment[][] =>
  contours
    .filter(({ segments }) => segments.length > 0)
    .map(({ start, segments, closed }) => {
      const { x, y } = endOf(segments[segments.length - 1]);
      const all = closed ? segments : [...segments, [x, y, start.x, start.y]];
      return all.map((segment) => transformSegment(segment, matrix));
    });
