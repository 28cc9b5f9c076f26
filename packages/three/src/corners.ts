/** Core's operations on corners, for three's 2D paths. */
import type { Errors, FilletOptions, HarmonizeOptions, Options, SmoothOptions } from "@bezarc/core";
import {
  type Contour,
  filletAndFit,
  fitContour,
  harmonizeContours,
  type Outcome,
  type Segment,
  smoothAndFit,
  worstOf,
} from "@bezarc/core/adapter";
import { copyFilletOptions, copyHarmonizeOptions, copySmoothOptions } from "@bezarc/core/internal";
import { type Copied, changeCopies, type Outline, pathsOf } from "./copy-paths.js";
import { drawContours, errorsOf } from "./draw-contours.js";
import { readContours } from "./read-contours.js";

/** What core cannot tell from the contours. */
interface Context {
  speck: number;
  holes?: boolean[];
  isForeign: (segment: Segment | undefined) => boolean;
}

type Radius = FilletOptions["radius"];

type Operation = (contours: Contour[], context: Context) => (Contour & Partial<Errors>)[];

/** Does an operation on all the paths of an outline at once, so that none comes to cross another. */
function reshape(outline: Outline, options: Options, operation: Operation): Errors {
  const paths = pathsOf(outline);
  const isShape = "holes" in outline;
  const readings = paths.map((path) => readContours(path, isShape, options));
  const sources = new Map(readings.flatMap(({ sources }) => [...sources]));
  const results = operation(
    readings.flatMap(({ contours }) => contours),
    {
      speck: readings.reduce((most, { slack }) => Math.max(most, slack), 0),
      holes: isShape ? readings.flatMap(({ contours }, i) => contours.map(() => i > 0)) : undefined,
      isForeign: (segment) => sources.get(segment as Segment)?.foreign === true,
    },
  );
  const errors = results.map(errorsOf).reduce(worstOf, errorsOf({}));
  for (const [i, reading] of readings.entries()) {
    drawContours(paths[i], results.splice(0, reading.contours.length), reading);
  }
  return errors;
}

/** An operation fits only the contours that it changes. */
const fitAll = ({ contours }: Outcome, options: Options) =>
  contours.map((contour) => fitContour(contour, options));

/** Does each in a list on its own. */
export function filletCorners<P extends Outline>(
  paths: readonly P[],
  options: FilletOptions,
): (P & Errors)[];
/**
 * A copy of a `Path`, a `Shape` with its holes or a `ShapePath`, with its sharp corners rounded,
 * its arcs fitted, and the errors of the fit. The corners beside a spline, or beside a curve of
 * your own, stay sharp.
 * @throws RangeError or TypeError for a number that is not finite, a 3D path, or bad options.
 */
export function filletCorners<P extends Outline>(path: P, options: FilletOptions): P & Errors;
export function filletCorners(given: Outline | readonly Outline[], options: FilletOptions): Copied {
  const settings = copyFilletOptions(options);
  const fillet: Operation = (contours, context) => {
    const sparing =
      (wanted: Radius): Radius =>
      (corner, turn, index) => {
        const { segments } = contours[corner.contour];
        if ([-1, 0].some((side) => context.isForeign(segments.at(corner.segment + side)))) return 0;
        return typeof wanted === "function" ? wanted(corner, turn, index) : wanted;
      };
    const { radius: outer, innerRadius: inner = outer } = settings;
    const radius = sparing(outer);
    const innerRadius = inner === outer ? radius : sparing(inner);
    return fitAll(filletAndFit(contours, { ...settings, radius, innerRadius }, context), settings);
  };
  return changeCopies(given, (copy) => reshape(copy, settings, fillet));
}

/** Does each in a list on its own. */
export function smoothCorners<P extends Outline>(
  paths: readonly P[],
  options?: SmoothOptions,
): (P & Errors)[];
/**
 * A copy of a `Path`, a `Shape` with its holes or a `ShapePath`, in which the arcs ease into the
 * lines that they meet, with all its arcs fitted and the errors of the fit.
 * @throws RangeError or TypeError for a number that is not finite, a 3D path, or bad options.
 */
export function smoothCorners<P extends Outline>(path: P, options?: SmoothOptions): P & Errors;
export function smoothCorners(
  given: Outline | readonly Outline[],
  options: SmoothOptions = {},
): Copied {
  const settings = copySmoothOptions(options);
  const smooth: Operation = (contours, context) =>
    fitAll(smoothAndFit(contours, settings, context), settings);
  return changeCopies(given, (copy) => reshape(copy, settings, smooth));
}

/** Does each in a list on its own. */
export function harmonize<P extends Outline>(
  paths: readonly P[],
  options?: HarmonizeOptions,
): (P & Errors)[];
/**
 * A copy of a `Path`, a `Shape` with its holes or a `ShapePath`, in which each smooth joint of two
 * cubics has slid to where their curvatures agree. All other curves stay as they are.
 * @throws RangeError or TypeError for a number that is not finite, a 3D path, or bad options.
 */
export function harmonize<P extends Outline>(path: P, options?: HarmonizeOptions): P & Errors;
export function harmonize(
  given: Outline | readonly Outline[],
  options: HarmonizeOptions = {},
): Copied {
  const settings = copyHarmonizeOptions(options);
  const slide: Operation = (contours) => harmonizeContours(contours, settings);
  return changeCopies(given, (copy) => reshape(copy, settings, slide));
}
