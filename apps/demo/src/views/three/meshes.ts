import type { Options } from "@bezarc/core";
import { type ArcPath, replaceArcs } from "@bezarc/three";
import {
  BufferGeometry,
  Color,
  ExtrudeGeometry,
  Float32BufferAttribute,
  Group,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshStandardMaterial,
  Path,
  Shape,
  TubeGeometry,
  type Vector3,
} from "three";
import { themeColor } from "../../ui/dom.js";
import { SAMPLES } from "./rails.js";

const SIDES = 16;
/** The error that gets the full colour, and how much the comb magnifies errors. */
const FULL_SCALE = 0.02;
export const GAIN = 20;

function tube(rail: ArcPath<Vector3>, acceleration: number[]): Mesh {
  const geometry = new TubeGeometry(rail, SAMPLES, 0.17, SIDES, true);
  const [exact, wrong] = [new Color("#cfd4dc"), new Color("#d1005b")];
  const colors = acceleration.flatMap((value) => {
    const color = exact
      .clone()
      .lerp(wrong, Math.min(Math.abs(value - 1) / FULL_SCALE || 0, 1) ** 0.6);
    return Array.from({ length: SIDES + 1 }, () => color.toArray()).flat();
  });
  geometry.setAttribute("color", new Float32BufferAttribute(colors, 3));
  return new Mesh(geometry, new MeshStandardMaterial({ vertexColors: true, roughness: 0.45 }));
}

function comb(rail: ArcPath<Vector3>, acceleration: number[], color: string): LineSegments {
  const teeth = acceleration.flatMap((value, i) => {
    if (Number.isNaN(value) || i % 2) return [];
    const t = i / SAMPLES;
    const outward = rail.getTangent(t - 1e-5).sub(rail.getTangent(t + 1e-5));
    const root = rail.getPoint(t);
    return [root, outward.setLength(0.17 + 0.7 * (1 + GAIN * (value - 1))).add(root)];
  });
  return new LineSegments(
    new BufferGeometry().setFromPoints(teeth),
    new LineBasicMaterial({ color }),
  );
}

export function railGroup(
  rail: ArcPath<Vector3>,
  acceleration: number[],
  name: "classic" | "ours",
): Group {
  return new Group().add(tube(rail, acceleration), comb(rail, acceleration, themeColor(name)));
}

/** A plate under the rails, drawn with three's arcs and extruded with ours. */
export function plate(options: Options): Mesh {
  const shape = new Shape()
    .absarc(4, 0, 3.4, -Math.PI / 2, Math.PI / 2)
    .absarc(-4, 0, 3.4, Math.PI / 2, 1.5 * Math.PI);
  shape.holes = [-4, 4].map((x) => new Path().absarc(x, 0, 1.3, 0, 2 * Math.PI, true));
  const geometry = new ExtrudeGeometry(replaceArcs(shape, options), {
    depth: 0.15,
    bevelSize: 0.04,
    bevelThickness: 0.04,
    curveSegments: 24,
  });
  geometry.rotateX(Math.PI / 2).translate(0, -1.2, 0.5);
  return new Mesh(
    geometry,
    new MeshStandardMaterial({ color: themeColor("line"), roughness: 0.8 }),
  );
}
