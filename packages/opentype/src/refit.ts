import type { Arc, Errors, Options, RecognizeOptions } from "@bezarc/core";
import { checkRefitOptions, refitOnGrid } from "@bezarc/core/adapter";
import { commandOf } from "./outline.js";
import { runsOf } from "./runs.js";
import type { GlyphPath, PathCommand } from "./types.js";

/** Which cubics count as arcs, and what is minimised. `grid` is 1 by default. */
export type RefitOptions = Pick<Options, "minimize" | "tolerance"> & RecognizeOptions;

/** An arc that got new handles. */
export interface RefitChange {
  arc: Arc;
  /** The commands that draw it. */
  commands: PathCommand[];
  before: Errors;
  after: Errors;
}

/**
 * Gives the cubics that are circular arcs better handles, in place, and lists those that changed.
 * On-curve points stay and no curve gets worse. Quadratics have no handle to choose, and stay too.
 * @throws RangeError or TypeError for bad options.
 */
export function refit(
  path: Pick<GlyphPath, "commands">,
  options: RefitOptions = {},
): RefitChange[] {
  checkRefitOptions(options);
  const settings = { ...options, grid: options.grid ?? 1 };
  const plans = runsOf(path)
    .filter(({ degree }) => degree === 3)
    .map((run) => ({ run, refits: refitOnGrid(run, settings) }));
  return plans.flatMap(({ run, refits }) =>
    refits.map(({ arc, first, replacements, before, after }) => {
      const commands = replacements.map(({ points }, i) =>
        Object.assign(run.commands[first + i], commandOf(points)),
      );
      return { arc, commands, before, after };
    }),
  );
}
