/** A rounded rectangle for code that ships to a page, with no more of the solver than it needs. */
import type { Frame } from "../arc/frame.js";
import type { Bezier } from "../base/bezier.js";
import type { Options } from "../base/types.js";
import { basicTables, resolveAmong } from "../fit/settings.js";
import { splineOf } from "../fit/spline.js";
import { isBend } from "../outline/bend.js";
import type { Contour } from "../outline/contour.js";
import { fitArcBy, type Solver } from "../outline/fit.js";
import { isBezier } from "../outline/segment.js";
import { Easing, type End, type Pair } from "./ease.js";
import { cubicsFromLine } from "./pieces.js";
import { quarter } from "./rect-arcs.js";
import { type RoundRect, roundRectOf } from "./round-rect.js";
import { closing } from "./rounds.js";
import { isFree, quadratics } from "./transition.js";

const arc: Solver = (frame, options) =>
  splineOf(frame as Frame, resolveAmong(basicTables, options));

const FAMILIES = { 2: quadratics, 3: cubicsFromLine, arc };

interface Fitted extends Contour<Bezier> {
  /** The curves of one corner, where the others are its mirror images. */
  typical?: Bezier[];
}

/** The usual rectangle, with one radius, is one corner and its mirror images. */
function byMirroring(rect: RoundRect, given: number, options: Options): Fitted | undefined {
  const { x, y, width, height, smoothing } = rect;
  const radius = Math.min(given, width / 2, height / 2);
  const lineOf = (side: number) => (side - 2 * radius > 1e-9 * radius ? side - 2 * radius : 0);
  const across = lineOf(width);
  const down = lineOf(height);
  if (!(radius > 1e-6 * (Math.abs(x + width) + Math.abs(y)) && across + down > 0)) return undefined;
  const from = { x: x + width - radius, y };
  const to = { x: x + width, y: y + radius };
  const ends: Pair<End> = [
    { point: from, ahead: { x: 1, y: 0 }, line: across },
    { point: to, ahead: { x: 0, y: -1 }, line: down },
  ];
  const lean = closing(down, radius) - closing(across, radius);
  const easing = new Easing(quarter(from, to, false), ends, smoothing, lean);
  const shape = easing.within([across / 2, down / 2]);
  if (!shape) return undefined;
  const { curves } = easing
    .corner(shape, easing.cut(shape, 0), easing.cut(shape, 1), FAMILIES)
    .fit(options);

  const start = { x: 2 * x + width - curves[0][0], y };
  const segments: Bezier[] = [];
  let last: Bezier = [x, y, start.x, y];
  for (let turn = 0; turn < 4; turn++) {
    // Every other image is a reflection, and is drawn backwards.
    const backwards = turn % 2 === 1;
    for (let i = 0; i < curves.length; i++) {
      const source = curves[backwards ? curves.length - 1 - i : i];
      const curve = source.slice();
      for (let k = 0; k < curve.length; k += 2) {
        const at = backwards ? curve.length - 2 - k : k;
        curve[k] = turn > 1 ? 2 * x + width - source[at] : source[at];
        curve[k + 1] = turn % 3 ? 2 * y + height - source[at + 1] : source[at + 1];
      }
      const endX = last[last.length - 2];
      const endY = last[last.length - 1];
      if (Math.abs(curve[0] - endX) + Math.abs(curve[1] - endY) > 1e-9 * radius) {
        segments.push([endX, endY, curve[0], curve[1]]);
      }
      segments.push(curve);
      last = curve;
    }
  }
  return { start, segments, closed: true, typical: curves };
}

/** `roundRectContour`, fitted with cubics or G1 quadratics, and not measured. */
export function fitRoundRect(rect: RoundRect, options: Options): Fitted {
  const keepEmpty = resolveAmong(basicTables, options).pieces > 0;
  const { radius } = rect;
  const usual =
    Number.isFinite(radius) && isFree(options) && byMirroring(rect, radius as number, options);
  if (usual) return usual;
  const contour = roundRectOf(FAMILIES, rect, keepEmpty);
  const segments = contour.segments.flatMap((part) =>
    isBezier(part)
      ? [part]
      : (isBend(part) ? part.fit(options) : fitArcBy(arc, part, options)).curves,
  );
  return { ...contour, segments };
}
