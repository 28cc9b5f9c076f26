/** A rounded rectangle for code that ships to a page, with no more of the solver than it needs. */
import type { Frame } from "../../arc/frame.js";
import type { Bezier } from "../../base/bezier.js";
import type { Options, Pair } from "../../base/types.js";
import { basicTables, resolveAmong } from "../../fit/settings.js";
import { splineOf } from "../../fit/spline.js";
import { roundingAllowance } from "../../measure/allowance.js";
import { fitArcBy, type Solver } from "../../outline/fit.js";
import { isBezier, type Segment } from "../../outline/segment.js";
import { Easing, type End } from "../ease/easing.js";
import { closing } from "../ease/rounds.js";
import { fitLayout, type Layout } from "../ideal/layout.js";
import { cubicsFromLine } from "../ideal/pieces.js";
import { quadratics } from "../ideal/transition.js";
import { fittedRadii, quarter } from "./rect-arcs.js";
import { type RoundRect, roundRectOf } from "./round-rect.js";

const arc: Solver = (frame, options) =>
  splineOf(frame as Frame, resolveAmong(basicTables, options));

const FAMILIES = { 2: quadratics, 3: cubicsFromLine, arc };

function curvesOf(part: Segment | Layout, options: Options): Bezier[] {
  if (isBezier(part)) return [part];
  return ("sides" in part ? fitLayout(part, FAMILIES, options) : fitArcBy(arc, part, options))
    .curves;
}

/** A fitted rectangle. Making a list of its curves would take as long as writing them does. */
interface FittedRect {
  /** The `roundingAllowance` of its curves. */
  allowance: number;
  /** Gives the start, and then each line and curve but a closing line. It may reuse the array. */
  draw(write: (points: Bezier) => void): void;
}

/** In radii, the line that two corners have room on, and the one that two ends of a pill have. */
const ROOMY = 0.8;
const ROOMY_FOR_PILLS = 2;

const PLAIN = /* @__PURE__ */ quarter({ x: -1, y: 0 }, { x: 0, y: 1 }, false);

/** An interface draws many rectangles with one smoothing, and most of them have room for it. */
let last: { key: number[]; curves: Bezier[]; allowance: number; hasLine: boolean[] } | undefined;

/** The corner of radius 1 at the origin, between sides whose lines have these lengths. */
function unitCorner(across: number, down: number, smoothing: number) {
  const key = [smoothing, across, down];
  if (last?.key.every((value, i) => value === key[i])) return last;
  const ends: Pair<End> = [
    { point: PLAIN.from, ahead: { x: 1, y: 0 }, line: across },
    { point: PLAIN.to, ahead: { x: 0, y: -1 }, line: down },
  ];
  const easing = new Easing(PLAIN, ends, smoothing, closing(down, 1) - closing(across, 1));
  const shape = easing.within([across / 2, down / 2]);
  const curves = curvesOf(
    shape ? easing.layout(shape, easing.cut(shape, 0), easing.cut(shape, 1)) : PLAIN,
    {},
  );
  const hasLine = ends.map(({ line }, i) => line - 2 * (shape?.takes[i] ?? 0) > 1e-9);
  last = { key, curves, allowance: roundingAllowance(curves), hasLine };
  return last;
}

/** The length of the line that corners leave of a side, in their mean radii. */
const lineOf = (side: number, taken: number) =>
  side / taken < 1 + 1e-9 ? 0 : Math.min((2 * side) / taken - 2, ROOMY_FOR_PILLS);

/** Circular corners that are alike, or that all have room, are four images of one. */
function byImages(rect: RoundRect): FittedRect | undefined {
  const { x, y, width, height } = rect;
  const radii = fittedRadii(width, height, rect.radius);
  if (!(width > 0 && height > 0 && radii.every(({ x, y }) => x === y))) return undefined;
  const [a, b, c, d] = radii.map(({ x }) => x);
  let across = lineOf(width, Math.max(a + b, c + d));
  let down = lineOf(height, Math.max(b + c, d + a));
  if (Math.min(across, down) >= ROOMY) across = down = ROOMY;
  else if (a !== b || a !== c || a !== d) return undefined;
  const { curves, allowance, hasLine } = unitCorner(across, down, rect.smoothing);

  const draw: FittedRect["draw"] = (write) => {
    const image = curves[0].slice();
    let endX = x - a * image[0];
    let endY = y;
    write([endX, endY]);
    for (let turn = 0; turn < 4; turn++) {
      const radius = radii[(turn + 1) % 4].x;
      // Every other image is a reflection, and is drawn backwards.
      const backwards = turn % 2;
      for (let i = 0; i < curves.length; i++) {
        const curve = curves[backwards ? curves.length - 1 - i : i];
        for (let k = 0; k < curve.length; k += 2) {
          const at = backwards ? curve.length - 2 - k : k;
          image[k] = turn > 1 ? x - radius * curve[at] : x + width + radius * curve[at];
          image[k + 1] =
            turn % 3 ? y + height - radius * curve[at + 1] : y + radius * curve[at + 1];
        }
        if (i === 0 && hasLine[backwards] && (turn < 3 || a > 0)) {
          write([endX, endY, image[0], image[1]]);
        }
        if (radius > 0) write(image);
      }
      endX = image[image.length - 2];
      endY = image[image.length - 1];
    }
  };
  return {
    allowance: allowance * Math.min(a || width, b || width, c || height, d || height),
    draw,
  };
}

/** `roundRectContour`, fitted with cubics or G1 quadratics, and not measured. */
export function fitRoundRect(rect: RoundRect, options: Options): FittedRect {
  const { usual, pieces } = resolveAmong(basicTables, options);
  const images = usual && byImages(rect);
  if (images) return images;
  const { start, segments } = roundRectOf(rect, pieces > 0);
  // `flatMap` would take a tenth of the time.
  const curves = ([] as Bezier[]).concat(...segments.map((part) => curvesOf(part, options)));
  if (!pieces && curves.at(-1)?.length === 4) curves.pop();
  return {
    allowance: roundingAllowance(curves),
    draw: (write) => [[start.x, start.y], ...curves].forEach(write),
  };
}
