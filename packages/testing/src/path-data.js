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
