/** Carries an edit of contours through some artwork, in place. */
import type { Errors, FillRule, Options } from "@bezarc/core";
import { type Contour, fitContour, type Outcome } from "@bezarc/core/adapter";
import { type Finding, withErrors } from "@bezarc/core/internal";
import { type Artwork, expanded, isItem, leavesOf, pathsOf } from "./items.js";
import { checkDegree } from "./options.js";
import { readOutline } from "./outline.js";
import { replacePath } from "./redraw.js";
import type { Scope } from "./scope.js";

/** A path that changed, with the errors of its new curves. */
export interface CornerChange extends Errors {
  path: paper.Path;
  /** The radius made at each of its corners in drawing order, and 0 for one that stays. Joints have none. */
  radii: number[];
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
