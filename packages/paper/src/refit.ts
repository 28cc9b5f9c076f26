import type { Arc, Errors } from "@bezarc/core";
import { checkRefitOptions, piecesOf, type RefitOptions, refitCubics } from "@bezarc/core/adapter";
import { checkPaperOptions } from "./arguments.js";
import { cubicsOf, pathsIn } from "./paths.js";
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
}

export function refit(scope: Scope, item: paper.Item, options: RefitOptions): RefitChange[] {
  checkPaperOptions(options);
  checkRefitOptions(options);
  // Everything is worked out first, so that an error leaves the item as it was.
  const plans = pathsIn(item).map((path) => ({
    path,
    refits: refitCubics(cubicsOf(path), options),
  }));

  return plans.flatMap(({ path, refits }) => {
    let added = 0;
    const changes = refits.map(({ arc, first, replacements, before, after }) => {
      const start = first + added;
      let index = start;
      for (const pieces of replacements.map(piecesOf)) {
        const joints = pieces.slice(1).map(([x, y]) => new scope.Segment([x, y]));
        if (joints.length > 0) path.insertSegments(index + 1, joints);
        added += joints.length;
        for (const [x0, y0, x1, y1, x2, y2, x3, y3] of pieces) {
          const { segment1, segment2 } = path.curves[index++];
          segment1.handleOut.set(x1 - x0, y1 - y0);
          segment2.handleIn.set(x2 - x3, y2 - y3);
        }
      }
      return { start, end: index, arc, before, after };
    });
    return changes.map(({ start, end, ...change }) => ({
      path,
      curves: path.curves.slice(start, end),
      ...change,
    }));
  });
}
