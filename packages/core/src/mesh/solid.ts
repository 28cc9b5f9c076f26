/** A solid between two flat faces: a wall, which an edge joins to each face. */
import type { Pair, Point } from "../base/types.js";
import { cross, dot, minus } from "../base/vector.js";
import { addFace, type FlatFace } from "./face.js";
import { GRAIN, type Mesh, MeshBuilder } from "./mesh.js";
import type { Quarter } from "./quarter.js";

/**
 * A line of vertices from one face to the other. Seen along z it is straight, from the wall to the
 * face's border, so the side cannot fold where those straight lines do not cross.
 */
export interface Rib {
  outer: Point;
  inner: Point;
  /** The outline's, with the solid on its left. A sharp corner has a rib for each side. */
  tangent: Point;
  /** The length of outline before it. */
  length: number;
  /** How much of the wall the edge takes. */
  reach: number;
  /** Where the reach varies: its derivative by the outline's length, and that of `inner`. */
  change?: { reach: number; along: number; inward: number } | undefined;
}

/**
 * Groups: the front, at the greater z, the back, and the side.
 * @param loops The last rib of each is its first again, but for its length.
 * @param edge Undefined for a sharp one.
 */
export function solidOf(
  loops: Rib[][],
  face: FlatFace,
  edge: Quarter | undefined,
  [back, front]: Pair<number>,
): Mesh {
  const height = 2 * (edge?.poses.length ?? 1);
  const ribs = loops.reduce((sum, { length }) => sum + length, 0);
  const mesh = new MeshBuilder(2 * face.points.length + ribs * height);
  addFace(mesh, face, (x, y) => ({ x, y, z: front }), { x: 0, y: 0, z: 1 }, false);
  addFace(mesh, face, (x, y) => ({ x, y, z: back }), { x: 0, y: 0, z: -1 }, true);
  for (const loop of loops) {
    const total = loop[loop.length - 1].length;
    for (let i = 0; i < loop.length; i++) {
      const u = loop[i].length / total;
      addHalf(mesh, loop[i], edge ?? SHARP, back, front, u);
      addHalf(mesh, loop[i], edge ?? SHARP, front, back, u);
      if (i > 0) mesh.strip(mesh.count - 2 * height, mesh.count - height, height);
    }
  }
  mesh.endGroup();
  return mesh.finish();
}

const SHARP: Quarter = {
  poses: [{ x: 0, y: 0, angle: 0, cos: 1, sin: 0, curvature: 0 }],
  length: 0,
};
const STEADY = { reach: 0, along: 1, inward: 0 };

/** Adds the vertices of a rib between the wall and the face at `own`, in the order of rising z. */
function addHalf(
  mesh: MeshBuilder,
  { outer, inner, tangent, reach, change = STEADY }: Rib,
  { poses, length }: Quarter,
  own: number,
  other: number,
  u: number,
): void {
  const sign = Math.sign(own - other);
  const last = poses.length - 1;
  const across = minus(inner, outer);
  const skew = reach > 0 ? dot(tangent, across) / reach : 0;
  const width = reach > 0 ? cross(tangent, across) / reach : 1;
  const blur = (GRAIN / 4) * Math.max(Math.abs(outer.x), Math.abs(outer.y));
  const edgeShare = (reach * length) / (Math.abs(own - other) + 2 * reach * (length - 1));
  for (let i = 0; i <= last; i++) {
    const row = sign > 0 ? i : last - i;
    const { x: risen, y, cos, sin } = poses[row];
    // Round a notch, ribs start from one point, and float32 would mix up their first steps.
    const share = y * reach < blur && row < last ? 0 : y;
    mesh.position(
      outer.x * (1 - share) + inner.x * share,
      outer.y * (1 - share) + inner.y * share,
      own - sign * reach * (1 - risen),
    );
    // Along the tangent, inward and up, the surface's two directions are (1, drift, rise) and
    // (sin·skew, sin·width, cos).
    const speed = 1 - share + share * change.along;
    const drift = (share * change.inward) / speed;
    const rise = ((risen - 1) * change.reach) / speed;
    const ahead = drift * cos - rise * sin * width;
    const inward = rise * sin * skew - cos;
    // The drift is an estimate, and must not turn over a surface that does not fold.
    if (cos === 0) mesh.normal(0, 0, sign);
    else {
      mesh.normal(
        ahead * tangent.x - inward * tangent.y,
        ahead * tangent.y + inward * tangent.x,
        sign * sin * Math.max(width - drift * skew, width / 4),
      );
    }
    const fromFace = last && edgeShare * (1 - row / last);
    mesh.uv(u, sign > 0 ? 1 - fromFace : fromFace);
  }
}
