import { checkLength } from "../base/check.js";
import type { Options, Point } from "../base/types.js";
import { copyOptions } from "../fit/settings.js";
import { fontOptions } from "./font-options.js";

/** Core's options, and the kind of outline. */
export interface GridOptions extends Options {
  /** The spacing that coordinates are rounded to: 1 by default, and 0 for none. */
  grid?: number;
  /** `"cff"` has cubics and `"truetype"` quadratics, as does `degree: 2`. */
  outline?: "cff" | "truetype";
  /** Sets TrueType's default tolerance, which is a thousandth of it: 1000 by default. */
  unitsPerEm?: number;
}

/** A flaw must fall by this share to be worth moving a point, or on a fine grid the moves would hardly end. */
export const LEAST_GAIN = 1e-3;

/** `GridOptions`, checked and copied. */
export interface GridSettings extends ReturnType<typeof fontOptions> {
  grid: number;
  /** Chains that were placed before, by their shape. A font repeats its corners. */
  placed: Map<string, Point[][]>;
}

/**
 * Gives the settings for an outline with curves of a degree, unless the options name another.
 * @throws RangeError or TypeError for bad options.
 */
export function gridSettings(options: GridOptions): (degree?: 2 | 3) => GridSettings {
  const fit = copyOptions(options);
  const { grid = 1, unitsPerEm = 1000, outline } = options;
  checkLength("grid", grid);
  const placed = new Map();
  const settingsFor = (degree: 2 | 3 = 3) => {
    const usual = (fit.degree ?? degree) === 2 ? "truetype" : "cff";
    return {
      ...fontOptions(fit, outline === undefined ? usual : outline, unitsPerEm),
      grid,
      placed,
    };
  };
  settingsFor();
  return settingsFor;
}
