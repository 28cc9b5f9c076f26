/** Core's operations on corners and joints, done in place. */
import type {
  CornerRadius,
  Errors,
  FillRule,
  HarmonizeOptions,
  Options,
  FilletOptions as PlainFilletOptions,
  SharpCorner,
  SmoothOptions,
} from "@bezarc/core";
import {
  type Contour,
  filletAndFit,
  fitContour,
  type Outcome,
  smoothAndFit,
} from "@bezarc/core/adapter";
import {
  copyFilletOptions,
  copyHarmonizeOptions,
  copySmoothOptions,
  harmonizeShape,
  withErrors,
} from "@bezarc/core/internal";
import { type Artwork, expanded, isItem, leavesOf, pathsOf } from "./items.js";
import { checkDegree } from "./options.js";
import { readOutline } from "./outline.js";
import { replacePath } from "./redraw.js";
import type { Scope } from "./scope.js";

/** A path that changed, with the errors of its new curves. */
export interface CornerChange extends Errors {
  path: paper.Path;
}

type Radius = CornerRadius<{ path: paper.Path }>;

/** As in every adapter, but a function for the radius also learns the corner's `path`. */
export interface FilletOptions extends Omit<PlainFilletOptions, "radius" | "innerRadius"> {
  /** Corners shrink where their legs are too short for it. */
  radius: Radius;
  /** For corners that are concave in the filled shape: `radius` by default. */
  innerRadius?: Radius;
}

/** Gets the contours of one shape, and gives back as the same objects those that it leaves. */
type Edit = (contours: Contour[], fill: FillRule | undefined, paths: paper.Path[]) => Outcome;

/** A path that is part of a compound one has no ink of its own. */
function fillOf(item: paper.Item): FillRule | undefined {
  const isInk = item.clipMask || (item.hasFill() && !item.hasStroke());
  if (!isInk || item.parent?.className === "CompoundPath") return undefined;
  return item.fillRule === "evenodd" ? "evenodd" : "nonzero";
}

function planFor(leaf: paper.Item, edit: Edit, options: Options) {
  const item = expanded(leaf);
  const paths = pathsOf(item);
  const outlines = paths.map((path) => readOutline(path, item));
  const contours = outlines.map(({ contour }) => contour);
  const plans = edit(contours, fillOf(item), paths).replacements.flatMap((results, i) => {
    if (results[0] === contours[i]) return [];
    const fits = results.map((result) => fitContour(result, options));
    return { path: paths[i], fits, contours: fits.map(outlines[i].toOwn) };
  });
  if (item === leaf || plans.length === 0) return plans;
  throw new TypeError(
    `${leaf} cannot hold other corners: call its toPath() first, or import with expandShapes`,
  );
}

export function reshape(scope: Scope, artwork: Artwork, options: Options, edit: Edit) {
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
    .flatMap((leaf) => planFor(leaf, edit, options));
  return plans.flatMap(({ path, fits, contours }) =>
    replacePath(scope, path, contours).map(
      (each, i): CornerChange => withErrors({ path: each }, [fits[i]]),
    ),
  );
}

export function filletCorners(scope: Scope, item: Artwork, given: FilletOptions): CornerChange[] {
  const options = copyFilletOptions(given as PlainFilletOptions);
  return reshape(scope, item, options, (contours, fill, paths) => {
    const withPath = (radius?: Radius) =>
      typeof radius === "function"
        ? (corner: SharpCorner, turn: number, index: number) =>
            radius({ ...corner, path: paths[corner.contour] }, turn, index)
        : (radius as number);
    const radius = withPath(options.radius);
    const innerRadius =
      options.innerRadius === options.radius ? radius : withPath(options.innerRadius);
    return filletAndFit(contours, { ...options, radius, innerRadius }, { fill });
  });
}

export function smoothCorners(scope: Scope, item: Artwork, given: SmoothOptions): CornerChange[] {
  const options = copySmoothOptions(given);
  return reshape(scope, item, options, (contours, fill) =>
    smoothAndFit(contours, options, { fill }),
  );
}

export function harmonize(scope: Scope, item: Artwork, given: HarmonizeOptions): CornerChange[] {
  const options = copyHarmonizeOptions(given);
  return reshape(scope, item, {}, (contours) => harmonizeShape(contours, options, {}));
}
