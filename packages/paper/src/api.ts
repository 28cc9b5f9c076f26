import type {
  Arc,
  Errors,
  HarmonizeOptions,
  JointOptions,
  Options,
  PenOptions,
  SmoothOptions,
} from "@bezarc/core";
import type { FilletOptions } from "./corners.js";
import type { Artwork } from "./items.js";
import type { RefitChange, RefitOptions } from "./refit.js";
import type { CornerChange } from "./reshape.js";
import type { ItemProperties } from "./scope.js";

/** A Paper path, with the errors of the arcs that it was made from. */
export type FittedPath = paper.Path & Errors;

type PointLike = paper.PointLike | readonly number[];
type Radii = number | paper.SizeLike | readonly number[] | null;
/** Paper's, or a list of four from the top left, as in CSS. */
type RectangleRadii = Radii | readonly (number | { x: number; y: number })[];
type RectangleLike = paper.RectangleLike | readonly number[];

/** One object with the geometry, and any styles and options. */
type With<Geometry> = (Geometry & Options) | (Geometry & Options & ItemProperties);

/** Paper takes two numbers in a row for a point or a size. */
type PairArguments = [PointLike] | [number, number];
type Last = [options?: Options];

/** Paper's constructors with optimal handles. Angles are in degrees, as everywhere in Paper. */
export interface PaperArcs {
  /** As `new Path.Circle(…)`. */
  circle(properties: With<{ center?: PointLike; radius: Radii }>, options?: Options): FittedPath;
  circle(center: PointLike, radius: Radii, options?: Options): FittedPath;
  circle(x: number, y: number, radius: Radii, options?: Options): FittedPath;

  /** As `new Path.Ellipse(…)`. */
  ellipse(rectangle: RectangleLike | ItemProperties | object, options?: Options): FittedPath;
  ellipse(...corner: [...PairArguments, ...PairArguments, ...Last]): FittedPath;

  /** As `new Path.Rectangle(…)`, and with `smoothing` the curvature has no jump. */
  rectangle(properties: ItemProperties | object, options?: PenOptions): FittedPath;
  rectangle(rectangle: RectangleLike, radius?: RectangleRadii, options?: PenOptions): FittedPath;
  rectangle(
    from: PointLike,
    to: PointLike,
    radius?: RectangleRadii,
    options?: PenOptions,
  ): FittedPath;
  rectangle(
    ...corner: [
      ...PairArguments,
      ...PairArguments,
      ...([] | [RectangleRadii] | PairArguments),
      options?: PenOptions,
    ]
  ): FittedPath;

  /** As `new Path.Arc(…)`. Collinear points give a line. */
  arc(
    properties: With<Record<"from" | "through" | "to", PointLike>>,
    options?: Options,
  ): FittedPath;
  arc(from: PointLike, through: PointLike, to: PointLike, options?: Options): FittedPath;
  arc(...points: [...PairArguments, ...PairArguments, ...PairArguments, ...Last]): FittedPath;

  /** As `path.arcTo(…)`: through a point, a half circle, or in SVG's form. Gives the errors. */
  arcTo(path: paper.PathItem, through: PointLike, to: PointLike, options?: Options): Errors;
  arcTo(path: paper.PathItem, to: PointLike, clockwise?: boolean, options?: Options): Errors;
  arcTo(path: paper.PathItem, to: PointLike, options: Options): Errors;
  arcTo(
    path: paper.PathItem,
    to: PointLike,
    radius: Radii,
    rotation: number,
    clockwise: boolean | number,
    large: boolean | number,
    options?: Options,
  ): Errors;
  arcTo(
    path: paper.PathItem,
    ...rest: [...PairArguments, ...([] | [boolean] | PairArguments), ...Last]
  ): Errors;
  arcTo(
    path: paper.PathItem,
    ...rest: [
      ...PairArguments,
      ...PairArguments,
      number,
      boolean | number,
      boolean | number,
      ...Last,
    ]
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
    properties: With<{
      points: readonly (PointLike | paper.Segment)[];
      /** One for all corners, or one for each point. */
      radius: number | readonly number[];
      smoothing?: number;
      closed?: boolean;
    }>,
    options?: PenOptions,
  ): FittedPath;

  /**
   * Gives the circular arcs in an item optimal handles, in place, and lists those that changed.
   * Anchors stay, and segments are added only where a tolerance demands them.
   */
  refit(item: Artwork, options?: RefitOptions): RefitChange[];

  /** Rounds the sharp corners of an item, in place, and lists the paths that changed. */
  filletCorners(item: Artwork, options: FilletOptions): CornerChange[];

  /** Eases the arcs that meet lines, in place, so that the curvature has no jump there. */
  smoothCorners(item: Artwork, options?: SmoothOptions): CornerChange[];

  /** Slides each smooth anchor between two curves to where their curvatures agree, in place. */
  harmonize(item: Artwork, options?: HarmonizeOptions): CornerChange[];

  /** Blends every smooth joint, in place and within a tolerance, so that the curvature has no jump. */
  smoothJoints(item: Artwork, options?: JointOptions): CornerChange[];

  /**
   * A curvature comb in project coordinates: a Group of the CompoundPaths `teeth` and `envelope`.
   * A tooth's length is `scale` times the curvature, and each curve has `steps + 1` of them.
   */
  comb(item: Artwork | With<{ item: Artwork; scale?: number; steps?: number }>): paper.Group;
}
