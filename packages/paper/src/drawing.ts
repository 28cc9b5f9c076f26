/** What a shape's function gives: curves that are fitted, but are not yet Paper's. */
import type { Arc, Errors, Options, Point } from "@bezarc/core";
import { type Bezier, type Contour, isBezier, worstOf } from "@bezarc/core/adapter";
import { fitArc, isBend, isFree, lineBetween, type Part, withErrors } from "@bezarc/core/internal";
import type { Arguments } from "./arguments.js";

/** Contours, with the errors of the arcs and corners that they were made from. */
export interface FittedDrawing extends Errors {
  contours: Contour<Bezier>[];
  /** Whether reading an error measures its smooth corners, which takes longer than making them. */
  isUnmeasured?: boolean;
}

/** Reads its geometry from the arguments, and draws it. */
export type ShapeMaker = (args: Arguments) => FittedDrawing;

/** One contour, fitted part by part. That will do where no smooth corner has an arc for a leg. */
export class Fitting {
  readonly #options: Options;
  readonly #segments: Bezier[] = [];
  readonly #bends: Errors[] = [];
  #errors: Errors = { curvatureError: 0, distanceError: 0 };

  constructor(options: Options) {
    this.#options = options;
  }

  /** @param least Curves of no length make up for a part that gives fewer than this. */
  add(part: Part, least = 0): this {
    if (isBezier(part)) {
      this.#segments.push(part);
      return this;
    }
    const fit = isBend(part) ? part.fit(this.#options) : fitArc(part, this.#options);
    if (isBend(part)) this.#bends.push(fit);
    else this.#errors = worstOf(this.#errors, fit);
    for (const curve of fit.curves) this.#segments.push(curve);
    for (let n = fit.curves.length; n < least; n++)
      this.#segments.push(lineBetween(part.to, part.to));
    return this;
  }

  drawing(start: Point, closed: boolean): FittedDrawing {
    const { curvatureError, distanceError } = this.#errors;
    const contours = [{ start, segments: this.#segments, closed }];
    if (this.#bends.length > 0)
      return withErrors({ contours, isUnmeasured: true }, [this.#errors, ...this.#bends]);
    return { contours, curvatureError, distanceError };
  }
}

/** A closed contour of one whole ellipse. */
export const drawRing = (arc: Arc, options: Options): FittedDrawing =>
  new Fitting(options).add(arc).drawing(arc.from, true);

/** Paper starts a new curve as soon as an arc is this far over a quarter turn, in radians. */
const SLACK = (1e-5 * Math.PI) / 180;

/** Unless the options decide the count, it has the anchors of Paper's `arcTo`. */
export function drawAsPaper(arc: Arc, options: Options): FittedDrawing {
  const isPapers = options.degree !== 2 && isFree(options);
  const quarters = Math.ceil((Math.abs(arc.sweep) - SLACK) / (Math.PI / 2));
  const counted = isPapers && quarters > 1 ? { ...options, pieces: quarters } : options;
  // As in Paper, an empty arc is a curve of no length.
  return new Fitting(counted).add(arc, 1).drawing(arc.from, false);
}
