/** The corners of Canvas's `roundRect`, by the HTML standard's steps. */

import { between, type Frame, straighten } from "../../arc/frame.js";
import { checkLength } from "../../base/check.js";
import type { Point } from "../../base/types.js";

type Radius = number | Partial<Point>;

/** One radius, or a list of up to four as in CSS. Each is a number or `{ x, y }`. */
export type CornerRadii = Radius | Iterable<Radius>;

/** For the corner at (x, y) first, and on round the rectangle in drawing order. */
function fourRadii(radii: CornerRadii): Point[] {
  const isList = typeof radii === "object" && radii !== null && Symbol.iterator in radii;
  const given = isList ? [...radii] : [radii];
  if (given.length < 1 || given.length > 4) {
    throw new RangeError(`radii must have 1 to 4 entries, not ${given.length}`);
  }
  return [0, 1, 2, 3].map((i) => {
    // One that is left out is the one opposite, or else the first.
    const radius = given[i < given.length ? i : (i % 2) % given.length];
    // An object with neither x nor y is no radius, though Canvas takes it for 0.
    const isPoint =
      typeof radius === "object" && radius !== null && (radius.x ?? radius.y) !== undefined;
    const { x = 0, y = 0 } = isPoint ? radius : { x: radius as number, y: radius as number };
    checkLength("radius", x);
    checkLength("radius", y);
    return { x, y };
  });
}

/** A quarter ellipse that starts on its x axis or its y axis. */
export function quarter(from: Point, to: Point, startsOnX: boolean): Frame {
  const arc = between(from, to);
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  if (dx === 0 || dy === 0) return straighten(arc);
  arc.cx = startsOnX ? to.x : from.x;
  arc.cy = startsOnX ? from.y : to.y;
  arc.rx = Math.abs(dx);
  arc.ry = (startsOnX ? -dy : dy) * Math.sign(dx);
  arc.p = startsOnX ? -Math.sign(dx) : 0;
  arc.q = startsOnX ? 0 : -Math.sign(dx);
  arc.c = arc.s = Math.SQRT1_2;
  return arc;
}

/** The four radii, shrunk in proportion where they overlap, and with the signs of the size. */
export function fittedRadii(width: number, height: number, radii: CornerRadii): Point[] {
  const wanted = fourRadii(radii);
  const room = (side: number, sum: number) => (sum > 0 ? Math.abs(side) / sum : 1);
  const scale = Math.min(
    1,
    room(width, wanted[0].x + wanted[1].x),
    room(height, wanted[1].y + wanted[2].y),
    room(width, wanted[2].x + wanted[3].x),
    room(height, wanted[3].y + wanted[0].y),
  );
  for (const radius of wanted) {
    radius.x *= scale * Math.sign(width);
    radius.y *= scale * Math.sign(height);
  }
  return wanted;
}

/** The four corners in drawing order, beginning at the end of the first side. */
export function roundRectCorners(
  { x, y }: Point,
  width: number,
  height: number,
  radii: CornerRadii,
): Frame[] {
  const [a, b, c, d] = fittedRadii(width, height, radii);
  const [right, bottom] = [x + width, y + height];
  return [
    quarter({ x: right - b.x, y }, { x: right, y: y + b.y }, false),
    quarter({ x: right, y: bottom - c.y }, { x: right - c.x, y: bottom }, true),
    quarter({ x: x + d.x, y: bottom }, { x, y: bottom - d.y }, false),
    quarter({ x, y: y + a.y }, { x: x + a.x, y }, true),
  ];
}
