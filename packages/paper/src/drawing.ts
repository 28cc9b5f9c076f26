/** What a shape's function gives: curves that are fitted, but are not yet Paper's. */
import type { Arc, Errors, Options } from "@bezarc/core";
import { type Bezier, type Contour, fitArc } from "@bezarc/core/adapter";
import type { Arguments } from "./arguments.js";

/** Contours, with the errors of the arcs and corners that they were made from. */
export interface Drawing extends Errors {
  contours: Contour<Bezier>[];
}

/** Reads its geometry from the arguments, and draws it. */
export type Shape = (args: Arguments) => Drawing;

/** A contour of one arc. */
export function drawArc(arc: Arc, options: Options, closed = false): Drawing {
  const { curves, curvatureError, distanceError } = fitArc(arc, options);
  const contours = [{ start: arc.from, segments: curves, closed }];
  return { contours, curvatureError, distanceError };
}

/** Paper starts a new curve as soon as an arc is this far over a quarter turn, in radians. */
const SLACK = (1e-5 * Math.PI) / 180;

/** Unless the options decide the count, it has the anchors of Paper's `arcTo`. */
export function drawAsPaper(arc: Arc, options: Options): Drawing {
  const { degree, tolerance, curvatureTolerance, pieces } = options;
  const isFree = degree !== 2 && (tolerance ?? curvatureTolerance ?? pieces) === undefined;
  const quarters = Math.ceil((Math.abs(arc.sweep) - SLACK) / (Math.PI / 2));
  // As in Paper, an empty arc is a curve of no length.
  if (pieces === undefined && arc.kind === "empty") return drawArc(arc, { pieces: 1 });
  return drawArc(arc, isFree && quarters > 1 ? { ...options, pieces: quarters } : options);
}
