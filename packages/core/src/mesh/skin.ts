/** The surface of a profile that is carried from ring to ring. */
import type { Plane } from "../base/plane.js";
import { advance3, cross3, distance3, dot3, minus3, type Point3 } from "../base/space.js";
import type { Point } from "../base/types.js";
import { cross, dot } from "../base/vector.js";
import { addFace, type FlatFace } from "./face.js";
import { type Mesh, MeshBuilder } from "./mesh.js";
import { type Ring, rollTo } from "./rings.js";
import type { Rib } from "./solid.js";

/** A ring with the profile's size on it. The profile's y runs along its normal. */
export interface Section extends Ring {
  scale: number;
  /** Where the profile lies, if not square to the path. The two sections of a corner share it. */
  mitre?: Plane;
}

/** A loop of a profile, with the ink on its left. It ends with its first point again. */
export type ProfileLoop = Pick<Rib, "outer" | "tangent" | "length">[];

/** To the right, for one who looks along the path. */
const sideOfRing = ({ tangent, normal }: Ring): Point3 => cross3(tangent, normal);

export function planeOf(section: Section): Plane {
  if (section.mitre) return section.mitre;
  const { point, normal, scale } = section;
  const side = sideOfRing(section);
  return (x, y) => advance3(advance3(point, side, scale * x), normal, scale * y);
}

/** Groups: the wall, and with a cap, the start and the end. */
export function skinOf(
  sections: Section[],
  closed: boolean,
  loops: ProfileLoop[],
  cap: FlatFace | undefined,
): Mesh {
  const girth = loops.reduce((sum, { length }) => sum + length, 0);
  const mesh = new MeshBuilder(sections.length * girth + 2 * (cap?.points.length ?? 0));
  const last = sections.length - 1;
  for (const [i, section] of sections.entries()) {
    const before = sections[i > 0 ? i - 1 : closed ? last - 1 : 0];
    const after = sections[i < last ? i + 1 : closed ? 1 : last];
    const u = sections[last].length > 0 ? section.length / sections[last].length : i / last;
    const beside = (other: Section) =>
      other.mitre && other.mitre === section.mitre ? section : other;
    const add = vertexAdder(mesh, beside(before), section, beside(after));
    for (const loop of loops) {
      for (const { outer, tangent, length } of loop) {
        add(outer, tangent);
        mesh.uv(u, length / loop[loop.length - 1].length);
      }
      const start = mesh.count - loop.length;
      if (i > 0) mesh.strip(start - girth, start, loop.length);
    }
  }
  mesh.endGroup();
  if (cap) {
    const { x, y, z } = sections[0].tangent;
    addFace(mesh, cap, planeOf(sections[0]), { x: -x, y: -y, z: -z }, false);
    addFace(mesh, cap, planeOf(sections[last]), sections[last].tangent, true);
  }
  return mesh.finish();
}

/** A wall that tapers or twists leans along the path, by what it does between the neighbours. */
function vertexAdder(mesh: MeshBuilder, before: Section, section: Section, after: Section) {
  const { point, tangent: ahead, normal: up, scale } = section;
  const [side, plane] = [sideOfRing(section), planeOf(section)];
  const roll = rollTo(section, after) - rollTo(section, before);
  const growth = after.scale - before.scale;
  const run = distance3(before.point, point) + distance3(point, after.point);
  const swing = minus3(after.tangent, before.tangent);
  const bend = { x: dot3(swing, side), y: dot3(swing, up) };
  return (outer: Point, tangent: Point) => {
    const { x, y, z } = plane(outer.x, outer.y);
    mesh.position(x, y, z);
    const outward = growth * cross(outer, tangent) + roll * scale * dot(outer, tangent);
    const onward = Math.abs(run - scale * dot(bend, outer));
    const lean = onward > 0 ? -outward / onward : 0;
    mesh.normal(
      side.x * tangent.y - up.x * tangent.x + ahead.x * lean,
      side.y * tangent.y - up.y * tangent.x + ahead.y * lean,
      side.z * tangent.y - up.z * tangent.x + ahead.z * lean,
    );
  };
}
