import type { Arc, Errors, Options, RecognizeOptions } from "@bezarc/core";
import { checkRefitOptions } from "@bezarc/core/adapter";
import { marginsOf, refitContour } from "@bezarc/core/internal";
import { commandOf } from "./draw-contours.js";
import { readContours } from "./read-contours.js";
import type { GlyphPath, PathCommand } from "./types.js";

/** Which cubics count as arcs, and what is minimised. `grid` is 1 by default. */
export type RefitOptions = Pick<Options, "minimize" | "tolerance"> & RecognizeOptions;

/** An arc that got new handles. */
export interface RefitChange {
  /** The circle of the new curves, which `after` is measured against. */
  arc: Arc;
  /** The commands that draw it. */
  commands: PathCommand[];
  before: Errors;
  after: Errors;
}

/**
 * Gives the cubics that are circular arcs better handles, in place, and lists those that changed.
 * On-curve points stay, no arc gets worse, no smooth node bends further and no G2 joint with
 * another curve is broken. A second call changes nothing. Quadratics have no handle to choose.
 * @throws RangeError or TypeError for bad options.
 */
export function refit(
  path: Pick<GlyphPath, "commands">,
  options: RefitOptions = {},
): RefitChange[] {
  checkRefitOptions(options);
  const { grid = 1, roundness } = options;
  const settings = { ...options, grid, margins: marginsOf({ grid, roundness }) };
  // opentype.js shares commands between an accented glyph and its base, so none is written to.
  const replaced = new Map<PathCommand, PathCommand>();
  const changes = readContours(path).flatMap((contour) => {
    const cubics = contour.commands.filter(({ type }) => type === "C");
    let count = 0;
    const drawnBy = contour.segments.map((segment) => cubics[segment.length === 8 ? count++ : -1]);
    return refitContour(contour, settings).map(({ arc, indices, curves, before, after }) => {
      const commands = indices.map((index, i) => {
        const old = drawnBy[index];
        if (curves[i] === contour.segments[index]) return old;
        const command = { ...old, ...commandOf(curves[i]) };
        replaced.set(old, command);
        return command;
      });
      return { arc, commands, before, after };
    });
  });
  for (const [i, command] of path.commands.entries()) {
    path.commands[i] = replaced.get(command) ?? command;
  }
  return changes;
}
