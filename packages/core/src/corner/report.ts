/** What became of each corner, in the same words for every host. */
import type { Point } from "../base/types.js";

type Listener = { onCorner?: ((corner: CornerReport) => void) | undefined } | undefined;

export const REASONS = {
  room: "there is no room for it",
  crossing: "it would cross another part",
  depth: "its tip would retreat too far",
  doublesBack: "the outline doubles back",
  covered: "a sharper corner takes its place",
  fixed: "its point must stay",
  overlap: "the overlap is kept",
  meets: "it meets another shape",
  buried: "it lies within a shape of the same paint",
  dot: "its stroke makes a dot of it",
  unpainted: "it is not painted",
  serves: "it only serves the picture",
  tangled: "the shape is too tangled to unite",
  coarse: "the grid is too coarse for it",
  plain: "the grid is too coarse for its transitions",
  kink: "an instance between masters would kink",
  otherMaster: "it stays in another master",
  noArc: "it is no arc beside a line",
  noHandle: "a handle has no length",
  corner: "it is a corner",
  inflection: "it is an inflection",
  tooFar: "the outline would move too far",
} as const;

export type Reason = (typeof REASONS)[keyof typeof REASONS];

/** A sharp corner, or an arc that meets a line. */
export interface CornerReport {
  /** Where it was. An arc is given by its start. */
  point: Point;
  /** The radius that was asked for, or that an arc has. */
  asked: number;
  /** The radius that was made, and 0 for a corner that stays as it was. */
  radius: number;
  /** Set wherever that is not what was asked. */
  reason?: Reason;
}

/** The same with its place in the source. A node that is harmonised has 1 for both radii. */
export interface Finding extends CornerReport {
  master: number;
  contour: number;
  /** The index of the outline that it is on, among those of the result. */
  outline?: number;
}

export function reportAll(
  findings: Finding[],
  { ease, fillet }: { ease?: Listener; fillet?: Listener },
): void {
  const onCorner = (fillet ?? ease)?.onCorner;
  for (const { master, contour, outline, ...report } of onCorner ? findings : [])
    onCorner?.(report);
}
