/** A slab and a word under zebra stripes, as three makes them and as we do. */
import { roundedBox, roundedExtrusion } from "@bezarc/three";
import { type BufferGeometry, Color, ExtrudeGeometry, Mesh, ShaderMaterial } from "three";
import { RoundedBoxGeometry } from "three/addons/geometries/RoundedBoxGeometry.js";
import { SVGLoader } from "three/addons/loaders/SVGLoader.js";
import { toCreasedNormals } from "three/addons/utils/BufferGeometryUtils.js";
import word from "./word.svg?raw";

export const SLAB = { width: 6, height: 3.6, depth: 2.2, radius: 0.8 };
/** In the word's font units. */
export const TEXT = { depth: 420, edgeRadius: 95 };
const TEXT_SCALE = 1 / 900;

/** A mirror in a tunnel of strip lights. A stripe kinks where the curvature jumps. */
const zebra = (color: string, density: number) =>
  new ShaderMaterial({
    uniforms: {
      dark: { value: new Color(color).multiplyScalar(0.25) },
      density: { value: density },
    },
    vertexShader: `
      varying vec3 place, facing;
      void main() {
        place = (modelViewMatrix * vec4(position, 1.0)).xyz;
        facing = normalMatrix * normal;
        gl_Position = projectionMatrix * vec4(place, 1.0);
      }`,
    fragmentShader: `
      uniform vec3 dark;
      uniform float density;
      varying vec3 place, facing;
      void main() {
        vec3 normal = normalize(facing);
        vec3 ray = reflect(normalize(place), normal);
        float phase = density * asin(dot(ray, normalize(vec3(1.0, 0.55, 0.1))));
        float stripe = smoothstep(-1.0, 1.0, sin(phase) / max(fwidth(phase), 1e-4));
        float light = 0.62 + 0.38 * dot(normal, normalize(vec3(-0.3, 0.6, 0.75)));
        gl_FragColor = vec4(mix(dark, vec3(0.92), stripe) * light, 1.0);
        #include <colorspace_fragment>
      }`,
  });

function meshesOf(slab: BufferGeometry, text: BufferGeometry, color: string): Mesh[] {
  slab.translate(0, 1, -0.3);
  text.center().scale(TEXT_SCALE, TEXT_SCALE, TEXT_SCALE).translate(0.3, -1.65, 1.1);
  return [new Mesh(slab, zebra(color, 26)), new Mesh(text, zebra(color, 12))];
}

const letters = () => new SVGLoader().parse(word).paths.flatMap((path) => path.toShapes());

/** At three's best: fine steps, and smoothed normals. */
export function classicGloss(color: string): Mesh[] {
  const { depth, edgeRadius } = TEXT;
  const text = new ExtrudeGeometry(letters(), {
    depth: depth - 2 * edgeRadius,
    bevelSize: edgeRadius,
    bevelThickness: edgeRadius,
    bevelOffset: -edgeRadius,
    bevelSegments: 12,
  });
  const slab = new RoundedBoxGeometry(SLAB.width, SLAB.height, SLAB.depth, 16, SLAB.radius);
  return meshesOf(slab, toCreasedNormals(text, Math.PI / 6), color);
}

export const ourGloss = (smoothing: number, color: string): Mesh[] =>
  meshesOf(
    roundedBox({ ...SLAB, smoothing, tolerance: 5e-4 }),
    roundedExtrusion(letters(), { ...TEXT, smoothing }),
    color,
  );
