import type { Matrix, Point } from "@bezarc/core";
import {
  type Contour,
  ContourRecorder,
  flattenSegment,
  type Segment,
  type Stroke,
  strokeContours,
  transformSegment,
} from "@bezarc/core/adapter";
import { endOf, IDENTITY } from "@bezarc/core/internal";
import { drawScanned } from "../path/draw.js";
import { isPathDataError, PathScanner } from "../path/scanner.js";

/** These count each copy that <use> or a clip makes. */
const MOST_SEGMENTS = 20_000;
const MOST_STROKED = 200_000;
const MOST_POINTS = 2_000_000;

class ClosingRecorder extends ContourRecorder {
  /** Every outline of a picture ends in its closing line, even one of no length. */
  override closePath(): void {
    const last = this.contours.at(-1);
    if (last?.segments.length && !last.closed) this.lineTo(last.start.x, last.start.y);
    super.closePath();
  }
}

/** Makes the contours of one picture, within limits on all of them. */
export class ContourReader {
  #segments = 0;
  #stroked = 0;
  #points = 0;

  /**
   * The contours of path data, as far as it is valid.
   * @param counts False for what is only measured, since its points count instead.
   */
  read(d: string, counts: boolean, onError: (error: Error) => void): Contour[] {
    const recorder = new ClosingRecorder();
    const scanner = new PathScanner(d);
    let measured = 0;
    const count = () => {
      if (scanner.command === "m" && recorder.contours.length < MOST_SEGMENTS) return;
      if (!counts && ++measured <= MOST_SEGMENTS) return;
      if (++this.#segments > MOST_SEGMENTS) {
        throw new RangeError("The picture exceeds the limit of 20,000 segments");
      }
    };
    try {
      drawScanned(scanner, recorder, IDENTITY, count);
    } catch (error) {
      if (!isPathDataError(error)) throw error;
      onError(error);
    }
    return recorder.contours;
  }

  /** Points along a shape, for its bounding box. */
  pointsOf(contours: Contour[], matrix: Matrix, tolerance: number): Point[] {
    return outlinesOf(contours, matrix)
      .flat()
      .flatMap((segment) => {
        const points = flattenSegment(segment, tolerance);
        this.#points += points.length;
        if (this.#points <= MOST_POINTS) return points;
        throw new RangeError("The picture's bounding boxes exceed the limit of 2,000,000 points");
      });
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
export function outlinesOf(contours: Contour[], matrix: Matrix): Segment[][] {
  const outlines: Segment[][] = [];
  for (const { start, segments, closed } of contours) {
    if (segments.length === 0) continue;
    const end = closed ? undefined : endOf(segments[segments.length - 1]);
    const all = end ? [...segments, [end.x, end.y, start.x, start.y]] : segments;
    outlines.push(
      matrix === IDENTITY ? all : all.map((segment) => transformSegment(segment, matrix)),
    );
  }
  return outlines;
}
