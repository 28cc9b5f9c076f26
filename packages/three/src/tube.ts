import { checkLength, checkPositive, invalid } from "@bezarc/core/adapter";
import { checkCount, type Ring, ringsAlong } from "@bezarc/core/internal";
import { BufferGeometry, type Curve, TubeGeometry, type Vector2, Vector3 } from "three";
import { lifted, tangentOf } from "./along.js";
import { dimensionsOf } from "./check.js";
import { isBezierCurve, isPath, isPoint, leavesOf, type Vector } from "./kinds.js";
import { slackOf } from "./weld.js";

/** A tube's size, and how closely its mesh follows the path. */
export interface TubeSettings {
  radius: number;
  /** The furthest that the wall strays between two rings: a hundredth of the radius by default. */
  tolerance?: number;
  /** 8 by default. */
  radialSegments?: number;
  /** Whether the last ring is the first. By default it is, if the path ends where it starts. */
  closed?: boolean;
}

/** The default tolerance of a very thin tube, as a share of its path's length. */
const FINEST = 1e-7;
/** The longest curve that may be passed over, as a share of the path's length. */
const SPECK = 1e-4;
const MOST_VERTICES = 2 ** 22;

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
 * path lies in the plane z = 0.
 * @throws RangeError or TypeError for an empty path, a number that is not finite, a bad setting, or
 * more than 65,536 rings or 4,194,304 vertices.
 */
export function tubeAlong(
  path: Curve<Vector2> | Curve<Vector3>,
  settings: TubeSettings,
): TubeGeometry {
  dimensionsOf("path", path);
  if (typeof settings !== "object" || settings === null)
    throw invalid("settings", "an object with a radius", settings);
  const curves = leavesOf<Vector>(path);
  const { radius, radialSegments = 8, closed = closesItself(path), tolerance: given } = settings;
  checkLength("radius", radius);
  checkCount("radialSegments", radialSegments);
  if (typeof closed !== "boolean") throw invalid("closed", "true or false", closed);
  if (given !== undefined) checkPositive("tolerance", given);
  const length = curves.reduce((sum, curve) => sum + curve.getLength(), 0);
  const tolerance = given ?? (Math.max(radius / 100, FINEST * length) || 1);

  const moving = withoutSpecks(curves, Math.min(tolerance / 16, SPECK * length));
  const stretches = moving.map((curve) => ({
    at: (t: number) => ({ point: lifted(curve.getPoint(t)), tangent: lifted(tangentOf(curve, t)) }),
    samples: samplesOf(curve),
  }));
  const rings = ringsAlong(stretches, closed, { radius, tolerance });
  if (rings.length * (radialSegments + 1) > MOST_VERTICES) {
    throw new RangeError(
      "The tube needs more than the limit of 4,194,304 vertices: loosen the tolerance, or take fewer radialSegments",
    );
  }

  const tube = new Tube(railOf(rings), rings.length - 1, radius, radialSegments, closed);
  Object.assign(tube.parameters, { path });
  const total = rings[rings.length - 1].length;
  const { uv } = tube.attributes;
  for (let i = 0; total > 0 && i < uv.count; i++) {
    uv.setX(i, rings[Math.floor(i / (radialSegments + 1))].length / total);
  }
  return tube;
}

/** A line that only joins two rounded ends may point anywhere, and would put an elbow in the tube. */
function withoutSpecks(curves: Curve<Vector>[], most: number): Curve<Vector>[] {
  let skipped = 0;
  const kept = curves.filter((curve) => {
    skipped += curve.getLength();
    if (skipped <= most || isPoint(curve)) return false;
    skipped = 0;
    return true;
  });
  return kept.length > 0 ? kept : [curves[0]];
}

function closesItself(path: Curve<Vector>): boolean {
  const curves = leavesOf(path);
  const [start, end] = [curves[0].getPoint(0), curves[curves.length - 1].getPoint(1)].map(lifted);
  const meets = start.distanceTo(end) <= slackOf(curves) && !isPoint(path);
  return meets || (isPath(path) && path.autoClose);
}

/** Enough for every bend: a spline can have two between each pair of its points. */
function samplesOf(curve: Curve<Vector> & { points?: unknown[] }): number {
  if (isBezierCurve(curve)) return 16;
  // An odd count is less likely to keep step with a curve that repeats.
  return Math.max(curve.arcLengthDivisions, 8 * (curve.points?.length ?? 0)) + 11;
}

/** All that `TubeGeometry` asks of a path, with one even step to each ring. */
function railOf(rings: Ring[]): Curve<Vector3> {
  const tangents = rings.map(({ tangent }) => new Vector3().copy(tangent));
  const normals = rings.map(({ normal }) => new Vector3().copy(normal));
  const binormals = tangents.map((tangent, i) => tangent.clone().cross(normals[i]));
  const rail: Pick<Curve<Vector3>, "computeFrenetFrames" | "getPointAt"> = {
    computeFrenetFrames: () => ({ tangents, normals, binormals }),
    getPointAt: (u) => new Vector3().copy(rings[Math.round(u * (rings.length - 1))].point),
  };
  return rail as Curve<Vector3>;
}
