/** Boxes and text as meshes, beside three's own. */
import { worstOn } from "@bezarc/testing/mesh";
import { drawGlyphs, typeface } from "@bezarc/testing/typefaces";
import { roundedBox, roundedExtrusion } from "@bezarc/three";
import { type BufferGeometry, ExtrudeGeometry, Line3, type Shape, ShapePath, Vector3 } from "three";
import { RoundedBoxGeometry } from "three/addons/geometries/RoundedBoxGeometry.js";
import { toCreasedNormals } from "three/addons/utils/BufferGeometryUtils.js";
import { race, ratio, report, sink, whole } from "./race.js";

const HEADING = ["three, ms", "bezarc, ms", "Speed", "three's triangles", "bezarc's"];

function rowFor(makers: (() => BufferGeometry)[], repeats: number): string[] {
  const runners = makers.map((make) => () => {
    for (let i = 0; i < repeats; i++) sink[1] = make();
  });
  const [theirs, ours] = race(runners, 11).map((time) => time / repeats);
  const triangles = makers.map((make) => {
    const { index, attributes } = make();
    return whole((index ?? attributes.position).count / 3);
  });
  return [theirs.toPrecision(3), ours.toPrecision(3), ratio(theirs / ours), ...triangles];
}

export function compareBoxes(): void {
  const box = { width: 4, height: 3, depth: 2, radius: 0.5 };
  const { width, height, depth, radius } = box;
  const offSurface = (point: number[]) => {
    const beyond = [width, height, depth].map((size, i) => Math.abs(point[i]) - size / 2 + radius);
    return Math.hypot(...beyond.map((each) => Math.max(each, 0))) - radius;
  };
  const rows = [2, 4, 8, 16].map((segments) => {
    const theirs = () => new RoundedBoxGeometry(width, height, depth, segments, radius);
    const plain = theirs();
    plain.setIndex([...Array(plain.attributes.position.count).keys()]);
    const tolerance = worstOn(plain, offSurface);
    const row = rowFor([theirs, () => roundedBox({ ...box, tolerance })], 400 / segments);
    return [String(segments), (tolerance / radius).toExponential(1), ...row];
  });
  report("Boxes", [["segments", "Distance / radius", ...HEADING], ...rows]);
}

/** The furthest that the middle of one of three's chords is from its curve. */
function chordErrorOf(shapes: Shape[], segments: number): number {
  const curves = shapes.flatMap((shape) => [shape, ...shape.holes]).flatMap(({ curves }) => curves);
  const errors = curves.flatMap((curve) =>
    Array.from({ length: segments }, (_, i) => {
      const [from, middle, to] = [0, 0.5, 1].map((share) => {
        const { x, y } = curve.getPoint((i + share) / segments);
        return new Vector3(x, y, 0);
      });
      return (
        new Line3(from, to).closestPointToPoint(middle, true, new Vector3()).distanceTo(middle) || 0
      );
    }),
  );
  return Math.max(...errors);
}

export async function compareText(): Promise<void> {
  const [depth, edgeRadius, tolerance] = [0.2, 0.02, 5e-4];
  const rows = [];
  for (const name of ["inter", "playfair-display"]) {
    const font = await typeface(name);
    const glyphs = [..."Sphinx of black quartz, judge my vow"].map((each) =>
      font.charToGlyph(each),
    );
    const shapes = drawGlyphs(new ShapePath(), font, glyphs).toShapes();
    const bevel = { bevelSize: edgeRadius, bevelThickness: edgeRadius, bevelOffset: -edgeRadius };
    const theirs = (more: object) => () =>
      toCreasedNormals(new ExtrudeGeometry(shapes, { depth, ...bevel, ...more }), Math.PI / 6);
    const ours = (more: object) => () => roundedExtrusion(shapes, { depth, edgeRadius, ...more });
    // Like ours, the outline and the edge each get half of the tolerance.
    let curveSegments = 1;
    while (chordErrorOf(shapes, curveSegments) > tolerance / 2) curveSegments++;
    const bevelSegments = Math.ceil(Math.PI / 4 / Math.acos(1 - tolerance / 2 / edgeRadius));
    rows.push(
      [
        name,
        `Within ${tolerance} em`,
        ...rowFor([theirs({ curveSegments, bevelSegments }), ours({ tolerance })], 1),
      ],
      [name, "Each one's defaults", ...rowFor([theirs({}), ours({})], 1)],
    );
  }
  report("Text", [["Font", "Detail", ...HEADING], ...rows]);
}
