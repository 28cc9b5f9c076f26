import type { FilletOptions, Point, SmoothOptions } from "@bezarc/core";
import {
  filletOnGrid,
  type GridOperation,
  harmonizeOnGrid,
  smoothOnGrid,
} from "@bezarc/core/internal";
import { drawContour } from "./draw-contours.js";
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

/** @param again Whether to go on until nothing changes. */
function edit(path: Path, operation: GridOperation, again = false): PathChange[] {
  let { commands } = path ?? {};
  let changes: PathChange[] = [];
  for (let pass = 0; pass < (again ? 8 : 1); pass++) {
    const contours = readContours(pass === 0 ? path : { commands });
    const { replacements, treated } = operation([contours]);
    if (treated.length === 0) break;
    commands = contours.flatMap((contour, i) => drawContour(contour, replacements[0][i]));
    changes = changes.concat(treated);
  }
  if (changes.length > 0) path.commands = commands;
  return changes;
}

/**
 * Rounds a path's sharp corners, in place and on the grid, and lists them. New curves are of the
 * kind that the path has, or cubics. A corner that is too small for the grid stays sharp.
 * @throws RangeError or TypeError for bad options.
 */
export const filletCorners = (path: Path, options: FilletOptions & OutlineOptions): PathChange[] =>
  edit(path, filletOnGrid(options));

/**
 * Eases the arcs that meet lines, in place and on the grid, and lists them. An arc stays where the
 * grid cannot show a transition. A second call changes nothing.
 * @throws RangeError or TypeError for bad options.
 */
export const smoothCorners = (
  path: Path,
  options: SmoothOptions & OutlineOptions = {},
): PathChange[] => edit(path, smoothOnGrid(options), true);

/**
 * Slides the smooth nodes between cubics along the grid to where their curvatures agree best, in
 * place, and lists them. No joint gets a greater kink or jump, and a second call changes nothing.
 * @throws RangeError or TypeError for bad options.
 */
export const harmonize = (
  path: Path,
  options: Pick<GlyphOptions, "grid" | "tolerance"> = {},
): PathChange[] => edit(path, harmonizeOnGrid(options));
