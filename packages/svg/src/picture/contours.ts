import type { Matrix } from "@bezarc/core";
import {
  type Contour,
  ContourRecorder,
  endOf,
  type Segment,
  transformSegment,
} from "@bezarc/core/adapter";
import { drawPathData } from "../path/draw.js";
import { isPathDataError } from "../path/scanner.js";

/** This counts each copy that <use> or a clip makes. */
const MOST_SEGMENTS = 20_000;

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
}

/** Reads the path data of one picture, within a limit on all of it. */
export class ContourReader {
  #segments = 0;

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
}

/** Contours as a fill sees them, each closed by a line, under a transform. */
export const outlinesOf = (contours: Contour[], matrix: Matrix): Segment[][] =>
  contours
    .filter(({ segments }) => segments.length > 0)
    .map(({ start, segments }) => {
      const { x, y } = endOf(segments[segments.length - 1]);
      const closed = x === start.x && y === start.y;
      const all = closed ? segments : [...segments, [x, y, start.x, start.y]];
      return all.map((segment) => transformSegment(segment, matrix));
    });
