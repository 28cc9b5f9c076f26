import type { Arc, Errors, Options } from "@bezarc/core";
import type { RefitOptions } from "@bezarc/core/adapter";
import { arcTo } from "./arc-to.js";
import { Arguments } from "./arguments.js";
import { comb } from "./comb.js";
import { build, type FittedPath } from "./contours.js";
import { type RefitChange, refit } from "./refit.js";
import { checkScope, type ItemProperties, type Scope } from "./scope.js";
import * as shapes from "./shapes.js";

type PointLike = paper.PointLike | readonly number[];
type Radii = number | paper.SizeLike | readonly number[];
type With<Geometry> = Geometry & ItemProperties;

/** Paper's constructors with optimal handles. Angles are in degrees, as everywhere in Paper. */
export interface PaperArcs {
  /** As `new Path.Circle(…)`. */
  circle(properties: With<{ center?: PointLike; radius: number }>, options?: Options): FittedPath;
  circle(center: PointLike, radius: number, options?: Options): FittedPath;

  /** As `new Path.Ellipse(…)`. */
  ellipse(rectangle: paper.RectangleLike | ItemProperties, options?: Options): FittedPath;

  /** As `new Path.Rectangle(…)`. */
  rectangle(properties: ItemProperties, options?: Options): FittedPath;
  rectangle(rectangle: paper.RectangleLike, radius?: Radii, options?: Options): FittedPath;
  rectangle(
    from: PointLike,
    to: PointLike | paper.SizeLike,
    radius?: Radii,
    options?: Options,
  ): FittedPath;

  /** As `new Path.Arc(…)`. Collinear points give a line. */
  arc(
    properties: With<Record<"from" | "through" | "to", PointLike>>,
    options?: Options,
  ): FittedPath;
  arc(from: PointLike, through: PointLike, to: PointLike, options?: Options): FittedPath;

  /** As `path.arcTo(…)`: through a point, a half circle, or in SVG's form. Gives the errors. */
  arcTo(path: paper.Path, through: PointLike, to: PointLike, options?: Options): Errors;
  arcTo(path: paper.Path, to: PointLike, clockwise?: boolean, options?: Options): Errors;
  arcTo(
    path: paper.Path,
    to: PointLike,
    radius: Radii,
    rotation: number,
    clockwise: boolean,
    large: boolean,
    options?: Options,
  ): Errors;

  /** A path for any of core's arcs. */
  fromArc(arc: Arc | With<{ arc: Arc }>, options?: Options): FittedPath;

  /** A Path for SVG path data, or a CompoundPath if it has several subpaths. */
  fromPathData(
    pathData: string | With<{ pathData: string }>,
    options?: Options,
  ): (paper.Path | paper.CompoundPath) & Errors;

  /** A polygon, closed by default, with an arc in each corner. Arcs shrink where sides are short. */
  roundedPolygon(
    properties: With<{ points: PointLike[]; radius: number; closed?: boolean }>,
    options?: Options,
  ): FittedPath;

  /**
   * Gives the circular arcs in an item optimal handles, in place, and lists those that changed.
   * Anchors stay, and segments are added only where a tolerance demands them.
   */
  refit(item: paper.Item, options?: RefitOptions): RefitChange[];

  /**
   * A curvature comb in project coordinates: a Group of the CompoundPaths `teeth` and `envelope`.
   * A tooth's length is `scale` times the curvature, and each curve has `steps + 1` of them.
   */
  comb(item: paper.Item | With<{ item: paper.Item; scale?: number; steps?: number }>): paper.Group;
}

/**
 * Binds the adapter to a scope, whose project then gets the items, whichever scope is active.
 * Nothing in Paper is patched.
 */
export function paperArcs(scope: Scope): PaperArcs {
  checkScope(scope);
  const maker =
    (shape: shapes.Shape) =>
    (...given: unknown[]) => {
      const args = new Arguments(scope, given);
      return build(scope, args, shape(args)) as FittedPath;
    };
  return {
    circle: maker(shapes.circle),
    ellipse: maker(shapes.ellipse),
    rectangle: maker(shapes.rectangle),
    arc: maker(shapes.arc),
    fromArc: maker(shapes.fromArc),
    fromPathData: maker(shapes.fromPathData),
    roundedPolygon: maker(shapes.roundedPolygon),
    arcTo: (path: paper.Path, ...given: unknown[]) =>
      arcTo(scope, path, new Arguments(scope, given)),
    refit: (item, options = {}) => refit(scope, item, options),
    comb: (item) => comb(scope, new Arguments(scope, [item])),
  };
}
