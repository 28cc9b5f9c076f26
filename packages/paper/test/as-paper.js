/** Comparing what the adapter draws with what Paper itself draws from the same arguments. */
import { inspect } from "node:util";
import { expect } from "vitest";
import { anchors } from "./builds.js";

const CLEAR = /must be|too many|is no option/;
const PROPERTIES = "closed name opacity selected applyMatrix data strokeWidth dashArray".split(" ");

const lookOf = (path) =>
  JSON.stringify([
    PROPERTIES.map((key) => path[key]),
    [path.fillColor, path.strokeColor, path.shadowColor].map(String),
    path.parent?.id,
  ]);

const boxOf = ({ bounds }) => [bounds.x, bounds.y, bounds.width, bounds.height];

/** In what two paths differ by more than their handles' lengths explain, if they do. */
export function difference(ours, stock) {
  const size = Math.hypot(stock.bounds.width, stock.bounds.height);
  const apart = (measure, most) => {
    const [a, b] = [ours, stock].map((path) => measure(path).flat());
    return a.length !== b.length || a.some((value, i) => !(Math.abs(value - b[i]) <= most + 1e-9));
  };
  const bulges = ({ curves }) =>
    curves.map(({ line, points: [, b, c] }) =>
      [b, c].map((point) => line.getSignedDistance(point) || 0),
    );
  if (apart(anchors, 0)) return "anchors";
  if (apart(bulges, 0.002 * size)) return "handles";
  if (apart(boxOf, 0.003 * size)) return "bounds";
  return lookOf(ours) === lookOf(stock) ? undefined : "styles";
}

/** Our function and Paper's, for a constructor's name or for arcTo. Each takes a list. */
export function makersOf({ paper, arcs }, name) {
  if (name !== "arcTo") {
    return [(args) => arcs[name.toLowerCase()](...args), (args) => new paper.Path[name](...args)];
  }
  const draws = [(path, args) => arcs.arcTo(path, ...args), (path, args) => path.arcTo(...args)];
  return draws.map((draw) => (args) => {
    const path = new paper.Path([-5, 0], [1, 2]);
    draw(path, args);
    return path;
  });
}

/** Each form gives Paper's own path. If `refusable`, a clear error will do. */
export function expectAsPaper(build, name, forms, refusable = false) {
  const [ours, stock] = makersOf(build, name);
  const faultOf = (args) => {
    let path;
    try {
      path = ours(args);
    } catch (error) {
      return refusable && CLEAR.test(error.message) ? undefined : error.message;
    }
    try {
      return difference(path, stock(args));
    } catch (error) {
      // Paper refuses some points in a row, and trips over a polar centre among the properties.
      return /Cannot (create an arc|set property length)/.test(error.message)
        ? undefined
        : `${error}`;
    }
  };
  const faults = forms.flatMap((args) => {
    const fault = faultOf(args);
    return fault ? `${fault}: ${inspect(args, { breakLength: Infinity, depth: 3 })}` : [];
  });
  expect(forms.length).toBeGreaterThan(0);
  expect(faults.slice(0, 10)).toEqual([]);
}
