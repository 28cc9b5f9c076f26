/**
 * Measures corners and outlines, with no code from the product. A curve is a list of [x, y], and a
 * line is a curve of two points. The ideal corner is integrated step by step from its curvature.
 */
import { curvatureOn, pointOn, tangentOn } from "./oracle.js";

/** x0, y0, x1, y1, … as a curve. */
export const pairsOf = (numbers) =>
  Array.from({ length: numbers.length / 2 }, (_, i) => numbers.slice(2 * i, 2 * i + 2));

export const bendOf = (curve, t) => (curve.length === 2 ? 0 : curvatureOn(curve, t));

const gap = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** At each joint: the gap, the kink in radians, the two curvatures and the jump between them. */
export function jointsOf(curves, closed = false) {
  return curves.slice(0, closed ? undefined : -1).map((before, i) => {
    const after = curves[(i + 1) % curves.length];
    const [[ux, uy], [vx, vy]] = [tangentOn(before, 1), tangentOn(after, 0)];
    const curvatures = [bendOf(before, 1), bendOf(after, 0)];
    return {
      point: after[0],
      gap: gap(before.at(-1), after[0]),
      kink: Math.abs(Math.atan2(ux * vy - uy * vx, ux * vx + uy * vy)),
      jump: Math.abs(curvatures[0] - curvatures[1]),
      curvatures,
    };
  });
}

/** The worst gap, kink and jump, with lengths in units of a radius. */
export const roughness = (curves, closed, radius = 1) =>
  Math.max(
    0,
    ...jointsOf(curves, closed).flatMap((j) => [j.gap / radius, j.kink, j.jump * radius]),
  );

export const samplesOf = (curves, steps = 32) =>
  curves.flatMap((curve) =>
    curve.length === 2
      ? curve
      : Array.from({ length: steps + 1 }, (_, i) => pointOn(curve, i / steps)),
  );

/** The distance to a polyline, and the place on it as an index with a fraction. */
export function nearestOn(polyline, [x, y]) {
  let best = { distance: Infinity, at: 0 };
  for (let i = 1; i < polyline.length; i++) {
    const [ax, ay] = polyline[i - 1];
    const dx = polyline[i][0] - ax;
    const dy = polyline[i][1] - ay;
    const t = Math.min(Math.max(((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy) || 0, 0), 1);
    const distance = Math.sqrt((ax + t * dx - x) ** 2 + (ay + t * dy - y) ** 2);
    if (distance < best.distance) best = { distance, at: i - 1 + t };
  }
  return best;
}

/** Hausdorff's distance between two lists of curves. */
export function apart(a, b, steps = 32) {
  const [p, q] = [samplesOf(a, steps), samplesOf(b, steps)];
  const furthest = (from, to) => Math.max(...from.map((point) => nearestOn(to, point).distance));
  return Math.max(furthest(p, q), furthest(q, p));
}

/** The ideal corner of radius 1 whose vertex is the origin, coming along +x and turning to +y. */
export function idealCorner(turn, smoothing, steps = 600) {
  const ramp = smoothing * turn;
  const length = turn + ramp;
  const curvature = (s) => Math.min(1, s / ramp, (length - s) / ramp);
  const half = (s) => (s < ramp ? (s * s) / (2 * ramp) : s - ramp / 2);
  const angle = (s) => (s < length / 2 ? half(s) : turn - half(length - s));
  const h = length / steps;
  const points = [[0, 0]];
  for (let i = 0; i < steps; i++) {
    const simpson = (f) =>
      (h / 6) * (f(angle(i * h)) + 4 * f(angle((i + 0.5) * h)) + f(angle((i + 1) * h)));
    points.push([points[i][0] + simpson(Math.cos), points[i][1] + simpson(Math.sin)]);
  }
  const [x, y] = points[steps / 2];
  const tightest = (2 * Math.sin(turn / 4) ** 2) / y;
  const reach = tightest * (x + y * Math.tan(turn / 2));
  const polyline = points.map(([u, v]) => [tightest * u - reach, tightest * v]);
  const errorsOf = (curves) => {
    const errors = { curvature: 0, distance: 0 };
    for (const curve of curves) {
      for (let t = 0; t <= 1; t += 1 / 32) {
        const { distance, at } = nearestOn(polyline, pointOn(curve, t));
        const off = Math.abs(curvatureOn(curve, t) * tightest - curvature(at * h));
        errors.curvature = Math.max(errors.curvature, off);
        errors.distance = Math.max(errors.distance, distance);
      }
    }
    return errors;
  };
  return { tightest, reach, errorsOf };
}

/** How often some outlines, each a list of curves, cross themselves and one another. */
export const crossingsIn = (outlines, steps) => crossingPlacesIn(outlines, steps).length;

/** Where they do. */
export function crossingPlacesIn(outlines, steps = 24) {
  const edges = outlines.flatMap((curves) =>
    curves.flatMap((curve) => {
      const points = samplesOf([curve], steps);
      return points.slice(1).map((b, i) => (points[i][0] < b[0] ? [points[i], b] : [b, points[i]]));
    }),
  );
  edges.sort((e, f) => e[0][0] - f[0][0]);
  const height = ([a, b], p) =>
    ((b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0])) / gap(a, b);
  const parts = (e, f) => {
    const [p, q] = [height(e, f[0]), height(e, f[1])];
    return p * q < 0 && Math.min(Math.abs(p), Math.abs(q)) > 1e-9;
  };
  const places = [];
  for (const [i, e] of edges.entries()) {
    for (let j = i + 1; j < edges.length && edges[j][0][0] <= e[1][0]; j++) {
      if (!parts(e, edges[j]) || !parts(edges[j], e)) continue;
      const [p, q] = e.map((end) => height(edges[j], end));
      places.push([0, 1].map((k) => (q * e[0][k] - p * e[1][k]) / (q - p)));
    }
  }
  return places;
}
