/** Joints that only rounding keeps apart are made bit-identical, as `getPoints` needs them. */
import type { Options } from "@bezarc/core";
import { noiseOf, sizeOf } from "@bezarc/core/internal";
import type { Curve, Vector2 } from "three";
import { finitePointsOf } from "./check.js";
import { controlsOf, isEllipse, leavesOf, type Vector } from "./kinds.js";

/** As a share of a shape's size. SVGLoader's arc cosines lose half of a double's digits. */
const WELD = 1e-7;

/** The gap within which two points of a path are the same. */
export function slackOf(curves: Curve<Vector>[]): number {
  const points = curves.flatMap(leavesOf).flatMap((curve) => finitePointsOf("path", curve));
  return WELD * sizeOf(points) + noiseOf(points);
}

/** Without the lines of almost no length that three puts beside arcs. */
export const withoutSlivers = (
  curves: Curve<Vector2>[],
  slack: number,
  { pieces }: Options,
): Curve<Vector2>[] =>
  curves.filter((curve, i) => {
    if (curve.type !== "LineCurve") return true;
    const [before, after] = [curves.at(i - 1), curves[(i + 1) % curves.length]];
    const [from, to] = controlsOf(curve);
    if (from.distanceTo(to) > slack) return true;
    if (pieces === undefined) return !isEllipse(before) && !isEllipse(after);
    // Masters need all the lines that the user drew, so only one that three can have added goes.
    return !isEllipse(after) || from.equals(to) || !to.equals(after.getPoint(0));
  });

/** Moves the ends of the new curves onto those of their neighbours, the last onto the first too. */
export function weld(
  curves: Curve<Vector2>[],
  isNew: (curve: Curve<Vector2>) => boolean,
  slack: number,
): void {
  for (const [i, before] of curves.entries()) {
    const after = curves[(i + 1) % curves.length];
    if (!isNew(before) && !isNew(after)) continue;
    const [end, start] = [leavesOf(before).at(-1)?.getPoint(1), leavesOf(after)[0]?.getPoint(0)];
    if (!end || !start || end.distanceTo(start) > slack) continue;
    if (isNew(before)) moveEnd(controlsOf(before).reverse(), start);
    else moveEnd(controlsOf(after), end);
  }
}

/** Moves the first control point, and the handles that lie on it, lest they gain a direction. */
function moveEnd(controls: Vector2[], to: Vector2): void {
  const handles = controls.slice(1, -1).filter((point) => point.equals(controls[0]));
  for (const point of [controls[0], ...handles]) point.copy(to);
}
