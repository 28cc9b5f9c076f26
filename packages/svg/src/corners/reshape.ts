/** Rewrites the subpaths that an edit changes, and leaves every other byte. */
import { type Contour, isBezier } from "@bezarc/core/adapter";
import { asRing, endOf } from "@bezarc/core/internal";
import { drawContour, type Original } from "../draw-contours.js";
import { decimalsOf } from "../path/numbers.js";
import type { PathDataOptions } from "../path/options.js";
import type { TextChange } from "../path/unarc.js";
import { readSource } from "../read-contours.js";
import type { ContourEdit } from "./operations.js";

export type DrawSubpath = (
  contour: Contour,
  options: PathDataOptions,
  original: Original,
) => string;

function numbersOf(contours: Contour[]): Omit<Original, "arcs"> {
  const numbers = new Set<number>();
  for (const { start, segments } of contours) {
    numbers.add(start.x).add(start.y);
    for (const each of segments) {
      for (const value of isBezier(each) ? each : [each.to.x, each.to.y]) numbers.add(value);
    }
  }
  let decimals = 0;
  for (const value of numbers) decimals = decimalsOf(value, decimals);
  return { numbers, decimals };
}

const lastPointOf = ({ start, segments }: Contour) => {
  const last = segments.at(-1);
  return last ? endOf(last) : start;
};

/** What became of a ring, without the Z and the closing line that its subpath never had. */
function reopened(result: Contour, open: Contour, ring: Contour): Contour {
  const added = result.segments.at(-1) === ring.segments[open.segments.length];
  const segments = result.segments.slice(0, added ? -1 : undefined);
  // A copy would read the errors, and so measure every corner.
  return Object.assign(Object.create(result), { segments, closed: false });
}

interface ReshapedData {
  d: string;
  count: number;
  /** Whether the start of the whole path may have moved or turned, and whether its end may have. */
  movedEnds: boolean[];
}

/** @param changes Gets each range of the input that was replaced, and what replaced it. */
export function reshape(
  d: string,
  edit: ContourEdit,
  options: PathDataOptions,
  changes: TextChange[] = [],
  draw: DrawSubpath = drawContour,
): ReshapedData {
  const { contours, subpaths, arcs, unlettered } = readSource(d, options.onError);
  // Optimisers drop the Z of a subpath that ends at its start, but the joint there is still seen.
  const before = contours.map(asRing);
  const original = { ...numbersOf(contours), arcs };
  const { replacements, count } = edit(before, original.numbers);
  const stays = (i: number) => replacements[i]?.length === 1 && replacements[i][0] === before[i];
  let [text, copied] = ["", 0];
  for (const [i, { start, end }] of subpaths.entries()) {
    if (stays(i)) continue;
    const isReopened = before[i] !== contours[i] && replacements[i].length === 1;
    const drawn = isReopened
      ? [reopened(replacements[i][0], contours[i], before[i])]
      : replacements[i];
    let replacement = drawn.map((contour) => draw(contour, options, original)).join("");

    // What follows may count from the current point, which moves with a closed contour's start.
    const origin = stays(i + 1) ? subpaths[i + 1].origin : undefined;
    const last = drawn.length > 0 ? lastPointOf(drawn[drawn.length - 1]) : undefined;
    if (origin && (origin.x !== last?.x || origin.y !== last.y)) {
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
  const keepsEnds = (i: number) =>
    stays(i) || (replacements[i]?.length === 1 && !replacements[i][0].closed);
  const movedEnds = [0, contours.length - 1].map((i) => !keepsEnds(i));
  return { d: text + d.slice(copied), count, movedEnds };
}
