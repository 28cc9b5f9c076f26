/** A rounded rectangle for code that ships to a page, with no more of the solver than it needs. */

import type { Frame } from "../../arc/frame.js";
import type { Bezier } from "../../base/bezier.js";
import { USED_UP } from "../../base/noise.js";
import type { Options, Pair } from "../../base/types.js";
import { basicTables, resolveAmong } from "../../fit/settings.js";
import { splineOf } from "../../fit/spline.js";
import { roundingAllowance } from "../../measure/allowance.js";
import { fitArcBy, type Solver } from "../../outline/fit.js";
import { isBezier, type Segment } from "../../outline/segment.js";
import { type Easing, type End, easingOf } from "../ease/easing.js";
import { closing, differs } from "../ease/rounds.js";
import { fitLayout, type Layout, placed } from "../ideal/layout.js";
import { cubicsFromLine } from "../ideal/pieces.js";
import { quadratics } from "../ideal/transition.js";
import { fittedRadii, quarter } from "./rect-arcs.js";
import { noiseIn, type RoundRect, roundRectOf } from "./round-rect.js";

const arc: Solver = (frame, options) =>
  splineOf(frame as Frame, resolveAmong(basicTables, options));

const FAMILIES = { 2: quadratics, 3: cubicsFromLine, arc };

function curvesOf(part: Segment | Layout, options: Options): Bezier[] {
  if (isBezier(part)) return [part];
  return ("sides" in part ? fitLayout(part, FAMILIES, options) : fitArcBy(arc, part, options))
    .curves;
}

interface RectCurves {
  curves: Bezier[];
  /** Their `roundingAllowance`. */
  allowance: number;
}

/** In radii. No corner takes over 0.61 of a line, so all rooms beyond this are alike. */
const ROOM_ENOUGH = 0.7;

const PLAIN = /* @__PURE__ */ quarter({ x: -1, y: 0 }, { x: 0, y: 1 }, false);

// The last of each is kept: neighbouring corners are mostly alike, as are an interface's rectangles.
let eased: { smoothing: number; across: number; down: number; easing: Easing } | undefined;
let drawn: (RectCurves & { easing: Easing; across: number; down: number }) | undefined;

/** The corner of radius 1 at the origin, by the `closing` of its two lines. */
function unitEasing(smoothing: number, across: number, down: number): Easing {
  if (eased?.smoothing !== smoothing || eased.across !== across || eased.down !== down) {
    const ends: Pair<End> = [
      { point: PLAIN.from, ahead: { x: 1, y: 0 }, line: 1 - across },
      { point: PLAIN.to, ahead: { x: 0, y: -1 }, line: 1 - down },
    ];
    eased = { smoothing, across, down, easing: easingOf(PLAIN, ends, smoothing, down - across) };
  }
  return eased.easing;
}

/** Its curves, by the room that it has on each line. */
function unitCorner(easing: Easing, across: number, down: number) {
  if (drawn?.easing !== easing || drawn.across !== across || drawn.down !== down) {
    const shape = easing.within([across, down]);
    const layout = shape && easing.layout(shape, easing.cut(shape, 0), easing.cut(shape, 1));
    const curves = curvesOf(layout ?? PLAIN, {});
    drawn = { easing, across, down, curves, allowance: roundingAllowance(curves) };
  }
  return drawn;
}

/**
 * Circular corners as images of corners of radius 1, which share the lines as in `easeRounds`.
 * Corners count from the top right. Side i comes before corner i, which lies between the level side
 * (i + 1) & 2 and the upright side i | 1.
 */
function byImages(rect: RoundRect): RectCurves | undefined {
  const { x, y, width, height, smoothing } = rect;
  const least = Math.min(width, height);
  const fitted = fittedRadii(width, height, rect.radius);
  if (!(least > 0 && fitted.every(({ x, y }) => x === y))) return undefined;
  const noise = noiseIn(rect);
  const radii = [fitted[1].x, fitted[2].x, fitted[3].x, fitted[0].x];
  // V8 is slow to `map` into a list of doubles, and quick to copy a literal that begins with one.
  const lines = [0.5, 0, 0, 0];
  const closed = [0.5, 0, 0, 0];
  for (let i = 0; i < 4; i++) {
    const line = (i % 2 ? height : width) - (radii[i] + radii[(i + 3) % 4]);
    const isLike = !differs(radii[i], radii[(i + 3) % 4]);
    lines[i] = line > noise ? line : 0;
    closed[i] = closing(lines[i], isLike ? radii[i] : 0);
    // Like neighbours that meet become one arc, whose halves are images only in a symmetric whole.
    if (isLike && closed[i] && radii.some((radius) => radius !== radii[0])) return undefined;
  }
  const easings = radii.map((_, i) => unitEasing(smoothing, closed[(i + 1) & 2], closed[i | 1]));
  const want = (i: number, end: number) => radii[i] * easings[i].roomy.takes[end];
  // From here a line is measured in what its two corners want of it.
  for (let i = 0; i < 4; i++) lines[i] /= want(i, i % 2) + want((i + 3) % 4, i % 2);
  const units = easings.map((easing, i) => {
    const { takes } = easing.roomy;
    const across = Math.min(takes[0] * lines[(i + 1) & 2] || 0, ROOM_ENOUGH);
    const down = Math.min(takes[1] * lines[i | 1] || 0, ROOM_ENOUGH);
    const isCrowded = across < takes[0] || down < takes[1];
    return unitCorner(easing, isCrowded ? across : ROOM_ENOUGH, isCrowded ? down : ROOM_ENOUGH);
  });

  let endX = x - radii[3] * units[3].curves[0][0];
  let endY = y;
  const curves = [[endX, endY]];
  let allowance = Infinity;
  for (let i = 0; i < 4; i++) {
    const radius = radii[i];
    const unit = units[i].curves;
    allowance = Math.min(allowance, units[i].allowance * (radius || least));
    const origin = { x: i > 1 ? x : x + width, y: i % 3 ? y + height : y };
    const ahead = { x: i > 1 ? -radius : radius, y: 0 };
    const axes = { ahead, inward: { x: 0, y: i % 3 ? -radius : radius } };
    // Every other image is a reflection, and is drawn backwards.
    const backwards = i % 2 > 0;
    for (let k = 0; k < unit.length; k++) {
      const image = placed(unit[backwards ? unit.length - 1 - k : k], origin, axes, backwards);
      const line = Math.abs(image[0] - endX + (image[1] - endY));
      if (line > noise + USED_UP * least && (radius || i < 3)) {
        curves.push([endX, endY, image[0], image[1]]);
      }
      if (radius) curves.push(image);
      endX = image[6];
      endY = image[7];
    }
  }
  return { curves, allowance };
}

/**
 * `roundRectContour`, fitted with cubics or G1 quadratics, and not measured. The first curve is the
 * start alone, and there is no closing line.
 */
export function fitRoundRect(rect: RoundRect, options: Options): RectCurves {
  const { usual, pieces } = resolveAmong(basicTables, options);
  const images = usual && byImages(rect);
  if (images) return images;
  const { start, segments } = roundRectOf(rect, pieces > 0);
  const parts = segments.map((part) => curvesOf(part, options));
  // `flatMap` would take a tenth of the time.
  const curves = [[start.x, start.y] as Bezier].concat(...parts);
  if (!pieces && curves.at(-1)?.length === 4) curves.pop();
  return { curves, allowance: roundingAllowance(curves) };
}
