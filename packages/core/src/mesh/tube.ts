/** A circle carried along a path. */
import { TAU } from "../base/angle.js";
import type { FlatFace } from "./face.js";
import type { Mesh } from "./mesh.js";
import type { Ring } from "./rings.js";
import { skinOf } from "./skin.js";

/** Each ring's vertices start opposite its normal, as those of three's tube do. */
export function tubeMesh(
  rings: Ring[],
  closed: boolean,
  { radius, sides, caps }: { radius: number; sides: number; caps: boolean },
): Mesh {
  const loop = Array.from({ length: sides + 1 }, (_, i) => {
    const angle = (TAU * (i % sides)) / sides;
    const tangent = { x: Math.cos(angle), y: Math.sin(angle) };
    return { outer: { x: tangent.y, y: -tangent.x }, tangent, length: i };
  });
  const cap: FlatFace = {
    points: loop.slice(0, -1).map(({ outer }) => outer),
    triangles: loop.slice(3).map((_, i) => [0, i + 1, i + 2]),
  };
  const sections = rings.map((ring) => ({ ...ring, scale: radius }));
  return skinOf(sections, closed, [loop], caps && !closed && sides > 2 ? cap : undefined);
}
