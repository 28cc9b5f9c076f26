import { cosine, sine } from "./angle.js";
import type { Arc } from "./arc.js";
import { checkFinite, checkLength } from "./check.js";
import type { Point } from "./types.js";

/** Checks the radii and the rotation that a caller gave, and stores them. */
export function setEllipse(arc: Arc, radius: number | Point, rotation: number): void {
  if (typeof radius === "object" && radius !== null) {
    const { x, y } = radius;
    checkLength("radius.x", x);
    checkLength("radius.y", y);
    arc.rx = x;
    arc.ry = y;
  } else {
    checkLength("radius", radius);
    arc.rx = arc.ry = radius;
  }
  if (rotation !== 0) {
    checkFinite("rotation", rotation);
    arc.cos = cosine(rotation);
    arc.sin = sine(rotation);
  }
}
