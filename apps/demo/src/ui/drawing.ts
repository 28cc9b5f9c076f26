/** Curves, combs and control points as SVG paths. */

import { type Arc, type Beziers, curvatureComb, type Point } from "@bezarc/core";
import { controls } from "@bezarc/core/internal";
import { type Comb, magnifiedComb } from "./comb.js";
import { s } from "./dom.js";

export const polyline = (points: Point[]): string =>
  points.map(({ x, y }, i) => `${i ? "L" : "M"}${x} ${y}`).join("");

export const path = (classes: string, d: string) => s("path", { class: classes, d });

/** Sampled, since SVG has no quartic. */
export const curve = (curves: Beziers) =>
  path("curve", polyline(curvatureComb(curves, 32).map(({ point }) => point)));

export const comb = ({ teeth, envelope }: Comb) =>
  s("g", {}, path("teeth", teeth.map(polyline).join("")), path("envelope", polyline(envelope)));

/** The outline of a true arc's comb, with the first and last tooth that join it to the curve. */
export function trueEnvelope(curves: Beziers, arc: Arc, length: number) {
  const { envelope } = magnifiedComb(curves, arc, length, 0);
  return path("guide", polyline([arc.from, ...envelope, arc.to]));
}

export function controlPolygon(curves: Beziers) {
  const points = controls(curves.points);
  const dots = (onCurve: boolean) =>
    points
      .map(({ x, y }, i) => ((i % curves.degree === 0) === onCurve ? `M${x} ${y}h0` : ""))
      .join("");
  return s(
    "g",
    {},
    path("polygon", polyline(points)),
    path("controls", dots(false)),
    path("anchors", dots(true)),
  );
}
