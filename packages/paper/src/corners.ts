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
import { type Contour, fitContour, type Outcome, transformPoint } from "@bezarc/core/adapter";
import {
  copyFilletOptions,
  copyHarmonizeOptions,
  copySmoothOptions,
  distance,
  type Finding,
  harmonizeShape,
  roundAndFit,
  withErrors,
} from "@bezarc/core/internal";
import { type Artwork, expanded, isItem, leavesOf, pathsOf } from "./items.js";
import { checkDegree } from "./options.js";
import { readOutline } from "./outline.js";
import { matrixOf } from "./read-contours.js";
import { replacePath } from "./redraw.js";
import type { Scope } from "./scope.js";

/** A path that changed, with the errors of its new curves. */
export interface CornerChange extends Errors {
  path: paper.Path;
  /** The radius made at each of its corners in drawing order, and 0 for one that stays. Joints have none. */
  radii: number[];
}

interface Anchored {
  path: paper.Path;
  /** The Segment at the corner. One where two outlines cross has none. */
  anchor: paper.Segment | undefined;
}

type AnchorRadius = CornerRadius<Anchored>;

/** As in every adapter, but a function for the radius also learns the corner's `path` and `anchor`. */
export interface FilletOptions extends Omit<PlainFilletOptions, "radius" | "innerRadius"> {
  /** Corners shrink where their legs are too short for it. */
  radius: AnchorRadius;
  /** For corners that are concave in the filled shape: `radius` by default. */
  innerRadius?: AnchorRadius;
}

/** Gets the contours of one shape, and gives back as the same objects those that it leaves. */
type ItemEdit = (
  contours: Contour[],
  fill: FillRule | undefined,
  paths: paper.Path[],
) => Outcome & { findings?: Finding[] };

/** A path that is part of a compound one has no ink of its own. */
function fillOf(item: paper.Item): FillRule | undefined {
  const isInk = item.clipMask || (item.hasFill() && !item.hasStroke());
  if (!isInk || item.parent?.className === "CompoundPath") return undefined;
  return item.fillRule === "evenodd" ? "evenodd" : "nonzero";
}

function planFor(leaf: paper.Item, edit: ItemEdit, options: Options) {
  const item = expanded(leaf);
  const paths = pathsOf(item);
  const outlines = paths.map((path) => readOutline(path, item));
  const contours = outlines.map(({ contour }) => contour);
  const outcome = edit(contours, fillOf(item), paths);
  const radii = new Map(outcome.contours.map((contour) => [contour, [] as number[]]));
  for (const { outline = -1, radius } of outcome.findings ?? [])
    radii.get(outcome.contours[outline])?.push(radius);
  const plans = outcome.replacements.flatMap((results, i) => {
    if (results[0] === contours[i]) return [];
    const fits = results.map((result) => fitContour(result, options));
    const made = results.map((result) => radii.get(result) ?? []);
    return { path: paths[i], fits, made, contours: fits.map(outlines[i].toOwn) };
  });
  if (item === leaf || plans.length === 0) return plans;
  throw new TypeError(
    `${leaf} cannot hold other corners: call its toPath() first, or import with expandShapes`,
  );
}

export function reshape(scope: Scope, artwork: Artwork, options: Options, edit: ItemEdit) {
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
  return plans.flatMap(({ path, fits, made, contours }) =>
    replacePath(scope, path, contours).map(
      (each, i): CornerChange => withErrors({ path: each, radii: made[i] }, [fits[i]]),
    ),
  );
}

/** As a share of the curve after it, how far a corner may be from its anchor once specks are gone. */
const NEAR = 1e-2;

function placeOf({ point, segment }: SharpCorner, path: paper.Path): Anchored {
  const anchor = path.segments[segment];
  const next = anchor.next ?? path.firstSegment;
  // The children of a compound path are rounded in its coordinates.
  const isMoved = path.parent?.className === "CompoundPath" && !path.matrix.isIdentity();
  const places = isMoved
    ? [anchor.point, transformPoint(anchor.point, matrixOf(path.matrix))]
    : [anchor.point];
  const reach = NEAR * distance(anchor.point, next.point);
  return {
    path,
    anchor: places.some((place) => distance(place, point) <= reach) ? anchor : undefined,
  };
}

export function filletCorners(scope: Scope, item: Artwork, given: FilletOptions): CornerChange[] {
  const options = copyFilletOptions(given as PlainFilletOptions);
  return reshape(scope, item, options, (contours, fill, paths) => {
    const withPath = (radius?: AnchorRadius) =>
      typeof radius === "function"
        ? (corner: SharpCorner, turn: number, index: number) =>
            radius({ ...corner, ...placeOf(corner, paths[corner.contour]) }, turn, index)
        : (radius as number);
    const radius = withPath(options.radius);
    const innerRadius =
      options.innerRadius === options.radius ? radius : withPath(options.innerRadius);
    return roundAndFit(contours, { fillet: { ...options, radius, innerRadius } }, { fill });
  });
}

export function smoothCorners(scope: Scope, item: Artwork, given: SmoothOptions): CornerChange[] {
  const options = copySmoothOptions(given);
  return reshape(scope, item, options, (contours, fill) =>
    roundAndFit(contours, { ease: options }, { fill }),
  );
}

export function harmonize(scope: Scope, item: Artwork, given: HarmonizeOptions): CornerChange[] {
  const options = copyHarmonizeOptions(given);
  return reshape(scope, item, {}, (contours) => harmonizeShape(contours, options, {}));
}
