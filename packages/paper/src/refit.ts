import type { Arc, Errors } from "@bezarc/core";
import {
  type Bezier,
  type RefitOptions as CoreOptions,
  checkRefitOptions,
  copyOptions,
  invalid,
  piecesOf,
  type Refit,
  refitCubics,
} from "@bezarc/core/adapter";
import { type Artwork, leavesOf, pathsOf } from "./items.js";
import { checkDegree } from "./options.js";
import { cubicsOf, readContour } from "./read-contours.js";
import { redrawPath } from "./redraw.js";
import type { Scope } from "./scope.js";

/** An arc that got new handles. */
export interface RefitChange {
  path: paper.Path;
  /** In the path's own coordinates. */
  arc: Arc;
  /** The curves that now draw it. */
  curves: paper.Curve[];
  before: Errors;
  after: Errors;
  /** Whether `after` is beyond a tolerance, since anchors or end tangents lie off the arc. */
  missed: boolean;
}

/** Which cubics count as arcs, and what they become. */
export interface RefitOptions extends CoreOptions {
  /** Gets each arc that ends beyond a tolerance, even if it did not change. */
  onMiss?: (miss: RefitChange) => void;
}

interface FoundRefit extends Refit {
  changed: boolean;
}

function findIn(path: paper.Path, options: RefitOptions) {
  const contour = readContour(path);
  const found: FoundRefit[] = [];
  const keep = (kept: Refit) => found.push({ ...kept, changed: false });
  for (const change of refitCubics(cubicsOf(contour), options, keep)) {
    found.push({ ...change, changed: true });
  }
  return { path, contour, found: found.sort((a, b) => a.first - b.first) };
}

export function refit(scope: Scope, item: Artwork, given: RefitOptions): RefitChange[] {
  const options = { ...copyOptions(given), roundness: given.roundness, grid: given.grid };
  checkDegree(options);
  checkRefitOptions(options);
  const { tolerance = Infinity, curvatureTolerance = Infinity } = options;
  const { onMiss = () => {} } = given;
  if (typeof onMiss !== "function") throw invalid("onMiss", "a function", onMiss);
  // Everything is worked out first, so that an error leaves the item as it was.
  const plans = leavesOf(item)
    .flatMap(pathsOf)
    .map((path) => findIn(path, options));

  const changes: RefitChange[] = [];
  const misses: RefitChange[] = [];
  for (const { path, contour, found } of plans) {
    const curves: Bezier[][] = contour.segments.map((curve) => [curve]);
    for (const { first, replacements } of found) {
      for (const [i, each] of replacements.entries()) curves[first + i] = piecesOf(each);
    }
    if (found.some(({ changed }) => changed)) {
      redrawPath(scope, path, { ...contour, segments: curves.flat() });
    }

    let added = 0;
    for (const { arc, first, replacements, before, after, changed } of found) {
      const count = replacements.flatMap(piecesOf).length;
      const drawn = path.curves.slice(first + added, first + added + count);
      added += count - replacements.length;
      const missed = after.distanceError > tolerance || after.curvatureError > curvatureTolerance;
      const report = { path, curves: drawn, arc, before, after, missed };
      if (changed) changes.push(report);
      if (missed) misses.push(report);
    }
  }
  for (const miss of misses) onMiss(miss);
  return changes;
}
