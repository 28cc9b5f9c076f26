import { checkLength, checkPositive, invalid } from "@bezarc/core/adapter";
import { checkCount, checkFlag, ringsAlong, tubeMesh } from "@bezarc/core/internal";
import { BufferGeometry, LineCurve3, TubeGeometry, Vector3 } from "three";
import { dimensionsOf } from "./check.js";
import { frenetFramesOf } from "./frames.js";
import { filled } from "./geometry.js";
import { type AnyCurve, closesItself, lengthOfCurves, routeOf } from "./route.js";

/** A tube's size, and how closely its mesh follows the path. */
export interface TubeSettings {
  radius: number;
  /** The furthest that the wall strays between two rings: a hundredth of the radius by default. */
  tolerance?: number;
  /** 8 by default. */
  radialSegments?: number;
  /** Whether the last ring is the first. By default it is, if the path ends where it starts. */
  closed?: boolean;
  /** Whether the ends of an open tube are closed, as groups 1 and 2: false by default. */
  caps?: boolean;
}

/** The default tolerance of a very thin tube, as a share of its path's length. */
const LEAST_TOLERANCE = 1e-7;

class Tube extends TubeGeometry {
  /** Saves the vertices. From a tube's parameters, three would build one with evenly spaced rings. */
  override toJSON(): ReturnType<TubeGeometry["toJSON"]> {
    const plain = Object.assign(new BufferGeometry().copy(this), { uuid: this.uuid });
    return plain.toJSON();
  }
}

/**
 * A `TubeGeometry` whose rings stand where the path bends, with u running by length. Its frames
 * twist only as a closed tube needs to meet itself, and a sharp corner gets a round elbow. A 2D
 * path lies in the plane z = 0. Its `tangents` are unevenly spaced, so ride it with `framesAlong`.
 * @throws RangeError or TypeError for an empty path, a number that is not finite, a bad setting, or
 * more than 65,536 rings or 4,194,304 vertices.
 */
export function tubeAlong(path: AnyCurve, settings: TubeSettings): TubeGeometry {
  dimensionsOf("path", path);
  if (typeof settings !== "object" || settings === null)
    throw invalid("settings", "an object with a radius", settings);
  const { radius, radialSegments = 8, closed = closesItself(path), caps = false } = settings;
  checkLength("radius", radius);
  checkCount("radialSegments", radialSegments);
  checkFlag("closed", closed);
  checkFlag("caps", caps);
  if (settings.tolerance !== undefined) checkPositive("tolerance", settings.tolerance);
  const tolerance =
    settings.tolerance ?? (Math.max(radius / 100, LEAST_TOLERANCE * lengthOfCurves(path)) || 1);

  const rings = ringsAlong(routeOf(path, tolerance, closed), { radius, tolerance });
  const mesh = tubeMesh(rings, closed, { radius, sides: radialSegments, caps });
  // three's constructor builds a tube, so it is given the least that it can.
  const tube = filled(new Tube(new LineCurve3(new Vector3(), new Vector3(1)), 1, 1, 1), mesh);
  const parameters = { path, tubularSegments: rings.length - 1, radius, radialSegments, closed };
  return Object.assign(tube, frenetFramesOf(rings), { parameters });
}
