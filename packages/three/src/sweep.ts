import { type SweepSettings, sweepMesh } from "@bezarc/core/internal";
import { BufferGeometry } from "three";
import { dimensionsOf } from "./check.js";
import type { ThreeOutlines } from "./copy-paths.js";
import { figuresOf, filled, triangulate } from "./geometry.js";
import { type AnyCurve, routeOf } from "./route.js";

/**
 * A profile carried on the frames of `framesAlong`, with its x along `side` and its y along `up`.
 * It is closed where the path is. With caps, its groups are the wall, the start and the end.
 * @throws RangeError or TypeError for an empty path or profile, a number that is not finite, a bad
 * setting, or more than 65,536 rings or 4,194,304 vertices.
 */
export function sweepAlong(
  path: AnyCurve,
  profile: ThreeOutlines,
  settings: SweepSettings = {},
): BufferGeometry {
  dimensionsOf("path", path);
  const figures = figuresOf("profile", profile);
  const mesh = sweepMesh((tolerance) => routeOf(path, tolerance), figures, settings, triangulate);
  return filled(new BufferGeometry(), mesh);
}
