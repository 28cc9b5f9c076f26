import { cosine, sine } from "../base/angle.js";
import { checkLength } from "../base/check.js";
import type { Point } from "../base/types.js";
import type { Frame } from "./frame.js";

/** Checks a `radius`, and gives it as two. */
export function radiiOf(radius: number | Point): Point {
  if (typeof radius !== "object" || radius === null) {
    checkLength("radius", radius);
    return { x: radius, y: radius };
  }
  checkLength("radius.x", radius.x);
  checkLength("radius.y", radius.y);
  return radius;
}

export function rotate(arc: Frame, rotation: number): void {
  arc.cos = cosine(rotation);
  arc.sin = sine(rotation);
}
