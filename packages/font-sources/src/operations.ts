import type { CornerReport, FilletOptions, SmoothOptions } from "@bezarc/core";
import {
  type RoundOptions as CoreOptions,
  checkFlag,
  checkObject,
  degreeIn,
  type GridOptions,
  harmonizeOnGrid,
  operationOf,
  roundOnGrid,
} from "@bezarc/core/internal";
import { editSources } from "./edit.js";
import { notchesIn } from "./notches.js";
import { radiusReader, type SourceRadius } from "./radii.js";
import { roundSet, type SetRounding } from "./round.js";
import { familyOf } from "./sources.js";
import type { FontSources, SourceEdit } from "./types.js";

/** Which glyphs are edited, and on what grid. */
export interface SourceOptions {
  /** Their names: all by default. */
  glyphs?: readonly string[];
  /** The spacing of new coordinates: the font's own by default, and 0 for none. */
  grid?: number;
}

/** `radius` rounds the sharp corners, and `smoothing` eases every rounded one, old and new. */
export interface RoundOptions
  extends SourceOptions,
    Omit<FilletOptions, "radius" | "innerRadius" | "onCorner">,
    Pick<SmoothOptions, "roundness">,
    Pick<GridOptions, "outline"> {
  radius?: SourceRadius;
  /** For corners that are concave in the glyph's ink: `radius` by default. */
  innerRadius?: SourceRadius;
  /** Whether contours and components stay as they are drawn, and their corners sharp where they meet. */
  keepOverlaps?: boolean;
  /** Called once for each corner in each master, with what became of it. */
  onCorner?: (corner: CornerReport & { glyph: string; master: string }) => void;
}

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
  const family = familyOf(sources);
  checkObject("options", options);
  const { radius = 0, innerRadius = radius, keepOverlaps = false, onCorner } = options;
  checkFlag("keepOverlaps", keepOverlaps);
  // Core checks a radius that is the same for all masters, and the others are checked as they are read.
  const asCore = (given: SourceRadius | undefined) =>
    typeof given === "object" && given !== null ? 1 : given;
  const operation = operationOf({
    ...options,
    radius: asCore(options.radius),
    innerRadius: asCore(options.innerRadius),
  } as CoreOptions);
  const outer = radiusReader("radius", radius, family.masters);
  const inner =
    innerRadius === radius ? undefined : radiusReader("innerRadius", innerRadius, family.masters);
  const notches = keepOverlaps ? notchesIn(family) : undefined;
  const rounding: SetRounding = {
    run: roundOnGrid(operation, {
      ...options,
      grid: options.grid ?? family.grid,
      unitsPerEm: family.masters[0].unitsPerEm,
    }),
    degree: usualDegree(family),
    keepsOverlaps: keepOverlaps,
    radiiOf: (glyph, layer) => ({
      radius: outer(glyph, layer),
      innerRadius: inner?.(glyph, layer),
    }),
    notches: (glyph) => notches?.get(glyph),
  };
  return editSources(family, options.glyphs, (glyph, layers) => {
    const edit = roundSet(family, glyph, layers, rounding);
    for (const { master, contour, ...corner } of edit.findings)
      onCorner?.({ ...corner, glyph, master: layers[master].name });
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
  const family = familyOf(sources);
  checkObject("options", options);
  const run = harmonizeOnGrid({ ...options, grid: options.grid ?? family.grid });
  return editSources(family, options.glyphs, (_, layers) => {
    const contours = layers.map(({ drawing }) => drawing.contours);
    return { ...run(contours), contours, drawnOut: [] };
  });
}
