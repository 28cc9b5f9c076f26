import type { FilletOptions, Point, SmoothOptions, UniteOptions } from "@bezarc/core";
import type { Bezier, Contour } from "@bezarc/core/adapter";
import {
  asRing,
  copyFilletOptions,
  copySmoothOptions,
  copyUniteOptions,
  type GridOperation,
  harmonizeOnGrid,
  type Operation,
  reportAll,
  roundOnGrid,
  uniteOnGrid,
} from "@bezarc/core/internal";
import { drawContours } from "./draw-contours.js";
import type { GlyphOptions } from "./pen.js";
import { readContours } from "./read-contours.js";
import type { GlyphPath } from "./types.js";

/** A corner or node that was changed. */
export interface PathChange {
  /** Counted from 0. */
  contour: number;
  /** Where it was. An arc is given by its start. */
  point: Point;
}

type Path = Pick<GlyphPath, "commands">;
type OutlineOptions = Pick<GlyphOptions, "grid" | "outline" | "unitsPerEm">;

function edit(path: Path, run: GridOperation, operation: Operation = {}): PathChange[] {
  const contours = readContours(path);
  // A glyph is filled, but a path can be given a stroke, and then keeps its lines.
  const host = "stroke" in path && path.stroke ? { fill: undefined } : {};
  const {
    masters: [replacements],
    findings,
  } = run([contours.map(asRing) as Contour<Bezier>[]], host);
  reportAll(findings, operation);
  if (replacements.some(Boolean)) path.commands = drawContours(contours, replacements);
  return findings.flatMap(({ contour, point, radius }) => (radius > 0 ? { contour, point } : []));
}

const round = (path: Path, operation: Operation, options: OutlineOptions) =>
  edit(path, roundOnGrid(operation, options), operation);

/**
 * Rounds the sharp corners of a path's ink, in place and on the grid, and lists them. New curves are of the
 * kind that the path has, or cubics. A corner that is too small for the grid stays sharp.
 * @throws RangeError or TypeError for bad options.
 */
export const filletCorners = (path: Path, options: FilletOptions & OutlineOptions): PathChange[] =>
  round(path, { fillet: copyFilletOptions(options) }, options);

/**
 * Eases the arcs that meet lines, in place and on the grid, and lists them. An arc stays where the
 * grid cannot show a transition. A second call changes nothing.
 * @throws RangeError or TypeError for bad options.
 */
export const smoothCorners = (
  path: Path,
  options: SmoothOptions & OutlineOptions = {},
): PathChange[] => round(path, { ease: copySmoothOptions(options) }, options);

/**
 * Slides the smooth nodes between cubics along the grid to where their curvatures agree best, in
 * place, and lists them. No joint gets a greater kink or jump, and a second call changes nothing.
 * @throws RangeError or TypeError for bad options.
 */
export const harmonize = (
  path: Path,
  options: Pick<GlyphOptions, "grid" | "tolerance"> = {},
): PathChange[] => edit(path, harmonizeOnGrid(options));

/**
 * Replaces a path's contours by the outlines of its ink, in place and on the grid, and gives the path.
 * @throws RangeError or TypeError for bad options, and for a path that is tangled beyond the limits.
 */
export function unite<P extends Path>(path: P, options: UniteOptions & OutlineOptions = {}): P {
  edit(path, uniteOnGrid(copyUniteOptions(options).fill, options));
  return path;
}
