/** `smoothJoints` on a path in space. Nothing there has sides, so nothing is tested for crossings. */
import { partOf } from "../../base/bezier.js";
import { noiseOf, sizeOf } from "../../base/noise.js";
import {
  across3,
  direction3,
  distance3,
  dot3,
  length3,
  minus3,
  type Point3,
} from "../../base/space.js";
import { type Blend, type Span, spanOf } from "./blend.js";
import { type JointOptions, usualTolerance } from "./options.js";
import { seamsOf } from "./seams.js";

/** The control points of a line or a Bézier curve, or a curve that cannot be cut, and so stays. */
export type Piece = Point3[] | Span;

const hullOf = (piece: Piece): Point3[] =>
  Array.isArray(piece) ? piece : Array.from({ length: 9 }, (_, i) => piece(i / 8).point);

/** Noise must give a straight curve no curvature, and a handle of no length no direction. */
function simplest(points: Point3[], noise: number): Point3[] {
  const [from, to] = [points[0], points[points.length - 1]];
  const along = direction3(from, to);
  const snapped = (point: Point3) =>
    [from, to].find((end) => distance3(end, point) <= noise) ?? point;
  const isOnward = (point: Point3, i: number) =>
    length3(across3(minus3(point, from), along)) <= noise &&
    dot3(minus3(point, points[i]), along) >= -noise;
  return points.slice(1).every(isOnward)
    ? [from, to]
    : [from, ...points.slice(1, -1).map(snapped), to];
}

function sliced(points: Point3[], t0: number, t1: number): Point3[] {
  const flat = partOf(
    points.flatMap(({ x, y }) => [x, y]),
    t0,
    t1,
  );
  const upright = partOf(
    points.flatMap(({ z }) => [z, 0]),
    t0,
    t1,
  );
  return points.map((_, i) => ({ x: flat[2 * i], y: flat[2 * i + 1], z: upright[2 * i] }));
}

/** Pieces end to end, with every smooth joint G2, by checked options. Those that stay are the same objects. */
export function blendInSpace(
  given: Piece[],
  closed: boolean,
  options: JointOptions,
): { pieces: Piece[]; distanceError: number } {
  const hulls = given.map(hullOf);
  const [size, noise] = [sizeOf(hulls.flat()), noiseOf(hulls.flat(), false)];
  const simple = given.map((piece) => (Array.isArray(piece) ? simplest(piece, noise) : piece));
  const track = {
    spans: simple.map((piece) => (Array.isArray(piece) ? spanOf(piece) : piece)),
    lengths: hulls
      .map((own) => own.slice(1).reduce((sum, point, i) => sum + distance3(own[i], point), 0))
      .map((length) => (length > noise ? length : 0)),
    lines: given.map((piece) => Array.isArray(piece) && piece.length === 2),
    closed,
    size,
    isFixed: (i: number) => !Array.isArray(given[i]) || !Array.isArray(given.at(i - 1)),
  };

  // By piece, the blends at its start and at its end, and whether it is a speck within one.
  const starts = new Map<number, Blend>();
  const ends = new Map<number, Blend>();
  const gone = new Set<number>();
  let distanceError = 0;
  const wrap = (index: number) => (index + given.length) % given.length;
  const { tolerance = usualTolerance(size) } = options;
  for (const { indices, point, blend } of seamsOf(track, tolerance)) {
    options.onJoint?.(typeof blend === "string" ? { point, reason: blend } : { point });
    if (typeof blend === "string") continue;
    ends.set(wrap(indices[0]), blend);
    starts.set(indices[1], blend);
    for (let i = indices[0] + 1; i < indices[1]; i++) gone.add(wrap(i));
    distanceError = Math.max(distanceError, blend.distance);
  }
  const pieces = given.flatMap((piece, i): Piece[] => {
    const [start, end] = [starts.get(i), ends.get(i)];
    if (!start && !end) return gone.has(i) ? [] : [piece];
    const rest = sliced(simple[i] as Point3[], start?.cuts[1] ?? 0, end?.cuts[0] ?? 1);
    if (start) rest[0] = start.cubics[2][3];
    if (end) rest[rest.length - 1] = end.cubics[0][0];
    return [rest, ...(end?.cubics ?? [])];
  });
  return { pieces, distanceError };
}
