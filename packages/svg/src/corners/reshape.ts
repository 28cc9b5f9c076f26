/** Rewrites the subpaths that an operation changes, and leaves every other byte. */
import { type Contour, endOf, isBezier } from "@bezarc/core/adapter";
import { drawContour } from "../draw-contours.js";
import type { PathDataOptions } from "../path/options.js";
import type { Change } from "../path/unarc.js";
import { readSource } from "../read-contours.js";
import type { Operation } from "./operations.js";

function numbersOf({ start, segments }: Contour): Set<number> {
  const numbers = segments.flatMap((each) => (isBezier(each) ? each : [each.to.x, each.to.y]));
  return new Set([start.x, start.y, ...numbers]);
}

const lastPointOf = ({ start, segments }: Contour) => {
  const last = segments.at(-1);
  return last ? endOf(last) : start;
};

/** @param changes Gets each range of the input that was replaced, and what replaced it. */
export function reshape(
  d: string,
  operation: Operation,
  options: PathDataOptions,
  changes: Change[] = [],
): { d: string; count: number } {
  const { contours: before, subpaths, arcs, unlettered } = readSource(d, options.onError);
  const { contours: after, count } = operation(before);
  let [text, copied] = ["", 0];
  for (const [i, { start, end }] of subpaths.entries()) {
    if (after[i] === before[i]) continue;
    const original = { numbers: numbersOf(before[i]), arcs };
    let replacement = drawContour(after[i], options, original);

    // What follows may count from the current point, which moves with a closed contour's start.
    const origin = after[i + 1] === before[i + 1] ? subpaths[i + 1]?.origin : undefined;
    const { x, y } = lastPointOf(after[i]);
    if (origin && (origin.x !== x || origin.y !== y)) {
      replacement += drawContour({ start: origin, segments: [], closed: false }, {}, original);
    }
    // Numbers that have no letter must not take on the one that now comes before them.
    const broken = i === subpaths.length - 1 ? unlettered : undefined;
    replacement += broken?.letter ?? "";

    text += d.slice(copied, start);
    copied = broken?.start ?? end;
    changes.push([start, copied, text.length, text.length + replacement.length]);
    text += replacement;
  }
  return { d: text + d.slice(copied), count };
}
