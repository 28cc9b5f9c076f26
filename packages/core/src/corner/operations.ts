/** The operations on a shape, as adapters off a grid use them. */
import type { Options } from "../base/types.js";
import { copyOptions } from "../fit/settings.js";
import type { Contour } from "../outline/contour.js";
import { fitContour, withErrors } from "../outline/fit.js";
import type { Outline } from "../outline/outline.js";
import { type Figure, inksOf } from "../region/figures.js";
import { islandsOf } from "../region/nesting.js";
import { checkFill, type Filling, type FillRule, isAsGiven, unite } from "../region/unite.js";
import type { Host } from "./host.js";
import { exactSliding, harmonize } from "./joint/harmonize.js";
import {
  copyFilletOptions,
  copyHarmonizeOptions,
  copySmoothOptions,
  type FilletOptions,
  type HarmonizeOptions,
  type Operation,
  type SmoothOptions,
} from "./options.js";
import { type Fitted, outlinesOf, type Reshaped, reshape } from "./pipeline.js";
import { type Digits, exactPlacing } from "./placing.js";
import { reportAll } from "./report.js";

/** What an operation made of a shape. */
export interface Outcome {
  /** Those that changed are all lines and Béziers. The others are the same objects. */
  contours: Fitted[];
  /** For each contour that was given, those that take its place. Only uniting makes that more or fewer than one. */
  replacements: Fitted[][];
  /** How many corners were treated. */
  count: number;
}

/** What only an adapter knows. */
export interface ShapeContext {
  /** The shape's own fill rule, for when the options have none. */
  fill?: FillRule | undefined;
  /** For each contour, whether it is a hole. By default that goes by what lies inside what. */
  holes?: boolean[] | undefined;
  /** @deprecated Specks are judged by the shape's own size. */
  speck?: number;
}

export function outcomeOf(
  sources: readonly Fitted[],
  { masters: [results], findings }: Reshaped,
): Outcome {
  const resultOf = ({ start, segments, closed, errors }: Outline) =>
    withErrors({ start, segments, closed }, errors);
  const replacements = sources.map((source, i) => results[i]?.map(resultOf) ?? [source]);
  return {
    contours: replacements.flat(),
    replacements,
    count: findings.filter(({ radius }) => radius > 0).length,
  };
}

/** Eases and rounds, by checked options. */
export function roundAndFit(
  contours: readonly Fitted[],
  operation: Operation,
  host: Host = {},
  digits?: Digits,
): Outcome & Pick<Reshaped, "findings"> {
  const options = operation.fillet ?? operation.ease ?? {};
  const reshaped = reshape([contours], operation, host, exactPlacing(copyOptions(options), digits));
  reportAll(reshaped.findings, operation);
  return { ...outcomeOf(contours, reshaped), findings: reshaped.findings };
}

/**
 * Rounds the sharp corners of a shape's contours.
 * @throws RangeError or TypeError for bad options.
 */
export const filletAndFit = (
  contours: readonly Fitted[],
  options: FilletOptions,
  context?: ShapeContext,
): Outcome => roundAndFit(contours, { fillet: copyFilletOptions(options) }, context);

/**
 * Eases the arcs that meet lines in a shape's contours. A second call changes nothing.
 * @throws RangeError or TypeError for bad options.
 */
export const smoothAndFit = (
  contours: readonly Fitted[],
  options: SmoothOptions = {},
  context?: ShapeContext,
): Outcome => roundAndFit(contours, { ease: copySmoothOptions(options) }, context);

/** What only an adapter knows: what is too little to survive being written down. */
interface HarmonizeContext {
  /** A jump, as a share of the greater curvature. */
  leastJump?: number;
  /** A move of the node. */
  leastMove?: number;
}

export function harmonizeShape(
  contours: readonly Contour[],
  options: HarmonizeOptions,
  context: HarmonizeContext,
): Outcome {
  const { tolerance } = copyHarmonizeOptions(options);
  return outcomeOf(
    contours,
    harmonize([contours], {}, exactSliding(context.leastJump, context.leastMove), tolerance),
  );
}

/**
 * Makes the smooth joints of two cubics G2. Only nodes move, so every contour keeps its segments
 * one for one. What does not change comes back as the same object.
 * @throws RangeError or TypeError for bad options.
 */
export const harmonizeContours = (
  contours: readonly Contour[],
  options: HarmonizeOptions = {},
  context: HarmonizeContext = {},
): Contour[] => harmonizeShape(contours, options, context).contours;

/** The settings of `unite` in every adapter. */
export interface UniteOptions extends Options {
  /** The rule by which the shape is filled: its own, or else nonzero. */
  fill?: FillRule;
}

/** A checked copy. */
export function copyUniteOptions(options: UniteOptions): UniteOptions {
  const fit = copyOptions(options);
  checkFill(options.fill);
  return Object.assign(fit, { fill: options.fill });
}

/**
 * The outlines of a shape's ink, which either rule fills alike. `count` is how many contours gave way to others.
 * @throws RangeError for a shape that is tangled beyond the limits.
 */
export function uniteAndFit(
  contours: readonly Fitted[],
  options: Options,
  filling: Filling,
): Outcome {
  const ink = unite(outlinesOf([contours])[0], { ...filling, oriented: true });
  const replacements = contours.map((source, i): Fitted[] => {
    if (isAsGiven(ink[i], source) && source.closed === ink[i][0].closed) return [source];
    return ink[i].map((outline) => fitOutline(outline, options));
  });
  const count = replacements.filter((own, i) => own[0] !== contours[i]).length;
  return { contours: replacements.flat(), replacements, count };
}

/**
 * The ink of several shapes together, each filled by its own rule, as islands: an outline that turns
 * from +x toward +y, and then its holes.
 */
export const uniteFigures = (figures: Figure[], options: Options): Fitted[][] =>
  inksOf(figures)
    .flatMap(islandsOf)
    .map((island) => island.map((outline) => fitOutline(outline, options)));

function fitOutline({ start, segments, closed, errors }: Outline, options: Options): Fitted {
  const fit = fitContour({ start, segments, closed }, options);
  return withErrors({ start, segments: fit.segments, closed }, [...errors, fit]);
}
