import { type Arc, type Errors, Pen, type PenOptions } from "@bezarc/core";
import { fitOnGrid } from "@bezarc/core/adapter";
import {
  type Bend,
  bendOnGrid,
  type GridOptions,
  type GridSettings,
  gridSettings,
} from "@bezarc/core/internal";
import { GridSink } from "./grid-sink.js";
import { createPath } from "./library.js";
import type { GlyphPath } from "./types.js";

/** The options of core's pen, and the kind of outline: `"cff"` by default. */
export interface GlyphOptions extends GridOptions, PenOptions {}

/**
 * Core's pen, drawing a glyph's outline in font units with y up. Arcs are split at their extremes
 * and fitted on the grid, and the pen's errors are those after rounding. Contours keep the direction
 * that they are drawn in.
 */
export class GlyphPen extends Pen {
  readonly #outline: GridSink;
  readonly #settings: GridSettings;
  readonly #bends = new WeakMap<Bend, ReturnType<typeof bendOnGrid>>();

  /** @throws RangeError or TypeError for bad options. */
  constructor(options: GlyphOptions = {}) {
    const settings = gridSettings(options)();
    const { grid, fit, tolerance } = settings;
    const { degree, pieces } = fit;
    const outline = new GridSink({ degree, grid, tolerance, keepEmpty: pieces !== undefined });
    super(outline, { degree, pieces, smoothing: options.smoothing });
    this.#outline = outline;
    this.#settings = settings;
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
    const fit = fitOnGrid(arc, this.#settings.grid, this.#settings.fit);
    this.#outline.append(fit.curves, arc.to.x, arc.to.y);
    return fit;
  }

  protected override canDraw(bend: Bend): boolean {
    return this.#fitOf(bend) !== undefined;
  }

  protected override drawBend(bend: Bend): Errors {
    const fit = this.#fitOf(bend);
    if (!fit) return super.drawBend(bend);
    this.#outline.append(fit.curves, bend.to.x, bend.to.y);
    return fit;
  }

  #fitOf(bend: Bend) {
    if (!this.#bends.has(bend)) this.#bends.set(bend, bendOnGrid(bend, this.#settings));
    return this.#bends.get(bend);
  }
}
