/** The settings of the operations on corners, as every adapter takes them. */
import { checkAbsent, checkLength, checkShare, invalid } from "../base/check.js";
import type { Options, Point } from "../base/types.js";
import { copyOptions } from "../fit/settings.js";
import { marginsOf, type RecognizeOptions } from "../recognize/recognize.js";
import { checkFill, type FillRule } from "../region/unite.js";
import type { CornerReport } from "./report.js";

/** A sharp corner: a point, and what is known of it. */
export interface SharpCorner extends Point {
  point: Point;
  /** In radians, positive from +x toward +y. */
  turn: number;
  /** It counts the sharp corners from 0, in drawing order, through all the contours. */
  index: number;
  /** The index of its contour, and that of the segment which starts at it or passes through it. */
  contour: number;
  segment: number;
}

/** One radius for all corners, or a function that gives each its own. 0 leaves it sharp. */
export type CornerRadius<Known = unknown> =
  number | ((corner: SharpCorner & Known, turn: number, index: number) => number);

interface InkOptions extends Options {
  /** Says that it is a filled shape: its subpaths are closed, and the corners are those of its ink. */
  fill?: FillRule;
  /** Called once for each corner, with what became of it. */
  onCorner?: (corner: CornerReport) => void;
}

/** The settings of `filletCorners` in every adapter. */
export interface FilletOptions extends InkOptions {
  /** Corners shrink where their legs are too short for it. */
  radius: CornerRadius;
  /** For corners that are concave in the filled shape: `radius` by default. */
  innerRadius?: CornerRadius;
  /** From 0, the default, for a plain arc, to 1 for a corner that is all transition. */
  smoothing?: number;
  /** How far a corner's tip may retreat. The radius shrinks to keep it. */
  maxDepth?: number;
}

/**
 * The settings of `smoothCorners` in every adapter, with those that tell which curves are arcs.
 * `grid` is by default the last decimal that a contour's coordinates use.
 */
export interface SmoothOptions extends InkOptions, RecognizeOptions {
  /** From 0 for the plain arc to 1 for a corner that is all transition: 0.6 by default. */
  smoothing?: number;
}

/** Both at once. `radius` rounds the sharp corners, and `smoothing` eases every rounded one, old and new. */
export type RoundOptions = Partial<FilletOptions> & SmoothOptions;

/** The settings of `harmonize` in every adapter. */
export interface HarmonizeOptions extends Options {
  /** A node stays if the outline could move further than this. */
  tolerance?: number;
}

export type Checked<Given> = Given & { smoothing: number };

const NOT_OUR_NAME = "bezarc, which calls it smoothing";

function copyInkOptions(options: InkOptions): InkOptions {
  const fit = copyOptions(options);
  const { fill, onCorner } = options;
  checkFill(fill);
  if (onCorner !== undefined && typeof onCorner !== "function") {
    throw invalid("onCorner", "a function", onCorner);
  }
  checkAbsent(options, ["cornerSmoothing"], NOT_OUR_NAME);
  return Object.assign(fit, { fill, onCorner });
}

/** A checked copy. */
export function copyFilletOptions(options: FilletOptions): Checked<FilletOptions> {
  const shared = copyInkOptions(options);
  const { radius, innerRadius = radius, smoothing = 0, maxDepth } = options;
  for (const [name, value] of Object.entries({ radius, innerRadius })) {
    if (typeof value === "number") checkLength(name, value);
    else if (typeof value !== "function") throw invalid(name, "a number or a function", value);
  }
  checkShare("smoothing", smoothing);
  if (maxDepth !== undefined) checkLength("maxDepth", maxDepth);
  return Object.assign(shared, { radius, innerRadius, smoothing, maxDepth });
}

const OF_NEW_CORNERS = ["radius", "innerRadius", "maxDepth"];

/** A checked copy. */
export function copySmoothOptions(options: SmoothOptions): Checked<SmoothOptions> {
  const shared = copyInkOptions(options);
  const { smoothing = 0.6, roundness, grid } = options;
  checkAbsent(options, OF_NEW_CORNERS, "smoothCorners: filletCorners makes new corners");
  checkShare("smoothing", smoothing);
  marginsOf({ roundness, grid });
  return Object.assign(shared, { smoothing, roundness, grid });
}

/** What the pipeline is to do. */
export interface Operation {
  ease?: Checked<SmoothOptions> | undefined;
  fillet?: Checked<FilletOptions> | undefined;
}

/** A checked copy. `smoothing` is 0 by default where there is a radius, and else 0.6. */
export function operationOf(options: RoundOptions): Operation {
  copyOptions(options);
  const { radius, innerRadius, maxDepth, ...others } = options;
  if (radius === undefined && innerRadius === undefined) {
    checkAbsent(options, ["maxDepth"], "smoothing alone: give a radius too");
    return { ease: copySmoothOptions(others) };
  }
  const fillet = copyFilletOptions({ ...options, radius: radius === undefined ? 0 : radius });
  const ease = copySmoothOptions({ ...others, smoothing: fillet.smoothing });
  return { ease: ease.smoothing > 0 ? ease : undefined, fillet };
}

const NOT_OF_NODES = [
  ...OF_NEW_CORNERS,
  "smoothing",
  "fill",
  "onCorner",
  "continuity",
  "minimize",
  "curvatureTolerance",
  "pieces",
];

/** A checked copy. Nothing is fitted here, so what would shape a fit or a corner is refused. */
export function copyHarmonizeOptions(
  options: HarmonizeOptions,
  name = "harmonize, which only moves nodes",
): HarmonizeOptions {
  const { tolerance, degree = 3 } = copyOptions(options);
  checkAbsent(options, degree === 3 ? NOT_OF_NODES : ["degree"], name);
  return { tolerance };
}

/** A checked copy of core's options, which may stand beside a shape's geometry too. */
export function optionsIn(geometry: Options, options: Options): Options {
  checkAbsent(geometry, ["cornerSmoothing"], NOT_OUR_NAME);
  const given = Object.entries(copyOptions(options)).filter(([, value]) => value !== undefined);
  const twice = given.find(([name, value]) => (Reflect.get(geometry, name) ?? value) !== value);
  if (twice)
    throw new TypeError(
      `${twice[0]} is given twice, as ${Reflect.get(geometry, twice[0])} and as ${twice[1]}`,
    );
  return copyOptions({ ...geometry, ...Object.fromEntries(given) });
}
