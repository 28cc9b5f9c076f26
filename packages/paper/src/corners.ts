/** Core's operations on corners and joints, done in place. */
import type {
  Errors,
  HarmonizeOptions,
  Options,
  FilletOptions as PlainFilletOptions,
  SharpCorner,
  SmoothOptions,
} from "@bezarc/core";
import {
  type Bezier,
  type Contour,
  filletAndFit,
  fitContour,
  harmonizeContours,
  smoothAndFit,
} from "@bezarc/core/adapter";
import {
  closingSpeckOf,
  copyFilletOptions,
  copyHarmonizeOptions,
  copySmoothOptions,
} from "@bezarc/core/internal";
import { type Artwork, expanded, isItem, leavesOf, pathsOf } from "./items.js";
import { checkDegree } from "./options.js";
import { readOutline } from "./outline.js";
import { redrawPath } from "./redraw.js";
import type { Scope } from "./scope.js";

/** A path that changed, with the errors of its new curves. */
export interface CornerChange extends Errors {
  path: paper.Path;
}

/** One radius for all corners, or a function that gives each its own. 0 leaves it sharp. */
type Radius =
  number | ((corner: SharpCorner & { path: paper.Path }, turn: number, index: number) => number);

/** As in every adapter, but a function for the radius also learns the corner's `path`. */
export interface FilletOptions extends Omit<PlainFilletOptions, "radius" | "innerRadius"> {
  /** Corners shrink where their legs are too short for it. */
  radius: Radius;
  /** For corners that are concave in the filled shape: `radius` by default. */
  innerRadius?: Radius;
}

/** Gets the contours of one shape, and gives back as the same objects those that it leaves. */
type Operation = (contours: Contour<Bezier>[], paths: paper.Path[]) => Contour[];

function planFor(leaf: paper.Item, operation: Operation, options: Options) {
  const item = expanded(leaf);
  const paths = pathsOf(item);
  const outlines = paths.map((path) => readOutline(path, item));
  const contours = outlines.map(({ contour }) => contour);
  const plans = operation(contours, paths).flatMap((result, i) => {
    if (result === contours[i]) return [];
    const fit = fitContour(result, options);
    const { curvatureError, distanceError } = fit;
    return { path: paths[i], contour: outlines[i].toOwn(fit), curvatureError, distanceError };
  });
  if (item === leaf || plans.length === 0) return plans;
  throw new TypeError(
    `${leaf} cannot hold other corners: call its toPath() first, or import with expandShapes`,
  );
}

function reshape(scope: Scope, artwork: Artwork, options: Options, operation: Operation) {
  checkDegree(options);
  const leaves = leavesOf(artwork);
  const hasOutline = (leaf: paper.Item) => /^(Path|CompoundPath|Shape)$/.test(leaf.className);
  if (isItem(artwork) && leaves[0] === artwork && !hasOutline(artwork)) {
    throw new TypeError(`A ${artwork.className} has no outline to work on`);
  }
  // Paper makes a mask of an SVG's viewBox, which is no part of the art.
  const isFrame = (leaf: paper.Item) =>
    leaf !== artwork && leaf.className === "Shape" && leaf.clipMask;
  // Everything is worked out first, so that an error leaves the item as it was.
  const plans = leaves
    .filter((leaf) => hasOutline(leaf) && !isFrame(leaf))
    .flatMap((leaf) => planFor(leaf, operation, options));
  return plans.map(({ contour, ...change }): CornerChange => {
    redrawPath(scope, change.path, contour);
    return change;
  });
}

export function filletCorners(scope: Scope, item: Artwork, given: FilletOptions): CornerChange[] {
  const options = copyFilletOptions(given as PlainFilletOptions);
  return reshape(scope, item, options, (contours, paths) => {
    const withPath = (radius?: Radius) =>
      typeof radius === "function"
        ? (corner: SharpCorner, turn: number, index: number) =>
            radius({ ...corner, path: paths[corner.contour] }, turn, index)
        : (radius as number);
    const radius = withPath(options.radius);
    const innerRadius =
      options.innerRadius === options.radius ? radius : withPath(options.innerRadius);
    return filletAndFit(
      contours,
      { ...options, radius, innerRadius },
      { speck: closingSpeckOf(contours) },
    ).contours;
  });
}

export function smoothCorners(scope: Scope, item: Artwork, given: SmoothOptions): CornerChange[] {
  const options = copySmoothOptions(given);
  return reshape(
    scope,
    item,
    options,
    (contours) => smoothAndFit(contours, options, { speck: closingSpeckOf(contours) }).contours,
  );
}

export function harmonize(scope: Scope, item: Artwork, given: HarmonizeOptions): CornerChange[] {
  const options = copyHarmonizeOptions(given);
  return reshape(scope, item, {}, (contours) => harmonizeContours(contours, options));
}
