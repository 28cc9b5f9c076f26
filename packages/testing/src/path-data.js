import svgpath from "svgpath";
import { errorsOf, svgEllipse } from "./oracle.js";

/** Path data as svgpath reads it: absolute segments, each after the point where it starts. */
export function segmentsOf(d) {
  const segments = [];
  svgpath(d)
    .abs()
    .unshort()
    .iterate(([command, ...numbers], _, x, y) => void segments.push({ command, numbers, x, y }));
  return segments;
}

const curveOf = ({ x, y, numbers }) => [
  [x, y],
  ...numbers.flatMap((_, i) => (i % 2 ? [] : [numbers.slice(i, i + 2)])),
];

/**
 * Walks path data beside its conversion. Gives each arc's sweep, curves and measured errors, and
 * the greatest distance by which anything else moved.
 */
export function compare(before, after) {
  const converted = segmentsOf(after);
  const arcs = [];
  let drift = 0;
  let at = 0;
  for (const { command, numbers, x, y } of segmentsOf(before)) {
    const end = numbers.slice(-2);
    const gap = (a, b) => Math.max(0, ...a.map((value, i) => Math.abs(value - b[i])));
    if (command === "A" && gap(end, [x, y]) < 1e-13) continue;
    if (command !== "A" || numbers[0] === 0 || numbers[1] === 0) {
      const next = converted[at++];
      const expected = command === "A" ? "L" : command;
      if (next.command !== expected) throw new Error(`${next.command} in place of ${expected}`);
      drift = Math.max(drift, gap(command === "A" ? end : numbers, next.numbers));
      continue;
    }
    const curves = [];
    do curves.push(curveOf(converted[at++]));
    while (gap(curves.at(-1).at(-1), end) > 1e-9);
    const ellipse = svgEllipse(x, y, ...numbers);
    arcs.push({ sweep: ellipse.sweep, curves, errors: errorsOf(curves, ellipse) });
  }
  if (at !== converted.length) throw new Error("The conversion has segments to spare");
  return { arcs, drift };
}

/** Path data as subpaths of curves. Arcs become many small cubics, and gaps up to `speck` go. */
export function outlinesOf(d, speck = 0) {
  const outlines = [];
  let open;
  for (const segment of segmentsOf(d)) {
    const { command, numbers, x, y } = segment;
    if (command === "M") open = undefined;
    if (command === "M" || (command === "Z" && !open)) continue;
    if (!open) {
      open = Object.assign([], { closed: false, first: [x, y] });
      outlines.push(open);
    }
    const ends = { H: [numbers[0], y], V: [x, numbers[0]], Z: open.first };
    const curves =
      command === "A" ? arcCurves(segment) : [curveOf({ x, y, numbers: ends[command] ?? numbers })];
    open.push(
      ...curves.filter((curve) => curve.some(([u, v]) => Math.hypot(u - x, v - y) > speck)),
    );
    if (command === "Z") [open.closed, open] = [true, undefined];
  }
  return outlines.map((curves) => Object.assign([...curves], { closed: curves.closed }));
}

function arcCurves({ x, y, numbers }) {
  const to = numbers.slice(-2);
  if (!numbers[0] || !numbers[1] || Math.hypot(to[0] - x, to[1] - y) < 1e-13) return [[[x, y], to]];
  const { cx, cy, rx, ry, rotation, sweep } = svgEllipse(x, y, ...numbers);
  const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
  const start = Math.atan2(
    (cos * (y - cy) - sin * (x - cx)) / ry,
    (cos * (x - cx) + sin * (y - cy)) / rx,
  );
  const count = Math.ceil(Math.abs(sweep) / 0.4);
  const handle = (4 / 3) * Math.tan(sweep / count / 4);
  const at = (i, k = 0) => {
    const angle = start + (sweep * i) / count;
    const [u, v] = [
      rx * (Math.cos(angle) - k * Math.sin(angle)),
      ry * (Math.sin(angle) + k * Math.cos(angle)),
    ];
    return [cx + cos * u - sin * v, cy + sin * u + cos * v];
  };
  return Array.from({ length: count }, (_, i) => [
    i === 0 ? [x, y] : at(i),
    at(i, handle),
    at(i + 1, -handle),
    i === count - 1 ? to : at(i + 1),
  ]);
}
