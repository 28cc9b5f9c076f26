import type { FilletOptions, SmoothOptions } from "@bezarc/core";
import {
  checkObject,
  degreeIn,
  type GridOptions,
  harmonizeOnGrid,
  operationOf,
  reportAll,
  roundOnGrid,
} from "@bezarc/core/internal";
import { checkSources, editSources } from "./edit.js";
import type { FontSources, SourceEdit } from "./types.js";

/** Which glyphs are edited, and on what grid. */
export interface SourceOptions {
  /** Their names: all by default. */
  glyphs?: readonly string[];
  /** The spacing of new coordinates: 1 by default, and 0 for none. */
  grid?: number;
}

/** `radius` rounds the sharp corners, and `smoothing` eases every rounded one, old and new. */
export interface RoundOptions
  extends SourceOptions,
    Partial<FilletOptions>,
    Pick<SmoothOptions, "roundness">,
    Pick<GridOptions, "outline"> {}

/** Gives the degree of the first curves in the font, for glyphs that have only lines. */
function usualDegree({ masters: [master] }: FontSources): 2 | 3 | undefined {
  for (const name of master.glyphNames) {
    try {
      const degree = degreeIn(master.glyph(name)?.contours ?? []);
      if (degree) return degree;
    } catch {
      // A broken glyph is an error only if it is to be edited.
    }
  }
  return undefined;
}

/**
 * Rounds the sharp corners if there is a radius, and eases the rounded ones if there is smoothing,
 * which is 0.6 if neither is given. Each corner is treated in every master or in none.
 * @throws RangeError or TypeError for bad options, and an error that names a broken file.
 */
export function roundSources(sources: FontSources, options: RoundOptions = {}): SourceEdit {
  checkSources(sources);
  checkObject("options", options);
  const operation = operationOf(options);
  const round = roundOnGrid(operation, { ...options, unitsPerEm: sources.masters[0].unitsPerEm });
  const degree = usualDegree(sources);
  return editSources(sources, options.glyphs, (masters) => {
    const edit = round(masters, {}, degree);
    reportAll(edit.findings, operation);
    return edit;
  });
}

/**
 * Slides the smooth nodes between cubics along the grid to where their curvatures agree best. Each
 * is treated in every master or in none, and no joint gets a greater kink or jump.
 * @param options With `tolerance`, a node stays if the outline could move further than that.
 * @throws RangeError or TypeError for bad options, and an error that names a broken file.
 */
export function harmonizeSources(
  sources: FontSources,
  options: SourceOptions & { tolerance?: number } = {},
): SourceEdit {
  checkSources(sources);
  const run = harmonizeOnGrid(options);
  return editSources(sources, options.glyphs, run);
}
