import { approximate, approximateInto, endpointArc, type Options } from "@bezarc/core";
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
  // This is short, so that V8 inlines it and can then skip making the caller's object.
  const { px, py, cx, cy, rx, ry, xAxisRotation = 0, largeArcFlag = 0, sweepFlag = 0 } = given;
  const { isFinite: finite } = Number;
  const ends = finite(px) && finite(py) && finite(cx) && finite(cy);
  if (!(ends && finite(rx) && finite(ry) && finite(xAxisRotation))) blame(given);
  // Callers such as Array.prototype.map pass an index here, which the original ignores.
  const settings = typeof options === "object" && options ? cubic(options) : undefined;
  numbers[0] = px;
  numbers[1] = py;
  numbers[2] = Math.abs(rx);
  numbers[3] = Math.abs(ry);
  numbers[4] = (xAxisRotation * Math.PI) / 180;
  numbers[5] = +(Number(largeArcFlag) !== 0);
  numbers[6] = +(Number(sweepFlag) !== 0);
  numbers[7] = cx;
  numbers[8] = cy;
  if (rx === 0 || ry === 0) return [];
  if (settings) return curvesWith(settings);
  // The bulk form makes no objects on the way, and the default curves always fit its buffers.
  approximateInto(numbers, buffers);
  return curvesOf(buffers.points, buffers.pieces[0]);
}

function blame({ px, py, cx, cy, rx, ry, xAxisRotation = 0 }: CompatArc): void {
  for (const [name, value] of Object.entries({ px, py, cx, cy, rx, ry, xAxisRotation })) {
    checkFinite(name, value);
  }
}

function cubic(options: Options): Options {
  if ((options.degree ?? 3) !== 3) throw invalid("degree", "3 for this call", options.degree);
  return options;
}

/** The curves for the arc in `numbers`. */
function curvesWith(options: Options): CompatCurve[] {
  const [px, py, rx, ry, rotation, large, positive, cx, cy] = numbers;
  const arc = endpointArc({
    from: { x: px, y: py },
    to: { x: cx, y: cy },
    radius: { x: rx, y: ry },
    rotation,
    largeArc: large === 1,
    sweepFlag: positive === 1,
  });
  const { points, pieces } = approximate(arc, options);
  return curvesOf(Float64Array.from(points), pieces);
}

const numbers = /* @__PURE__ */ new Float64Array(9);
const buffers = { points: new Float64Array(26), pieces: new Uint32Array(1) };

const curveAt = (p: Float64Array, i: number): CompatCurve => ({
  x1: p[i],
  y1: p[i + 1],
  x2: p[i + 2],
  y2: p[i + 3],
  x: p[i + 4],
  y: p[i + 5],
});

function curvesOf(points: Float64Array, count: number): CompatCurve[] {
  // Most arcs are one curve, and a literal saves V8 growing a list.
  if (count === 1) return [curveAt(points, 2)];
  const curves: CompatCurve[] = [];
  for (let i = 0; i < count; i++) curves.push(curveAt(points, 2 + 6 * i));
  return curves;
}
