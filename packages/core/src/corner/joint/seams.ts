/** Which joints of a path need a blend, and how long that can be, in the plane or in space. */

import { largest } from "../../base/largest.js";
import { angle3, length3, type Point3 } from "../../base/space.js";
import type { Pair } from "../../base/types.js";
import { NEARLY_STRAIGHT } from "../../outline/course.js";
import { GAP } from "../../region/specks.js";
import { REASONS, type Reason } from "../report.js";
import { MOST_OF_A_LEG } from "../site.js";
import { type Blend, blenderOf, type Junction, jumpFrom, LEAST_BLEND, type Span } from "./blend.js";

/** Spans end to end. */
export interface Spans {
  spans: Span[];
  /** Roughly, and 0 for a span that only noise makes more than a point. */
  lengths: number[];
  /** Whether each is given as a line, so that no rounding can bend it. */
  lines: boolean[];
  closed: boolean;
  /** Of the whole shape. */
  size: number;
  /** Whether the node at the start of a span must stay. */
  isFixed(index: number): boolean;
}

/** A smooth joint with a jump or a kink. */
export interface Seam {
  /** The spans on its two sides. Across the start of a closed track, the first is negative. */
  indices: Pair<number>;
  point: Point3;
  /** Its longest blend, or why it has none. */
  blend: Blend | Reason;
  /** The longest blend that passes a test. */
  shorter(passes: (blend: Blend) => boolean): Blend | undefined;
}

/** What is no flaw: a kink in radians, and a jump as a share of the curvature. Path data is written finer. */
const EVEN = 1e-3;

const indicesBetween = ([before, after]: Pair<number>) =>
  Array.from({ length: after - before - 1 }, (_, i) => before + 1 + i);

/** The spans on the two sides of each seam, in order. */
export function seamSidesOf(track: Spans, tolerance: number, even = EVEN): Pair<number>[] {
  const { spans, lengths, lines, closed, size } = track;
  const speck = Math.min(tolerance, GAP * size);
  const wrap = (index: number) => (index + spans.length) % spans.length;
  const ends = spans.map((span) => [span(0), span(1)]);
  const bends = ends.map((own) => own.map(({ bend }) => length3(bend)));
  const areLines = (pair: Pair<number>) =>
    pair.map(wrap).every((i) => bends[i][0] + bends[i][1] + length3(spans[i](0.5).bend) === 0);

  function kindOf(pair: Pair<number>): "corner" | "even" | "seam" {
    const [i, j] = pair.map(wrap);
    const kink = angle3(ends[i][1].ahead, ends[j][0].ahead);
    if (kink > even) return kink > NEARLY_STRAIGHT || areLines(pair) ? "corner" : "seam";
    // A nearly straight end is judged by the length of its curve, which a blend can only shorten.
    const scale = Math.max(
      bends[i][1],
      bends[j][0],
      ...[i, j].map((k) => (lines[k] ? 0 : 0.5 / lengths[k])),
    );
    return jumpFrom(ends[i][1], ends[j][0]) > even * scale ? "seam" : "even";
  }

  /** The neighbours among the spans that are longer than some length. */
  function pairsOver(least: number): Pair<number>[] {
    const kept = [...spans.keys()].filter((i) => lengths[i] > least);
    if (closed && kept.length > 0) kept.unshift(kept[kept.length - 1] - spans.length);
    return kept.slice(1).map((after, i) => [kept[i], after]);
  }

  const joints = new Map(pairsOver(0).map((pair) => [pair[1], { pair, kind: kindOf(pair) }]));
  // Specks between sides that meet smoothly go with the joint.
  for (const pair of pairsOver(speck)) {
    const specks = indicesBetween(pair).map(wrap);
    const length = specks.reduce((sum, i) => sum + lengths[i], 0);
    if (length === 0 || length > speck || areLines(pair) || kindOf(pair) === "corner") continue;
    // What only carries a side on is no speck, and so nor is what a blend makes or leaves.
    const kinds = [...specks, pair[1]].flatMap((i) => joints.get(i)?.kind ?? []);
    if (!kinds.includes("seam") && [kinds[0], kinds.at(-1)].includes("even")) continue;
    for (const i of specks) joints.delete(i);
    joints.set(pair[1], { pair, kind: "seam" });
  }
  return [...joints.values()].flatMap(({ pair, kind }) => (kind === "seam" ? [pair] : []));
}

export function seamsOf(track: Spans, tolerance: number): Seam[] {
  const { spans, isFixed } = track;
  const wrap = (index: number) => (index + spans.length) % spans.length;
  if (seamSidesOf(track, tolerance).length === 0) return [];
  // A track that is written anew must not be left with a joint that rounding can tip over.
  const pairs = seamSidesOf(track, tolerance, EVEN / 2);
  const taken = [0, 1].map((side) => new Set(pairs.map((pair) => wrap(pair[side]))));
  const shareOf = (isShared: boolean) => (isShared ? MOST_OF_A_LEG / 2 : MOST_OF_A_LEG);
  return pairs.map((indices) => {
    const [before, after] = indices.map(wrap);
    const specks = indicesBetween(indices).map(wrap);
    const joint: Junction = {
      spans: [spans[before], spans[after]],
      shares: [shareOf(taken[1].has(before)), shareOf(taken[0].has(after))],
      between: specks.flatMap((i) => [spans[i](0.5).point, spans[i](1).point]),
    };
    const blendAt = blenderOf(joint, tolerance);
    const shorter = (passes: (blend: Blend) => boolean) => {
      const make = (share: number) => {
        const blend = blendAt(share);
        return blend && passes(blend) ? blend : undefined;
      };
      return largest(make, 1, LEAST_BLEND);
    };
    const blend = [...specks, after].some(isFixed)
      ? REASONS.fixed
      : (shorter(() => true) ?? REASONS.room);
    return { indices, point: spans[after](0).point, blend, shorter };
  });
}
