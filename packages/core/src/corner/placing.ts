/** The last step of the pipeline: from exact drafts to the curves that a host stores. */
import type { Bezier } from "../base/bezier.js";
import type { Options } from "../base/types.js";
import { lengthOf } from "../base/vector.js";
import { fitArc, fitParts } from "../outline/fit.js";
import type { Leg } from "../outline/leg.js";
import { type Node, nodeLike, type Outline, redrawn } from "../outline/outline.js";
import { chordOf, type Segment } from "../outline/segment.js";
import type { Clearance } from "./clearance.js";
import type { Draft, DraftEntry } from "./draft.js";
import type { Side } from "./ideal/layout.js";
import type { SmoothCorner } from "./ideal/smooth-corner.js";
import { REASONS } from "./report.js";
import { stay } from "./site.js";

export interface Placing {
  /** The shortest leg on which its grid can show two corners. 0 without a grid. */
  leastLeg: number;
  /** Whether a joint that turns is a corner, and no kink that rounding made or the designer did not mean. */
  isCorner(before: Segment, after: Segment, isMarkedSmooth: boolean): boolean;
  /** How much of a leg the corners at its ends may take together. */
  usable(leg: Leg, masters: number): number;
  /**
   * One contour in every master. Undefined if it has had some site do less, and needs new drafts.
   * @param clearances By master.
   */
  place(drafts: Draft[], clearances: Clearance[]): Outline<Bezier>[] | undefined;
}

/** How the numbers of a result will be written down. */
export interface Digits {
  /** The last decimal. */
  step: number;
  round(value: number): number;
}

/** How far a transition leaves its leg. */
export const riseOf = ({ spiral, inward }: Side): number =>
  (lengthOf(inward) * spiral.length ** 2) / 6;

/** As a share of its size, the tolerance of an arc whose usual curves would cross a neighbour. */
const CLOSE_FIT = 1e-6;

/** A curve that has its digits already stays the same object. */
function written(curve: Bezier, digits: Digits): Bezier {
  const rounded = curve.map(digits.round);
  return rounded.some((value, i) => value !== curve[i]) ? rounded : curve;
}

/** Whether the digits would lose a new corner in its own tip, or an old arc's transitions in their lines. */
function isLostIn({ step, round }: Digits, { part, drawn }: DraftEntry): boolean {
  if (!drawn) return false;
  const [{ isNew, point: tip }] = drawn.sites;
  if (!isNew) return (part as SmoothCorner).sides.every((side) => riseOf(side) < step);
  return drawn.change.cuts.some(
    ({ point: { x, y } }) => round(x) === round(tip.x) && round(y) === round(tip.y),
  );
}

/** Places one master, with no grid. */
export function exactPlacing(options: Options, digits?: Digits): Placing {
  function place(
    [{ course, entries }]: Draft[],
    [clearance]: Clearance[],
  ): Outline<Bezier>[] | undefined {
    const lost = digits && !options.pieces ? entries.filter((each) => isLostIn(digits, each)) : [];
    for (const site of lost.flatMap(({ drawn }) => drawn?.sites ?? [])) stay(site, REASONS.coarse);
    if (lost.length > 0) return undefined;

    const fits = fitParts(
      entries.map(({ part }) => part),
      options,
      (arc, i) => {
        const fit = fitArc(arc, options);
        const { index } = entries[i];
        if (
          index === undefined ||
          options.pieces ||
          !clearance.grazes(course, index, arc, fit.curves)
        )
          return fit;
        const tolerance = Math.min(
          CLOSE_FIT * Math.max(chordOf(arc), fit.distanceError * 1e3),
          options.tolerance ?? Infinity,
        );
        return fitArc(arc, { ...options, tolerance });
      },
    );
    const segments: Bezier[] = [];
    const nodes: Node[] = [];
    const errors = [...course.outline.errors];
    for (let i = 0; i < entries.length; i++) {
      const { part, node } = entries[i];
      const fit = fits[i];
      if (fit) errors.push(fit);
      const curves = fit?.curves ?? [part as Bezier];
      for (let k = 0; k < curves.length; k++) {
        segments.push(digits ? written(curves[k], digits) : curves[k]);
        nodes.push(k === 0 ? node : nodeLike(node, "added"));
      }
    }
    return [{ ...redrawn(course.outline, segments, nodes), errors }];
  }
  return { leastLeg: 0, isCorner: () => true, usable: ({ length }) => length, place };
}
