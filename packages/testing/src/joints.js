/** Measures what blending does, with no code from the product. A curve is a list of [x, y] or [x, y, z]. */
import { pointOn } from "./oracle.js";

const minus = (a, b) => a.map((value, i) => value - b[i]);
const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
const scaled = (a, factor) => a.map((value) => value * factor);
const norm = (a) => Math.sqrt(dot(a, a));

function along(curve, t) {
  if (curve[0].length === 2) return pointOn(curve, t);
  const upright = curve.map(([, , z]) => [z, 0]);
  return [...pointOn(curve, t), pointOn(upright, t)[0]];
}

/** The tangent and the curvature vector with which a curve leaves its first point. */
function leaving([a, b, c = b], degree) {
  const length = norm(minus(b, a));
  const tangent = scaled(minus(b, a), 1 / length);
  const height = minus(minus(c, b), scaled(tangent, dot(minus(c, b), tangent)));
  return { tangent, bend: scaled(height, (1 - 1 / degree) / length ** 2) };
}

/** The worst gap, kink or jump at the joints that turn by less than 2°. A handle of no length gives NaN. */
export function worstJoint(curves, closed = false) {
  const flaws = curves.slice(closed ? 0 : 1).map((after, i) => {
    const before = curves.at(closed ? i - 1 : i);
    const [a, b] = [before.toReversed(), after].map((curve) => leaving(curve, curve.length - 1));
    const kink = norm(minus(a.tangent, scaled(b.tangent, -1)));
    const jump = norm(minus(a.bend, b.bend));
    return Math.max(norm(minus(before.at(-1), after[0])), kink > Math.PI / 90 ? 0 : kink + jump);
  });
  return Math.max(0, ...flaws);
}

/** By a scan, and then ever shorter steps downhill from each dip. */
export function distanceTo(curve, point) {
  const gap = (t) => norm(minus(along(curve, Math.min(Math.max(t, 0), 1)), point));
  const scan = Array.from({ length: 33 }, (_, i) => gap(i / 32));
  const dips = scan.map((best, i) => {
    if (scan[i - 1] < best || scan[i + 1] < best) return best;
    for (let t = i / 32, step = 1 / 64; step > 1e-7; step /= 2) {
      for (const u of [t - step, t + step]) {
        const here = gap(u);
        if (here < best) [t, best] = [u, here];
      }
    }
    return best;
  });
  return Math.min(...dips);
}

/** Hausdorff's distance between two lists of curves, or Infinity if that is far beyond `reach`. */
export function moved(before, after, reach, steps = 8) {
  const furthest = (from, to) => {
    const boxes = to.map((curve) =>
      curve[0].map((_, k) => [Math.min, Math.max].map((pick) => pick(...curve.map((p) => p[k])))),
    );
    let most = 0;
    for (const curve of from) {
      for (let i = 0; i <= steps; i++) {
        const point = along(curve, i / steps);
        const isNear = (_, j) =>
          boxes[j].every(([low, high], k) => point[k] > low - reach && point[k] < high + reach);
        most = Math.max(most, Math.min(...to.filter(isNear).map((c) => distanceTo(c, point))));
      }
    }
    return most;
  };
  return Math.max(furthest(before, after), furthest(after, before));
}
