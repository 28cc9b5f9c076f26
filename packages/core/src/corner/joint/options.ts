/** The settings of `smoothJoints`, as every adapter takes them. */
import { invalid } from "../../base/check.js";
import type { Point } from "../../base/types.js";
import { copyHarmonizeOptions } from "../options.js";
import type { Reason } from "../report.js";

/** A smooth joint that had a jump or a kink. */
export interface JointReport {
  /** Where it was. */
  point: Point & { z?: number };
  /** Set if it stays as it was. */
  reason?: Reason;
}

/** The settings of `smoothJoints` in every adapter. */
export interface JointOptions {
  /** How far the outline may move: 1/2000 of the shape's diagonal by default. */
  tolerance?: number;
  /** Called once for each smooth joint that had a jump or a kink, with what became of it. */
  onJoint?: (joint: JointReport) => void;
}

/** A checked copy. */
export function copyJointOptions(options: JointOptions): JointOptions {
  const { tolerance } = copyHarmonizeOptions(options, "smoothJoints");
  const { onJoint } = options;
  if (onJoint !== undefined && typeof onJoint !== "function")
    throw invalid("onJoint", "a function", onJoint);
  return { tolerance, onJoint };
}

export const usualTolerance = (size: number): number => size / 2000;
