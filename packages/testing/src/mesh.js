/** Measures an indexed triangle mesh from its arrays alone. It shares no code with the product. */

const minus = (a, b) => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a, b) => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];
const norm = (a) => Math.sqrt(dot(a, a));

/** An attribute's values, as a list for each vertex. */
export const valuesOf = ({ array, itemSize, count }) =>
  Array.from({ length: count }, (_, i) =>
    itemSize === 3
      ? [array[3 * i], array[3 * i + 1], array[3 * i + 2]]
      : [array[2 * i], array[2 * i + 1]],
  );

/** The vertex indices of each triangle, of one group or of all. */
export function trianglesOf({ index: { array }, groups }, group) {
  const { start, count } = group === undefined ? { start: 0, count: array.length } : groups[group];
  return Array.from({ length: count / 3 }, (_, i) => {
    const at = start + 3 * i;
    return [array[at], array[at + 1], array[at + 2]];
  });
}

/** For each vertex, the first that is in exactly the same place. */
function weld(points) {
  const seen = new Map();
  return points.map((point, i) => {
    const key = point.join();
    if (!seen.has(key)) seen.set(key, i);
    return seen.get(key);
  });
}

/**
 * How many of each kind of fault a mesh has, with the place of the first. A sound one gives {}.
 * - `open`: edges that do not have exactly one triangle on each side.
 * - `flipped`: triangles that face away from a normal of theirs.
 * - `empty`: triangles of no area.
 * - `unsound`: vertices with NaN, a normal that is no unit, or a UV outside 0 to 1.
 */
export function faultsOf(geometry) {
  const [points, normals, uvs] = ["position", "normal", "uv"].map((name) =>
    valuesOf(geometry.attributes[name]),
  );
  const faults = {};
  const note = (kind, vertex) => {
    faults[kind] ??= { count: 0, at: points[vertex] };
    faults[kind].count++;
  };
  for (const [i, point] of points.entries()) {
    const isSound =
      point.every(Number.isFinite) &&
      Math.abs(norm(normals[i]) - 1) < 1e-6 &&
      uvs[i].every((value) => value >= 0 && value <= 1);
    if (!isSound) note("unsound", i);
  }
  const ids = weld(points);
  const edges = new Map();
  const keyOf = (from, to) => from * points.length + to;
  for (const triangle of trianglesOf(geometry)) {
    const [a, b, c] = triangle;
    const facing = cross(minus(points[b], points[a]), minus(points[c], points[a]));
    if (!(norm(facing) > 0)) note("empty", a);
    else if (!triangle.every((i) => dot(facing, normals[i]) > 0)) note("flipped", a);
    for (let i = 0; i < 3; i++) {
      const key = keyOf(ids[triangle[i]], ids[triangle[(i + 1) % 3]]);
      edges.set(key, (edges.get(key) ?? 0) + 1);
    }
  }
  for (const [key, count] of edges) {
    const [from, to] = [Math.floor(key / points.length), key % points.length];
    if (count !== 1 || edges.get(keyOf(to, from)) !== 1) note("open", from);
  }
  return faults;
}

/** The volume of a closed mesh, and the area of the triangles that face +z, as seen from there. */
export function extentOf(geometry) {
  const points = valuesOf(geometry.attributes.position);
  let [volume, shadow] = [0, 0];
  for (const [a, b, c] of trianglesOf(geometry)) {
    const facing = cross(minus(points[b], points[a]), minus(points[c], points[a]));
    volume += dot(facing, minus(points[a], points[0])) / 6;
    shadow += Math.max(facing[2], 0) / 2;
  }
  return { volume, shadow };
}

/** The places where two vertices have normals more than some radians apart. */
export function creasesOf(geometry, angle = 1e-3) {
  const [points, normals] = ["position", "normal"].map((name) =>
    valuesOf(geometry.attributes[name]),
  );
  const split = weld(points).filter((first, i) => norm(minus(normals[first], normals[i])) > angle);
  return [...new Set(split)].map((i) => points[i]);
}

/** The greatest size of a function at the corners, the middles of the sides and the centres. */
export function worstOn(geometry, measure, group) {
  const points = valuesOf(geometry.attributes.position);
  const mean = (some) =>
    [0, 1, 2].map((axis) => some.reduce((sum, i) => sum + points[i][axis], 0) / some.length);
  let worst = 0;
  for (const [a, b, c] of trianglesOf(geometry, group)) {
    for (const some of [[a], [a, b], [b, c], [c, a], [a, b, c]]) {
      worst = Math.max(worst, Math.abs(measure(mean(some))));
    }
  }
  return worst;
}

/**
 * A smooth right angle of radius 1, by stepping along its curvature: how much of each leg it takes,
 * and its gauge about the point that far inside both legs, which is 1 on the corner.
 */
export function idealQuarter(smoothing) {
  const STEPS = 4000;
  const ramp = (smoothing * Math.PI) / 2;
  const length = Math.PI / 2 + ramp;
  const turnAt = (s) => (s < ramp ? (s * s) / (2 * ramp) : s - ramp / 2);
  const half = [[0, 0]];
  for (let i = 0, step = length / 2 / STEPS; i < STEPS; i++) {
    const [[x, y], turn] = [half[i], turnAt((i + 0.5) * step)];
    half.push([x + step * Math.cos(turn), y + step * Math.sin(turn)]);
  }
  const [x, y] = half[STEPS];
  const size = x + y;
  // It has the middle point of the plain arc.
  const reach = (size * (1 - Math.SQRT1_2)) / y;
  const slopes = half.map(([a, b]) => a / (size - b));
  const gauge = (a, b) => {
    const [low, high] = [Math.max(Math.min(a, b), 0), Math.max(a, b)];
    if (low === 0) return high;
    let i = 0;
    for (let step = 2048; step >= 1; step /= 2) {
      if (i + step < STEPS && slopes[i + step] <= low / high) i += step;
    }
    const share = (low / high - slopes[i]) / (slopes[i + 1] - slopes[i]);
    return high / (1 - (half[i][1] + share * (half[i + 1][1] - half[i][1])) / size);
  };
  return { reach, gauge };
}

/** The signed distance from a box's ideal surface, near it, and the normal there. */
export function idealBox({ width, height, depth, radius, edgeRadius = radius, smoothing }) {
  const { reach, gauge } = idealQuarter(smoothing);
  const [corner, edge] = [radius * reach, edgeRadius * reach];
  const level = ([x, y, z]) => {
    const outside =
      gauge(Math.abs(x) - width / 2 + corner, Math.abs(y) - height / 2 + corner) - corner;
    return gauge(outside + edge, Math.abs(z) - depth / 2 + edge) - edge;
  };
  const step = 1e-4 * edge;
  const gradient = (point) =>
    [0, 1, 2].map((axis) => {
      const moved = (by) => level(point.with(axis, point[axis] + by));
      return (moved(step) - moved(-step)) / (2 * step);
    });
  return {
    distance: (point) => level(point) / norm(gradient(point)),
    normal: (point) => gradient(point).map((value, _, all) => value / norm(all)),
  };
}

/** The position, normal and UV of each vertex of a group. */
export function verticesOf(geometry, group) {
  const all = ["position", "normal", "uv"].map((name) => valuesOf(geometry.attributes[name]));
  return [...new Set(trianglesOf(geometry, group).flat())].map((i) => all.map((each) => each[i]));
}
