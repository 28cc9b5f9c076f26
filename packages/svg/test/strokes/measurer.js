/**
 * SVG's definition of a stroke, asked one point at a time. It shares no code with the product and
 * builds no offsets: a point is ink if it lies on a normal, in a cap or in a join.
 */
import { pointOn, svgEllipse, tangentOn } from "@bezarc/testing/oracle";
import { segmentsOf } from "@bezarc/testing/path-data";
import { expect } from "vitest";

const minus = (a, b) => [a[0] - b[0], a[1] - b[1]];
const dot = (a, b) => a[0] * b[0] + a[1] * b[1];
const cross = (a, b) => a[0] * b[1] - a[1] * b[0];
const norm = (a) => Math.sqrt(dot(a, a));
const unit = (a) => a.map((value) => value / norm(a));

const bezier = (points) => ({
  at: (t) => pointOn(points, t),
  velocity: (t) => tangentOn(points, t),
  straight: points.length === 2,
});

function arc(from, numbers) {
  const { cx, cy, rx, ry, rotation, sweep } = svgEllipse(...from, ...numbers);
  const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
  const spoke = minus(from, [cx, cy]);
  const start = Math.atan2(cross([cos, sin], spoke) / ry, dot([cos, sin], spoke) / rx);
  const map = (x, y) => [cos * rx * x - sin * ry * y, sin * rx * x + cos * ry * y];
  const angle = (t) => start + t * sweep;
  return {
    at: (t) => minus(map(Math.cos(angle(t)), Math.sin(angle(t))), [-cx, -cy]),
    velocity: (t) => map(-sweep * Math.sin(angle(t)), sweep * Math.cos(angle(t))),
  };
}

/** Each subpath as { start, curves, closed }, without the segments that have no length. */
function subpathsOf(d) {
  const subpaths = [];
  for (const { command, numbers, x, y } of segmentsOf(d)) {
    if (command === "M") {
      subpaths.push({ start: numbers, curves: [], closed: false });
      continue;
    }
    const subpath = subpaths.at(-1);
    subpath.drawn = true;
    subpath.closed = command === "Z";
    const ends = { Z: subpath.start, H: [...numbers, y], V: [x, ...numbers], A: numbers.slice(5) };
    const all = [x, y, ...(ends[command] ?? numbers)];
    const points = all.flatMap((_, i) => (i % 2 ? [] : [all.slice(i, i + 2)]));
    if (points.every((point) => norm(minus(point, [x, y])) < 1e-12)) continue;
    subpath.curves.push(command === "A" ? arc([x, y], numbers) : bezier(points));
  }
  return subpaths.filter(({ drawn }) => drawn);
}

/** Places along a curve, closer where it turns, each with its length from the subpath's start. */
function placesOn(curve, length) {
  const placeAt = (t) => ({ t, point: curve.at(t), tangent: unit(curve.velocity(t)) });
  const places = [{ ...placeAt(1e-9), length }];
  const reach = (to) => {
    const from = places.at(-1);
    if (dot(from.tangent, to.tangent) < 0.99998 && to.t - from.t > 1e-7) {
      reach(placeAt(0.501 * from.t + 0.499 * to.t));
      reach(to);
    } else {
      places.push({ ...to, length: from.length + norm(minus(to.point, from.point)) });
    }
  };
  const steps = curve.straight ? 1 : 97;
  for (let i = 1; i <= steps; i++) reach(placeAt(Math.min(i / steps, 1 - 1e-9)));
  return places;
}

function mix(a, b, share) {
  const between = (u, v) => u.map((value, i) => value + share * (v[i] - value));
  const length = a.length + share * (b.length - a.length);
  return { point: between(a.point, b.point), tangent: unit(between(a.tangent, b.tangent)), length };
}

function dashesOf(length, { dash = [], dashOffset = 0 }) {
  const pattern = [...dash, ...dash];
  const period = pattern.reduce((a, b) => a + b, 0);
  if (period === 0) return [[0, length]];
  const dashes = [];
  for (let i = 0, at = -(((dashOffset % period) + period) % period); at < length; i++) {
    const to = at + pattern[i % pattern.length];
    if (i % 2 === 0 && (to > 0 || at === 0)) dashes.push([Math.max(at, 0), Math.min(to, length)]);
    at = to;
  }
  return dashes;
}

/** A function that tells whether a point [x, y] is in the stroke of some path data. */
function inkOf(d, stroke) {
  const { width, cap = "butt", join = "miter", miterLimit = 4 } = stroke;
  const half = width / 2;
  const capAt =
    ({ point, tangent }, sign) =>
    (q) => {
      const to = minus(q, point);
      const [along, across] = [sign * dot(to, tangent), Math.abs(cross(to, tangent))];
      if (along < 0 || cap === "butt") return false;
      return (cap === "round" ? norm(to) : Math.max(along, across)) <= half;
    };
  const joinAt =
    ({ point, tangent: a }, { tangent: b }) =>
    (q) => {
      const to = minus(q, point);
      if (dot(to, a) < 0 || dot(to, b) > 0) return false;
      if (join === "round") return norm(to) <= half;
      if (Math.max(Math.abs(cross(to, a)), Math.abs(cross(to, b))) > half) return false;
      const cos = Math.sqrt(Math.max(1 + dot(a, b), 0) / 2);
      const out = dot(to, unit(minus(a, b)));
      if (join === "miter-clip") return out <= miterLimit * half;
      return (join !== "bevel" && cos * miterLimit >= 1) || out <= cos * half;
    };
  const bodyOf = (places, dashes) => (q) => {
    let before;
    return places.some((place, i) => {
      const [x, y] = [q[0] - place.point[0], q[1] - place.point[1]];
      const [last, ahead] = [before, x * place.tangent[0] + y * place.tangent[1]];
      before = ahead;
      if (i === 0 || last < 0 === ahead < 0) return false;
      const { point, length } = mix(places[i - 1], place, last / (last - ahead));
      return norm(minus(q, point)) <= half && dashes.some(([a, b]) => a <= length && length <= b);
    });
  };

  const parts = subpathsOf(d).flatMap(({ start, curves, closed }) => {
    if (curves.length === 0) {
      return [1, -1].map((sign) => capAt({ point: start, tangent: [1, 0] }, sign));
    }
    const runs = [];
    for (const curve of curves) runs.push(placesOn(curve, runs.at(-1)?.at(-1).length ?? 0));
    const places = runs.flat();
    const { length } = places.at(-1);
    const dashes = dashesOf(length, stroke);
    const placeAt = (at) => {
      const i = Math.max(
        places.findIndex((place) => place.length >= at),
        1,
      );
      const [a, b] = [places[i - 1], places[i]];
      return mix(a, b, (at - a.length) / (b.length - a.length));
    };
    const loops = closed && dashes[0]?.[0] === 0 && dashes[0][1] > 0 && dashes.at(-1)[1] === length;
    const caps = dashes.flatMap(([a, b]) => [
      ...(loops && a === 0 ? [] : [capAt(placeAt(a), -1)]),
      ...(loops && b === length ? [] : [capAt(placeAt(b), 1)]),
    ]);
    const joins = runs.flatMap(([first], i) => {
      const joined =
        i === 0 ? loops : dashes.some(([a, b]) => a < first.length && first.length < b);
      return joined ? [joinAt(runs.at(i - 1).at(-1), first)] : [];
    });
    return [...runs.map((run) => bodyOf(run, dashes)), ...caps, ...joins];
  });
  return (q) => parts.some((covers) => covers(q));
}

/** The edges of filled path data, as short chords [from, to]. */
const edgesOf = (d) =>
  subpathsOf(d).flatMap(({ curves }) =>
    curves.flatMap(({ at, straight }) => {
      const count = straight ? 1 : 32;
      const points = Array.from({ length: count + 1 }, (_, i) => at(i / count));
      return points.slice(1).map((point, i) => [points[i], point]);
    }),
  );

function windingAt(edges, [x, y]) {
  let winding = 0;
  for (const [a, b] of edges) {
    if (a[1] <= y === b[1] <= y) continue;
    if (a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1]) > x) winding += b[1] > a[1] ? 1 : -1;
  }
  return winding;
}

function distanceTo(edges, q) {
  let least = Infinity;
  for (const [a, b] of edges) {
    const [dx, dy, x, y] = [b[0] - a[0], b[1] - a[1], q[0] - a[0], q[1] - a[1]];
    const share = Math.min(Math.max((x * dx + y * dy) / (dx * dx + dy * dy) || 0, 0), 1);
    least = Math.min(least, (x - share * dx) ** 2 + (y - share * dy) ** 2);
  }
  return Math.sqrt(least);
}

/**
 * Compares an outline with the stroke that it stands for, at points near and far from its edges.
 * Nothing may be wound backwards either, or two outlines in one path could cancel.
 */
export function expectInkOf(d, stroke, outline, count = 150) {
  const isInk = inkOf(d, stroke);
  const edges = edgesOf(outline);
  // Multiples of an irrational number spread evenly.
  const share = (i, prime) => (i * Math.sqrt(prime)) % 1;
  const wrong = [];
  for (let i = 1; i <= count; i++) {
    const near = i % 4 > 0 && edges[Math.floor(share(i, 2) * edges.length)];
    const [a, b] = near || [
      [50, 50],
      [50, 50],
    ];
    const spread = near ? stroke.width * share(i, 3) ** 2 : 100;
    const q = a.map((value, axis) => {
      const along = share(i, 5) * (b[axis] - value);
      return value + along + spread * (share(i, axis ? 7 : 11) - 0.5);
    });
    const winding = windingAt(edges, q);
    const agrees = winding >= 0 && winding > 0 === isInk(q);
    if (!(agrees || distanceTo(edges, q) < 0.05)) wrong.push(q);
  }
  expect(wrong).toEqual([]);
}
