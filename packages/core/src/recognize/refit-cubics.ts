/** Refitting all the arcs among some cubics, until there is nothing left to do. */

import type { Arc } from "../arc/arc.js";
import { type Bezier, joined, piecesOf } from "../base/bezier.js";
import { checkBeziers, invalid } from "../base/check.js";
import type { Beziers } from "../base/types.js";
import { errorsOf } from "../measure/measure.js";
import { findArcs } from "./recognize.js";
import { checkRefitOptions, improve, type Refit, type RefitOptions } from "./refit.js";

/** One of the given curves, and what has become of it. */
interface Slot {
  given: Bezier;
  curves: Bezier[];
  /** The first arc that it was found to be part of. */
  arc?: Arc;
}

/** New handles shift a run's fitted circle a little, so passes repeat until nothing changes. */
const MOST_REFITS = 16;

/** Says whether anything changed. */
function pass(slots: Slot[], options: RefitOptions): boolean {
  const curves = slots.flatMap((slot) => slot.curves);
  const owners = slots.flatMap((slot) => slot.curves.map(() => slot));
  const results = curves.map((curve) => [curve]);
  let changed = false;
  for (const { arc, first, count } of findArcs(joined(curves), options)) {
    for (const slot of owners.slice(first, first + count)) slot.arc ??= arc;
    const better = improve(curves.slice(first, first + count), arc, options);
    if (!better) continue;
    for (const [i, replacement] of better.entries()) results[first + i] = replacement;
    changed = true;
  }
  let at = 0;
  for (const slot of slots) slot.curves = slot.curves.flatMap(() => results[at++]);
  return changed;
}

/**
 * Finds the circular arcs among cubics and works out their optimal handles. Applying the result
 * and asking again gives nothing. No joint gets a kink, so anchors and end tangents that are off
 * the arc can leave `after` beyond a tolerance.
 * @param onKept Gets the arcs that stay as they are.
 * @throws RangeError or TypeError for malformed curves or options.
 */
export function refitCubics(
  curves: Beziers,
  options: RefitOptions = {},
  onKept?: (kept: Refit) => void,
): Refit[] {
  checkRefitOptions(options);
  checkBeziers("curves", curves);
  if (curves.degree !== 3) throw invalid("curves.degree", "3", curves.degree);
  const slots: Slot[] = piecesOf(curves).map((given) => ({ given, curves: [given] }));
  if (slots.length === 0) return [];
  for (let passes = 0; passes < MOST_REFITS; passes++) if (!pass(slots, options)) break;

  const refits: Refit[] = [];
  for (const [first, { arc }] of slots.entries()) {
    if (!arc || arc === slots[first - 1]?.arc) continue;
    let end = first + 1;
    while (slots[end]?.arc === arc) end++;
    const run = slots.slice(first, end);
    const [old, fresh] = [run.map((slot) => slot.given), run.flatMap((slot) => slot.curves)];
    const replacements = run.map((slot) => joined(slot.curves));
    const changed = fresh.some((curve, i) => curve !== old[i]);
    const before = errorsOf(old, arc);
    const after = changed ? errorsOf(fresh, arc) : before;
    if (changed) refits.push({ arc, first, replacements, before, after });
    else onKept?.({ arc, first, replacements, before, after });
  }
  return refits;
}
