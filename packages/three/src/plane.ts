import type { Arc, Options } from "@bezarc/core";
import { copyOptions } from "@bezarc/core/adapter";
import { type EllipseCurve, Path, type PathJSON, Vector2 } from "three";
import { ArcPath, type ArcPathJSON } from "./arc-path.js";
import { drawArc, drawEllipse, inPlane } from "./draw-contours.js";
import { isEllipse } from "./kinds.js";

/** A 2D `ArcPath` with all that a `Path` has, so that it can be drawn on, and be a shape's hole. */
export class PlanePath extends ArcPath<Vector2> {
  currentPoint = new Vector2();

  static {
    for (const [name, method] of Object.entries(Object.getOwnPropertyDescriptors(Path.prototype))) {
      if (!(name in PlanePath.prototype)) Object.defineProperty(PlanePath.prototype, name, method);
    }
  }

  override copy(source: ArcPath<Vector2> & Partial<PlanePath>): this {
    if (source.currentPoint) this.currentPoint.copy(source.currentPoint);
    return super.copy(source);
  }

  override toJSON(): ArcPathJSON & PathJSON {
    return { ...super.toJSON(), currentPoint: this.currentPoint.toArray() };
  }

  override fromJSON(json: ArcPathJSON & Partial<PathJSON>): this {
    if (json.currentPoint) this.currentPoint.fromArray(json.currentPoint);
    return super.fromJSON(json);
  }
}

/**
 * A 2D path for one of core's arcs, or for an `EllipseCurve` or `ArcCurve`. Their angles follow
 * three's rules, except that a sweep from a to a + 2π is always a full turn. An arc of no length
 * gives a path that is one point.
 * @throws RangeError or TypeError for a number that is not finite, or bad options.
 */
export function arcCurve(arc: Arc | EllipseCurve, options: Options = {}): ArcPath<Vector2> & Path {
  const settings = copyOptions(options);
  const fit = isEllipse(arc) ? drawEllipse(arc, settings) : drawArc(arc, inPlane, settings);
  const path = Object.assign(new PlanePath(), fit);
  fit.curves[fit.curves.length - 1].getPoint(1, path.currentPoint);
  return path as ArcPath<Vector2> as ArcPath<Vector2> & Path;
}
