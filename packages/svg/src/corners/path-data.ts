/** The operations on path data. */
import type { FilletOptions, HarmonizeOptions, SmoothOptions, UniteOptions } from "@bezarc/core";
import {
  copyFilletOptions,
  copyHarmonizeOptions,
  copySmoothOptions,
  copyUniteOptions,
} from "@bezarc/core/internal";
import { type PathDataOptions, withPathOptions } from "../path/options.js";
import { harmonizing, rounding, uniting } from "./operations.js";
import { reshape } from "./reshape.js";

/**
 * Rounds the sharp corners of SVG path data. Subpaths that have none keep their bytes.
 * @throws SyntaxError with an `offset` for broken data, unless there is an `onError`.
 * @throws RangeError or TypeError for bad options.
 */
export function filletCorners(d: string, options: FilletOptions & PathDataOptions): string {
  const settings = withPathOptions(copyFilletOptions(options), options);
  return reshape(d, rounding({ fillet: settings }, settings), settings).d;
}

/**
 * Eases the arcs of SVG path data into the lines that they meet, whether they are A commands or
 * curves. Subpaths that have none keep their bytes, and a second call changes nothing.
 * @throws SyntaxError with an `offset` for broken data, unless there is an `onError`.
 * @throws RangeError or TypeError for bad options.
 */
export function smoothCorners(d: string, options: SmoothOptions & PathDataOptions = {}): string {
  const settings = withPathOptions(copySmoothOptions(options), options);
  return reshape(d, rounding({ ease: settings }, settings), settings).d;
}

/**
 * Slides the nodes between smoothly joined cubics until the curvature does not jump there.
 * Subpaths that have no such jump keep their bytes.
 * @throws SyntaxError with an `offset` for broken data, unless there is an `onError`.
 * @throws RangeError or TypeError for bad options.
 */
export function harmonize(d: string, options: HarmonizeOptions & PathDataOptions = {}): string {
  const settings = withPathOptions(copyHarmonizeOptions(options), options);
  return reshape(d, harmonizing(settings), settings).d;
}

/**
 * The outlines of the ink of SVG path data, which the nonzero and the even-odd rule fill alike.
 * Subpaths that are such outlines already keep their bytes.
 * @throws SyntaxError with an `offset` for broken data, unless there is an `onError`.
 * @throws RangeError or TypeError for bad options, and for data that is tangled beyond the limits.
 */
export function unite(d: string, options: UniteOptions & PathDataOptions = {}): string {
  const settings = withPathOptions(copyUniteOptions(options), options);
  return reshape(d, uniting(settings), settings).d;
}
