import { type Arc, type Errors, type Options, Pen } from "@bezarc/core";
import { checkLength, checkOptions, checkPositive, fitOnGrid, invalid } from "@bezarc/core/adapter";
import { createPath } from "./library.js";
import { Outline } from "./outline.js";
import type { GlyphPath } from "./types.js";

/** Core's options, and the kind of outline. */
export interface GlyphOptions extends Options {
  /** The spacing that coordinates are rounded to: 1 by default, and 0 for none. */
  grid?: number;
  /** `"cff"` has cubics and is the default, unless `degree` is 2. `"truetype"` has quadratics. */
  outline?: "cff" | "truetype";
  /** Sets TrueType's default tolerance, which is a thousandth of it: 1000 by default. */
  unitsPerEm?: number;
}

function settingsOf(options: GlyphOptions) {
  if (options?.degree === 4) {
    throw new RangeError("degree must be 2 or 3, not 4: no font format has quartic curves");
  }
  checkOptions(options);
  const {
    grid = 1,
    unitsPerEm = 1000,
    outline = options.degree === 2 ? "truetype" : "cff",
  } = options;
  checkLength("grid", grid);
  checkPositive("unitsPerEm", unitsPerEm);
  if (outline !== "cff" && outline !== "truetype")
    throw invalid("outline", '"cff" or "truetype"', outline);
  const degree: 2 | 3 = outline === "cff" ? 3 : 2;
  if ((options.degree ?? degree) !== degree)
    throw invalid("degree", `${degree} for ${outline}`, options.degree);
  if (degree === 2 && (options.continuity ?? 1) !== 1) {
    throw invalid("continuity", "1 for truetype", options.continuity);
  }
  const tolerance = options.tolerance ?? unitsPerEm / 1000;
  const byTolerance = degree === 2 && options.pieces === undefined;
  return {
    fit: { ...options, degree, ...(byTolerance && { tolerance }) },
    outline: { degree, grid, tolerance, keepEmpty: options.pieces !== undefined },
  };
}

/**
 * Core's pen, drawing a glyph's outline in font units with y up. Arcs are split at their extremes
 * and fitted on the grid, and the pen's errors are those after rounding. Contours keep the direction
 * that they are drawn in.
 */
export class GlyphPen extends Pen {
  readonly #outline: Outline;
  readonly #options: Options;
  readonly #grid: number;

  /** @throws RangeError or TypeError for bad options. */
  constructor(options: GlyphOptions = {}) {
    const settings = settingsOf(options);
    const outline = new Outline(settings.outline);
    super(outline);
    this.#outline = outline;
    this.#options = settings.fit;
    this.#grid = settings.outline.grid;
  }

  /**
   * What has been drawn so far, as a new `opentype.Path`.
   * @typeParam Path Your own type for `opentype.Path`, if you have one. It is inferred.
   */
  toPath<Path extends Pick<GlyphPath, "commands"> = GlyphPath>(): Path {
    const { commands } = this.#outline;
    const drawn = commands.at(-1)?.type === "M" ? commands.slice(0, -1) : commands;
    return createPath(drawn.map((command) => ({ ...command }))) as unknown as Path;
  }

  protected override drawArc(arc: Arc): Errors {
    const fit = fitOnGrid(arc, this.#grid, this.#options);
    this.#outline.append(fit.curves, arc.to.x, arc.to.y);
    return fit;
  }
}
