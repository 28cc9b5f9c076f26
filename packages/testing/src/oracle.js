/**
 * A measurer for every package's tests. It shares no code with the product, and knows nothing of
 * the theorems: it samples a curve densely and compares it with an ellipse.
 */

/** Splits x0, y0, x1, y1, … into curves, each a list of [x, y]. */
export function curvesOf({ points, degree }) {
  const curves = [];
  for (let at = 0; at + 2 < points.length; at += 2 * degree) {
    curves.push(Array.from({ length: degree + 1 }, (_, i) => points.slice(at + 2 * i).slice(0, 2)));
  }
  return curves;
}

const BINOMIALS = [[1], [1, 1], [1, 2, 1], [1, 3, 3, 1], [1, 4, 6, 4, 1]];

/** The point at t, or a derivative there, from the Bernstein polynomials. */
export function pointOn(curve, t, order = 0) {
  const n = curve.length - 1 - order;
  let x = 0;
  let y = 0;
  for (let i = 0; i <= n; i++) {
    let weight = BINOMIALS[n][i];
    for (let j = 0; j < n; j++) weight *= j < i ? t : 1 - t;
    for (let j = 1; j <= order; j++) weight *= n + j;
    x += weight * difference(curve, i, 0, order);
    y += weight * difference(curve, i, 1, order);
  }
  return [x, y];
}

const difference = (curve, i, axis, order) =>
  order === 0
    ? curve[i][axis]
    : difference(curve, i + 1, axis, order - 1) - difference(curve, i, axis, order - 1);

export const tangentOn = (curve, t) => pointOn(curve, t, 1);

export function curvatureOn(curve, t) {
  const [dx, dy] = pointOn(curve, t, 1);
  const [ddx, ddy] = pointOn(curve, t, 2);
  return (dx * ddy - dy * ddx) / Math.sqrt(dx * dx + dy * dy) ** 3;
}

/** The maximum of f on [0, 1]: a coarse scan, then finer ones about each peak. */
export function maximum(f, low = 0, high = 1, depth = 4) {
  const count = depth === 4 ? 32 : 8;
  const ts = Array.from({ length: count + 1 }, (_, i) => low + ((high - low) * i) / count);
  const values = ts.map(f);
  const top = Math.max(...values);
  if (depth === 0 || !(top > 0)) return top;
  const isPeak = (v, i) =>
    depth === 4
      ? v > 0.9 * top && !(values[i - 1] >= v) && !(values[i + 1] > v)
      : i === values.indexOf(top);
  const refined = values.map((v, i) =>
    isPeak(v, i) ? maximum(f, ts[i - 1] ?? low, ts[i + 1] ?? high, depth - 1) : v,
  );
  return Math.max(...refined);
}

/** The errors of curves against an ellipse { cx, cy, rx, ry, rotation }; a circle needs no ry. */
export function errorsOf(curves, { cx = 0, cy = 0, rx = 1, ry = rx, rotation = 0 } = {}) {
  if (curves.length === 0) throw new RangeError("There are no curves to measure");
  const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
  const local = ([x, y]) => [cos * (x - cx) + sin * (y - cy), cos * (y - cy) - sin * (x - cx)];

  // The ellipse's curvature where its tangent is the curve's.
  const curvatureError = (curve, t) => {
    if (rx === ry) return Math.abs(1 - Math.abs(curvatureOn(curve, t)) * rx);
    const [dx, dy] = tangentOn(curve, t);
    const support = Math.hypot(rx * dy, ry * dx) / Math.hypot(dx, dy);
    return Math.abs(1 - (Math.abs(curvatureOn(curve, t)) * (rx * ry) ** 2) / support ** 3);
  };
  const distanceError = (curve, t) => {
    const [x, y] = pointOn(curve, t);
    if (rx === ry) return Math.abs(Math.hypot(x, y) - rx);
    const gap = (angle) => Math.hypot(x - rx * Math.cos(angle), y - ry * Math.sin(angle));
    let angle = Math.atan2(y / ry, x / rx);
    for (let step = 0.1; step > 1e-13; ) {
      const better = [angle - step, angle + step].find((next) => gap(next) < gap(angle));
      if (better === undefined) step /= 3;
      else angle = better;
    }
    return gap(angle);
  };
  const worst = (error) =>
    Math.max(0, ...curves.map((curve) => curve.map(local)).map((c) => maximum((t) => error(c, t))));
  return {
    get curvature() {
      return worst(curvatureError);
    },
    get distance() {
      return worst(distanceError);
    },
  };
}

/** The centre form of an SVG arc, by the formulas of SVG 2, appendix B.2. */
export function svgEllipse(x1, y1, radiusX, radiusY, degrees, large, sweepFlag, x2, y2) {
  const rotation = (degrees * Math.PI) / 180;
  const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
  const x = (cos * (x1 - x2) + sin * (y1 - y2)) / 2;
  const y = (cos * (y1 - y2) - sin * (x1 - x2)) / 2;
  const lambda = (x / radiusX) ** 2 + (y / radiusY) ** 2;
  const [rx, ry] = [radiusX, radiusY].map((r) => Math.abs(r) * Math.sqrt(Math.max(1, lambda)));
  const k = (!large === !sweepFlag ? -1 : 1) * Math.sqrt(Math.max(0, 1 / lambda - 1));
  const [ox, oy] = [(k * rx * y) / ry, (-k * ry * x) / rx];
  const small = 2 * Math.asin(Math.min(1, Math.sqrt(lambda)));
  return {
    cx: cos * ox - sin * oy + (x1 + x2) / 2,
    cy: sin * ox + cos * oy + (y1 + y2) / 2,
    rx,
    ry,
    rotation,
    sweep: (sweepFlag ? 1 : -1) * (large ? 2 * Math.PI - small : small),
  };
}
