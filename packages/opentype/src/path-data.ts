import type { Errors, Matrix } from "@bezarc/core";
import { checkFinite, compose } from "@bezarc/core/adapter";
import { checkMatrix, IDENTITY } from "@bezarc/core/internal";
import { drawPathData } from "@bezarc/svg";
import { type GlyphOptions, GlyphPen } from "./pen.js";
import type { GlyphPath } from "./types.js";

/** A `GlyphPen`'s options, and where the path data stands. */
export interface PathDataOptions extends GlyphOptions {
  /** Takes the path data to font units, with y still down. */
  transform?: Matrix;
  /** The y of the baseline after `transform`. The outline is flipped about it: 0 by default. */
  baseline?: number;
}

/**
 * An `opentype.Path` for SVG path data, with the errors of its arcs. The data is transformed first,
 * then fitted, then rounded.
 * @throws SyntaxError with an `offset` for broken data.
 * @throws RangeError or TypeError for bad options.
 */
export function fromPathData<Path extends Pick<GlyphPath, "commands"> = GlyphPath>(
  d: string,
  options: PathDataOptions = {},
): Path & Errors {
  const pen = new GlyphPen(options);
  const { transform = IDENTITY, baseline = 0 } = options;
  checkFinite("baseline", baseline);
  checkMatrix("transform", transform);
  drawPathData(d, pen, compose([1, 0, 0, -1, 0, baseline], transform));
  const { curvatureError, distanceError } = pen;
  return Object.assign(pen.toPath<Path>(), { curvatureError, distanceError });
}
