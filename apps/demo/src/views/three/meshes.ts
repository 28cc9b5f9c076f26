import type { Options } from "@bezarc/core";
import {
  type ArcPath,
  type FrameSettings,
  framesAlong,
  replaceArcs,
  roundedBox,
  sweepAlong,
  tubeAlong,
} from "@bezarc/three";
import {
  BufferGeometry,
  Color,
  DataTexture,
  ExtrudeGeometry,
  Group,
  LineBasicMaterial,
  LineSegments,
  Matrix4,
  Mesh,
  MeshStandardMaterial,
  Path,
  Shape,
  type Vector3,
} from "three";
import { themeColor } from "../../ui/dom.js";

export const PIPE = { radius: 0.13, radialSegments: 16 };
const TEXELS = 1024;
const TEETH = 300;
/** The length of a plain arc's tooth. */
const TOOTH = 0.9;

/** The tube's u runs by length, so a strip of pixels paints the push where it is felt. */
function tube(rail: ArcPath<Vector3>, radius: number, color: string): Mesh {
  const [calm, pushed] = [new Color("#cfd4dc"), new Color(color)];
  const pixels = Array.from({ length: TEXELS }, (_, i) => {
    const push = rail.getCurvature((i + 0.5) / TEXELS) * radius;
    const { r, g, b } = calm.clone().lerp(pushed, Math.min(push, 1));
    return [255 * r, 255 * g, 255 * b, 255];
  });
  const map = new DataTexture(Uint8Array.from(pixels.flat()), TEXELS, 1);
  map.needsUpdate = true;
  return new Mesh(tubeAlong(rail, PIPE), new MeshStandardMaterial({ map, roughness: 0.45 }));
}

function comb(rail: ArcPath<Vector3>, radius: number, color: string): LineSegments {
  const teeth = Array.from({ length: TEETH }, (_, i) => (i + 0.5) / TEETH).flatMap((t) => {
    const push = rail.getCurvature(t) * radius;
    if (push === 0) return [];
    const outward = rail.getTangent(t - 1e-5).sub(rail.getTangent(t + 1e-5));
    const root = rail.getPoint(t);
    return [root, outward.setLength(PIPE.radius + TOOTH * push).add(root)];
  });
  return new LineSegments(
    new BufferGeometry().setFromPoints(teeth),
    new LineBasicMaterial({ color }),
  );
}

export const railGroup = (rail: ArcPath<Vector3>, radius: number, color: string): Group =>
  new Group().add(tube(rail, radius, color), comb(rail, radius, color));

const DECK = new Shape().moveTo(-0.5, -0.08).lineTo(0.5, -0.08).lineTo(0.5, 0).lineTo(-0.5, 0);

/** A deck on the rail that leans into its turns, and a car that `drive` puts at a share of the lap. */
export function bankedRide(rail: ArcPath<Vector3>, lean: FrameSettings, color: string) {
  const deck = new Mesh(
    sweepAlong(rail, DECK, lean),
    new MeshStandardMaterial({ color: "#8d96a6", roughness: 0.4 }),
  );
  const car = new Mesh(
    roundedBox({ width: 0.6, height: 0.36, depth: 1, radius: 0.13 }).translate(0, 0.28, 0),
    new MeshStandardMaterial({ color, roughness: 0.3 }),
  );
  const frames = framesAlong(rail, lean);
  const drive = (share: number) => {
    const { point, tangent, up, side } = frames.at(share);
    car.position.copy(point);
    car.setRotationFromMatrix(new Matrix4().makeBasis(side, up, tangent.negate()));
  };
  return { deck, car, drive };
}

/** A plate under the rails, drawn with three's arcs and extruded with ours. */
export function plate(options: Options): Mesh {
  const shape = new Shape()
    .absarc(5, 0, 6.2, -Math.PI / 2, Math.PI / 2)
    .absarc(-5, 0, 6.2, Math.PI / 2, 1.5 * Math.PI);
  shape.holes = [-2.6, 7.4].map((x) => new Path().absarc(x, -2.6, 1.3, 0, 2 * Math.PI, true));
  const geometry = new ExtrudeGeometry(replaceArcs(shape, options), {
    depth: 0.15,
    bevelSize: 0.04,
    bevelThickness: 0.04,
    curveSegments: 24,
  });
  geometry.rotateX(Math.PI / 2).translate(0, -0.6, 0);
  return new Mesh(
    geometry,
    new MeshStandardMaterial({ color: themeColor("line"), roughness: 0.8 }),
  );
}
