/** Glyphs as `drawIcon` gives them, beside resvg's pictures. */
import { readFileSync } from "node:fs";
import { difference, render } from "@bezarc/testing/render";
import { drawIcon } from "../src/glyph.ts";

export const fixture = (path) =>
  readFileSync(new URL(`fixtures/${path}.svg`, import.meta.url), "utf8");

export const icon = (body, root = 'viewBox="0 0 24 24"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${root}>${body}</svg>`;

export const DISC = '<circle cx="12" cy="12" r="8"/>';

export const draw = (svg, outline = "truetype") => drawIcon(svg, { outline });

export const pointsOf = (ring) =>
  Array.from({ length: ring.length / 3 }, (_, i) => ring.slice(3 * i, 3 * i + 3));

/** A ring's lines and curves, each as its control points. */
export function curvesOf(ring, outline) {
  const points = pointsOf(ring);
  const curves = [];
  let curve = ring.slice(0, 2);
  for (const [x, y, on] of [...points.slice(1), points[0]]) {
    if (!on && outline === "truetype" && curve.length === 4) {
      const implied = [(curve[2] + x) / 2, (curve[3] + y) / 2];
      curves.push([...curve, ...implied]);
      curve = implied;
    }
    curve.push(x, y);
    if (!on) continue;
    curves.push(curve);
    curve = [x, y];
  }
  return curves;
}

/** The share of an icon's ink that some contours of a glyph have otherwise. */
export function differs(svg, { advance, contours }, outline = "truetype") {
  const command = (curve) => " LQC"[curve.length / 2 - 1] + curve.slice(2).join(" ");
  const d = contours.map(
    (ring) => `M${ring[0]} ${ring[1]}${curvesOf(ring, outline).map(command).join("")}Z`,
  );
  const drawn = icon(
    `<path transform="scale(1 -1)" d="${d.join("")}"/>`,
    `viewBox="0 -1050 ${advance} 1200"`,
  );
  const right = render(svg);
  if (!right.pixels.some(Boolean)) throw new Error(`Nothing to compare with in ${svg}`);
  return difference(right, render(drawn), [3]);
}

/** The signed area of a ring's polygon of points: positive if counter-clockwise. */
export const areaOf = (ring) =>
  pointsOf(ring).reduce(
    (sum, [x, y], i, all) => sum + (all.at(i - 1)[0] * y - all.at(i - 1)[1] * x) / 2,
    0,
  );
