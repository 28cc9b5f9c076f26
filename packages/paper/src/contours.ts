/** From absolute control points to Paper's anchors with relative handles. */
import { type Errors, type Options, type PathSink, Pen } from "@bezarc/core";
import { raised } from "@bezarc/core/adapter";
import { type ItemProperties, type Scope, within } from "./scope.js";

/** A Paper path, with the errors of the arcs that it was made from. */
export type FittedPath = paper.Path & Errors;

interface Contour {
  segments: paper.Segment[];
  closed: boolean;
}

/** A sink that collects Paper segments. */
export class Contours implements PathSink {
  readonly list: Contour[] = [];
  readonly #scope: Scope;

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  get #segments(): paper.Segment[] {
    return this.list[this.list.length - 1].segments;
  }

  get #last(): paper.Segment {
    return this.#segments[this.#segments.length - 1];
  }

  moveTo(x: number, y: number): void {
    this.list.push({ segments: [], closed: false });
    this.lineTo(x, y);
  }

  lineTo(x: number, y: number): void {
    this.#segments.push(new this.#scope.Segment([x, y]));
  }

  quadraticCurveTo(x1: number, y1: number, x: number, y: number): void {
    const { point } = this.#last;
    const [, , ...rest] = raised([point.x, point.y, x1, y1, x, y]);
    this.bezierCurveTo(rest[0], rest[1], rest[2], rest[3], x, y);
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    const { point, handleOut } = this.#last;
    handleOut.set(x1 - point.x, y1 - point.y);
    this.#segments.push(new this.#scope.Segment([x, y], [x2 - x, y2 - y]));
  }

  closePath(): void {
    const [first] = this.#segments;
    const last = this.#last;
    this.list[this.list.length - 1].closed = true;
    // A repeated end would stay as a curve of no length.
    if (first !== last && first.point.isClose(last.point, 1e-12 * first.point.length)) {
      first.handleIn = last.handleIn;
      this.#segments.pop();
    }
  }
}

/** Makes a Path of what `draw` draws, or a CompoundPath if that has several contours. */
export function build(
  scope: Scope,
  { properties, options }: { properties: ItemProperties; options: Options },
  draw: (pen: Pen) => void,
): (paper.Path | paper.CompoundPath) & Errors {
  const contours = new Contours(scope);
  const pen = new Pen(contours, options);
  draw(pen);
  const { list } = contours;
  const children = () =>
    list.map((contour) => new scope.Path(within(scope, { ...contour }, { insert: false })));
  const item =
    list.length > 1
      ? new scope.CompoundPath(within(scope, { children: children() }, properties))
      : new scope.Path(within(scope, { ...list[0] }, properties));
  return Object.assign(item, errorsOf(pen));
}

export const errorsOf = ({ curvatureError, distanceError }: Errors): Errors => ({
  curvatureError,
  distanceError,
});
