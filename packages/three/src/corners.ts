/** Core's operations on corners, for three's 2D paths. */
import type {
  Errors,
  FilletOptions,
  FillRule,
  HarmonizeOptions,
  Options,
  SmoothOptions,
  UniteOptions,
} from "@bezarc/core";
import { type Contour, fitContour, type Outcome, worstOf } from "@bezarc/core/adapter";
import {
  copyFilletOptions,
  copyHarmonizeOptions,
  copySmoothOptions,
  copyUniteOptions,
  type Host,
  harmonizeShape,
  type Operation,
  roundAndFit,
  uniteFigures,
} from "@bezarc/core/internal";
import type { Shape } from "three";
import {
  type Copied,
  changeCopies,
  checkedOutlines,
  errorsIn,
  type ThreeOutline,
  type ThreeOutlines,
} from "./copy-paths.js";
import { errorsOf } from "./draw-contours.js";
import { drawOutline, shapesOf } from "./draw-outline.js";
import { fillOf, readOutline } from "./read-outline.js";

/** Does an operation on all the paths of an outline at once, so that none comes to cross another. */
export function reshape(
  outline: ThreeOutline,
  options: Options,
  fill: FillRule | undefined,
  edit: (contours: Contour[], host: Host) => Outcome,
): Errors {
  const reading = readOutline(outline, fill, options);
  const { replacements } = edit(reading.contours, reading.host);
  drawOutline(outline, reading, replacements);
  return replacements.flat().map(errorsOf).reduce(worstOf, errorsOf({}));
}

function round(
  given: ThreeOutlines,
  operation: Operation,
  options: Options & { fill?: FillRule },
): Copied {
  const edit = (contours: Contour[], host: Host) => {
    const outcome = roundAndFit(contours, operation, host);
    // An operation fits only the contours that it changes.
    const fitted = (contour: Contour) => fitContour(contour, options);
    return { ...outcome, replacements: outcome.replacements.map((own) => own.map(fitted)) };
  };
  return changeCopies(given, (copy) => reshape(copy, options, options.fill ?? fillOf(copy), edit));
}

/** Does each in a list on its own. */
export function filletCorners<P extends ThreeOutline>(
  paths: readonly P[],
  options: FilletOptions,
): (P & Errors)[];
/**
 * A copy of a `Path`, a `Shape` with its holes or a `ShapePath`, with its sharp corners rounded,
 * its arcs fitted, and the errors of the fit. The corners beside a spline, or beside a curve of
 * your own, stay sharp.
 * @throws RangeError or TypeError for a number that is not finite, a 3D path, or bad options.
 */
export function filletCorners<P extends ThreeOutline>(path: P, options: FilletOptions): P & Errors;
export function filletCorners(given: ThreeOutlines, options: FilletOptions): Copied {
  const settings = copyFilletOptions(options);
  return round(given, { fillet: settings }, settings);
}

/** Does each in a list on its own. */
export function smoothCorners<P extends ThreeOutline>(
  paths: readonly P[],
  options?: SmoothOptions,
): (P & Errors)[];
/**
 * A copy of a `Path`, a `Shape` with its holes or a `ShapePath`, in which the arcs ease into the
 * lines that they meet, with all its arcs fitted and the errors of the fit.
 * @throws RangeError or TypeError for a number that is not finite, a 3D path, or bad options.
 */
export function smoothCorners<P extends ThreeOutline>(path: P, options?: SmoothOptions): P & Errors;
export function smoothCorners(given: ThreeOutlines, options: SmoothOptions = {}): Copied {
  const settings = copySmoothOptions(options);
  return round(given, { ease: settings }, settings);
}

/** Does each in a list on its own. */
export function harmonize<P extends ThreeOutline>(
  paths: readonly P[],
  options?: HarmonizeOptions,
): (P & Errors)[];
/**
 * A copy of a `Path`, a `Shape` with its holes or a `ShapePath`, in which each smooth joint of two
 * cubics has slid to where their curvatures agree. All other curves stay as they are.
 * @throws RangeError or TypeError for a number that is not finite, a 3D path, or bad options.
 */
export function harmonize<P extends ThreeOutline>(path: P, options?: HarmonizeOptions): P & Errors;
export function harmonize(given: ThreeOutlines, options: HarmonizeOptions = {}): Copied {
  const settings = copyHarmonizeOptions(options);
  const slide = (contours: Contour[]) => harmonizeShape(contours, settings, {});
  return changeCopies(given, (copy) => reshape(copy, settings, undefined, slide));
}

/**
 * The ink of a `Path`, a `Shape`, a `ShapePath` or a whole list of them, as shapes that neither
 * overlap nor cross themselves, with their arcs fitted and the errors of the fit.
 * @throws RangeError or TypeError for a number that is not finite, a 3D path, or bad options.
 */
export function unite(given: ThreeOutlines, options: UniteOptions = {}): (Shape & Errors)[] {
  const settings = copyUniteOptions(options);
  const figures = checkedOutlines(given).map((outline) => {
    const fill = settings.fill ?? fillOf(outline) ?? "nonzero";
    const { contours, host } = readOutline(outline, fill, settings);
    const earlier = errorsIn(outline);
    return {
      contours: contours.map((contour) => ({ ...contour, ...earlier })),
      fill,
      holes: host.holes,
    };
  });
  return shapesOf(uniteFigures(figures, settings));
}
