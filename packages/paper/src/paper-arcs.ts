import { withErrors } from "@bezarc/core/internal";
import type { FittedPath, PaperArcs } from "./api.js";
import { arcTo } from "./arc-to.js";
import { Arguments } from "./arguments.js";
import { comb } from "./comb.js";
import { filletCorners, harmonize, smoothCorners, smoothJoints } from "./corners.js";
import { drawContours } from "./draw-contours.js";
import type { ShapeMaker } from "./drawing.js";
import { refit } from "./refit.js";
import { rectangle, roundedPolygon } from "./rounded-shapes.js";
import { checkScope, type Scope } from "./scope.js";
import * as shapes from "./shapes.js";

/**
 * Binds the adapter to a scope, whose project then gets the items, whichever scope is active.
 * Nothing in Paper is patched.
 */
export function paperArcs(scope: Scope): PaperArcs {
  checkScope(scope);
  const maker =
    (shape: ShapeMaker) =>
    (...given: unknown[]) => {
      const args = new Arguments(scope, given);
      const drawing = shape(args);
      const properties = args.finish();
      const item = drawContours(scope, drawing.contours, args.placement);
      // As in Paper, the geometry comes first, so that `position` and the like apply to it.
      if (properties) item.set(properties);
      if (drawing.isUnmeasured) return withErrors(item, [drawing]) as FittedPath;
      const { curvatureError, distanceError } = drawing;
      return Object.assign(item, { curvatureError, distanceError }) as FittedPath;
    };
  return {
    circle: maker(shapes.circle),
    ellipse: maker(shapes.ellipse),
    rectangle: maker(rectangle),
    arc: maker(shapes.arc),
    fromArc: maker(shapes.fromArc),
    fromPathData: maker(shapes.fromPathData),
    roundedPolygon: maker(roundedPolygon),
    arcTo: (path: paper.PathItem, ...given: unknown[]) =>
      arcTo(path, new Arguments(scope, given, false)),
    refit: (item, options = {}) => refit(scope, item, options),
    filletCorners: (item, options) => filletCorners(scope, item, options),
    smoothCorners: (item, options = {}) => smoothCorners(scope, item, options),
    harmonize: (item, options = {}) => harmonize(scope, item, options),
    smoothJoints: (item, options = {}) => smoothJoints(scope, item, options),
    comb: (...given) => comb(new Arguments(scope, given)),
  };
}
