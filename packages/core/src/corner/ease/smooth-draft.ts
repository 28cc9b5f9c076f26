/** One contour with its arcs eased, and its lines shortened to suit. */

import { angleOf } from "../../arc/frame.js";
import { pointAt } from "../../arc/split.js";
import { rotated, stepsIn } from "../../base/list.js";
import type { Point } from "../../base/types.js";
import type { Contour } from "../../outline/contour.js";
import type { Change, Drafter } from "../crossings.js";
import { SmoothCorner } from "../ideal/smooth-corner.js";
import { hasLength, legEnd, legStart, redrawn, rejoined, type Traced } from "../legs.js";
import type { Run } from "./arc-runs.js";
import { easeRounds, type Round } from "./rounds.js";

/** @param rounds Each with the index of its run. */
export function smoothDrafter(
  source: Contour,
  runs: Run[],
  rounds: (Round & { at: number })[],
  keepEmpty: boolean,
): Drafter {
  const { previous, next } = stepsIn(runs);
  return (strengthOf) => {
    const weakened = rounds.map((round) => ({
      ...round,
      smoothing: round.smoothing * strengthOf(round.at),
    }));
    const results = easeRounds(weakened);
    const eased = new Map(
      rounds.flatMap(({ at }, i) => (results[i] ? [[at, results[i]] as const] : [])),
    );
    if (eased.size === 0) return { contour: source, changes: [] };

    // The new ends of each line, where a corner moved them.
    const heads: (Point | undefined)[] = [];
    const tails: (Point | undefined)[] = [];
    for (const [i, { at, ends }] of rounds.entries()) {
      const result = results[i];
      if (result && ends[0].line) tails[previous(at)] = result.easing.cut(result.shape, 0);
      if (result && ends[1].line) heads[next(at)] = result.easing.cut(result.shape, 1);
    }
    const lines = runs.map((run, i) => {
      if (!heads[i] && !tails[i]) return undefined;
      const [from, to] = [heads[i] ?? legStart(run), tails[i] ?? legEnd(run)];
      const size = Math.max(runs[previous(i)].arc?.rx ?? 0, runs[next(i)].arc?.rx ?? 0);
      if (hasLength(run, from, to, size)) return redrawn(run, from, to);
      const meeting = tails[i] ? from : to;
      heads[i] &&= meeting;
      tails[i] &&= meeting;
      return keepEmpty ? redrawn(run, meeting, meeting) : [];
    });

    const changes: Change[] = [];
    const parts = runs.flatMap((run, i): Traced[] => {
      const result = eased.get(i);
      if (!result || !run.arc) return [...(lines[i] ?? run.pieces), ...(tails[i] ? [] : run.gap)];
      const { arc } = run;
      const from = tails[previous(i)] ?? legStart(run);
      const to = heads[next(i)] ?? legEnd(run);
      const part = new SmoothCorner(result.easing.layout(result.shape, from, to));
      const along = Array.from({ length: 9 }, (_, k) => pointAt(arc, (k / 8) * angleOf(arc)));
      changes.push({ site: i, part, replaced: [from, ...along, to], depth: arc.rx });
      const traced = { part, first: run.pieces[0].first, count: run.pieces.length };
      return heads[next(i)] ? [traced] : [traced, ...run.gap];
    });
    // Where an arc came first in a closed contour, it still does.
    const lead = source.closed
      ? parts.findIndex(({ first, count: n }) => first === 0 || first + n > source.segments.length)
      : 0;
    const ordered = lead > 0 ? rotated(parts, lead) : parts;
    return { contour: rejoined(source, runs, ordered), changes };
  };
}
