import { approximate, endpointArc, type Options } from "@bezarc/core";
import { checkFinite, invalid } from "@bezarc/core/adapter";

/** An arc from (px, py) to (cx, cy), with the numbers of SVG's A command. */
export interface CompatArc {
  px: number;
  py: number;
  cx: number;
  cy: number;
  rx: number;
  ry: number;
  /** In degrees. */
  xAxisRotation?: number;
  largeArcFlag?: number | boolean;
  sweepFlag?: number | boolean;
}

/** The numbers of one C command. */
export interface CompatCurve {
  x1: number;
  y1: number;
  x2: number;
  y2: number;
  x: number;
  y: number;
}

/**
 * The call of svg-arc-to-cubic-bezier, with optimal handles. As there, an arc with equal ends or a
 * zero radius gives no curve.
 * @throws RangeError or TypeError for a number that is not finite, or bad options.
 */
export default function arcToBezier(given: CompatArc, options?: Options): CompatCurve[] {
  const { px, py, cx, cy, rx, ry, xAxisRotation = 0, largeArcFlag = 0, sweepFlag = 0 } = given;
  if (!Number.isFinite(px + py + cx + cy + rx + ry + xAxisRotation)) {
    for (const [name, value] of Object.entries({ px, py, cx, cy, rx, ry, xAxisRotation })) {
      checkFinite(name, value);
    }
  }
  // Callers such as Array.prototype.map pass an index here, which the original ignores.
  const settings = typeof options === "object" ? options : undefined;
  if ((settings?.degree ?? 3) !== 3) throw invalid("degree", "3 for this call", settings?.degree);
  if (rx === 0 || ry === 0) return [];
  const arc = endpointArc({
    from: { x: px, y: py },
    to: { x: cx, y: cy },
    radius: { x: Math.abs(rx), y: Math.abs(ry) },
    rotation: (xAxisRotation * Math.PI) / 180,
    largeArc: Number(largeArcFlag) !== 0,
    sweepFlag: Number(sweepFlag) !== 0,
  });
  const { points: p } = approximate(arc, settings);
  const curves: CompatCurve[] = [];
  for (let i = 2; i < p.length; i += 6) {
    curves.push({ x1: p[i], y1: p[i + 1], x2: p[i + 2], y2: p[i + 3], x: p[i + 4], y: p[i + 5] });
  }
  return curves;
}
